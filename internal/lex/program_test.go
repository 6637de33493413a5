package lex

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"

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
		if got := p.Text(International); string(got) != line+"\n" || p.Losses(International) != nil {
			t.Errorf("%s: got %q, losing %q", line, got, p.Losses(International))
		}
	}
}

func TestLosses(t *testing.T) {
	p := Program{{10, []byte{END}}, {20, []byte("print")}, {15, []byte{END}}, {30, nil}, {65535, []byte{END}}}
	want := []string{
		"line 20 holds bytes that no text gives back",
		"line 15 is stored after line 20, an order that text does not keep",
		"line 30 is empty, and as text would be deleted",
		"line 65535 has a number above 65529, which cannot be typed",
	}
	if got := p.Losses(International); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestASCIILosses(t *testing.T) {
	p := mustRead(t, "10 A=1D-3\n20 END\n30 "+strings.Repeat("?", 60))
	want := []string{
		"line 10 is read back differently from the way LIST spells it",
		"line 30 is cut after 255 characters, as LIST cuts it",
	}
	if got := p.ASCIILosses(); !slices.Equal(got, want) {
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
		if got, err := ParseImage(data); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
	for size := range len(image) - 1 {
		if _, err := ParseImage(image[:size]); err == nil || !strings.Contains(err.Error(), "cut off") {
			t.Errorf("the first %d bytes: got %v", size, err)
		}
	}
}

func TestParseImageKeepsCodeInARemark(t *testing.T) {
	want := Program{{10, []byte{REM, Word, 0, 0, 0xC9}}, {20, []byte{END}}}
	if got, err := ParseImage(want.Image(TextStart)); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestParseImageRefusesAJPEG(t *testing.T) {
	_, err := ParseImage([]byte("\xd8\xff\xe0\x00\x10JFIF\x00\x01\x01\x00\x00\x01\x00\x01\x00\x00"))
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
	linkedAsUTF16 := Program{{10, bytes.Repeat([]byte{':'}, 0x80FE-TextStart-headerSize-1)}}
	for file, want := range map[string]bool{
		"\xff" + string(mustRead(t, demo).Image(TextStart)): true,
		"\xff" + string(linkedAsUTF16.Image(TextStart)):     true,
		inUTF16("\uFEFF"+demo, unicode.LittleEndian):        false,
		inUTF16("\uFEFFÉté\n"+demo, unicode.LittleEndian):   false,
		demo: false,
		"":   false,
	} {
		if IsTokenized([]byte(file)) != want {
			t.Errorf("%.20q: want %v", file, want)
		}
	}
}
