package mbf

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

// The machine converts to and from decimal by steps of ten, and rounds at each.

// add returns a+b in the precision of k.
func (m *Meter) add(a, b Number, k valtyp.Kind) Number {
	if k == valtyp.Double {
		return m.AddDouble(a, b)
	}
	return m.Add(a, b)
}

// timesTen returns (4n+n)×2.
func (m *Meter) timesTen(n Number, k valtyp.Kind) Number {
	if n == 0 {
		*m += costTimesTenZero
		return 0
	}
	if n.exponent() > maxExponent-2 {
		panic(fault.Overflow)
	}
	if k == valtyp.Double {
		*m += costDoubleTimesTen
	} else {
		*m += costTimesTen
	}
	return signed(m.add(n+2*exponentUnit, n, k).magnitude()+exponentUnit, n)
}

// tenth returns n/10.
func (m *Meter) tenth(n Number, k valtyp.Kind) Number {
	if k == valtyp.Double {
		*m += costDoubleTenth
		return m.divDouble(n, ten)
	}
	*m += costTenth
	return m.Div(n, ten)
}

// scale returns n×10^power.
func (m *Meter) scale(n Number, k valtyp.Kind, power int) Number {
	for ; power > 0; power-- {
		n = m.timesTen(n, k)
	}
	for ; power < 0; power++ {
		n = m.tenth(n, k)
	}
	return n
}
