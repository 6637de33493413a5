package openmsx

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"msxbasic/internal/cas"
	"msxbasic/internal/catalog"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/msx/language"
	"msxbasic/internal/record"
	"msxbasic/internal/textfile"
	"msxbasic/tools/reference/script"
)

var (
	usesCassette = regexp.MustCompile(`(?i)CAS:|SAVE|LOAD|MERGE`)
	lineEnd      = regexp.MustCompile(`\r\n|\r|\n`)
)

// job spells a case as the Tcl dictionary that the driver reads.
func (e *Emulator) job(c record.Case) (string, error) {
	profile := board.ProfileNamed(e.options.Machine)
	steps, err := keySteps(c.Keys, profile)
	if err != nil {
		return "", err
	}
	tape, err := cas.Parse(c.Tape)
	if err != nil {
		return "", err
	}
	job := fmt.Sprintf("limit %g keys {%s} cassette %t tape {%s} ",
		c.Seconds, steps, c.Tape != nil || usesCassette.Match(c.Program), hexBlocks(tape))
	if e.options.Pretokenized {
		program, _, err := profile.Dialect.ReadListing(c.Program, textfile.Native)
		return job + fmt.Sprintf("image %x", program.Image(language.TextStart)), err
	}
	command, program := programTape(c.Program)
	return job + fmt.Sprintf("image {} load {%s} program {%s}", command, hexBlocks(program)), nil
}

// programTape returns a tape that holds a program, and the command that loads it.
func programTape(program []byte) (command string, tape cas.Tape) {
	name := cas.NewName([]byte("CASE"))
	if language.International.IsTokenized(program) {
		// CLOAD reads on until it has seen more zeros than CSAVE writes after a file that is cut short.
		return "CLOAD", cas.Save(cas.Tokenized, name, append(bytes.Clone(program[1:]), make([]byte, 16)...))
	}
	text, _, _ := bytes.Cut(program, []byte{cas.EndOfText})
	return `LOAD"CAS:"`, cas.Save(cas.ASCII, name, append(lineEnd.ReplaceAll(text, []byte("\r\n")), "\r\n"...))
}

func hexBlocks(tape cas.Tape) string {
	var list strings.Builder
	for _, block := range tape {
		fmt.Fprintf(&list, "{%x} ", []byte(block))
	}
	return list.String()
}

// keySteps spells a key script as a Tcl list.
func keySteps(source []byte, profile *board.Profile) (string, error) {
	steps, err := script.Steps(source, catalog.Named(profile.Name), profile.FrameCycles)
	var list strings.Builder
	for _, step := range steps {
		switch {
		case step.Verb == "type":
			fmt.Fprintf(&list, "{type %d} ", step.Code)
		case step.Verb == "wait":
			fmt.Fprintf(&list, "{wait %g} ", step.Seconds)
		case step.Row >= keymap.KeyboardRows:
			return "", errors.New("keys: the emulator has no controller")
		default:
			fmt.Fprintf(&list, "{%s %d %d} ", step.Verb, step.Row, step.Code)
		}
	}
	return list.String(), err
}
