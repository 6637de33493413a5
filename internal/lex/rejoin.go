package lex

import (
	"bytes"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"
)

// A wrapping is how the lines of a listing were broken to fit a page or a screen.
type wrapping struct {
	*Dialect
	rows    []row
	follows []bool // for each row, whether it is the rest of the one before
	width   int    // of the widest row
	indent  int    // that all those that follow have
	regular bool   // rows end only where their next word would not have fitted
	atWords bool   // and never inside a word, so that each break has lost a space
}

// rejoin joins each row that is the rest of a wrapped line to the row before.
func (r *reader) rejoin(rows []row) (joined []row) {
	w := r.findWrapping(rows)
	for i := 0; i < len(rows); {
		first, line := rows[i], []byte(rows[i].raw)
		for i++; i < len(rows) && w.follows[i]; i++ {
			quoted := bytes.Count(line, []byte{'"'})%2 == 1
			if w.lostSpace(i, quoted) {
				line = append(line, ' ')
			} else if quoted && w.widthOf(i-1) < w.width && !strings.HasSuffix(rows[i-1].raw, " ") {
				r.warn(rows[i].problem(0, "joined this to the line above inside a string, where a space may be missing"))
			}
			line = append(line, rows[i].raw[w.indent:]...)
		}
		whole := r.newRow(first.line, string(line))
		if first.origin = whole.origin; first.kind == numbered {
			first.kind = whole.kind
		}
		joined = append(joined, first)
	}
	return joined
}

func (d *Dialect) findWrapping(rows []row) *wrapping {
	w := &wrapping{Dialect: d, rows: rows, follows: make([]bool, len(rows)), indent: -1}
	begins := d.risingLines(rows)
	first, last := slices.Index(begins, true), len(rows)-1
	for last >= 0 && !begins[last] {
		last--
	}
	end := last + 1
	for end > 0 && end < len(rows) && !rows[end].apart && !w.isAside(end) {
		end++
	}
	for i := max(first, 0); i < end; i++ {
		w.width = max(w.width, w.widthOf(i))
	}
	fitting, short, full := 0, 0, 0
	for i := first + 1; i < end; i++ {
		if w.follows[i] = !begins[i] && w.continues(i); !w.follows[i] {
			continue
		}
		if spaces := len(rows[i].raw) - len(strings.TrimLeft(rows[i].raw, " ")); w.indent < 0 || spaces < w.indent {
			w.indent = spaces
		}
		switch {
		case w.wouldFit(i):
			fitting++
		case w.widthOf(i-1) < w.width-1: // one less may be a space that was trimmed
			short++
		default:
			full++
		}
	}
	if w.indent < 2 && fitting+short+full < 3 { // more likely a space of the line itself
		w.indent = 0
	}
	w.regular, w.atWords = fitting == 0, fitting == 0 && 3*short > full
	return w
}

func (w *wrapping) widthOf(i int) int { return utf8.RuneCountInString(w.rows[i].raw) }

// wouldFit reports whether the first word of a row had room at the end of the row before.
func (w *wrapping) wouldFit(i int) bool {
	word, _, _ := bytes.Cut(w.rows[i].rest(), []byte{' '})
	return w.widthOf(i-1)+1+len(word) <= w.width
}

// isAside reports whether a row is surely no part of the program.
func (w *wrapping) isAside(i int) bool {
	if _, prompt := w.afterPrompt(w.rows[i].rest()); prompt && w.rows[i-1].kind != dialogue && w.widthOf(i-1) == w.width {
		return false // the same sign may end a line that did not fit
	}
	return w.rows[i].outside || w.rows[i].isCommand() && !strings.HasSuffix(strings.TrimSpace(w.rows[i-1].raw), ":")
}

// continues reports whether a row that is not among the rising lines is the rest of the row before.
func (w *wrapping) continues(i int) bool {
	switch next := w.rows[i]; {
	case w.isAside(i) || w.rows[i-1].outside || w.rows[i-1].kind == dialogue && !w.follows[i-1]:
		return false
	case next.kind == statement || next.kind == comment:
		return !next.apart && !w.wouldFit(i)
	case next.kind == numbered && w.wouldFit(i): // a line with a mistake in its first word, unless it begins as none would
		after := bytes.TrimLeft(next.rest(), "0123456789")
		return len(after) < 2 || after[0] != ' ' || !isLetter(after[1]) || w.isConnective(after[1:])
	}
	return true
}

// isConnective tells whether text begins with a keyword that stands inside statements.
func (d *Dialect) isConnective(text []byte) bool {
	if !isLetter(text[0]) {
		return false
	}
	w, size := d.match(text)
	return size > 0 && (!w.statement || w.token == "ELSE")
}

// lostSpace reports whether there was a space between a row and the one before.
func (w *wrapping) lostSpace(i int, quoted bool) bool {
	before, after := w.rows[i-1].text, w.rows[i].raw[w.indent:]
	switch {
	case !w.regular || before[len(before)-1] == ' ' || after[0] == ' ':
		return false
	case w.widthOf(i-1) == w.width:
		// A word that is longer than a row has to be broken.
		first, _, _ := strings.Cut(after, " ")
		if last := before[bytes.LastIndexByte(before, ' ')+1:]; !w.atWords || len(last)+len(first) > w.width {
			return false
		}
	}
	return quoted || !w.splitsWord(before, w.rows[i].rest())
}

// splitsWord reports whether a number or a keyword reaches from the end of one text into the next.
func (d *Dialect) splitsWord(before, after []byte) bool {
	const longestKeyword = 7
	if isDigit(before[len(before)-1]) && isDigit(after[0]) {
		return true
	}
	for n := 1; n < min(len(before)+1, longestKeyword); n++ {
		if !isLetter(before[len(before)-n]) {
			break
		}
		if _, size := d.match(slices.Concat(before[len(before)-n:], after)); size > n && size > 3 {
			return true
		}
	}
	return false
}

// isParted reports whether a row is a line's number alone, as is left where a long first word goes to the next row.
func (d *Dialect) isParted(rows []row, i int) bool {
	if rows[i].kind != numbered || i+1 == len(rows) || rows[i+1].apart || len(bytes.Trim(rows[i].rest(), blanks+"0123456789")) > 0 {
		return false
	}
	next := rows[i+1]
	return next.kind == prose && d.beginsStatement(next.rest()) && !d.isConnective(next.rest()) && !isCommand(next.rest(), "RUN") || next.kind == comment
}

// risingLines marks the most rows that begin as lines do and whose numbers rise.
func (d *Dialect) risingLines(rows []row) []bool {
	var (
		numbers, before = make([]int, len(rows)), make([]int, len(rows))
		ends            []int // of the best runs so far, by their length
	)
	for i, next := range rows {
		if next.kind != statement && !d.isParted(rows, i) {
			continue
		}
		numbers[i], _, _ = SplitNumber(next.rest())
		length := sort.Search(len(ends), func(n int) bool { return numbers[ends[n]] >= numbers[i] })
		if before[i] = -1; length > 0 {
			before[i] = ends[length-1]
		}
		if length == len(ends) {
			ends = append(ends, i)
		}
		ends[length] = i
	}
	rising := make([]bool, len(rows))
	if len(ends) > 0 {
		for i := ends[len(ends)-1]; i >= 0; i = before[i] {
			rising[i] = true
		}
	}
	return rising
}
