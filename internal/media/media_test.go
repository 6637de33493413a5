package media_test

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"msxbasic/internal/cas"
	"msxbasic/internal/media"
	"msxbasic/internal/msx/forms"
	"msxbasic/internal/msx/language"
	"msxbasic/internal/seeded"
)

func TestMain(m *testing.M) { seeded.Main(m, "1") }

const (
	listing = "10 PRINT \"é\"\n20 GOTO 10\n"
	ascii   = "10 PRINT \"\x82\"\r\n20 GOTO 10\r\n"
	stored  = "\x0b\x80\x0a\x00\x91 \"\x82\"\x00\x15\x80\x14\x00\x89 \x0e\x0a\x00\x00\x00\x00"
	code    = "\x00\xc0\x01\xc0\x00\xc0\x00\xc9"
	marker  = "\x1f\xa6\xde\xba\xcc\x13\x7d\x74"
)

var (
	msx   = forms.New("intl", language.International)
	plain = media.Options{Format: msx}
)

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func read(t failer, data, name string) *media.Input {
	t.Helper()
	in, err := media.Read(strings.NewReader(data), media.Options{Format: msx, Name: name})
	if err != nil {
		t.Fatalf("cannot read %.40q: %v", data, err)
	}
	return in
}

func file(kind cas.Kind, name, contents string) cas.Tape {
	return cas.Save(kind, cas.NewName([]byte(name)), []byte(contents))
}

func image(files ...cas.Tape) string { return string(slices.Concat(files...).Image()) }

func written(t failer, in *media.Input, to media.Form) string {
	t.Helper()
	var out bytes.Buffer
	var err error
	if to.IsTape() {
		var tape cas.Tape
		if tape, err = in.Blocks("A.bas", false); err == nil {
			err = msx.Write(&out, tape, to, cas.Fast)
		}
	} else {
		var data []byte
		data, err = in.Convert(to)
		out.Write(data)
	}
	if err != nil {
		t.Fatalf("%s to %s: %v", in.Form, to, err)
	}
	return out.String()
}

func TestEveryFormToEveryOther(t *testing.T) {
	forms := map[media.Form]string{
		media.Text:   listing,
		media.ASCII:  ascii + "\x1a",
		media.Tokens: "\xff" + stored,
		media.Binary: "\xfe\x00\x80\x16\x80\x00\x80\x00" + stored,
		media.CAS:    image(file(cas.Tokenized, "A", stored)),
		media.WAV:    written(t, read(t, listing, ""), media.WAV),
	}
	for from, data := range forms {
		for to, want := range forms {
			if from == media.Binary && to.IsTape() {
				continue // it stays a binary file
			}
			in := read(t, data, "")
			if got := written(t, in, to); got != want || len(in.Warnings) > 0 {
				t.Errorf("%s to %s: got %.80q, %q", from, to, got, in.Warnings)
			}
		}
	}
}

func TestTokenizedFileIsAsLoaded(t *testing.T) {
	const typed = "\xff\x07\x80\x0a\x00\x81\x00\x00\x00"
	if got := written(t, read(t, typed+"\x1a\x1a", ""), media.Tokens); got != typed+"\x00" {
		t.Errorf("got %q", got)
	}
}

func TestSniff(t *testing.T) {
	for about, c := range map[string]struct {
		data string
		want media.Form
	}{
		"nothing":                   {"", media.Text},
		"UTF-16LE":                  {"\xff\xfe1\x000\x00?\x00", media.Text},
		"UTF-16BE":                  {"\xfe\xff\x001\x000\x00?", media.Text},
		"a link that ends in FE":    {"\xff\xfe\x80\x0a\x00\x8f" + strings.Repeat("x", 247) + "\x00\x00\x00", media.Tokens},
		"an address that ends FF":   {"\xfe\xff\xc0\xff\xc0\xff\xc0\xc9", media.Binary},
		"code that holds a marker":  {"\xfe\x00\xc0\x07\xc0\x00\xc0" + marker, media.Binary},
		"a tape after a few strays": {"\xff\xff" + marker + "a", media.CAS},
	} {
		if got := read(t, c.data, "").Form; got != c.want {
			t.Errorf("%s: got %s, want %s", about, got, c.want)
		}
	}
}

type zeros struct{}

func (zeros) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}

func TestEndlessInput(t *testing.T) {
	for head, want := range map[string]string{"": "4 MiB for a program", marker: "64 MiB for a tape"} {
		if _, err := media.Read(io.MultiReader(strings.NewReader(head), zeros{}), plain); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestForeignFile(t *testing.T) {
	if _, err := media.Read(strings.NewReader("fLaC\x00\x00\x00\x22"), plain); err == nil || !strings.Contains(err.Error(), "FLAC audio; convert it to WAV") {
		t.Errorf("got %v", err)
	}
}

func TestPickingAProgram(t *testing.T) {
	tape := image(file(cas.ASCII, "SCORES", " 10 TOM\r\n 20 \r\n"), file(cas.Binary, "CODE", code),
		file(cas.ASCII, "LONGER", "1 END\r\n"), file(cas.Tokenized, "CODE", stored))
	for name, want := range map[string]string{"": "1 END\n", "LONGER NAME": "1 END\n", "CODE": listing, "SCORES": " 10 TOM\n 20 \n"} {
		if got := written(t, read(t, tape, name), media.Text); got != want {
			t.Errorf("%q: got %q", name, got)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ data, name, want string }{
		{image(file(cas.Binary, "CODE", code)), "", `the tape has no BASIC program, only "CODE" (binary)`},
		{image(file(cas.Tokenized, "A", stored)), "a", `no BASIC program named "a", only "A" (tokenized)`},
		{image(file(cas.Tokenized, "A", stored)[:1]), "", `file 1 ("A"): cut off: no data follows the header`},
		{image(file(cas.Tokenized, "A", stored))[:48], "", `file 1 ("A"): the program is cut off inside line 20`},
		{"\xfe" + code, "", "a BSAVE file of &HC000 to &HC001, not a BASIC program"},
		{"\xfe" + code[:7], "", "is 2 bytes, but there are only 1"},
	} {
		if _, err := read(t, c.data, c.name).Convert(media.Text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
	if err := msx.Write(io.Discard, cas.Tape{cas.Block("a" + marker)}, media.CAS, cas.Slow); err == nil {
		t.Error("a block that holds a marker went into an image")
	}
}

func TestWarnings(t *testing.T) {
	appended := file(cas.Tokenized, "A", stored+"\xcd\xc0\x01")
	for want, data := range map[string]string{
		"it may be cut off":                      image(file(cas.ASCII, "A", ascii))[:54],
		"10 bytes after the end of the program":  image(appended),
		"passed over 1 byte before the first bl": "\x00" + image(file(cas.ASCII, "A", ascii)),
		"10":                                     "\xff" + strings.Replace(stored, "\x91", "p", 1),
	} {
		in := read(t, data, "")
		if written(t, in, media.Text); len(in.Warnings) != 1 || !strings.Contains(in.Warnings[0], want) || in.SurvivesAs(media.Text) {
			t.Errorf("got %q, want %s", in.Warnings, want)
		}
	}
}

func TestDamagedAudio(t *testing.T) {
	const second, bit = 2 * 48000, 2 * 48000 / cas.Fast // in bytes
	audio := func(tape ...cas.Tape) []byte {
		var out bytes.Buffer
		if err := cas.WriteWAV(&out, slices.Concat(tape...), cas.Fast); err != nil {
			t.Fatal(err)
		}
		return out.Bytes()
	}
	wav := audio(file(cas.Binary, "A", code), file(cas.Tokenized, "B", stored))
	clear(wav[len(wav)-second-200*bit:][:20*bit])
	in := read(t, string(wav), "")
	whole, damaged, _ := in.Extract()
	if len(whole) != 1 || len(damaged) != 1 || damaged[0].Damage.Error() != "dropout at 22.23 s (0:22.2), 10 bytes into block 4" {
		t.Errorf("got %q, and damage to %v: %v", whole, damaged, damaged[0].Damage)
	}
	if _, err := in.Tape(); err == nil {
		t.Error("a tape with a dropout can be played")
	}

	wav = audio(file(cas.Binary, "A", code+"\x00"))
	in = read(t, string(wav[:len(wav)-second-6*bit]), "")
	if got := written(t, in, media.Binary); got != "\xfe"+code || len(in.Warnings) != 1 {
		t.Errorf("half a byte after the end: got %q, %q", got, in.Warnings)
	}
}

func TestBoot(t *testing.T) {
	program, binary, raw := file(cas.Tokenized, "A", stored), file(cas.Binary, "", code), cas.Tape{cas.Block("12345678")}
	const loader = "10 BLOAD\"CAS:\",R\n"
	for about, c := range map[string]struct{ data, program, rest string }{
		"a listing":             {listing, listing, ""},
		"the rest comes around": {image(raw, program, binary), listing, image(binary, raw)},
		"a tape of code":        {image(raw, binary), loader, image(binary, raw)},
		"a BSAVE file":          {"\xfe" + code, loader, image(binary)},
	} {
		got, err := read(t, c.data, "").Boot()
		if err != nil || string(language.International.Text(got.Program)) != c.program || image(got.Tape) != c.rest {
			t.Errorf("%s: got %q, %q, %v", about, language.International.Text(got.Program), got.Tape, err)
		}
	}
}

// rebuilt extracts a tape and makes one of the extracts.
func rebuilt(t failer, in *media.Input) (tape cas.Tape, paths []string) {
	t.Helper()
	extracts, _, err := in.Extract()
	if err != nil {
		t.Fatalf("%v", err)
	}
	for _, e := range extracts {
		blocks, err := read(t, string(e.Data), "").Blocks("out/"+e.Path, false)
		if err != nil {
			t.Fatalf("%s: %v", e.Path, err)
		}
		tape, paths = append(tape, blocks...), append(paths, e.Path)
	}
	return tape, paths
}

func TestExtract(t *testing.T) {
	poked := strings.Replace(stored, "\x91", "p", 1)
	tape := image(
		file(cas.Tokenized, "../..", stored), file(cas.ASCII, "", "20 print\r\n10 ?\r\n"), file(cas.ASCII, "A B", " 1 \r\n\x00"),
		file(cas.Binary, "\xff%41", code), cas.Tape{{}}, file(cas.Tokenized, "POKED", poked), file(cas.Binary, "MORE", code+"and more"),
		file(cas.ASCII, "EMPTY", ""), file(cas.ASCII, "FE", "\xfe"+code), file(cas.ASCII, "RIFF", "RIFF....WAVE"),
	)
	want := []string{
		"01-%2E%2E%2F%2E%2E.bas", "02-.ascii.bas", "03-A%20B.data", "04-%FF%2541.bin", "05-block.cas", "06-POKED.tok", "07-MORE.cas",
		"08-EMPTY.data", "09-FE.data", "10-RIFF.cas",
	}
	in := read(t, tape, "")
	if again, paths := rebuilt(t, in); image(again) != tape || !slices.Equal(paths, want) || len(in.Warnings) != 2 {
		t.Errorf("got %q with warnings %q, and from them\n%q, want\n%q", paths, in.Warnings, image(again), tape)
	}
}

func TestExtractRoundTrip(t *testing.T) {
	statements := rapid.SampledFrom([]string{`PRINT"é☺"`, "A=1.5:goto 10", "REM  x ", "DATA a, b", "'", "?1E9"})
	rapid.Check(t, func(t *rapid.T) {
		var tape cas.Tape
		for range rapid.IntRange(1, 12).Draw(t, "files") {
			name, data := string(rapid.SliceOfN(rapid.Byte(), 0, 6).Draw(t, "name")), rapid.SliceOfN(rapid.Byte(), 1, 300).Draw(t, "data")
			text := ""
			for i, statement := range rapid.SliceOfN(statements, 1, 30).Draw(t, "lines") {
				text += fmt.Sprintf("%d %s\n", 10+i, statement)
			}
			switch rapid.IntRange(0, 4).Draw(t, "kind") {
			case 0:
				tape = append(tape, file(cas.Tokenized, name, written(t, read(t, text, ""), media.Tokens)[1:])...)
			case 1:
				tape = append(tape, file(cas.ASCII, name, strings.TrimSuffix(written(t, read(t, text, ""), media.ASCII), "\x1a"))...)
			case 2:
				tape = append(tape, file(cas.ASCII, name, strings.ReplaceAll(string(data), "\x1a", ""))...)
			case 3:
				tape = append(tape, file(cas.Binary, name, string(cas.Segment{Start: 1, End: uint16(len(data)), Data: data}.Block()))...)
			default:
				tape = append(tape, data)
			}
		}
		if again, paths := rebuilt(t, read(t, image(tape), "")); image(again) != image(tape) {
			t.Fatalf("from %q got\n%q, want\n%q", paths, image(again), image(tape))
		}
	})
}

func TestNamesOnTape(t *testing.T) {
	for path, want := range map[string]string{
		"dir/game.bas": "game", "LONGERNAME.txt": "LONGER", "café🚀.bas": "caf\x82_", "10.bas": "10", "1-up.bas": "1-up", "07-50%.bas": "07-50%", "": "",
	} {
		if got, _ := read(t, listing, "").Blocks(path, false); string(got.Files()[0].Name.Text()) != want {
			t.Errorf("%s: got %q", path, got)
		}
	}
}

// FuzzRead holds that no file makes a method panic, and that what is extracted
// from a tape makes one with the same files.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{listing, stored, zipped("a.cas", marker+"x"), gzipped(listing), "\xff" + stored, "\xfe" + code, image(file(cas.Tokenized, "A", stored), file(cas.ASCII, "B", ascii), file(cas.Binary, "C", code), cas.Tape{{1}})} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in, err := media.Read(bytes.NewReader(data), plain)
		if err != nil {
			return
		}
		for _, to := range []media.Form{media.Text, media.ASCII, media.Tokens, media.Binary} {
			_, _ = in.Convert(to) // it may be refused
		}
		_, _ = in.Boot()
		if in.Form == media.CAS {
			tape, _ := in.Tape()
			in = read(t, image(tape), "") // aligning a short block can make it a header
		}
		files, err := in.Files()
		if err != nil || slices.ContainsFunc(files, func(f *media.File) bool { return f.Damage != nil }) {
			return
		}
		tape, _ := rebuilt(t, in)
		again, _ := read(t, image(tape), "").Files()
		if !slices.EqualFunc(files, again, func(a, b *media.File) bool { return a.Kind == b.Kind && a.Name == b.Name && sameData(a, b) }) {
			t.Errorf("the files changed: %q", image(tape))
		}
	})
}

func sameData(a, b *media.File) bool {
	if a.Kind == cas.Tokenized {
		return bytes.Equal(a.Program.Image(0), b.Program.Image(0))
	}
	return a.Kind == cas.Headerless && bytes.HasPrefix(b.Data, a.Data) || bytes.Equal(a.Data, b.Data)
}
