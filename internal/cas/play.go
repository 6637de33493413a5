package cas

import (
	"bytes"
)

// Tones returns a listener for bytes that are framed in two tones, at any speed near Slow or Fast.
func Tones(s *Signal) Listener { return &player{bitReader: bitReader{Signal: s}} }

func (p *player) ListenTo(end float64) {
	for p.seekLeader(end) {
		p.readBlock()
	}
}

func (p *player) Heard() Recording { return p.Recording }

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

// seekLeader moves to the next stretch that sounds like a leader, if one begins before a position.
func (p *player) seekLeader(end float64) bool {
	for stride := tuneBits * p.rate / Fast; p.at < end && p.Has(p.at); p.at += stride {
		if p.ending != nil {
			p.listenForMore()
		}
		if p.tune() {
			return true
		}
	}
	return false
}

// listenForMore notes a dropout if data is heard after the latest block has seemed to end.
func (p *player) listenForMore() {
	switch heard, loud := p.ending.hearsData(p.at); {
	case !heard:
	case loud || p.at-p.ending.at > EchoDelay*p.rate:
		p.noteDropout(Dropout{Resumes: true})
	case !p.isDamaged():
		p.noteDropout(Dropout{Faint: true})
	}
}

// hearsData reports whether the signal at a position is a mixture of 0s and 1s at this reader's speed,
// and whether most of them are louder than an echo.
func (b bitReader) hearsData(at float64) (heard, loud bool) {
	const bits = 3 * frameBits
	b.at = at
	run, purity, louder, echo := 0, 0.0, 0, EchoLevel*b.level
	for i := range bits {
		last := b.last
		r := b.next()
		if run++; r.value != last {
			run = 1
		}
		if purity += r.purity; run > frameBits || purity < pure*float64(i-1) {
			return false, false
		}
		if amplitude(r.tone) > echo {
			louder++
		}
	}
	return true, louder > bits/2
}

// hearsStragglers reports whether a byte or so follows b.at closely: too little for hearsData.
func (b bitReader) hearsStragglers() bool {
	const enough = frameBits - 3
	run, zeros, level, tilt := 0, 0, b.level, b.tilt
	for end := b.at + lookBack/2*b.rate; b.at < end && (run < enough || zeros == 0); {
		b.level, b.tilt = level, tilt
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
	heard := p.readBytes(first)
	block := heard.bytes[:heard.loud:heard.loud]
	if ones < sureLeader && len(block) < 2 || p.isEcho(start, heard) {
		return
	}
	if p.resumesLeader(start) {
		p.Tape[len(p.Tape)-1] = block
	} else {
		p.Tape, p.Starts = append(p.Tape, block), append(p.Starts, p.TimeOf(start))
	}
	ending := p.bitReader
	p.ending, ending.at, ending.level, ending.tilt = &ending, heard.end, heard.level, heard.tilt
	switch tail := heard.bytes[heard.loud:]; {
	case len(block) == 0:
	case ending.hearsStragglers():
		p.noteDropout(Dropout{Resumes: true})
	case len(tail) > 0 && !heard.broken:
		p.noteDropout(Dropout{Faint: true, Tail: tail})
	case len(tail) > 0 || heard.broken:
		p.noteDropout(Dropout{Faint: len(tail) > 0})
	}
}

// isEcho reports whether a block that has been heard from a position is only the latest one again.
func (p *player) isEcho(start float64, heard passage) bool {
	if p.ending == nil || heard.level > EchoLevel*p.ending.level || start-p.ending.at > EchoDelay*p.rate {
		return false
	}
	latest := p.Tape[len(p.Tape)-1]
	return len(latest) > 0 && bytes.HasPrefix(latest, heard.bytes[:max(len(heard.bytes)-1, 0)]) // the next leader may garble the last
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

// A passage is the bytes that have been heard after a leader.
type passage struct {
	bytes       Block
	loud        int     // how many there are before those at the end that are suddenly faint
	level, tilt float64 // the reader's, after the last of those
	end         float64 // where they all end
	broken      bool    // that is inside a byte
}

// readBytes reads the bytes that begin with a start bit.
func (p *player) readBytes(first reading) passage {
	heard := passage{level: p.level, tilt: p.tilt, end: p.at - p.period}
	for first.value == 0 && first.clear {
		before := p.bitReader
		f := p.readFrame(first)
		if !f.whole {
			// A click of the motor's relay can pass for a bit or two.
			p.period, p.level, p.tilt = before.period, before.level, before.tilt
			heard.end, heard.broken = before.at-p.period, f.good > 2
			break
		}
		if heard.bytes, heard.end = append(heard.bytes, f.value), p.at; f.level > EchoLevel*heard.level {
			heard.loud, heard.level, heard.tilt = len(heard.bytes), p.level, p.tilt
		}
		_, first = p.skipOnes(frameBits + 1)
	}
	return heard
}

// A frame is one byte as it was heard.
type frame struct {
	value byte
	whole bool
	good  int     // how many of its bits were strong and pure
	level float64 // their mean amplitude
}

// readFrame reads from after a start bit up to the second stop bit, which some recordings cut short.
func (p *player) readFrame(start reading) (f frame) {
	const minPurity = 0.5
	bits, level := 0, p.level
	for i, r := 0, start; r.clear; i, r = i+1, p.next() {
		if r.strength*p.level > strong*level && r.purity > minPurity {
			f.good++
		}
		f.level += amplitude(r.tone) / (frameBits - 1)
		if bits |= r.value << i; i == frameBits-2 {
			f.value, f.whole = byte(bits>>1), r.value == 1
			break
		}
	}
	return f
}

// isDamaged reports whether the latest block has a dropout.
func (p *player) isDamaged() bool {
	return len(p.Dropouts) > 0 && p.Dropouts[len(p.Dropouts)-1].Block == len(p.Tape)-1
}

// noteDropout marks the latest block as damaged where it seemed to end, in place of what was known of it.
func (p *player) noteDropout(d Dropout) {
	if p.isDamaged() {
		p.Dropouts = p.Dropouts[:len(p.Dropouts)-1]
	}
	d.Block = len(p.Tape) - 1
	d.Offset, d.At = len(p.Tape[d.Block]), p.TimeOf(p.ending.at)
	if p.Dropouts = append(p.Dropouts, d); d.Resumes {
		p.ending = nil
	}
}
