package check

import (
	"regexp"

	"msxbasic/internal/lex"
	"msxbasic/internal/run"
)

// A Foreign is a kind of statement that belongs to another BASIC.
type Foreign struct {
	Pattern string // matches its text, without spaces and the insides of strings
	BASIC   string
}

// A reader is a program's text, with what tells its statements from those of other BASICs.
type reader struct {
	run.Text
	lex      *lex.Dialect
	foreign  []Foreign
	patterns []*regexp.Regexp
}

func (c Checker) read(in *run.Interpreter) reader {
	r := reader{Text: in.Text(), lex: in.Lex, foreign: c.Foreign}
	for _, form := range c.Foreign {
		r.patterns = append(r.patterns, regexp.MustCompile(form.Pattern))
	}
	return r
}

// statementAt returns the tokens from addr to the end of the statement.
func (r reader) statementAt(addr uint16) []byte { return r.Bytes(addr, r.StatementEnd(addr)) }

// dialectOf names the BASIC that a statement belongs to, or returns "" if it may be this one's.
func (r reader) dialectOf(tokens []byte) string {
	text := r.bareText(tokens)
	for i, pattern := range r.patterns {
		if pattern.Match(text) {
			return r.foreign[i].BASIC
		}
	}
	return ""
}

// bareText spells a statement without its spaces and the insides of its strings.
func (r reader) bareText(tokens []byte) (bare []byte) {
	quoted := false
	for _, b := range r.lex.AppendText(nil, tokens) {
		if b == '"' {
			quoted = !quoted
		} else if quoted || run.IsBlank(b) {
			continue
		}
		bare = append(bare, b)
	}
	return bare
}
