package vram

import "sync"

// The eight pixels of a SCREEN 2 byte share two colours, so drawing in a third
// displaces one of them. What happens is looked up, as in a busy picture the
// host's processor cannot predict it.

// An outcome is what drawing does to a byte.
type outcome struct {
	colors     byte
	background byte // all ones if the pixels become background, else zero
	cycles     uint16
}

// An inkTable holds the outcomes of drawing in one colour. The index is the
// byte's colours, plus noBackground if the other pixels are all foreground.
type inkTable [2 * noBackground]outcome

const noBackground = 0x100

var inkTables = sync.OnceValue(func() *[MaxColor + 1]inkTable {
	var tables [MaxColor + 1]inkTable
	for ink := range tables {
		for i := range tables[ink] {
			tables[ink][i] = clash(byte(ink), byte(i), i&noBackground != 0)
		}
	}
	return &tables
})

// clash is the rule: a new colour takes the foreground, unless no background would be left.
func clash(ink, colors byte, othersForeground bool) outcome {
	switch {
	case colors&0x0F == ink:
		return outcome{colors, 0xFF, costKeepColors}
	case colors>>4 == ink:
		return outcome{colors, 0, costKeepColors}
	case othersForeground:
		return outcome{colors&0xF0 | ink, 0xFF, costChangeColors}
	default:
		return outcome{colors&0x0F | ink<<4, 0, costChangeColors}
	}
}

func (c *Canvas) inkTable() *inkTable { return &inkTables()[c.Ink&MaxColor] }

// set colours the pixels in mask of the byte at addr, and returns the cycles that this takes.
func (t *inkTable) set(mem *[Size]byte, addr uint, mask byte) int {
	addr &= addressMask
	pattern := mem[addr] | mask
	o := &t[(uint(pattern)+1)&noBackground|uint(mem[addr^colorOffset])]
	mem[addr], mem[addr^colorOffset] = pattern^mask&o.background, o.colors
	return int(o.cycles)
}
