package z80

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

// The little of CP/M that the exerciser uses.
const (
	warmBoot    = 0x0000
	bdos        = 0x0005
	memoryTop   = 0x0006
	printChar   = 2
	printString = 9
)

const exerciserGroups = 67

// TestExerciser runs Frank Cringle's instruction exerciser, whose checksums
// come from a real Z80. Set ZEXDOC to the path of zexdoc.com, or of zexall.com
// to check the undocumented flags too. It takes a minute or two.
func TestExerciser(t *testing.T) {
	path := os.Getenv("ZEXDOC")
	if path == "" {
		t.Skip("ZEXDOC does not name the exerciser")
	}
	program, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	report := runCPM(t, program)
	t.Log(report)
	if passed := strings.Count(report, "OK"); passed != exerciserGroups {
		t.Errorf("%d groups of %d pass", passed, exerciserGroups)
	}
}

// runCPM runs a CP/M program and returns what it prints.
func runCPM(t *testing.T, program []byte) string {
	t.Helper()
	c, b, _ := load(t, "")
	copy(b.ram[origin:], program)
	c.writeWord(memoryTop, stackTop)
	var out []byte
	for c.PC != warmBoot {
		if c.PC != bdos {
			c.Step()
			continue
		}
		switch c.C {
		case printChar:
			out = append(out, c.E)
		case printString:
			text, _, _ := bytes.Cut(b.ram[c.DE():], []byte("$"))
			out = append(out, text...)
		}
		c.PC = c.Pop()
	}
	return strings.ReplaceAll(string(out), "\r", "")
}
