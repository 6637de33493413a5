// Package editor is EDIT, the line editor of Level II BASIC.
//
// It was made for a printing terminal: the line is revealed as the cursor passes
// over it, and what is deleted is shown between exclamation marks.
package editor

import (
	"slices"
	"strconv"
)

// MaxLength is the most characters that the editor holds. It loses the rest of a longer line.
const MaxLength = 255

// The keys that are no characters, and the screen's codes.
const (
	backspace = 8
	enter     = 13
	cursorOn  = 14
	escape    = 27 // SHIFT and the up arrow
)

// A Terminal is the keyboard and the screen.
type Terminal interface {
	// Key waits for a key.
	Key() byte
	Put(c byte)
}

// An outcome is where a subcommand leaves the editing.
type outcome int

const (
	goOn outcome = iota
	saved
	dropped
)

type editor struct {
	Terminal
	label    []byte // the line's number and a space
	original []byte
	text     []byte
	cursor   int // the characters before it are on the screen
}

// Edit lets a person change the text of a line. It reports false if they quit,
// and otherwise ends on a new row. The cursor stays on.
func Edit(t Terminal, number uint16, text []byte) (edited []byte, save bool) {
	e := editor{Terminal: t, label: []byte(strconv.Itoa(int(number)) + " "), original: text[:min(len(text), MaxLength)]}
	e.text = slices.Clone(e.original)
	e.begin()
	result := goOn
	for result == goOn {
		result = e.obey(e.readCommand())
	}
	if result == saved {
		e.Put(enter)
	}
	return e.text, result == saved
}

// readCommand returns a subcommand and the number before it, which wraps at 256 and is at least 1.
func (e *editor) readCommand() (key byte, count int) {
	var number byte
	for key = e.Key(); key >= '0' && key <= '9'; key = e.Key() {
		number = number*10 + key - '0'
	}
	if key >= 'a' && key <= 'z' {
		key -= 'a' - 'A'
	}
	return key, max(int(number), 1)
}

func (e *editor) obey(key byte, count int) outcome {
	switch key {
	case ' ':
		e.pass(count)
	case backspace:
		e.back(count)
	case 'S':
		e.pass(e.distanceTo(e.Key(), count))
	case 'D':
		if len(e.rest()) > 0 {
			e.remove(count)
		}
	case 'K':
		e.remove(e.distanceTo(e.Key(), count))
	case 'C':
		e.change(count)
	case 'I':
		return e.insert()
	case 'X':
		e.pass(MaxLength)
		return e.insert()
	case 'H':
		e.text = e.text[:e.cursor]
		return e.insert()
	case 'L':
		e.pass(MaxLength)
		e.beginAgain()
	case 'A':
		e.text = slices.Clone(e.original)
		e.beginAgain()
	case enter:
		e.pass(MaxLength)
		return saved
	case 'E':
		return saved
	case 'Q':
		return dropped
	}
	return goOn
}

func (e *editor) begin() {
	e.cursor = 0
	e.show(e.label)
	e.Put(cursorOn)
}

func (e *editor) beginAgain() {
	e.Put(enter)
	e.begin()
}

func (e *editor) show(text []byte) {
	for _, c := range text {
		e.Put(c)
	}
}
