package cli

import (
	"cmp"
	"fmt"
	"io"

	"msxbasic/internal/cas"
	"msxbasic/internal/host"
	"msxbasic/internal/media"
)

// fillTape returns what writes a tape of a machine, if that has the form and the speed.
func (c *convertCmd) fillTape(format *media.Format, tape cas.Tape, to media.Form) (filler, error) {
	baud := format.Bauds[0]
	if c.Baud != nil {
		baud = *c.Baud
	}
	return func(w io.Writer) error { return format.Write(w, tape, to, baud) }, cmp.Or(format.Check(to), format.CheckBaud(baud))
}

func (c *convertCmd) makeTape(h *shell, sources []string, target string, to media.Form) (filler, error) {
	inputs, err := c.readAll(h, sources, target)
	if err != nil {
		return nil, err
	}
	var tape cas.Tape
	for i, source := range sources {
		in := inputs[i]
		if source == host.StdinName {
			source = ""
		}
		blocks, err := in.Blocks(source, c.ASCII)
		if err != nil {
			return nil, in.Blame(err)
		}
		h.WarnAbout(in)
		if err := spare(in, source, target, to); err != nil {
			return nil, err
		}
		if tape = append(tape, blocks...); tape.Size() > media.MaxTapeSize {
			return nil, tooLargeATape(target)
		}
	}
	return c.fillTape(inputs[0].Format, tape, to)
}

// readAll reads the inputs of a tape, for one machine.
func (c *convertCmd) readAll(h *shell, sources []string, target string) (inputs []host.Input, err error) {
	size := 0
	for _, source := range sources {
		in, err := h.ReadInput(source, c.Source.options())
		if err != nil {
			return nil, err
		}
		if inputs, size = append(inputs, in), size+in.Size(); size > 2*media.MaxTapeSize { // more than they could lose on the way
			return nil, tooLargeATape(target)
		}
	}
	return inputs, host.ForOneMachine(inputs)
}

func tooLargeATape(target string) error {
	return fmt.Errorf("%s would be larger than the limit of %d MiB for a tape", target, media.MaxTapeSize/host.Mebibyte)
}
