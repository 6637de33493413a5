package binary

import (
	"strings"
	"testing"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/mbf"
	"msxbasic/internal/run"
)

// operand returns the function that gives a constant, with the kind that its text implies.
func (a arithmetic) operand(text string) func() run.Value {
	v, _, _ := a.Parse([]byte(text), run.Variant)
	return func() run.Value { return v }
}

func (a arithmetic) show(v run.Value) string { return strings.TrimSpace(string(a.AppendText(nil, v))) }

func TestOperandsDecideTheKindOfAResult(t *testing.T) {
	a := arithmetic{new(mbf.Meter)}
	for _, c := range []struct {
		left  string
		sign  lex.Token
		right string
		want  string
		kind  run.Kind
	}{
		{"2", "+", "3", "5", run.Integer},
		{"32767", "+", "1", "32768", run.Single},
		{"0", "-", "-32768", "32768", run.Single},
		{"-128", "*", "256", "-32768", run.Integer},
		{"18120", "*", "-152", "-2.75424E+06", run.Single},
		{"6", "/", "3", "2", run.Single},
		{"1", "/", "3#", ".3333333333333333", run.Double},
		{".1", "+", "0#", ".1000000014901161", run.Double},
		{"0", "/", ".1#", "2.341805152028776D-38", run.Double},
	} {
		v := a.variantOperation(operators[c.sign], a.operand(c.left), a.operand(c.right)).Variant()
		if got := a.show(v); got != c.want || v.Kind != c.kind {
			t.Errorf("%s %s %s = %s of kind %d, want %s of kind %d", c.left, c.sign, c.right, got, v.Kind, c.want, c.kind)
		}
	}
}

func TestWideIntegersKeep24Bits(t *testing.T) {
	a := arithmetic{new(mbf.Meter)}
	if got := a.multiplyInts(32767, 32767); got != 32767*32767-1 {
		t.Errorf("32767*32767 = %d", got)
	}
	if got := a.addInts(1<<24, 1); got != 1<<24+2 {
		t.Errorf("2^24+1 = %d", got)
	}
}

func TestAddressesAreIntegers(t *testing.T) {
	a := arithmetic{new(mbf.Meter)}
	for text, want := range map[string]uint16{"15360.9": 15360, "-1.5": 65534, "-32768": 32768, "2.9999999": 3} {
		if got := a.Address(a.operand(text)()); got != want {
			t.Errorf("address %s is %d, want %d", text, got, want)
		}
	}
	defer func() {
		if raised := recover(); raised != fault.Overflow {
			t.Errorf("address 32768 raises %v", raised)
		}
	}()
	a.Address(a.operand("32768")())
}
