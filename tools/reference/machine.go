package main

import (
	"errors"

	"msxbasic/internal/record"
	"msxbasic/tools/reference/level2"
	"msxbasic/tools/reference/openmsx"
)

// An emulator runs programs on a machine's real ROM.
type emulator interface {
	Run(record.Case) (*record.Record, error)
	Close() error
}

// A manner is how an emulator is to work.
type manner struct {
	quick  bool // it puts programs straight into memory, as the model tokenizes them
	pixels bool // it adds its own picture to each record, if it draws one
}

// start starts the emulator of a machine, which the caller must close.
func (s *setup) start(machine string, m manner) (emulator, error) {
	if machine == level2.Machine {
		return level2.Start(m.quick)
	}
	return openmsx.Start(openmsx.Options{Machine: machine, Font: s.font, Pixels: m.pixels, Pretokenized: m.quick})
}

// run runs one case in an emulator of its own.
func (s *setup) run(c record.Case, m manner) (*record.Record, error) {
	e, err := s.start(c.Machine, m)
	if err != nil {
		return nil, err
	}
	r, err := e.Run(c)
	return r, errors.Join(err, e.Close())
}
