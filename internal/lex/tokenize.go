package lex

import (
	"bytes"

	"msxbasic/internal/fault"
)

// MaxText is the most characters that the machine reads as one line, and
// the most that LIST shows after a line's number.
const MaxText = 255

// Tokenize turns a line without its number into the bytes that the machine
// stores for it. The error is a fault.Code: Overflow for a constant that is out
// of range, or LineBufferOverflow.
func (d *Dialect) Tokenize(text []byte) ([]byte, error) {
	t := d.newTokenizer(text, d.MaxBody)
	if err := t.run(); err != nil {
		return nil, err
	}
	return t.body, nil
}

// SplitNumber reads the number at the start of a typed line, and returns the
// text to tokenize; ok is false, and rest is all of text, if there is no number.
// As on the machine, blanks inside the number are skipped, a digit that would
// take it past MaxLine begins the rest, and one space after it is dropped,
// except after 0.
func SplitNumber(text []byte) (number int, rest []byte, ok bool) {
	number, size := scanLineNumber(text)
	if size == 0 {
		return 0, text, false
	}
	if rest = text[size:]; number != 0 {
		rest = bytes.TrimPrefix(rest, []byte(" "))
	}
	return number, rest, true
}

// SplitLine is SplitNumber with the dialect's own rule for the blanks after the number.
func (d *Dialect) SplitLine(text []byte) (number int, rest []byte, ok bool) {
	number, size := scanLineNumber(text)
	if size == 0 || !d.AlwaysSpaces {
		return SplitNumber(text)
	}
	gap := text[size : len(text)-len(bytes.TrimLeft(text[size:], blanks))]
	size += len(bytes.TrimRight(gap, " "))
	return number, bytes.TrimPrefix(text[size:], []byte(" ")), true
}

// IsEmpty tells whether a body holds nothing but blanks, in which case entering
// it deletes its line.
func IsEmpty(body []byte) bool { return len(bytes.TrimLeft(body, blanks)) == 0 }

// A digitMode says what the tokenizer makes of the next digit.
type digitMode uint8

const (
	asConstant   digitMode = iota
	asLineNumber           // lasts until a keyword, a name or a colon
	asName                 // lasts through spaces and strings
)

// A tokenizer holds the state of one line's conversion.
type tokenizer struct {
	*Dialect
	text   []byte
	at     int // the next byte of text
	body   []byte
	limit  int // the most bytes in body
	digits digitMode

	comment int // where in text a comment begins, else len(text)
	dropped int // where in text the first ignored character is, else -1
}

func (d *Dialect) newTokenizer(text []byte, limit int) *tokenizer {
	text, _, _ = bytes.Cut(text, []byte{0})
	return &tokenizer{Dialect: d, text: text, body: make([]byte, 0, len(text)), limit: limit, comment: len(text), dropped: -1}
}

// run tokenizes the whole text. After an error, t.at is where the culprit begins.
func (t *tokenizer) run() error {
	for t.at < len(t.text) {
		start := t.at
		err := t.step()
		if err == nil && len(t.body) > t.limit {
			err = fault.LineBufferOverflow
		}
		if err != nil {
			t.at = start
			return err
		}
	}
	return nil
}

// step tokenizes one keyword, constant, string or other character.
func (t *tokenizer) step() error {
	switch c := t.text[t.at]; {
	case c == ' ':
		t.keep(1)
	case c == '"':
		t.quoted()
	case c == '?':
		t.keyword(t.byToken["PRINT"], 1)
	case c == '_' && t.CallsByName:
		t.keep(1)
		t.callName()
	case c == '\'':
		t.keyword(t.byToken["'"], 1)
	case isLetter(c):
		t.word()
	case isDigit(c) || c == '.':
		return t.number()
	case (c < ' ' || c > del) && t.KeepsAnyByte:
		t.code(c)
	case c == graphicPrefix || c > del:
		t.drop()
	default:
		return t.punctuation(c)
	}
	return nil
}

// keep copies n bytes of the text as they are.
func (t *tokenizer) keep(n int) { t.replace(n, t.text[t.at:t.at+n]...) }

// replace stores other bytes in place of n bytes of the text.
func (t *tokenizer) replace(n int, stored ...byte) {
	t.body = append(t.body, stored...)
	t.at += n
}

// code stores a byte that is no character of BASIC. If it is a keyword's code, it acts as that keyword.
func (t *tokenizer) code(c byte) {
	if w := t.byCode[0][c]; w != nil {
		t.keyword(w, 1)
		return
	}
	t.keep(1)
}

// drop skips a character that has no place where it stands.
func (t *tokenizer) drop() {
	if t.dropped < 0 {
		t.dropped = t.at
	}
	if t.text[t.at] == graphicPrefix {
		t.at++
	}
	t.at = min(t.at+1, len(t.text))
}

// quoted copies a string, which the end of the line also closes.
func (t *tokenizer) quoted() {
	rest := t.text[t.at:]
	if inner := bytes.IndexByte(rest[1:], '"'); inner >= 0 {
		rest = rest[:inner+2]
	}
	t.keep(len(rest))
}

func (t *tokenizer) remark() {
	t.comment = t.at
	t.keep(len(t.text) - t.at)
}

// data copies the items of a DATA statement. The machine takes a character
// with the code of REM for the token, and copies the rest of the line.
func (t *tokenizer) data() {
	for t.at < len(t.text) && t.text[t.at] != ':' {
		switch t.text[t.at] {
		case '"':
			t.quoted()
		case t.Code("REM"):
			t.keep(len(t.text) - t.at)
		default:
			t.keep(1)
		}
	}
}

// callName copies the name after CALL or _, in which there are no keywords.
func (t *tokenizer) callName() {
	t.digits = asConstant
	for t.at < len(t.text) {
		switch c := t.text[t.at]; {
		case c == ':' || c == '(':
			return
		case c == ' ' || c >= '0' && c <= del:
			t.replace(1, upper(c))
		default:
			t.drop()
		}
	}
}

// word tokenizes a keyword, or else one letter of a name: the machine looks
// for keywords inside names too.
func (t *tokenizer) word() {
	if w, size := t.match(t.text[t.at:]); size > 0 {
		t.keyword(w, size)
		return
	}
	t.replace(1, upper(t.text[t.at]))
	t.digits = asName
}

func (t *tokenizer) keyword(w *keyword, size int) {
	switch {
	case w.token == "ELSE":
		t.replace(size, ':', byte(w.code))
	case w.token == "'":
		t.replace(size, t.apostrophe()...)
	case w.code > Escape:
		t.replace(size, Escape, byte(w.code))
	default:
		t.replace(size, byte(w.code))
	}
	t.digits = asConstant
	switch {
	case w.token == "REM" || w.token == "'":
		t.remark()
	case w.token == "DATA":
		t.data()
	case w.token == "CALL" && t.CallsByName:
		t.callName()
	case w.token.takesLineNumbers():
		t.digits = asLineNumber
	}
}

// punctuation tokenizes an operator, a separator or a control code.
func (t *tokenizer) punctuation(c byte) error {
	if t.digits == asName || c == ':' {
		t.digits = asConstant
	}
	switch operator, size := t.match(t.text[t.at:]); {
	case size > 0:
		t.replace(size, byte(operator.code))
	case c == '&' && !t.NumbersStayText():
		return t.radixConstant()
	case c < ' ' && !isBlank(c):
		t.replace(1, ' ')
	default:
		t.keep(1)
	}
	return nil
}
