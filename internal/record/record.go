// Package record describes what a machine did with a program, so that a run of
// this model can be held against a recording of the real machine.
package record

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"io"
	"strconv"
)

// A Record is the outcome of one run, as a case's .json file holds it.
type Record struct {
	// Stop is end, break or error for a program that finished. Any other word means that it was still running.
	Stop    string  `json:"stop"`
	Seconds float64 `json:"seconds"`
	Error   []int   `json:"error,omitempty"` // the code and the line
	Console Latin1  `json:"console"`
	Printer Latin1  `json:"printer,omitempty"`
	Tape    Packed  `json:"tape,omitempty"`
	Listing Latin1  `json:"listing,omitempty"` // of the program that the tape begins with
	Tone    Tone    `json:"sound,omitempty"`
	PSG     Sound   `json:"psg,omitzero"`
	VDP     [8]byte `json:"vdp,omitzero"`
	VRAM    Packed  `json:"vram"`
	Pixels  Packed  `json:"pixels,omitempty"` // 256 by 192 colours, with 1 for 0

	// Beyond names something that the run touched and the model does not have, such as a byte of the ROM.
	Beyond string `json:"-"`
}

// Finished reports whether the program came to a stop by itself.
func (r *Record) Finished() bool { return r.Stop == "end" || r.Stop == "break" || r.Stop == "error" }

// Latin1 is a machine's text, stored with each byte as the character of the same number.
type Latin1 []byte

// MarshalText implements encoding.TextMarshaler.
func (l Latin1) MarshalText() ([]byte, error) {
	runes := make([]rune, len(l))
	for i, b := range l {
		runes[i] = rune(b)
	}
	return []byte(string(runes)), nil
}

// UnmarshalText implements encoding.TextUnmarshaler.
func (l *Latin1) UnmarshalText(text []byte) error {
	*l = nil
	for _, r := range string(text) {
		*l = append(*l, byte(r))
	}
	return nil
}

// Printed returns what a record keeps of the codes that were sent to a TRS-80's screen:
// 10 to 13 as LF, those from 192 as their spaces, and no other control code.
func Printed(codes []byte) (text Latin1) {
	const firstRun, del = 192, 127
	for _, c := range codes {
		switch {
		case c >= firstRun:
			text = fmt.Appendf(text, "%*s", int(c-firstRun), "")
		case c >= '\n' && c <= '\r':
			text = append(text, '\n')
		case c >= ' ' && c != del:
			text = append(text, c)
		}
	}
	return text
}

// Packed is binary data, stored as zlib in base 64.
type Packed []byte

// MarshalText implements encoding.TextMarshaler.
func (p Packed) MarshalText() ([]byte, error) {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	if _, err := w.Write(p); err != nil {
		return nil, err
	}
	err := w.Close()
	return base64.StdEncoding.AppendEncode(nil, packed.Bytes()), err
}

// UnmarshalText implements encoding.TextUnmarshaler.
func (p *Packed) UnmarshalText(text []byte) error {
	r, err := zlib.NewReader(base64.NewDecoder(base64.StdEncoding, bytes.NewReader(text)))
	if err == nil {
		*p, err = io.ReadAll(r)
	}
	return err
}

// Sound lists, for each PSG register, the writes that changed the sound, as a value and a time in seconds.
type Sound map[string][][2]float64

const envelopeShape = 13

var (
	registerMasks = [...]byte{255, 15, 255, 15, 255, 15, 31, 63, 31, 31, 31, 255, 255, 15}
	registerStart = [len(registerMasks)]byte{7: 0x38, 11: 0x0B}
)

// Add notes a write, if it gives the register a new value or restarts the envelope.
func (s Sound) Add(seconds float64, register, value byte) {
	if int(register) >= len(registerMasks) {
		return
	}
	key, before := strconv.Itoa(int(register)), registerStart[register]
	if changes := s[key]; len(changes) > 0 {
		before = byte(changes[len(changes)-1][0])
	}
	if value &= registerMasks[register]; value != before || register == envelopeShape {
		s[key] = append(s[key], [2]float64{float64(value), seconds})
	}
}
