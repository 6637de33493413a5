package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/run"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/video"
)

var screenFamily = family{
	Statements: map[lex.Token]func(*compiler){
		"PRINT": (*compiler).print,
		"CLS":   (*compiler).cls,
		"SET":   func(c *compiler) { c.plot(func(cell, bit byte) byte { return cell | bit }) },
		"RESET": func(c *compiler) { c.plot(func(cell, bit byte) byte { return cell &^ bit }) },
	},
	Functions: map[lex.Token]func(*compiler) run.Expr{"POINT": (*compiler).point, "POS": (*compiler).pos},
}

// What these take on the machine, besides their operands and the driver.
const (
	costPrintAt = 200
	costCls     = 115
	costPlotRow = 23 // it divides by subtracting
	costPoint   = 100
	costPos     = 250
)

// A cell of the screen can be two blocks wide and three high, instead of a character.
const (
	blocksAcross = 2
	blocksDown   = 3
	noBlocks     = 0x80
)

// print compiles PRINT, which may begin with a place on the screen, and then with the recorder's number.
func (c *compiler) print() {
	if m := c.m; c.Accept("@") {
		place := run.Within(run.Under(c.Compiler, run.Held, c.Integer), 0, video.Size-1)
		c.Spend(costPrintAt)
		c.Do(func() {
			at := place()
			m.SetWord(sysvar.Cursor, sysvar.Video+uint16(at))
			m.Mem[sysvar.TTYPOS] = byte(at % video.Columns)
		})
		c.Expect(",")
	}
	if c.Tok == "#" {
		c.selectTape()
	}
	c.PrintItems()
}

func (c *compiler) cls() {
	in := c.in
	c.Spend(costCls)
	c.Do(func() {
		in.Sense(run.Prints)
		in.m.Console.ClearScreen()
	})
}

// block parses the coordinates of a block, up to the closing parenthesis. It gives the block's cell, and its bit there.
func (c *compiler) block() func() (cell *byte, bit byte) {
	c.Expect("(")
	m, x := c.m, c.coordinate(blocksAcross*video.Columns)
	c.Expect(",")
	y := run.Under(c.Compiler, run.Held, func() func() int { return c.coordinate(blocksDown * video.Rows) })
	return func() (*byte, byte) {
		across, down := x(), y()
		m.Spend(costPlotRow * (down / blocksDown))
		return &m.Cells()[down/blocksDown*video.Columns+across/blocksAcross], 1 << (down%blocksDown*blocksAcross + across%blocksAcross)
	}
}

// coordinate parses one that must be below a size.
func (c *compiler) coordinate(size int) func() int {
	in, given := c.in, c.Byte()
	return c.Keep(func() int {
		n := given()
		if n >= size {
			in.RaiseWithHint(fault.IllegalFunctionCall, "the block is off the screen; the program may be for "+levelI+", where blocks wrap round")
		}
		return n
	})
}

// plot compiles SET and RESET, which first blank a cell that holds text.
func (c *compiler) plot(change func(cell, bit byte) byte) {
	block := run.Under(c.Compiler, run.Held, c.block)
	c.Do(func() {
		cell, bit := block()
		*cell = change(max(*cell, noBlocks), bit)
	})
	c.Expect(")")
}

func (c *compiler) point() run.Expr {
	defer c.Using(c.Room.List)()
	block := c.block()
	c.Expect(")")
	c.Spend(costPoint)
	return run.TruthExpr(func() bool {
		cell, bit := block()
		return *cell >= noBlocks && *cell&bit != 0
	})
}

func (c *compiler) pos() run.Expr {
	c.Spend(costPos)
	return c.Column(sysvar.TTYPOS)
}
