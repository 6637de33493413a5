package z80

import (
	"encoding/hex"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/clock"
)

// board is 64 KiB of RAM, and ports that read as their own low byte and log what they are sent.
type board struct {
	ram  [0x10000]byte
	sent []uint16 // port, value, port, value...
}

func (b *board) Read(addr uint16) byte         { return b.ram[addr] }
func (b *board) Write(addr uint16, value byte) { b.ram[addr] = value }
func (b *board) In(port uint16) byte           { return byte(port) }
func (b *board) Out(port uint16, value byte)   { b.sent = append(b.sent, port, uint16(value)) }

const (
	origin   = 0x0100
	stackTop = 0xF000
)

// load puts a program, given in hexadecimal, on a new board and returns the address of its end.
func load(tb testing.TB, program string) (*CPU, *board, uint16) {
	tb.Helper()
	code, err := hex.DecodeString(strings.ReplaceAll(program, " ", ""))
	if err != nil {
		tb.Fatal(err)
	}
	b := new(board)
	end := origin + copy(b.ram[origin:], code)
	return &CPU{Bus: b, WaitStates: 1, PC: origin, SP: stackTop}, b, uint16(end)
}

// run steps a program to its end.
func run(t *testing.T, program string) (c *CPU, b *board, cycles int) {
	t.Helper()
	c, b, end := load(t, program)
	for c.PC != end {
		if cycles += c.Step(); cycles > clock.NTSC {
			t.Fatalf("%s never ends", program)
		}
	}
	return c, b, cycles
}

func TestInstructions(t *testing.T) {
	af, bc, de, hl := (*CPU).AF, (*CPU).BC, (*CPU).DE, (*CPU).HL
	ix := func(c *CPU) uint16 { return c.IX }
	for _, tc := range []struct {
		name, program string
		result        func(*CPU) uint16
		want          uint16
	}{
		{"ADD overflows", "3E7F C601", af, 0x8094},
		{"ADC carries", "37 3EFF CE00", af, 0x0051},
		{"SUB borrows", "3E00 D601", af, 0xFFBB},
		{"SBC overflows", "37 3E80 DE00", af, 0x7F3E},
		{"CP takes X and Y from its operand", "3E30 FE28", af, 0x303A},
		{"AND", "3E0F E63C", af, 0x0C1C},
		{"XOR", "3E55 AF", af, 0x0044},
		{"OR", "3E80 F601", af, 0x8184},
		{"INC keeps the carry", "37 3EFF 3C", af, 0x0051},
		{"DEC overflows", "3E80 3D", af, 0x7F3E},
		{"DAA after ADD", "3E58 C646 27", af, 0x0411},
		{"DAA after SUB", "3E10 D601 27", af, 0x090E},
		{"NEG", "3E80 ED44", af, 0x8087},
		{"CPL", "3E0F 2F", af, 0xF032},
		{"CCF moves the carry to H", "37 3F", af, 0x0010},
		{"RLCA", "3E81 07", af, 0x0301},
		{"RRA", "37 3E02 1F", af, 0x8100},
		{"SRA", "3E81 CB2F", af, 0xC085},
		{"SLL", "3E80 CB37", af, 0x0101},
		{"BIT", "3E80 CB7F", af, 0x8090},
		{"BIT (HL) shows the address latch", "3A0028 CB46", af, 0x007C},
		{"SET and RES (HL)", "210080 CBFE CBC6 CBBE 4E", bc, 0x0001},
		{"RLD", "210080 3634 3E12 ED6F 47 4E", bc, 0x1342},
		{"RRD", "210080 3634 3E12 ED67 47 4E", bc, 0x1423},
		{"ADD HL", "21FF0F 010100 09", hl, 0x1000},
		{"ADC HL is zero only in both bytes", "210100 ED4A", af, 0x0000},
		{"SBC HL", "37 210010 110100 ED52", hl, 0x0FFE},
		{"PUSH and POP", "013412 C5 F1 F5 D1", de, 0x1234},
		{"LD through memory", "113412 ED530080 2A0080", hl, 0x1234},
		{"LD A through memory", "3E07 010080 02 AF 3A0080 320180 03 AF 0A 47", bc, 0x0701},
		{"EX (SP),IX", "013412 C5 DDE3", ix, 0x1234},
		{"EXX twice", "013412 D9 017856 D9", bc, 0x1234},
		{"EX AF,AF'", "3E01 08 3E02 08", af, 0x0100},
		{"EX DE,HL ignores a prefix", "213412 DDEB", de, 0x1234},
		{"halves of IX", "DD2612 DD6C DD2C", ix, 0x1213},
		{"H beside (IY+d) is H", "FD210180 FD36FF42 FD66FF", hl, 0x4200},
		{"DD CB copies its result", "DD210080 DDCB05DC", hl, 0x0800},
		{"the last prefix counts", "FDFDDD 213412", ix, 0x1234},
		{"ED cancels a prefix", "210100 DDED6A", hl, 0x0002},
		{"DJNZ", "0605 13 10FD", de, 5},
		{"CALL and RET", "1802 13 C9 CD0201 C40201 CC0201", de, 2},
		{"JP (HL)", "210501 E9 13", de, 0},
		{"LDIR overlaps forwards", "210080 3609 110180 010300 EDB0 ED5B0280", de, 0x0909},
		{"LDDR", "210101 110180 010200 EDB8 2A0080", hl, 0x0121},
		{"CPIR stops past the match", "210001 011000 3E10 EDB1", hl, 0x0105},
		{"IN r,(C)", "0E42 ED50 DB17 5F", de, 0x4217},
		{"INIR", "210080 014202 EDB2 2A0080", hl, 0x4242},
		{"LD A,I shows IFF2", "3E80 ED47 FB ED57", af, 0x8084},
		{"R counts fetches in seven bits", "3EFE ED4F DD23 ED5F", af, 0x8280},
	} {
		t.Run(tc.name, func(t *testing.T) {
			c, _, _ := run(t, tc.program)
			if got := tc.result(c); got != tc.want {
				t.Errorf("got %04X, want %04X", got, tc.want)
			}
		})
	}
}

func TestOutput(t *testing.T) {
	_, b, _ := run(t, "3E12 D398 01A002 ED79 ED71 210001 EDB3")
	want := []uint16{0x1298, 0x12, 0x02A0, 0x12, 0x02A0, 0, 0x01A0, 0x3E, 0x00A0, 0x12}
	if !slices.Equal(b.sent, want) {
		t.Errorf("sent %X, want %X", b.sent, want)
	}
}

// TestCycles times one step from a state of all zeros, wait states included.
func TestCycles(t *testing.T) {
	for program, want := range map[string]int{
		"00": 5, "41": 5, "46": 8, "3600": 11, "010000": 11, "2A0000": 17, "3A0000": 14,
		"03": 7, "09": 12, "34": 12, "C5": 12, "C1": 11, "E3": 20, "F9": 7, "D300": 12,
		"1800": 13, "2000": 13, "2800": 8, "1000": 14, "C30000": 11, "CA0000": 11, "E9": 5,
		"CD0000": 18, "C40000": 18, "CC0000": 11, "C9": 11, "C0": 12, "C8": 6, "FF": 12,
		"CB00": 10, "CB06": 17, "CB40": 10, "CB46": 14,
		"ED00": 10, "ED40": 14, "ED42": 17, "ED430000": 22, "ED4D": 16, "ED57": 11, "ED67": 20,
		"EDA0": 18, "EDB0": 23, "EDB1": 18, "EDB3": 23,
		"DD24": 10, "DD09": 17, "DD210000": 16, "DD4600": 21, "DD8600": 21, "DD360000": 21,
		"DD3400": 25, "DDE3": 25, "DDE5": 17, "DDCB0046": 22, "DDCB0006": 25, "DDDD": 5,
	} {
		c, _, _ := load(t, program)
		if got := c.Step(); got != want {
			t.Errorf("%s takes %d cycles, want %d", program, got, want)
		}
	}
}

func TestWaitStatesStretchEachOpcodeFetch(t *testing.T) {
	for program, want := range map[string][3]int{"00": {4, 5, 6}, "CD0000": {17, 18, 19}, "EDB0": {21, 23, 25}, "DDCB0046": {20, 22, 24}} {
		for waits := range want {
			c, _, _ := load(t, program)
			c.WaitStates = uint8(waits)
			if got := c.Step(); got != want[waits] {
				t.Errorf("%s takes %d cycles with %d wait states, want %d", program, got, waits, want[waits])
			}
		}
	}
}

func TestEveryOpcodeRuns(t *testing.T) {
	for _, prefix := range []string{"", "CB", "ED", "DD", "FD", "DDCB00"} {
		for op := range 256 {
			program := prefix + hex.EncodeToString([]byte{byte(op)})
			c, _, _ := load(t, program)
			if got := c.Step(); got < 5 || got > 28 {
				t.Errorf("%s takes %d cycles", program, got)
			}
		}
	}
}

func TestInterruptModes(t *testing.T) {
	for _, tc := range []struct {
		program string
		entry   uint16
		cycles  int
	}{
		{"ED46 FB 76", 0x0038, 14},
		{"ED56 FB 76", 0x0038, 14},
		{"213412 22FF80 3E80 ED47 ED5E FB 76", 0x1234, 20},
	} {
		c, _, _ := run(t, tc.program)
		afterHalt := c.PC
		if idle := c.Step(); idle != 5 || c.PC != afterHalt {
			t.Errorf("%s: a halted step took %d cycles and left PC at %04X", tc.program, idle, c.PC)
		}
		if got := c.Interrupt(); got != tc.cycles || c.PC != tc.entry {
			t.Errorf("%s: reached %04X in %d cycles, want %04X in %d", tc.program, c.PC, got, tc.entry, tc.cycles)
		}
		if c.Halted || c.IFF1 || c.Pop() != afterHalt {
			t.Errorf("%s: wrong state in the handler: %+v", tc.program, c)
		}
	}
}

func TestInterruptsWait(t *testing.T) {
	c, _, _ := load(t, "00 FB FB DDDD00 F3")
	for step, want := range []bool{false, false, false, false, true, false} {
		c.Step()
		if got := c.Interruptible(); got != want {
			t.Errorf("after step %d: interruptible is %v", step, got)
		}
	}
	if c.Interrupt() != 0 {
		t.Error("accepted an interrupt after DI")
	}
}

// BenchmarkStep runs a mix of loads, arithmetic, indexing, calls and block
// moves, and reports the speed as a multiple of the real processor's.
func BenchmarkStep(b *testing.B) {
	c, _, _ := load(b, "210080 DD210090 0640 7E 80 CB27 DD7701 DD23 23 CD2001 10F2"+
		"1100A0 0E20 EDB0 18E0 E5 19 ED52 E1 C9")
	cycles := 0
	for b.Loop() {
		for range 1000 {
			cycles += c.Step()
		}
	}
	b.ReportMetric(clock.Rate(clock.NTSC).Seconds(int64(cycles))/b.Elapsed().Seconds(), "x-real")
}
