package rom

import (
	"encoding/hex"
	"strings"
	"testing"

	"msxbasic/internal/clock"
	"msxbasic/internal/fault"
	"msxbasic/internal/mcode"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/keyboard"
	"msxbasic/internal/trs80/language"
	"msxbasic/internal/trs80/machine"
)

const (
	testCode  = 0x7D00
	testStack = 0xF000
)

// A witness stands where the interpreter would, and keeps what it is told.
type witness struct {
	Interpreter
	sensed mcode.Activity
}

func (*witness) StackPointer() uint16         { return testStack }
func (w *witness) SenseCode(a mcode.Activity) { w.sensed |= a }

// newROM returns a machine that plays a script whose lines are parted by semicolons.
func newROM(t testing.TB, config system.Config, lines string) *ROM {
	t.Helper()
	var err error
	lines = strings.TrimSuffix(strings.ReplaceAll(lines, ";", "\n"), `type ""`)
	if config.Script, err = keyboard.Keys.Parse("test.keys", []byte(lines), language.LevelII.Charset.Encode); err != nil {
		t.Fatal(err)
	}
	return New(machine.New(config), new(witness))
}

func load(t testing.TB, m *ROM, code string) {
	t.Helper()
	data, err := hex.DecodeString(strings.ReplaceAll(code, " ", ""))
	if err != nil {
		t.Fatal(err)
	}
	copy(m.Mem[testCode:], data)
}

// outcome runs the code that is loaded, and says what has ended it.
func outcome(m *ROM) (end string) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case system.Halt:
			if end = string(cause.Stop); cause.Err != nil {
				end = cause.Err.Error()
			}
		case system.Stop:
			end = "READY"
		default:
			end = cause.(fault.Code).Error()
		}
	}()
	m.Call(testCode, testStack)
	return "return"
}

func TestHowMachineCodeEnds(t *testing.T) {
	for _, c := range []struct{ name, code, script, want string }{
		{"a return", "C9", "", "return"},
		{"a reset", "C7", "", "end"},
		{"a jump to READY", "C3 19 1A", "", "READY"},
		{"a jump to itself", "18 FE", "", "idle"},
		{"a halt", "FB 76", "", "idle"},
		{"a loop that writes what is there", "3E 20 32 00 3C F5 F1 18 F7", "", "idle"},
		{"a loop that draws", "21 00 3C 34 18 FD", "", "time"},
		{"a loop that sounds", "3C D3 FF 18 FB", "", "time"},
		{"a poll for a key", "CD 2B 00 B7 28 FA C9", "wait 5s", "input"},
		{"a poll for a key that comes", "CD 2B 00 B7 28 FA C9", `wait 5s; type "x"`, "return"},
		{"a poll for a key that comes late", "CD 2B 00 FE 0D 20 F9 C9", `type "AAAAAAAAAAAAAAAAAAAA\r"`, "return"},
		{"a look at the matrix", "3A 40 38 B7 28 FA C9", "wait 5s; press SPACE", "return"},
		{"a look at another row", "3A 01 38 B7 28 FA C9", "down SPACE", "input"},
		{"a failed SYNCHR", "21 00 7D CF 41 C9", "", "Syntax error"},
		{"a restart that has been taken over", "3E C3 32 0F 40 21 19 1A 22 10 40 F7", "", "READY"},
		{"a jump into ROM", "C3 34 12", "", "unsupported ROM address 4660 (1234H)"},
		{"a jump to no memory", "C3 00 38", "", "14336 (3800H), where there is no memory"},
		{"a jump to a Model III's ROM", "C3 00 30", "", "12288 (3000H), where only a Model III has ROM"},
		{"a driver that calls itself", "21 33 00 22 1E 40 E9", "", "51 (0033H) is called again and again"},
	} {
		m := newROM(t, system.Config{Limit: 10 * board.Hz}, c.script)
		load(t, m, c.code)
		if got := outcome(m); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

// The loop takes 29 cycles a lap, and its last one 34 with the return.
func TestASkippedWaitEndsOnTime(t *testing.T) {
	m := newROM(t, system.Config{}, "wait 100s; down SPACE")
	load(t, m, "3A 40 38 B7 28 FA C9")
	outcome(m)
	if late := m.Now - 100*board.Hz; late < 34 || late >= 34+29 || (m.Now-34)%29 != 0 {
		t.Errorf("it returns %d cycles after the key", late)
	}
}

func TestADriverOfTheProgramsOwn(t *testing.T) {
	m := newROM(t, system.Config{}, "")
	// It installs a driver that moves each letter on by one, and prints H through that.
	load(t, m, "21 0F 7D 22 1E 40 01 34 12 3E 48 CD 33 00 C9 0C C3 58 04")
	if end, c := outcome(m), &m.cpu; end != "return" || m.Cells()[0] != 'I' || c.BC() != 0x1234 || c.HL() != 0x7D0F {
		t.Errorf("%s with %q on the screen, BC=%04X and HL=%04X", end, m.Cells()[0], c.BC(), c.HL())
	}
}

func TestWhatBASICIsTold(t *testing.T) {
	for code, want := range map[string]mcode.Activity{
		"E5 E1 C3 9A 0A": 0, "3A 40 38 C9": mcode.ReadsInput, "C3 2B 00": mcode.ReadsInput, "3E 41 32 00 3C C9": mcode.Changes,
	} {
		m := newROM(t, system.Config{}, "")
		load(t, m, code)
		if outcome(m); m.basic.(*witness).sensed != want {
			t.Errorf("%s: %b, want %b", code, m.basic.(*witness).sensed, want)
		}
	}
}

// BenchmarkMachineCode reports how many times as fast as a real TRS-80 a busy routine runs.
func BenchmarkMachineCode(b *testing.B) {
	m := newROM(b, system.Config{}, "")
	load(b, m, "21 00 C0 01 00 10 7E 81 77 23 0B 78 B1 20 F7 C9")
	for b.Loop() {
		m.Call(testCode, testStack)
	}
	b.ReportMetric(clock.Rate(board.Hz).Seconds(m.Now)/b.Elapsed().Seconds(), "x-real")
}
