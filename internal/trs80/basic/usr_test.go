package basic

import (
	"testing"

	"msxbasic/internal/lex"
	"msxbasic/internal/media"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/language"
	"msxbasic/internal/trs80/sysvar"
)

// Whatever machine code does to BASIC's memory, and whatever it gives the ROM, the run ends in time and says why.
func FuzzMachineCode(f *testing.F) {
	f.Add([]byte("\xCD\x7F\x0A\x29\xC3\x9A\x0A"), uint16(0), uint16(0), uint16(0))
	f.Add([]byte("\x36\xFF\xED\xB0\xC9"), uint16(0x300), uint16(0x4001), uint16(0x4000))
	f.Add([]byte("\x73\x23\x72\xC3\xA7\x28"), uint16(0), uint16(0xFFFF), uint16(sysvar.VARTAB))
	for _, entry := range []uint16{0x08, 0x10, 0x1B, 0x33, 0x40, 0x60, 0x458, 0x58D, 0xFAF, 0x19A2, 0x28A7, 0x2B75} {
		f.Add([]byte{0xD5, 0xDD, 0xE1, 0xC3, byte(entry), byte(entry >> 8)}, uint16(0xFFFF), uint16(0xFFFE), uint16(0xFFFF))
	}
	var program lex.Program
	for i, text := range []string{`DIM A(9),B$(9):A$="A"+"B":FOR I=1 TO 2`, `PRINT USR(1.5);USR(A$);A(1);B$(1);FRE(""):NEXT`} {
		body, err := language.LevelII.Tokenize([]byte(text))
		if err != nil {
			f.Fatal(err)
		}
		program = append(program, lex.Line{Number: uint16(i), Body: body})
	}
	f.Fuzz(func(t *testing.T, code []byte, bc, de, hl uint16) {
		const start, limit = 0x7D00, board.Hz / 4
		in := New(system.Config{Limit: limit})
		in.m.SetWord(sysvar.USRTAB, start)
		copy(in.m.Mem[start:], append([]byte{0x01, byte(bc), byte(bc >> 8), 0x11, byte(de), byte(de >> 8), 0x21, byte(hl), byte(hl >> 8)}, code...))
		if r, err := in.Run(media.Start{Program: program}); err != nil || r.Stop == "" || r.Stop == system.StopError && r.Message == "" {
			t.Errorf("the run ends with %q, %v", r.Stop, err)
		}
	})
}
