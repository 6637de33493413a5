package editor

import "slices"

// rest is the text that has yet to be revealed.
func (e *editor) rest() []byte { return e.text[e.cursor:] }

// ahead is the next characters, or as many as there are.
func (e *editor) ahead(count int) []byte { return e.rest()[:min(count, len(e.rest()))] }

// pass moves the cursor on, and shows what it goes over.
func (e *editor) pass(count int) {
	passed := e.ahead(count)
	e.show(passed)
	e.cursor += len(passed)
}

// back moves the cursor back. It rubs out cells, which need not be those of the characters.
func (e *editor) back(count int) {
	for range min(count, e.cursor) {
		e.cursor--
		e.Put(backspace)
	}
}

// distanceTo says how far it is to the nth occurrence of a character, or else to the end.
// The one at the cursor does not count.
func (e *editor) distanceTo(wanted byte, nth int) int {
	for i, c := range e.rest() {
		if i > 0 && c == wanted {
			if nth--; nth == 0 {
				return i
			}
		}
	}
	return len(e.rest())
}

func (e *editor) remove(count int) {
	gone := e.ahead(count)
	e.Put('!')
	e.show(gone)
	e.Put('!')
	e.text = slices.Delete(e.text, e.cursor, e.cursor+len(gone))
}

// change takes any key at all for a character, even ENTER or BREAK.
func (e *editor) change(count int) {
	for range e.ahead(count) {
		e.text[e.cursor] = e.Key()
		e.pass(1)
	}
}

// insert takes text until escape or ENTER. Here backspace deletes.
func (e *editor) insert() outcome {
	for {
		switch key := e.Key(); {
		case key == escape:
			return goOn
		case key == enter:
			return e.obey(enter, 1)
		case key != backspace && len(e.text) < MaxLength:
			e.text = slices.Insert(e.text, e.cursor, key)
			e.pass(1)
		case key == backspace && e.cursor > 0:
			e.back(1)
			e.text = slices.Delete(e.text, e.cursor, e.cursor+1)
		}
	}
}
