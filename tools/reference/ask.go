package main

import (
	"fmt"
	"os"
	"strconv"
	"strings"

	"msxbasic/internal/record"
)

type askCommand struct {
	Lines   []string `arg:"" sep:"none" help:"Numbered lines of BASIC."`
	Machine string   `default:"intl" enum:"intl,kr,jp,br,trs80" help:"One of ${enum}."`
	Keys    string   `type:"existingfile" placeholder:"FILE" help:"A key script."`
	Limit   float64  `default:"300" help:"The most simulated seconds to run for."`
	Model   bool     `help:"Also print what the model does, if that is something else."`
}

func (a *askCommand) Run(s *setup) (err error) {
	c := record.Case{Program: []byte(strings.Join(a.Lines, "\n")), Machine: a.Machine, Font: s.font, Seconds: a.Limit}
	if a.Keys != "" {
		if c.Keys, err = os.ReadFile(a.Keys); err != nil {
			return err
		}
	}
	want, err := s.run(c, manner{})
	if err != nil {
		return err
	}
	answer := describe(want)
	if a.Model {
		got, err := record.Model(c)
		if err != nil {
			return fmt.Errorf("the model: %w", err)
		}
		if difference := record.Compare(got, want); difference != nil {
			answer += fmt.Sprintf("The model differs in %v\n%s", difference, describe(got))
		}
	}
	_, err = fmt.Fprint(s.out, answer)
	return err
}

// describe shows what a program printed, and then a line of other facts.
func describe(r *record.Record) string {
	var text strings.Builder
	for line := range strings.Lines(string(r.Console)) {
		quoted := strconv.QuoteToASCII(strings.TrimSuffix(line, "\n"))
		fmt.Fprintln(&text, strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(quoted[1:len(quoted)-1]))
	}
	fmt.Fprintf(&text, "-- %s", outcome(r))
	if len(r.Printer) > 0 {
		fmt.Fprintf(&text, "; printer %+q", r.Printer)
	}
	if len(r.Tape) > 0 {
		fmt.Fprintf(&text, "; tape %x", r.Tape)
	}
	if len(r.PSG) > 0 {
		fmt.Fprintf(&text, "; sound %v", map[string][][2]float64(r.PSG))
	}
	if r.Tone != nil {
		fmt.Fprintf(&text, "; %v cycles of sound", r.Tone[0])
	}
	if r.Beyond != "" {
		fmt.Fprintf(&text, "; beyond the model: %s", r.Beyond)
	}
	return text.String() + "\n"
}

func outcome(r *record.Record) string {
	stop := r.Stop
	if len(r.Error) == 2 {
		stop = fmt.Sprintf("%s %d in %d", stop, r.Error[0], r.Error[1])
	}
	return fmt.Sprintf("%s after %.3f s", stop, r.Seconds)
}
