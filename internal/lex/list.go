package lex

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// apostrophe returns what is stored for the ' of a comment.
func (d *Dialect) apostrophe() []byte { return []byte{':', d.Code("REM"), d.Code("'")} }

// AppendText appends the body of a line as LIST spells it. LIST shows no more
// than MaxText characters; only a body that is itself too long for the machine
// is spelled whole, unless LIST is blind.
func (d *Dialect) AppendText(dst, body []byte) []byte {
	if len(body) > d.MaxBody && !d.ListsBlindly {
		return d.appendBody(dst, body, asListed)
	}
	l := lister{context: d.lineStart(), style: asListed, text: dst, start: len(dst), end: len(dst) + MaxText}
	return l.list(body)
}

// AppendLine appends a line as LIST spells it, without a line end.
func (d *Dialect) AppendLine(dst []byte, l Line) []byte {
	return d.AppendText(d.appendLabel(dst, l, asListed), l.Body)
}

// Column returns the column, counted from 1, at which the byte at an offset in
// the body appears when the line is listed.
func (d *Dialect) Column(l Line, offset int) int {
	return len(d.appendBody(d.appendLabel(nil, l, asListed), l.Body[:max(0, min(offset, len(l.Body)))], asListed)) + 1
}

// A style is a way to spell stored lines.
type style bool

const (
	asListed style = false // as LIST does, quirks and all
	exactly  style = true  // the same, except where the machine would read that back differently
)

// appendLabel appends the line's number and the space after it.
func (d *Dialect) appendLabel(dst []byte, l Line, s style) []byte {
	dst = strconv.AppendInt(dst, int64(l.Number), 10)
	if !d.AlwaysSpaces && (bytes.HasPrefix(l.Body, []byte("\t")) || s == exactly && l.Number == 0) {
		return dst
	}
	return append(dst, ' ')
}

// appendBody spells a whole body.
func (d *Dialect) appendBody(dst, body []byte, s style) []byte {
	l := lister{context: d.lineStart(), style: s, text: dst, start: len(dst), end: math.MaxInt}
	return l.list(body)
}

// A lister holds the state of one body's spelling.
type lister struct {
	context
	style      style
	text       []byte
	start, end int // the part of text that the body may fill
}

func (l *lister) list(body []byte) []byte {
	for len(body) > 0 && len(l.text) < l.end {
		body = body[min(l.step(body), len(body)):]
	}
	return l.text[:min(len(l.text), l.end)]
}

// step spells the item at the start of body, and returns its size.
func (l *lister) step(body []byte) (size int) {
	b := body[0]
	switch {
	case l.ListsBlindly && l.style == asListed:
		l.blindly(body)
		return 1
	case l.IsNumber(b) && (l.style == asListed || !l.literal()):
		// LIST takes control codes for numbers even in strings and comments.
		l.text = l.appendNumber(l.text, body)
		return 1 + l.operandSize(b)
	case l.atApostrophe(body):
		l.text, l.remark = append(l.text, '\''), true
		return len(l.apostrophe())
	case l.literal() || b <= del:
		l.pass(b)
		l.text = append(l.text, b)
		return 1
	case b == l.Code("ELSE") && len(l.text) > l.start:
		l.text = l.text[:len(l.text)-1] // the colon that is stored before it
	}
	size = l.next(body)
	l.text = l.appendKeyword(l.text, body[:size])
	return size
}

// blindly spells the byte at the start of body, wherever it stands. For ELSE and ' it takes back
// as many characters as are stored before them in a statement, whatever those are here.
func (l *lister) blindly(body []byte) {
	back := 0
	switch body[0] {
	case l.Code("ELSE"):
		back = len(":")
	case l.Code("'"):
		back = len(":REM")
	}
	at := len(l.text) - back
	l.text = l.appendKeyword(l.text[:max(at, l.start)], body[:1])
	if lost := l.start - at; lost > 0 {
		l.text = slices.Delete(l.text, l.start, min(l.start+lost, len(l.text)))
	}
}

// atApostrophe tells whether body begins with a comment that is listed with '.
// LIST first writes :REM and then takes it back, unless that fills the line.
func (l *lister) atApostrophe(body []byte) bool {
	if l.quoted || l.remark || l.data && l.style == exactly {
		return false
	}
	return body[0] == ':' && bytes.HasPrefix(body, l.apostrophe()) && len(l.text)+len(":REM") < l.end
}

// appendKeyword spells a token. Bytes that are no token stay as they are.
func (l *lister) appendKeyword(dst, stored []byte) []byte {
	code := stored
	if len(stored) > 1 {
		code = []byte{stored[0], stored[1] | 0x80}
	}
	if w := l.stored(code); w != nil {
		return append(dst, w.spelling...)
	}
	return append(dst, stored...)
}

// appendNumber spells the number at the start of body.
func (l *lister) appendNumber(dst, body []byte) []byte {
	var operand [8]byte
	prefix := body[0]
	rest := body[1+copy(operand[:l.operandSize(prefix)], body[1:]):]
	word := binary.LittleEndian.Uint16(operand[:])
	guard := l.style == exactly && l.wouldJoinNumber(rest)
	switch prefix {
	case Octal:
		return fmt.Appendf(dst, "&O%o", word)
	case Hex:
		return fmt.Appendf(dst, "&H%X", word)
	case LineNumber, LinePointer:
		return strconv.AppendInt(dst, int64(word), 10)
	case Single:
		return appendSingle(dst, l.Reals.Digits(operand[:4]), guard)
	case Double:
		return appendDouble(dst, l.Reals.Digits(operand[:]), l.style)
	case Byte, Word:
		dst = strconv.AppendInt(dst, int64(int16(word)), 10)
	default:
		dst = strconv.AppendInt(dst, int64(prefix)-Digit0, 10)
	}
	if guard {
		dst = append(dst, '%')
	}
	return dst
}

// wouldJoinNumber tells whether the tokenizer would take the spelling of rest
// for more of a constant that stands before it without a type suffix.
func (l *lister) wouldJoinNumber(rest []byte) bool {
	if rest = bytes.TrimLeft(rest, blanks); len(rest) == 0 {
		return false
	}
	if c := rest[0]; l.IsNumber(c) {
		return c != Octal && c != Hex
	}
	if rest[0] > del {
		c := l.lineStart()
		rest = l.appendKeyword(nil, rest[:c.next(rest)])
	}
	return strings.IndexByte("0123456789.%!#DE", rest[0]) >= 0 && !hasWord(rest, "EL") && !hasWord(rest, "EQ")
}

func appendSingle(dst, digits []byte, guard bool) []byte {
	dst = append(dst, digits...)
	if !bytes.ContainsRune(digits, 'E') && (guard || !bytes.ContainsRune(digits, '.')) {
		dst = append(dst, '!')
	}
	return dst
}

func appendDouble(dst, digits []byte, s style) []byte {
	switch exponent := bytes.IndexByte(digits, 'E'); {
	case exponent < 0:
		digits = append(digits, '#')
	case s == exactly && exponent <= len("1.23456"):
		digits[exponent] = 'D' // so few digits would be read as a single
	}
	return append(dst, digits...)
}
