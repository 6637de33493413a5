package keys

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// Paddles and Ports are how many paddles and controller ports a machine has.
const (
	Paddles = 12
	Ports   = 2
)

// pressFrames is how long a press holds its keys down, and then leaves them up.
const pressFrames = 5

// A parser turns lines into steps.
type parser struct {
	encode func(string) ([]byte, error)
	steps  []Step
	line   int32
	rest   string // what is left of the line
}

// verbs is the whole language.
var verbs = []struct {
	name  string
	parse func(*parser) error
}{
	{"type", (*parser).typing},
	{"press", (*parser).press},
	{"down", func(p *parser) error { return p.move(KeysDown) }},
	{"up", func(p *parser) error { return p.move(KeysUp) }},
	{"wait", (*parser).wait},
	{"paddle", (*parser).paddle},
	{"touch", (*parser).touch},
	{"snapshot", (*parser).snapshot},
	{"stop", func(p *parser) error { return p.add(Step{Action: End}, nil) }},
}

// command parses a whole line.
func (p *parser) command() error {
	word := p.word()
	if word == "" {
		return nil
	}
	var names []string
	for _, verb := range verbs {
		if !strings.EqualFold(word, verb.name) {
			names = append(names, verb.name)
			continue
		}
		if err := verb.parse(p); err != nil {
			return fmt.Errorf("%s: %w", verb.name, err)
		}
		if extra := p.word(); extra != "" {
			return fmt.Errorf("%s: unexpected %s at the end of the line", verb.name, quote(extra))
		}
		return nil
	}
	return unknown("verb", word, names)
}

// add appends a step of the current line, unless reading it failed.
func (p *parser) add(step Step, err error) error {
	if err == nil {
		step.Line = p.line
		p.steps = append(p.steps, step)
	}
	return err
}

func (p *parser) typing() error {
	source, text, err := p.text()
	return p.add(Step{Action: Type, Source: source, Text: text}, err)
}

func (p *parser) move(action Action) error {
	keys, err := p.chord()
	return p.add(Step{Action: action, Keys: keys}, err)
}

func (p *parser) press() error {
	keys, err := p.chord()
	pause := Step{Action: Wait, Time: Duration{frames: pressFrames * frameParts}}
	for _, step := range [...]Step{{Action: KeysDown, Keys: keys}, pause, {Action: KeysUp, Keys: keys}, pause} {
		err = p.add(step, err)
	}
	return err
}

func (p *parser) wait() error {
	if p.atQuote() {
		return errors.New(`text needs "for" before it, as in: wait for "Ready"`)
	}
	word := p.word()
	if strings.EqualFold(word, "for") {
		return p.waitFor()
	}
	if word != "" && p.atQuote() {
		return unknown("word", word, []string{"for"})
	}
	time, err := parseDuration(word)
	return p.add(Step{Action: Wait, Time: time}, err)
}

func (p *parser) waitFor() error {
	step := Step{Action: WaitFor}
	var err error
	if step.Source, step.Text, err = p.text(); err != nil {
		return err
	}
	if step.Text, err = glyphs(step.Text); err != nil {
		return err
	}
	if word := p.word(); word != "" {
		if !strings.EqualFold(word, "within") {
			return unknown("word", word, []string{"within"})
		}
		if step.Time, err = parseDuration(p.word()); err == nil && step.Time == (Duration{}) {
			return errors.New("the time after within must be more than 0")
		}
	}
	return p.add(step, err)
}

// glyphs turns text into the codes that stand in the screen's cells when it is printed.
func glyphs(text []byte) ([]byte, error) {
	const rubout = 0x7F
	var cells []byte
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == graphicPrefix && i+1 < len(text) && text[i+1]&^controlBits == graphicOffset {
			i++
			c = text[i] - graphicOffset
		} else if c < ' ' || c == rubout {
			return nil, fmt.Errorf(`the control code \x%02x never shows on the screen`, c)
		}
		cells = append(cells, c)
	}
	if cells == nil {
		return nil, errors.New("the text to wait for is empty")
	}
	return cells, nil
}

func (p *parser) paddle() error {
	paddle, err := p.number("the paddle", 1, Paddles)
	if err != nil {
		return err
	}
	x, err := p.number("the position", 0, 255)
	return p.add(Step{Action: Paddle, Device: paddle - 1, X: x}, err)
}

func (p *parser) touch() error {
	port, err := p.number("the port", 1, Ports)
	if err != nil {
		return err
	}
	if ahead := *p; !strings.ContainsAny(ahead.word(), digits) {
		if word := p.word(); !strings.EqualFold(word, "off") {
			return fmt.Errorf(`want X and Y, or "off", but found %s`, quote(word))
		}
		return p.add(Step{Action: Lift, Device: port - 1}, nil)
	}
	x, err := p.number("X", 0, 255)
	if err != nil {
		return err
	}
	y, err := p.number("Y", 0, 255)
	return p.add(Step{Action: Touch, Device: port - 1, X: x, Y: y}, err)
}

func (p *parser) snapshot() (err error) {
	var file string
	if p.atQuote() {
		file, err = p.quoted(false)
	} else if file = p.word(); file == "" {
		err = errors.New("want a file name, such as level1.png")
	}
	formats := []string{".png", ".txt", ".sc2", ".sc0", ".sc1", ".sc3"}
	if ext := filepath.Ext(file); err == nil && !slices.Contains(formats, strings.ToLower(ext)) {
		err = fmt.Errorf("%s must end in .png, .txt or .sc2: %w", quote(file), unknown("format", ext, formats))
	}
	return p.add(Step{Action: Snapshot, Source: file}, err)
}
