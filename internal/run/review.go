package run

import "msxbasic/internal/fault"

// A Reviewer is told what the compiler meets in a program that is not going to run. Places are addresses in the Text.
type Reviewer interface {
	// Statement is told that one begins. So does each branch of an IF.
	Statement(addr uint16)
	Variable(Mention)
	// MissingLine is told of the number of a line that does not exist.
	MissingLine(addr, number uint16)
	// Mistake is told where the compiler gives a statement up.
	Mistake(addr uint16, code fault.Code)
	// Misreading is told of good BASIC that the machine gets wrong.
	Misreading(addr uint16, advice string)
}

// A Mention is a variable's name in the text.
type Mention struct {
	Letters    string // those that count
	Kind       Kind
	Array      bool
	Start, End uint16 // without the suffix
}

// A review is a Reviewer, with how far the compiler has come.
type review struct {
	Reviewer
	start  uint16 // of the latest statement
	failed bool
}

// Review compiles every statement of the program without running any. That leaves the interpreter unfit to run anything.
func (in *Interpreter) Review(reviewer Reviewer) {
	r := &review{Reviewer: reviewer}
	for _, line := range in.allLines() {
		addr := in.reviewStatement(r, line.addr-1)
		for in.m.Mem[addr] != 0 {
			addr = in.reviewStatement(r, addr)
		}
	}
}

// reviewStatement returns the address of the separator after the statement that follows the one at addr.
func (in *Interpreter) reviewStatement(r *review, addr uint16) uint16 {
	s, c := &Statement{addr: addr}, in.newCompiler()
	c.review, r.failed = r, false
	c.compile(s)
	if b := in.m.Mem[s.end]; !r.failed && b != 0 && b != ':' {
		r.fail(s.end, fault.Syntax)
	}
	if r.failed {
		return in.skipText(r.start, ':').end
	}
	return s.end
}

func (r *review) begin(addr uint16) {
	r.start = addr
	r.Statement(addr)
}

func (r *review) fail(addr uint16, code fault.Code) {
	r.failed = true
	r.Mistake(addr, code)
}
