package run

import (
	"cmp"
	"fmt"
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

// A checker is told by the compiler what it meets, and keeps the findings.
type checker struct {
	in       *Interpreter
	findings []system.Finding

	start    uint16 // of the statement being compiled
	failed   bool
	reported bool // something has been said about it, which its mistakes would only repeat

	// retypes says that the program has a DEFSTR, so that the type of a name depends on the path taken.
	retypes bool
	names   names
	refused map[uint16]bool // where the words begin that a mistake has been blamed on
}

// Check compiles every statement of a program without running any, and lists what it finds, in order.
// That leaves the interpreter unfit to run anything.
func (in *Interpreter) Check(program lex.Program) []system.Finding {
	if err := in.Load(program); err != nil {
		return []system.Finding{{Line: program[len(program)-1].Number, Message: "the program does not fit in memory"}}
	}
	// The first pass only learns the kinds that DEFSTR and its kin give, as these often come last in the text.
	first := newChecker(in)
	first.checkProgram()
	k := newChecker(in)
	k.retypes = first.retypes
	k.checkProgram()
	k.reportSplitNames()
	slices.SortStableFunc(k.findings, func(a, b system.Finding) int {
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
			s := &Statement{addr: addr}
			k.failed = false
			c := in.newCompiler()
			c.checker = k
			c.compile(s)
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
	k.findings = append(k.findings, system.Finding{Line: line.number, Offset: int(addr - line.addr - lineHeader), Message: message, Advice: advice})
}

// statement is told that a statement begins at the compiler's token.
func (k *checker) statement(c *Compiler) {
	k.start, k.reported = c.Pos, false
	tokens := k.in.statementAt(c.Pos)
	switch c.Tok {
	case "DEFSTR":
		k.retypes = true
	case "ELSE":
		return
	case "IF":
		tokens = k.condition(tokens)
	case "REM", "DATA":
		if k.beginsAssignedName(c.Pos) {
			k.report(c.Pos, k.wordAt(c.Pos).String()+", so nothing is assigned")
		}
		return
	}
	// NAMES$="" is a mistaken name, while LSETA$="" is a disk statement without its space.
	mistakenName := c.Tok != "LSET" && c.Tok != "RSET" && k.beginsAssignedName(c.Pos)
	if dialect := k.in.dialectOf(tokens); dialect != "" && !mistakenName {
		k.report(c.Pos, "this statement belongs to "+dialect)
		k.reported = true
	}
}

// condition cuts an IF before its branches, which are statements of their own.
func (k *checker) condition(tokens []byte) []byte {
	for i := 0; i < len(tokens); i += k.in.Lex.TokenSize(tokens[i]) {
		if k.in.Lex.Token(tokens[i:]) == "THEN" {
			return tokens[:i]
		}
	}
	return tokens
}

// mistake is told that the compiler gives up at its token.
func (k *checker) mistake(c *Compiler, code fault.Code) { k.complain(c.Pos, code) }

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
	if token := k.in.tokenAt(k.start); number == 0 && (token == "RESUME" || token == "ON") {
		return
	}
	k.reportError(addr, fault.UndefinedLine, fmt.Sprintf("there is no line %d", number))
}

// definition is told of a DEF FN, and has its body compiled.
func (k *checker) definition(c *Compiler, f *variable) {
	f.Value = Cell(c.Pos)
	c.body(f)
}

// call parses the arguments of a user function, whose definition is not known without running.
func (k *checker) call(c *Compiler, f *variable) Expr {
	if c.Accept("(") {
		for more := true; more; more = c.Accept(",") {
			c.Expression()
		}
		c.Expect(")")
	}
	return cellExpr(f.Kind, new(Cell))
}
