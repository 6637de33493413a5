package console

import (
	"io"

	"msxbasic/internal/msx/board"
)

// transcriptState is what a transcript makes of the next character.
type transcriptState uint8

const (
	inText transcriptState = iota
	afterPrefix
	afterEscape
	twoParameters
	oneParameter
)

// A transcript keeps the text, the line feeds and the graphic characters of
// what is sent to the screen. It follows escape sequences by itself, not by the
// work area, so that no POKE can let a control code through to a terminal.
type transcript struct {
	state  transcriptState
	buffer [2]byte
}

func (t *transcript) add(w io.Writer, c byte) {
	state := t.state
	t.state = inText
	switch {
	case state == afterEscape && c == 'Y':
		t.state = twoParameters
	case state == afterEscape && (c == 'x' || c == 'y'), state == twoParameters:
		t.state = oneParameter
	case state == afterEscape, state == oneParameter:
	case state == afterPrefix && board.IsGraphicLetter(c):
		t.write(w, board.GraphicPrefix, c)
	case c == board.GraphicPrefix:
		t.state = afterPrefix
	case c == codeEscape:
		t.state = afterEscape
	case isPrintable(c), c == codeLineFeed:
		t.write(w, c)
	}
}

// write leaves a failure to the writer's owner, who finds it when the run is over.
func (t *transcript) write(w io.Writer, text ...byte) {
	_, _ = w.Write(t.buffer[:copy(t.buffer[:], text)])
}
