package run

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

// A Text is the program in an interpreter's memory, for those who only read it.
type Text struct{ in *Interpreter }

// Text returns the program in memory.
func (in *Interpreter) Text() Text { return Text{in} }

// Program returns a copy of all the lines.
func (t Text) Program() lex.Program { return t.in.program() }

// Bytes returns the text from one address up to another.
func (t Text) Bytes(from, to uint16) []byte { return t.in.m.Mem[from:max(from, to)] }

// Token returns the token at an address.
func (t Text) Token(addr uint16) lex.Token { return t.in.tokenAt(addr) }

// Next returns the address after that token.
func (t Text) Next(addr uint16) uint16 { return addr + t.in.tokenSize(t.in.m.Mem[addr]) }

// SkipBlanks returns the first address from addr on that holds no blank.
func (t Text) SkipBlanks(addr uint16) uint16 { return t.in.skipBlanks(addr) }

// StatementEnd returns the address of the separator after the statement that addr is in.
func (t Text) StatementEnd(addr uint16) uint16 { return t.in.skipText(addr, ':').end }

// LineEnd returns the address of the zero after the line that addr is in.
func (t Text) LineEnd(addr uint16) uint16 { return t.in.skipText(addr, 0).end }

// Place returns the number of the line that holds an address of the program, and its offset in that line's body.
func (t Text) Place(addr uint16) (line uint16, offset int) {
	entry := t.in.allLines()[t.in.lineAt(addr)]
	return entry.number, int(addr - entry.addr - lineHeader)
}

// Current returns the address of the statement being run, and whether that is in the line that the machine believes itself in.
func (t Text) Current() (addr uint16, inLine bool) {
	s := t.in.current
	return s.body, s.line != system.DirectLine && t.in.lineNumberAt(s.body) == s.line
}
