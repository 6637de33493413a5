package cas

import (
	"bytes"
	"strings"
	"testing"
)

// tsxBlock is a block of two bytes, with the pulses of 1200 baud, as makeTSX writes it.
const tsxBlock = "\x4b\x0e\x00\x00\x00\xe8\x03\xd9\x02\x00\x1e\xb2\x05\xd9\x02\x24\x54" + "ab"

func TestTSXIsWrittenAsOtherToolsDo(t *testing.T) {
	if got := (Tape{Block("ab")}).TSX(Slow); string(got) != tsxHeader+tsxBlock {
		t.Errorf("got %q", got)
	}
}

func TestTSXRoundTrip(t *testing.T) {
	for seed := range 20 {
		tape := tapes(5, 300).Example(seed)
		if got, foreign, err := ParseTSX(tape.TSX(Slow << (seed % 2))); err != nil || foreign != 0 || !equal(got, tape) {
			t.Errorf("got %x, %d, %v, want %x", got, foreign, err, tape)
		}
	}
}

func TestTSXBlocksWithoutBytes(t *testing.T) {
	const (
		silent = "\x30\x01x" + "\x32\x01\x00x" + "\x35" + "0123456789abcdef\x01\x00\x00\x00x" + "\x20\x01\x00" + "\x21\x01x" + "\x22" + "Z" + "XTape!\x1a\x01\x15"
		loader = "\x10\x00\x00\x01\x00x" + "\x12\x01\x00\x01\x00" + "\x13\x01\x01\x00"
	)
	if got, foreign, err := ParseTSX([]byte(tsxHeader + silent + tsxBlock + loader + tsxBlock)); err != nil || foreign != 3 || !equal(got, Tape{Block("ab"), Block("ab")}) {
		t.Errorf("got %q, %d, %v", got, foreign, err)
	}
	for image, want := range map[string]string{
		tsxMark:                                "cut off in its header",
		tsxHeader + tsxBlock[:9]:               "kind 4B at offset 10",
		tsxHeader + "\x4b\xff\xff\xff\xff":     "cut off",
		tsxHeader + "\x4b\x01\x00\x00\x00\x00": "too short",
		tsxHeader + loader:                     "another machine",
	} {
		if _, _, err := ParseTSX([]byte(image)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", image, err, want)
		}
	}
}

func FuzzParseTSX(f *testing.F) {
	f.Add([]byte(tsxHeader + "\x30\x01x" + tsxBlock + "\x13\x01\x01\x00"))
	f.Fuzz(func(t *testing.T, image []byte) {
		tape, _, err := ParseTSX(image)
		if err != nil {
			return
		}
		if again, _, err := ParseTSX(tape.TSX(Fast)); err != nil || !bytes.Equal(again.Image(), tape.Image()) {
			t.Errorf("%x came back as %x, %v", tape, again, err)
		}
	})
}
