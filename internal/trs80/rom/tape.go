package rom

import (
	"msxbasic/internal/mcode"
	"msxbasic/internal/trs80/cassette"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/tape"
	"msxbasic/internal/z80"
)

// tapeRoutines are the entries for the cassette. The recorder spends the time of the bits.
func (m *ROM) tapeRoutines(c *mcode.Processor) []routine {
	recorder := m.Cassette
	// Those that switch the motor leave in A what they have sent to the port.
	switching := func(motor func()) func() {
		return func() {
			motor()
			c.SetResult(m.Mem[sysvar.PortImage])
		}
	}
	read := func() {
		const copied = 0x28 // the two flags that only echo a result
		c.A = recorder.Read()
		c.F = z80.FlagS | z80.FlagPV | c.A&copied
	}
	return []routine{
		{0x0212, "DEFCAS", 150, 0, switching(recorder.Start)},
		{0x01F8, "CSOFF", 130, 0, switching(recorder.Stop)},
		{0x0287, "CSHWR", 1, 0, func() {
			recorder.WriteLeader()
			c.SetResult(0)
			c.A, c.B = tape.Sync, 0
		}},
		{0x0264, "CSOUT", 1, 0, func() { recorder.Write(c.A) }},
		{0x0296, "CSHIN", 1, 0, func() {
			recorder.FindSync()
			c.SetComparison(tape.Sync, tape.Sync)
			c.A = '*'
		}},
		{0x0235, "CSIN", 1, 0, read},
		{0x0314, "CSADDR", 1, 0, func() {
			read()
			c.L = c.A
			read()
			c.H = c.A
		}},
		{0x022C, "BLINK", 50, 0, func() {
			recorder.Blink()
			c.SetResult(m.Mem[cassette.BlinkCell])
		}},
	}
}
