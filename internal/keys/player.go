package keys

// pressFrames is how long a press holds its keys down, and then leaves them up.
const pressFrames = 5

// pressParts are the steps that a press is played as.
var pressParts = [...]Action{KeysDown, Wait, KeysUp, Wait}

// A Player goes through the steps of a script, and round its loops. The zero value is at the end of one.
type Player struct {
	steps []Step
	at    int
	part  int // of a press
	loops []lap

	current Step
}

// A lap is a repeat that is being played.
type lap struct {
	start int
	left  int32
}

// Play returns a Player at the first step.
func (s *Script) Play() Player {
	p := Player{steps: s.steps}
	p.settle()
	return p
}

// Done reports whether no step is left.
func (p *Player) Done() bool { return p.at == len(p.steps) }

// Step returns the step that is to be played now, unless the Player is done.
func (p *Player) Step() *Step { return &p.current }

// Next moves on a step.
func (p *Player) Next() {
	if p.part++; p.steps[p.at].Action != press || p.part == len(pressParts) {
		p.at, p.part = p.at+1, 0
	}
	p.settle()
}

// settle goes through the beginnings and ends of loops, to a step that does something.
func (p *Player) settle() {
	for ; !p.Done(); p.at++ {
		switch p.current = p.steps[p.at]; p.current.Action {
		case repeat:
			p.loops = append(p.loops, lap{p.at, p.current.count})
		case endRepeat:
			loop := &p.loops[len(p.loops)-1]
			if loop.left--; loop.left > 0 {
				p.at = loop.start
			} else {
				p.loops = p.loops[:len(p.loops)-1]
			}
		case press:
			p.current.Action, p.current.Time = pressParts[p.part], Duration{frames: pressFrames * frameParts}
			return
		default:
			return
		}
	}
}
