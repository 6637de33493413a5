package rom

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"strconv"
	"strings"
	"testing"

	"msxbasic/internal/system"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/z80"
)

const (
	testText = 0x7000
	// Of the flags, only those that programs test are held to the machine's.
	testedFlags = 0xFF00 | z80.FlagS | z80.FlagZ | z80.FlagC
)

// fields reads NAME=VALUE pairs on top of some others.
func fields(text string, under map[string]string) map[string]string {
	all := maps.Clone(under)
	for field := range strings.SplitSeq(text, "\t") {
		if name, value, ok := strings.Cut(field, "="); ok {
			all[name] = value
		}
	}
	return all
}

func hexWord(t *testing.T, text string) uint16 {
	t.Helper()
	n, err := strconv.ParseUint(text, 16, 16)
	if err != nil {
		t.Fatal(err)
	}
	return uint16(n)
}

func unquote(t *testing.T, text string) string {
	t.Helper()
	plain, err := strconv.Unquote(text)
	if err != nil {
		t.Fatal(err)
	}
	return plain
}

func TestEntries(t *testing.T) {
	table, err := os.ReadFile("testdata/entries.txt")
	if err != nil {
		t.Fatal(err)
	}
	usual := map[string]string{
		"AF": "4100", "BC": "1122", "DE": "3344", "HL": "5566", "IX": "7788", "IY": "99AA",
		"text": `""`, "keys": `""`, "row": `""`, "column": "0", "paper": `""`,
	}
	for line := range strings.Lines(string(table)) {
		if call, results, ok := strings.Cut(strings.TrimSpace(line), "\t->\t"); ok {
			given := fields(call, usual)
			t.Run(call, func(t *testing.T) { checkEntry(t, hexWord(t, call[:4]), given, fields(results, given)) })
		}
	}
}

func checkEntry(t *testing.T, addr uint16, given, want map[string]string) {
	var paper bytes.Buffer
	m := newROM(t, system.Config{Paper: &paper}, "type "+given["keys"])
	c := m.processor()
	c.SetAF(hexWord(t, given["AF"]))
	c.SetBC(hexWord(t, given["BC"]))
	c.SetDE(hexWord(t, given["DE"]))
	c.SetHL(hexWord(t, given["HL"]))
	c.IX, c.IY = hexWord(t, given["IX"]), hexWord(t, given["IY"])
	copy(m.Mem[testText:], unquote(t, given["text"]))
	m.Mem[sysvar.VALTYP], m.Mem[integerDAC] = integerKind, 5
	m.SetWord(sysvar.TEMPPT, sysvar.TEMPST)
	m.Call(addr, testStack)

	if wantAF := hexWord(t, want["AF"]); (c.AF()^wantAF)&testedFlags != 0 {
		t.Errorf("AF is %04X, want %04X", c.AF(), wantAF)
	}
	for name, got := range map[string]uint16{"BC": c.BC(), "DE": c.DE(), "HL": c.HL(), "IX": c.IX, "IY": c.IY} {
		if got != hexWord(t, want[name]) {
			t.Errorf("%s is %04X, want %s", name, got, want[name])
		}
	}
	const shape = "%q, column %v, paper %q"
	got := fmt.Sprintf(shape, bytes.TrimRight(m.Cells()[:64], " "), m.Mem[sysvar.TTYPOS], paper.Bytes())
	if wanted := fmt.Sprintf(shape, unquote(t, want["row"]), want["column"], unquote(t, want["paper"])); got != wanted {
		t.Errorf("got %s, want %s", got, wanted)
	}
	if cycles, _ := strconv.ParseInt(want["cycles"], 10, 64); max(m.Now-cycles, cycles-m.Now) > cycles/20+testSlack {
		t.Errorf("takes %d cycles, want %d", m.Now, cycles)
	}
}

// testSlack is the cycles by which a short routine may be out, on top of 5%.
const testSlack = 100
