package basic

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/media"
	"msxbasic/internal/system"
	"msxbasic/internal/textfile"
	"msxbasic/internal/trs80/language"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/tape"
)

// TestTapeKeywords holds what the machine does at the edges. In a tape, ~ stands for a leader and its sync byte.
func TestTapeKeywords(t *testing.T) {
	const (
		lines = "\xf3B\n\x00\xb2\"HI\"\x00\xf9B\x14\x00\x80\x00\x00\x00"
		a, b  = "~\xd3\xd3\xd3A" + lines, "~\xd3\xd3\xd3B" + lines
		piece = "<\x08\x00}>A\xcd3\x00\xc3\x19\x1a"
		code  = "~UDEMO  " + piece + "\xf2x\x00}"
	)
	leader := string(tape.NewBlock())
	for _, c := range []struct{ line, tape, typed, stop, printed, corner, written string }{
		{line: `CSAVE ""`, stop: "error 5", written: "~"},
		{line: `CSAVE "A",1`, stop: "error 2", written: "~\xd3\xd3\xd3A\xf5B\n\x00\xba \"A\",1\x00\x00\x00"},
		{line: `PRINT#-2,5,`, stop: "end", written: "~ 5 ,"},
		{line: `PRINT#-3,5`, stop: "error 5"},
		{line: `PRINT#-1,PEEK(16445),PEEK(16540)`, stop: "end", written: "~ 4 , 128 \r"},
		{line: `INPUT#-1,A$,B$`, tape: "~A:B,C\r", stop: "error 4", corner: "**"},
		{line: `INPUT#-1,A$,B$`, tape: "~\"A\"B,C\r", stop: "error 22", corner: "**"},
		{line: `CLEAR 999:INPUT#-1,A$:PRINT LEN(A$)`, tape: "~" + strings.Repeat("X", 251) + "\r", stop: "end", printed: " 249 \n", corner: "**"},
		{line: `INPUT#-1,A:PRINT A`, tape: "\x12\x34\x00\x0a\x53\x10\xd0", stop: "end", printed: " 1 \n", corner: "**"},
		{line: `INPUT#-1,A`, tape: "~12", stop: "input", corner: "**"},
		{line: `CLOAD "AB"`, tape: b + a, stop: "end", corner: "**"},
		{line: `CLOAD "a"`, tape: a, stop: "input", corner: "A*"},
		{line: `CLOAD`, tape: a[:len(a)-1], stop: "input", corner: "*"},
		{line: `CLOAD 1`, tape: a, stop: "error 13", corner: "**"},
		{line: `CLOAD?`, tape: "~\xd3\xd3\xd3A\xf0B\n\x00\xb9\xb2\x00\x00\x00", stop: "end", corner: "**"},
		{line: `CLOAD#-1,?"A"`, tape: a, stop: "end", printed: "BAD\n", corner: "**"},
		{line: `SYSTEM`, typed: "\n", stop: "error 2", printed: "\n*? \n"},
		{line: `SYSTEM`, tape: a + code, typed: "D\n/X\n/32 000\n", stop: "end", printed: "\n*? D\n\n*? /X\n\n*? /32 000\nA", corner: "**"},
		{line: `SYSTEM`, tape: "~UDEMO  " + piece + "\xf3x\x00}", typed: "DEMO\n/\n", stop: "end", printed: "\n*? DEMO\n\n*? /\nA", corner: "C"},
		{line: `SYSTEM`, tape: "~UDEMO  " + piece + "\xf2<\x03\xe2A\xc3\x00}cx\x00}", typed: "DEMO\n", stop: "end", printed: "\n*? DEMO\nA", corner: "*"},
	} {
		program, _, err := language.LevelII.ReadListing([]byte("10 "+c.line), textfile.Native)
		if err != nil {
			t.Fatal(err)
		}
		var printed bytes.Buffer
		in := New(system.Config{
			Tape: new(tape.Split([]byte(strings.ReplaceAll(c.tape, "~", leader)))), Stdin: strings.NewReader(c.typed), Transcript: &printed,
		})
		result, err := in.Run(media.Start{Program: program})
		if err != nil {
			t.Fatal(err)
		}
		recorded, _ := in.Recording()
		got := c
		got.stop, got.printed, got.corner = string(result.Stop), printed.String(), strings.TrimSpace(string(in.m.Cells()[62:64]))
		if got.written = strings.ReplaceAll(string(slices.Concat(recorded...)), leader, "~"); result.Stop == system.StopError {
			got.stop = fmt.Sprint("error ", in.m.Mem[sysvar.ERRFLG]/2+1)
		}
		if got != c {
			t.Errorf("got %q\nwant %q", got, c)
		}
	}
}
