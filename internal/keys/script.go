// Package keys reads key scripts, and models the matrix of keys that they play on.
package keys

import (
	"bytes"
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"msxbasic/internal/filetype"
	"msxbasic/internal/textfile"
)

// MaxSize is the length in bytes of the longest script.
const MaxSize = 4 << 20

// A Script is a key script that has been checked whole. Playing it does not change it.
type Script struct {
	Name     string   // the file, for messages
	Warnings []string // each begins with the name
	steps    []Step
}

// An Action is what a step does.
type Action uint8

// The actions, with the fields of Step that each uses.
const (
	Type     Action = iota // Text is typed
	KeysDown               // Keys
	KeysUp                 // Keys
	Wait                   // Time
	WaitFor                // Text, in glyphs, is to appear on the screen within Time, if that is not zero
	WaitGone               // the same, but it is to disappear
	Paddle                 // paddle Device turns to X
	Touch                  // the touch pad in port Device is touched at X, Y
	Lift                   // the touch pad in port Device is let go
	Snapshot               // the screen goes to the file Text
	End                    // the run stops

	// A Player turns these into the others.
	press  // Keys
	repeat // the steps up to its endRepeat are played count times
	endRepeat
)

// A Step is one thing that a script does. It is small, since a script may have most of a million.
type Step struct {
	Action Action
	Device uint8 // counted from 0
	X, Y   byte
	Line   int32
	count  int32
	Time   Duration
	Text   string // in the machine's character set, unless it names a file
}

// Keys returns the keys that the step moves, which Text holds.
func (s *Step) Keys() iter.Seq[Key] {
	return func(yield func(Key) bool) {
		for _, key := range []byte(s.Text) {
			if !yield(Key(key)) {
				return
			}
		}
	}
}

// GivesInput reports whether a program could take the step for something that the user does.
func (s *Step) GivesInput() bool {
	switch s.Action {
	case Type:
		return s.Text != ""
	case KeysDown, press, Paddle, Touch:
		return true
	}
	return false
}

// Snapshots lists the files that the script writes, once each.
func (s *Script) Snapshots() []string {
	files := map[string]bool{}
	for i := range s.steps {
		if s.steps[i].Action == Snapshot {
			files[s.steps[i].Text] = true
		}
	}
	return slices.Sorted(maps.Keys(files))
}

// mistakeLimit is how many wrong lines Parse reports before it gives up.
const mistakeLimit = 10

// Parse reads a script in UTF-8 or UTF-16, with any line ends; encode turns its quoted text into the machine's
// character set. The error has a line for each mistake, which starts with name and the line number.
func (k *Keyboard) Parse(name string, src []byte, encode func(string) ([]byte, error)) (*Script, error) {
	if len(src) > MaxSize {
		return nil, fmt.Errorf("%s: a key script may not be over %d MiB", name, MaxSize>>20)
	}
	text, err := decode(src)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	p := parser{keyboard: k, encode: encode, steps: make([]Step, 0, min(strings.Count(text, "\n"), len(text)/len("end\n"))+1)}
	var mistakes []error
	for line := range strings.SplitSeq(text, "\n") {
		p.line++
		p.rest = line
		if err := p.command(); err != nil {
			mistakes = append(mistakes, fmt.Errorf("%s:%d: %w", name, p.line, err))
		}
		if len(mistakes) == mistakeLimit {
			break
		}
	}
	if len(p.loops) > 0 && len(mistakes) < mistakeLimit {
		mistakes = append(mistakes, fmt.Errorf(`%s:%d: repeat: there is no "end" for it`, name, p.loops[len(p.loops)-1].line))
	}
	if mistakes != nil {
		return nil, errors.Join(mistakes...)
	}
	script := &Script{Name: name, steps: p.steps}
	if len(p.steps) == 0 {
		script.Warnings = []string{name + ": the key script is empty"}
	}
	if p.lineFeed > 0 {
		script.Warnings = []string{fmt.Sprintf(`%s:%d: \n %s (to type a line feed, write \x0a)`, name, p.lineFeed, k.LineFeed)}
	}
	return script, nil
}

// OrNative wraps an encoder for Parse, so that text that is not UTF-8 is taken to be in the machine's set already.
func OrNative(encode func(string) ([]byte, error)) func(string) ([]byte, error) {
	return func(text string) ([]byte, error) {
		if !utf8.ValidString(text) {
			return []byte(text), nil
		}
		return encode(text)
	}
}

// decode undoes what editors do to a file: UTF-16, byte order marks, CR line ends and a final CTRL+Z.
func decode(src []byte) (string, error) {
	src, _, err := textfile.FromUTF16(src)
	if err != nil {
		return "", err
	}
	if foreign := filetype.Foreign(src); foreign != nil {
		return "", fmt.Errorf("not a key script, but %w", foreign)
	}
	if bytes.IndexByte(src, 0) >= 0 {
		return "", errors.New("not a key script: it holds binary data")
	}
	text := strings.TrimRight(string(src), "\x1a\r\n")
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", textfile.UTF8Mark, "").Replace(text), nil
}
