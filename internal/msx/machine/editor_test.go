package machine

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/system"
)

func TestEditor(t *testing.T) {
	const left, up, insert = "\x1d", "\x1e", "\x12"
	for _, c := range []struct {
		name, keys, line, rows string
	}{
		{"two rows", "0123456789", "0123456789", "? 01234567|89"},
		{"trailing spaces", " a  ", " a", "?  a"},
		{"backspace across rows", "012345678\b\b", "0123456", "? 0123456"},
		{"backspace into the prompt", "\b\babc", "c", "abc"},
		{"delete pulls up the next row", "012345678" + up + left + "\x7f", "12345678", " 012345678"},
		{"insert", "ad" + left + insert + "bc", "abcd", "? abcd"},
		{"a cursor key ends insert mode", "ac" + left + insert + "b" + left + "x", "axc", "? axc"},
		{"insert overflows", "0123456\x02" + insert + "ab", "ab0123456", "? ab012345|6"},
		{"erase the rest", "0123456789\x02\x1c\x05", "0", "? 0"},
		{"erase the line", "0123456789\x15a", "a", "? a"},
		{"words", "a b c\x02\x02\x02\x06X\x0eY", "a X cY", "? a X cY"},
		{"tab", "a\tb", "a     b", "? a     b"},
		{"graphic character", "\x01F", "\x01F", "? \x06"},
		{"another line has no prompt", "a\nb", "   b", "? a|   b"},
	} {
		t.Run(c.name, func(t *testing.T) {
			m, _ := smallScreen()
			for _, key := range []byte(c.keys + "\r") {
				m.Keyboard.BufferKey(key)
			}
			if line, ok := m.Console.ReadAnswer(); string(line) != c.line || !ok {
				t.Errorf("read %q, %v; want %q", line, ok, c.line)
			}
			checkRows(t, m, c.rows)
		})
	}
}

func TestEditorCutsLongLines(t *testing.T) {
	m := New(board.Profiles[0], system.Config{})
	m.Console.OutputText([]byte(strings.Repeat("a", 300)))
	m.Keyboard.BufferKey('\r')
	if line, _ := m.Console.ReadProgramLine(); len(line) != 254 || m.Mem[sysvar.BUF+254] != 0 {
		t.Errorf("read %d bytes", len(line))
	}
}

func TestEditorBreak(t *testing.T) {
	for protected := range byte(2) {
		m, _ := smallScreen()
		m.Mem[sysvar.BASROM] = protected
		m.Keyboard.BufferKey('a')
		m.Keyboard.BufferKey(3)
		if line, ok := m.Console.ReadInputLine(); len(line) != 0 || ok != (protected != 0) {
			t.Errorf("with BASROM=%d, read %q, %v", protected, line, ok)
		}
	}
}

// Poked values can send the editor round in circles, as they do the machine, but the time limit still ends the run.
func TestEditorSurvivesPokes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := New(board.Profiles[0], system.Config{Limit: 5 * board.Hz})
		for range 4 {
			pokeConsole(t, m)
		}
		for _, key := range rapid.SliceOfN(rapid.ByteRange(0, ' '+1), 30, 30).Draw(t, "keys") {
			m.Keyboard.BufferKey(key)
		}
		defer func() {
			if cause := recover(); cause != (system.Halt{Stop: system.StopInput}) && cause != (system.Halt{Stop: system.StopTime}) {
				t.Fatalf("stopped with %v", cause)
			}
		}()
		for {
			m.Console.ReadInputLine()
		}
	})
}
