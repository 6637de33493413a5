package tape

import (
	"bytes"
	"math/bits"

	"msxbasic/internal/cas"
)

const (
	// Lengths of a leader, in bits.
	minLeader   = 128  // one that may begin a block
	sureLeader  = 1000 // one that is no accident, even if no sync byte follows it
	wholeLeader = 2000 // one that is not just a part of another

	// Times, in seconds.
	stride      = 0.04 // between two looks for a leader
	longestFlaw = 1.0  // in a leader; after more, it is another
)

// A listener gathers the blocks of a recording.
type listener struct {
	signal *cas.Signal
	at     float64 // where it will next look for a leader
	passed float64 // where the pulses end that it has read
	heard  cas.Recording

	leader leader      // the latest, until its sync byte has come
	ending pulseReader // as it was at the end of the latest block
	// open says that nothing in the latest block shows its end. If data comes again before a leader does, it had none there.
	open bool
}

// A leader is the zeros that have been heard from a position on.
type leader struct {
	start  float64
	bits   int
	flawed bool
	reader pulseReader // as it was at the end
}

// size returns the number of its bytes, if they could be counted, and otherwise the number that the machine writes.
func (l leader) size() int {
	if l.flawed || l.bits%8 != 0 {
		return LeaderSize
	}
	return l.bits / 8
}

func (l *listener) Heard() cas.Recording { return l.heard }

func (l *listener) ListenTo(end float64) {
	rate := l.signal.Rate()
	for l.at < end && l.signal.Has(l.at) {
		if l.leader.bits > 0 && (l.at-l.leader.reader.at > longestFlaw*rate || l.hearsData(l.leader.reader)) {
			l.giveUpLeader()
		}
		if l.open && l.hearsData(l.ending) {
			l.noteDropout(l.ending.at)
		}
		if r, found := tune(l.signal, l.at); found {
			r.rewind(max(l.at-3*stride*rate, l.passed) - r.period/2)
			l.readFrom(&r)
			l.passed = r.at + r.period
		}
		l.at = max(l.at+stride*rate, l.passed)
	}
	if !l.signal.Has(l.at) {
		l.giveUpLeader()
	}
}

// readFrom reads a leader, and what follows its sync byte.
func (l *listener) readFrom(r *pulseReader) {
	echo := r.level < cas.EchoLevel*l.ending.level && r.at-l.ending.at < cas.EchoDelay*l.signal.Rate()
	last, synced := l.findSync(r)
	if !synced {
		return
	}
	p := passage{pulseReader: r, start: l.leader.start, block: append(make([]byte, l.leader.size()), Sync)}
	l.leader = leader{}
	if p.read(last); echo && l.repeatsLatest(p.block) {
		return
	}
	for _, b := range append(p.earlier, timedBlock{p.block, p.start}) {
		l.add(b)
	}
	if l.ending, l.open = *r, p.open; p.damage > 0 {
		l.noteDropout(p.damage)
	}
}

// findSync reads up to the last bit of a sync byte. It passes over clicks, but gives up at what is more like data.
func (l *listener) findSync(r *pulseReader) (last bit, synced bool) {
	const maxOnes = 6
	var latest uint32
	start, read := r.at, 0
	for last.followed = true; last.followed && !synced && bits.OnesCount32(latest) <= maxOnes; read++ {
		last = r.next()
		latest = latest<<1 | uint32(last.value)
		synced = uint16(latest) == Sync && read >= 2*8 && l.leader.bits+read >= minLeader+8
	}
	if !synced && read < minLeader {
		return last, false
	}
	if min(l.leader.bits, read) >= wholeLeader {
		l.giveUpLeader()
	}
	if l.leader.flawed = l.leader.bits > 0; !l.leader.flawed {
		l.leader.start = start
	}
	l.leader.bits, l.leader.reader = l.leader.bits+read-8, *r
	return last, synced
}

// giveUpLeader tells of a leader whose block has been lost.
func (l *listener) giveUpLeader() {
	if l.leader.bits >= sureLeader {
		l.add(timedBlock{make([]byte, LeaderSize), l.leader.start})
		l.noteDropout(l.leader.reader.at)
	}
	l.leader = leader{}
}

// hearsData reports whether a reader that has lost its pulses would find a mixture of 0s and 1s here.
func (l *listener) hearsData(lost pulseReader) bool {
	const enough, enoughOnes = 16, 3 // bits
	if lost.at = l.at; !lost.resume(l.at + 3*lost.period) {
		return false
	}
	for _, first := range [...]float64{lost.at, lost.at + lost.period/2} { // either of which may be a clock pulse
		r, read, ones := lost, 0, 0
		r.at = first
		for b := r.next(); b.followed && b.clear && read < enough; b = r.next() {
			read, ones = read+1, ones+int(b.value)
		}
		if read == enough && ones >= enoughOnes {
			return true
		}
	}
	return false
}

// repeatsLatest reports whether a block is only the latest one again, or its beginning.
func (l *listener) repeatsLatest(block cas.Block) bool {
	data, _ := payload(block)
	latest, _ := payload(l.heard.Tape[len(l.heard.Tape)-1])
	return bytes.HasPrefix(latest, data[:max(len(data)-1, 0)]) // the next leader may garble the last
}

func (l *listener) add(b timedBlock) {
	l.heard.Tape, l.heard.Starts = append(l.heard.Tape, b.block), append(l.heard.Starts, l.signal.TimeOf(b.start))
}

// noteDropout marks the latest block as damaged at a position.
func (l *listener) noteDropout(at float64) {
	last := len(l.heard.Tape) - 1
	data, synced := payload(l.heard.Tape[last])
	if !synced {
		data = nil
	}
	l.open, l.heard.Dropouts = false, append(l.heard.Dropouts, cas.Dropout{Block: last, Offset: len(data), At: l.signal.TimeOf(at)})
}
