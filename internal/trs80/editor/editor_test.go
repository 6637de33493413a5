package editor

import (
	"bytes"
	"strings"
	"testing"
)

// A teletype types some keys, and then leaves the editor by quitting.
type teletype struct {
	keys    string
	printed []byte
	extra   int
}

func (t *teletype) Key() (key byte) {
	if t.keys == "" {
		t.extra++
		return "Q\x1b"[t.extra%2]
	}
	key, t.keys = t.keys[0], t.keys[1:]
	return key
}

func (t *teletype) Put(c byte) {
	if c != cursorOn {
		t.printed = append(t.printed, c)
	}
}

// What the screen gets and what the line becomes are as recorded from the machine.
func TestSubcommands(t *testing.T) {
	const line = `PRINT "HELLO":GOTO 20`
	for _, c := range []struct{ keys, screen, saved string }{
		{"\r", line, line},
		{"3 E", "PRI", line},
		{"3 \b\r", "PRI\bINT \"HELLO\":GOTO 20", line},
		{"5 2\b9\b E", "PRINT\b\b\b\b\bP", line},
		{"0 256 257 E", "PRI", line},
		{"12Z \x01 E", "PR", line},
		{"3 LE", line + "\r10 ", line},
		{"2 3dE", "PR!INT!", `PR "HELLO":GOTO 20`},
		{"99 DE", line, line},
		{"3CAbCE", "AbC", `AbCNT "HELLO":GOTO 20`},
		{"C\rE", "\r", "\r" + line[1:]},
		{"20 5CAE", line[:20] + "A", line[:20] + "A"},
		{"IAB\x1b E", "ABP", "AB" + line},
		{"3 I\b\bX\r", "PRI\b\bX" + line[3:], "PX" + line[3:]},
		{"I\b\bX\x1bE", "X", "X" + line},
		{"X\b5:A\r", line + "\b5:A", line[:20] + "5:A"},
		{"3 HZ\r", "PRIZ", "PRIZ"},
		{"DDLAE", "!P!!R!" + line[2:] + "\r10 \r10 ", line},
		{"SOE", `PRINT "HELL`, line},
		{"2SOE", `PRINT "HELLO":G`, line},
		{"SPE", line, line},
		{"SoE", line, line},
		{"2KOE", `!PRINT "HELLO":G!`, "OTO 20"},
		{"99 KPE", line + "!!", line},
		{"KZE", "!" + line + "!", ""},
	} {
		tty := &teletype{keys: c.keys}
		text, save := Edit(tty, 10, []byte(line))
		if string(tty.printed) != "10 "+c.screen+"\r" || string(text) != c.saved || !save || tty.extra > 0 {
			t.Errorf("%q shows %q and gives %q, %v; want %q and %q", c.keys, tty.printed, text, save, c.screen, c.saved)
		}
	}
}

func TestQuitSavesNothing(t *testing.T) {
	if _, save := Edit(&teletype{keys: "DDQ"}, 10, []byte("END")); save {
		t.Error("the line is to be saved")
	}
}

func TestAFullLineTakesNoMore(t *testing.T) {
	long := "REM" + strings.Repeat("X", 245)
	if text, _ := Edit(&teletype{keys: "IABCDEFGHIJKL\r"}, 10, []byte(long)); string(text) != "ABCDEFG"+long {
		t.Errorf("got %q", text)
	}
}

func FuzzEdit(f *testing.F) {
	f.Add("3 2DIAB\b\x1b2SOKOL9CXYZ", []byte("PRINT TOO"))
	f.Add("XMORE\x1b255\bAH\r", bytes.Repeat([]byte("?:"), 200))
	f.Fuzz(func(t *testing.T, keys string, line []byte) {
		given := bytes.Clone(line)
		if text, _ := Edit(&teletype{keys: keys}, 1, given); len(text) > MaxLength || !bytes.Equal(given, line) {
			t.Errorf("%q becomes %q, and its original %q", line, text, given)
		}
	})
}
