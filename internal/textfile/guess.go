package textfile

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Guess returns the legacy encoding in which text that is not UTF-8 reads as words, and
// the first such word. It returns Native if there is none. Any bytes are valid on the machine,
// where programs draw with them, so each test asks for more than validity.
func Guess(data []byte) (e Encoding, word string) {
	for _, candidate := range [...]struct {
		encoding Encoding
		find     func(text []rune) (at int)
	}{{EUCKR, findKorean}, {ShiftJIS, findJapanese}, {CP1252, findWestern}} {
		converted := candidate.encoding.ToUTF8(data)
		if bytes.Contains(converted, []byte(string(utf8.RuneError))) {
			continue
		}
		text := bytes.Runes(converted)
		if at := candidate.find(text); at >= 0 {
			return candidate.encoding, wordAt(text, at)
		}
	}
	return Native, ""
}

// wordAt returns the letters around a character.
func wordAt(text []rune, at int) string {
	const reach = 8
	inWord := func(r rune) bool { return r >= utf8.RuneSelf || unicode.IsLetter(r) }
	start, end := at, at+1
	for start > max(at-reach, 0) && inWord(text[start-1]) {
		start--
	}
	for end < min(at+reach, len(text)) && inWord(text[end]) {
		end++
	}
	return string(text[start:end])
}

// commonSyllables are some 250 of the 2,350 syllables of EUC-KR, which make up most of any text.
const commonSyllables = "가각간감값강같개거건것게결경계고공과관교구국그금기길까끝나난남내너네년녕노높누는늘능니님다단당대더데도동되된두드든들등디때또" +
	"라락래램러렇레려력로록료루류르른를름리림마만많말맞매머메며면명모목무문물미바반받발방배버번법변보복본부분비사산상색생서선설성세소속수숫스습승시식신실십" +
	"아안않알았야약양어언없었에여역연영예오온와왼요용우운움원위유으은을음의이인일임입있자작잘장재저적전점정제조종좋주죽준중즈지직진차처체초총최추축출치" +
	"카커컴코크키타택터테토통트파패표퓨프피하학한할함합해했행향현형호화환회후히"

// findKorean finds two common syllables in a row, if most of the other characters are common too.
func findKorean(text []rune) (at int) {
	at, balance, run := -1, 0, 0
	for i, r := range text {
		switch {
		case r < utf8.RuneSelf:
			run = 0
		case !strings.ContainsRune(commonSyllables, r):
			balance, run = balance-1, 0
		default:
			if balance, run = balance+1, run+1; run == 2 && at < 0 && r != text[i-1] {
				at = i
			}
		}
	}
	if balance <= 0 {
		return -1
	}
	return at
}

// findJapanese finds two full-width characters in a row. Kanji alone must be common ones, and must
// not both be what two of the machine's own hiragana would read as.
func findJapanese(text []rune) (at int) {
	at, kanji, rare := -1, -1, 0
	for i, r := range text {
		if !isFullWidth(r) {
			continue
		}
		code := shiftJISCode(r)
		if code[0] > 0x98 {
			rare++
		}
		if i == 0 || !isFullWidth(text[i-1]) || r == text[i-1] {
			continue
		}
		switch {
		case at < 0 && (unicode.In(r, unicode.Hiragana, unicode.Katakana) || code[0] == 0x82 && shiftJISCode(text[i-1])[0] == 0x82):
			at = i
		case kanji < 0 && code[0] >= 0x88 && (code[1] < 0x86 || code[1] >= 0xA0 && code[1] < 0xDE):
			kanji = i
		}
	}
	if at < 0 && rare == 0 {
		return kanji
	}
	return at
}

// isFullWidth reports whether a character that came from Shift-JIS took two bytes.
func isFullWidth(r rune) bool { return r > 0x80 && (r < '｡' || r > 'ﾟ') }

func shiftJISCode(r rune) (code [2]byte) {
	encoded, _ := encodings[ShiftJIS].table.NewEncoder().String(string(r)) // a few have no way back, and count as 0
	copy(code[:], encoded)
	return code
}

// The characters of Windows-1252 that western text is likely to have.
const (
	westernLetters = "ÀÁÂÃÄÅÇÈÉÊÍÑÓÔÕÖØÚÜßàáâãäåæçèéêëìíîïñòóôõöøùúûü"
	westernSigns   = "€…‘’“”•–—\u00A0¡£§©ª«\u00AD®°±²³´·º»½¿×÷"
)

// findWestern finds an accented letter in a word, or typographic punctuation, if no other character is unlikely.
func findWestern(text []rune) (at int) {
	at, run := -1, 0
	for i, r := range text {
		if run++; r < utf8.RuneSelf {
			run = 0
			continue
		}
		if run > 3 || !strings.ContainsRune(westernLetters+westernSigns, r) {
			return -1
		}
		if at < 0 && isWesternHere(runeAt(text, i-1), r, runeAt(text, i+1)) {
			at = i
		}
	}
	return at
}

func runeAt(text []rune, i int) rune {
	if i < 0 || i >= len(text) {
		return ' '
	}
	return text[i]
}

// isWesternHere reports whether a character suits its neighbours better than the machine's own for its code would.
func isWesternHere(before, r, after rune) bool {
	isLetter := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	switch r {
	case before, after: // a row of the machine's blocks
		return false
	case 'á': // the machine's ß, which follows a vowel
		return (isLetter(before) || isLetter(after)) && !strings.ContainsRune("aeiouAEIOU", before)
	case '“': // the machine's ô
		return !isLetter(before) || unicode.IsUpper(before) && unicode.IsUpper(after)
	case '’': // the machine's Æ
		return unicode.IsLower(before) || before == ' ' || before == ':' || isLetter(before) && unicode.IsLower(after)
	case '–': // the machine's û
		return !isLetter(before) && before < utf8.RuneSelf
	case 'Ø':
		return unicode.IsDigit(before)
	}
	return strings.ContainsRune(westernLetters, r) && (isLetter(before) || isLetter(after))
}
