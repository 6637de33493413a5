package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/sysvar"
)

// A fieldKind says what ends a piece of text that is read from a file.
type fieldKind int

const (
	wholeLine   fieldKind = iota // a line end
	stringField                  // a comma too, unless it is in quotes
	numberField                  // a space too
)

func (f *file) mustGet() byte {
	b, ok := f.device.get()
	if !ok {
		panic(fault.InputPastEnd)
	}
	return b
}

// skip moves past the next byte if it is this one.
func (f *file) skip(want byte) bool {
	b, ok := f.device.get()
	if ok && b != want {
		f.device.unget(b)
	}
	return ok && b == want
}

// readField reads a piece of the selected file into BUF, and moves past what ends it.
func (in *Interpreter) readField(kind fieldKind) []byte {
	f := in.files.selected
	in.sense(changes)
	b, ok := f.mustGet(), true
	for kind != wholeLine && b == ' ' {
		b = f.mustGet()
	}
	quoted := kind == stringField && b == '"'
	if quoted {
		if b, ok = f.device.get(); !ok {
			// The machine leaves BUF as it is, with the field before in it.
			return in.bytes(sysvar.BUF, min(len(in.restOfLine(sysvar.BUF)), maxString))
		}
	}
	text := in.bytes(sysvar.BUF, maxString)[:0]
	for ; ok && !endsField(kind, quoted, b); b, ok = f.device.get() {
		if b == '\n' && !quoted {
			text = appendLineFeed(text, f, kind)
		} else if b != 0 {
			text = append(text, b)
		}
		if in.m.Spend(costFieldByte); len(text) >= maxString {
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
	in.m.Mem[sysvar.BUF+length] = 0
	return in.bytes(sysvar.BUF, length)
}

func endsField(kind fieldKind, quoted bool, b byte) bool {
	if quoted {
		return b == '"'
	}
	return b == '\r' || b == ',' && kind != wholeLine || b == ' ' && kind == numberField
}

// appendLineFeed deals with a line feed, after which a carriage return does not end a field.
func appendLineFeed(text []byte, f *file, kind fieldKind) []byte {
	if kind == wholeLine {
		text = append(text, '\n')
	}
	if f.skip('\r') && kind == wholeLine {
		text = append(text, '\r')
	}
	return text
}

// finishField moves past whatever goes with the byte that ended a field.
func (f *file) finishField(end byte) {
	if end == '"' || end == ' ' {
		ok := true
		for end = ' '; ok && end == ' '; {
			end, ok = f.device.get()
		}
		if ok && end != ',' && end != '\r' {
			f.device.unget(end)
		}
	}
	if end == '\r' {
		f.skip('\n')
	}
}
