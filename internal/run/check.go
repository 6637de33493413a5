package run

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
)

// A Finding is something in a program's text that is wrong, or probably not meant.
type Finding struct {
	Line    uint16
	Offset  int // in the line's body
	Message string
}

// A checker is told by the compiler what it meets, and keeps the findings.
type checker struct {
	in       *Interpreter
	findings []Finding

	start    uint16 // of the statement being compiled
	failed   bool
	reported bool // something has been said about it, which its mistakes would only repeat

	spellings map[spelled]string // how each variable was first written
	collided  map[string]bool
}

// spelled tells variables apart: an array and a simple variable may share a name.
type spelled struct {
	name
	array bool
}

// Check compiles every statement of a program without running any, and lists what it finds, in order.
func Check(program lex.Program, profile *machine.Profile) []Finding {
	in := New(machine.New(machine.Config{Profile: profile}), Options{})
	if err := in.Load(program); err != nil {
		return []Finding{{Line: program[len(program)-1].Number, Message: "the program does not fit in memory"}}
	}
	// The first pass only learns the kinds that DEFSTR and its kin give, as these often come last in the text.
	newChecker(in).checkProgram()
	k := newChecker(in)
	k.checkProgram()
	slices.SortStableFunc(k.findings, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Offset, b.Offset))
	})
	return slices.Compact(k.findings)
}

func newChecker(in *Interpreter) *checker {
	return &checker{in: in, spellings: map[spelled]string{}, collided: map[string]bool{}}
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

func (k *checker) report(addr uint16, message string) {
	line := k.in.allLines()[k.in.lineAt(addr)]
	k.findings = append(k.findings, Finding{line.number, int(addr - line.addr - lineHeader), message})
}

// statement is told that a statement begins at the compiler's token.
func (k *checker) statement(c *compiler) {
	k.start, k.reported = c.pos, false
	if c.tok == lex.REM || c.tok == lex.DATA || c.tok == lex.IF || c.tok == lex.ELSE {
		return
	}
	if dialect := k.in.dialectOf(k.in.statementAt(c.pos)); dialect != "" {
		k.report(c.pos, fmt.Sprintf("this statement belongs to %s", dialect))
		k.reported = true
	}
}

// mistake is told that the compiler gives up at its token.
func (k *checker) mistake(c *compiler, code fault.Code) { k.complain(c.pos, code) }

func (k *checker) complain(addr uint16, code fault.Code) {
	if k.failed = true; k.reported {
		return
	}
	k.reported = true
	if at, name, keyword := k.hiddenKeyword(addr); name != "" {
		k.report(at, fmt.Sprintf("%s: the name %s hides the keyword %s", code, name, keyword))
	} else {
		k.report(addr, code.Error())
	}
}

// hiddenKeyword looks for a word around addr that seems to be one name, but has a keyword in it.
func (k *checker) hiddenKeyword(addr uint16) (at uint16, name, keyword string) {
	var word []byte
	mem, mixed := &k.in.m.Mem, false
	end := k.in.skipText(k.start, ':').end
	for next := k.start; next <= end; next += tokenSize(mem[next]) {
		token := int(mem[next])
		if token == lex.Function {
			token = token<<8 | int(mem[next+1])
		}
		spelling := strings.TrimSuffix(lex.Keyword(token), "$")
		switch {
		case isLetter(token) || isDigit(token):
			word, mixed = append(word, byte(token)), true
		case spelling != "" && strings.Trim(spelling, alphabet) == "":
			if word = append(word, spelling...); keyword == "" || next <= addr {
				keyword = spelling
			}
		case mixed && keyword != "" && at <= addr && addr <= next+1:
			return at, string(word), keyword
		default:
			at, word, keyword, mixed = 0, nil, "", false
			continue
		}
		if at == 0 {
			at = next
		}
	}
	return 0, "", ""
}

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

// lineNumber is told of a line that has to exist.
func (k *checker) lineNumber(addr, number uint16) {
	if _, found := k.in.findLine(number); found {
		return
	}
	if token := k.in.m.Mem[k.start]; number == 0 && (token == lex.RESUME || token == lex.ON) {
		return
	}
	k.report(addr, fmt.Sprintf("%s: there is no line %d", fault.UndefinedLine, number))
}

// name is told of a variable whose letters run from start to end, once the compiler is past its suffix.
func (k *checker) name(c *compiler, n name, start, end uint16) {
	spelling := string(bytes.ReplaceAll(k.in.m.Mem[start:end], []byte{' '}, nil))
	if k.in.m.Mem[start-1] == lex.FN {
		n.chars[0] |= functionMark
	}
	key := spelled{n, c.tok == '(' || c.tok == '['}
	first, seen := k.spellings[key]
	if !seen {
		k.spellings[key] = spelling
	} else if pair := first + " " + spelling; first != spelling && !k.collided[pair] {
		k.collided[pair] = true
		k.report(start, fmt.Sprintf("%s and %s are the same variable: only the first two characters count", spelling, first))
	}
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
