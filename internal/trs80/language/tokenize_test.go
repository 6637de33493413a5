package language

import (
	"testing"

	"msxbasic/internal/lex"
)

func TestTokens(t *testing.T) {
	for stored, want := range map[string]lex.Token{
		"\x80": "END", "\xBB": "NEW", "\xBC": "TAB(", "\xD1": "^", "\xFA": "MID$", "\xFB": "'", "5": "5",
		"^": lex.Stray, "[": lex.Stray, "+": lex.Stray, "\xFC": lex.Stray, "\xFF\x81": lex.Stray,
	} {
		if got := LevelII.Token([]byte(stored)); got != want {
			t.Errorf("% X is %q, want %q", stored, got, want)
		}
	}
}
