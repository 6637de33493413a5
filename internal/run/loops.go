package run

import (
	"cmp"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var loopFamily = family{statements: map[int]func(*compiler){
	lex.FOR:  (*compiler).loop,
	lex.NEXT: (*compiler).next,
}}

// loop compiles FOR.
func (c *compiler) loop() {
	in, r := c.in, c.simpleReference(c.name())
	c.hold(stringExpr(r.locate))
	release := c.using(stackHeld)
	c.assignment(r)
	release()
	rest := in.skipText(c.pos, ':')
	c.spend(costFor[r.kind] + rest.cost)
	c.furthest = max(c.furthest, rest.end)
	counter, body := r.variable, in.code.at(rest.end)
	c.do(func() { in.closeLoop(counter, body) })

	c.expect(lex.TO)
	if r.kind == str {
		c.fail(fault.TypeMismatch)
	}
	defer c.using(2 * stackHeld)()
	one := cell(1)
	if r.kind != integer {
		one = cell(bcd.FromInt(1))
	}
	limit, step := c.toCell(c.expression(), r.kind), func() cell { return one }
	if c.accept(lex.STEP) {
		c.spend(costStep)
		defer c.using(max(int(r.kind)-stackHeld, stackHeld))()
		step = c.toCell(c.expression(), r.kind)
	}
	c.do(func() {
		in.reserve(stackForLoop)
		f := frame{counter: counter, resume: body, limit: limit(), step: step()}
		if f.direction = cmp.Compare(f.step.int(), 0); counter.kind != integer {
			f.direction = f.step.number().Sign()
		}
		in.stack.push(f, stackLoop)
	})
}

// closeLoop drops the frame that this same FOR has left open, and those above it.
func (in *Interpreter) closeLoop(counter *variable, body *statement) {
	frames := in.stack.frames
	for i := len(frames) - 1; i >= 0 && frames[i].counter != nil; i-- {
		in.m.Spend(costPassLoop)
		if frames[i].counter == counter && frames[i].resume == body {
			in.stack.cut(i)
			return
		}
	}
}

func (c *compiler) next() {
	in := c.in
	c.spend(costNext)
	if c.atEnd() {
		c.do(func() { in.repeat(in.innermostLoop()) })
		return
	}
	c.spend(costNextVariable)
	r := c.target()
	counter, locate := r.variable, r.locate
	if counter == nil || !counter.exists {
		c.do(func() { locate() })
	}
	if counter == nil {
		c.fail(fault.NextWithoutFor)
	}
	if !c.accept(',') {
		if counter.kind == integer {
			c.do(func() { in.repeatInt(in.loopOf(counter)) })
		} else {
			c.do(func() { in.repeatDecimal(in.loopOf(counter)) })
		}
		return
	}
	rest := c.path(func() {
		if c.atEnd() {
			c.fail(fault.NextWithoutFor)
		}
		c.next()
	})
	c.do(func() {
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
			if n := counter.value.int() + frames[i].step.int(); counter.kind == integer && n != int(int16(n)) {
				in.overflowLoop(i)
			}
			in.stack.cut(i + 1)
			return &frames[i]
		}
		in.m.Spend(costPassLoop)
	}
	panic(fault.NextWithoutFor)
}

// overflowLoop raises Overflow for the counter of the nth frame. That wrecks the frame, but frees nothing.
// The machine also overwrites the limit and the step of the next one with addresses from its ROM.
func (in *Interpreter) overflowLoop(n int) {
	f := &in.stack.frames[n]
	*f = frame{resume: in.current, trap: wrecked, size: f.size}
	panic(fault.Overflow)
}

// repeat steps the loop on top of the stack, and reports whether it goes round again.
func (in *Interpreter) repeat(f *frame) bool {
	if f.counter.kind == integer {
		return in.repeatInt(f)
	}
	return in.repeatDecimal(f)
}

func (in *Interpreter) repeatInt(f *frame) bool {
	n := f.counter.value.int() + f.step.int()
	if n != int(int16(n)) {
		in.overflowLoop(len(in.stack.frames) - 1)
	}
	f.counter.value = cell(n)
	return in.goRound(f, (n-f.limit.int())*f.direction <= 0)
}

func (in *Interpreter) repeatDecimal(f *frame) bool {
	v := f.counter
	n := in.math.Count(f.step.number(), v.value.number())
	if in.m.Spend(costNextDecimal[v.kind]); v.kind == single {
		n = n.Single()
	}
	v.value = cell(n)
	return in.goRound(f, bcd.Compare(n, f.limit.number())*f.direction <= 0)
}

// goRound goes back to the start of a loop, or ends it.
func (in *Interpreter) goRound(f *frame, again bool) bool {
	if again {
		in.next = f.resume
	} else {
		in.m.Spend(costLoopEnd)
		in.stack.cut(len(in.stack.frames) - 1)
	}
	return again
}
