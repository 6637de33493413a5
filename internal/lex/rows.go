package lex

import (
	"bytes"
	"fmt"
	"strings"

	"msxbasic/internal/textfile"
)

// maxRows is the most lines that a listing may have, besides blank ones. The machine has room for a tenth of them.
const maxRows = 100_000

// A row is a line of the file that is not blank. Its start is at its first character.
type row struct {
	origin
	raw     string // as the file has it
	kind    rowKind
	apart   bool // a blank line or a fence stands between it and the row before
	outside bool // it is prose outside the fences
	fed     bool // a line feed alone stands before it, in a file whose lines end with CR
}

// A rowKind is what a row looks like by itself.
type rowKind uint8

const (
	prose     rowKind = iota
	numbered          // it begins with a digit
	statement         // it begins with a number and a statement
	comment           // without a number
	dialogue          // LIST or Ok, copied from the screen with the listing
	fence             // of Markdown
)

func (k rowKind) hasNumber() bool { return k == numbered || k == statement }

// isCommand reports whether the row was typed or shown at the prompt, before or after the listing.
func (r row) isCommand() bool { return r.kind == dialogue || isCommand(r.rest(), "RUN") }

func (o origin) rest() []byte { return o.text[o.start:] }

// cutRows returns the rows of a text. Where it has fences, what stands outside them is prose, unless it is surely not.
func (r *reader) cutRows(text string) ([]row, error) {
	var (
		rows               []row
		apart, fenced, fed bool
		endsWithCR         = strings.HasSuffix(strings.TrimSuffix(text, "\n"), "\r")
	)
	for n := 1; text != ""; n++ {
		line, rest := textfile.CutLine(text)
		lineEnd := text[len(line) : len(text)-len(rest)]
		if r.Charset.Prefixes {
			line = strings.TrimSuffix(line, string(rune(graphicPrefix))) // half a character, which LOAD drops
		}
		next := r.newRow(n, line)
		next.fed, fed, text = fed, endsWithCR && lineEnd == "\n", rest
		switch {
		case next.start == len(next.text):
			apart = true
		case len(rows) == maxRows:
			return nil, fmt.Errorf("not a BASIC program: it has more than %d lines", maxRows)
		default:
			next.apart, apart, fenced = apart, next.kind == fence, fenced || next.kind == fence
			rows = append(rows, next)
		}
	}
	if fenced && !r.literally() {
		return withoutFences(rows), nil
	}
	return rows, nil
}

func (r *reader) newRow(n int, line string) row {
	o := origin{line: n, encoded: encoded{text: []byte(line)}}
	if r.encoder != nil {
		o.encoded = r.encoder.encode(line)
	}
	if r.literally() {
		return literalRow(o, line)
	}
	o.start = len(o.text) - len(bytes.TrimLeft(o.text, blanks+"\f"))
	if typed, ok := r.afterPrompt(o.rest()); ok && len(typed) == 0 {
		return row{origin: o, raw: line, kind: dialogue}
	} else if ok {
		o.start = len(o.text) - len(typed)
	}
	return row{origin: o, raw: line, kind: r.kindOf(bytes.TrimRight(o.rest(), blanks))}
}

// literalRow is a line of the program if it begins with a digit, and otherwise prose.
func literalRow(o origin, line string) row {
	if o.start = len(o.text) - len(bytes.TrimLeft(o.text, " ")); len(o.rest()) > 0 && isDigit(o.rest()[0]) {
		return row{origin: o, raw: line, kind: statement}
	}
	return row{origin: o, raw: line, kind: prose}
}

// afterPrompt returns the line or the command that stands after the prompt, which is none if only the cursor does.
func (d *Dialect) afterPrompt(text []byte) (typed []byte, ok bool) {
	if typed, ok = bytes.CutPrefix(text, []byte(d.Prompt)); !ok || d.Prompt == "" {
		return nil, false
	}
	if typed = bytes.TrimLeft(typed, blanks); len(bytes.Trim(typed, blanks+"_")) == 0 {
		return nil, true
	}
	return typed, d.BeginsLine(typed) || d.kindOf(typed) == dialogue || isCommand(typed, "RUN")
}

func (d *Dialect) kindOf(text []byte) rowKind {
	switch {
	case len(text) == 0:
		return prose
	case d.BeginsLine(text):
		return statement
	case isDigit(text[0]):
		return numbered
	case text[0] == '#' || text[0] == '\'' || hasWord(text, "REM"):
		return comment
	case bytes.HasPrefix(text, []byte("```")) || bytes.HasPrefix(text, []byte("~~~")):
		return fence
	case isCommand(text, d.Ready) || isCommand(text, "LIST") || isCommand(text, "LLIST"):
		return dialogue
	}
	return prose
}

// BeginsLine reports whether text begins with a line number and a statement.
func (d *Dialect) BeginsLine(text []byte) bool {
	after := bytes.TrimLeft(text, "0123456789")
	body := bytes.TrimLeft(after, blanks)
	switch {
	case len(after) == len(text) || len(body) == 0 || hasWord(body, "ELSE"):
		return false
	case body[0] == ':':
		return len(body) < len(after) // 3:GOTO is the end of a line that was wrapped
	}
	return d.beginsStatement(body)
}

// isCommand tells whether text is a word with no more after it than line numbers.
func isCommand(text []byte, word string) bool {
	return hasWord(text, word) && len(bytes.Trim(text[len(word):], blanks+"0123456789-.")) == 0
}

func withoutFences(rows []row) (kept []row) {
	fences := 0
	for _, next := range rows {
		if next.kind == fence {
			fences++
		}
	}
	inside := false
	for _, next := range rows {
		if next.kind == fence {
			inside = !inside
			continue
		}
		if next.outside = fences%2 == 0 && !inside && next.kind != statement && next.kind != comment; next.outside {
			next.kind = prose
		}
		kept = append(kept, next)
	}
	return kept
}
