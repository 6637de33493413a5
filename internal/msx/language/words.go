package language

import (
	"slices"
	"strings"
	"unicode"

	"msxbasic/internal/lex"
)

// How the text of a program tells which country it is from.

const del = 0x7F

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
func japaneseWord(word []rune) lex.Wordness {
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
			return lex.NoWord
		case !unicode.IsLetter(r) && (r < '｡' || r > '･') && r != '\u3000':
			return lex.NoWord
		case unicode.Is(unicode.Hiragana, r) && unicode.Is(unicode.Katakana, before), unicode.Is(unicode.Katakana, r) && unicode.Is(unicode.Hiragana, before):
			switches++
		}
		if before > del || i == 0 {
			kana++
		}
	}
	switch {
	case repeats(word) || 3*switches > kana+1:
		return lex.NoWord
	case kana < 3 || len(slices.Compact(slices.Sorted(slices.Values(word)))) < 3 || isSequence(word):
		return lex.MayBeWord
	}
	return lex.SureWord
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
func koreanWord(word []rune) lex.Wordness {
	syllables := 0
	for i, r := range word {
		before := word[max(i-1, 0)]
		switch isVowel := r >= 'ㅏ' && r <= 'ㅣ'; {
		case r > del && !unicode.Is(unicode.Hangul, r), isVowel && (i == 0 || before <= del):
			return lex.NoWord
		case isVowel && before >= 'ㄱ' && before <= 'ㅎ':
			syllables++
		}
	}
	switch {
	case repeats(word):
		return lex.NoWord
	case syllables == 0 || len(word) < 4 || word[0] <= del:
		return lex.MayBeWord
	}
	return lex.SureWord
}

// brazilianWord wants a word in capitals with one of those that only this set has.
func brazilianWord(word []rune) lex.Wordness {
	text := string(word)
	switch {
	case strings.ContainsFunc(text, func(r rune) bool { return !unicode.Is(unicode.Latin, r) }) || repeats(word):
		return lex.NoWord
	case !strings.ContainsAny(text, "ÁÍÓÚÂÊÔÀ"):
		return lex.MayBeWord
	case strings.ContainsFunc(text, unicode.IsLower) && strings.ContainsAny(string(word[1:]), "ÁÍÓÚÂÊÔÀ"):
		return lex.NoWord
	case len(word) < 3 || !strings.ContainsAny(text, "ÁÍÚÂÊ") || len(text)-len(word) > 2:
		return lex.MayBeWord // the codes of Ó, Ô and À are common letters of French, German and Swedish too
	}
	return lex.SureWord
}
