package language

import (
	"bytes"
	"unicode"

	"msxbasic/internal/bcd"
	"msxbasic/internal/valtyp"
)

// decimals is the format of the constants in a program.
type decimals struct{}

func (decimals) Scan(text []byte) (operand []byte, whole, used int, err error) {
	value, kind, used, err := bcd.Parse(text)
	if err != nil || kind == valtyp.Integer {
		whole, _ = value.Int()
		return nil, whole, used, err
	}
	if operand = make([]byte, kind); value != 0 {
		value.Encode(operand)
	} else {
		encodeUnderflow(operand, text[:used])
	}
	return operand, 0, used, nil
}

func (decimals) Digits(operand []byte) []byte {
	return bytes.TrimPrefix(bcd.AppendFormat(nil, bcd.Decode(operand), valtyp.Kind(len(operand))), []byte(" "))
}

// encodeUnderflow stores a constant whose value is 0. One that is just too
// small, such as 1E-65, keeps its digits behind the exponent byte of 0.
func encodeUnderflow(operand, spelling []byte) {
	fraction := []byte{'.'}
	for _, c := range spelling {
		if unicode.IsLetter(rune(c)) {
			break
		}
		if unicode.IsDigit(rune(c)) && (c != '0' || len(fraction) > 1) {
			fraction = append(fraction, c)
		}
	}
	if len(operand) == int(valtyp.Single) {
		fraction = append(fraction, '!')
	}
	digits, _, _, _ := bcd.Parse(fraction) // a fraction is never out of range
	digits.Encode(operand)
	operand[0] = 0
}
