// Package media knows the forms in which MSX programs are kept: listings,
// tokenized files, BSAVE binaries, tape images and tape audio. It tells them
// apart by content and converts between them, without touching the host.
package media

import (
	"bytes"
	"errors"
	"path/filepath"
	"strings"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
)

// A Form is a kind of file, named as the command line names it.
type Form string

// The forms. As an input, every listing is Text, whatever its encoding.
const (
	Text   Form = "text"   // UTF-8 with LF
	ASCII  Form = "ascii"  // MSX characters with CRLF and a final 1A
	Tokens Form = "tokens" // a stored program, as on a disk
	Binary Form = "binary" // a BSAVE file, as on a disk
	CAS    Form = "cas"
	WAV    Form = "wav"
)

// binaryMark is the first byte of a BSAVE file on a disk.
const binaryMark = 0xFE

// IsTape reports whether the form holds blocks and not just one file.
func (f Form) IsTape() bool { return f == CAS || f == WAV }

// Extensions lists the endings that FormOf knows, for messages.
const Extensions = ".bas, .txt, .asc, .tok, .bin, .cas or .wav"

// FormOf returns the form that an output's extension asks for, or "".
func FormOf(path string) Form {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".bas", ".txt":
		return Text
	case ".asc":
		return ASCII
	case ".tok":
		return Tokens
	case ".bin", ".sc0", ".sc1", ".sc2", ".sc3":
		return Binary
	case ".cas":
		return CAS
	case ".wav":
		return WAV
	}
	return ""
}

// refuseForeign knows the files that tapes often come in, and says what to do with them.
func refuseForeign(head []byte) error {
	const toWAV = "; convert it to WAV first, as with: ffmpeg -i FILE tape.wav"
	for _, foreign := range [...]struct{ mark, advice string }{
		{"fLaC\x00", "FLAC audio" + toWAV},
		{"OggS\x00", "Ogg audio" + toWAV},
		{"ID3\x03\x00", "MP3 audio" + toWAV},
		{"ID3\x04\x00", "MP3 audio" + toWAV},
		{"ZXTape!\x1a", "a TSX or TZX image; convert it to CAS or WAV first"},
		{"PK\x03\x04", "a ZIP archive; unpack it first"},
	} {
		if bytes.HasPrefix(head, []byte(foreign.mark)) {
			return errors.New("not a program or a tape, but " + foreign.advice)
		}
	}
	return nil
}

// sniff tells the form of anything but audio.
func sniff(data []byte) Form {
	marker := cas.Start(data)
	switch {
	case marker == 0 || marker > 0 && !encloses(data, marker):
		return CAS
	case lex.IsTokenized(data):
		return Tokens
	case isBinary(data):
		return Binary
	}
	return Text
}

// encloses reports whether data is a whole disk file that reaches past an offset.
// A block marker there is only data, as it is in a program that copies tapes.
func encloses(data []byte, offset int) bool {
	switch data[0] {
	case lex.DiskMark:
		program, err := lex.ParseImage(data[1:])
		return err == nil && program.Size() > offset
	case binaryMark:
		_, rest, err := cas.ParseSegment(data[1:])
		return err == nil && len(data)-len(rest) > offset
	}
	return false
}

// isBinary reports whether data is a BSAVE file, whole or not. Big-endian UTF-16
// begins as one would whose first address ends in FF.
func isBinary(data []byte) bool {
	if !bytes.HasPrefix(data, []byte{binaryMark, 0xFF}) {
		return len(data) > 0 && data[0] == binaryMark
	}
	segment, _, err := cas.ParseSegment(data[1:])
	if err != nil || segment.End < segment.Start {
		return false
	}
	_, _, err = lex.ReadListing(data, lex.International, lex.Auto)
	return err != nil
}
