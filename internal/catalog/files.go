package catalog

import (
	"io"

	"msxbasic/internal/lex"
	"msxbasic/internal/media"
	"msxbasic/internal/system"
	"msxbasic/internal/textfile"
)

// Reading says how a file is to be understood.
type Reading struct {
	Machine  string // if it is empty, the file's form decides, or else the default
	Encoding textfile.Encoding
	Rejoin   bool
	Name     string // the file to take from a tape, or the name for one that goes onto a tape
}

// Read reads a file of any form, and returns the model that it is for.
func Read(r io.Reader, how Reading) (*media.Input, *system.Model, error) {
	model := Named(how.Machine)
	in, err := media.Read(r, media.Options{Options: lex.Options{Dialect: model.Dialect, Encoding: how.Encoding, Rejoin: how.Rejoin}, Name: how.Name})
	return in, model, err
}
