package basic

import (
	"bytes"
	"encoding/binary"

	"msxbasic/internal/run"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/tape"
)

// anyName, as the name of a CLOAD, takes the next program.
const anyName = 0

// endZeros is how many zeros in a row end a program, for CLOAD.
const endZeros = 3

// programName parses a string, of which only the first character counts.
func (c *compiler) programName() func() byte {
	text := c.Text()
	return func() byte {
		name := text()
		run.Insist(len(name) > 0)
		return name[0]
	}
}

// csave compiles CSAVE, which writes its leader before it looks at the name.
func (c *compiler) csave() {
	in, recorder := c.in, c.m.Cassette
	c.startTape()
	c.Do(recorder.WriteLeader)
	name := c.programName()
	c.Do(func() {
		recorder.Write(append([]byte(tape.ProgramMark), name())...)
		recorder.Write(in.PortableImage()...)
		recorder.Stop()
	})
}

// cload compiles CLOAD and CLOAD?, which find a sync byte before they look at the name, and look at nothing after it.
func (c *compiler) cload() {
	in, recorder := c.in, c.m.Cassette
	c.startTape()
	c.Do(recorder.FindSync)
	take, name := in.loadProgram, func() byte { return anyName }
	if c.Accept("PRINT") {
		take = in.verifyProgram
	}
	if !c.AtEnd() {
		name = c.programName()
	}
	c.SkipTo(':')
	c.Do(func() {
		in.findProgram(name())
		take()
		recorder.Stop()
		in.Finish(system.StopEnd)
	})
}

// findProgram reads up to the first line of a program. It shows the name of each that it passes over.
func (in *BASIC) findProgram(wanted byte) {
	for recorder := in.m.Cassette; ; recorder.FindSync() {
		for marks := 0; marks < len(tape.ProgramMark); {
			if marks++; recorder.Read() != tape.ProgramMark[0] {
				marks = 0
			}
		}
		name := recorder.Read()
		if wanted == anyName || name == wanted {
			return
		}
		recorder.Note(name)
		for zeros := 0; zeros < endZeros; {
			if zeros++; recorder.Read() != 0 {
				zeros = 0
			}
		}
	}
}

// readProgram hands over each byte of a program, and blinks at the zeros. It reports false if one is refused.
func (in *BASIC) readProgram(take func(offset int, b byte) bool) bool {
	for offset, zeros := 0, 0; zeros < endZeros; offset++ {
		b := in.m.Cassette.Read()
		if !take(offset, b) {
			return false
		}
		if zeros++; b != 0 {
			zeros = 0
		} else {
			in.m.Cassette.Blink()
		}
	}
	return true
}

// loadProgram replaces the program.
func (in *BASIC) loadProgram() {
	in.EraseProgram()
	var image []byte
	in.readProgram(func(offset int, b byte) bool {
		in.Reserve(offset)
		image = append(image, b)
		return true
	})
	in.StoreImage(relinked(image, in.m.Word(sysvar.TXTTAB)))
}

// relinked gives each line of an image the link that it needs at an address. A line ends at its first zero.
func relinked(image []byte, start uint16) []byte {
	const lineHeader = 4
	for at := 0; at+lineHeader < len(image) && image[at]|image[at+1] != 0; {
		next := at + lineHeader + bytes.IndexByte(image[at+lineHeader:], 0) + 1
		binary.LittleEndian.PutUint16(image[at:], start+uint16(next))
		at = next
	}
	return image
}

// verifyProgram compares the program on tape with the one in memory, links and all.
func (in *BASIC) verifyProgram() {
	start := in.m.Word(sysvar.TXTTAB)
	if in.readProgram(func(offset int, b byte) bool { return in.m.Peek(start+uint16(offset)) == b }) {
		in.ClearAll()
	} else {
		in.Say("BAD\r")
	}
}
