package cli

import (
	"os"

	"github.com/alecthomas/kong"

	"msxbasic/internal/catalog"
	"msxbasic/internal/textfile"
)

// machineVariable gives the flag --machine a default. It is how test passes that flag on.
const machineVariable = "MSXBASIC_MACHINE"

// machineFromEnvironment is a kong.Resolver.
func machineFromEnvironment(_ *kong.Context, _ *kong.Path, flag *kong.Flag) (any, error) {
	if name := os.Getenv(machineVariable); flag.Name == "machine" && name != "" {
		return name, nil
	}
	return nil, nil
}

// machineFlag is on every command that reads a machine's files.
type machineFlag struct {
	Machine *string `enum:"${machines}" placeholder:"M" help:"The machine, one of ${machines}. By default it is $$MSXBASIC_MACHINE, or the one that a file's form says, or else the first."`
}

func (f machineFlag) options() catalog.Reading {
	if f.Machine == nil {
		return catalog.Reading{}
	}
	return catalog.Reading{Machine: *f.Machine}
}

// sourceFlags are the flags of the commands that take a program out of any form.
type sourceFlags struct {
	Text     machineFlag       `embed:""`
	Encoding textfile.Encoding `default:"auto" placeholder:"E" help:"How text is encoded: utf8, native (the machine's own bytes; also msx), cp1252, sjis, euc-kr, or auto, which takes valid UTF-8 as that and the rest as native."`
	Rejoin   bool              `help:"Join the lines of a listing that print or a narrow screen has wrapped."`
	Name     string            `placeholder:"NAME" help:"The file to take from a tape, or the name for a file that goes onto one."`
}

func (f sourceFlags) options() catalog.Reading {
	options := f.Text.options()
	options.Encoding, options.Rejoin, options.Name = f.Encoding, f.Rejoin, f.Name
	return options
}
