package bcd

import "math/bits"

// powersOfTen is padded so that a masked index needs no bounds check.
var powersOfTen = [32]uint64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// powerOfTen returns 10^n for n from 0 to 19.
func powerOfTen(n int) uint64 { return powersOfTen[n&31] }

// A reciprocal divides by multiplying: it stands for factor / 2^(63+shift).
type reciprocal struct {
	factor uint64
	shift  uint8
}

// tenths holds 10^-n, rounded up. It is 0 where no digit would be left.
var tenths = func() (table [maxExponent + 1]reciprocal) {
	for n, power := range powersOfTen[:19] {
		shift := bits.Len64(power) - 1
		numerator := uint64(1) << shift // times 2^63
		factor, rest := bits.Div64(numerator>>1, numerator<<63, power)
		table[n] = reciprocal{factor + min(rest, 1), uint8(shift)}
	}
	return table
}()

// dropDigits returns x / 10^n, for x below 10^18 and n from 0 to 127.
func dropDigits(x uint64, n int) uint64 {
	r := &tenths[n&maxExponent]
	high, _ := bits.Mul64(x<<1, r.factor)
	return high >> (r.shift & 63)
}

// countDigits returns the length of x in decimal, which is 0 for 0.
func countDigits(x uint64) int {
	n := bits.Len64(x) * 1233 >> 12 // 1233/4096 is just under log10(2)
	return n + int((powerOfTen(n)-1-x)>>63)
}

// trimPairs takes the trailing pairs of zeros off a positive x, up to 7 of them,
// and returns what is left and how many went.
func trimPairs(x uint64) (rest uint64, pairs int) {
	if x%1e8 == 0 {
		x, pairs = x/1e8, 4
	}
	if x%1e4 == 0 {
		x, pairs = x/1e4, pairs+2
	}
	if x%1e2 == 0 {
		x, pairs = x/1e2, pairs+1
	}
	return x, pairs
}

// A digitTable gives a weight to each group of four digits.
type digitTable [1e4]uint8

// newDigitTable weighs each group as the sum of the weights of its two pairs.
func newDigitTable(weigh func(tens, units uint8) uint8) (table digitTable) {
	var pairs [100]uint8
	for i := range uint8(len(pairs)) {
		pairs[i] = weigh(i/10, i%10)
	}
	for i, high := range pairs {
		row := table[i*len(pairs):][:len(pairs)]
		for j, low := range pairs {
			row[j] = high + low
		}
	}
	return table
}

// sum returns the total weight of an x of up to 16 digits.
func (t *digitTable) sum(x uint64) int {
	return t.sum8(uint32(x/1e8)) + t.sum8(uint32(x%1e8))
}

// sum8 is sum for up to 8 digits.
func (t *digitTable) sum8(x uint32) int { return int(t[x/1e4]) + int(t[x%1e4]) }

var digitSums = newDigitTable(func(tens, units uint8) uint8 { return tens + units })

// fromPairs reads packed decimal, two digits to a byte. A digit above 9 counts as 9.
func fromPairs(b []byte) (x uint64) {
	for _, pair := range b {
		x = x*100 + uint64(min(pair>>4, 9)*10+min(pair&15, 9))
	}
	return x
}

// toPairs fills b with the low digits of x in packed decimal.
func toPairs(b []byte, x uint64) {
	for i := len(b) - 1; i >= 0; i-- {
		pair := byte(x % 100)
		b[i] = pair/10<<4 | pair%10
		x /= 100
	}
}
