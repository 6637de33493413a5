package bcd

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"
)

// awkward draws a number whose mantissa is often short, or has runs of 0, 5 or 9.
func awkward(r *rand.Rand) Number {
	alphabets := [...]string{"0123456789", "0123456789", "09", "0005", "9994"}
	alphabet := alphabets[r.IntN(len(alphabets))]
	mantissa, length := 1+r.Uint64N(9), min(1+r.IntN(20), doubleDigits)
	for range length - 1 {
		mantissa = mantissa*10 + uint64(alphabet[r.IntN(len(alphabet))]-'0')
	}
	return pack(bias+r.IntN(19)-9, mantissa*powerOfTen(doubleDigits-length)) | Number(r.Uint64())&signBit
}

// plainAdd is Add with no short cut.
func plainAdd(a, b Number) Number {
	if a.magnitude() < b.magnitude() {
		a, b = b, a
	}
	x, y := a.mantissa()*100, b.mantissa()*100/powerOfTen(a.exponent()-b.exponent())
	switch {
	case a.negative() == b.negative():
		x += y
	case y%100 == 50:
		x -= y + 1
	default:
		x -= y
	}
	if x == 0 {
		return 0
	}
	exponent := a.exponent() + 1
	for ; x < 1e16; x *= 10 {
		exponent--
	}
	return finish(a, exponent, (x+500)/1000)
}

// plainMul is Mul in big integers.
func plainMul(a, b Number) Number {
	x := new(big.Int).SetUint64(a.mantissa())
	x.Mul(x, new(big.Int).SetUint64(b.mantissa()))
	top, exponent := x.Quo(x, big.NewInt(1e12)).Uint64(), a.exponent()+b.exponent()-bias
	if top < 1e15 {
		top, exponent = top*10, exponent-1
	}
	return finish(a^b, exponent, (top+50)/100)
}

// plainDiv is Div a digit at a time.
func plainDiv(a, b Number) Number {
	x, y, exponent := a.mantissa(), b.mantissa(), a.exponent()-b.exponent()+bias+1
	if x < y {
		x, exponent = x*10, exponent-1
	}
	var quotient uint64
	for step := range quotientDigits {
		quotient, x = quotient*10+x/y, x%y
		unshifted := x % powerOfTen(step/2*2)
		x = (x-unshifted)*10 + unshifted
	}
	return finish(a^b, exponent, (quotient+5)/10)
}

func TestShortCutsChangeNoResult(t *testing.T) {
	for sign, plain := range map[string]func(a, b Number) Number{"+": plainAdd, "*": plainMul, "/": plainDiv} {
		r, fast := rand.New(rand.NewPCG(3, 4)), operators[sign]
		for range 300_000 {
			a, b := awkward(r), awkward(r)
			if got, want := fast(new(Meter), a, b), plain(a, b); got != want {
				t.Fatalf("%s %s %s = %s, want %s", show(a), sign, show(b), show(got), show(want))
			}
		}
	}
}

func TestWholeNumbersAreExact(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var m Meter
		whole := rapid.IntRange(-9_999_999, 9_999_999)
		i, j := whole.Draw(t, "i"), whole.Draw(t, "j")
		a, b := m.FromInt(i), FromInt(j)
		if m.Add(a, b) != FromInt(i+j) || m.Sub(a, b) != FromInt(i-j) || Less(a, b) != (i < j) {
			t.Fatal("the sum, difference or order is wrong")
		}
		if product, ok := m.Mul(a, b).Int(); !ok || product != i*j {
			t.Fatalf("the product is %d, %v", product, ok)
		}
	})
}

func TestAnyBytesDecodeToAProperNumber(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.SampledFrom([]int{4, 8}).Draw(t, "size")
		stored := rapid.SliceOfN(rapid.Byte(), size, size).Draw(t, "stored")
		n := Decode(stored)
		if n != 0 && countDigits(n.mantissa()) != doubleDigits {
			t.Fatalf("the mantissa is %d", n.mantissa())
		}
		if n.Encode(stored); Decode(stored) != n {
			t.Fatalf("%s is stored as %x", show(n), stored)
		}
	})
}

func TestDigitSums(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range 100_000 {
		x, want := awkward(r).mantissa()*10+r.Uint64N(2)*9, 0
		for rest := x; rest > 0; rest /= 10 {
			want += int(rest % 10)
		}
		if got := digitSums.sum(x); got != want {
			t.Fatalf("the digits of %d sum to %d, want %d", x, got, want)
		}
	}
}
