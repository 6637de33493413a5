package keymap

import "msxbasic/internal/keys"

// The Brazilian keyboard differs from the international one in its punctuation and its accents.
const (
	brazilianPlain table = "0123456789-={\x00[\x00*\x87,.;/" + lowerLetters
	brazilianShift table = ")!\"#$%^&'(_+}\x00]\x00@\x80<>:?" + upperLetters

	acuteKey = backslash + 1
	tildeKey = backslash + 3
)

// The accents, as Modifiers.Mode holds them.
const (
	grave = 1 + iota
	acute
	circumflex
	tilde
)

// brazilianAccented is what each accent makes of the vowels.
var brazilianAccented = [...]string{
	"\x85ei\x95\x97y",
	"\xA0\x82\xA1\xA2\xA3y",
	"\x83\x88i\x93\x96y",
	"\xB1e\xB3\xB5\xB7y",
}

// The small letters with a mark that have a capital, which for û and ù is U.
const (
	brazilianSmall    = "\x81\x82\x83\x85\x87\x88\x93\x96\x97\xA0\xA1\xA2\xA3\xB1\xB5"
	brazilianCapitals = "\x9A\x90\x8C\x8F\x80\x8D\x8EUU\x84\x89\x8A\x8B\xB0\xB4"
)

func brazilianAccent(k keys.Key, m Modifiers) byte {
	plain := m.Ctrl || !m.Graph && !m.Code
	switch {
	case plain && k == acuteKey, !m.Ctrl && !m.Graph && m.Code && k == Dead:
		return m.choose(acute, grave)
	case plain && k == tildeKey:
		return m.choose(tilde, circumflex)
	}
	return 0
}

var portuguese = &western{brazilianPlain, brazilianShift, brazilianAccented, brazilianSmall, brazilianCapitals}

func brazilian(k keys.Key, m Modifiers) byte {
	if m.Graph && k == Dead {
		return m.choose('\\', '|')
	}
	return portuguese.character(k, m)
}
