package hunt

import (
	"bytes"
	_ "embed"
	"fmt"
	"regexp"

	"msxbasic/internal/cas"
	"msxbasic/internal/record"
)

// A quarry is what the hunt needs to know of one machine.
type quarry struct {
	rules   string
	seconds float64        // of simulated time that a program may take
	shunned *regexp.Regexp // matches the lines that the grammar gives only by accident, and that cannot be compared
	supply  func(*Generator, *record.Case)
}

var (
	//go:embed grammar.txt
	msxRules string
	//go:embed trs80.txt
	trs80Rules string
)

var quarries = map[string]quarry{
	// A GOSUB whose line number is followed by another number is a known difference.
	"intl": {msxRules, 60, regexp.MustCompile(`GOSUB[ ,\d]*(?:\d{5}|\d *[.&]|\d +\d)`), supplyFiles},
	// A jump back to the first lines would never end.
	"trs80": {trs80Rules, 120, regexp.MustCompile(`(GOTO|GOSUB|THEN|ELSE|RESUME) *[1-3]0\b`), supplyReplies},
}

// supplyFiles gives an MSX some data files on tape.
func supplyFiles(g *Generator, c *record.Case) {
	if !bytes.Contains(c.Program, []byte("CAS:")) {
		return
	}
	var tape cas.Tape
	for range 3 {
		tape = append(tape, cas.Save(cas.ASCII, cas.NewName([]byte("D")), g.escaped("file-text"))...)
	}
	c.Tape = tape.Image()
}

// supplyReplies gives a TRS-80 typed lines, and records on tape.
func supplyReplies(g *Generator, c *record.Case) {
	const replies, leader = 60, "\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\xA5"
	reads := func(word string) bool { return bytes.Contains(c.Program, []byte(word)) }
	for range replies {
		if reads("INPUT") || reads("INKEY$") {
			c.Keys = fmt.Appendf(c.Keys, "type \"%s\"\n", g.apply("reply", 1))
		}
		if reads("INPUT#") {
			c.Tape = fmt.Appendf(c.Tape, "%s%s\r", leader, g.escaped("record"))
		}
	}
}
