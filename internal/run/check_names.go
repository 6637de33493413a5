package run

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"msxbasic/internal/lex"
)

// names is what a checker knows of the variables that it has met.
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
	name
	array bool
}

// name is told of a variable whose letters run from start to end, once the compiler is past its suffix.
func (k *checker) name(c *Compiler, n name, start, end uint16) {
	mem := &k.in.m.Mem
	if k.in.tokenAt(start-1) == "FN" {
		n.function = true
	}
	key := spelled{n, c.Tok == "(" || c.Tok == "["}
	if w := k.wordAt(start); !w.mixed || !w.onlyOperators {
		k.names.standalone[key] = true
	} else if _, seen := k.names.pieces[key]; !seen {
		k.names.pieces[key] = w
	}
	spelling := string(bytes.ReplaceAll(mem[start:end], []byte{' '}, nil))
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
func (k *checker) reportSplitNames() {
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
func (k *checker) wordAt(addr uint16) (found word) {
	start := k.start
	if k.names.latest > start && k.names.latest < addr { // or a long statement would be read again for each name
		start = k.names.latest
	}
	for start <= addr {
		w := k.readWord(start, addr)
		if w.end > start && addr <= w.end+1 {
			found, k.names.latest = w, start
		}
		start = w.end + k.in.tokenSize(k.in.m.Mem[w.end])
	}
	return found
}

// readWord reads the word at start. Of its keywords it names the last that is not after focus, or else the first.
func (k *checker) readWord(start, focus uint16) word {
	mem := &k.in.m.Mem
	w, plain := word{start: start, end: start, onlyOperators: true}, false
	for ; ; w.end += k.in.tokenSize(mem[w.end]) {
		token := k.in.tokenAt(w.end)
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
		slices.ContainsFunc(k.in.Lex.Phrases, func(phrase string) bool { return !k.in.Lex.Has(lex.Token(phrase)) && strings.Contains(w.text, phrase) })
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
func (k *checker) beginsAssignedName(addr uint16) bool {
	w, mem := k.wordAt(addr), &k.in.m.Mem
	if !w.mixed || IsLetter(mem[addr]) {
		return false
	}
	after := w.end
	if suffixKind(k.in.tokenAt(after)) != Variant {
		after++
	}
	sign := k.in.skipBlanks(after)
	return k.in.tokenAt(sign) == "=" || mem[sign] == '=' // REM and DATA keep their text as it is
}
