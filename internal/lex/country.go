package lex

import (
	"bytes"
	"fmt"
	"unicode"
)

// Nothing in a program says which country's machine it is for. But its text, read in
// the right character set, makes words, and in the others a jumble of signs and blocks.

// CountryDoubt says which other machine a stored program seems to be for, or returns "".
func (d *Dialect) CountryDoubt(p Program) string { return d.doubtOfCountry(d.ASCII(p)) }

func (d *Dialect) doubtOfCountry(text []byte) string {
	if d.Charset.isNational(text) {
		return ""
	}
	for _, other := range d.Charset.kin {
		if word := other.nationalWord(text); word != "" {
			return fmt.Sprintf("it looks like a program for the %s %s, as in `%s`; to read it so, give --machine %s", other.Name, d.Machine, word, other.Machine)
		}
	}
	return ""
}

// isNational reports whether text makes words that only this set can spell.
func (c *Charset) isNational(text []byte) bool { return c.nationalWord(text) != "" }

// nationalWord returns such a word, if most of the characters outside ASCII are in words.
func (c *Charset) nationalWord(text []byte) (word string) {
	if c.IsWord == nil {
		return ""
	}
	balance := 0
	for field := range bytes.FieldsFuncSeq(text, func(r rune) bool { return r <= del && !unicode.IsLetter(r) }) {
		high := 0
		for _, b := range field {
			high += int(b >> 7)
		}
		if high == 0 {
			continue
		}
		spelled := c.AppendUnicode(nil, field)
		switch verdict := c.IsWord(bytes.Runes(spelled)); {
		case verdict == NoWord:
			balance -= high
		case verdict == SureWord && word == "":
			word = string(spelled)
			fallthrough
		case verdict == SureWord:
			balance += high
		}
	}
	if balance <= 0 {
		return ""
	}
	return word
}

// A Wordness is how much like a word of some language a run of letters and signs is.
type Wordness uint8

// The verdicts on a word.
const (
	NoWord Wordness = iota
	MayBeWord
	SureWord
)
