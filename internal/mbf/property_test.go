package mbf

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"msxbasic/internal/valtyp"
)

const trials = 20000

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// draw returns a real within 2^±spread, often with runs of equal bits, which is where rounding goes wrong.
func draw(r *rand.Rand, k valtyp.Kind, spread int) Number {
	mantissa := r.Uint64()
	if r.IntN(2) == 0 {
		mantissa = mantissa>>r.IntN(64)<<r.IntN(64) ^ -r.Uint64N(2)
	}
	n := pack(bias+r.IntN(2*spread+1)-spread, mantissa|1<<63) | Number(r.Uint64())&signBit
	if k == valtyp.Single {
		n &^= singleUnit - 1
	}
	return n
}

func exact(n Number) *big.Float {
	x := new(big.Float)
	if n == 0 {
		return x
	}
	if x.SetMantExp(x.SetUint64(n.mantissa()), n.wholeBits()-64); n.negative() {
		x.Neg(x)
	}
	return x
}

func TestStoredBytesRoundTrip(t *testing.T) {
	r := seeded()
	for _, k := range []valtyp.Kind{valtyp.Single, valtyp.Double} {
		for range trials {
			n := draw(r, k, bias-1)
			if back, _ := load(store(n, k)); back != n {
				t.Fatalf("%x comes back as %x", n, back)
			}
		}
	}
}

func TestIntegersRoundTrip(t *testing.T) {
	m := new(Meter)
	for i := -1 << 15; i < 1<<15; i++ {
		text := show(FromInt(i), valtyp.Integer)
		if n, k := constant(text); text != strconv.Itoa(i) || m.ToInt(n) != i || k != valtyp.Integer {
			t.Fatalf("%d is spelled %s, and read as %x of kind %d", i, text, n, k)
		}
	}
}

// Other decimals may come back with the last digit changed, as they do on the machine.
func TestQuartersRoundTrip(t *testing.T) {
	r := seeded()
	for range trials {
		for suffix, limit := range map[string]int{"!": 9999, "#": 1e11} {
			text := fmt.Sprintf("%d.%d", 1+r.IntN(limit), 25+50*r.IntN(2))
			if got := show(constant(text + suffix)); got != text {
				t.Fatalf("%s%s comes back as %s", text, suffix, got)
			}
		}
	}
}

// cutOff drops the bits of the smaller operand that lie beyond the last of the larger.
func cutOff(a, b Number) (x, y *big.Float) {
	x, y = exact(a), exact(b)
	for _, v := range []*big.Float{x, y} {
		v.SetMode(big.ToZero).SetPrec(uint(max(doubleBits+v.MantExp(nil)-max(a.wholeBits(), b.wholeBits()), 0)))
	}
	return x, y
}

func TestBASIC80RoundsTheExactResult(t *testing.T) {
	rules := map[string]func(z, x, y *big.Float) *big.Float{
		"+": (*big.Float).Add, "-": (*big.Float).Sub, "*": (*big.Float).Mul, "/": (*big.Float).Quo,
	}
	for k, precision := range map[valtyp.Kind]uint{valtyp.Single: singleBits, valtyp.Double: doubleBits} {
		for sign, op := range operatorsOf(BASIC80, k) {
			r := seeded()
			for range trials {
				a, b := draw(r, k, int(precision)*2/3), draw(r, k, int(precision)*2/3)
				x, y := exact(a), exact(b)
				if unlike := (a ^ b).negative(); k == valtyp.Double && (sign == "+" && unlike || sign == "-" && !unlike) {
					x, y = cutOff(a, b)
				}
				want := rules[sign](new(big.Float).SetPrec(precision).SetMode(big.ToNearestAway), x, y)
				if got := exact(op(new(Meter), a, b)); got.Cmp(want) != 0 {
					t.Fatalf("%v %s %v = %v, want %v", x, sign, y, got, want)
				}
			}
		}
	}
	if got := BASIC80.Operators(valtyp.Double).Div(new(Meter), 0, one/2); got != 0 {
		t.Errorf("a quotient of zero is %x", got)
	}
}

func TestConversionsToIntegers(t *testing.T) {
	for text, want := range map[string][2]string{
		"0": {"0", "0"}, ".49": {"0", "0"}, ".5": {"0", "1"}, "-.5": {"-1", "-1"}, "-2.4": {"-3", "-2"},
		"2.4999999999": {"2", "2"}, "2.9999999": {"3", "3"}, "32767.5": {"32767", "E6"},
		"-32768.4": {"E6", "-32768"}, "-32768.5": {"E6", "E6"}, "1E30": {"E6", "E6"},
	} {
		n, k := constant(text)
		for _, r := range []Rounding{LevelII, BASIC80} {
			if got := outcome(func() string { return strconv.Itoa(r.ToInt(k)(new(Meter), n)) }); got != want[r] {
				t.Errorf("rounding %d takes %s to %s, want %s", r, text, got, want[r])
			}
		}
	}
}
