package mbf

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"msxbasic/internal/fault"
	"msxbasic/internal/using"
	"msxbasic/internal/valtyp"
)

// table returns the rows of a file of testdata, without its heading.
func table(t testing.TB, name string) (rows [][]string) {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		rows = append(rows, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return rows[1:]
}

func must[T int | string | []byte](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// load reads stored bytes, whose count is their kind.
func load(stored string) (Number, valtyp.Kind) {
	b := must(hex.DecodeString(stored))
	if len(b) == int(valtyp.Integer) {
		return FromInt(int(int16(binary.LittleEndian.Uint16(b)))), valtyp.Integer
	}
	return Decode(b), valtyp.Kind(len(b))
}

func store(n Number, k valtyp.Kind) string {
	b := make([]byte, k)
	if k == valtyp.Integer {
		binary.LittleEndian.PutUint16(b, uint16(n.Int()))
	} else {
		n.Encode(b)
	}
	return hex.EncodeToString(b)
}

// outcome returns what f does, or E and the number of the BASIC error that it raises.
func outcome(f func() string) (text string) {
	defer func() {
		if raised := recover(); raised != nil {
			text = fmt.Sprintf("E%d", raised.(fault.Code))
		}
	}()
	return f()
}

var functions = map[string]func(*Meter, Number) Number{
	"SQR": (*Meter).Sqr, "SIN": (*Meter).Sin, "COS": (*Meter).Cos, "TAN": (*Meter).Tan,
	"ATN": (*Meter).Atn, "LOG": (*Meter).Log, "EXP": (*Meter).Exp, "CSNG": (*Meter).Single,
}

func operatorsOf(r Rounding, k valtyp.Kind) map[string]Operator {
	ops := r.Operators(k)
	return map[string]Operator{"+": ops.Add, "-": ops.Sub, "*": ops.Mul, "/": ops.Div}
}

// compute works out a row of arithmetic.tsv. The second operand of RND is its seed.
func compute(m *Meter, operation, first, second string) string {
	a, k := load(first)
	switch operation {
	case "CINT":
		return store(FromInt(LevelII.ToInt(k)(m, a)), valtyp.Integer)
	case "INT", "FIX":
		whole, kind := map[string]func(Number, valtyp.Kind) (Number, valtyp.Kind){"INT": m.Floor, "FIX": m.Trunc}[operation](a, k)
		if kind == valtyp.Integer {
			whole = m.FromInt(whole.Int())
		}
		return store(whole, valtyp.Double)
	case "RND":
		return store(m.Random((*Seed)(must(hex.DecodeString(second))), a.Int()), valtyp.Single)
	}
	if f := functions[operation]; f != nil {
		return store(f(m, a), valtyp.Single)
	}
	b, _ := load(second)
	if operation == "^" {
		return store(m.Pow(a, b), valtyp.Single)
	}
	return store(operatorsOf(LevelII, k)[operation](m, a, b), k)
}

func TestResultsAreTheMachines(t *testing.T) {
	for _, row := range table(t, "arithmetic.tsv") {
		if got := outcome(func() string { return compute(new(Meter), row[0], row[1], row[2]) }); got != row[3] {
			t.Errorf("%v gives %s, want %s", row[:3], got, row[3])
		}
	}
}

// What the meter leaves of a statement's time is the interpreter's own, which does not depend on the operands.
func TestCyclesFollowTheMachines(t *testing.T) {
	type timing struct{ whole, rest int }
	statements := map[string][]timing{}
	for _, row := range table(t, "arithmetic.tsv") {
		if row[3][0] == 'E' {
			continue
		}
		var m Meter
		compute(&m, row[0], row[1], row[2])
		name, cycles := fmt.Sprint(row[0], " of size ", len(row[1])/2), must(strconv.Atoi(row[4]))
		statements[name] = append(statements[name], timing{cycles, cycles - int(m)})
	}
	for name, timings := range statements {
		var whole, rest, stray int
		for _, s := range timings {
			whole, rest = whole+s.whole, rest+s.rest
		}
		rest /= len(timings)
		for _, s := range timings {
			stray += max(s.rest-rest, rest-s.rest)
		}
		if rest < 4000 || rest > 14000 || stray > whole/50 {
			t.Errorf("%s leaves %d cycles to the interpreter, and strays by %d in %d", name, rest, stray, whole)
		}
	}
}

func TestTextIsTheMachines(t *testing.T) {
	for _, row := range table(t, "text.tsv") {
		n, k := load(row[0])
		got := outcome(func() string {
			if f, used := using.Parse([]byte(row[1]), using.Signs{Currency: '$', Power: '['}); used > 0 {
				return string(new(Meter).AppendUsing(nil, n, k, f))
			}
			return string(new(Meter).AppendFormat(nil, n, k))
		})
		if got+"|" != row[2] {
			t.Errorf("%v gives %s|, want %s", row[:2], got, row[2])
		}
	}
}

func TestParsingIsTheMachines(t *testing.T) {
	for _, row := range table(t, "parse.tsv") {
		start := map[string]valtyp.Kind{"VAL": valtyp.Double, "constant": valtyp.Integer}[row[0]]
		n, _, _, code := new(Meter).Parse([]byte(must(strconv.Unquote(row[1]))), start)
		got := store(n, valtyp.Double)
		if code != 0 {
			got = fmt.Sprintf("E%d", code)
		}
		if got != row[2] {
			t.Errorf("%v gives %s, want %s", row[:2], got, row[2])
		}
	}
}
