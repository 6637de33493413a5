package keys

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// A parser turns lines into steps.
type parser struct {
	keyboard *Keyboard
	encode   func(string) ([]byte, error)
	steps    []Step
	line     int32
	rest     string // what is left of the line

	loops    []openLoop
	played   int64 // the steps so far, counting each time that they are repeated
	lineFeed int32 // the first line that types \n
}

// verbs is the whole language.
var verbs = []struct {
	name  string
	parse func(*parser) error
}{
	{"type", (*parser).typing},
	{"press", func(p *parser) error { return p.move(press) }},
	{"down", func(p *parser) error { return p.move(KeysDown) }},
	{"up", func(p *parser) error { return p.move(KeysUp) }},
	{"wait", (*parser).wait},
	{"paddle", (*parser).paddle},
	{"touch", (*parser).touch},
	{"snapshot", (*parser).snapshot},
	{"repeat", (*parser).repeat},
	{"end", (*parser).endRepeat},
	{"stop", func(p *parser) error { return p.add(Step{Action: End}, nil) }},
}

// command parses a whole line.
func (p *parser) command() error {
	word := p.word()
	if word == "" {
		return nil
	}
	for _, verb := range verbs {
		if !strings.EqualFold(word, verb.name) {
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
	var names []string
	for _, verb := range verbs {
		names = append(names, verb.name)
	}
	return unknown("verb", word, names)
}

// add appends a step of the current line, unless reading it failed.
func (p *parser) add(step Step, err error) error {
	if err == nil {
		step.Line = p.line
		p.steps, p.played = append(p.steps, step), p.played+1
	}
	return err
}

func (p *parser) typing() error {
	source, text, err := p.text()
	if p.lineFeed == 0 && strings.Contains(strings.ReplaceAll(source, `\\`, ""), `\n`) {
		p.lineFeed = p.line
	}
	return p.add(Step{Action: Type, Text: string(text)}, err)
}

func (p *parser) move(action Action) error {
	keys, err := p.chord()
	return p.add(Step{Action: action, Text: string(keys)}, err)
}

func (p *parser) wait() error {
	if p.atQuote() {
		return errors.New(`text needs "for" before it, as in: wait for "Ready"`)
	}
	word := p.word()
	if strings.EqualFold(word, "for") {
		return p.watch(WaitFor)
	}
	if strings.EqualFold(word, "until") {
		if !strings.EqualFold(p.word(), "gone") {
			return errors.New(`want: wait until gone "TEXT", or: wait for "TEXT"`)
		}
		return p.watch(WaitGone)
	}
	if word != "" && p.atQuote() {
		return unknown("word", word, []string{"for"})
	}
	time, err := parseDuration(word)
	return p.add(Step{Action: Wait, Time: time}, err)
}

// watch reads the rest of a wait for text to come or to go.
func (p *parser) watch(action Action) error {
	_, text, err := p.text()
	if err != nil {
		return err
	}
	if text, err = p.keyboard.Cells(text); err != nil {
		return err
	}
	if len(text) == 0 {
		return errors.New("the text to wait for is empty")
	}
	step := Step{Action: action, Text: string(text)}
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

func (p *parser) paddle() error {
	if p.keyboard.Paddles == 0 {
		return errors.New("this machine has no paddles")
	}
	paddle, err := p.number("the paddle", 1, p.keyboard.Paddles)
	if err != nil {
		return err
	}
	x, err := p.number("the position", 0, 255)
	return p.add(Step{Action: Paddle, Device: byte(paddle - 1), X: byte(x)}, err)
}

func (p *parser) touch() error {
	if p.keyboard.Ports == 0 {
		return errors.New("this machine has no touch pad")
	}
	port, err := p.number("the port", 1, p.keyboard.Ports)
	if err != nil {
		return err
	}
	if ahead := *p; !strings.ContainsAny(ahead.word(), digits) {
		if word := p.word(); !strings.EqualFold(word, "off") {
			return fmt.Errorf(`want X and Y, or "off", but found %s`, quote(word))
		}
		return p.add(Step{Action: Lift, Device: byte(port - 1)}, nil)
	}
	x, err := p.number("X", 0, 255)
	if err != nil {
		return err
	}
	y, err := p.number("Y", 0, 255)
	return p.add(Step{Action: Touch, Device: byte(port - 1), X: byte(x), Y: byte(y)}, err)
}

func (p *parser) snapshot() (err error) {
	var file string
	if p.atQuote() {
		file, err = p.quoted(false)
	} else if file = p.word(); file == "" {
		err = errors.New("want a file name, such as level1.png")
	}
	formats := append([]string{".png", ".txt"}, p.keyboard.Dumps...)
	if ext := filepath.Ext(file); err == nil && !slices.Contains(formats, strings.ToLower(ext)) {
		err = fmt.Errorf("%s must end in .png, .txt or %s: %w", quote(file), p.keyboard.Dumps[0], unknown("format", ext, formats))
	}
	return p.add(Step{Action: Snapshot, Text: file}, err)
}
