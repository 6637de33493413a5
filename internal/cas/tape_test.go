package cas

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/seeded"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) { seeded.Main(m, "1") }

func equal(a, b Tape) bool {
	return slices.EqualFunc(a, b, func(a, b Block) bool { return bytes.Equal(a, b) })
}

func tapes(maxBlocks, maxBytes int) *rapid.Generator[Tape] {
	block := rapid.Map(rapid.SliceOfN(rapid.Byte(), 0, maxBytes), func(b []byte) Block { return b })
	return rapid.Map(rapid.SliceOfN(block, 1, maxBlocks), func(b []Block) Tape { return b })
}

func TestParse(t *testing.T) {
	for name, c := range map[string]struct {
		image string
		want  Tape
	}{
		"blank":        {"", nil},
		"unaligned":    {marker + "abc" + marker + "d", Tape{Block("abc"), Block("d")}},
		"empty blocks": {marker + marker + "a" + marker, Tape{{}, Block("a"), {}}},
		"late start":   {"junk" + marker + "a", Tape{Block("a")}},
	} {
		if got, err := Parse([]byte(c.image)); err != nil || !equal(got, c.want) {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	if _, err := Parse([]byte("10 PRINT")); !errors.Is(err, ErrNotImage) {
		t.Errorf("a listing: got %v", err)
	}
	if _, err := Parse(bytes.Repeat([]byte(marker), MaxBlocks+1)); err == nil {
		t.Error("too many blocks were taken")
	}
}

func TestImageRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tape := tapes(6, 40).Draw(t, "tape")
		got, err := Parse(tape.Image())
		for i, block := range tape[:len(tape)-1] {
			tape[i] = append(block, make([]byte, -len(block)&7)...)
		}
		if err != nil || !equal(got, tape) {
			t.Fatalf("got %x, %v", got, err)
		}
	})
}

func TestFiles(t *testing.T) {
	name := NewName([]byte("TOO LONG"))
	text, code, end := Header(ASCII, name), Header(Binary, name), Block("x\x1a")
	for about, c := range map[string]struct {
		tape Tape
		want []int // blocks in each file
	}{
		"a binary, then a headerless block": {Tape{code, Block("data"), Block("more")}, []int{2, 1}},
		"a padded header":                   {Tape{append(code, 0xFF, 0, 0, 0), Block("data")}, []int{2}},
		"an empty block before the data":    {Tape{code, {}, Block("data")}, []int{3}},
		"a header alone":                    {Tape{code, text, end}, []int{1, 2}},
		"text up to its end mark":           {Tape{text, Block("a"), end, Block("b")}, []int{3, 1}},
		"text without one":                  {Tape{text, Block("a"), code, Block("b")}, []int{2, 2}},
		"text that looks like a header":     {Tape{text, bytes.Repeat([]byte{byte(ASCII)}, 256), end}, []int{3}},
	} {
		var got []int
		for _, f := range c.tape.Files() {
			got = append(got, len(f.Blocks))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got files of %v blocks, want %v", about, got, c.want)
		}
	}
}

func TestContentsOfOddText(t *testing.T) {
	tape, _ := Parse(Tape{Header(ASCII, NewName(nil)), Block("10 PR"), Block("INT\r\n"), Block("20 END")}.Image())
	if got, err := tape.Files()[0].Contents(); string(got) != "10 PRINT\r\n20 END" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := tape[:1].Files()[0].Contents(); !errors.Is(err, ErrNoData) {
		t.Errorf("a header alone: got %v", err)
	}
}

func TestTextRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.SampledFrom([]int{0, 1, 255, 256, 257, 512}).Draw(t, "size")
		text := rapid.SliceOfN(rapid.Byte().Filter(func(b byte) bool { return b != EndOfText }), size, size).Draw(t, "text")
		tape, _ := Parse(Save(ASCII, NewName([]byte("A")), text).Image())
		got, err := tape.Files()[0].Contents()
		if len(tape) != size/256+2 || err != nil || !bytes.Equal(got, text) {
			t.Fatalf("got %d blocks holding %x, %v", len(tape), got, err)
		}
	})
}

func TestParseSegment(t *testing.T) {
	const whole = "\x00\xc0\x02\xc0\x01\xc0abc"
	s, rest, err := ParseSegment([]byte(whole + "pad"))
	if err != nil || s.Start != 0xC000 || s.End != 0xC002 || s.Entry != 0xC001 || string(rest) != "pad" || string(s.Block()) != whole {
		t.Errorf("got %+v, %q, %v", s, rest, err)
	}
	for size := range len(whole) {
		if _, _, err := ParseSegment([]byte(whole[:size])); err == nil || !strings.HasPrefix(err.Error(), "cut off") {
			t.Errorf("%d bytes: got %v", size, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(slices.Concat(Save(ASCII, NewName(nil), []byte("10 END")), Save(Binary, NewName(nil), []byte("\x00\xc0\x00\xc0\x00\xc0a")), Tape{{}}).Image())
	f.Fuzz(func(t *testing.T, image []byte) {
		tape, err := Parse(image)
		if err != nil {
			return
		}
		var rejoined Tape
		for _, file := range tape.Files() {
			rejoined = append(rejoined, file.Blocks...)
			if contents, _ := file.Contents(); len(contents) > file.Blocks.Size() {
				t.Errorf("%d bytes came out of %d", len(contents), file.Blocks.Size())
			}
		}
		again, err := Parse(tape.Image())
		if !equal(rejoined, tape) || err != nil || !bytes.Equal(again.Image(), tape.Image()) {
			t.Errorf("%x changed", tape)
		}
	})
}
