package check

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"msxbasic/internal/lex"
	"msxbasic/internal/run"
)

// names is what a pass knows of the variables that it has met.
type names struct {
	spellings map[spelled]string // how each was first written
	collided  map[[2]string]bool // the pairs of spellings that have been reported
	// A name that touches an operator such as OR may be a piece of a longer one.
	pieces     map[spelled]word
	standalone map[spelled]bool
	latest     uint16 // the start of the word last looked up
}

func newNames() names {
	return names{map[spelled]string{}, map[[2]string]bool{}, map[spelled]word{}, map[spelled]bool{}, 0}
}

// spelled tells variables apart: an array and a simple variable may share a name.
type spelled struct {
	letters         string
	kind            run.Kind
	array, function bool
}

// Variable implements run.Reviewer.
func (k *pass) Variable(m run.Mention) {
	start := m.Start
	key := spelled{m.Letters, m.Kind, m.Array, k.Token(start-1) == "FN"}
	if w := k.wordAt(start); !w.mixed || !w.onlyOperators {
		k.names.standalone[key] = true
	} else if _, seen := k.names.pieces[key]; !seen {
		k.names.pieces[key] = w
	}
	spelling := string(bytes.ReplaceAll(k.Bytes(start, m.End), []byte{' '}, nil))
	first, seen := k.names.spellings[key]
	if !seen {
		k.names.spellings[key] = spelling
	} else if pair := [2]string{first, spelling}; first != spelling && !k.names.collided[pair] {
		k.names.collided[pair] = true
		k.report(start, fmt.Sprintf("%s and %s are the same variable: only the first two characters count", spelling, first))
	}
}

// reportSplitNames finds the names that are valid expressions, as SCORE is SC OR E. What
// tells them from an expression typed without spaces is a piece that is used nowhere else.
func (k *pass) reportSplitNames() {
	for key, w := range k.names.pieces {
		if !k.names.standalone[key] && !k.refused[w.start] {
			k.report(w.start, w.String()+", so it is read as an expression")
		}
	}
}

// A word is a run of letters, digits and keywords with nothing between them.
type word struct {
	start, end    uint16
	text, keyword string
	mixed         bool // it has both a keyword and plain letters, so may have been meant as one name
	onlyOperators bool // its keywords are all such as OR and MOD
}

func (w word) String() string {
	return fmt.Sprintf("the name %s hides the keyword %s", w.text, w.keyword)
}

// wordAt returns the word of the current statement that holds addr, or ends just before it.
func (k *pass) wordAt(addr uint16) (found word) {
	start := k.start
	if k.names.latest > start && k.names.latest < addr { // or a long statement would be read again for each name
		start = k.names.latest
	}
	for start <= addr {
		w := k.readWord(start, addr)
		if w.end > start && addr <= w.end+1 {
			found, k.names.latest = w, start
		}
		start = k.Next(w.end)
	}
	return found
}

// readWord reads the word at start. Of its keywords it names the last that is not after focus, or else the first.
func (k *pass) readWord(start, focus uint16) word {
	w, plain := word{start: start, end: start, onlyOperators: true}, false
	for ; ; w.end = k.Next(w.end) {
		token := k.Token(w.end)
		if token.IsLetter() || token.IsDigit() {
			w.text, plain = w.text+string(token), true
			continue
		}
		keyword := strings.TrimSuffix(string(token), "$")
		if !token.IsWord() || strings.HasSuffix(keyword, "(") {
			break
		}
		if w.text += keyword; w.keyword == "" || w.end <= focus {
			w.keyword = keyword
		}
		w.onlyOperators = w.onlyOperators && isWordOperator(token)
	}
	// The language itself spells these with keywords inside.
	native := strings.HasPrefix(w.text, "FN") || strings.HasPrefix(w.text, "DEFFN") ||
		slices.ContainsFunc(k.lex.Phrases, func(phrase string) bool { return !k.lex.Has(lex.Token(phrase)) && strings.Contains(w.text, phrase) })
	w.mixed = plain && w.keyword != "" && !native
	return w
}

func isWordOperator(token lex.Token) bool {
	switch token {
	case "AND", "OR", "XOR", "EQV", "IMP", "MOD", "NOT":
		return true
	}
	return false
}

// beginsAssignedName reports whether a statement that begins with a keyword was meant to assign to a longer name.
func (k *pass) beginsAssignedName(addr uint16) bool {
	w := k.wordAt(addr)
	if !w.mixed || k.Token(addr).IsLetter() {
		return false
	}
	after := w.end
	if run.SuffixKind(k.Token(after)) != run.Variant {
		after++
	}
	sign := k.SkipBlanks(after)
	return k.Token(sign) == "=" || k.Bytes(sign, sign+1)[0] == '=' // REM and DATA keep their text as it is
}
