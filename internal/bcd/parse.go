package bcd

import (
	"math"

	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

// The tokens of the signs, which serve for the sign of an exponent in any text.
const (
	plusToken  = 0xF1
	minusToken = 0xF2
)

// A reader reads the text of a number, in which blanks do not count.
type reader struct {
	text []byte
	pos  int
	cost Meter

	sign     Number // signBit or 0
	mantissa uint64 // the first 15 significant digits, padded with zeros
	digits   int    // how many significant digits there were
	exponent int    // the magnitude is 0.mantissa × 10^exponent
	point    bool
}

// Parse reads a decimal number at the start of text as the machine does for
// constants, VAL, READ and INPUT, and returns how many bytes it used. Text that
// starts no number is the integer 0. The only error is fault.Overflow, which is
// also what a number below 1e-65 gives.
func Parse(text []byte) (n Number, kind valtyp.Kind, used int, err error) {
	var unused Meter
	return unused.Parse(text)
}

// Parse is the function Parse, with its cost.
func (m *Meter) Parse(text []byte) (n Number, kind valtyp.Kind, used int, err error) {
	r := reader{text: text, cost: costParse}
	if r.readSign('+', '-') {
		r.sign = signBit
	}
	r.readDigits()
	kind = r.plainKind()
	if kind != valtyp.Integer {
		r.cost += r.decimalCost(kind)
	}
	kind = r.readSuffix(kind)
	n, ok := r.value(kind)
	*m += r.cost
	if !ok {
		return 0, kind, r.pos, fault.Overflow
	}
	if kind == valtyp.Single && n == FromInt(math.MinInt16) {
		kind = valtyp.Integer
	}
	return n, kind, r.pos, nil
}

// peek skips blanks and returns the next character, or 0 at the end.
func (r *reader) peek() byte {
	for ; r.pos < len(r.text); r.pos++ {
		if c := r.text[r.pos]; c != ' ' && c != '\t' && c != '\n' {
			return c
		}
		r.cost += costParseBlank
	}
	return 0
}

// readSign reads an optional sign and reports whether it was a minus.
func (r *reader) readSign(plus, minus byte) bool {
	c := r.peek()
	if c == plus || c == minus {
		r.pos++
		r.cost += costParseSign
	}
	return c == minus
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func (r *reader) readDigits() {
	for ; ; r.pos++ {
		switch c := r.peek(); {
		case isDigit(c):
			r.addDigit(uint64(c - '0'))
		case c == '.' && !r.point:
			r.point = true
		default:
			return
		}
	}
}

func (r *reader) addDigit(digit uint64) {
	r.cost += costParseDigit
	if r.point {
		r.exponent--
	}
	if digit == 0 && r.digits == 0 {
		return
	}
	if r.digits <= doubleDigits {
		r.mantissa += digit * powerOfTen(doubleDigits-r.digits)
	}
	r.digits++
	r.exponent++
}

// plainKind returns the type that the digits have without a suffix.
func (r *reader) plainKind() valtyp.Kind {
	switch {
	case r.digits > singleDigits:
		return valtyp.Double
	case r.point || dropDigits(r.mantissa, doubleDigits+1-r.digits) > math.MaxInt16:
		return valtyp.Single
	}
	return valtyp.Integer
}

// readSuffix reads a type sign or an exponent, if there is one, and returns the
// type that it gives to digits of a kind.
func (r *reader) readSuffix(kind valtyp.Kind) valtyp.Kind {
	switch r.peek() {
	case '%':
		r.pos++
		return valtyp.Integer
	case '!':
		r.pos++
		return valtyp.Single
	case '#':
		r.pos++
		return valtyp.Double
	case 'D', 'd':
		r.readExponent()
		return valtyp.Double
	case 'E', 'e':
		if !r.atKeyword() {
			r.readExponent()
			return max(kind, valtyp.Single)
		}
	}
	return kind
}

// atKeyword reports whether the E at the reader may start ELSE or EQV.
func (r *reader) atKeyword() bool {
	ahead := reader{text: r.text[r.pos+1:]}
	c := ahead.peek()
	return c == 'L' || c == 'l' || c == 'Q' || c == 'q'
}

func (r *reader) readExponent() {
	const tooLarge, instead = 120, 128
	r.pos++
	r.cost += costParseExponent
	plus, minus := byte('+'), byte('-')
	if r.peek() >= plusToken {
		plus, minus = plusToken, minusToken
	}
	negative, e := r.readSign(plus, minus), 0
	for c := r.peek(); isDigit(c); c = r.peek() {
		if e = e*10 + int(c-'0'); e >= tooLarge {
			e = instead
		}
		r.pos++
	}
	if negative {
		e = -e
	}
	r.exponent += e
}

// value returns what was read as a number of a kind, or false if it is out of range.
func (r *reader) value(kind valtyp.Kind) (Number, bool) {
	if r.mantissa == 0 {
		return 0, true
	}
	// The exponent is worked out in one byte, so that what is too small is too large.
	exponent, mantissa := int(byte(bias+r.exponent)), r.mantissa/10
	if exponent == 0 {
		return 0, true
	}
	switch kind {
	case valtyp.Single:
		// The machine loses the carry here: 99999999! is 10000000.
		if mantissa = roundToSingle(mantissa); mantissa == mantissaLimit {
			mantissa = minMantissa
		}
	case valtyp.Integer, valtyp.Double:
		if mantissa = (r.mantissa + 5) / 10; mantissa == mantissaLimit {
			exponent, mantissa = exponent+1, minMantissa
		}
	}
	if exponent > maxExponent {
		return 0, false
	}
	n := pack(exponent, mantissa) | r.sign
	if kind == valtyp.Integer {
		return n.Trunc(), n.fitsInteger()
	}
	return n, true
}
