package hunt

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/lex"
	"msxbasic/internal/record"
	"msxbasic/internal/trs80/language"
)

func generator(t *testing.T, machine string) *Generator {
	t.Helper()
	g, err := NewGenerator(machine)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestGrammarsAreWhole(t *testing.T) {
	for machine := range quarries {
		g := generator(t, machine)
		_, rules, _ := strings.Cut(g.rules, "\n\n") // the notation is shown above them
		for _, use := range placeholder.FindAllStringSubmatch(rules, -1) {
			if rule := use[4]; rule != "" && len(g.grammar[rule]) == 0 {
				t.Errorf("%s has no rule %s", machine, rule)
			}
		}
		if !reflect.DeepEqual(g.Case(7), generator(t, machine).Case(7)) {
			t.Errorf("%s: a seed gives two programs", machine)
		}
	}
}

func TestLevelIIIsCovered(t *testing.T) {
	unused := slices.DeleteFunc(language.LevelII.Tokens(), func(word lex.Token) bool { return strings.Contains(trs80Rules, string(word)) })
	// These hand the machine to a person, or to another program.
	if want := []lex.Token{"EDIT", "SYSTEM", "AUTO", "CLOAD"}; !slices.Equal(unused, want) {
		t.Errorf("no rule has %s, want %s", unused, want)
	}
}

func TestShrinkingKeepsTheDifference(t *testing.T) {
	// This machine prints an 8 for each 7.
	reference := func(c record.Case) (*record.Record, error) {
		r, err := record.Model(c)
		if err == nil {
			r.Console = bytes.ReplaceAll(r.Console, []byte("7"), []byte("8"))
		}
		return r, err
	}
	trial, err := Try(record.Case{
		Machine: "trs80", Seconds: 10, Program: []byte("10 A=1:INPUT B\n20 PRINT 2:PRINT 1;7:END\n"), Keys: []byte(`type "5\r"`),
	}, reference)
	if err == nil {
		trial, err = trial.Shrink(reference)
	}
	if err != nil || trial.Difference == nil || trial.Kind() != "PRINT7\n" || trial.Case.Keys != nil {
		t.Errorf("got %v, %v", trial, err)
	}
}
