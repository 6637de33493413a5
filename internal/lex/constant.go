package lex

import (
	"bytes"
	"encoding/binary"
	"math"
	"strings"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
)

// number tokenizes what begins with a digit or a point.
func (t *tokenizer) number() error {
	switch {
	case t.digits == asName, t.digits == asLineNumber && t.text[t.at] == '.':
		t.keep(1)
		return nil
	case t.digits == asLineNumber:
		number, size := scanLineNumber(t.text[t.at:])
		t.word16(size, LineNumber, number)
	default:
		if err := t.decimal(); err != nil {
			return err
		}
	}
	return t.checkAfterNumber()
}

// checkAfterNumber refuses a control code that follows a number and could
// begin a stored one: the machine then goes round in circles until its buffer
// is full.
func (t *tokenizer) checkAfterNumber() error {
	if rest := bytes.TrimLeft(t.text[t.at:], blanks); len(rest) > 0 && isNumberPrefix(rest[0]) {
		return fault.LineBufferOverflow
	}
	return nil
}

func isNumberPrefix(c byte) bool { return c >= Octal && c <= Double }

// scanLineNumber reads digits and the blanks among them. The size runs to the
// last digit taken.
func scanLineNumber(text []byte) (number, size int) {
	for i, c := range text {
		if isBlank(c) {
			continue
		}
		if !isDigit(c) || number > MaxLine/10 {
			break
		}
		number, size = number*10+int(c-'0'), i+1
	}
	return number, size
}

// word16 stores a prefix and a 16-bit value in place of size bytes of the text.
func (t *tokenizer) word16(size int, prefix byte, value int) {
	t.replace(size, prefix)
	t.body = binary.LittleEndian.AppendUint16(t.body, uint16(value))
}

func (t *tokenizer) decimal() error {
	value, kind, used, err := bcd.Parse(t.text[t.at:])
	if err != nil {
		return err
	}
	spelling := bytes.TrimRight(t.text[t.at:t.at+used], blanks)
	if kind == bcd.Integer {
		whole, _ := value.Int()
		t.integer(len(spelling), whole)
		return nil
	}
	stored := [1 + bcd.Double]byte{Double}
	if kind == bcd.Single {
		stored[0] = Single
	}
	if operand := stored[1 : 1+kind]; value != 0 {
		value.Encode(operand)
	} else {
		encodeUnderflow(operand, spelling)
	}
	t.replace(len(spelling), stored[:1+kind]...)
	return nil
}

// encodeUnderflow stores a constant whose value is 0. One that is just too
// small, such as 1E-65, keeps its digits behind the exponent byte of 0.
func encodeUnderflow(operand, spelling []byte) {
	fraction := []byte{'.'}
	for _, c := range spelling {
		if isLetter(c) {
			break
		}
		if isDigit(c) && (c != '0' || len(fraction) > 1) {
			fraction = append(fraction, c)
		}
	}
	if len(operand) == int(bcd.Single) {
		fraction = append(fraction, '!')
	}
	digits, _, _, _ := bcd.Parse(fraction) // a fraction is never out of range
	digits.Encode(operand)
	operand[0] = 0
}

func (t *tokenizer) integer(size, value int) {
	switch {
	case value <= Digit9-Digit0:
		t.replace(size, Digit0+byte(value))
	case value <= math.MaxUint8:
		t.replace(size, Byte, byte(value))
	default:
		t.word16(size, Word, value)
	}
}

// radixConstant tokenizes what begins with &. Binary constants stay as text.
func (t *tokenizer) radixConstant() error {
	rest := bytes.TrimLeft(t.text[t.at+1:], blanks)
	prefix, digits := byte(Hex), "0123456789ABCDEF"
	switch {
	case hasWord(rest, "O"):
		prefix, digits = Octal, "01234567"
	case !hasWord(rest, "H"):
		t.keep(1)
		return nil
	}
	value := 0
	for rest = rest[1:]; len(rest) > 0; rest = rest[1:] {
		digit := strings.IndexByte(digits, upper(rest[0]))
		if digit < 0 {
			break
		}
		if value = value*len(digits) + digit; value > math.MaxUint16 {
			return fault.Overflow
		}
	}
	t.word16(len(t.text)-t.at-len(rest), prefix, value)
	return nil
}
