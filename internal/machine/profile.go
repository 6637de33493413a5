package machine

import (
	"msxbasic/internal/font"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/using"
	"msxbasic/internal/vram"
)

// Cycles in a frame.
const (
	frame50Hz = 313 * vram.LineCycles
	frame60Hz = 262 * vram.LineCycles
)

// A Profile is what sets one country's MSX apart from another's.
type Profile struct {
	Name        string
	FrameCycles int64
	firstFrame  int64 // what is left of a frame once its interrupt and RUN are done
	Charset     *lex.Charset
	Font        func() *[2048]byte
	FontAddress uint16  // where in ROM the font can be read
	ID          [2]byte // the ROM's bytes at 2B and 2C
	keyboard    *keymap.Layout
	lastKeys    [2]string // the texts of F9 and F10
	// forPrinter changes a character for the country's own printers; nil if they have the machine's set.
	forPrinter func(c byte) byte

	StartMode          byte // the SCREEN that it starts in
	Width40            byte // the width that SCREEN 0 starts with
	Background, Border byte

	Using using.Signs
}

// Hz returns the number of frames in a second, rounded.
func (p *Profile) Hz() int {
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
		Name: "intl", FrameCycles: frame50Hz, firstFrame: 62150, ID: [2]byte{0x91, 0x11},
		Charset: lex.International, Font: font.International, FontAddress: 0x1BBF,
		keyboard: keymap.International, lastKeys: usualLastKeys,
		StartMode: 0, Width40: 37, Background: 4, Border: 4, Using: using.Signs{Fixed: '\\', Whole: '&', Currency: '$', Power: '^'},
	},
	{
		Name: "gb", FrameCycles: frame50Hz, firstFrame: 62150, ID: [2]byte{0xA1, 0x13},
		Charset: lex.International, Font: font.International, FontAddress: 0x1BBF,
		keyboard: keymap.British, lastKeys: usualLastKeys,
		StartMode: 0, Width40: 37, Background: 4, Border: 4, Using: using.Signs{Fixed: '\\', Whole: '&', Currency: poundSign, Power: '^'},
	},
	{
		Name: "kr", FrameCycles: frame60Hz, firstFrame: 53700,
		Charset: lex.Korean, Font: font.Korean, FontAddress: 0x1B49,
		keyboard: keymap.Korean, lastKeys: usualLastKeys,
		StartMode: 1, Width40: 39, Background: 4, Border: 7, Using: using.Signs{Fixed: '&', Whole: '@', Currency: '\\', Power: '^'},
	},
	{
		Name: "jp", FrameCycles: frame60Hz, firstFrame: 53700,
		Charset: lex.Japanese, Font: font.Japanese, FontAddress: 0x1BBF,
		keyboard: keymap.Japanese, lastKeys: usualLastKeys,
		StartMode: 1, Width40: 39, Background: 4, Border: 7, Using: using.Signs{Fixed: '&', Whole: '@', Currency: '\\', Power: '^'},
	},
	{
		Name: "br", FrameCycles: frame60Hz, firstFrame: 53700, ID: [2]byte{0x21, 0x11},
		Charset: lex.Brazilian, Font: font.Brazilian, FontAddress: 0x1BBF,
		keyboard: keymap.Brazilian, lastKeys: [2]string{"list\r", "run "}, forPrinter: toBRASCII,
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
