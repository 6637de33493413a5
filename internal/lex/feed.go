package lex

import (
	"bytes"
	"strings"

	"msxbasic/internal/textfile"
)

// literally reports whether a listing is read by the machine's rules alone. Where any text without a
// number may belong to the line above, nothing can be told to stand around the machine's own bytes.
func (o Options) literally() bool { return o.FeedsLines && o.Encoding == textfile.Native && !o.Rejoin }

// joinFed joins each row that goes on with a numbered line to that line, by a line feed.
func (r *reader) joinFed(rows []row) (joined []row) {
	_, end := programRows(rows)
	for i := 0; i < len(rows); {
		first, parts := rows[i], []string{rows[i].raw}
		for i++; first.kind.hasNumber() && i < len(rows) && r.goesOn(rows[i-1], rows[i], i < end && first.kind == statement); i++ {
			parts = append(parts, rows[i].raw)
		}
		if len(parts) > 1 {
			whole := r.newRow(first.line, strings.Join(parts, "\n"))
			if first.origin = whole.origin; first.kind == numbered {
				first.kind = whole.kind
			}
			first.parts = rows[i-len(parts) : i]
		}
		joined = append(joined, first)
	}
	return joined
}

// goesOn reports whether a row belongs to the line of the row before, and warns if that is a guess.
// among says that it stands among the program's lines, where notes do not.
func (r *reader) goesOn(before, next row, among bool) bool {
	switch {
	case next.kind.hasNumber() || next.outside:
		return false
	case r.literally():
		return true
	case next.apart && !among:
		return false
	case next.fed || r.partsStatements(before, next):
		return true
	case !among || isSilent(next):
		return false
	}
	r.warn(next.problem(next.start, "%s has no line number, and is joined to the line above by a line feed; if that was wrapped, give --rejoin", r.excerpt(next.origin)))
	return true
}

// partsStatements reports whether two rows meet where one statement of a line ends and the next begins.
func (d *Dialect) partsStatements(before, next row) bool {
	if bytes.HasSuffix(bytes.TrimRight(before.text, blanks), []byte(":")) {
		return d.beginsStatement(next.rest()) && !next.isCommand()
	}
	return next.rest()[0] == ':' || bytes.HasPrefix(next.rest(), []byte("ELSE"))
}
