// Package media knows the forms in which MSX programs are kept: listings,
// tokenized files, BSAVE binaries, tape images and tape audio. It tells them
// apart by content and converts between them, without touching the host.
package media

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"

	"msxbasic/internal/cas"
	"msxbasic/internal/filetype"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/language"
	"msxbasic/internal/textfile"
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
	TSX    Form = "tsx"
	WAV    Form = "wav"
)

// IsTape reports whether the form holds blocks and not just one file.
func (f Form) IsTape() bool { return f == CAS || f == TSX || f == WAV }

// Extensions lists the endings that FormOf knows, for messages.
const Extensions = ".bas, .txt, .asc, .tok, .bin, .cas, .tsx or .wav"

// Ending returns the usual extension of a file in this form.
func (f Form) Ending() string {
	if ending, ok := map[Form]string{Text: ".bas", ASCII: ".asc", Tokens: ".tok", Binary: ".bin"}[f]; ok {
		return ending
	}
	return "." + string(f)
}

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
	case ".tsx":
		return TSX
	case ".wav":
		return WAV
	}
	return ""
}

// refuseForeign says what a file is, if it is none of the forms.
func refuseForeign(head []byte) error {
	foreign := filetype.Foreign(head)
	if mp3 := filetype.BareMP3(head); mp3 != nil && !language.International.BeginsImage(head[1:]) && !language.International.BeginsImage(head) {
		foreign = mp3
	}
	if foreign == nil {
		return nil
	}
	return fmt.Errorf("not a program or a tape, but %w", foreign)
}

// BeginsProgram reports whether a file that begins with head is surely a program or a tape image.
func BeginsProgram(head []byte) bool {
	text, _, _ := textfile.FromUTF16(head[:len(head)&^1])
	return cas.Start(head) == 0 || cas.IsTSX(head) || language.International.BeginsImage(head) ||
		len(head) > 0 && head[0] == lex.DiskMark && language.International.BeginsImage(head[1:]) ||
		beginsListing(bytes.TrimPrefix(text, []byte(textfile.UTF8Mark)))
}

// sniff tells the form of anything but audio.
func sniff(data []byte) Form {
	marker := cas.Start(data)
	switch {
	case cas.IsTSX(data):
		return TSX
	case marker == 0 || marker > 0 && !encloses(data, marker):
		return CAS
	case language.International.IsTokenized(data) || language.International.BeginsImage(data):
		return Tokens
	case isBinary(data):
		return Binary
	}
	return Text
}

// encloses reports whether data is a whole disk file that reaches past an offset.
// A block marker there is only data, as it is in a program that copies tapes.
func encloses(data []byte, offset int) bool {
	if language.International.BeginsImage(data) {
		return encloses(append([]byte{lex.DiskMark}, data...), offset)
	}
	switch data[0] {
	case lex.DiskMark:
		program, err := language.International.ParseImage(data[1:])
		return err == nil && program.Size() > offset
	case cas.BinaryMark:
		_, rest, err := cas.ParseSegment(data[1:])
		return err == nil && len(data)-len(rest) > offset
	}
	return false
}

// isBinary reports whether data is a BSAVE file, whole or not. Big-endian UTF-16
// begins as one would whose first address ends in FF.
func isBinary(data []byte) bool {
	if !bytes.HasPrefix(data, []byte{cas.BinaryMark, 0xFF}) {
		return len(data) > 0 && data[0] == cas.BinaryMark
	}
	segment, _, err := cas.ParseSegment(data[1:])
	if err != nil || segment.End < segment.Start {
		return false
	}
	_, _, err = language.International.ReadListing(data, textfile.Auto)
	return err != nil
}
