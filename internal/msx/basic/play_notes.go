package basic

import (
	"strings"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/msx/music"
	"msxbasic/internal/run"
)

// This file holds the commands of the music language.

// A least-squares fit to statements timed on the machine, on top of reading the string.
const (
	costPassCommand = 104 // for each letter before the one in playCommands
	costPlayNumber  = 138
	costNoteLength  = 166
	costOctaveDown  = 12
	costDuration    = 3155
	costDot         = 419
)

// playCommands is in the order that the machine looks through them.
const playCommands = "ABCDEFGMVSNORTLX"

const (
	semitones = 12
	maxOctave = 8
	maxNote   = maxOctave * semitones
	maxLength = 64
	minTempo  = 32
	maxVolume = 15
	maxShape  = 15
	minFrames = 5

	defaultShape = 1
	// required is the default of a number that must be given: it is in no range.
	required = -1

	// wholeNoteSeconds is the length of a whole note at a tempo of one quarter note a minute.
	wholeNoteSeconds = 4 * 60
	// restLengthOfN0 is a slip of the machine's: N0 takes the code of its own
	// letter for a length, and so is nearly always the shortest rest.
	restLengthOfN0 = 'N'
)

// periods is the tone period of each note of octave 1, from C.
var periods = [semitones]uint16{3421, 3228, 3047, 2876, 2715, 2562, 2419, 2283, 2155, 2034, 1920, 1812}

// naturals is the semitone of each letter from A to G.
var naturals = [...]int{9, 11, 0, 2, 4, 5, 7}

// obey runs the command that begins with a letter, and reports whether it queued a packet.
func (p *player) obey(letter byte) (queued bool) {
	p.in.m.Spend(costPassCommand * strings.IndexByte(playCommands, letter))
	switch letter {
	case 'A', 'B', 'C', 'D', 'E', 'F', 'G':
		p.namedNote(letter)
	case 'N':
		p.numberedNote(p.parameter(required, 0, maxNote))
	case 'R':
		p.voice.QueueRest(p.frames(p.parameter(music.DefaultLength, 1, maxLength)))
	case 'X':
		p.substring()
		return false
	default:
		p.set(letter)
		return false
	}
	return true
}

// set runs a command that makes no sound.
func (p *player) set(letter byte) {
	switch v := p.voice; letter {
	case 'O':
		*v.Octave() = byte(p.parameter(music.DefaultOctave, 1, maxOctave))
	case 'L':
		*v.Length() = byte(p.parameter(music.DefaultLength, 1, maxLength))
	case 'T':
		*v.Tempo() = byte(p.parameter(music.DefaultTempo, minTempo, 0xFF))
	case 'V':
		v.SetVolume(byte(p.parameter(music.DefaultVolume, 0, maxVolume)))
	case 'S':
		v.SetShape(byte(p.parameter(defaultShape, 0, maxShape)))
	case 'M':
		v.SetEnvelopePeriod(uint16(p.parameter(music.DefaultEnvelopePeriod, 1, 0xFFFF)))
	default:
		panic(fault.IllegalFunctionCall)
	}
}

// parameter reads a command's number, as 16 bits without a sign, and checks its range.
func (p *player) parameter(fallback, low, high int) int {
	n, given := p.optionalNumber()
	if n &= 0xFFFF; given {
		p.in.m.Spend(costPlayNumber)
	} else {
		n = fallback
	}
	if n < low || n > high {
		panic(fault.IllegalFunctionCall)
	}
	return n
}

// nextIf reads the next character if it is one of these, or gives 0. It passes spaces either way.
func (p *player) nextIf(wanted string) byte {
	c, ok := p.next()
	if ok && strings.IndexByte(wanted, c) < 0 {
		p.back()
		return 0
	}
	return c
}

// namedNote plays a letter with its accidental and length. An accidental wraps round within the octave.
func (p *player) namedNote(letter byte) {
	semitone := (naturals[letter-'A'] + p.accidental() + semitones) % semitones
	p.note(*p.voice.Octave(), semitone, p.noteLength())
}

// noteLength reads the digits after a note, or gives 0. A sign or a variable cannot stand here.
func (p *player) noteLength() int {
	c := p.nextIf("0123456789;")
	if c == 0 {
		return 0
	}
	p.in.m.Spend(costNoteLength)
	length := p.numberFrom(c)
	if length < 0 || length > maxLength {
		panic(fault.IllegalFunctionCall)
	}
	return length
}

// accidental reads a sharp or a flat, if there is one, as a number of semitones.
func (p *player) accidental() int {
	switch p.nextIf("#+-") {
	case '#', '+':
		return 1
	case '-':
		return -1
	}
	return 0
}

// numberedNote plays N: 0 is a rest, and 1 is the C sharp of octave 1.
func (p *player) numberedNote(n int) {
	if n == 0 {
		p.voice.QueueRest(p.frames(restLengthOfN0))
		return
	}
	p.note(byte(1+n/semitones), n%semitones, 0)
}

// note queues a note. A length of 0 stands for the voice's own.
func (p *player) note(octave byte, semitone, length int) {
	if length == 0 {
		length = int(*p.voice.Length())
	}
	halvings := octave - 1
	p.in.m.Spend(int(halvings) * costOctaveDown)
	period := (2*periods[semitone]>>halvings + 1) / 2 // rounded to the nearest
	p.voice.QueueNote(period, p.frames(length))
}

// frames returns how long a note lasts, with the dots that follow it.
func (p *player) frames(length int) int {
	frames := p.divide(wholeNoteSeconds*p.in.m.Profile.FrameRate(), length*int(*p.voice.Tempo()))
	// Each dot adds half of what the one before did. A half is rounded up where it is added, but not for the next dot.
	for share := frames; p.nextIf(".") != 0; share /= 2 {
		p.in.m.Spend(costDot)
		frames += (share + 1) / 2
	}
	return max(frames, minFrames)
}

// divide gives the whole part of a quotient, and takes as long as the machine.
// That loads only the first six digits of the dividend, so the last eight of
// the previous quotient stay behind them: too small to matter, but slow to divide.
func (p *player) divide(dividend, divisor int) int {
	math := p.in.math
	p.in.m.Spend(costDuration)
	bcd.FromInt(dividend).Encode(p.dividend[:run.Single])
	quotient := math.Div(bcd.Decode(p.dividend[:]), math.FromInt(divisor))
	quotient.Encode(p.dividend[:])
	return math.ToInt(quotient)
}
