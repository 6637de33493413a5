// Package cas is what all cassettes have in common: blocks, the files that they make up, and
// the reading and writing of audio. It also has the MSX's standard for them: its headers,
// its two tones, and CAS and TSX images.
package cas

import (
	"bytes"
	"errors"
	"fmt"
)

// A Block is the bytes that follow one leader. Where a leader is made of bytes, it has those too.
type Block []byte

// A Tape is the blocks of a cassette, in the order that they play.
type Tape []Block

// marker stands for a leader tone in a CAS image.
const marker = "\x1f\xa6\xde\xba\xcc\x13\x7d\x74"

// alignment is the multiple on which emulators look for a marker.
const alignment = 8

// MaxBlocks bounds what an image of nothing but markers costs. So many would play for a week.
const MaxBlocks = 1 << 18

// ErrNotImage reports data that holds no block marker.
var ErrNotImage = errors.New("not a CAS image: it holds no block marker")

// Start returns the offset of the first block marker in data, or -1 if there is none.
func Start(data []byte) int { return bytes.Index(data, []byte(marker)) }

// Parse splits a CAS image at its markers, wherever they stand. The blocks share
// the image's memory, and keep the zeros that align the next marker, since an
// image does not tell those from data. An empty image is a blank tape.
func Parse(image []byte) (Tape, error) {
	if len(image) == 0 {
		return nil, nil
	}
	start := Start(image)
	if start < 0 {
		return nil, ErrNotImage
	}
	if blocks := bytes.Count(image, []byte(marker)); blocks > MaxBlocks {
		return nil, fmt.Errorf("a CAS image of %d blocks; the limit is %d", blocks, MaxBlocks)
	}
	var tape Tape
	for block := range bytes.SplitSeq(image[start+len(marker):], []byte(marker)) {
		tape = append(tape, block)
	}
	return tape, nil
}

// Image returns the tape as a CAS image, with each marker on a multiple of 8.
func (t Tape) Image() []byte {
	image := make([]byte, 0, t.Size()+len(t)*(len(marker)+alignment))
	for _, block := range t {
		for len(image)%alignment != 0 {
			image = append(image, 0)
		}
		image = append(append(image, marker...), block...)
	}
	return image
}

// Size returns the number of bytes in all the blocks.
func (t Tape) Size() int {
	size := 0
	for _, block := range t {
		size += len(block)
	}
	return size
}
