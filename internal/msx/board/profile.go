package board

import (
	"strings"

	"msxbasic/internal/clock"
	"msxbasic/internal/font"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/msx/language"
	"msxbasic/internal/using"
	"msxbasic/internal/vram"
)

// Hz is the number of cycles in a second.
const Hz = clock.NTSC

// Foreground is the colour of text that every machine starts with.
const Foreground = 15

// Cycles in a frame.
const (
	frame50Hz = 313 * vram.LineCycles
	frame60Hz = 262 * vram.LineCycles
)

// A Profile is what sets one country's MSX apart from another's.
type Profile struct {
	Name        string
	FrameCycles int64
	FirstFrame  int64 // what is left of a frame once its interrupt and RUN are done
	Dialect     *lex.Dialect
	Font        func() *[2048]byte
	FontAddress uint16  // where in ROM the font can be read
	ID          [2]byte // the ROM's bytes at 2B and 2C
	Keyboard    *keymap.Layout
	LastKeys    [2]string // the texts of F9 and F10
	// ForPrinter changes a character for the country's own printers; nil if they have the machine's set.
	ForPrinter func(c byte) byte

	StartMode          byte // the SCREEN that it starts in
	Width40            byte // the width that SCREEN 0 starts with
	Background, Border byte

	Using using.Signs
}

// FrameRate returns the number of frames in a second, rounded.
func (p *Profile) FrameRate() int {
	if p.FrameCycles == frame50Hz {
		return 50
	}
	return 60
}

const poundSign = 0x9C

var usualLastKeys = [2]string{"list.\r\x1e\x1e", "\frun\r"}

// Profiles lists the machines that can be modelled. The first is the default.
var Profiles = []*Profile{
	{
		Name: "intl", FrameCycles: frame50Hz, FirstFrame: 62150, ID: [2]byte{0x91, 0x11},
		Dialect: language.International, Font: font.International, FontAddress: 0x1BBF,
		Keyboard: keymap.International, LastKeys: usualLastKeys,
		StartMode: 0, Width40: 37, Background: 4, Border: 4, Using: using.Signs{Fixed: '\\', Whole: '&', Currency: '$', Power: '^'},
	},
	{
		Name: "gb", FrameCycles: frame50Hz, FirstFrame: 62150, ID: [2]byte{0xA1, 0x13},
		Dialect: language.International, Font: font.International, FontAddress: 0x1BBF,
		Keyboard: keymap.British, LastKeys: usualLastKeys,
		StartMode: 0, Width40: 37, Background: 4, Border: 4, Using: using.Signs{Fixed: '\\', Whole: '&', Currency: poundSign, Power: '^'},
	},
	{
		Name: "kr", FrameCycles: frame60Hz, FirstFrame: 53700,
		Dialect: language.Korean, Font: font.Korean, FontAddress: 0x1B49,
		Keyboard: keymap.Korean, LastKeys: usualLastKeys,
		StartMode: 1, Width40: 39, Background: 4, Border: 7, Using: using.Signs{Fixed: '&', Whole: '@', Currency: '\\', Power: '^'},
	},
	{
		Name: "jp", FrameCycles: frame60Hz, FirstFrame: 53700,
		Dialect: language.Japanese, Font: font.Japanese, FontAddress: 0x1BBF,
		Keyboard: keymap.Japanese, LastKeys: usualLastKeys,
		StartMode: 1, Width40: 39, Background: 4, Border: 7, Using: using.Signs{Fixed: '&', Whole: '@', Currency: '\\', Power: '^'},
	},
	{
		Name: "br", FrameCycles: frame60Hz, FirstFrame: 53700, ID: [2]byte{0x21, 0x11},
		Dialect: language.Brazilian, Font: font.Brazilian, FontAddress: 0x1BBF,
		Keyboard: keymap.Brazilian, LastKeys: [2]string{"list\r", "run "}, ForPrinter: toBRASCII,
		StartMode: 0, Width40: 40, Background: 1, Border: 1, Using: using.Signs{Fixed: '\\', Whole: '&', Currency: '$', Power: '^'},
	},
}

// ProfileNamed returns the profile with this name, or nil.
func ProfileNamed(name string) *Profile {
	for _, p := range Profiles {
		if p.Name == name {
			return p
		}
	}
	return nil
}

// toBRASCII gives a Brazilian printer the letters that it has, at their codes in Latin-1, and a space for the rest.
func toBRASCII(c byte) byte {
	const known = "ÇüéâÁàçêÍÓÚÂÊÔÀÉôÜáíóúñÑªº¿½¼¡«»ÃãÕõ¾¶§ßµ±°²"
	switch r := language.Brazilian.Charset.Rune(c); {
	case c < 0x7F:
		return c
	case strings.ContainsRune(known, r):
		return byte(r)
	}
	return ' '
}
