package bios

import (
	"encoding/hex"
	"fmt"
	"hash/crc32"
	"os"
	"strconv"
	"strings"
	"testing"

	"msxbasic/internal/bcd"
	"msxbasic/internal/font"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/system"
	"msxbasic/internal/vram"
	"msxbasic/internal/z80"
)

func hexNumber(t *testing.T, s string) uint16 {
	t.Helper()
	n, err := strconv.ParseUint(s, 16, 16)
	if err != nil {
		t.Fatal(err)
	}
	return uint16(n)
}

func load(t testing.TB, m *BIOS, addr uint16, code string) {
	t.Helper()
	data, err := hex.DecodeString(strings.ReplaceAll(code, " ", ""))
	if err != nil {
		t.Fatal(err)
	}
	copy(m.Mem[addr:], data)
}

// entryNamed finds a routine of the ROM by its name; anything else is an address.
func entryNamed(t *testing.T, m *BIOS, name string) uint16 {
	t.Helper()
	for addr, r := range m.cpu.Routines {
		if r.Name == name {
			return addr
		}
	}
	return hexNumber(t, name)
}

// setUpCall gives the registers and memory their values for a line of bios.txt.
func setUpCall(t *testing.T, m *BIOS, inputs []string) {
	t.Helper()
	c := &m.cpu.CPU
	c.A, c.F, c.B, c.C, c.D, c.E, c.H, c.L, c.IX, c.IY = 0x11, 0, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77, 0, 0
	singles := map[string]*byte{"A": &c.A, "F": &c.F, "B": &c.B, "E": &c.E, "L": &c.L}
	pairs := map[string]func(uint16){
		"BC": c.SetBC, "DE": c.SetDE, "HL": c.SetHL,
		"IX": func(w uint16) { c.IX = w }, "IY": func(w uint16) { c.IY = w },
	}
	for _, input := range inputs {
		switch name, value, _ := strings.Cut(input, "="); {
		case singles[name] != nil:
			*singles[name] = byte(hexNumber(t, value))
		case pairs[name] != nil:
			pairs[name](hexNumber(t, value))
		default:
			load(t, m, hexNumber(t, name[1:]), value)
		}
	}
}

// observe spells one of the results on a line of bios.txt as this machine has it.
func observe(t *testing.T, m *BIOS, name, want string, cycles int64) string {
	t.Helper()
	c := &m.cpu.CPU
	registers := map[string]byte{"A": c.A, "B": c.B, "C": c.C, "D": c.D, "E": c.E, "H": c.H, "L": c.L}
	flags := map[string]bool{"zero": c.F&z80.FlagZ != 0, "carry": c.F&z80.FlagC != 0, "sign": c.F&z80.FlagS != 0, "ei": c.IFF1}
	if on, ok := flags[name]; ok {
		return strconv.Itoa(int(board.AllOrNone(on) & 1))
	}
	switch {
	case name == "vram":
		return fmt.Sprintf("%08x", crc32.ChecksumIEEE(m.VDP.Mem[:]))
	case name == "cycles":
		if n, _ := strconv.ParseInt(want, 10, 64); max(n-cycles, cycles-n) <= n/10+30 {
			return want
		}
		return strconv.FormatInt(cycles, 10)
	case name[0] == '@':
		return fmt.Sprintf("%X", m.Mem[hexNumber(t, name[1:]):][:len(want)/2])
	}
	var digits string
	for _, r := range name {
		digits += fmt.Sprintf("%02X", registers[string(r)])
	}
	return digits
}

func TestRoutinesAsRecorded(t *testing.T) {
	calls, err := os.ReadFile("testdata/bios.txt")
	if err != nil {
		t.Fatal(err)
	}
	glyphs, err := os.ReadFile("../../../testdata/cases/probe.fnt")
	if err != nil {
		t.Fatal(err)
	}
	m := newBIOS(system.Config{Font: (*[font.Size]byte)(glyphs)})
	m.Video.WriteRegister(1, m.Mem[sysvar.RG1SAV]&^vram.R1Interrupts)
	bcd.ResetSeed((*[8]byte)(m.Mem[sysvar.RNDX:]))
	c := m.processor()
	for line := range strings.Lines(string(calls)) {
		call, results, found := strings.Cut(line, " > ")
		if !found {
			continue
		}
		words := strings.Fields(call)
		setUpCall(t, m, words[1:])
		c.SP, m.Masked = 0xE000, true
		c.Push(returnToBASIC)
		start := m.Now
		m.execute(entryNamed(t, m, words[0]))
		for result := range strings.FieldsSeq(results) {
			name, want, _ := strings.Cut(result, "=")
			if got := observe(t, m, name, want, m.Now-start); got != want {
				t.Errorf("%s: %s=%s, want %s", call, name, got, want)
			}
		}
	}
}
