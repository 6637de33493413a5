package lex

import (
	"bytes"
	"encoding/binary"
	"math"
	"strings"

	"msxbasic/internal/fault"
)

// The prefixes of numbers in a stored line. Operands of more than one byte are little-endian.
const (
	Octal       = 0x0B // written with &O
	Hex         = 0x0C // written with &H
	LinePointer = 0x0D // the address just before a line, left by a jump that has run
	LineNumber  = 0x0E
	Byte        = 0x0F // 10 to 255
	Digit0      = 0x11 // Digit0+n is the whole constant n, up to Digit9
	Digit9      = 0x1A
	Word        = 0x1C // 256 to 32767
	Single      = 0x1D
	Double      = 0x1F
)

// A RealFormat reads and spells the constants of a program that are not integers.
type RealFormat interface {
	// Scan reads the decimal number at the start of text. It returns the 4 or 8 bytes that
	// are stored for it, or none and its value if it is an integer. The error is a fault.Code.
	Scan(text []byte) (operand []byte, whole, used int, err error)
	// Digits spells an operand as PRINT does, without the space before it.
	Digits(operand []byte) []byte
}

// operandSize returns how many bytes follow a number prefix, and 0 for any
// other byte.
func (d *Dialect) operandSize(prefix byte) int {
	if !d.IsNumber(prefix) {
		return 0
	}
	switch prefix {
	case Byte:
		return 1
	case Octal, Hex, LinePointer, LineNumber, Word:
		return 2
	case Single:
		return 4
	case Double:
		return 8
	}
	return 0
}

// number tokenizes what begins with a digit or a point.
func (t *tokenizer) number() error {
	switch {
	case t.NumbersStayText(), t.digits == asName, t.digits == asLineNumber && t.text[t.at] == '.':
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
	if rest := bytes.TrimLeft(t.text[t.at:], blanks); len(rest) > 0 && t.IsNumber(rest[0]) {
		return fault.LineBufferOverflow
	}
	return nil
}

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
	operand, whole, used, err := t.Reals.Scan(t.text[t.at:])
	if err != nil {
		return err
	}
	switch size := len(bytes.TrimRight(t.text[t.at:t.at+used], blanks)); len(operand) {
	case 0:
		t.integer(size, whole)
	case t.operandSize(Single):
		t.replace(size, append([]byte{Single}, operand...)...)
	default:
		t.replace(size, append([]byte{Double}, operand...)...)
	}
	return nil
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
