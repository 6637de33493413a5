package cli

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"testing"
	"unicode/utf8"
)

func TestNamesNeedNotBeUTF8(t *testing.T) {
	dir := t.TempDir()
	program := filepath.Join(dir, "caf\xe9.bas")
	if err := os.WriteFile(program, []byte("10 END"), 0o666); err != nil {
		t.Skip("this file system takes only Unicode:", err)
	}
	if line := succeed(t, "", "batch", program, "--out", dir, "--gallery"); !bytes.Contains(line, []byte(`caf\udce9.bas`)) {
		t.Errorf("got %s", line)
	}
	contents(t, filepath.Join(dir, "caf\xe9.png"))
	if page := contents(t, filepath.Join(dir, "index.html")); !utf8.Valid(page) || !bytes.Contains(page, []byte("caf%E9.png")) {
		t.Errorf("the gallery is %s", page)
	}
	if got := succeed(t, "", "run", "-e", "PRINT ASC(\"\x82\")"); string(got) != " 130 \n" {
		t.Errorf("a byte in -e gives %q", got)
	}
}

func TestLeadingZeroIsNotOctal(t *testing.T) {
	size, err := png.DecodeConfig(bytes.NewReader(succeed(t, "", "run", "-e", "END", "--scale", "010", "--png", "-")))
	if err != nil || size.Width != 2560 {
		t.Errorf("got %+v, %v", size, err)
	}
}
