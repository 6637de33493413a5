// Package check finds the mistakes in a program without running it, and words hints about the error that has ended a run.
package check

import (
	"cmp"
	"fmt"
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/run"
	"msxbasic/internal/system"
)

// A Checker knows one machine.
type Checker struct {
	Identity string // what the machine is
	Foreign  []Foreign
	// New returns an interpreter on a new machine.
	New func() *run.Interpreter
}

// A pass is a run.Reviewer that keeps its findings.
type pass struct {
	reader
	findings []system.Finding

	start    uint16 // of the statement being compiled
	reported bool   // something has been said about it, which its mistakes would only repeat

	// retypes says that the program has a DEFSTR, so that the type of a name depends on the path taken.
	retypes bool
	names   names
	refused map[uint16]bool // where the words begin that a mistake has been blamed on
}

// Check lists what the compiler finds in a program, in order.
func (c Checker) Check(program lex.Program) []system.Finding {
	in := c.New()
	if err := in.Load(program); err != nil {
		return []system.Finding{{Line: program[len(program)-1].Number, Message: "the program does not fit in memory"}}
	}
	// The first pass only learns the kinds that DEFSTR and its kin give, as these often come last in the text.
	text := c.read(in)
	first, k := newPass(text), newPass(text)
	in.Review(first)
	k.retypes = first.retypes
	in.Review(k)
	k.reportSplitNames()
	slices.SortStableFunc(k.findings, func(a, b system.Finding) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Offset, b.Offset), cmp.Compare(a.Message, b.Message))
	})
	return slices.Compact(k.findings)
}

func newPass(text reader) *pass {
	return &pass{reader: text, names: newNames(), refused: map[uint16]bool{}}
}

// report notes something that the machine has no error for.
func (k *pass) report(addr uint16, advice string) { k.note(addr, advice, advice) }

// reportError notes an error, and why it comes.
func (k *pass) reportError(addr uint16, code fault.Code, advice string) {
	k.note(addr, fmt.Sprintf("%s: %s", code, advice), advice)
}

func (k *pass) note(addr uint16, message, advice string) {
	line, offset := k.Place(addr)
	k.findings = append(k.findings, system.Finding{Line: line, Offset: offset, Message: message, Advice: advice})
}

// Statement implements run.Reviewer.
func (k *pass) Statement(addr uint16) {
	k.start, k.reported = addr, false
	first, tokens := k.Token(addr), k.statementAt(addr)
	switch first {
	case "DEFSTR":
		k.retypes = true
	case "ELSE":
		return
	case "IF":
		tokens = k.condition(tokens)
	case "REM", "DATA":
		if k.beginsAssignedName(addr) {
			k.report(addr, k.wordAt(addr).String()+", so nothing is assigned")
		}
		return
	}
	// NAMES$="" is a mistaken name, while LSETA$="" is a disk statement without its space.
	mistakenName := first != "LSET" && first != "RSET" && k.beginsAssignedName(addr)
	if dialect := k.dialectOf(tokens); dialect != "" && !mistakenName {
		k.report(addr, "this statement belongs to "+dialect)
		k.reported = true
	}
}

// condition cuts an IF before its branches, which are statements of their own.
func (k *pass) condition(tokens []byte) []byte {
	for i := 0; i < len(tokens); i += k.lex.TokenSize(tokens[i]) {
		if k.lex.Token(tokens[i:]) == "THEN" {
			return tokens[:i]
		}
	}
	return tokens
}

// Misreading implements run.Reviewer.
func (k *pass) Misreading(addr uint16, advice string) {
	k.report(addr, advice)
	k.reported = true
}

// Mistake implements run.Reviewer.
func (k *pass) Mistake(addr uint16, code fault.Code) {
	if k.reported {
		return
	}
	k.reported = true
	switch w := k.wordAt(addr); {
	case w.mixed:
		k.refused[w.start] = true
		k.reportError(w.start, code, w.String())
	case code != fault.TypeMismatch || !k.retypes:
		k.note(addr, code.Error(), "")
	}
}

// MissingLine implements run.Reviewer.
func (k *pass) MissingLine(addr, number uint16) {
	if token := k.Token(k.start); number == 0 && (token == "RESUME" || token == "ON") {
		return
	}
	k.reportError(addr, fault.UndefinedLine, fmt.Sprintf("there is no line %d", number))
}
