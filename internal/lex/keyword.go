package lex

import (
	"bytes"
	"strings"
)

// Escape is the first byte of a keyword's code, if that has two.
const Escape = 0xFF

// A Range is some keywords whose codes follow each other.
type Range struct {
	First      int    // the code of the first; above FF if it has two bytes
	Words      string // parted by blanks
	Statements bool   // they begin statements
}

// A keyword is one row of a table.
type keyword struct {
	spelling  string
	token     Token
	code      int
	statement bool
}

// Keywords is one BASIC's table of keywords.
type Keywords struct {
	all       []keyword
	byCode    [2][256]*keyword // of one byte, and of two
	byInitial [del + 1][]*keyword
	byToken   map[Token]*keyword
	escapes   bool // some codes have two bytes
	inOrder   bool
}

// NewKeywords makes a table. Where the power sign is spelled [, its token is ^ all the same.
func NewKeywords(ranges ...Range) *Keywords {
	k := &Keywords{byToken: map[Token]*keyword{}}
	for _, r := range ranges {
		for i, spelling := range strings.Fields(r.Words) {
			k.all = append(k.all, keyword{spelling, Token(strings.Replace(spelling, "[", "^", 1)), r.First + i, r.Statements})
		}
	}
	for i := range k.all {
		w := &k.all[i]
		k.byCode[w.code>>8&1][byte(w.code)], k.byToken[w.token] = w, w
		k.byInitial[w.spelling[0]] = append(k.byInitial[w.spelling[0]], w)
		k.escapes = k.escapes || w.code > Escape
	}
	return k
}

// InOrder returns the table of a machine that tries its keywords in the order of their codes and
// takes the first that fits, where others take the longest. Its search also lets GOTO hold blanks
// anywhere, and is blind to the top bit of all letters but the first.
func (k *Keywords) InOrder() *Keywords {
	ordered := *k
	ordered.inOrder = true
	return &ordered
}

// Tokens lists the keywords in the order of their codes.
func (k *Keywords) Tokens() []Token {
	tokens := make([]Token, len(k.all))
	for i, w := range k.all {
		tokens[i] = w.token
	}
	return tokens
}

// Has reports whether a token is one of the keywords.
func (k *Keywords) Has(t Token) bool { return k.byToken[t] != nil }

// Code returns the byte that a keyword is stored as, or the second of two. It is 0 if there is no such keyword.
func (k *Keywords) Code(t Token) byte {
	if w := k.byToken[t]; w != nil {
		return byte(w.code)
	}
	return 0
}

// stored returns the keyword whose code begins some bytes, or nil.
func (k *Keywords) stored(body []byte) *keyword {
	if body[0] == Escape && len(body) > 1 {
		return k.byCode[1][body[1]]
	}
	return k.byCode[0][body[0]]
}

// match finds the keyword at the start of text. The size is 0 if there is none.
func (k *Keywords) match(text []byte) (found *keyword, size int) {
	if size = k.gotoSize(text); size > 0 {
		return k.byToken["GOTO"], size
	}
	if text[0] > del {
		return nil, 0
	}
	for _, w := range k.byInitial[upper(text[0])] {
		if len(w.spelling) > size && k.spells(text, w.spelling) {
			found, size = w, len(w.spelling)
			if k.inOrder {
				break
			}
		}
	}
	return found, size
}

// gotoSize returns the length of a GOTO with blanks in it at the start of text, or 0.
func (k *Keywords) gotoSize(text []byte) int {
	const spaced = "GO TO"
	if hasWord(text, spaced) {
		return len(spaced)
	}
	if !k.inOrder || !hasWord(text, "G") {
		return 0
	}
	rest := text[1:]
	for _, letter := range []string{"O", "T", "O"} {
		if rest = bytes.TrimLeft(rest, blanks); !k.spells(rest, letter) {
			return 0
		}
		rest = rest[1:]
	}
	return len(text) - len(rest)
}

// spells tells whether text begins with a keyword, or with a part of one.
func (k *Keywords) spells(text []byte, word string) bool {
	if !k.inOrder || len(text) < len(word) {
		return hasWord(text, word)
	}
	for i, c := range text[:len(word)] {
		if isLetter(c & del) {
			c &= del
		}
		if upper(c) != word[i] {
			return false
		}
	}
	return true
}
