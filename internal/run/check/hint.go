package check

import (
	"cmp"

	"msxbasic/internal/run"
)

// Hint returns advice on the statement at which an error has ended a run. It gives the first that there is of:
// the BASIC that the statement belongs to, the machine's own trouble, and what Check says of its line up to there.
func (c Checker) Hint(in *run.Interpreter, trouble string) (advice string) {
	text := c.read(in)
	addr, inLine := text.Current()
	starts := text.statementStarts(addr)
	for _, start := range starts {
		if dialect := text.dialectOf(text.statementAt(start)); dialect != "" {
			return "this statement belongs to " + dialect + "; this machine is " + c.Identity
		}
	}
	if trouble != "" || !inLine {
		return trouble
	}
	line, end := text.Place(text.StatementEnd(starts[len(starts)-1]))
	for _, finding := range c.Check(text.Program()) {
		if finding.Line == line && finding.Offset <= end {
			advice = cmp.Or(finding.Advice, advice)
		}
	}
	return advice
}

// statementStarts lists where a statement begins, and for an IF where its branches may.
func (r reader) statementStarts(addr uint16) []uint16 {
	starts := []uint16{addr}
	if r.Token(r.SkipBlanks(addr)) != "IF" {
		return starts
	}
	for end := r.LineEnd(addr); addr < end; addr = r.Next(addr) {
		if t := r.Token(addr); t == "THEN" || t == "ELSE" {
			starts = append(starts, addr+1)
		}
	}
	return starts
}
