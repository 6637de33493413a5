// Package lex turns the text of an MSX BASIC program into the machine's own
// tokens and back. It also knows the stored form of a whole program, the
// character sets, and the many ways in which people save listings.
package lex

const (
	// MaxLine is the highest line number that can be typed.
	MaxLine = 65529
	// TextStart is the address of a program's first line on a 32 KiB machine.
	TextStart = 0x8001
)

// A Line is one stored line. Body holds its tokens, without the final 00.
type Line struct {
	Number uint16
	Body   []byte
}

// A Program is its lines, in the order in which they are stored.
type Program []Line
