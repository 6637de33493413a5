package keys

import (
	"errors"
	"fmt"
)

// The limits of repetition. Steps that take no simulated time are not ended by a time limit.
const (
	maxRepeats = 1_000_000
	maxPlayed  = 10_000_000
)

// An openLoop is a repeat whose end has not been read yet.
type openLoop struct {
	line   int32
	count  int
	before int64 // the steps played before it
}

func (p *parser) repeat() error {
	count, err := p.number("the count", 1, maxRepeats)
	p.loops = append(p.loops, openLoop{p.line, count, p.played}) // also after a mistake, or its end would be one too
	return p.add(Step{Action: repeat, count: int32(count)}, err)
}

func (p *parser) endRepeat() error {
	if len(p.loops) == 0 {
		return errors.New(`there is no "repeat" for it to end; "stop" ends the run`)
	}
	loop := p.loops[len(p.loops)-1]
	p.loops = p.loops[:len(p.loops)-1]
	if p.played = loop.before + (p.played-loop.before)*int64(loop.count); p.played > maxPlayed {
		p.played = 0
		return fmt.Errorf("with the repeat in line %d, the script would play over %d steps", loop.line, maxPlayed)
	}
	return p.add(Step{Action: endRepeat}, nil)
}
