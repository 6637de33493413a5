package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"msxbasic/internal/record"
	"msxbasic/tools/reference/hunt"
)

type huntCommand struct {
	Machine string `default:"intl" enum:"intl,trs80" help:"One of ${enum}."`
	Seed    uint64 `default:"1" help:"The seed of the first program. Each further one has the next."`
	Count   uint64 `default:"100" help:"How many programs to run."`
	Most    int    `default:"10" help:"Stop after this many kinds of difference."`
	Shrink  bool   `default:"true" negatable:"" help:"Cut each program that differs down to a few lines."`
	Load    bool   `help:"Let the machine tokenize the programs itself, which is slower."`
	Out     string `type:"existingdir" placeholder:"DIR" help:"Also save each difference there, as SEED.bas with its keys and its tape."`

	kinds map[string]uint64 // the first seed of each Kind of difference
}

func (h *huntCommand) Run(s *setup) (err error) {
	generator, err := hunt.NewGenerator(h.Machine)
	if err != nil {
		return err
	}
	emulator, err := s.start(h.Machine, manner{quick: !h.Load})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, emulator.Close()) }()
	var agree, differ, endless, beyond, streak, longest int
	h.kinds = map[string]uint64{}
	for seed := h.Seed; seed < h.Seed+h.Count && len(h.kinds) < h.Most; seed++ {
		c := generator.Case(seed)
		c.Font = s.font
		trial, err := hunt.Try(c, emulator.Run)
		switch {
		case err != nil:
		case trial.Difference != nil:
			differ, streak = differ+1, 0
			err = h.report(s, seed, trial, emulator.Run)
		case trial.Endless:
			endless++
			_, err = fmt.Fprintf(s.out, "seed %d: ends on neither\n\n", seed)
		case trial.Beyond:
			beyond++
		default:
			agree, streak = agree+1, streak+1
			longest = max(longest, streak)
		}
		if err != nil {
			return fmt.Errorf("seed %d: %w", seed, err)
		}
	}
	summary := fmt.Sprintf("%d agree (up to %d in a row), %d differ, %d end on neither", agree, longest, differ, endless)
	if beyond > 0 {
		summary += fmt.Sprintf(", %d go beyond the model", beyond)
	}
	if differ > 0 {
		return errors.New(summary)
	}
	_, err = fmt.Fprintln(s.out, summary)
	return err
}

func (h *huntCommand) report(s *setup, seed uint64, trial hunt.Trial, reference hunt.Runner) (err error) {
	if h.Shrink {
		if trial, err = trial.Shrink(reference); err != nil {
			return err
		}
	}
	if first, met := h.kinds[trial.Kind()]; met {
		_, err = fmt.Fprintf(s.out, "seed %d: as seed %d\n\n", seed, first)
		return err
	}
	h.kinds[trial.Kind()] = seed
	if _, err = fmt.Fprintf(s.out, "seed %d: %v\n", seed, trial); err != nil || h.Out == "" {
		return err
	}
	return saveCase(filepath.Join(h.Out, fmt.Sprint(seed)), trial.Case)
}

func saveCase(stem string, c record.Case) (err error) {
	for suffix, data := range map[string][]byte{".bas": c.Program, ".keys": c.Keys, ".cas": c.Tape} {
		if data != nil {
			err = errors.Join(err, os.WriteFile(stem+suffix, data, 0o666))
		}
	}
	return err
}
