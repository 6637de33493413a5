package lex

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"msxbasic/internal/fault"
	"msxbasic/internal/textfile"
)

// maxTitle is the most lines of text above the first numbered one, outside a document with fences.
const maxTitle = 20

// Options say how a listing is to be read.
type Options struct {
	*Dialect
	Encoding textfile.Encoding
	Rejoin   bool // some lines have been wrapped
	Bare     bool // no notes stand below the program, so that text there is a mistake
}

// ReadListing is ReadSource for callers that need no places in the file.
func (d *Dialect) ReadListing(data []byte, e textfile.Encoding) (p Program, warnings []string, err error) {
	source, err := ReadSource(data, Options{Dialect: d, Encoding: e})
	if err != nil {
		return nil, nil, err
	}
	for _, warning := range source.Warnings {
		warnings = append(warnings, warning.Error())
	}
	return source.Program, warnings, nil
}

// ReadSource reads the text of a program in any of the forms that people save
// it in. Lines are entered as the machine enters them, so they may come in any
// order and replace or delete earlier ones. Unlike the machine, it keeps long
// lines whole, skips what stands around the listing, and numbers a listing that
// has no numbers. If lines are refused, the error is the Problems with them all.
func ReadSource(data []byte, o Options) (*Source, error) {
	d, err := o.decode(data)
	if err != nil {
		return nil, err
	}
	r := reader{Options: o, Source: Source{dialect: o.Dialect, origins: map[uint16]origin{}}, latest: -1}
	if d.isUnicode {
		r.encoder = newEncoder(o.Charset, d.text)
	}
	if d.doubt != "" {
		r.warn(Problem{Message: d.doubt})
	}
	rows, err := r.cutRows(d.text)
	if err != nil {
		return nil, err
	}
	if o.Rejoin {
		rows = r.rejoin(rows)
	}
	switch {
	case !slices.ContainsFunc(rows, func(r row) bool { return r.kind.hasNumber() }):
		err = r.readUnnumbered(rows)
	case o.FeedsLines && !o.Rejoin:
		err = r.readNumbered(r.joinFed(rows))
	default:
		err = r.readNumbered(rows)
	}
	if err != nil {
		return nil, err
	}
	if len(r.refusals) > 0 && d.doubt != "" {
		r.refusals = append(r.refusals, Problem{Message: d.doubt})
	}
	return r.finish()
}

// A reader builds a Source from the rows of a listing.
type reader struct {
	Options
	Source
	encoder  *encoder // nil if the text is in the machine's bytes already
	refusals Problems
	entered  bool // whether any line has been stored
	latest   int  // the number of the line that was stored last
}

func (r *reader) readNumbered(rows []row) error {
	first, end := programRows(rows)
	for r.Bare && end < len(rows) && !isCommand(rows[end].rest(), "RUN") {
		end++
	}
	title := slices.DeleteFunc(slices.Clone(rows[:first]), isSilent)
	if len(title) > maxTitle && !title[0].outside {
		return fmt.Errorf("not a BASIC program: it begins with more than %d lines that have no number", maxTitle)
	}
	r.skip(title, "above the first numbered line")
	for _, next := range rows[first:end] {
		switch {
		case next.kind.hasNumber():
			r.enterNumbered(next.origin)
		case next.outside:
			r.skip([]row{next}, "outside the fences")
		case !isSilent(next):
			r.refuse(next.problem(next.start, "%s has no line number; if it is the end of the line above, give --rejoin", r.excerpt(next.origin)))
		}
	}
	notes, place := slices.DeleteFunc(rows[end:], isSilent), "below the last numbered line"
	if len(notes) > 0 && !notes[0].apart && !isCommand(notes[0].rest(), "RUN") && rows[end-1].kind.hasNumber() && !r.Rejoin {
		place += " (if that goes on here, give --rejoin)"
	}
	r.skip(notes, place)
	return nil
}

// programRows finds the first row of the program, and the first after it. A title and notes may have
// lines that begin with a number, such as "1985 Home Computing" and "2 players", but none with a statement after it.
func programRows(rows []row) (first, end int) {
	first = slices.IndexFunc(rows, func(r row) bool { return r.kind.hasNumber() })
	end = first + 1
	if sure := slices.IndexFunc(rows, func(r row) bool { return r.kind == statement }); sure >= 0 {
		for first < sure && (!rows[first].kind.hasNumber() || isMisplaced(rows[first], rows[sure], +1)) {
			first++
		}
		for end = len(rows); rows[end-1].kind != statement; {
			end--
		}
	}
	for last := rows[end-1]; end < len(rows); end++ {
		if next := rows[end]; next.kind != comment && (!next.kind.hasNumber() || next.apart && isMisplaced(next, last, -1)) {
			break
		}
	}
	return first, end
}

// isMisplaced reports whether a row has words after its number, and that is higher (+1) or lower (-1) than a line's.
func isMisplaced(candidate, line row, side int) bool {
	number, words, _ := SplitNumber(candidate.rest())
	other, _, _ := SplitNumber(line.rest())
	return cmp.Compare(number, other) == side && len(bytes.Trim(words, blanks)) > 0
}

func isSilent(r row) bool { return r.kind == comment || r.kind == dialogue }

// skip warns of some rows that are left out.
func (r *reader) skip(rows []row, place string) {
	switch n := len(rows); {
	case n == 1:
		r.warn(rows[0].problem(rows[0].start, "skipped %s, which stands %s", r.excerpt(rows[0].origin), place))
	case n > 1:
		r.warn(rows[0].problem(rows[0].start, "skipped %s and all up to line %d, which stand %s", r.excerpt(rows[0].origin), rows[n-1].line, place))
	}
}

func (r *reader) enterNumbered(o origin) {
	digits := o.rest()[:len(o.rest())-len(bytes.TrimLeft(o.rest(), "0123456789"))]
	if written, err := strconv.Atoi(string(digits)); err != nil || written > MaxLine {
		r.refuse(o.problem(o.start, "the line number %.20s is above %d", digits, MaxLine))
		return
	}
	number, rest, _ := r.SplitLine(o.rest())
	if after := bytes.TrimLeft(rest, blanks); r.NumbersStayText() && len(after) > 0 && isDigit(after[0]) {
		r.refuse(o.problem(o.start, "the line number is above %d, as the digits after its blanks belong to it", MaxLine))
		return
	}
	o.start = len(o.text) - len(rest)
	r.enter(o, uint16(number))
}

// enter tokenizes a line of the file and stores or deletes the program's line.
func (r *reader) enter(o origin, number uint16) {
	t := r.newTokenizer(o.rest(), r.MaxBody)
	if len(o.text) > MaxText {
		t.limit = math.MaxInt
	}
	switch err := t.run(); {
	case len(o.text) > MaxText && r.literally():
		r.refuse(o.problem(MaxText, "%d is %d characters long, and the machine takes %d; without --encoding native it is kept whole", number, len(o.text), MaxText))
		return
	case o.cause != nil && o.lacking-o.start < t.comment:
		r.refuse(o.problem(o.lacking, "%v, in %d", o.cause, number))
		return
	case err != nil:
		r.refuse(o.problem(o.start+t.at, "%v in %d: %s", err, number, explain(err)))
		return
	}
	o.body = t.body
	r.warnOfChanges(o, number, t)
	r.warnOfNumber(o, number)
	if IsEmpty(o.body) {
		delete(r.origins, number)
	} else {
		r.origins[number], r.entered, r.latest = o, true, int(number)
	}
}

func explain(refusal error) string {
	if errors.Is(refusal, fault.Overflow) {
		return "a constant is out of range"
	}
	return "the machine cannot hold the tokens of this line"
}

func (r *reader) finish() (*Source, error) {
	if len(r.refusals) > 0 {
		return nil, r.refusals
	}
	if !r.entered {
		return nil, errors.New("not a BASIC program: it has no program lines")
	}
	for _, number := range slices.Sorted(maps.Keys(r.origins)) {
		r.Program = append(r.Program, Line{Number: number, Body: r.origins[number].body})
	}
	if size := r.Program.Size(); size > r.maxImage() {
		return nil, fmt.Errorf("%w: the program takes %d bytes, more than %s has", fault.OutOfMemory, size, r.aMachine())
	}
	return &r.Source, nil
}
