package machine

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"msxbasic/internal/clock"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/console"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/system"
)

// smallScreen returns a machine whose text has ten columns and four rows, and its transcript.
func smallScreen() (*Machine, *bytes.Buffer) {
	var said bytes.Buffer
	m := New(board.Profiles[0], system.Config{Transcript: &said})
	m.Console.HideKeys()
	m.Mem[sysvar.LINLEN], m.Mem[sysvar.CRTCNT] = 10, 4
	return m, &said
}

// checkRows compares the screen with rows that have no margins and are joined by |.
func checkRows(t *testing.T, m *Machine, want string) {
	t.Helper()
	var rows []string
	for _, row := range m.Console.Rows() {
		rows = append(rows, strings.TrimRight(string(row[m.Console.CellAddress(console.Home):]), " "))
	}
	if got := strings.TrimRight(strings.Join(rows, "|"), "|"); got != want {
		t.Errorf("rows are %q, want %q", got, want)
	}
}

func TestConsole(t *testing.T) {
	for _, c := range []struct {
		name, sent, rows, transcript string
	}{
		{"a full row wraps at once", "0123456789\r\n", "0123456789||*", "0123456789\n"},
		{"scroll", "a\r\nb\r\nc\r\nd\r\n", "b|c|d|*", "a\nb\nc\nd\n"},
		{"tab overwrites", "012345678\ra\t", "a       *", "012345678a"},
		{"left wraps", "\n\x1d\x1d", "        *", "\n"},
		{"right stops in the corner", "\x1bY#)\x1c\x1d", "|||        *", ""},
		{"ESC D stops at the edge", "\n\x1bD", "|*", "\n"},
		{"delete", "abc\x7f\x7f\x0b", "*", "abc"},
		{"ESC l keeps the column", "abc\x1bl", "   *", "abc"},
		{"ESC J", "abc\r\ndef\x0b\x1c\x1bJ", "a*", "abc\ndef"},
		{"ESC L", "a\r\nb\x1bL", "a|*|b", "a\nb"},
		{"ESC M", "a\r\nbc\x0b\x1bM", "*c", "a\nbc"},
		{"ESC Y clamps", "\x1bY~!", "||| *", ""},
		{"graphic character", "\x01A\x01a", "\x01a*", "\x01Aa"},
		{"terminal escapes are lost", "\x1b[2J\x1b\x1b\a", "2J*", "2J"},
	} {
		t.Run(c.name, func(t *testing.T) {
			m, said := smallScreen()
			m.Console.OutputText([]byte(c.sent + "*"))
			checkRows(t, m, c.rows)
			if got, want := said.String(), c.transcript+"*"; got != want {
				t.Errorf("transcript is %q, want %q", got, want)
			}
		})
	}
}

func TestScreenTextLooksUnderTheCursor(t *testing.T) {
	m, _ := smallScreen()
	m.Console.OutputText([]byte("abc\b\b"))
	m.Console.ShowCursor(true)
	if got := m.VDP.Peek(m.Console.CellAddress(console.Home) + 1); got != 0xFF {
		t.Fatalf("the cursor's cell holds %d", got)
	}
	checkRows(t, m, "abc")
}

// consoleVariables are the bytes of the work area that steer the console.
var consoleVariables = []uint16{
	sysvar.LINLEN, sysvar.CRTCNT, sysvar.CSRX, sysvar.CSRY, sysvar.CNSDFG, sysvar.ESCCNT, sysvar.GRPHED,
	sysvar.CSRSW, sysvar.CSTYLE, sysvar.INSFLG, sysvar.NAMBAS + 1, sysvar.CGPBAS + 1, sysvar.SCRMOD, sysvar.LINTTB,
}

var consoleBytes = rapid.OneOf(rapid.Byte(), rapid.SampledFrom([]byte("\x1b\x1b\x1b\x01\t\n\fJKLMYxy45")))

func pokeConsole(t *rapid.T, machines ...*Machine) {
	addr, value := rapid.SampledFrom(consoleVariables).Draw(t, "addr"), rapid.Byte().Draw(t, "value")
	for _, m := range machines {
		m.Mem[addr] = value
	}
}

// Whatever is poked, the fast way to print is the slow way, and no control code gets out.
func TestOutputTextIsOutput(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fast, fastSaid := smallScreen()
		slow, slowSaid := smallScreen()
		for range 8 {
			text := rapid.SliceOf(consoleBytes).Draw(t, "text")
			fast.Console.OutputText(text)
			for _, c := range text {
				slow.Console.Output(c)
			}
			pokeConsole(t, fast, slow)
		}
		if fast.VDP.Mem != slow.VDP.Mem || cursorOf(fast) != cursorOf(slow) || fast.Now != slow.Now {
			t.Fatalf("screens differ: cursor %v and %v at %d and %d", cursorOf(fast), cursorOf(slow), fast.Now, slow.Now)
		}
		if fastSaid.String() != slowSaid.String() {
			t.Fatalf("transcripts are %q and %q", fastSaid, slowSaid)
		}
		if slices.ContainsFunc(fastSaid.Bytes(), func(c byte) bool { return (c < ' ' || c == 0x7F) && c != '\n' && c != board.GraphicPrefix }) {
			t.Fatalf("transcript is %q", fastSaid)
		}
	})
}

func BenchmarkPrintAndScroll(b *testing.B) {
	m, line := New(board.Profiles[0], system.Config{}), []byte("The quick brown fox jumps\r\n")
	b.ReportAllocs()
	for b.Loop() {
		m.Console.OutputText(line)
	}
	b.ReportMetric(clock.Rate(board.Hz).Seconds(m.Now)/b.Elapsed().Seconds(), "x-real-time")
}

func cursorOf(m *Machine) [2]byte { return [2]byte{m.Mem[sysvar.CSRX], m.Mem[sysvar.CSRY]} }
