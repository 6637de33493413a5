package bcd

import (
	"encoding/hex"
	"errors"
	"testing"

	"msxbasic/internal/fault"
	"msxbasic/internal/using"
	"msxbasic/internal/valtyp"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		text, want string
		kind       valtyp.Kind
		rest       string
	}{
		{"", "0", valtyp.Integer, ""},
		{"--1", "0", valtyp.Integer, "-1"},
		{" 1 2 3x", "123", valtyp.Integer, "x"},
		{"32768", "32768", valtyp.Single, ""},
		{"-32768", "-32768", valtyp.Integer, ""},
		{"1.9%", "1", valtyp.Integer, ""},
		{"1.00000", "1", valtyp.Single, ""},
		{"1.000000", "1", valtyp.Double, ""},
		{".0000001", "1E-07", valtyp.Single, ""},
		{"1.2.3", "1.2", valtyp.Single, ".3"},
		{"1E3#", "1000", valtyp.Single, "#"},
		{"1d-2", ".01", valtyp.Double, ""},
		{"5E\xF21", ".5", valtyp.Single, ""},
		{"1ELSE", "1", valtyp.Integer, "ELSE"},
		{"1END", "1", valtyp.Single, "ND"},
		{"3648.865069681454#", "3648.8650696815", valtyp.Double, ""},
		{"999999999999999", "1E+15", valtyp.Double, ""},
		{"99999999!", "10000000", valtyp.Single, ""},
		{"1E-65", "0", valtyp.Single, ""},
		{"0E999", "0", valtyp.Single, ""},
	} {
		n, kind, used, err := Parse([]byte(c.text))
		if err != nil || show(n) != c.want || kind != c.kind || c.text[used:] != c.rest {
			t.Errorf("Parse(%q) = %s, kind %d, rest %q, %v; want %s, kind %d, rest %q",
				c.text, show(n), kind, c.text[used:], err, c.want, c.kind, c.rest)
		}
	}
}

func TestParseOverflows(t *testing.T) {
	for _, text := range []string{"1E63", "1E-66", "1E99999999999999999999", "32768%", "9.99999999999999D62"} {
		if _, _, _, err := Parse([]byte(text)); !errors.Is(err, fault.Overflow) {
			t.Errorf("Parse(%q) gives error %v, want Overflow", text, err)
		}
	}
}

func TestAppendUsing(t *testing.T) {
	for _, c := range []struct{ format, value, want string }{
		{"###.##", "3.14159", "  3.14"},
		{"###", "-.4", " -0"},
		{"#.", "-.001", "%-0."},
		{"#.#", "-.5", "-.5"},
		{".##", ".999", "%1.00"},
		{"##", "123", "%123"},
		{"#,###,###", "1234567.5", "1,234,568"},
		{"+##", "5", " +5"},
		{"##-", "5", " 5 "},
		{"##+", "-5", " 5-"},
		{"**$##.##", "1.5", "***$1.50"},
		{"$$##", "-12", "-$12"},
		{"##.##^^^^", "-32768", "-3.28E+04"},
		{"#.#^^^^-", "69500000", "7.0E+07 "},
		{"##.#^^^^", "9.99", " 1.0E+01"},
		{".##^^^^", "-900030000", "%-.09E+10"},
		{"##^^^^", "0", " 0E+00"},
		{"$$#^^^^", "57", "$57E+00"},
		{"###.#", "-4E22", "% 4E+22"},
		{"#.#-", "0", "0.0 "},
		{"#########################", "1", "Illegal function call"},
	} {
		f, used := using.Parse([]byte(c.format), using.Signs{Currency: '$', Power: '^'})
		got := outcome(func() string { return string(new(Meter).AppendUsing(nil, number(t, c.value), valtyp.Double, f)) })
		if used != len(c.format) || got != c.want {
			t.Errorf("USING %q; %s = %q with %d bytes used, want %q", c.format, c.value, got, used, c.want)
		}
	}
}

func TestParseFieldStopsWhereTheFieldDoes(t *testing.T) {
	for format, want := range map[string]int{
		"": 0, "+": 0, ".": 0, "*#": 0, "$#": 0, ",#": 0, "+#+": 2, "#.#,": 3, "#^^^": 1, "***": 2, "#-^^^^": 2,
	} {
		if _, used := using.Parse([]byte(format), using.Signs{Currency: '$', Power: '^'}); used != want {
			t.Errorf("ParseField(%q) used %d bytes, want %d", format, used, want)
		}
	}
}

func TestStoredBytes(t *testing.T) {
	for text, want := range map[string]string{
		"0": "00000000", "1.5": "41150000", "-.001": "be100000", "3.1415926535898": "4131415926535898",
	} {
		n, stored := number(t, text), make([]byte, len(want)/2)
		n.Encode(stored)
		if got := hex.EncodeToString(stored); got != want || Decode(stored) != n {
			t.Errorf("%s is stored as %s and read back as %s, want %s", text, got, show(Decode(stored)), want)
		}
	}
}

// FuzzText checks that any text is safe as a number and as a format, and that
// what is printed reads back as the same number.
func FuzzText(f *testing.F) {
	f.Add("-1.5E+30", "+**$#,#.##^^^^")
	f.Add(".000999", "#.##-")
	f.Fuzz(func(t *testing.T, text, format string) {
		n, kind, _, _ := Parse([]byte(text))
		if back := number(t, show(n)); back != n {
			t.Errorf("%q prints as %s, which reads as %s", text, show(n), show(back))
		}
		field, used := using.Parse([]byte(format), using.Signs{Currency: '$', Power: '^'})
		got := outcome(func() string { return string(new(Meter).AppendUsing(nil, n, kind, field)) })
		if len(got) < used && got[0] != '%' && field.Places() <= using.MaxPlaces {
			t.Errorf("USING %q; %s = %q, which is narrower than the field", format, show(n), got)
		}
	})
}
