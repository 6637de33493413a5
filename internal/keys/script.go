// Package keys reads key scripts, and models the matrix of keys that they play on.
package keys

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// MaxSize is the length in bytes of the longest script.
const MaxSize = 4 << 20

// A Script is a key script that has been checked whole. Playing it does not change it.
type Script struct {
	Name  string // the file, for messages
	Steps []Step
}

// An Action is what a step does.
type Action uint8

// The actions, with the fields of Step that each uses. A press is a KeysDown, a KeysUp and two Waits.
const (
	Type     Action = iota // Text goes into the key buffer
	KeysDown               // Keys
	KeysUp                 // Keys
	Wait                   // Time
	WaitFor                // Text is to appear on the screen within Time, if that is not zero
	Paddle                 // paddle Device turns to X
	Touch                  // the touch pad in port Device is touched at X, Y
	Lift                   // the touch pad in port Device is let go
	Snapshot               // the screen goes to the file Source
	End                    // the run stops
)

// A Step is one thing that a script does.
type Step struct {
	Action Action
	Device uint8 // counted from 0
	X, Y   byte
	Line   int32
	Time   Duration
	Keys   []Key
	Text   []byte // in the machine's character set
	Source string // the text or the file name, as written
}

// Snapshots lists the files that the script writes.
func (s *Script) Snapshots() []string {
	var files []string
	for i := range s.Steps {
		if s.Steps[i].Action == Snapshot {
			files = append(files, s.Steps[i].Source)
		}
	}
	return files
}

// mistakeLimit is how many wrong lines Parse reports before it gives up.
const mistakeLimit = 10

// Parse reads a script in UTF-8 or UTF-16, with any line ends; encode turns its quoted text into the machine's
// character set. The error has a line for each mistake, which starts with name and the line number.
func Parse(name string, src []byte, encode func(string) ([]byte, error)) (*Script, error) {
	if len(src) > MaxSize {
		return nil, fmt.Errorf("%s: a key script may not be over %d MiB", name, MaxSize>>20)
	}
	text, err := decode(src)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	p := parser{encode: encode}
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
	if mistakes != nil {
		return nil, errors.Join(mistakes...)
	}
	return &Script{Name: name, Steps: p.steps}, nil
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
	if order, wide := wideOrder(src); wide {
		if len(src)%2 != 0 {
			return "", errors.New("UTF-16 text is cut in the middle of a character")
		}
		var err error
		if src, _, err = transform.Bytes(unicode.UTF16(order, unicode.UseBOM).NewDecoder(), src); err != nil {
			return "", fmt.Errorf("bad UTF-16 text: %w", err)
		}
	}
	if bytes.IndexByte(src, 0) >= 0 {
		return "", errors.New("not a key script: it holds binary data")
	}
	text := strings.TrimRight(string(src), "\x1a\r\n")
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(text), nil
}

// wideOrder tells UTF-16 by its byte order mark, or else by the zero half of its first character.
func wideOrder(src []byte) (order unicode.Endianness, wide bool) {
	switch {
	case len(src) < 2:
		return order, false
	case src[0] == 0xFF && src[1] == 0xFE, src[0] != 0 && src[1] == 0:
		return unicode.LittleEndian, true
	case src[0] == 0xFE && src[1] == 0xFF, src[0] == 0 && src[1] != 0:
		return unicode.BigEndian, true
	}
	return order, false
}
