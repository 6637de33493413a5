package media_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/cas"
	"msxbasic/internal/media"
)

// zipped packs files, given as a name and then its contents. A buffer takes all that is written.
func zipped(files ...string) string {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for file := range slices.Chunk(files, 2) {
		member, _ := w.Create(file[0])
		_, _ = io.WriteString(member, file[1])
	}
	_ = w.Close()
	return packed.String()
}

func gzipped(data string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = io.WriteString(w, data)
	_ = w.Close()
	return packed.String()
}

func TestContainers(t *testing.T) {
	tape := image(file(cas.Tokenized, "A", stored))
	audio, tsx := written(t, read(t, tape, ""), media.WAV), written(t, read(t, tape, ""), media.TSX)
	for name, data := range map[string]string{
		"tokens without FF":       stored,
		"TSX":                     tsx,
		"a gzipped tape":          gzipped(tape),
		"gzipped audio":           gzipped(audio),
		"a gzipped listing":       gzipped(listing),
		"a ZIP with notes":        zipped("readme.txt", "Have fun", "__MACOSX/._a.cas", "junk", "a.cas", tape),
		"a ZIP of two sides":      zipped("side2.wav", audio, "side1", image(file(cas.Binary, "C", code))),
		"a ZIP with one listing":  zipped("readme.txt", "Have fun", "a.bas", listing),
		"a ZIP whose name climbs": zipped("../a.tsx", tsx),
	} {
		if in := read(t, data, ""); written(t, in, media.Text) != listing || name != "tokens without FF" && in.SurvivesAs(media.CAS) {
			t.Errorf("%s: got %q", name, written(t, in, media.Text))
		}
	}
	if got := written(t, read(t, zipped("a.bas", "10 END", "b.bas", listing), "b"), media.Text); got != listing {
		t.Errorf("by name: got %q", got)
	}
}

func TestRefusedContainers(t *testing.T) {
	tape := image(file(cas.Tokenized, "A", stored))
	audio, huge := gzipped(written(t, read(t, tape, ""), media.WAV)), strings.Repeat("\x00", media.MaxTapeSize)
	for _, test := range []struct{ data, want string }{
		{gzipped(marker + huge), "limit of 64 MiB"},
		{zipped("a.cas", marker+huge[:media.MaxTapeSize/2+1], "b.cas", marker+huge[:media.MaxTapeSize/2]), "limit of 64 MiB"},
		{zipped("a.bas", huge[:media.MaxProgramSize+1]), "a.bas: larger than the limit of 4 MiB"},
		{audio[:len(audio)/2], "cut off"},
		{zipped("a.cas", tape)[:40], "cut off or damaged"},
		{gzipped(gzipped(tape)), "but a gzip file"},
		{zipped("a.bas", listing, "b.bas", listing), "choose with --name from a.bas, b.bas"},
		{zipped("a.jar", "x", "b.sh", "y"), "no tape or program in it, only a.jar, b.sh"},
		{"\xff\xfb\x90\x64\x00\x00\x00\x00\x00", "MP3 audio"},
		{"RF64\xff\xff\xff\xffWAVE", "RF64 audio"},
	} {
		if _, err := media.Read(strings.NewReader(test.data), plain); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %s", err, test.want)
		}
	}
}
