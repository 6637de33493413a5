package job

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strings"

	"msxbasic/internal/host"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

// watch adds to those who are told of each statement.
func (s *session) watch(watcher func(system.Step)) {
	earlier := s.config.Trace
	s.config.Trace = watcher
	if earlier != nil {
		s.config.Trace = func(step system.Step) {
			earlier(step)
			watcher(step)
		}
	}
}

// trace is --trace: it prints a statement that is about to run.
func (c *console) trace(step system.Step) {
	if len(c.printed) > 0 || len(c.traced) >= consoleBuffer {
		c.flush()
	}
	c.traced = fmt.Appendf(c.traced, "%5d %11.6f  %s\n", step.Line, c.model.Rate.Seconds(step.Cycles), spellTokens(c.model.Dialect, step.Tokens))
}

// spell makes listed program text fit for one line of a terminal.
func spell(charset *lex.Charset, text []byte) string {
	return strings.TrimSpace(host.Printable(strings.ReplaceAll(string(charset.AppendUnicode(nil, text)), "\n", " ")))
}

func spellTokens(d *lex.Dialect, tokens []byte) string {
	return spell(d.Charset, d.AppendText(nil, tokens))
}

// A lineProfile is --profile. The time between two statements goes to the line of the first.
type lineProfile struct {
	lines   [math.MaxUint16 + 1]struct{ hits, cycles int64 }
	current int
	since   int64
}

func (s *session) beginProfile(w io.Writer) finisher {
	p := &lineProfile{current: system.DirectLine}
	s.watch(p.step)
	return func() error {
		p.step(system.Step{Line: system.DirectLine, Cycles: s.result.Cycles})
		return p.write(w, s.start.Program, s.model)
	}
}

func (p *lineProfile) step(step system.Step) {
	p.lines[p.current].cycles += step.Cycles - p.since
	p.current, p.since = step.Line, step.Cycles
	if step.First {
		p.lines[step.Line].hits++
	}
}

// write lists the whole program, so that the lines that never ran show too.
// Lines that it gained as it ran, from the keyboard or a tape, have no text.
func (p *lineProfile) write(w io.Writer, program lex.Program, model *system.Model) error {
	texts := make(map[int]string, len(program))
	for _, line := range program {
		texts[int(line.Number)] = spellTokens(model.Dialect, line.Body)
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%5s %10s %12s %6s  %s\n", "line", "hits", "seconds", "share", "text")
	for number, line := range p.lines[:system.DirectLine] {
		if text, listed := texts[number]; listed || line.cycles > 0 {
			percent := float64(100*line.cycles) / float64(max(p.since, 1))
			fmt.Fprintf(out, "%5d %10d %12.6f %5.1f%%  %s\n", number, line.hits, model.Rate.Seconds(line.cycles), percent, text)
		}
	}
	return out.Flush()
}
