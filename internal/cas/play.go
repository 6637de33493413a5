package cas

import (
	"errors"
	"fmt"
	"io"
	"time"
)

// A Recording is a tape as it was heard.
type Recording struct {
	Tape     Tape
	Starts   []time.Duration // when each block's leader begins
	Dropouts []Dropout       // in order, and at most one to a block
}

// A Dropout is a place inside a block where the signal is lost or garbled. The block ends there.
type Dropout struct {
	Block  int // its place on the tape
	Offset int // the number of bytes before the damage
	At     time.Duration
	// Resumes says that data was heard after it. If not, the block may have been
	// whole, and followed by the noise of a recorder that stops.
	Resumes bool
}

func (d Dropout) Error() string {
	return fmt.Sprintf("dropout at %.2f s (%s), %d bytes into block %d", d.At.Seconds(), Counter(d.At), d.Offset, d.Block+1)
}

// Counter spells a time in a recording as an audio editor does.
func Counter(at time.Duration) string {
	at = at.Round(time.Second / 10)
	return fmt.Sprintf("%d:%02d.%d", at/time.Minute, at%time.Minute/time.Second, at%time.Second/(time.Second/10))
}

// ErrNoSignal reports audio in which no byte could be read.
var ErrNoSignal = errors.New("no tape signal")

// ReadWAV listens to tape audio, in a stream. Damage to a block is no error: it is
// listed in the recording, and the blocks after it are still read.
func ReadWAV(r io.Reader) (Recording, error) {
	source, err := newSampleReader(r)
	if err != nil {
		return Recording{}, err
	}
	p := player{bitReader: bitReader{signal: newSignal(source)}}
	for p.seekLeader() {
		p.readBlock()
	}
	if p.err == nil && p.Tape.Size() == 0 && len(p.Dropouts) == 0 {
		p.err = fmt.Errorf("%w in %.1f s of audio", ErrNoSignal, p.timeOf(p.at).Seconds())
	}
	return p.Recording, p.err
}

const (
	// Lengths of a run of 1s, in bits. Data has no run longer than 10.
	minLeader  = 32  // one that may begin a block
	sureLeader = 400 // one that is no accident, even if no byte follows it

	minPause = 0.4 // seconds of silence that part two leaders; less is a flaw in one
)

// A player gathers the blocks that a bitReader hears.
type player struct {
	bitReader
	Recording

	// ending is the reader as it was when the latest block seemed to end. If data
	// comes again before a leader does, the block did not end there.
	ending *bitReader
}

// seekLeader moves to the next stretch that sounds like a leader.
func (p *player) seekLeader() bool {
	for stride := tuneBits * p.rate / Fast; p.has(p.at); p.at += stride {
		if p.ending != nil && p.ending.hearsData(p.at) {
			p.noteDropout(p.ending.at, true)
		}
		if p.tune() {
			return true
		}
	}
	return false
}

// hearsData reports whether the signal at a position is a mixture of 0s and 1s at this reader's speed.
func (b bitReader) hearsData(at float64) bool {
	const bits = 3 * frameBits
	b.at = at
	run, purity := 0, 0.0
	for i := range bits {
		last := b.last
		r := b.next()
		if run++; r.value != last {
			run = 1
		}
		if purity += r.purity; run > frameBits || purity < pure*float64(i-1) {
			return false
		}
	}
	return true
}

// hearsStragglers reports whether a byte or so follows b.at closely: too little for hearsData.
func (b bitReader) hearsStragglers() bool {
	const enough = frameBits - 3
	run, zeros, level := 0, 0, b.level
	for end := b.at + lookBack/2*b.rate; b.at < end && (run < enough || zeros == 0); {
		b.level = level
		if r := b.next(); r.strength > strong && r.purity > pure {
			run, zeros = run+1, zeros+1-r.value
		} else {
			run, zeros = 0, 0
		}
	}
	return run >= enough && zeros > 0
}

// readBlock reads a leader and the bytes that follow it.
func (p *player) readBlock() {
	start := p.at
	ones, first := p.skipOnes(-1)
	if ones < minLeader {
		p.at = max(p.at, start+tuneBits*p.period/2)
		return
	}
	block, end, broken := p.readBytes(first)
	if ones < sureLeader && len(block) < 2 {
		return
	}
	if p.resumesLeader(start) {
		p.Tape[len(p.Tape)-1] = block
	} else {
		p.Tape, p.Starts = append(p.Tape, block), append(p.Starts, p.timeOf(start))
	}
	ending := p.bitReader
	p.ending, ending.at = &ending, end
	if len(block) > 0 {
		if resumes := ending.hearsStragglers(); resumes || broken {
			p.noteDropout(end, resumes)
		}
	}
}

// resumesLeader reports whether a leader is the rest of one that broke off a moment before.
func (p *player) resumesLeader(start float64) bool {
	return p.ending != nil && len(p.Tape[len(p.Tape)-1]) == 0 && start-p.ending.at < minPause*p.rate
}

// skipOnes reads up to limit 1s, or any number if it is negative. It returns how
// many there were, and the bit after them.
func (p *player) skipOnes(limit int) (ones int, next reading) {
	for next = p.nextOrStart(); next.value == 1 && next.clear && ones != limit; next = p.nextOrStart() {
		ones++
	}
	return ones, next
}

// readBytes reads the bytes that begin with a start bit. It returns also where
// they end, and whether that is inside a byte.
func (p *player) readBytes(first reading) (block Block, end float64, broken bool) {
	end = p.at - p.period
	for first.value == 0 && first.clear {
		before := p.bitReader
		value, good, ok := p.readByte(first)
		if !ok {
			// A click of the motor's relay can pass for a bit or two.
			p.period, p.level, p.tilt = before.period, before.level, before.tilt
			return block, before.at - p.period, good > 2
		}
		block, end = append(block, value), p.at
		_, first = p.skipOnes(frameBits + 1)
	}
	return block, end, false
}

// readByte reads from after a start bit up to the second stop bit, which some
// recordings cut short. If it fails, good is the number of bits that were strong and pure.
func (p *player) readByte(start reading) (value byte, good int, ok bool) {
	const minPurity = 0.5
	frame, level := 0, p.level
	for i, r := 0, start; ; i, r = i+1, p.next() {
		if !r.clear {
			return 0, good, false
		}
		if r.strength*p.level > strong*level && r.purity > minPurity {
			good++
		}
		if frame |= r.value << i; i == frameBits-2 {
			return byte(frame >> 1), good, r.value == 1
		}
	}
}

// noteDropout marks the latest block as damaged, in place of what was known of it.
func (p *player) noteDropout(at float64, resumes bool) {
	last := len(p.Tape) - 1
	if n := len(p.Dropouts) - 1; n >= 0 && p.Dropouts[n].Block == last {
		p.Dropouts = p.Dropouts[:n]
	}
	p.Dropouts = append(p.Dropouts, Dropout{last, len(p.Tape[last]), p.timeOf(at), resumes})
	if resumes {
		p.ending = nil
	}
}
