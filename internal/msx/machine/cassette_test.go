package machine

import (
	"strings"
	"testing"

	"msxbasic/internal/cas"
	"msxbasic/internal/fault"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/system"
)

// readTapeFile returns the text of the next ASCII file, and the error that cuts it short.
func readTapeFile(m *Machine) (text string, code fault.Code) {
	defer func() { code, _ = recover().(fault.Code) }()
	copy(m.Mem[sysvar.FILNAM:], "      ")
	f := m.Cassette.File(0xE000)
	f.Open(false)
	for c, ok := f.Get(); ok; c, ok = f.Get() {
		text += string(c)
	}
	return text, 0
}

func TestTapeFileTakesBlocksOfAnyLength(t *testing.T) {
	long, full := strings.Repeat("0123456789", 60), strings.Repeat("x", cas.TextBlockSize)
	for name, c := range map[string]struct {
		blocks []string
		want   string
		code   fault.Code
	}{
		"long":               {[]string{long + "\x1a"}, long, 0},
		"short and empty":    {[]string{"abc", "", "de\x1a"}, "abcde", 0},
		"no end mark":        {[]string{full, "abc"}, full + "abc", 0},
		"padded with zeros":  {[]string{full[1:] + "\x00"}, full[1:] + "\x00", 0},
		"a block is missing": {[]string{full}, full, fault.DeviceIO},
		"a header alone":     {nil, "", fault.DeviceIO},
	} {
		tape := cas.Tape{{}, cas.Header(cas.ASCII, cas.NewName(nil))}
		for _, block := range c.blocks {
			tape = append(tape, cas.Block(block))
		}
		tape, _ = cas.Parse(append(tape, cas.Save(cas.ASCII, cas.NewName(nil), []byte("next"))...).Image())
		m := New(board.Profiles[0], system.Config{Tape: &tape})
		if got, code := readTapeFile(m); got != c.want || code != c.code {
			t.Errorf("%s: got %q, error %d", name, got, code)
		}
		if got, _ := readTapeFile(m); c.code == 0 && got != "next" {
			t.Errorf("%s: the next file is %q", name, got)
		}
	}
}
