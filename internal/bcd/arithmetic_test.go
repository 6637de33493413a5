package bcd

import (
	"strings"
	"testing"

	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

var operators = map[string]func(*Meter, Number, Number) Number{
	"+": (*Meter).Add, "-": (*Meter).Sub, "*": (*Meter).Mul, "/": (*Meter).Div, "^": (*Meter).Pow,
}

var functions = map[string]func(*Meter, Number) Number{
	"SQR": (*Meter).Sqr, "SIN": (*Meter).Sin, "COS": (*Meter).Cos, "TAN": (*Meter).Tan,
	"ATN": (*Meter).Atn, "LOG": (*Meter).Log, "EXP": (*Meter).Exp,
	"INT": (*Meter).Floor, "FIX": (*Meter).Trunc, "CSNG": (*Meter).Single,
	"CINT": func(m *Meter, a Number) Number { return FromInt(m.ToInt(a)) },
}

func number(t *testing.T, text string) Number {
	t.Helper()
	n, _, used, err := Parse([]byte(text))
	if err != nil || used != len(text) {
		t.Fatalf("Parse(%q) used %d bytes, with error %v", text, used, err)
	}
	return n
}

func show(n Number) string { return strings.TrimSpace(string(AppendFormat(nil, n, valtyp.Double))) }

// outcome returns what f does, or the message of the BASIC error that it raises.
func outcome(f func() string) (text string) {
	defer func() {
		if raised := recover(); raised != nil {
			code, ok := raised.(fault.Code)
			if !ok {
				panic(raised)
			}
			text = code.Error()
		}
	}()
	return f()
}

// evaluate works out "A op B" or "FUNCTION A".
func evaluate(t *testing.T, m *Meter, expression string) string {
	t.Helper()
	words := strings.Fields(expression)
	return outcome(func() string {
		if len(words) == 2 {
			return show(functions[words[0]](m, number(t, words[1])))
		}
		return show(operators[words[1]](m, number(t, words[0]), number(t, words[2])))
	})
}

func TestResultsAreTheMachines(t *testing.T) {
	for _, c := range []struct{ expression, want string }{
		{".1 + .2", ".3"},
		{"99999999999999 + 1", "1E+14"},
		{"99999999999999 + .5", "1E+14"},
		{"99999999999999 + .49", "99999999999999"},
		{"1 + 1E-20", "1"},
		{"0 - 5", "-5"},
		{"7 - 7", "0"},
		{"1 - 9.9999999999999E-1", "1E-14"},
		{"300.00000000005 - 9311", "-9010.9999999999"},
		{"100 - 90.000000000005", "9.9999999999949"},
		{"1 - 9E-15", ".99999999999999"},
		{"9E62 + 1E62", "Overflow"},
		{"1.1E-64 - 1E-64", "0"},
		{"1E-64 - 1.1E-64", "-1E-65"},
		{"1.01E-64 - 1E-64", "Overflow"},
		{"376.072 * 424.12", "159499.65664"},
		{"-3 * -.5", "1.5"},
		{"2.8333333333333 * .5", "1.4166666666667"},
		{"3.3333333333333 * 3", "9.9999999999999"},
		{"3.1622776601683 * 3.1622776601684", "9.9999999999998"},
		{"66 * 1E61", "Overflow"},
		{"1E-40 * 1E-40", "0"},
		{"0 * 9", "0"},
		{"2 / 3", ".66666666666667"},
		{"1 / -8", "-.125"},
		{"12345 / 103.45", "119.33301111647"},
		{"2 / 1.4166666666667", "1.4117647058821"},
		{"77413862709433 / 13809557355933", "5.6058178197993"},
		{"2E14 / 2.4E-49", "Overflow"},
		{"1E-40 / 1E40", "0"},
		{"0 / 0", "Division by zero"},
		{"2 ^ 10", "1024"},
		{"2 ^ 15", "32768"},
		{"-2 ^ -3", "-.125"},
		{"1.5 ^ 5", "7.59375"},
		{"1.5 ^ 2.5", "2.7556759606309"},
		{"-8 ^ .5", "Illegal function call"},
		{"0 ^ 0", "1"},
		{"0 ^ .5", "0"},
		{"0 ^ -.5", "Division by zero"},
		{".1 ^ -65", "Overflow"},
		{"1.0001 ^ 40001", "54.592690946006"},
		{"SQR 2", "1.414213562373"},
		{"SQR 12345", "111.10805551353"},
		{"SQR .0123", ".11090536506409"},
		{"SQR 0", "0"},
		{"SQR -1", "Illegal function call"},
		{"SIN .5", ".47942553860422"},
		{"SIN -2.00001", "-.90929326531184"},
		{"SIN 4.95", "-.97190306940179"},
		{"SIN 1E20", "0"},
		{"COS 0", "1"},
		{"COS 2", "-.4161468365472"},
		{"COS -221", ".46380216300412"},
		{"TAN 1", "1.5574077246549"},
		{"TAN 1E20", "Overflow"},
		{"ATN .1", ".099668652491162"},
		{"ATN .5", ".46364760900081"},
		{"ATN -3", "-1.2490457723982"},
		{"ATN 0", "0"},
		{"LOG 5", "1.6094379124341"},
		{"LOG .02", "-3.912023005428"},
		{"LOG 1", "0"},
		{"LOG 0", "Illegal function call"},
		{"EXP 1.5", "4.4816890703375"},
		{"EXP -.3", ".74081822068172"},
		{"EXP 145", "9.3907412866146E+62"},
		{"EXP 146", "Overflow"},
		{"EXP -149", "0"},
		{"EXP -150", "Overflow"},
		{"EXP -300", "0"},
		{"EXP -76000", "Overflow"},
		{"INT 2.9", "2"},
		{"INT -2.1", "-3"},
		{"INT -.1", "-1"},
		{"INT -3", "-3"},
		{"INT -1E20", "-1E+20"},
		{"FIX -2.9", "-2"},
		{"FIX -.9", "0"},
		{"CSNG 1.234565", "1.23457"},
		{"CSNG -9.999995", "-10"},
		{"CSNG 9.999995E62", "Overflow"},
		{"CINT -2.7", "-2"},
		{"CINT -32768.9", "-32768"},
		{"CINT 32767.9", "32767"},
		{"CINT 32768", "Overflow"},
	} {
		if got := evaluate(t, new(Meter), c.expression); got != c.want {
			t.Errorf("%s = %s, want %s", c.expression, got, c.want)
		}
	}
}

func TestCostsAreNearTheMachines(t *testing.T) {
	for _, c := range []struct {
		expression string
		want       Meter
	}{
		{"1 + 0", 100},
		{"205 + 188", 916},
		{"2947 + 42.9", 1283},
		{"-1.5 + 83", 2074},
		{".0779 + -8.89", 2023},
		{"1 * 1", 7011},
		{"1.2 * 77.777777777777", 37567},
		{"9 * -.784", 9728},
		{"1 / 3", 21946},
		{"611 / -4", 11411},
		{"65 / -783.12792710276", 62631},
		{"3 ^ 2", 12816},
		{"1.5 ^ 3", 37131},
		{"2 ^ .5", 700207},
		{"SQR 1.2345", 394510},
		{"SIN 1.2345", 284956},
		{"COS 1.2345", 297015},
		{"TAN 1.2345", 641867},
		{"ATN 1.2345", 387665},
		{"LOG 1.2345", 394169},
		{"EXP 1.2345", 341658},
	} {
		var got Meter
		evaluate(t, &got, c.expression)
		if off := max(got-c.want, c.want-got); off*100 > c.want*4 {
			t.Errorf("%s costs %d cycles, want %d within 4%%", c.expression, got, c.want)
		}
	}
}

func TestIntPowStaysIntegerWhileItFits(t *testing.T) {
	for _, c := range []struct {
		a, b int
		want string
		kind valtyp.Kind
	}{
		{0, 0, "1", valtyp.Integer},
		{181, 2, "32761", valtyp.Integer},
		{-2, 15, "-32768", valtyp.Integer},
		{2, 15, "32768", valtyp.Double},
		{7, 6, "117649", valtyp.Double},
		{1, -2, "1", valtyp.Double},
	} {
		if n, kind := new(Meter).IntPow(c.a, c.b); show(n) != c.want || kind != c.kind {
			t.Errorf("%d^%d = %s of kind %d, want %s of kind %d", c.a, c.b, show(n), kind, c.want, c.kind)
		}
	}
}

func TestRndRepeatsAndReseeds(t *testing.T) {
	var seed [8]byte
	ResetSeed(&seed)
	for _, c := range []struct {
		arg  int
		want string
	}{
		{1, ".59521943994623"},
		{1, ".10658628050158"},
		{0, ".10658628050158"},
		{-134, ".68989820420821"},
		{1, ".3702486816692"},
	} {
		if got := show(new(Meter).Rnd(&seed, FromInt(c.arg))); got != c.want {
			t.Errorf("RND(%d) = %s, want %s", c.arg, got, c.want)
		}
	}
}
