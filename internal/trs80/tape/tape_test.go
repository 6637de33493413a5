package tape

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/media"
	"msxbasic/internal/seeded"
	"msxbasic/internal/trs80/language"
)

func TestMain(m *testing.M) { seeded.Main(m, "1") }

const (
	listing = "10 PRINT\"HI\"\n20 END\n"
	program = "\xd3\xd3\xd3A\xf3\x42\x0a\x00\xb2\"HI\"\x00\xf9\x42\x14\x00\x80\x00\x00\x00"
	code    = "UDEMO  <\x02\x00\x7d\x00\xc9\x46<\x01\x00\x3c\x41\x7dx\x01\x7d"
)

func blocks(payloads ...string) (tape cas.Tape) {
	for _, data := range payloads {
		tape = append(tape, NewBlock([]byte(data)))
	}
	return tape
}

func image(payloads ...string) string { return string(slices.Concat(blocks(payloads...)...)) }

func piece(addr uint16, data string) string {
	sum := byte(addr) + byte(addr>>8)
	for _, b := range []byte(data) {
		sum += b
	}
	return string([]byte{PieceMark, byte(len(data)), byte(addr), byte(addr >> 8)}) + data + string([]byte{sum})
}

func system(name string, pieces ...string) string {
	return fmt.Sprintf("U%-6s%sx\x00\x7d", name, strings.Join(pieces, ""))
}

func longProgram(lines int) string {
	var p lex.Program
	for i := range lines {
		p = append(p, lex.Line{Number: uint16(10 + 10*i), Body: fmt.Appendf(nil, "\xb2\"LINE\";%d", i*i)})
	}
	return ProgramMark + "L" + string(p.Image(language.TextStart))
}

func input(t failer, data, name string) *media.Input {
	t.Helper()
	in, err := media.Read(strings.NewReader(data), media.Options{Format: Format("trs80"), Name: name})
	if err != nil {
		t.Fatalf("cannot read %.40q: %v", data, err)
	}
	return in
}

// contents describes the files of an image.
func contents(t failer, data string) string {
	t.Helper()
	files, err := input(t, data, "").Files()
	if err != nil {
		return err.Error()
	}
	var all []string
	for _, f := range files {
		text := fmt.Sprintf("%v %q %d", f.Kind, f.Title, len(f.Data))
		if s := f.Segment; s.Data != nil {
			text += fmt.Sprintf(" %X-%X %X", s.Start, s.End, s.Entry)
		}
		if f.Extra > 0 {
			text += fmt.Sprintf(" +%d", f.Extra)
		}
		if f.Damage != nil {
			text += ": " + f.Damage.Error()
		}
		all = append(all, text)
	}
	return strings.Join(all, "; ")
}

// late returns data with some zero bits before it.
func late(data string, bits int) string {
	out := make([]byte, len(data)+1)
	for i, b := range []byte(data) {
		out[i], out[i+1] = out[i]|b>>bits, b<<(8-bits)
	}
	return string(out)
}

// framed returns data with a zero bit before each byte.
func framed(data string) string {
	out := make([]byte, (9*len(data)+7)/8)
	for i := range 8 * len(data) {
		at := i + i/8 + 1
		out[at/8] |= data[i/8] << (i % 8) & 0x80 >> (at % 8)
	}
	return string(out)
}

func TestFilesOfAnImage(t *testing.T) {
	const a, demo = `tokenized "A" 18`, `system "DEMO" 3 3C00-7D01 7D01`
	fast := strings.Repeat("\x55", 256) + "\x7f"
	for about, c := range map[string]struct{ image, want string }{
		"one of each":              {image(program, " 1 \r", "TWO\r", code, "\x01\x02"), a + `; data "" 8; ` + demo + `; headerless "" 2`},
		"the shortest leaders":     {"\x00\xa5" + program + "\x00\xa5A\r\x00\xa5" + code, a + `; data "" 2; ` + demo},
		"padding":                  {image(program+"\x00\x00\xff", code) + "\x00\x00", a + "; " + demo},
		"bytes after the end":      {image(program+"more", code+"!"), a + " +4; " + demo + " +1"},
		"noise first":              {"\xff\x13" + image(program), `headerless "" 2; ` + a},
		"out of step with bytes":   {late(image(program), 3) + late(image(code), 7), a + "; " + demo},
		"a leader inside code":     {image(system("X", piece(0, strings.Repeat("\x00", 255)+"\xa5"))), `system "X" 256 0-FF 7D00`},
		"gaps between pieces":      {image(system("X", piece(1, "a"), "\x00\x00", piece(2, "b"))), `system "X" 2 1-2 7D00`},
		"a record like code":       {image("UNDER 5<6\r"), `data "" 10`},
		"a record that holds a CR": {image("A\rB\r"), `headerless "" 4`},
		"1500 baud":                {fast + program + fast + code, a + "; " + demo},
		"with start bits":          {fast + framed(program) + fast + framed(code), a + "; " + demo},

		"a wrong checksum": {image(strings.Replace(code, "\xc9", "\xc8", 1), program),
			`system "DEMO" 0: a wrong checksum in the piece for &H7D00 to &H7D01: 46, for bytes that add up to 45; ` + a},
		"no entry":              {image(code[:len(code)-3], program), `system "DEMO" 3: cut off before its entry address; ` + a},
		"half a piece":          {image(code[:12]), `system "DEMO" 0: cut off inside the piece for &H7D00 to &H7D01`},
		"half a program":        {image(program[:10]), `tokenized "A" 6: the program is cut off inside line 10`},
		"a cut before a leader": {image(longProgram(3)[:38], code), `tokenized "L" 37: the program is cut off inside line 30; ` + demo},
		"no name":               {image(ProgramMark), `tokenized "" 3: cut off before its name`},
		"a listing":             {listing, "not a tape: it is no WAV, and has no leader and sync byte as a CAS image would"},
	} {
		if got := contents(t, c.image); got != c.want {
			t.Errorf("%s: got %s\nwant %s", about, got, c.want)
		}
	}
}

func TestPickingByName(t *testing.T) {
	tape := image(code, longProgram(1), program, system("ALPHA", piece(0, "a")))
	for name, want := range map[string]string{"": "PRINT\"LINE\"", "a": "PRINT\"HI\"", "ANY": "PRINT\"HI\"", "ALPHA": "SYSTEM", "demo": "SYSTEM"} {
		start, err := input(t, tape, name).Boot()
		if text := string(language.LevelII.Text(start.Program)); err != nil || !strings.HasPrefix(text, "10 "+want) || start.Loader != (want == "SYSTEM") {
			t.Errorf("%q: got %q, %v", name, text, err)
		}
	}
}

// rebuilt extracts a tape and makes one of the extracts.
func rebuilt(t failer, data string) (again string, paths []string) {
	t.Helper()
	extracts, _, err := input(t, data, "").Extract()
	if err != nil {
		t.Fatalf("%v", err)
	}
	for _, e := range extracts {
		tape, err := input(t, string(e.Data), "").Blocks(e.Path, false)
		if err != nil {
			t.Fatalf("%s: %v", e.Path, err)
		}
		again, paths = again+string(slices.Concat(tape...)), append(paths, e.Path)
	}
	return again, paths
}

func TestExtract(t *testing.T) {
	tape := image(program, " 1 \r", "\r", code, strings.Replace(program, "A", "a", 1), "A\nB\r", strings.Replace(program, "A", "/", 1), "\x01")
	want := []string{"01-A.bas", "02-records.data", "03-DEMO.cas", "04-a.bas", "05-records.cas", "06-%2F.bas", "07-block.cas"}
	if again, paths := rebuilt(t, tape); again != tape || !slices.Equal(paths, want) {
		t.Errorf("got %q, and from them %s", paths, contents(t, again))
	}
}

func TestExtractRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var payloads []string
		for range rapid.IntRange(1, 8).Draw(t, "files") {
			data := string(rapid.SliceOfN(rapid.Byte(), 1, 256).Draw(t, "data"))
			payloads = append(payloads, rapid.SampledFrom([]string{
				longProgram(len(data)), system("A", piece(7, data), piece(9, data)), strings.ReplaceAll(data, "\r", "") + "\r", "\x01" + data + "\x01",
			}).Draw(t, "file"))
		}
		if again, paths := rebuilt(t, image(payloads...)); again != image(payloads...) {
			t.Fatalf("from %q got %s", paths, contents(t, again))
		}
	})
}

// FuzzImage holds that an image is divided without loss, and that no file makes a method panic.
func FuzzImage(f *testing.F) {
	for _, seed := range []string{"\x00\xa5" + program + "\x00\xa5A\r\x00\xa5" + code, late(image(program), 3), string(fastLeadIn()) + framed(code)} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if again := slices.Concat(Split(data)...); !bytes.Equal(again, data) {
			t.Errorf("got %q", again)
		}
		if in, err := media.Read(bytes.NewReader(data), media.Options{Format: Format("trs80")}); err == nil {
			_, _ = in.Convert(media.Text) // each may be refused
			_, _ = in.Boot()
			_, _, _ = in.Extract()
			_, _ = in.Blocks("a.data", false)
		}
	})
}
