package lex

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"msxbasic/internal/textfile"
)

const (
	// DiskMark is the byte before the image in a tokenized file on disk.
	DiskMark = 0xFF

	linkSize   = 2
	headerSize = linkSize + 2 // the address of the next line, then the line number
)

// maxImage is the size of a program that fills memory.
func (d *Dialect) maxImage() int { return 1<<16 - int(d.TextStart) }

// size returns the bytes that the line takes in memory.
func (l Line) size() int { return headerSize + len(l.Body) + 1 }

// Size returns the length of the program's image.
func (p Program) Size() int {
	size := linkSize
	for _, line := range p {
		size += line.size()
	}
	return size
}

// Image returns the program as it stands in memory from the address base:
// linked lines, then 00 00.
func (p Program) Image(base uint16) []byte {
	image := make([]byte, 0, p.Size())
	for _, line := range p {
		base += uint16(line.size())
		image = binary.LittleEndian.AppendUint16(image, base)
		image = binary.LittleEndian.AppendUint16(image, line.Number)
		image = append(append(image, line.Body...), 0)
	}
	return append(image, 0, 0)
}

// LoadedImage is Image for a program that came from a tokenized file. CLOAD
// finds the end by counting zeros, and leaves four after the last other byte,
// so that most programs take one byte more than when they are typed.
func (p Program) LoadedImage(base uint16) []byte {
	const loadedEnd = "\x00\x00\x00\x00"
	image := p.Image(base)
	if len(p) > 0 && !bytes.HasSuffix(image, []byte(loadedEnd)) {
		image = append(image, 0)
	}
	return image
}

// IsTokenized tells whether a file is a tokenized program as disks hold it,
// whole or not: DiskMark, then an image. UTF-16 text may begin with FF too.
func (d *Dialect) IsTokenized(file []byte) bool {
	const utf16LEMark = textfile.UTF16LEMark
	if !bytes.HasPrefix(file, []byte(utf16LEMark)) {
		return len(file) > 0 && file[0] == DiskMark
	}
	// As a link, FE and the next byte would point into RAM.
	if len(file) == len(utf16LEMark) || file[len(utf16LEMark)] < byte(d.TextStart>>8) {
		return false
	}
	_, _, err := d.ReadListing(file, textfile.Auto)
	return err != nil
}

// BeginsImage tells whether data begins with a stored line, without the DiskMark. Its link must
// point just past it, from the usual start of a program or that of a later page. Where a program
// may start anywhere, it is enough that the next link agrees with it.
func (d *Dialect) BeginsImage(data []byte) bool {
	if len(data) <= headerSize {
		return false
	}
	link, rest := int(binary.LittleEndian.Uint16(data)), data[headerSize:]
	return slices.ContainsFunc([]int{d.bodySize(rest), d.relinkedSize(rest)}, func(size int) bool {
		start := link - headerSize - size - 1
		if size >= len(rest) || start < int(d.TextStart) {
			return false
		}
		return byte(start) == byte(d.TextStart) || d.StartsAnywhere && d.standsAt(rest[size+1:], link)
	})
}

// standsAt tells whether data begins with a stored line that was saved from an address.
func (d *Dialect) standsAt(data []byte, address int) bool {
	return len(data) > headerSize && int(binary.LittleEndian.Uint16(data)) == address+headerSize+d.bodySize(data[headerSize:])+1
}

// ParseImage reads a program from its image, without the DiskMark. The links
// may be for any address, and what follows the program's end is ignored.
// Pointers that jumps have left in the lines become line numbers again.
func (d *Dialect) ParseImage(image []byte) (Program, error) {
	var p Program
	numbers := map[uint16]uint16{} // by the address of the line
	address, size := d.TextStart, linkSize
	for !atImageEnd(image) {
		line, link, err := d.parseLine(image, address, p)
		if err != nil {
			return nil, err
		}
		if size += line.size(); size > d.maxImage() {
			return nil, errors.New("not a tokenized program: it is larger than the memory of " + d.aMachine())
		}
		p = append(p, line)
		numbers[link-uint16(line.size())] = line.Number
		image, address = image[line.size():], link
	}
	for _, line := range p {
		d.resolvePointers(line.Body, numbers)
	}
	return p, nil
}

// atImageEnd tells whether rest begins with the null link, of which some tools
// write only half.
func atImageEnd(rest []byte) bool {
	return len(rest) > 0 && rest[0] == 0 && (len(rest) == 1 || rest[1] == 0)
}

// parseLine reads the line at the start of image, which follows the lines
// before and is expected at an address.
func (d *Dialect) parseLine(image []byte, address uint16, before Program) (line Line, link uint16, err error) {
	if len(image) < headerSize {
		if len(before) == 0 {
			return line, 0, errors.New("the program is cut off before its first line")
		}
		return line, 0, fmt.Errorf("the program is cut off after line %d", before[len(before)-1].Number)
	}
	link = binary.LittleEndian.Uint16(image)
	line.Number = binary.LittleEndian.Uint16(image[linkSize:])
	rest, linked := image[headerSize:], int(link-address)-headerSize-1
	size := d.bodySize(rest)
	if size != linked && linked == d.relinkedSize(rest) {
		size = linked
	}
	if size >= len(rest) {
		return line, 0, fmt.Errorf("the program is cut off inside line %d", line.Number)
	}
	if last := len(before) - 1; last >= 0 && size != linked && line.Number <= before[last].Number {
		return line, 0, fmt.Errorf("not a tokenized program, or a damaged one: no line follows line %d", before[last].Number)
	}
	line.Body = bytes.Clone(rest[:size])
	return line, link, nil
}

// bodySize finds the 00 that ends a body. It is len(rest) or more if there is none.
func (d *Dialect) bodySize(rest []byte) (size int) {
	c := d.lineStart()
	for size < len(rest) && rest[size] != 0 {
		size += c.next(rest[size:])
	}
	return size
}

// relinkedSize is bodySize by the machine's rule, which skips the operands of
// number prefixes in comments and strings too. Machine code in a REM relies on it.
func (d *Dialect) relinkedSize(rest []byte) (size int) {
	for size < len(rest) && rest[size] != 0 {
		size += 1 + d.operandSize(rest[size])
	}
	return size
}

func (d *Dialect) resolvePointers(body []byte, numbers map[uint16]uint16) {
	c := d.lineStart()
	for at := 0; at+d.operandSize(LinePointer) < len(body); at += c.next(body[at:]) {
		if body[at] != LinePointer || c.literal() || d.NumbersStayText() {
			continue
		}
		if number, ok := numbers[binary.LittleEndian.Uint16(body[at+1:])+1]; ok {
			body[at] = LineNumber
			binary.LittleEndian.PutUint16(body[at+1:], number)
		}
	}
}
