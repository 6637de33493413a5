package run

import (
	"cmp"
	"encoding/binary"
	"slices"

	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

// lineHeader is the bytes before a line's tokens: the link to the next line, and its number.
const lineHeader = 4

// A lineEntry says where a line starts.
type lineEntry struct{ addr, number uint16 }

// lineIndex saves walking the program's links. It is built when it is first needed.
type lineIndex struct {
	entries []lineEntry
	built   bool
	sorted  bool // by number; a program that pokes its own text may not be
}

func (in *Interpreter) allLines() []lineEntry {
	if x := &in.lines; !x.built {
		x.entries, x.built = x.entries[:0], true
		for addr := in.m.Word(in.At.TXTTAB); in.m.Word(addr) != 0; addr = in.m.Word(addr) {
			x.entries = append(x.entries, lineEntry{addr, in.m.Word(addr + 2)})
			if in.m.Word(addr) <= addr {
				break
			}
		}
		x.sorted = slices.IsSortedFunc(x.entries, func(a, b lineEntry) int { return cmp.Compare(a.number, b.number) })
	}
	return in.lines.entries
}

// findLine returns the place of the first line whose number is at least this one, and whether it is this one.
func (in *Interpreter) findLine(number uint16) (at int, found bool) {
	return in.findLineFrom(0, number)
}

func (in *Interpreter) findLineFrom(start int, number uint16) (at int, found bool) {
	lines := in.allLines()
	if in.lines.sorted {
		return slices.BinarySearchFunc(lines, number, func(l lineEntry, n uint16) int { return cmp.Compare(l.number, n) })
	}
	for at = start; at < len(lines); at++ {
		if lines[at].number >= number {
			return at, lines[at].number == number
		}
	}
	return at, false
}

// lineAt returns the place of the line that holds addr, or -1 before the first.
func (in *Interpreter) lineAt(addr uint16) int {
	at, found := slices.BinarySearchFunc(in.allLines(), addr, func(l lineEntry, a uint16) int { return cmp.Compare(l.addr, a) })
	if !found {
		at--
	}
	return at
}

func (in *Interpreter) lineNumberAt(addr uint16) uint16 {
	if at := in.lineAt(addr); at >= 0 && !in.At.System.holds(addr) {
		return in.allLines()[at].number
	}
	return system.DirectLine
}

// firstStatement returns the start of the program.
func (in *Interpreter) firstStatement() *Statement { return in.lineStart(in.m.Word(in.At.TXTTAB)) }

// lineStart returns the first statement of the line at addr.
func (in *Interpreter) lineStart(addr uint16) *Statement { return in.code.at(addr - 1) }

// line returns a copy of a line, with the pointers that jumps have left in it turned back into numbers.
func (in *Interpreter) line(at int) lex.Line {
	entry := in.allLines()[at]
	start := entry.addr + lineHeader
	body := slices.Clone(in.m.Mem[start:max(start, in.skipText(start, 0).end)])
	for operand := range in.LineOperands(body) {
		if operand[0] == lex.LinePointer {
			operand[0] = lex.LineNumber
			binary.LittleEndian.PutUint16(operand[1:], in.m.Word(binary.LittleEndian.Uint16(operand[1:])+3))
		}
	}
	return lex.Line{Number: entry.number, Body: body}
}

// program returns a copy of the program in memory.
func (in *Interpreter) program() lex.Program {
	program := make(lex.Program, len(in.allLines()))
	for at := range program {
		program[at] = in.line(at)
	}
	return program
}

// LineOperands yields the rest of a body from each token in it that names a line.
func (in *Interpreter) LineOperands(body []byte) func(yield func([]byte) bool) {
	return func(yield func([]byte) bool) {
		for i := 0; i+2 < len(body); i += in.Lex.TokenSize(body[i]) {
			if in.Lex.Token(body[i:]) == lex.Label && !yield(body[i:]) {
				return
			}
		}
	}
}

// PortableImage turns the pointers that jumps have left in the program back into
// line numbers, and returns the memory from TXTTAB up to VARTAB.
func (in *Interpreter) PortableImage() []byte {
	m := in.m
	for at, entry := range in.allLines() {
		copy(m.Mem[entry.addr+lineHeader:], in.line(at).Body)
	}
	in.code.outdateAll()
	start := m.Word(in.At.TXTTAB)
	return m.Mem[start:max(start, m.Word(in.At.VARTAB))]
}

// Mentions reports whether the program has a keyword anywhere.
func (in *Interpreter) Mentions(word lex.Token) bool {
	return slices.ContainsFunc(in.program(), func(line lex.Line) bool { return in.hasToken(line.Body, word) })
}

// hasToken reports whether a body has any of some tokens.
func (in *Interpreter) hasToken(body []byte, wanted ...lex.Token) bool {
	for i := 0; i < len(body); i += in.Lex.TokenSize(body[i]) {
		if slices.Contains(wanted, in.Lex.Token(body[i:])) {
			return true
		}
	}
	return false
}
