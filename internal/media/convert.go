package media

import (
	"bytes"
	"fmt"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"
)

// Convert returns the input in a form that is not a tape. Of a tape it takes the
// first file that has such a form, or the one named.
func (in *Input) Convert(to Form) ([]byte, error) {
	switch {
	case !in.Format.Has(to):
		return nil, in.Format.Check(to)
	case to == Binary:
		return in.toBinary()
	case to != Tokens && in.Form.IsTape() && in.Name != "":
		if f, err := in.pick("file", func(*File) bool { return true }); err == nil && f.Kind == cas.ASCII && !f.IsProgram() {
			return in.convertData(f.Data, to), nil
		}
	}
	program, err := in.Program()
	if err != nil {
		return nil, err
	}
	return in.programAs(to, program), nil
}

// List returns the program to be read: as Text or, where the format and the encoding ask for it and
// the reader is no terminal, as LIST's own bytes with LF.
func (in *Input) List(toTerminal bool) ([]byte, error) {
	if !in.Format.ListsNatively || in.Encoding != textfile.Native || toTerminal {
		return in.Convert(Text)
	}
	text, err := in.Convert(ASCII)
	text = text[:max(bytes.LastIndexByte(text, cas.EndOfText), 0)]
	return bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), err
}

// programAs returns a program in a form that is no tape.
func (in *Input) programAs(to Form, program lex.Program) []byte {
	switch {
	case to == Tokens && in.Form == Tokens:
		return append([]byte{lex.DiskMark}, in.Format.Loaded(program)...)
	case to == Tokens:
		return in.tokensFile(program)
	case to == Binary:
		stored, ramStart := program.Image(in.TextStart), in.ramStart()
		return binaryFile(cas.Segment{Start: ramStart, End: ramStart + uint16(len(stored)), Entry: ramStart, Data: append([]byte{0}, stored...)})
	case to == ASCII:
		in.warnOfEach(in.ASCIILosses(program))
		return in.ASCII(program)
	}
	in.warnOfEach(in.Losses(program))
	return in.Text(program)
}

func (in *Input) warnOfEach(losses []string) {
	for _, loss := range losses {
		in.warnf("%s", loss)
	}
}

// convertData returns the contents of a data file as ASCII or as Text.
func (in *Input) convertData(data []byte, to Form) []byte {
	if to == ASCII {
		return append(bytes.Clone(data), cas.EndOfText)
	}
	return unicodeLines(data, in.Charset)
}

// unicodeLines changes the characters and the line ends of an ASCII file, and nothing else.
func unicodeLines(data []byte, charset *lex.Charset) []byte {
	var text []byte
	for i, line := range bytes.Split(data, []byte("\r\n")) {
		if i > 0 {
			text = append(text, '\n')
		}
		text = charset.AppendUnicode(text, line)
	}
	return text
}

// nativeLines undoes unicodeLines.
func nativeLines(text []byte, charset *lex.Charset) ([]byte, error) {
	var data []byte
	for i, line := range bytes.Split(text, []byte("\n")) {
		if i > 0 {
			data = append(data, "\r\n"...)
		}
		encoded, err := charset.Encode(string(bytes.TrimSuffix(line, []byte("\r"))))
		if err != nil {
			return nil, err
		}
		data = append(data, encoded...)
	}
	return data, nil
}

// toBinary returns a BSAVE file: the input's own, or else one of the memory that its program fills.
func (in *Input) toBinary() ([]byte, error) {
	if in.Form == Binary {
		segment, err := in.segment()
		return binaryFile(segment), err
	}
	if in.Form.IsTape() {
		f, err := in.pick("binary file", func(f *File) bool { return f.Kind == cas.Binary })
		if err == nil {
			return in.binaryOf(f), nil
		}
		if !IsAbsent(err) {
			return nil, err
		}
	}
	program, err := in.Program()
	if err != nil {
		return nil, err
	}
	return in.programAs(Binary, program), nil
}

func (in *Input) binaryOf(f *File) []byte {
	if f.Extra > 0 {
		in.warnf("%v: left out %s after its last address", f, Count(f.Extra, "byte"))
	}
	return binaryFile(f.Segment)
}

func (in *Input) tokensFile(p lex.Program) []byte {
	return append([]byte{lex.DiskMark}, p.Image(in.TextStart)...)
}

func binaryFile(s cas.Segment) []byte { return append([]byte{cas.BinaryMark}, s.Block()...) }

// Blocks returns the input as a stretch of tape. A tape gives all its blocks, or
// the file that is named. Anything else is saved as its path says (see parsePath),
// and a program as SAVE would write it if ascii is set.
func (in *Input) Blocks(path string, ascii bool) (cas.Tape, error) {
	if in.Form.IsTape() {
		return in.tapeBlocks()
	}
	if FormOf(path) == CAS && in.playsAsItIs() {
		return in.Tape()
	}
	name, exact, role := parsePath(path, in.Charset)
	if in.Name != "" {
		var err error
		if name, err = in.encodedName(); err != nil {
			return nil, err
		}
	}
	kind, contents, err := in.contents(role, ascii)
	if err != nil {
		return nil, err
	}
	if exact && in.Name == "" {
		return in.Format.Save(kind, cas.NewName(name), contents)
	}
	return in.Format.Save(kind, in.Format.Name(kind, name), contents)
}

// contents returns what an input that is no tape puts on one.
func (in *Input) contents(role role, ascii bool) (cas.Kind, []byte, error) {
	switch {
	case role == dataFile:
		return in.Format.Data, in.data, nil
	case (ascii || role == savedListing) && in.Format.Data != cas.ASCII:
		return 0, nil, fmt.Errorf("the %s puts programs on tape only as CSAVE does, and never as text", in.Machine)
	case in.Form == Binary:
		segment, err := in.segment()
		return cas.Binary, segment.Block(), err
	case role == savedListing && in.Form == Text && in.Encoding <= textfile.UTF8 && !in.Rejoin:
		if data, err := nativeLines(in.data, in.Charset); err == nil && in.isPlainListing(data) {
			in.warnOfLongLines(data)
			return cas.ASCII, data, nil
		}
	}
	program, err := in.Program()
	if err != nil {
		return 0, nil, err
	}
	if ascii || role == savedListing {
		text := in.programAs(ASCII, program)
		return cas.ASCII, text[:bytes.LastIndexByte(text, cas.EndOfText)], nil
	}
	return cas.Tokenized, program.Image(in.TextStart), nil
}

func (in *Input) warnOfLongLines(listing []byte) {
	for line := range bytes.SplitSeq(listing, []byte("\r\n")) {
		if number, _, _ := lex.SplitNumber(bytes.TrimLeft(line, " ")); len(line) > lex.MaxText {
			in.warnf("line %d is %d characters long, and a machine that loads it cuts it after %d", number, len(line), lex.MaxText)
		}
	}
}

// isPlainListing reports whether the machine could load an ASCII file as it is.
func (in *Input) isPlainListing(data []byte) bool {
	for line := range bytes.SplitSeq(data, []byte("\r\n")) {
		if line = bytes.TrimLeft(line, " "); len(line) > 0 && (line[0] < '0' || line[0] > '9') {
			return false
		}
	}
	return in.Format.BeginsListing(data) && bytes.IndexByte(data, cas.EndOfText) < 0
}

func (in *Input) tapeBlocks() (cas.Tape, error) {
	if in.Name != "" {
		f, err := in.pick("file", func(*File) bool { return true })
		if err != nil {
			return nil, err
		}
		return f.Blocks, nil
	}
	files, err := in.Files()
	if err != nil {
		return nil, err
	}
	for _, f := range files {
		if f.Damage != nil {
			in.warnf("%v is copied as it is: %v", f, f.Damage)
		}
	}
	return in.Tape()
}

// SurvivesAs reports whether the conversion that has been made to a form holds
// all of the input. No conversion holds all of a recording, a TSX image or a packed file.
func (in *Input) SurvivesAs(to Form) bool {
	return !in.lossy && (!in.Form.IsTape() || to.IsTape() && in.Name == "")
}
