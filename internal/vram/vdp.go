// Package vram models the TMS9918A video chip, its 16 KiB of memory and its
// sprites, and draws in that memory as MSX BASIC does.
package vram

// The sizes of video memory and of the picture.
const (
	Size   = 0x4000
	Width  = 256
	Height = 192
)

const addressMask = Size - 1

// The fields of the status register.
const (
	StatusFrame     = 0x80 // a frame has ended
	StatusFifth     = 0x40 // a line had five sprites
	StatusCollision = 0x20 // two sprites touched
	StatusSprite    = 0x1F // the fifth sprite, or else the last one examined
)

// The bits of register 1.
const (
	R1Memory16K  = 0x80
	R1Display    = 0x40
	R1Interrupts = 0x20
	R1Text       = 0x10
	R1Multicolor = 0x08
	R1Large      = 0x02 // sprites are 16 by 16
	R1Magnified  = 0x01 // sprite pixels are doubled
)

// The top bits of the second byte written to the control port.
const (
	controlRegister = 0x80
	controlWrite    = 0x40
)

// registerBits holds the bits that exist in each register.
var registerBits = [8]byte{0x03, 0xFB, 0x0F, 0xFF, 0x07, 0x7F, 0x07, 0xFF}

// A VDP is the video chip with its memory. The zero value is ready for use,
// and a copy is an independent snapshot.
type VDP struct {
	Mem    [Size]byte
	Reg    [8]byte
	Status byte

	address   uint16 // where the data port reads or writes next
	readAhead byte   // what the data port reads next
	latch     byte   // the first byte of a pair sent to the control port
	latched   bool

	examined int // how many lines of this frame have had their sprites examined
	layout   spriteLayout
}

// ReadData reads the data port.
func (v *VDP) ReadData() byte {
	b := v.readAhead
	v.fetch()
	return b
}

// WriteData writes the data port.
func (v *VDP) WriteData(b byte) { v.Poke(v.address, b) }

// ReadStatus reads the control port, which clears the flags and abandons a half-sent pair.
func (v *VDP) ReadStatus() byte {
	status := v.Status
	v.Status &= StatusSprite
	v.latched = false
	return status
}

// WriteControl writes the control port. A pair of bytes sets a register or the
// address; each byte lands in the address at once, whichever the pair turns out to be.
func (v *VDP) WriteControl(b byte) {
	if !v.latched {
		v.latch, v.latched = b, true
		v.address = v.address&0xFF00 | uint16(b)
		return
	}
	if b&controlRegister != 0 {
		v.SetRegister(int(b), v.latch)
	}
	v.SetAddress(uint16(b)<<8|uint16(v.latch), b&(controlRegister|controlWrite) != 0)
}

// SetAddress points the data port at addr, for writing or for reading.
func (v *VDP) SetAddress(addr uint16, write bool) {
	v.address, v.latched = addr&addressMask, false
	if !write {
		v.fetch()
	}
}

// SetRegister sets register n, taken modulo 8, to those bits of b that it has.
func (v *VDP) SetRegister(n int, b byte) {
	n &= 7
	if n == 1 && (v.Reg[1]^b)&R1Memory16K != 0 {
		v.readdress(b&R1Memory16K != 0)
	}
	v.Reg[n] = b & registerBits[n]
}

// readdress shuffles memory for a change between 4 KiB and 16 KiB chips. The two
// split an address into row and column at different bits, so bits 6 to 12 rotate.
func (v *VDP) readdress(to16K bool) {
	const run = 1 << 6
	old := v.Mem
	for from := 0; from < Size; from += run {
		to := from&0x2000 | from&0x0040<<6 | from&0x1F80>>1
		if to16K {
			to = from&0x2000 | from&0x1000>>6 | from&0x0FC0<<1
		}
		copy(v.Mem[to:to+run], old[from:])
	}
}

// NameTable returns the address of the names that are on display.
func (v *VDP) NameTable() uint16 { return uint16(v.Reg[2]&0x0F) << 10 }

// Peek reads a byte through the ports, leaving the data port ready to read the next.
func (v *VDP) Peek(addr uint16) byte {
	v.SetAddress(addr+1, false)
	return v.Mem[addr&addressMask]
}

// Poke writes a byte through the ports, leaving the data port ready to write the next.
func (v *VDP) Poke(addr uint16, b byte) {
	v.Mem[addr&addressMask] = b
	v.address, v.readAhead, v.latched = (addr+1)&addressMask, b, false
}

func (v *VDP) fetch() {
	v.readAhead = v.Mem[v.address&addressMask]
	v.address, v.latched = (v.address+1)&addressMask, false
}
