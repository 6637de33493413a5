package system

import (
	"cmp"
	"io"

	"msxbasic/internal/clock"
)

// A Board is what every machine has: a clock, an address space and the things that are plugged into it.
type Board struct {
	clock.Clock
	// Mem is the address space. The work area is read and written here directly;
	// addresses that a program names go through its machine's own Peek and Poke.
	Mem [1 << 16]byte
	Config
	// Shadow keeps the memory from the program to STREND, and the interpreter's own part of the work area.
	Shadow Shadow

	warned map[string]bool
}

// Plug connects a board, and stands in for what the configuration leaves out.
func (b *Board) Plug(config Config) {
	b.Config = config
	b.Limit = cmp.Or(b.Limit, clock.Never)
	b.Transcript, b.Paper = cmp.Or(b.Transcript, io.Discard), cmp.Or(b.Paper, io.Discard)
}

// Bytes returns a part of memory, cut short at its end.
func (b *Board) Bytes(addr uint16, length int) []byte {
	return b.Mem[addr:min(int(addr)+length, len(b.Mem))]
}

// Word returns the little-endian word at an address of the work area.
func (b *Board) Word(addr uint16) uint16 {
	return uint16(b.Mem[addr]) | uint16(b.Mem[addr+1])<<8
}

// SetWord stores a little-endian word in the work area.
func (b *Board) SetWord(addr, value uint16) {
	b.Mem[addr], b.Mem[addr+1] = byte(value), byte(value>>8)
}

// PokeShadowed writes a byte that the Shadow keeps.
func (b *Board) PokeShadowed(addr uint16, value byte) {
	if b.Shadow.Show(addr); b.Mem[addr] != value {
		b.Mem[addr] = value
		b.Shadow.Changed(addr)
	}
}

// WarnOnce passes a warning on, unless one on the same topic has gone before.
func (b *Board) WarnOnce(topic, message string) {
	if !b.WantsWarning(topic) {
		return
	}
	if b.warned == nil {
		b.warned = map[string]bool{}
	}
	b.warned[topic] = true
	b.Warn(message)
}

// WantsWarning reports whether WarnOnce would pass on a warning on a topic.
func (b *Board) WantsWarning(topic string) bool { return b.Warn != nil && !b.warned[topic] }

// A Shadow keeps part of memory in a form of its own, as the interpreter does
// with variables and compiled statements.
type Shadow interface {
	// Show brings Mem[addr] up to date.
	Show(addr uint16)
	// Changed is told that Mem[addr], which was up to date, has a new value.
	Changed(addr uint16)
}
