package run

import "slices"

// A Statement is a place in the text where a statement may begin, with its
// compiled form. Jumps and stack frames point to it; it stays the same value
// however often it is compiled.
type Statement struct {
	run  func()
	cost int64      // the cycles that are the same on every run
	next *Statement // nil while it is not compiled

	addr uint16 // of the colon or the end of a line before it
	body uint16 // of its first token
	end  uint16
	line uint16
	// alias, if not 0, is the line that the machine believes itself in: see resumeAt.
	alias uint16

	depth int    // bytes of stack that its expressions need
	reads []Span // the text that it was compiled from
}

// A Span is a range of addresses, with both ends included.
type Span struct{ First, Last uint16 }

func (s Span) holds(addr uint16) bool { return addr >= s.First && addr <= s.Last }

// A place tells statements apart.
type place struct{ addr, alias uint16 }

// code keeps the statements, and knows which ones each kind of change outdates.
type code struct {
	statements map[place]*Statement
	alias      uint16 // of the statement being compiled, which passes it on
	uncompiled func() // what runs in place of a statement that is not compiled

	pages       [256][]*Statement // by the pages of memory that they were compiled from
	usedPages   []uint8
	provisional []*Statement       // those that name a variable which does not exist yet
	operands    map[string]operand // the variables that strings have named
}

// at returns the statement that follows the separator at addr.
func (c *code) at(addr uint16) *Statement { return c.statement(place{addr, c.alias}) }

func (c *code) statement(p place) *Statement {
	s := c.statements[p]
	if s == nil {
		s = &Statement{addr: p.addr, alias: p.alias, run: c.uncompiled}
		c.statements[p] = s
	}
	return s
}

// add notes what a statement that has just been compiled depends on.
func (c *code) add(s *Statement, provisional bool) {
	for _, r := range s.reads {
		for page := int(r.First >> 8); page <= int(r.Last>>8); page++ {
			if len(c.pages[page]) == 0 {
				c.usedPages = append(c.usedPages, uint8(page))
			}
			if !slices.Contains(c.pages[page], s) {
				c.pages[page] = append(c.pages[page], s)
			}
		}
	}
	if provisional {
		c.provisional = append(c.provisional, s)
	}
}

func (c *code) outdate(s *Statement) { s.run, s.cost, s.next = c.uncompiled, 0, nil }

// outdateText is for a change to one byte of the text.
func (c *code) outdateText(addr uint16) {
	for _, s := range c.pages[addr>>8] {
		for _, r := range s.reads {
			if r.holds(addr) {
				c.outdate(s)
			}
		}
	}
}

// outdateProvisional is for when a variable has been created.
func (c *code) outdateProvisional() {
	for _, s := range c.provisional {
		c.outdate(s)
	}
	c.provisional = c.provisional[:0]
	clear(c.operands)
}

// outdateAll is for a change to what names mean.
func (c *code) outdateAll() {
	c.outdateProvisional()
	for _, page := range c.usedPages {
		for _, s := range c.pages[page] {
			c.outdate(s)
		}
		c.pages[page] = c.pages[page][:0]
	}
	c.usedPages = c.usedPages[:0]
}

// forget is for a new program.
func (c *code) forget() {
	c.outdateAll()
	c.statements, c.operands = map[place]*Statement{}, map[string]operand{}
}

// compileAndRun stands in for the current statement, which is not compiled.
func (in *Interpreter) compileAndRun() {
	s := in.current
	in.compile(s)
	in.m.Now += s.cost
	in.next = s.next
	if s.run(); in.next == s {
		in.lookSoon() // the program has probably parked
	}
}
