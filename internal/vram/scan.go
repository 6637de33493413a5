package vram

import "math/bits"

// A Scanner finds and fills the spans of a row, as the BIOS does for PAINT:
// ScanRight finds a span's right part, and ScanLeft then the rest.
type Scanner struct {
	*Canvas
	Border byte  // the colour that ends a span; in SCREEN 2 it must be the ink
	Start  Pixel // where ScanRight found its span to begin
	Length int   // the pixels that ScanRight found
}

// ScanRight passes over fewer than skip pixels of the border, then over a span
// up to the next border or the edge, where it leaves the current pixel. It
// returns what is left of skip, and whether the span has any colour but the
// ink's. SCREEN 3 always fills the span; SCREEN 2 only if told to.
func (s *Scanner) ScanRight(skip int, fill bool) (left int, fresh bool) {
	s.Length = 0
	skipped, found := s.skipBorder(skip)
	s.Clock.Spend(skipped * s.costs().skipPixel)
	if !found {
		return 0, false
	}
	s.Start = s.At
	if s.Multicolor {
		for more := true; more && s.color(s.At) != s.Border; more = s.tryRight() {
			fresh = s.fillBlock() || fresh
			s.Length++
		}
		return skip - skipped, fresh
	}
	s.Length, _ = s.seekRight(true, Width)
	s.Clock.Spend(costScanRight + s.Length*costScanRightPixel)
	if fill {
		end := s.At
		s.At = s.Start
		s.SetRun(s.Length)
		s.At = end
	}
	return skip - skipped, true
}

// ScanLeft fills from the current pixel leftwards to the border or the edge,
// and in SCREEN 2 also the span that ScanRight found. It stops on the leftmost
// pixel filled, and returns how far it moved and whether that changed a colour.
func (s *Scanner) ScanLeft() (moved int, fresh bool) {
	if s.Multicolor {
		for s.tryLeft() {
			if s.color(s.At) == s.Border {
				s.Right()
				break
			}
			fresh = s.fillBlock() || fresh
			moved++
		}
		return moved, fresh
	}
	moved = s.seekLeft()
	s.Clock.Spend(moved * costScanLeftPixel)
	s.SetRun(moved + s.Length)
	return moved, moved > 0
}

// fillBlock colours the current pixel of SCREEN 3, and reports whether that changed it.
func (s *Scanner) fillBlock() bool {
	s.Clock.Pass(costScanBlock) // a poked mask can keep a scan from ever reaching the edge
	if s.color(s.At) == s.Ink {
		return false
	}
	s.Set()
	return true
}

// skipBorder moves right to a pixel that is not border, looking at no more than
// limit of them. It returns how many it passed over, and whether it found one.
func (s *Scanner) skipBorder(limit int) (skipped int, found bool) {
	if !s.Multicolor {
		return s.seekRight(false, limit)
	}
	for s.color(s.At) == s.Border {
		if skipped++; skipped == limit || !s.tryRight() {
			return skipped, false
		}
	}
	return skipped, true
}

// borderBits returns the pixels of a SCREEN 2 byte that have the border's colour.
func (s *Scanner) borderBits(addr uint16) byte {
	mem, at := &s.VDP.Mem, addr&addressMask
	pattern, differs := mem[at], uint(mem[at^colorOffset]^s.Border*0x11)
	foreground, background := byte((differs&0xF0-1)>>8), byte((differs&0x0F-1)>>8) // all ones if border
	return pattern&foreground | ^pattern&background
}

// seekRight moves right in SCREEN 2, a byte at a time, to the first pixel that
// is border, or that is not. It returns how many it passed over and whether it
// found one; at the edge or after limit pixels it stops on the last that it saw.
func (s *Scanner) seekRight(border bool, limit int) (passed int, found bool) {
	var invert byte
	if !border {
		invert = 0xFF
	}
	row, from := s.At.Addr&^columnBits, s.At.column()
	end := min(from+limit, Width)
	x, wanted := from&^7, byte(0xFF)>>(from&7)
	for ; x < end; x, wanted = x+8, 0xFF {
		if hits := (s.borderBits(row|uint16(x)) ^ invert) & wanted; hits != 0 {
			x += bits.LeadingZeros8(hits)
			break
		}
	}
	s.At = inRow(row, min(x, end-1))
	return min(x, end) - from, x < end
}

// seekLeft moves left in SCREEN 2 until the next pixel is border or there is none, and returns how far.
func (s *Scanner) seekLeft() int {
	row, from := s.At.Addr&^columnBits, s.At.column()
	to := 0
	for x, wanted := from&^7, leftBits(from&7); x >= 0; x, wanted = x-8, 0xFF {
		if hits := s.borderBits(row|uint16(x)) & wanted; hits != 0 {
			to = x + 8 - bits.TrailingZeros8(hits)
			break
		}
	}
	s.At = inRow(row, to)
	return from - to
}

// column returns the x of a SCREEN 2 pixel.
func (p Pixel) column() int { return int(p.Addr&columnBits) | bits.LeadingZeros8(p.Mask)&7 }

// inRow returns the SCREEN 2 pixel at x in the row whose first byte is at row.
func inRow(row uint16, x int) Pixel { return Pixel{row | uint16(x)&columnBits, firstBit >> (x & 7)} }
