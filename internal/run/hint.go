package run

import (
	"cmp"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// hintFor returns advice on the error that has ended the run.
func (in *Interpreter) hintFor(code fault.Code) string {
	if in.hint != "" {
		return in.hint
	}
	for _, start := range in.statementStarts(in.current.body) {
		if dialect := in.dialectOf(in.statementAt(start)); dialect != "" {
			return "this statement belongs to " + dialect + "; this machine is an MSX1 with a cassette"
		}
	}
	if code == fault.DeviceIO {
		return in.m.TapeTrouble()
	}
	return in.checkersAdvice()
}

// checkersAdvice returns what Check has to say about the current statement, or else about one before it in its line.
func (in *Interpreter) checkersAdvice() (advice string) {
	s, at := in.current, in.lineAt(in.current.body)
	if s.line == DirectLine || at < 0 {
		return ""
	}
	starts := in.statementStarts(s.body)
	end := int(in.skipText(starts[len(starts)-1], ':').end - in.allLines()[at].addr - lineHeader)
	var program lex.Program
	for at := range in.allLines() {
		program = append(program, in.line(at))
	}
	for _, finding := range Check(program, in.m.Profile) {
		if finding.Line == s.line && finding.Offset <= end {
			advice = cmp.Or(finding.Advice, advice)
		}
	}
	return advice
}

// statementStarts lists where a statement begins, and for an IF where its branches may.
func (in *Interpreter) statementStarts(addr uint16) []uint16 {
	starts := []uint16{addr}
	if in.m.Mem[in.skipBlanks(addr)] != lex.IF {
		return starts
	}
	for end := in.skipText(addr, 0).end; addr < end; addr += tokenSize(in.m.Mem[addr]) {
		if b := in.m.Mem[addr]; b == lex.THEN || b == lex.ELSE {
			starts = append(starts, addr+1)
		}
	}
	return starts
}
