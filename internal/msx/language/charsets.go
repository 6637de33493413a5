package language

import (
	"slices"
	"strings"

	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// The printable ASCII characters on either side of code 5C.
const (
	asciiLow  = ` !"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[`
	asciiHigh = "]^_`abcdefghijklmnopqrstuvwxyz{|}~"
)

// In every set the blank at code 0 is the blank Braille pattern, and the
// cursor's cell at FF is ▯. A code that Unicode has nothing for is the
// private-use character F000 plus that code.

// internationalSet is the character set of most machines, British ones included.
var internationalSet = &lex.Charset{
	Name: "international", Prefixes: true, Machine: "intl",
	Glyphs: []rune("" +
		"\u2800☺☻♥♦♣♠•◘○◙♂♀♪♫☼" + // 00
		"⟊┴┬┤├┼│─┌┐└┘╳╱╲🮯" + // 10
		asciiLow + `\` + asciiHigh + "⌂" +
		"ÇüéâäàåçêëèïîìÄÅ" + // 80
		"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ" + // 90
		"áíóúñÑªº¿⌐¬½¼¡«»" + // A0
		"ÃãĨĩÕõŨũĲĳ¾∽◊‰¶§" + // B0
		"▂▚▆🮂▬🮅▎▞▊🮇🮊🮙🮘🭭🭯🭬" + // C0
		"🭮🮚🮛▘▗▝▖🮖Δ‡ω█▄▌▐▀" + // D0
		"αßΓπΣσµτΦΘΩδ∞∅∈∩" + // E0
		"≡±≥≤⌠⌡÷≈°∙·√ⁿ²■▯"), // F0
	Respell: respellInternational,
}

// brazilianSet is the character set of the Expert and the Hotbit: the international
// one, with the capitals of Portuguese and the cruzeiro sign in ten of its places.
var brazilianSet = &lex.Charset{
	Name: "Brazilian", Prefixes: true, Machine: "br", IsWord: brazilianWord,
	Glyphs: slices.Concat(internationalSet.Glyphs[:0x80], []rune(""+
		"ÇüéâÁà¨çêÍÓÚÂÊÔÀ"+ // 80
		"ÉæÆôöòûùÿÖÜ¢£¥₢ƒ"), // 90
		internationalSet.Glyphs[0xA0:]),
	Respell: respellInternational,
}

// japaneseSet is the character set with kana, a few kanji and the yen sign.
var japaneseSet = &lex.Charset{
	Name: "Japanese", Prefixes: true, Machine: "jp", Legacy: textfile.ShiftJIS, IsWord: japaneseWord,
	Glyphs: []rune("" +
		"\u2800月火水木金土日年円時分秒百千万" + // 00
		"π┴┬┤├┼│─┌┐└┘╳大中小" + // 10
		asciiLow + "¥" + asciiHigh + "␡" +
		"♠♥♣♦○●をぁぃぅぇぉゃゅょっ" + // 80
		"\uF090あいうえおかきくけこさしすせそ" + // 90
		"\u3000｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ" + // A0
		"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" + // B0
		"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ" + // C0
		"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ" + // D0
		"たちつてとなにぬねのはひふへほま" + // E0
		"みむめもやゆよらりるれろわん\uF0FE▯"), // F0
	Respell: respellJapanese,
}

// koreanSet is the character set with the letters of Hangul, the syllables that
// fit one cell, and the won sign. Codes 0C to 0F are the lower ends of vowels
// that are two cells high.
var koreanSet = &lex.Charset{
	Name: "Korean", Prefixes: true, Machine: "kr", Legacy: textfile.EUCKR, IsWord: koreanWord,
	Glyphs: []rune("" +
		"\u2800\uF001포표푸퓨프호효후휴흐\uF00C\uF00D\uF00E\uF00F" + // 00
		"π┴┬┤├┼│─┌┐└┘╳\uF01D\uF01E\uF01F" + // 10
		asciiLow + "₩" + asciiHigh + "␡" +
		"♠♥♣♦○●ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅ" + // 80
		"ㅆㅇㅈㅉㅊㅋㅌㅍㅎㅏㅐㅑㅒㅓㅔㅕ" + // 90
		"ㅖㅗㅛㅜㅠㅡㅣ고교구규그꼬꾜꾸뀨" + // A0
		"끄노뇨누뉴느도됴두듀드또뚀뚜뜌뜨" + // B0
		"로료루류르모묘무뮤므보뵤부뷰브뽀" + // C0
		"뾰뿌쀼쁘소쇼수슈스쏘쑈쑤쓔쓰오요" + // D0
		"우유으조죠주쥬즈쪼쬬쭈쮸쯔초쵸추" + // E0
		"츄츠코쿄쿠큐크토툐투튜트\uF0FC\uF0FD\uF0FE▯"), // F0
	Respell: respellKorean,
}

// respellInternational knows the characters that other tables and tools give
// for the same shapes. The second lot are those of MSX Basic Dignified.
func respellInternational(r rune) string {
	return substitute(r,
		"βμ∑∆φø⌀ε◇¦△∼"+"▔◾▇▕▉▨▧▼▲▶◀⧗⧓▒ǂθ‐❚♬┿╂",
		"ßµΣΔ∅∅∅∈◊|⌂∽"+"🮂▬🮅🮇🮊🮙🮘🭭🭯🭬🭮🮚🮛🮖‡Θ·■♫⟊🮯")
}

// respellJapanese narrows full-width forms, and writes a voiced kana as the
// plain one and its mark.
func respellJapanese(r rune) string {
	if mark := substitute(r, "゛゜￥‾〜◆〇", "ﾞﾟ¥~~♦○"); mark != "" {
		return mark
	}
	return width.Narrow.String(norm.NFD.String(string(r)))
}

// respellKorean writes a syllable as its letters. The machine does not compose
// them on the screen, so the first two share a cell where the set has one.
func respellKorean(r rune) string {
	const flatVowels = "ㅗㅛㅜㅠㅡ"
	letters := hangulLetters(r)
	switch {
	case letters == nil:
		return width.Narrow.String(string(r))
	case len(letters) > 2 && strings.ContainsRune(flatVowels, letters[1]):
		return norm.NFKC.String(string(letters[:2])) + string(letters[2:])
	}
	return string(letters)
}

// hangulLetters returns the simple letters of a syllable or a compound letter,
// and nil for any other character.
func hangulLetters(r rune) (spelled []rune) {
	const (
		firstInitial, firstVowel, firstFinal = 0x1100, 0x1161, 0x11A8

		initials = "ㄱ ㄲ ㄴ ㄷ ㄸ ㄹ ㅁ ㅂ ㅃ ㅅ ㅆ ㅇ ㅈ ㅉ ㅊ ㅋ ㅌ ㅍ ㅎ"
		vowels   = "ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ"
		finals   = "ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ"
	)
	for _, part := range norm.NFKD.String(string(r)) {
		letters, first := initials, rune(firstInitial)
		switch {
		case part >= firstFinal:
			letters, first = finals, firstFinal
		case part >= firstVowel:
			letters, first = vowels, firstVowel
		}
		choices := strings.Fields(letters)
		if part < first || int(part-first) >= len(choices) {
			return nil
		}
		spelled = append(spelled, []rune(choices[part-first])...)
	}
	return spelled
}

// substitute returns the character of to that stands where r does in from, or "".
func substitute(r rune, from, to string) string {
	for i, candidate := range []rune(from) {
		if candidate == r {
			return string([]rune(to)[i])
		}
	}
	return ""
}
