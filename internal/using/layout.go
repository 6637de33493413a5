package using

// AppendPlaces appends digits[from:to], with zeros for places outside digits.
func AppendPlaces(dst, digits []byte, from, to int) []byte {
	for i := from; i < to; i++ {
		if 0 <= i && i < len(digits) {
			dst = append(dst, digits[i])
		} else {
			dst = append(dst, '0')
		}
	}
	return dst
}

// AppendExponent appends a letter, a sign and two digits.
func AppendExponent(dst []byte, letter byte, exponent int) []byte {
	sign := byte('+')
	if exponent < 0 {
		sign, exponent = '-', -exponent
	}
	return append(dst, letter, sign, byte('0'+exponent/10), byte('0'+exponent%10))
}

// Sign returns the sign that a number has in the field, or a space.
func (f Field) Sign(negative bool) byte {
	switch {
	case negative:
		return '-'
	case f.Plus:
		return '+'
	}
	return ' '
}

// AppendDigits appends a number as far as its last place, after a % if it does not fit. The point follows so many of the digits.
func (f Field) AppendDigits(dst []byte, sign byte, digits []byte, point int) []byte {
	dst = f.appendWhole(dst, sign, digits, point)
	if f.Point {
		dst = AppendPlaces(append(dst, '.'), digits, point, point+f.After)
	}
	return dst
}

// appendWhole appends all that comes before the point.
func (f Field) appendWhole(dst []byte, sign byte, digits []byte, point int) []byte {
	text := make([]byte, 0, 2*MaxPlaces)
	if !f.TrailingSign && sign != ' ' {
		text = append(text, sign)
	}
	if f.Currency {
		text = append(text, f.Symbol)
	}
	if point <= 0 && (len(text) < f.Before || f.After == 0) {
		text = append(text, '0')
	}
	for i := range point {
		if f.Commas && !f.Exponent && i > 0 && (point-i)%3 == 0 {
			text = append(text, ',')
		}
		text = AppendPlaces(text, digits, i, i+1)
	}
	if len(text) > f.Before {
		dst = append(dst, '%')
	}
	padding := byte(' ')
	if f.Stars {
		padding = '*'
	}
	for range f.Before - len(text) {
		dst = append(dst, padding)
	}
	return append(dst, text...)
}
