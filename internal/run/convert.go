package run

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
)

// The methods of this file compile the conversions between kinds.

// toInteger converts to an integer of 16 bits.
func (c *compiler) toInteger(e expr) expr {
	in, math := c.in, c.in.math
	switch whole, number, dynamic, from := e.int, e.number, e.variant, e.cell; {
	case e.kind == str:
		c.fail(fault.TypeMismatch)
	case e.kind == variant:
		return intExpr(func() int { return in.convert(dynamic(), integer).int() })
	case e.kind == integer && e.bits == 0:
	case e.kind == integer:
		return intExpr(func() int { return checkInt(whole()) })
	case from != nil:
		return intExpr(func() int { return math.ToInt(from.number()) })
	default:
		return intExpr(func() int { return math.ToInt(number()) })
	}
	return e
}

func checkInt(n int) int {
	if n != int(int16(n)) {
		panic(fault.Overflow)
	}
	return n
}

func (c *compiler) toInt(e expr) func() int {
	c.spend(costToInt[e.kind])
	return c.toInteger(e).int
}

// toByte converts to an integer from 0 to 255.
func (c *compiler) toByte(e expr) func() int {
	c.spend(costToByte)
	f := c.toInt(e)
	if e.constant && e.kind == integer && *e.cell <= 0xFF {
		return f
	}
	return within(f, 0, 0xFF)
}

// toAddress converts a value from -32768 to 65535 to one from 0 to 65535.
func (c *compiler) toAddress(e expr) func() int {
	if e.kind == integer && e.bits == 0 {
		f := c.toInt(e)
		return func() int { return f() & 0xFFFF }
	}
	c.toDecimal(e, double) // refuses a string
	f, in := e.value(), c.in
	return func() int { return int(in.address(f())) }
}

// address takes 65536 off a number above 32767 before truncating it, so that such a number rounds up.
func (in *Interpreter) address(v value) uint16 {
	if v.kind == integer {
		return uint16(v.cell)
	}
	n := v.decimal()
	if n.Sign() >= 0 {
		in.m.Spend(costAddress)
		if n = in.math.Single(n); bcd.Compare(n, bcd.FromInt(maxInt+1)) >= 0 {
			if bcd.Compare(n, bcd.FromInt(1<<16)) >= 0 {
				panic(fault.Overflow)
			}
			in.m.Spend(costHighAddress)
			n = in.math.Add(n, bcd.FromInt(-1<<16))
		}
	}
	return uint16(in.math.ToInt(n))
}

// toDecimal converts to single or double precision.
func (c *compiler) toDecimal(e expr, k kind) expr {
	in, math := c.in, c.in.math
	if e.kind != k && k == double {
		c.spend(costWiden[e.kind])
	}
	switch whole, number, dynamic, from := e.int, e.number, e.variant, e.cell; {
	case e.kind == str:
		c.fail(fault.TypeMismatch)
	case e.kind == variant:
		return numberExpr(k, func() bcd.Number {
			v := dynamic()
			if v.kind == integer {
				in.m.Spend(costWidenVariant)
			}
			return in.convert(v, k).number()
		})
	case e.kind == integer && e.constant:
		return constantExpr(k, cell(c.cost.FromInt(from.int())))
	case e.kind == integer && e.bits > 0 && k == single:
		return numberExpr(k, func() bcd.Number { return math.FromInt(whole()).Single() })
	case e.kind == integer && from != nil:
		return numberExpr(k, func() bcd.Number { return math.FromInt(from.int()) })
	case e.kind == integer:
		return numberExpr(k, func() bcd.Number { return math.FromInt(whole()) })
	case e.kind > k:
		return numberExpr(k, func() bcd.Number { return math.Single(number()) })
	}
	e.kind = k
	return e
}

// toKind converts to the kind of a variable.
func (c *compiler) toKind(e expr, k kind) expr {
	switch k {
	case integer:
		return c.toInteger(e)
	case str:
		return stringExpr(c.toString(e))
	default:
		return c.toDecimal(e, k)
	}
}

// toCell converts to a numeric kind, as a cell.
func (c *compiler) toCell(e expr, k kind) func() cell {
	e = c.toKind(e, k)
	if whole := e.int; k == integer {
		return func() cell { return cell(whole()) }
	}
	number := e.number
	return func() cell { return cell(number()) }
}

// toString checks for a string, and gives its descriptor.
func (c *compiler) toString(e expr) func() *cell {
	if dynamic := e.variant; e.kind == variant {
		return func() *cell { return dynamic().string() }
	}
	if e.kind != str {
		c.fail(fault.TypeMismatch)
	}
	return e.string
}

func (v value) string() *cell {
	if v.kind != str {
		panic(fault.TypeMismatch)
	}
	return v.descriptor
}

// toText checks for a string, frees it, and gives its bytes.
func (c *compiler) toText(e expr) func() []byte {
	f, in := c.toString(e), c.in
	c.spend(costFreeString)
	return func() []byte { return in.take(f()) }
}

// toCondition tells whether a number is other than zero.
func (c *compiler) toCondition(e expr) func() bool {
	switch whole, dynamic := e.int, e.variant; {
	case e.truth != nil:
		return e.truth
	case e.kind == integer:
		return func() bool { return whole() != 0 }
	case e.kind == variant:
		return func() bool { return dynamic().decimal() != 0 }
	}
	number := c.toDecimal(e, e.kind).number
	return func() bool { return number() != 0 }
}
