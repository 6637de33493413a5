package keys

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Keyboard is what a script needs to know of one kind of machine.
type Keyboard struct {
	Rows    []string          // the names of each row's keys, from bit 0 up
	Aliases map[string]string // further names, for those of Rows

	// For messages about names that are no key's.
	Meant          map[string]string // the keys that do what a PC's key does
	Shifted, Plain string            // the signs that need SHIFT, and their keys
	Example        string            // of key names
	LineFeed       string            // what typing \n does, and how to press RETURN

	Paddles, Ports int      // how many paddles it takes, and touch pads
	Dumps          []string // the endings of a snapshot of video memory; the first is the usual one
	// Cells turns text into the codes that stand in the screen's cells when it is printed.
	Cells func(text []byte) ([]byte, error)
}

// named finds a key by its name in scripts, in either case.
func (k *Keyboard) named(name string) (Key, bool) {
	name = strings.ToUpper(name)
	if usual, ok := k.Aliases[name]; ok {
		name = usual
	}
	for row, names := range k.Rows {
		if !strings.Contains(names, name) {
			continue
		}
		if bit := slices.Index(strings.Fields(names), name); bit >= 0 {
			return Key(row*8 + bit), true
		}
	}
	return 0, false
}

// unknownKey explains a name that is no key's. Spelling alone would not lead from a PC's names to the machine's.
func (k *Keyboard) unknownKey(name string) error {
	if name == "" {
		return errors.New("want key names joined by +, such as " + k.Example)
	}
	if key, ok := k.Meant[strings.ToUpper(name)]; ok {
		return unknown("key", name, []string{key})
	}
	if i := strings.Index(k.Shifted, name); i >= 0 && len(name) == 1 {
		return unknown("key", name, []string{"SHIFT+" + k.Plain[i:i+1]})
	}
	return unknown("key", name, strings.Fields(strings.Join(k.Rows, " ")))
}

// NotShown is the error of a Keyboard's Cells for a control code.
func NotShown(code byte) error {
	return fmt.Errorf(`the control code \x%02x never shows on the screen`, code)
}

// A Key is a switch of the keyboard or of a controller: its row times 8, plus its bit.
type Key uint8

// Row is the row of the matrix that k is in.
func (k Key) Row() int { return int(k / 8) }

// Mask is k's bit in its row.
func (k Key) Mask() byte { return 1 << (k % 8) }

// A Matrix holds which keys are down. In the zero value none is.
type Matrix [16]byte

// Set puts a key down or lets it up.
func (m *Matrix) Set(k Key, down bool) {
	m[k.Row()] &^= k.Mask()
	if down {
		m[k.Row()] |= k.Mask()
	}
}

// IsDown reports whether a key is down.
func (m *Matrix) IsDown(k Key) bool { return m[k.Row()]&k.Mask() != 0 }
