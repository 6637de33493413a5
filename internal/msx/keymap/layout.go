package keymap

import (
	"strings"

	"msxbasic/internal/keys"
)

// graphicPrefix and graphicOffset make two characters of a glyph below 32, to tell it from a control code.
const (
	graphicPrefix = 0x01
	graphicOffset = 0x40
)

const (
	controlBits = 0x1F
	caseBit     = 0x20
	homeCode    = 0x0B // and the next code clears the screen
	poundSign   = 0x9C
	backslash   = keys.Key(1*8 + 4)
)

// Modifiers is all that decides what a key types, besides the key.
type Modifiers struct {
	Shift, Ctrl, Graph, Code bool

	Caps bool
	Mode byte // the accent that the dead key has left pending, from 1; or not 0 while kana or Hangul are on
	JIS  bool // kana are in the JIS order, not in that of the syllabary
}

// A Layout is one country's keyboard, and the pace at which its BIOS reads it.
type Layout struct {
	ScanFrames  byte // frames from one scan to the next
	RepeatDelay byte // scans until a held key repeats
	RepeatRate  byte // scans between repeats

	CodeLocks bool   // the CODE key switches kana or Hangul on and off
	Marks     string // what the cursor shows for each accent, while it is pending

	// Accent returns the Mode that a dead key leaves, and 0 for any other key.
	Accent func(k keys.Key, m Modifiers) byte

	keypad    string
	character func(k keys.Key, m Modifiers) byte
}

const (
	westernKeypad = "\x00\x00\x000123456789-,."
	easternKeypad = "*+/0123456789-,."
	// The digits of the Brazilian keypad are wired to the keys of the top row.
	brazilianKeypad = "+-*/\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"
)

// The layouts.
var (
	International = &Layout{1, 39, 3, false, "", internationalAccent, westernKeypad, international.character}
	British       = &Layout{3, 13, 1, false, "", noAccent, westernKeypad, british}
	Japanese      = &Layout{3, 13, 1, true, "", noAccent, easternKeypad, japanese}
	Korean        = &Layout{3, 13, 1, true, "", noAccent, easternKeypad, korean}
	Brazilian     = &Layout{3, 13, 1, false, "`'^~", brazilianAccent, brazilianKeypad, brazilian}
)

// editing holds the codes of the keys from Esc to Right.
const editing = "\x1b\t\x00\b\x18\r \x0b\x12\x7f\x1d\x1e\x1f\x1c"

// Append adds to dst what a key of the keyboard types: nothing, a character, or a graphic character
// with its prefix. The function keys and STOP are the caller's job.
func (l *Layout) Append(dst []byte, k keys.Key, m Modifiers) []byte {
	var c byte
	switch {
	case k >= Keypad:
		c = l.keypad[k-Keypad]
	case k == Home && m.Shift:
		c = homeCode + 1
	case k >= Esc:
		c = editing[k-Esc]
	case k > Z:
	case m.Ctrl:
		// CTRL makes a control code of a letter or its like. Only in the East do the other keys still type.
		if c = l.character(k, Modifiers{Shift: m.Shift}); c >= '@' {
			return append(dst, c&controlBits)
		}
		if !l.CodeLocks {
			return dst
		}
	default:
		if c = l.character(k, m); c != 0 && c < ' ' {
			return append(dst, graphicPrefix, c+graphicOffset)
		}
	}
	if c == 0 {
		return dst
	}
	return append(dst, c)
}

func noAccent(keys.Key, Modifiers) byte { return 0 }

func internationalAccent(k keys.Key, m Modifiers) byte {
	if k != Dead {
		return 0
	}
	accent := byte(1)
	if m.Shift {
		accent++
	}
	if m.Code {
		accent += 2
	}
	return accent
}

// pick reads a key from one of two tables, as SHIFT says.
func (m Modifiers) pick(k keys.Key, plain, shifted table) byte { return m.choose(plain[k], shifted[k]) }

func (m Modifiers) choose(plain, shifted byte) byte {
	if m.Shift {
		return shifted
	}
	return plain
}

// A western keyboard has Latin letters with marks, by dead keys and by CODE.
type western struct {
	plain, shifted  table
	accented        [4]string // what each accent makes of the vowels
	small, capitals string    // the letters with a mark that have a capital, and those
}

var international = &western{westernPlain, westernShift, accented, smallMarked, capitalMarked}

func (w *western) character(k keys.Key, m Modifiers) byte {
	c := m.pick(k, w.plain, w.shifted)
	switch vowel := strings.IndexByte(vowels, westernPlain[k]); {
	case m.Graph:
		return m.pick(k, westernGraph, westernGraphShift)
	case m.Code:
		c = m.pick(k, westernCode, westernCodeShift)
	case vowel >= 0 && m.Mode != 0 && int(m.Mode) <= len(w.accented) && (!m.Caps || !m.Shift): // with both, the accent is lost
		c = w.accented[m.Mode-1][vowel]
	}
	if m.Caps || m.Shift {
		return w.capital(c)
	}
	return c
}

func (w *western) capital(c byte) byte {
	if i := strings.IndexByte(w.small, c); i >= 0 {
		return w.capitals[i]
	}
	if c >= 'a' && c <= 'z' {
		return c - caseBit
	}
	return c
}

func british(k keys.Key, m Modifiers) byte {
	if k == Dead || k == backslash && m.Code && !m.Shift && !m.Graph {
		return poundSign
	}
	return international.character(k, m)
}

// eastern is what the Japanese and Korean keyboards type in Latin letters, where SHIFT undoes CAPS.
func eastern(k keys.Key, m Modifiers) byte {
	m.Shift = m.Shift != (m.Caps && k >= A)
	return m.pick(k, easternPlain, easternShift)
}

func japanese(k keys.Key, m Modifiers) byte {
	switch {
	case m.Graph:
		return japaneseGraph[k]
	case m.Mode == 0:
		return eastern(k, m)
	}
	c := m.pick(k, kanaOrdered, kanaOrderedShift)
	if m.JIS {
		c = m.pick(k, kanaJIS, kanaJISShift)
	}
	// The hiragana lie in two runs, on either side of the katakana.
	if hiragana := c < 0xA0 || c >= 0xE0; hiragana && m.Caps {
		return c ^ caseBit
	}
	return c
}

func korean(k keys.Key, m Modifiers) byte {
	switch {
	case m.Graph:
		return koreanGraph[k]
	case m.Mode != 0 && k >= A:
		return m.pick(k-A, hangul, hangulShift)
	}
	return eastern(k, m)
}
