// Package system is what a job asks of a machine, and what all machines have in common.
//
// A Model describes a kind of machine and makes one. A Machine runs a program; what
// more it can do, it shows by the smaller interfaces here. It shares nothing with any
// other, and reaches the host only through its Config.
package system

import (
	"io"

	"msxbasic/internal/cas"
	"msxbasic/internal/clock"
	"msxbasic/internal/font"
	"msxbasic/internal/keys"
	"msxbasic/internal/lex"
	"msxbasic/internal/media"
	"msxbasic/internal/render"
	"msxbasic/internal/sound"
)

// A Model is one kind of machine.
type Model struct {
	Name string // as --machine has it
	Rate clock.Rate

	Dialect  *lex.Dialect
	Files    *media.Format
	Keyboard *keys.Keyboard
	Monitor  *render.Monitor

	// New returns a machine that is ready for RUN, with no time gone by.
	New func(Config) Machine
	// Check lists the mistakes that can be found in a program without running it, in order.
	Check func(lex.Program) []Finding
	// ShowDump returns the screen that a dump of video memory shows. The file's name may help.
	ShowDump func(path string, data []byte, view View) (render.Display, error)
	// ClaimsDump reports whether a file is meant for such a dump. It is nil unless those have no header.
	ClaimsDump func(data []byte) bool

	// Sound returns what turns the writes that Config.Sound hears into levels.
	Sound func() sound.Source
	// VGM starts a log of those writes. It is nil unless the format knows the machine's chip.
	VGM func(io.Writer) sound.File
}

// A Font is 256 glyphs of 8 rows.
type Font = [font.Size]byte

// Guess stands for a setting that is to be told from the dump.
const Guess = -1

// A View is the settings that a dump of video memory does not hold.
type View struct {
	Screen  int      // as in SCREEN, or Guess
	Sprites int      // the second argument of SCREEN, or Guess
	Columns int      // 32 or 64, on a machine whose text can be widened; 0 to tell it from the dump
	Colors  *[3]byte // as in COLOR, if not the machine's own
}

// Config says what is plugged into a machine. All of it may be left out.
type Config struct {
	Font  *Font // in place of the machine's own
	Limit int64 // cycles after which the run stops; 0 for no limit

	Script *keys.Script
	Stdin  io.Reader // the machine's characters, read when a program blocks for input and no script is left
	Tape   *cas.Tape // to play
	// PlayBack makes what is recorded follow the end of Tape, as it should when
	// Tape is only what is left of the program's own.
	PlayBack bool

	Transcript io.Writer // gets the characters sent to the text screen, a few at a time, with LF for a line end
	Paper      io.Writer // gets the bytes sent to the printer
	Sound      sound.Listener

	// Trace is called before each statement.
	Trace func(Step)
	// Frame is called at the end of a frame, though not of every one that shows the
	// same as the one before. It may end the run with panic(Halt{...}).
	Frame func()
	// Snapshot saves the screen for a key script's snapshot verb.
	Snapshot func(name string) error
	// Warn is told, once each, of the things that the run may have got wrong.
	Warn func(message string)
}

// A Machine runs one program.
type Machine interface {
	// Run loads a program and runs it until it stops. It fails if the program cannot be loaded.
	Run(media.Start) (Result, error)
	// Time returns the cycles that have gone by.
	Time() int64
	// Screen returns the screen itself, which goes on changing.
	Screen() Screen
}

// A Screen is all that can be saved of what a machine shows.
type Screen interface {
	Display() render.Display
	// Text returns the rows of the text screen as Unicode, or none while a picture shows.
	Text() []string
	// Dump returns video memory, as a file that the model's ShowDump reads.
	Dump() []byte
}

// A Prompter is a machine that can be used without a program, as a person meets it.
type Prompter interface {
	// Prompt takes commands until the machine halts: usually because no more keys will come.
	Prompt() Result
	// Editing reports whether a wait for a key is a wait for a whole line.
	Editing() bool
}

// A Recorder is a machine with a cassette.
type Recorder interface {
	// Recording returns what has been saved, and the speed that it was saved at.
	Recording() (tape cas.Tape, baud int)
}
