package cli

import "errors"

type listCmd struct {
	File string `arg:"" help:"The program."`
}

func (c *listCmd) Run(_ *host) error {
	return errors.New("list is not built yet")
}
