// Package lex turns the text of a Microsoft BASIC program into a machine's own
// tokens and back, by the table of its dialect. It also knows the stored form of a
// whole program, and the many ways in which people save listings.
package lex

import (
	"bytes"
	"fmt"
	"slices"
	"unicode/utf8"

	"msxbasic/internal/textfile"
)

// MaxLine is the highest line number that can be typed.
const MaxLine = 65529

// A Line is one stored line. Body holds its tokens, without the final 00.
type Line struct {
	Number uint16
	Body   []byte
}

// A Program is its lines, in the order in which they are stored.
type Program []Line

// endOfText is the byte that ends a listing on tape or disk.
const endOfText = textfile.EndMark

// ASCII returns the program as SAVE writes it: LIST's text in the machine's bytes, with
// CRLF and a final 1A. ASCIILosses tells what that leaves out. Bytes that happen
// to be valid UTF-8 get a mark after the 1A, by which they are read back as they are.
func (d *Dialect) ASCII(p Program) []byte {
	var text []byte
	for _, line := range d.Listed(p) {
		text = append(d.AppendLine(text, line), '\r', '\n')
	}
	if utf8.Valid(text) && !isASCII(string(text)) {
		return append(text, nativeMark...)
	}
	return append(text, endOfText)
}

// Listed returns the part of a program that LIST shows.
func (d *Dialect) Listed(p Program) Program {
	if end := slices.IndexFunc(p, func(l Line) bool { return l.Number > d.LastListed }); end >= 0 && d.LastListed > 0 {
		return p[:end]
	}
	return p
}

// Text returns the program as UTF-8 with LF line ends, from which ReadListing
// makes the same program again, apart from what Losses names. It is LIST's text
// except where that would change a line: long lines are whole, line 0 gains no
// space, constants keep their types, and control codes appear as ␛ and its kin.
func (d *Dialect) Text(p Program) []byte {
	var text []byte
	for _, line := range p {
		text = append(d.appendUnicode(text, line), '\n')
	}
	return text
}

func (d *Dialect) appendUnicode(dst []byte, l Line) []byte {
	return d.Charset.appendUnicode(dst, d.appendBody(d.appendLabel(nil, l, exactly), l.Body, exactly), "\t")
}

// Losses names each line that would not come back byte for byte from Text, and
// says why.
func (d *Dialect) Losses(p Program) []string {
	return p.losses(func(l Line) (Program, string) {
		back, _, _ := d.ReadListing(d.appendUnicode(nil, l), textfile.UTF8) // no program comes back after an error
		return back, "holds bytes that no text gives back"
	})
}

// ASCIILosses is Losses for ASCII.
func (d *Dialect) ASCIILosses(p Program) []string {
	listed := d.Listed(p)
	found := listed.losses(func(l Line) (Program, string) {
		back, _, _ := d.ReadListing(d.AppendLine(nil, l), textfile.Native)
		switch length := len(d.AppendLine(nil, l)); {
		case !bytes.Equal(d.appendBody(nil, l.Body, asListed), d.AppendText(nil, l.Body)):
			return back, fmt.Sprintf("is cut after %d characters, as LIST cuts it", MaxText)
		case length > MaxText:
			return nil, fmt.Sprintf("is %d characters long as ASCII, and a machine that loads it cuts it after %d", length, MaxText)
		}
		return back, "is read back differently from the way LIST spells it"
	})
	if len(listed) < len(p) {
		found = append(found, fmt.Sprintf("line %d and all after it are left out, as LIST stops at a number above %d", p[len(listed)].Number, d.LastListed))
	}
	return found
}

// losses checks each line against what roundTrip makes of it; cause is for the
// message if they differ.
func (p Program) losses(roundTrip func(Line) (back Program, cause string)) []string {
	var found []string
	for i, line := range p {
		back, cause := roundTrip(line)
		switch {
		case line.Number > MaxLine:
			cause = fmt.Sprintf("has a number above %d, which cannot be typed", MaxLine)
		case i > 0 && line.Number <= p[i-1].Number:
			cause = fmt.Sprintf("is stored after line %d, an order that text does not keep", p[i-1].Number)
		case IsEmpty(line.Body):
			cause = "is empty, and as text would be deleted"
		case len(back) == 1 && back[0].Number == line.Number && bytes.Equal(back[0].Body, line.Body):
			continue
		}
		found = append(found, fmt.Sprintf("line %d %s", line.Number, cause))
	}
	return found
}
