package cli

import "errors"

type convertCmd struct {
	Files []string `arg:"" help:"The inputs, then the output."`
}

func (c *convertCmd) Run(_ *host) error {
	return errors.New("convert is not built yet")
}
