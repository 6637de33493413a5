package machine

import (
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

// What SCANR leaves for SCANL and its caller.
const (
	scanStartAddr = 0xF942 // CSAVEA
	scanStartMask = 0xF944 // CSAVEM
	scanLength    = 0xF867 // FILNAM+1
)

// FetchPixel is FETCHC: it returns the current pixel.
func (m *Machine) FetchPixel() vram.Pixel {
	return vram.Pixel{Addr: m.Word(sysvar.CLOC), Mask: m.Mem[sysvar.CMASK]}
}

// StorePixel is STOREC: it makes p the current pixel.
func (m *Machine) StorePixel(p vram.Pixel) {
	m.SetWord(sysvar.CLOC, p.Addr)
	m.Mem[sysvar.CMASK] = p.Mask
}

// OnCanvas runs one of the BIOS's pixel routines, such as (*vram.Canvas).Set
// for SETC, with the ink and the current pixel of the work area.
func (m *Machine) OnCanvas(routine func(c *vram.Canvas)) {
	c := m.canvas()
	routine(&c)
	m.StorePixel(c.At)
}

// ScanRight is SCANR, which vram.Scanner describes. It also returns the length of the span.
func (m *Machine) ScanRight(skip uint16, fill bool) (left, length uint16, fresh bool) {
	c := m.canvas()
	s := vram.Scanner{Canvas: &c, Border: m.Mem[sysvar.BDRATR]}
	rest, fresh := s.ScanRight(int(skip-1)+1, fill) // 0 counts as 65536
	if s.Length > 0 {
		m.SetWord(scanStartAddr, s.Start.Addr)
		m.Mem[scanStartMask] = s.Start.Mask
		m.SetWord(scanLength, uint16(s.Length))
	}
	m.StorePixel(c.At)
	return uint16(rest), uint16(s.Length), fresh
}

// ScanLeft is SCANL, which vram.Scanner describes.
func (m *Machine) ScanLeft() (moved uint16, fresh bool) {
	c := m.canvas()
	s := vram.Scanner{Canvas: &c, Border: m.Mem[sysvar.BDRATR], Length: int(m.Word(scanLength))}
	n, fresh := s.ScanLeft()
	m.StorePixel(c.At)
	return uint16(n), fresh
}
