package run

import (
	"msxbasic/internal/lex"
)

var branchFamily = Family{Statements: map[lex.Token]func(*Compiler){
	"IF":   (*Compiler).branch,
	"ELSE": (*Compiler).otherwise,
	"REM":  (*Compiler).rem,
}}

var onFamily = Family{Statements: map[lex.Token]func(*Compiler){"ON": (*Compiler).On}}

// A path is one of the ways on from an IF or an ON.
type path struct {
	cost int
	jump *jump      // where it goes, if that is all that it does
	run  func()     // what else it does, if anything
	next *Statement // and where that leads
}

// path compiles a way on, from the current token.
func (c *Compiler) path(compile func()) *path {
	p := &path{}
	p.run, p.cost = c.apart(compile)
	p.next = c.in.code.at(c.Pos)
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
func (c *Compiler) branch() {
	condition := c.Expression()
	c.Accept(",")
	switch {
	case c.Rules.OptionalThen:
		c.Accept("THEN")
	case c.Accept("GOTO"):
		// It stands for THEN, so that a statement may follow it too.
		c.Spend(c.Cost.ThenGoto)
	default:
		c.Expect("THEN")
	}
	holds := c.toCondition(condition)
	c.Spend(c.Cost.If)
	in, start := c.in, c.Pos
	if c.seek(start); c.Rules.OptionalThen {
		start-- // the search for ELSE begins a byte early, so a quote that ends the condition opens a string
	}
	then := c.consequence(0)
	if c.review != nil {
		return
	}
	c.seek(start)
	found := false
	_, search := c.apart(func() { found = c.findElse() })
	otherwise := &path{cost: search, next: in.code.at(c.Pos)}
	if found {
		otherwise = c.consequence(search)
	}
	c.Do(in.choice(holds, then, otherwise))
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
func (c *Compiler) consequence(cost int) *path {
	var j *jump
	p := c.path(func() {
		c.Spend(cost)
		switch {
		case c.Accept("GOTO"):
			c.Spend(c.Cost.ThenGoto)
		case c.Tok == lex.Label, c.Tok.IsDigit() && c.Lex.NumbersStayText():
		default:
			c.Spend(c.Cost.Then)
			c.statement()
			return
		}
		j = c.jump()
	})
	p.jump = j
	return p
}

// findElse moves past the ELSE that belongs to an IF, or to the end of the line.
func (c *Compiler) findElse() bool {
	for open := 1; ; {
		c.Spend(c.Cost.SkipStatement)
		if open += c.SkipTo(':').ifs; c.Tok == lex.EndOfLine {
			return false
		}
		if c.Advance(); c.Tok == "ELSE" {
			if open--; open == 0 {
				c.Advance()
				return true
			}
		}
	}
}

// On compiles ON ERROR, and ON with GOTO or GOSUB.
func (c *Compiler) On() {
	if c.Accept("ERROR") {
		c.onError()
		return
	}
	in, choice, compile := c.in, c.Byte(), (*Compiler).gosub
	if !c.Accept("GOSUB") {
		c.Expect("GOTO")
		compile = (*Compiler).goTo
	}
	c.Spend(c.Cost.On)
	var paths []*path
	passed := 0
	for more := true; more; more = c.Accept(",") {
		start := c.Pos
		if c.review == nil {
			paths = append(paths, c.path(func() { c.Spend(passed); compile(c) }))
		}
		_, cost := c.apart(func() { c.seek(start); c.LineNumber() })
		passed += cost + c.Cost.OnEntry
	}
	c.Do(func() {
		if n := choice(); n >= 1 && n <= len(paths) {
			in.follow(paths[n-1])
		} else {
			in.m.Spend(passed)
		}
	})
}

func (c *Compiler) rem() {
	c.Spend(c.Cost.Rem)
	c.SkipTo(0)
}

// otherwise compiles an ELSE that is reached from the branch before it.
func (c *Compiler) otherwise() {
	if c.review != nil {
		c.consequence(0)
		return
	}
	c.rem()
}
