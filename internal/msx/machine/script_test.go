package machine

import (
	"errors"
	"strings"
	"testing"

	"msxbasic/internal/clock"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/system"
	"msxbasic/internal/vram"
)

// scripted returns a machine that plays a script whose lines are parted by semicolons.
func scripted(t testing.TB, config system.Config, script string) *Machine {
	t.Helper()
	return scriptedOn(t, "intl", config, script)
}

func scriptedOn(t testing.TB, name string, config system.Config, script string) *Machine {
	t.Helper()
	var err error
	profile := board.ProfileNamed(name)
	config.Script, err = keymap.Keyboard.Parse("test.keys", []byte(strings.ReplaceAll(script, ";", "\n")), profile.Dialect.Charset.Encode)
	if err != nil {
		t.Fatal(err)
	}
	config.Limit = 100 * board.Hz
	return New(profile, config)
}

// haltOf returns what ends an action, or the zero system.Halt if it finishes.
func haltOf(action func()) (halt system.Halt) {
	defer func() {
		if cause := recover(); cause != nil {
			halt = cause.(system.Halt)
		}
	}()
	action()
	return halt
}

// allKeys reads characters until there will be no more.
func allKeys(t *testing.T, m *Machine) string {
	t.Helper()
	var typed []byte
	if halt := haltOf(func() {
		for {
			typed = append(typed, m.Keyboard.GetKey())
		}
	}); halt.Stop != system.StopInput {
		t.Fatalf("after %q: %v", typed, halt)
	}
	return string(typed)
}

func TestWhatAScriptTypes(t *testing.T) {
	for _, c := range []struct{ machine, script, stdin, want string }{
		{"intl", `type "é\r"; press SHIFT+A; press NUM.7`, "", "\x82\rA7"},
		{"intl", "down A; wait 38f; up A", "", "a"},
		{"intl", "down A; wait 47f; up A", "", "aaaa"},
		{"jp", "down A; wait 47f; up A", "", "aaaa"},
		{"gb", "press DEAD; press A", "", "\x9Ca"},
		{"intl", "down SHIFT; down JOY1.A; wait 1s", "", ""},
		{"intl", `wait 2s; type "first"`, "second\r\n\nlast", "firstsecond\r\rlast\r"},
		{"intl", "", strings.Repeat("x", 4096), strings.Repeat("x", 4096) + "\r"},
	} {
		m := scriptedOn(t, c.machine, system.Config{Stdin: strings.NewReader(c.stdin)}, c.script)
		if got := allKeys(t, m); got != c.want {
			t.Errorf("%s on %s typed %q, want %q", c.script, c.machine, got, c.want)
		}
	}
}

func TestControllers(t *testing.T) {
	m := scripted(t, system.Config{}, "down JOY1.UP+JOY1.LEFT+JOY2.DOWN+JOY2.B+PAD2.BUTTON; paddle 7 200; touch 2 30 40; wait 1s; touch 2 off")
	got := []byte{
		m.Keyboard.Stick(0), m.Keyboard.Stick(1), m.Keyboard.Stick(2), board.AllOrNone(m.Keyboard.Trigger(3)), board.AllOrNone(m.Keyboard.Trigger(4)), m.Music.ReadPSG(14),
		m.Keyboard.Paddle(7), m.Keyboard.Paddle(8), m.Keyboard.Paddle(1), m.Keyboard.Pad(0), m.Keyboard.Pad(1), m.Keyboard.Pad(4), m.Keyboard.Pad(1), m.Keyboard.Pad(6), m.Keyboard.Pad(3), m.Keyboard.Pad(7),
	}
	want := []byte{0, 8, 5, 0, 0xFF, 0x9D, 200, 255, 0, 0, 0, 0xFF, 30, 40, 0, 0xFF}
	if string(got) != string(want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if m.Pass(board.Hz); m.Keyboard.Pad(4) != 0 || m.Keyboard.Pad(5) != 30 {
		t.Error("a pad that is let go must keep its last position")
	}
}

func TestEachButtonRaisesItsOwnTrap(t *testing.T) {
	for n, button := range []string{"SPACE", "JOY1.A", "JOY2.A", "JOY1.B", "JOY2.B"} {
		m := scripted(t, system.Config{}, "down "+button)
		for trap := traps.Strig; trap < traps.Interval; trap++ {
			m.Traps.SetLine(trap, board.RAMStart)
			m.Traps.Enable(trap)
		}
		m.Pass(board.Hz / 10)
		if trap, ok := m.Traps.Take(); !ok || trap != traps.Strig+traps.Trap(n) || m.Mem[sysvar.ONGSBF] != 0 {
			t.Errorf("%s raised trap %d (%v), and %d more", button, trap, ok, m.Mem[sysvar.ONGSBF])
		}
	}
}

func TestWaitForText(t *testing.T) {
	draw := func(bold int16) func(*Machine) {
		return func(m *Machine) {
			m.Screen.ChangeMode(board.ModeGraphics)
			for x := range bold + 1 {
				m.SetWord(sysvar.GRPACX, uint16(vram.Width-100+x))
				m.SetWord(sysvar.GRPACY, 13)
				for _, c := range []byte("Go on?") {
					m.Graphics.PutGraphicChar(c)
				}
			}
		}
	}
	for name, show := range map[string]func(*Machine){
		"printed":          func(m *Machine) { m.Console.OutputText([]byte("Go on?")) },
		"wrapped":          func(m *Machine) { m.Console.OutputText([]byte(strings.Repeat("-", 34) + "Go on?")) },
		"under the cursor": func(m *Machine) { m.Console.OutputText([]byte("Go on?\b")) },
		"drawn":            draw(0),
		"drawn bold":       draw(1),
	} {
		m := scripted(t, system.Config{}, `wait for "Go on?"; type "y"`)
		if m.Pass(board.Hz); m.Keyboard.HasKey() || m.Keyboard.NextInput() != clock.Never {
			t.Fatalf("%s: the script did not wait", name)
		}
		if show(m); allKeys(t, m) != "y" {
			t.Errorf("%s: the text was not seen", name)
		}
	}
}

func TestWaitForFails(t *testing.T) {
	m := scripted(t, system.Config{}, `wait 1s; wait for "Yes" within 2s`)
	m.Console.OutputText([]byte("No"))
	halt := haltOf(func() { m.Keyboard.GetKey() })
	const want = "test.keys:2: wait for \"Yes\" timed out at 3.00 s\nthe screen shows:\n  |  No\n"
	if halt.Stop != system.StopError || !strings.HasPrefix(halt.Err.Error(), want) {
		t.Errorf("got %v, want %q", halt, want)
	}
}

func TestFinishScriptSeesTheLastScreen(t *testing.T) {
	var taken []string
	snapshot := func(name string) error {
		taken = append(taken, name)
		return nil
	}
	m := scripted(t, system.Config{Snapshot: snapshot}, `wait for "Done"; wait 9s; snapshot a.png; wait for "More"; snapshot b.png`)
	m.Console.OutputText([]byte("Done"))
	if err := m.Operator.Finish(system.StopEnd); err == nil || !strings.HasPrefix(err.Error(), "test.keys:4:") || strings.Join(taken, " ") != "a.png" {
		t.Errorf("took %v, with error %v", taken, err)
	}
}

func TestHiddenTextIsNotOnDisplay(t *testing.T) {
	for name, hide := range map[string]func(*Machine){
		"the display is off":    func(m *Machine) { m.Video.DisableDisplay() },
		"ink is as the paper":   func(m *Machine) { m.Video.WriteRegister(7, 0x44) },
		"ink is transparent":    func(m *Machine) { m.Video.WriteRegister(7, 0x04) },
		"another table is read": func(m *Machine) { m.Video.WriteRegister(2, 7) },
	} {
		m := scripted(t, system.Config{}, "")
		m.Console.OutputText([]byte("A b"))
		if !m.Screen.Shows([]byte("A b")) {
			t.Fatal("plain text is not seen")
		}
		if hide(m); m.Screen.Shows([]byte("A b")) {
			t.Errorf("text is seen though %s", name)
		}
	}
}

func TestUnplayedInputDrawsAWarning(t *testing.T) {
	for script, want := range map[string]string{
		`type "a"; wait 5s; press A`:       "test.keys:3:",
		`type "ab"`:                        "test.keys:1:",
		`type "a"; wait 5s; up A; wait 1s`: "",
		`type "a"; wait 5s; stop; press A`: "",
	} {
		var got string
		m := scripted(t, system.Config{Warn: func(message string) { got, _, _ = strings.Cut(message, " ") }}, script)
		m.Keyboard.GetKey()
		if err := m.Operator.Finish(system.StopEnd); err != nil || got != want {
			t.Errorf("%s: warned of %q, want %q; error %v", script, got, want, err)
		}
	}
}

// The values are those of the Brazilian BIOS.
func TestBrazilianAccents(t *testing.T) {
	const script = "press [; press A; press SHIFT+[; press SHIFT+A; press SHIFT+CODE+DEAD; press O; press [; press B; press CAPS; press `; press CODE+B"
	m := scriptedOn(t, "br", system.Config{}, script)
	if got, want := allKeys(t, m), "\xA0\x8F\x95b\x80U"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestScriptEndsTheRun(t *testing.T) {
	full := errors.New("disk full")
	config := system.Config{Snapshot: func(string) error { return full }}
	for script, want := range map[string]system.Halt{"wait 2s; stop": {Stop: system.StopBreak}, "wait 2s; snapshot a.txt": {Stop: system.StopError, Err: full}} {
		m := scripted(t, config, script)
		if got := haltOf(func() { m.Keyboard.GetKey() }); got.Stop != want.Stop || !errors.Is(got.Err, want.Err) || m.Now/(board.Hz/100) != 200 {
			t.Errorf("%s: got %v at %.3f s", script, got, clock.Rate(board.Hz).Seconds(m.Now))
		}
	}
}

func TestInterruptTimes(t *testing.T) {
	for name, want := range map[string][3]int64{"intl": {5262, 4061, 4061}, "jp": {5262, 885, 885}} {
		m := New(board.ProfileNamed(name), system.Config{})
		var got [3]int64
		for i := range got {
			start := m.Due
			m.WaitFrame()
			got[i] = m.Now - start
		}
		if got != want {
			t.Errorf("%s: interrupts took %v cycles, want %v", name, got, want)
		}
	}
}

func BenchmarkScanWithNoKeyDown(b *testing.B) {
	m := New(board.Profiles[0], system.Config{})
	for b.Loop() {
		m.Keyboard.Scan()
	}
}
