package tape

import (
	"bytes"
	"errors"
	"math"

	"msxbasic/internal/cas"
)

// longestPause is how many seconds the machine may take between two bytes, as when it works out what to PRINT.
const longestPause = 0.5

// A timedBlock is a block and the position of its leader.
type timedBlock struct {
	block cas.Block
	start float64
}

// A passage is the pulses that follow a sync byte. The signal cannot tell a pause, or the
// end of a block, from a dropout that begins with a byte. What the block holds often can.
type passage struct {
	*pulseReader
	earlier []timedBlock // that ran into the next leader with no pause
	block   cas.Block
	start   float64

	doubt     float64 // where the first pause was that some lost bits would fill
	doubtSize int     // the size of the block then

	damage float64 // where the block is broken, if it is
	open   bool    // it is not, but nothing shows that it is whole
}

// read goes on after the last bit of the sync byte.
func (p *passage) read(last bit) {
	for last.followed || p.bridge() {
		var value byte
		for i := range 8 {
			if last = p.next(); !last.clear || !last.followed && i < 7 {
				p.end(i + 1)
				return
			}
			value = value<<1 | last.value
		}
		p.block = append(p.block, value)
	}
	p.end(0)
}

// contents puts aside the blocks that are over, and says what there is of the present one.
func (p *passage) contents() (data []byte, kind cas.Kind, whole bool) {
	for size := blockSize(p.block); size < len(p.block); size = blockSize(p.block) {
		p.earlier, p.block = append(p.earlier, timedBlock{p.block[:size:size], p.start}), p.block[size:]
		p.start, p.doubt = p.at-float64(8*len(p.block))*p.period, 0
	}
	data, _ = payload(p.block)
	kind = kindOf(data)
	size, whole := measure(data)
	if kind == cas.Records && !isBlank(data[size:]) {
		return data, cas.Headerless, false
	}
	return data, kind, whole
}

// bridge moves over a pause between two bytes, and reports whether it was one.
func (p *passage) bridge() bool {
	data, _, whole := p.contents()
	from := p.at + p.period
	if whole || !p.resume(from+longestPause*p.signal.Rate()) {
		return false
	}
	lost := (p.at - from) / p.period
	fits := func(unit float64) bool { // as closely as a tape that wavers can show
		return lost > unit/2 && math.Abs(math.Remainder(lost, unit)) < 0.15+0.03*lost
	}
	switch expected := len(data) == 0 || isText(data) && bytes.ContainsAny(data[len(data)-1:], ", "); {
	case fits(8) && !expected:
		p.damage = from
		return false
	case fits(1) && p.doubt == 0:
		p.doubt, p.doubtSize = from, len(p.block)
	}
	return true
}

// end judges a block whose pulses have stopped some bits into a byte.
func (p *passage) end(stray int) {
	const click = 2 // bits that the motor's relay, or a last clock pulse, may pass for
	data, kind, whole := p.contents()
	cut := !whole && (kind != cas.Headerless || isText(data) || stray > click)
	switch {
	case p.damage > 0:
	case p.doubt > 0 && (cut || stray > click):
		p.damage, p.block = p.doubt, p.block[:p.doubtSize]
	case cut && !failsChecksum(data):
		p.damage = p.at
	default:
		p.open = !whole && kind == cas.Headerless
	}
}

// failsChecksum reports whether a SYSTEM file has gone wrong before its pulses stopped. That is then what to tell of.
func failsChecksum(data []byte) bool {
	if kindOf(data) != cas.System {
		return false
	}
	_, err := parseSystem(data)
	return errors.Is(err, errChecksum)
}
