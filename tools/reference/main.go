// Reference holds this project against the real ROMs, which it runs in emulators.
// It is for maintainers: docs/reference.md says what it needs.
package main

import (
	"io"
	"os"

	"github.com/alecthomas/kong"

	"msxbasic/internal/font"
	"msxbasic/tools/reference/level2"
)

// A setup is what every command is given.
type setup struct {
	font     *[font.Size]byte
	fontPath string
	out      io.Writer
}

type commands struct {
	Font string `default:"testdata/cases/probe.fnt" help:"The font that takes the place of the BIOS's own."`

	Ask    askCommand    `cmd:"" help:"Print what the real machine does with some lines."`
	Record recordCommand `cmd:"" help:"Write NAME.json beside each NAME.bas, with NAME.keys and NAME.cas as its inputs."`
	Hunt   huntCommand   `cmd:"" help:"Run random programs on the model and on the real machine, and shrink each difference."`
	Bench  benchCommand  `cmd:"" help:"Time a built msxbasic beside an emulator and Brandy, as far as they are installed."`
}

func main() {
	var c commands
	ctx := kong.Parse(&c, kong.Vars{"benchmarks": benchmarks}, kong.Description(
		"Runs programs on real ROMs. For openMSX, MSX_BIOS, MSX_BIOS_KR, MSX_BIOS_JP and MSX_BIOS_BR name the BIOS images. "+
			"For the TRS-80, "+level2.Variable+" names a folder with the npm package "+level2.Package+"."))
	data, err := os.ReadFile(c.Font)
	ctx.FatalIfErrorf(err, "--font")
	glyphs, err := font.Parse(data)
	ctx.FatalIfErrorf(err, "%s", c.Font)
	ctx.FatalIfErrorf(ctx.Run(&setup{font: glyphs, fontPath: c.Font, out: os.Stdout}))
}
