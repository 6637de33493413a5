// Package mcode is what machines with a Z80 and no ROM need to run a program's machine code:
// Go routines that stand for the ROM's entries, and a watch for loops that only wait.
package mcode

import (
	"slices"

	"msxbasic/internal/clock"
	"msxbasic/internal/system"
	"msxbasic/internal/z80"
)

// Wiring is a machine as its processor sees it. Its bus tells Note what goes by.
type Wiring interface {
	z80.Bus
	// Stirs reports whether anything is still to happen that could end an idle loop.
	Stirs() bool
	// Skip moves the clock towards the next event, for an idle loop whose lap takes some cycles.
	Skip(lap int64)
}

// A Processor is a Z80 in a machine.
type Processor struct {
	z80.CPU
	Routines map[uint16]*Routine // the ROM's entries, by address
	Activity Activity            // since the machine last cleared it
	Loop     Watch

	wiring   Wiring
	clock    *clock.Clock
	operator *system.Operator
}

// Wire makes a processor ready to run.
func (p *Processor) Wire(w Wiring, c *clock.Clock, o *system.Operator, families ...[]Routine) {
	p.Bus, p.wiring, p.clock, p.operator = w, w, c, o
	all := slices.Concat(families...)
	p.Routines = make(map[uint16]*Routine, len(all))
	for i := range all {
		p.Routines[all[i].Addr] = &all[i]
	}
}

// A Routine stands for an entry of the ROM. When it runs, the return address has been popped into
// PC. Besides its results it leaves what the real one leaves in the other registers, where that is simple.
//
// It is an alias so that tables of routines need not name the fields.
type Routine = struct {
	Addr   uint16
	Name   string
	Cycles int // on top of what Run spends
	Traits Traits
	Run    func()
}

// Traits are what a routine does besides its work.
type Traits uint8

// The traits.
const (
	EI    Traits = 1 << iota // it turns interrupts on
	DI                       // it turns them off
	Quiet                    // it changes nothing but registers
	Polls                    // it reads the keys or a controller
)

// Enter does what a routine's traits say, and pops its return address.
func (p *Processor) Enter(r *Routine) {
	if r.Traits&(EI|DI) != 0 {
		p.IFF1 = r.Traits&EI != 0
		p.IFF2 = p.IFF1
	}
	if r.Traits&Polls != 0 {
		p.Note(ReadsInput)
	} else if r.Traits&Quiet == 0 {
		p.Note(Changes)
	}
	p.PC = p.Pop()
}

// Count is a length in a register pair, where 0 goes all the way round.
func Count(pair uint16) int { return int(pair-1) + 1 }
