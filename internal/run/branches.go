package run

import (
	"msxbasic/internal/lex"
)

var branchFamily = family{statements: map[int]func(*compiler){
	lex.ON:   (*compiler).on,
	lex.IF:   (*compiler).branch,
	lex.ELSE: (*compiler).otherwise,
	lex.REM:  (*compiler).rem,
}}

// A path is one of the ways on from an IF or an ON.
type path struct {
	cost int
	jump *jump      // where it goes, if that is all that it does
	run  func()     // what else it does, if anything
	next *statement // and where that leads
}

// path compiles a way on, from the current token.
func (c *compiler) path(compile func()) *path {
	p := &path{}
	p.run, p.cost = c.apart(compile)
	p.next = c.in.code.at(c.pos)
	return p
}

func (in *Interpreter) follow(p *path) {
	in.m.Spend(p.cost)
	if p.jump != nil {
		in.next = p.jump.destination()
		return
	}
	if in.next = p.next; p.run != nil {
		p.run()
	}
}

// branch compiles IF, together with the first statement of each of its branches.
func (c *compiler) branch() {
	condition := c.expression()
	c.accept(',')
	if c.accept(lex.GOTO) {
		// It stands for THEN, so that a statement may follow it too.
		c.spend(costThenGoto)
	} else {
		c.expect(lex.THEN)
	}
	holds := c.toCondition(condition)
	c.spend(costIf)
	in, start := c.in, c.pos
	then := c.consequence(0)
	if c.checker != nil {
		return
	}
	c.seek(start)
	found := false
	_, search := c.apart(func() { found = c.findElse() })
	otherwise := &path{cost: search, next: in.code.at(c.pos)}
	if found {
		otherwise = c.consequence(search)
	}
	c.do(in.choice(holds, then, otherwise))
}

// choice returns the step that follows one of two paths.
func (in *Interpreter) choice(holds func() bool, then, otherwise *path) func() {
	if m := in.m; then.jump != nil && otherwise.jump == nil && otherwise.run == nil {
		return func() {
			if holds() {
				m.Spend(then.cost)
				in.next = then.jump.destination()
			} else {
				m.Spend(otherwise.cost)
				in.next = otherwise.next
			}
		}
	}
	return func() {
		if holds() {
			in.follow(then)
		} else {
			in.follow(otherwise)
		}
	}
}

// consequence compiles what follows THEN or ELSE.
func (c *compiler) consequence(cost int) *path {
	var j *jump
	p := c.path(func() {
		c.spend(cost)
		switch {
		case c.accept(lex.GOTO):
			c.spend(costThenGoto)
		case c.tok == lex.LineNumber || c.tok == lex.LinePointer:
		default:
			c.spend(costThen)
			c.statement()
			return
		}
		j = c.jump()
	})
	p.jump = j
	return p
}

// findElse moves past the ELSE that belongs to an IF, or to the end of the line.
func (c *compiler) findElse() bool {
	for open := 1; ; {
		c.spend(costSkipStatement)
		if open += c.skipTo(':').ifs; c.tok == 0 {
			return false
		}
		if c.advance(); c.tok == lex.ELSE {
			if open--; open == 0 {
				c.advance()
				return true
			}
		}
	}
}

func (c *compiler) on() {
	if c.accept(lex.ERROR) {
		c.onError()
		return
	}
	if c.onEvent() {
		return
	}
	in, choice, compile := c.in, c.byteValue(), (*compiler).gosub
	if !c.accept(lex.GOSUB) {
		c.expect(lex.GOTO)
		compile = (*compiler).goTo
	}
	c.spend(costOn)
	var paths []*path
	passed := 0
	for more := true; more; more = c.accept(',') {
		start := c.pos
		if c.checker == nil {
			paths = append(paths, c.path(func() { c.spend(passed); compile(c) }))
		}
		_, cost := c.apart(func() { c.seek(start); c.lineNumber() })
		passed += cost + costOnEntry
	}
	c.do(func() {
		if n := choice(); n >= 1 && n <= len(paths) {
			in.follow(paths[n-1])
		} else {
			in.m.Spend(passed)
		}
	})
}

func (c *compiler) rem() {
	c.spend(costRem)
	c.skipTo(0)
}

// otherwise compiles an ELSE that is reached from the branch before it.
func (c *compiler) otherwise() {
	if c.checker != nil {
		c.consequence(0)
		return
	}
	c.rem()
}
