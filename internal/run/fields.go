package run

import (
	"msxbasic/internal/fault"
)

// A fieldKind says what ends a piece of text that is read from a file.
type fieldKind int

const (
	wholeLine   fieldKind = iota // a line end
	stringField                  // a comma too, unless it is in quotes
	numberField                  // a space too
)

func (f *File) mustGet() byte {
	b, ok := f.Device.Get()
	if !ok {
		panic(fault.InputPastEnd)
	}
	return b
}

// skip moves past the next byte if it is this one.
func (f *File) skip(want byte) bool {
	b, ok := f.Device.Get()
	if ok && b != want {
		f.Device.Unget(b)
	}
	return ok && b == want
}

// readField reads a piece of the selected file into BUF, and moves past what ends it.
func (in *Interpreter) readField(kind fieldKind) []byte {
	f := in.files.selected
	in.Sense(Changes)
	b, ok := f.mustGet(), true
	for kind != wholeLine && b == ' ' {
		b = f.mustGet()
	}
	quoted := kind == stringField && b == '"'
	if quoted {
		if b, ok = f.Device.Get(); !ok {
			// The machine leaves BUF as it is, with the field before in it.
			return in.m.Bytes(in.At.BUF, min(len(in.restOfLine(in.At.BUF)), maxString))
		}
	}
	text := in.m.Bytes(in.At.BUF, maxString)[:0]
	for ; ok && !endsField(kind, quoted, b); b, ok = f.Device.Get() {
		if b == '\n' && !quoted {
			text = appendLineFeed(text, f, kind)
		} else if b != 0 {
			text = append(text, b)
		}
		if in.m.Spend(in.Cost.FieldByte); len(text) >= maxString {
			return in.endField(maxString)
		}
	}
	if ok {
		f.finishField(b)
	}
	return in.endField(len(text))
}

// endField puts a zero after the text in BUF, and returns the text.
func (in *Interpreter) endField(length int) []byte {
	in.m.Mem[in.At.BUF+uint16(length)] = 0
	return in.m.Bytes(in.At.BUF, length)
}

func endsField(kind fieldKind, quoted bool, b byte) bool {
	if quoted {
		return b == '"'
	}
	return b == '\r' || b == ',' && kind != wholeLine || b == ' ' && kind == numberField
}

// appendLineFeed deals with a line feed, after which a carriage return does not end a field.
func appendLineFeed(text []byte, f *File, kind fieldKind) []byte {
	if kind == wholeLine {
		text = append(text, '\n')
	}
	if f.skip('\r') && kind == wholeLine {
		text = append(text, '\r')
	}
	return text
}

// finishField moves past whatever goes with the byte that ended a field.
func (f *File) finishField(end byte) {
	if end == '"' || end == ' ' {
		ok := true
		for end = ' '; ok && end == ' '; {
			end, ok = f.Device.Get()
		}
		if ok && end != ',' && end != '\r' {
			f.Device.Unget(end)
		}
	}
	if end == '\r' {
		f.skip('\n')
	}
}
