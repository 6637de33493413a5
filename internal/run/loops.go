package run

import (
	"cmp"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var loopFamily = Family{Statements: map[lex.Token]func(*Compiler){
	"FOR":  (*Compiler).loop,
	"NEXT": (*Compiler).next,
}}

// never is no outcome of a comparison.
const never = 2

// loop compiles FOR.
func (c *Compiler) loop() {
	in, r := c.in, c.simpleReference(c.name())
	c.hold(StringExpr(r.locate))
	release := c.Using(Held)
	c.assignment(r)
	release()
	rest := in.skipText(c.Pos, ':')
	c.Spend(c.Cost.For[r.Kind] + rest.cost)
	c.furthest = max(c.furthest, rest.end)
	counter, body := r.variable, in.code.at(rest.end)
	c.Do(func() { in.closeLoop(counter, body) })

	c.Expect("TO")
	if r.Kind == String || r.Kind == Double && c.Rules.NoDoubleCounter {
		c.Fail(fault.TypeMismatch)
	}
	defer c.Using(2 * Held)()
	one := Cell(1)
	if r.Kind != Integer {
		one = in.numbers.Whole(1).Cell
	}
	limit, step := c.cellOperand(r.Kind), func() Cell { return one }
	if c.Accept("STEP") {
		c.Spend(c.Cost.Step)
		defer c.Using(max(int(r.Kind)-Held, Held))()
		step = c.cellOperand(r.Kind)
	}
	count := in.numbers.Counter(r.Kind)
	c.Do(func() {
		in.Reserve(in.Room.ForLoop)
		f := frame{counter: counter, resume: body, limit: limit(), step: step(), count: count}
		if f.beyond = cmp.Compare(f.step.Int(), 0); counter.Kind != Integer {
			f.beyond = compareReals(f.step, 0)
		}
		if f.beyond == 0 && !in.Rules.StepZeroEnds {
			f.beyond = never
		}
		in.stack.push(f, in.Room.Loop)
	})
}

// closeLoop drops the frame that this FOR replaces, and those above it.
func (in *Interpreter) closeLoop(counter *variable, body *Statement) {
	frames := in.stack.frames
	for i := len(frames) - 1; i >= 0 && frames[i].counter != nil; i-- {
		in.m.Spend(in.Cost.PassLoop)
		if frames[i].counter == counter && (frames[i].resume == body || in.Rules.LoopsByCounter) {
			in.stack.cut(i)
			return
		}
	}
}

func (c *Compiler) next() {
	in := c.in
	c.Spend(c.Cost.Next)
	if c.AtEnd() {
		c.Do(func() { in.repeat(in.innermostLoop()) })
		return
	}
	c.Spend(c.Cost.NextVariable)
	r := c.target()
	counter, locate := r.variable, r.locate
	if counter == nil || !counter.exists {
		c.Do(func() { locate() })
	}
	if counter == nil {
		c.Fail(fault.NextWithoutFor)
	}
	if !c.Accept(",") {
		if counter.Kind == Integer {
			c.Do(func() { in.repeatInt(in.loopOf(counter)) })
		} else {
			c.Do(func() { in.repeatReal(in.loopOf(counter)) })
		}
		return
	}
	rest := c.path(func() {
		if c.AtEnd() {
			c.Fail(fault.NextWithoutFor)
		}
		c.next()
	})
	c.Do(func() {
		if !in.repeat(in.loopOf(counter)) {
			in.follow(rest)
		}
	})
}

func (in *Interpreter) innermostLoop() *frame {
	frames := in.stack.frames
	if len(frames) == 0 || frames[len(frames)-1].counter == nil {
		panic(fault.NextWithoutFor)
	}
	return &frames[len(frames)-1]
}

// loopOf returns the latest loop on a counter, and drops those inside it.
func (in *Interpreter) loopOf(counter *variable) *frame {
	frames := in.stack.frames
	if top := len(frames) - 1; top >= 0 && frames[top].counter == counter {
		return &frames[top]
	}
	return in.outerLoopOf(counter)
}

func (in *Interpreter) outerLoopOf(counter *variable) *frame {
	frames := in.stack.frames
	for i := len(frames) - 1; i >= 0 && frames[i].counter != nil; i-- {
		if frames[i].counter == counter {
			if n := counter.Value.Int() + frames[i].step.Int(); counter.Kind == Integer && n != int(int16(n)) {
				in.overflowLoop(i)
			}
			in.stack.cut(i + 1)
			return &frames[i]
		}
		in.m.Spend(in.Cost.PassLoop)
	}
	panic(fault.NextWithoutFor)
}

// overflowLoop raises Overflow for the counter of the nth frame, which that wrecks. A machine that keeps
// the frames above it also overwrites the limit and the step of the next one with addresses from its ROM.
func (in *Interpreter) overflowLoop(n int) {
	in.wreck(n, in.Room.LostByNext)
	panic(fault.Overflow)
}

// repeat steps the loop on top of the stack, and reports whether it goes round again.
func (in *Interpreter) repeat(f *frame) bool {
	if f.counter.Kind == Integer {
		return in.repeatInt(f)
	}
	return in.repeatReal(f)
}

func (in *Interpreter) repeatInt(f *frame) bool {
	n := f.counter.Value.Int() + f.step.Int()
	if n != int(int16(n)) {
		in.overflowLoop(len(in.stack.frames) - 1)
	}
	f.counter.Value = Cell(n)
	return in.goRound(f, cmp.Compare(n, f.limit.Int()) != f.beyond)
}

func (in *Interpreter) repeatReal(f *frame) bool {
	n := f.count(f.counter.Value, f.step)
	f.counter.Value = n
	return in.goRound(f, compareReals(n, f.limit) != f.beyond)
}

// goRound goes back to the start of a loop, or ends it.
func (in *Interpreter) goRound(f *frame, again bool) bool {
	if again {
		in.next = f.resume
	} else {
		in.m.Spend(in.Cost.LoopEnd)
		in.stack.cut(len(in.stack.frames) - 1)
	}
	return again
}
