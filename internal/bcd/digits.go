package bcd

import "math/bits"

// powersOfTen is padded so that a masked index needs no bounds check.
var powersOfTen = [32]uint64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// countDigits returns the length of x in decimal, which is 0 for 0.
func countDigits(x uint64) int {
	n := bits.Len64(x) * 1233 >> 12 // 1233/4096 is just under log10(2)
	if x >= powersOfTen[n&31] {
		n++
	}
	return n
}

func dropDigits(x uint64, n int) uint64 { return x / powersOfTen[n] }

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
