package lex

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Nothing in a program says which country's machine it is for. But its text, read in
// the right character set, makes words, and in the others a jumble of signs and blocks.

// charsets lists the sets. Korean words would pass for Japanese ones, and so come first.
func charsets() []*Charset { return []*Charset{International, Brazilian, Korean, Japanese} }

// CountryDoubt says which other machine a stored program seems to be for, or returns "".
func (p Program) CountryDoubt(c *Charset) string { return c.doubtOfCountry(p.ASCII()) }

func (c *Charset) doubtOfCountry(text []byte) string {
	if c.isNational(text) {
		return ""
	}
	for _, other := range charsets() {
		if word := other.nationalWord(text); word != "" {
			return fmt.Sprintf("it looks like a program for the %s MSX, as in `%s`; to read it so, give --machine %s", other.name, word, other.machine)
		}
	}
	return ""
}

// isNational reports whether text makes words that only this set can spell.
func (c *Charset) isNational(text []byte) bool { return c.nationalWord(text) != "" }

// nationalWord returns such a word, if most of the characters outside ASCII are in words.
func (c *Charset) nationalWord(text []byte) (word string) {
	if c.isWord == nil {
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
		switch verdict := c.isWord(bytes.Runes(spelled)); {
		case verdict == noWord:
			balance -= high
		case verdict == sureWord && word == "":
			word = string(spelled)
			fallthrough
		case verdict == sureWord:
			balance += high
		}
	}
	if balance <= 0 {
		return ""
	}
	return word
}

// A wordness is how much like a word of some language a run of letters and signs is.
type wordness uint8

const (
	noWord wordness = iota
	mayBeWord
	sureWord
)

// repeats reports whether a character comes three times in a row, or a pair does, as in a drawing.
func repeats(word []rune) bool {
	for i := 2; i < len(word); i++ {
		if word[i] == word[i-2] && (word[i] == word[i-1] || i >= 4 && word[i] == word[i-4]) {
			return true
		}
	}
	return false
}

// japaneseWord wants kana of one kind, with the marks for voicing only where they can stand.
func japaneseWord(word []rune) wordness {
	const (
		voiceable = "ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎかきくけこさしすせそたちつてとはひふへほ"
		noStart   = "ｧｨｩｪｫｬｭｮｯｰﾝﾞﾟぁぃぅぇぉゃゅょっん"
	)
	kana, switches := 0, 0
	for i, r := range word {
		before := word[max(i-1, 0)]
		switch {
		case r <= del:
			continue
		case strings.ContainsRune(noStart, r) && (i == 0 || before <= del), (r == 'ﾞ' || r == 'ﾟ') && !strings.ContainsRune(voiceable, before):
			return noWord
		case !unicode.IsLetter(r) && (r < '｡' || r > '･') && r != '\u3000':
			return noWord
		case unicode.Is(unicode.Hiragana, r) && unicode.Is(unicode.Katakana, before), unicode.Is(unicode.Katakana, r) && unicode.Is(unicode.Hiragana, before):
			switches++
		}
		if before > del || i == 0 {
			kana++
		}
	}
	switch {
	case repeats(word) || 3*switches > kana+1:
		return noWord
	case kana < 3 || len(slices.Compact(slices.Sorted(slices.Values(word)))) < 3 || isSequence(word):
		return mayBeWord
	}
	return sureWord
}

// isSequence reports whether most characters follow each other in the set, as the tiles of a picture do.
func isSequence(word []rune) bool {
	steps := 0
	for i := 1; i < len(word); i++ {
		if step := word[i] - word[i-1]; step >= 1 && step <= 2 {
			steps++
		}
	}
	return 2*steps >= len(word)
}

// koreanWord wants the letters of Hangul, with each vowel after a consonant or as the second half of a double one.
func koreanWord(word []rune) wordness {
	syllables := 0
	for i, r := range word {
		before := word[max(i-1, 0)]
		switch isVowel := r >= 'ㅏ' && r <= 'ㅣ'; {
		case r > del && !unicode.Is(unicode.Hangul, r), isVowel && (i == 0 || before <= del):
			return noWord
		case isVowel && before >= 'ㄱ' && before <= 'ㅎ':
			syllables++
		}
	}
	switch {
	case repeats(word):
		return noWord
	case syllables == 0 || len(word) < 4 || word[0] <= del:
		return mayBeWord
	}
	return sureWord
}

// brazilianWord wants a word in capitals with one of those that only this set has.
func brazilianWord(word []rune) wordness {
	text := string(word)
	switch {
	case strings.ContainsFunc(text, func(r rune) bool { return !unicode.Is(unicode.Latin, r) }) || repeats(word):
		return noWord
	case !strings.ContainsAny(text, "ÁÍÓÚÂÊÔÀ"):
		return mayBeWord
	case strings.ContainsFunc(text, unicode.IsLower) && strings.ContainsAny(string(word[1:]), "ÁÍÓÚÂÊÔÀ"):
		return noWord
	case len(word) < 3 || !strings.ContainsAny(text, "ÁÍÚÂÊ") || len(text)-len(word) > 2:
		return mayBeWord // the codes of Ó, Ô and À are common letters of French, German and Swedish too
	}
	return sureWord
}
