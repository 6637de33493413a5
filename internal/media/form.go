// Package media knows the forms in which programs are kept: listings, tokenized files,
// BSAVE binaries, tape images and tape audio. It tells them apart by content and converts
// between them, without touching the host. A Format tells it the ways of a machine.
package media

import (
	"fmt"
	"path/filepath"
	"strings"

	"msxbasic/internal/filetype"
)

// A Form is a kind of file, named as the command line names it.
type Form string

// The forms. As an input, every listing is Text, whatever its encoding.
const (
	Text   Form = "text"   // UTF-8 with LF
	ASCII  Form = "ascii"  // the machine's characters with CRLF and a final 1A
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
func (o Options) refuseForeign(head []byte) error {
	foreign := filetype.Foreign(head)
	if mp3 := filetype.BareMP3(head); mp3 != nil && !o.BeginsImage(head[1:]) && !o.BeginsImage(head) {
		foreign = mp3
	}
	if foreign == nil {
		return nil
	}
	return fmt.Errorf("not a program or a tape, but %w", foreign)
}
