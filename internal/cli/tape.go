package cli

import "errors"

type tapeCmd struct {
	Tape string `arg:"" help:"The tape."`
}

func (c *tapeCmd) Run(_ *host) error {
	return errors.New("tape is not built yet")
}
