package mbf

import (
	"strings"
	"testing"

	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

func constant(text string) (Number, valtyp.Kind) {
	n, k, _, _ := new(Meter).Parse([]byte(text), valtyp.Integer)
	return n, k
}

func single(text string) Number {
	n, _ := constant(text)
	return n
}

func show(n Number, k valtyp.Kind) string {
	return strings.TrimSpace(string(new(Meter).AppendFormat(nil, n, k)))
}

func TestQuirks(t *testing.T) {
	m, n := new(Meter), single
	for name, c := range map[string]struct {
		result func() string
		want   string
	}{
		"a power is inexact":              {func() string { return show(m.Pow(n("5"), n("2")), valtyp.Double) }, "25.00000762939453"},
		"0^0":                             {func() string { return show(m.Pow(0, 0), valtyp.Single) }, "1"},
		"0^-1":                            {func() string { return show(m.Pow(0, n("-1")), valtyp.Single) }, "E11"},
		"the root of a negative number":   {func() string { return show(m.Sqr(n("-1")), valtyp.Single) }, "E5"},
		"a large exponent seems odd":      {func() string { return show(m.Pow(n("-1"), n("16777218!")), valtyp.Single) }, "-1"},
		"INT rounds a small double":       {func() string { return show(m.Floor(constant("2.9999999"))) }, "3"},
		"and may overflow":                {func() string { return show(m.Floor(constant("32767.9999#"))) }, "E6"},
		"a double zero is not quite zero": {func() string { return show(m.DivDouble(0, n(".1#")), valtyp.Double) }, "1.469367938527859D-38"},
		"nor is an integer":               {func() string { return show(m.DivIntByDouble(0, n("-.1#")), valtyp.Double) }, "2.341805152028776D-38"},
		"the largest divisors give zero":  {func() string { return show(m.DivDouble(n("1D38"), n("1.7D38")), valtyp.Double) }, "0"},
		"a digit of ten":                  {func() string { return show(load("fdffffffff3f1c8e")) }, ":000"},
		"RND of a negative number":        {func() string { return show(m.Random(new(Seed), -1), valtyp.Single) }, "E5"},
	} {
		if got := outcome(c.result); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestParseFindsTheKindAndTheEnd(t *testing.T) {
	for _, c := range []struct {
		text  string
		start valtyp.Kind
		want  string
		kind  valtyp.Kind
		used  int
	}{
		{"", valtyp.Integer, "0", valtyp.Integer, 0},
		{"32767", valtyp.Integer, "32767", valtyp.Integer, 5},
		{"32768", valtyp.Integer, "32768", valtyp.Single, 5},
		{"-32768", valtyp.Integer, "-32768", valtyp.Integer, 6},
		{"1234567", valtyp.Integer, "1.23457E+06", valtyp.Single, 7},
		{"12345678", valtyp.Integer, "12345678", valtyp.Double, 8},
		{"1 2 3 X", valtyp.Integer, "123", valtyp.Integer, 6},
		{"2# +3", valtyp.Integer, "2", valtyp.Double, 2},
		{"5%", valtyp.Integer, "5", valtyp.Integer, 2},
		{"1.2.3", valtyp.Integer, "1.2", valtyp.Single, 3},
		{"1 E - 2#", valtyp.Integer, ".01", valtyp.Single, 7},
		{"1e2", valtyp.Double, "1", valtyp.Double, 1},
		{"1E2", valtyp.Double, "100", valtyp.Single, 3},
		{" -5", valtyp.Double, "0", valtyp.Double, 1},
	} {
		n, k, used, code := new(Meter).Parse([]byte(c.text), c.start)
		if got := show(n, k); got != c.want || k != c.kind || used != c.used || code != 0 {
			t.Errorf("Parse(%q) = %s of kind %d from %d bytes, error %d", c.text, got, k, used, code)
		}
	}
	for text, want := range map[string]fault.Code{"5%": fault.Syntax, "1E39": fault.Overflow, "1D100": fault.Overflow} {
		if _, _, _, code := new(Meter).Parse([]byte(text), valtyp.Double); code != want {
			t.Errorf("VAL(%q) gives error %d, want %d", text, code, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"1", "-1.5E-3", "1 2.3D+ 4", "32768%", ".1#", "1E999", "99999999999999999999999999999999999999999"} {
		f.Add([]byte(seed), false)
	}
	f.Fuzz(func(t *testing.T, text []byte, double bool) {
		m, start := new(Meter), valtyp.Integer
		if double {
			start = valtyp.Double
		}
		n, k, used, code := m.Parse(text, start)
		if code != 0 {
			return
		}
		if again, kind, _, _ := m.Parse(text[:used], start); again != n || kind != k {
			t.Errorf("%q depends on what follows its %d bytes", text, used)
		}
		if stored, _ := load(store(n, k)); stored != n {
			t.Errorf("%q gives %x, which kind %d cannot hold", text, n, k)
		}
	})
}
