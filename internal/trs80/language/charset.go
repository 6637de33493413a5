package language

import (
	"slices"

	"msxbasic/internal/lex"
)

// characters is ASCII with four arrows, then the blocks of 2 by 3 dots, of which the empty one is the
// blank Braille pattern. Codes from 192 print as runs of spaces, and show the blocks again if poked.
// So that text keeps them apart from both, each is the private-use character F000 plus its code.
var characters = &lex.Charset{
	Name: "TRS-80", Machine: "trs80",
	Glyphs: slices.Concat(span('␀', 32), span(' ', 59), []rune("↑↓←→"), span('_', 32), []rune("␡"+
		"\u2800🬀🬁🬂🬃🬄🬅🬆🬇🬈🬉🬊🬋🬌🬍🬎"+ // 80
		"🬏🬐🬑🬒🬓▌🬔🬕🬖🬗🬘🬙🬚🬛🬜🬝"+ // 90
		"🬞🬟🬠🬡🬢🬣🬤🬥🬦🬧▐🬨🬩🬪🬫🬬"+ // A0
		"🬭🬮🬯🬰🬱🬲🬳🬴🬵🬶🬷🬸🬹🬺🬻█"), // B0
		span('\uF0C0', 64)),
}

// span returns some characters whose codes follow each other.
func span(first rune, count int) []rune {
	runes := make([]rune, count)
	for i := range runes {
		runes[i] = first + rune(i)
	}
	return runes
}
