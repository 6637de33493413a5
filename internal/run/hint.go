package run

import (
	"cmp"
	"regexp"

	"msxbasic/internal/system"
)

// hintFor returns advice on the error that has ended the run.
func (in *Interpreter) hintFor(number byte) string {
	if in.hint != "" {
		return in.hint
	}
	for _, start := range in.statementStarts(in.current.body) {
		if dialect := in.dialectOf(in.statementAt(start)); dialect != "" {
			return "this statement belongs to " + dialect + "; this machine is " + in.Identity
		}
	}
	if trouble := in.host.Trouble(number); trouble != "" {
		return trouble
	}
	return in.checkersAdvice()
}

// checkersAdvice returns what Check has to say about the current statement, or else about one before it in its line.
func (in *Interpreter) checkersAdvice() (advice string) {
	s, at := in.current, in.lineAt(in.current.body)
	if s.line == system.DirectLine || at < 0 {
		return ""
	}
	starts := in.statementStarts(s.body)
	end := int(in.skipText(starts[len(starts)-1], ':').end - in.allLines()[at].addr - lineHeader)
	for _, finding := range in.host.Twin().Check(in.program()) {
		if finding.Line == s.line && finding.Offset <= end {
			advice = cmp.Or(finding.Advice, advice)
		}
	}
	return advice
}

// statementStarts lists where a statement begins, and for an IF where its branches may.
func (in *Interpreter) statementStarts(addr uint16) []uint16 {
	starts := []uint16{addr}
	if in.tokenAt(in.skipBlanks(addr)) != "IF" {
		return starts
	}
	for end := in.skipText(addr, 0).end; addr < end; addr += in.tokenSize(in.m.Mem[addr]) {
		if t := in.tokenAt(addr); t == "THEN" || t == "ELSE" {
			starts = append(starts, addr+1)
		}
	}
	return starts
}

// A Foreign is a kind of statement that belongs to another BASIC.
type Foreign struct {
	Pattern string // matches its text, without spaces and the insides of strings
	BASIC   string
}

// dialectOf names the BASIC that a statement belongs to, or returns "" if it may be this one's.
// Its patterns are compiled on first use, so that other runs start without them.
func (in *Interpreter) dialectOf(tokens []byte) string {
	if in.foreign == nil {
		for _, form := range in.Foreign {
			in.foreign = append(in.foreign, regexp.MustCompile(form.Pattern))
		}
	}
	text := in.bareText(tokens)
	for i, pattern := range in.foreign {
		if pattern.Match(text) {
			return in.Foreign[i].BASIC
		}
	}
	return ""
}

// bareText spells a statement without its spaces and the insides of its strings.
func (in *Interpreter) bareText(tokens []byte) (bare []byte) {
	quoted := false
	for _, b := range in.Lex.AppendText(nil, tokens) {
		if b == '"' {
			quoted = !quoted
		} else if quoted || IsBlank(b) {
			continue
		}
		bare = append(bare, b)
	}
	return bare
}

// statementAt returns the tokens from addr to the end of the statement.
func (in *Interpreter) statementAt(addr uint16) []byte {
	return in.m.Mem[addr:max(addr, in.skipText(addr, ':').end)]
}
