package tape

import (
	"bytes"
	"math/bits"

	"msxbasic/internal/cas"
)

const (
	// Lengths of a leader, in bits.
	minLeader  = 128  // one that may begin a block
	sureLeader = 1000 // one that is no accident, even if no sync byte follows it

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

// A leader is the zeros that have been heard, from one position to another.
type leader struct {
	start, end float64
	bits       int
	flawed     bool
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
		if l.at-l.leader.end > longestFlaw*rate {
			l.giveUpLeader()
		}
		if l.open && l.hearsMore() {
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
	if l.leader.flawed = l.leader.bits > 0; !l.leader.flawed {
		l.leader.start = start
	}
	l.leader.bits, l.leader.end = l.leader.bits+read-8, r.at
	return last, synced
}

// giveUpLeader tells of a leader whose block has been lost.
func (l *listener) giveUpLeader() {
	if l.leader.bits >= sureLeader {
		l.add(timedBlock{make([]byte, LeaderSize), l.leader.start})
		l.noteDropout(l.leader.end)
	}
	l.leader = leader{}
}

// hearsMore reports whether there is data here like that of the latest block.
func (l *listener) hearsMore() bool {
	const enough = 16 // bits
	r, ones := l.ending, 0
	if r.at = l.at; !r.resume(l.at + 3*r.period) {
		return false
	}
	for _, first := range [...]float64{r.at + r.period/2, r.at} { // either of which may be a clock pulse
		r = l.ending
		r.at, ones = first, 0
		read := 0
		for b := r.next(); b.followed && b.clear && read < enough; b = r.next() {
			read, ones = read+1, ones+int(b.value)
		}
		if read == enough && ones > 0 && r.level > cas.EchoLevel*l.ending.level {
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
