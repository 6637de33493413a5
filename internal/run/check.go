package run

import (
	"cmp"
	"fmt"
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
)

// A Finding is something in a program's text that is wrong, or probably not meant.
type Finding struct {
	Line    uint16
	Offset  int // in the line's body
	Message string
	Advice  string // the part of the message that is more than the machine's own error
}

// A checker is told by the compiler what it meets, and keeps the findings.
type checker struct {
	in       *Interpreter
	findings []Finding

	start    uint16 // of the statement being compiled
	failed   bool
	reported bool // something has been said about it, which its mistakes would only repeat

	// retypes says that the program has a DEFSTR, so that the type of a name depends on the path taken.
	retypes bool
	names   names
	refused map[uint16]bool // where the words begin that a mistake has been blamed on
}

// Check compiles every statement of a program without running any, and lists what it finds, in order.
func Check(program lex.Program, profile *machine.Profile) []Finding {
	in := New(machine.New(machine.Config{Profile: profile}), Options{})
	if err := in.Load(program); err != nil {
		return []Finding{{Line: program[len(program)-1].Number, Message: "the program does not fit in memory"}}
	}
	// The first pass only learns the kinds that DEFSTR and its kin give, as these often come last in the text.
	first := newChecker(in)
	first.checkProgram()
	k := newChecker(in)
	k.retypes = first.retypes
	k.checkProgram()
	k.reportSplitNames()
	slices.SortStableFunc(k.findings, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Offset, b.Offset), cmp.Compare(a.Message, b.Message))
	})
	return slices.Compact(k.findings)
}

func newChecker(in *Interpreter) *checker {
	return &checker{in: in, names: newNames(), refused: map[uint16]bool{}}
}

func (k *checker) checkProgram() {
	in := k.in
	for _, line := range in.allLines() {
		for addr := line.addr - 1; ; {
			s := &statement{addr: addr}
			k.failed = false
			(&compiler{in: in, m: in.m, checker: k}).compile(s)
			if b := in.m.Mem[s.end]; !k.failed && b != 0 && b != ':' {
				k.complain(s.end, fault.Syntax)
			}
			if addr = s.end; k.failed {
				addr = in.skipText(k.start, ':').end
			}
			if in.m.Mem[addr] == 0 {
				break
			}
		}
	}
}

// report notes something that the machine has no error for.
func (k *checker) report(addr uint16, advice string) { k.note(addr, advice, advice) }

// reportError notes an error, and why it comes.
func (k *checker) reportError(addr uint16, code fault.Code, advice string) {
	k.note(addr, fmt.Sprintf("%s: %s", code, advice), advice)
}

func (k *checker) note(addr uint16, message, advice string) {
	line := k.in.allLines()[k.in.lineAt(addr)]
	k.findings = append(k.findings, Finding{line.number, int(addr - line.addr - lineHeader), message, advice})
}

// statement is told that a statement begins at the compiler's token.
func (k *checker) statement(c *compiler) {
	k.start, k.reported = c.pos, false
	tokens := k.in.statementAt(c.pos)
	switch c.tok {
	case lex.DEFSTR:
		k.retypes = true
	case lex.ELSE:
		return
	case lex.IF:
		tokens = condition(tokens)
	case lex.REM, lex.DATA:
		if k.beginsAssignedName(c.pos) {
			k.report(c.pos, k.wordAt(c.pos).String()+", so nothing is assigned")
		}
		return
	}
	// NAMES$="" is a mistaken name, while LSETA$="" is a disk statement without its space.
	mistakenName := c.tok != lex.LSET && c.tok != lex.RSET && k.beginsAssignedName(c.pos)
	if dialect := k.in.dialectOf(tokens); dialect != "" && !mistakenName {
		k.report(c.pos, "this statement belongs to "+dialect)
		k.reported = true
	}
}

// condition cuts an IF before its branches, which are statements of their own.
func condition(tokens []byte) []byte {
	for i := 0; i < len(tokens); i += int(tokenSize(tokens[i])) {
		if tokens[i] == lex.THEN {
			return tokens[:i]
		}
	}
	return tokens
}

// mistake is told that the compiler gives up at its token.
func (k *checker) mistake(c *compiler, code fault.Code) { k.complain(c.pos, code) }

func (k *checker) complain(addr uint16, code fault.Code) {
	if k.failed = true; k.reported {
		return
	}
	k.reported = true
	switch w := k.wordAt(addr); {
	case w.mixed:
		k.refused[w.start] = true
		k.reportError(w.start, code, w.String())
	case code != fault.TypeMismatch || !k.retypes:
		k.note(addr, code.Error(), "")
	}
}

// lineNumber is told of a line that has to exist.
func (k *checker) lineNumber(addr, number uint16) {
	if _, found := k.in.findLine(number); found {
		return
	}
	if token := k.in.m.Mem[k.start]; number == 0 && (token == lex.RESUME || token == lex.ON) {
		return
	}
	k.reportError(addr, fault.UndefinedLine, fmt.Sprintf("there is no line %d", number))
}

// definition is told of a DEF FN, and has its body compiled.
func (k *checker) definition(c *compiler, f *variable) {
	f.value = cell(c.pos)
	c.body(f)
}

// call parses the arguments of a user function, whose definition is not known without running.
func (k *checker) call(c *compiler, f *variable) expr {
	if c.accept('(') {
		for more := true; more; more = c.accept(',') {
			c.expression()
		}
		c.expect(')')
	}
	return cellExpr(f.kind, new(cell))
}
