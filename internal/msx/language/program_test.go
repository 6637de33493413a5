package language

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/lex"

	"golang.org/x/text/encoding/unicode"
)

func TestTextKeepsWhatListChanges(t *testing.T) {
	for _, line := range []string{
		"0 PRINT",
		"0PRINT",
		"10\tPRINT",
		"10 A=1D-03+1.23456D+20+1.234567E+20",
		"10 IF A=1%END",
		"10 DATA 1:REMµs",
		"10 PRINT 1.5!2;3%4",
		"10 PRINT \"␛␌␍␊␚\":REM ␁",
	} {
		p := mustRead(t, line)
		if got := International.Text(p); string(got) != line+"\n" || International.Losses(p) != nil {
			t.Errorf("%s: got %q, losing %q", line, got, International.Losses(p))
		}
	}
}

func TestLosses(t *testing.T) {
	p := lex.Program{{Number: 10, Body: []byte{0x81}}, {Number: 20, Body: []byte("print")}, {Number: 15, Body: []byte{0x81}}, {Number: 30, Body: nil}, {Number: 65535, Body: []byte{0x81}}}
	want := []string{
		"line 20 holds bytes that no text gives back",
		"line 15 is stored after line 20, an order that text does not keep",
		"line 30 is empty, and as text would be deleted",
		"line 65535 has a number above 65529, which cannot be typed",
	}
	if got := International.Losses(p); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestASCIILosses(t *testing.T) {
	p := mustRead(t, "10 A=1D-3\n20 END\n30 "+strings.Repeat("?", 60))
	want := []string{
		"line 10 is read back differently from the way LIST spells it",
		"line 30 is cut after 255 characters, as LIST cuts it",
	}
	if got := International.ASCIILosses(p); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestParseImage(t *testing.T) {
	want := mustRead(t, "10 A=0!:PRINT \"␌\"\n20 GOTO 30\n30 GOTO 10")
	image := want.Image(TextStart)
	pointers := strings.NewReplacer("\x0e\x1e\x00", "\x0d\x1c\xc0", "\x0e\x0a\x00", "\x0d\x00\xc0")
	for name, data := range map[string][]byte{
		"plain":            image,
		"padded":           append(slices.Clone(image), "\x1a\x1a\x1a"...),
		"half an end mark": image[:len(image)-1],
		"for 16 KiB":       want.Image(0xC001),
		"after a run":      []byte(pointers.Replace(string(want.Image(0xC001)))),
	} {
		if got, err := International.ParseImage(data); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
	for size := range len(image) - 1 {
		if _, err := International.ParseImage(image[:size]); err == nil || !strings.Contains(err.Error(), "cut off") {
			t.Errorf("the first %d bytes: got %v", size, err)
		}
	}
}

func TestParseImageKeepsCodeInARemark(t *testing.T) {
	want := lex.Program{{Number: 10, Body: []byte{0x8F, lex.Word, 0, 0, 0xC9}}, {Number: 20, Body: []byte{0x81}}}
	if got, err := International.ParseImage(want.Image(TextStart)); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestParseImageRefusesAJPEG(t *testing.T) {
	_, err := International.ParseImage([]byte("\xd8\xff\xe0\x00\x10JFIF\x00\x01\x01\x00\x00\x01\x00\x01\x00\x00"))
	if err == nil || !strings.Contains(err.Error(), "not a tokenized program") {
		t.Errorf("got %v", err)
	}
}

func TestLoadedImage(t *testing.T) {
	for line, extra := range map[string]string{"1 A": "\x00", "1 GOTO 1": ""} {
		p := mustRead(t, line)
		if got := p.LoadedImage(TextStart); string(got) != string(p.Image(TextStart))+extra {
			t.Errorf("%s: got % X", line, got)
		}
	}
}

func TestIsTokenized(t *testing.T) {
	linkedAsUTF16 := lex.Program{{Number: 10, Body: bytes.Repeat([]byte{':'}, 0x80FE-TextStart-4-1)}}
	for file, want := range map[string]bool{
		"\xff" + string(mustRead(t, demo).Image(TextStart)): true,
		"\xff" + string(linkedAsUTF16.Image(TextStart)):     true,
		inUTF16("\uFEFF"+demo, unicode.LittleEndian):        false,
		inUTF16("\uFEFFÉté\n"+demo, unicode.LittleEndian):   false,
		demo: false,
		"":   false,
	} {
		if International.IsTokenized([]byte(file)) != want {
			t.Errorf("%.20q: want %v", file, want)
		}
	}
}
