package cli

import "errors"

type renderCmd struct {
	Dump string `arg:"" help:"The dump."`
}

func (c *renderCmd) Run(_ *host) error {
	return errors.New("render is not built yet")
}
