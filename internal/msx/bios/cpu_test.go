package bios

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"msxbasic/internal/clock"
	"msxbasic/internal/fault"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/msx/language"
	"msxbasic/internal/msx/machine"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/system"
)

const (
	testCode  = 0xD000
	testStack = 0xE000
)

func TestHowMachineCodeEnds(t *testing.T) {
	for _, c := range []struct {
		name, code, script string
		stop               system.Stop
		message            string
	}{
		{"a return", "C9", "", "", ""},
		{"a reset", "C7", "", system.StopEnd, ""},
		{"a jump to itself", "18 FE", "", system.StopIdle, ""},
		{"a loop of halts", "76 76 18 FC", "", system.StopIdle, ""},
		{"a halt with no interrupts", "F3 76", "", system.StopIdle, ""},
		{"a wait for a key", "CD 9C 00 28 FB C9", "wait 5s", system.StopInput, ""},
		{"a wait for a key that comes", "CD 9C 00 28 FB C9", `wait 50s; type "x"`, "", ""},
		{"a wait at the PPI", "F3 3E 58 D3 AA DB A9 1F 38 F7 C9", "wait 5s; press SPACE", "", ""},
		{"a wait for a far time", "3A 9F FC FE 10 20 F9 C9", "", "", ""},
		{"a wait for a time that is too far", "3A 9F FC FE F0 20 F9 C9", "", system.StopTime, ""},
		{"a count of frames", "21 00 D1 76 34 20 FC C9", "", "", ""},
		{"a jump into ROM", "C3 34 12", "", system.StopError, "ROM address &H1234"},
		{"a jump to an empty slot", "3E A4 D3 A8 C3 00 40", "", system.StopError, "slot 1 at &H4000"},
		{"a return without BASIC", "3E A8 D3 A8 C9", "", system.StopError, "&HA8 in the slot register"},
		{"a hook that calls itself", "3E C3 32 A4 FD 21 A2 00 22 A5 FD E9", "", system.StopError, "&HFDA4"},
	} {
		m := scripted(t, c.script)
		load(t, m, testCode, c.code)
		halt := haltOf(func() { m.Call(testCode, testStack) })
		if halt.Stop != c.stop || (halt.Err == nil) != (c.message == "") || halt.Err != nil && !strings.Contains(halt.Err.Error(), c.message) {
			t.Errorf("%s: got %v, want %s %s", c.name, halt, c.stop, c.message)
		}
	}
}

func TestUncalledHookWarns(t *testing.T) {
	var warnings []string
	m := newBIOS(system.Config{Warn: func(message string) { warnings = append(warnings, message) }})
	const hookList = 0xFF89
	for _, addr := range []uint16{sysvar.HTIMI, sysvar.HLPTO, hookList + 1, hookList} {
		m.Poke(addr, 0)
	}
	if len(warnings) != 1 || !strings.Contains(warnings[0], "&HFF89") {
		t.Errorf("got %q", warnings)
	}
}

// Whatever the registers hold, a routine of the ROM may end the run or raise an error, but not crash the host.
func TestRoutinesTakeAnyRegisters(t *testing.T) {
	var entries []uint16
	for addr, m := uint16(0), newBIOS(system.Config{}); addr < board.RAMStart; addr++ {
		if m.processor(); m.cpu.Routines[addr] != nil {
			entries = append(entries, addr)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		m := newBIOS(system.Config{})
		c := m.processor()
		for range 20 {
			for _, set := range []func(uint16){c.SetAF, c.SetBC, c.SetDE, c.SetHL} {
				set(rapid.Uint16().Draw(t, "pair"))
			}
			copy(m.Mem[sysvar.DAC:], rapid.SliceOfN(rapid.Byte(), 8, 8).Draw(t, "DAC"))
			m.Mem[sysvar.VALTYP] = rapid.ByteMax(8).Draw(t, "VALTYP")
			m.Limit = m.Now + board.Hz/2
			m.Due = min(m.NextFrame, m.Limit)
			entry := rapid.SampledFrom(entries).Draw(t, "entry")
			func() {
				defer func() {
					switch cause := recover().(type) {
					case nil, system.Halt, system.Stop, fault.Code:
					default:
						t.Fatalf("&H%04X: %v", entry, cause)
					}
				}()
				m.Call(entry, testStack)
			}()
		}
	})
}

// BenchmarkMachineCode reports how many times as fast as a real MSX a busy routine runs.
func BenchmarkMachineCode(b *testing.B) {
	m := newBIOS(system.Config{})
	load(b, m, testCode, "21 00 C0 01 00 10 7E 81 77 23 0B 78 B1 20 F7 C9")
	for b.Loop() {
		m.Call(testCode, testStack)
	}
	b.ReportMetric(clock.Rate(board.Hz).Seconds(m.Now)/b.Elapsed().Seconds(), "x-real")
}

func newBIOS(config system.Config) *BIOS { return New(machine.New(board.Profiles[0], config)) }

// scripted returns a machine that plays a script whose lines are parted by semicolons.
func scripted(t *testing.T, lines string) *BIOS {
	t.Helper()
	script, err := keymap.Keyboard.Parse("test.keys", []byte(strings.ReplaceAll(lines, ";", "\n")), language.International.Charset.Encode)
	if err != nil {
		t.Fatal(err)
	}
	return newBIOS(system.Config{Script: script, Limit: 100 * board.Hz})
}

// haltOf returns what ends an action, or the zero Halt if it finishes.
func haltOf(action func()) (halt system.Halt) {
	defer func() {
		if cause := recover(); cause != nil {
			halt = cause.(system.Halt)
		}
	}()
	action()
	return halt
}
