package graphics

import (
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/vram"
)

// What SCANR leaves for SCANL and its caller.
const (
	scanStartAddr = 0xF942 // CSAVEA
	scanStartMask = 0xF944 // CSAVEM
	scanLength    = 0xF867 // FILNAM+1
)

// FetchPixel is FETCHC: it returns the current pixel.
func (g *Graphics) FetchPixel() vram.Pixel {
	return vram.Pixel{Addr: g.Word(sysvar.CLOC), Mask: g.Mem[sysvar.CMASK]}
}

// StorePixel is STOREC: it makes p the current pixel.
func (g *Graphics) StorePixel(p vram.Pixel) {
	g.SetWord(sysvar.CLOC, p.Addr)
	g.Mem[sysvar.CMASK] = p.Mask
}

// OnCanvas runs one of the BIOS's pixel routines, such as (*vram.Canvas).Set
// for SETC, with the ink and the current pixel of the work area.
func (g *Graphics) OnCanvas(routine func(c *vram.Canvas)) {
	c := g.canvas()
	routine(&c)
	g.StorePixel(c.At)
}

// ScanRight is SCANR, which vram.Scanner describes. It also returns the length of the span.
func (g *Graphics) ScanRight(skip uint16, fill bool) (left, length uint16, fresh bool) {
	c := g.canvas()
	s := vram.Scanner{Canvas: &c, Border: g.Mem[sysvar.BDRATR]}
	rest, fresh := s.ScanRight(int(skip-1)+1, fill) // 0 counts as 65536
	if s.Length > 0 {
		g.SetWord(scanStartAddr, s.Start.Addr)
		g.Mem[scanStartMask] = s.Start.Mask
		g.SetWord(scanLength, uint16(s.Length))
	}
	g.StorePixel(c.At)
	return uint16(rest), uint16(s.Length), fresh
}

// ScanLeft is SCANL, which vram.Scanner describes.
func (g *Graphics) ScanLeft() (moved uint16, fresh bool) {
	c := g.canvas()
	s := vram.Scanner{Canvas: &c, Border: g.Mem[sysvar.BDRATR], Length: int(g.Word(scanLength))}
	n, fresh := s.ScanLeft()
	g.StorePixel(c.At)
	return uint16(n), fresh
}
