package cas

import (
	"bytes"
	"errors"
	"slices"
)

// A Kind says how a file was saved. It is a byte by which a tape shows that.
type Kind byte

// The kinds of file.
const (
	Headerless Kind = 0    // a block of a custom loader
	Binary     Kind = 0xD0 // BSAVE
	Tokenized  Kind = 0xD3 // CSAVE
	ASCII      Kind = 0xEA // SAVE, or a data file
	System     Kind = 0x55 // machine code in pieces, each with an address and a checksum
	Records    Kind = '\r' // lines of data, each a block by itself
)

func (k Kind) String() string {
	switch k {
	case Binary:
		return "binary"
	case Tokenized:
		return "tokenized"
	case ASCII:
		return "ascii"
	case System:
		return "system"
	case Records:
		return "data"
	}
	return "headerless"
}

// IsNamed reports whether files of this kind have names.
func (k Kind) IsNamed() bool { return k != Headerless && k != Records }

const (
	// TextBlockSize is the length of the blocks in which the machine writes an ASCII file.
	TextBlockSize = 256
	// EndOfText ends an ASCII file, and fills its last block.
	EndOfText = 0x1A
	// ProgramTrailer is the number of zeros that CSAVE writes after a program.
	ProgramTrailer = 7

	kindRepeats = 10
	headerSize  = kindRepeats + len(Name{})
)

// A Name is a file's name in the machine's characters, padded with spaces.
type Name [6]byte

// NewName cuts or pads text to a name.
func NewName(text []byte) Name {
	name := Name([]byte("      "))
	copy(name[:], text)
	return name
}

// Text returns the name without its padding.
func (n Name) Text() []byte { return bytes.TrimRight(n[:], " ") }

// Header returns the block that announces a file.
func Header(kind Kind, name Name) Block {
	return append(bytes.Repeat([]byte{byte(kind)}, kindRepeats), name[:]...)
}

// Announces returns the kind and name that a header block holds. For any other
// block the kind is Headerless.
func (b Block) Announces() (Kind, Name) {
	if len(b) >= headerSize && bytes.Count(b[:kindRepeats], b[:1]) == kindRepeats {
		if kind := Kind(b[0]); kind == Binary || kind == Tokenized || kind == ASCII {
			return kind, Name(b[kindRepeats:headerSize])
		}
	}
	return Headerless, NewName(nil)
}

// BeginsFile reports whether a block that comes where data is due is a header
// instead. A full block of text may start with the same bytes as one.
func (b Block) BeginsFile() bool {
	kind, _ := b.Announces()
	return kind != Headerless && len(b) < TextBlockSize
}

// Text returns a block of an ASCII file without the zeros that align the next
// marker, which only a block of an unusual length can have.
func (b Block) Text() []byte {
	if len(b) == TextBlockSize || len(b)%alignment != 0 {
		return b
	}
	return b[:max(len(bytes.TrimRight(b, "\x00")), len(b)-(alignment-1))]
}

// Save returns the blocks in which the machine would save a file. The contents
// are as File.Contents gives them.
func Save(kind Kind, name Name, contents []byte) Tape {
	tape := Tape{Header(kind, name)}
	switch kind {
	case Tokenized:
		return append(tape, slices.Concat(contents, make([]byte, ProgramTrailer)))
	case ASCII:
		padding := bytes.Repeat([]byte{EndOfText}, TextBlockSize-len(contents)%TextBlockSize)
		return slices.AppendSeq(tape, slices.Chunk(Block(slices.Concat(contents, padding)), TextBlockSize))
	}
	return append(tape, contents)
}

// A File is some blocks that belong together, such as a header and its data.
type File struct {
	Kind   Kind
	Name   Name
	First  int  // the place of its first block on the tape
	Blocks Tape // including the header
}

// Files divides a tape into files. Every block belongs to exactly one.
func (t Tape) Files() []File {
	var files []File
	for first := 0; first < len(t); {
		kind, name := t[first].Announces()
		end := first + 1 + t[first+1:].dataBlocks(kind)
		files = append(files, File{kind, name, first, t[first:end:end]})
		first = end
	}
	return files
}

// dataBlocks counts the blocks at the start of t that belong to a header just before it.
func (t Tape) dataBlocks(kind Kind) int {
	if kind == Headerless {
		return 0
	}
	for i, block := range t {
		switch {
		case block.BeginsFile():
			return i
		case kind == ASCII && bytes.IndexByte(block, EndOfText) >= 0, kind != ASCII && len(block) > 0:
			return i + 1
		}
	}
	return len(t)
}

// ErrNoData reports a header that nothing follows.
var ErrNoData = errors.New("cut off: no data follows the header")

// Contents returns the text of an ASCII file up to its end mark, or the data
// block of any other kind, with whatever pads it.
func (f File) Contents() ([]byte, error) {
	switch {
	case f.Kind == Headerless:
		return f.Blocks[0], nil
	case f.Blocks[1:].Size() == 0:
		return nil, ErrNoData
	case f.Kind != ASCII:
		return f.Blocks[len(f.Blocks)-1], nil
	}
	var text []byte
	for _, block := range f.Blocks[1:] {
		text = append(text, block.Text()...)
	}
	text, _, _ = bytes.Cut(text, []byte{EndOfText})
	return text, nil
}
