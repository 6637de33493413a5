package catalog

import (
	"io"
	"slices"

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
	in, err := media.Read(r, media.Options{
		Options: lex.Options{Encoding: how.Encoding, Rejoin: how.Rejoin}, Name: how.Name,
		Format: model.Files, Others: otherFormats(model), Chosen: how.Machine != "",
	})
	if err != nil {
		return nil, model, err
	}
	return in, Named(in.Format.Model), nil
}

func otherFormats(own *system.Model) (formats []*media.Format) {
	for _, model := range otherFamilies(own) {
		formats = append(formats, model.Files)
	}
	return formats
}

// BeginsProgram reports whether a file that begins with head is surely a program or a tape image, of any machine.
func BeginsProgram(head []byte) bool {
	return slices.ContainsFunc(models, func(m *system.Model) bool { return m.Files.BeginsProgram(head) })
}
