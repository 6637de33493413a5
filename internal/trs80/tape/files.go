package tape

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/media"
)

// Name gives capitals, which are all that the keyboard has. A program's name is one letter.
func (keeper) Name(kind cas.Kind, text []byte) cas.Name {
	if kind == cas.Tokenized {
		text = text[:min(len(text), 1)]
	}
	name := cas.NewName(text)
	for i, c := range name {
		if c >= 'a' && c <= 'z' {
			name[i] = c - 'a' + 'A'
		}
	}
	return name
}

// Save makes a record of each line of a data file.
func (keeper) Save(kind cas.Kind, name cas.Name, data []byte) (tape cas.Tape, err error) {
	if kind == cas.Tokenized {
		return cas.Tape{NewBlock([]byte(ProgramMark), name[:1], data)}, nil
	}
	data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	if records := bytes.Count(data, []byte("\n")); records > media.MaxTapeSize/2/LeaderSize {
		return nil, fmt.Errorf("%d records, each with its leader, are more than a tape can hold", records)
	}
	for line := range bytes.Lines(data) {
		tape = append(tape, NewBlock(bytes.TrimSuffix(line, []byte("\n")), []byte{RecordEnd}))
	}
	if len(tape) == 0 {
		return nil, errors.New("a data file is its records, and this one has none")
	}
	return tape, nil
}

// Files makes one file of records that follow each other, with a line for each.
func (keeper) Files(tape cas.Tape) (files []*media.File) {
	for i, block := range tape {
		f := &media.File{File: cas.File{Name: cas.NewName(nil), First: i, Blocks: tape[i : i+1 : i+1]}}
		f.Damage = read(f, block, i+1 < len(tape))
		if last := len(files) - 1; last >= 0 && f.Kind == cas.Records && files[last].Kind == cas.Records {
			files[last].Blocks, files[last].Data = tape[files[last].First:i+1:i+1], append(files[last].Data, f.Data...)
		} else {
			files = append(files, f)
		}
	}
	return files
}

// read finds the kind and the contents of a block, and returns what is wrong with them.
func read(f *media.File, block cas.Block, followed bool) (err error) {
	data, synced := payload(block)
	if f.Data = data; synced {
		f.Kind = kindOf(data)
	}
	var rest []byte
	switch f.Kind {
	case cas.Tokenized:
		rest, err = readProgram(f, data, followed)
	case cas.System:
		var code systemFile
		if code, err = parseSystem(data); err == nil {
			f.Segment, rest = code.Segment, data[code.size:]
		}
		f.Name, f.Data = cas.NewName(data[1:systemHeader]), code.Data
	case cas.Records:
		if record, after, _ := bytes.Cut(data, []byte{RecordEnd}); isBlank(after) {
			f.Data = slices.Concat(record, []byte("\n"))
		} else {
			f.Kind = cas.Headerless
		}
	}
	if slices.ContainsFunc(rest, func(b byte) bool { return b != 0 && b != 0xFF }) {
		f.Extra = len(rest)
	}
	return err
}
