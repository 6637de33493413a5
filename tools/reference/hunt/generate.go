// Package hunt looks for programs that the model and the real machine run differently.
package hunt

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"msxbasic/internal/catalog"
	"msxbasic/internal/lex"
	"msxbasic/internal/record"
)

const (
	// deepest is the nesting of rules from which each takes its first choice.
	deepest = 9
	// longestLine leaves room for a line's number in what the machine can read.
	longestLine = 240
)

// A Generator makes random programs for one machine.
type Generator struct {
	quarry
	machine string
	grammar grammar
	random  *rand.Rand
}

// NewGenerator returns a generator, which only one goroutine may use at a time.
func NewGenerator(machine string) (*Generator, error) {
	q, ok := quarries[machine]
	if !ok {
		return nil, fmt.Errorf("there is no grammar for the machine %q", machine)
	}
	rules, err := parseGrammar(q.rules)
	return &Generator{quarry: q, machine: machine, grammar: rules}, err
}

// Case returns the program that a seed stands for, with keys and a tape if it reads them.
func (g *Generator) Case(seed uint64) record.Case {
	g.random = rand.New(rand.NewPCG(seed, 0))
	c := record.Case{Program: g.number(g.expand("{program}", 0)), Machine: g.machine, Seconds: g.seconds}
	g.supply(g, &c)
	return c
}

// escaped applies a rule that gives bytes as a Go string does.
func (g *Generator) escaped(rule string) []byte {
	text, _ := strconv.Unquote(`"` + g.apply(rule, 1) + `"`)
	return []byte(text)
}

var placeholder = regexp.MustCompile(`\{(?:(-?\d+)\.\.(\d+)|(~?)([a-z-]+)(?:\*(\d+))?(?:!([^}]+))?)\}`)

func (g *Generator) expand(text string, depth int) string {
	return placeholder.ReplaceAllStringFunc(text, func(match string) string {
		parts := placeholder.FindStringSubmatch(match)
		if parts[1] != "" {
			low, high := atoi(parts[1]), atoi(parts[2])
			return strconv.Itoa(low + g.random.IntN(high-low+1))
		}
		damaged, rule, count, unwanted := parts[3] != "", parts[4], max(atoi(parts[5]), 1), parts[6]
		out := g.repeat(rule, count, depth+1)
		for unwanted != "" && regexp.MustCompile(unwanted).MatchString(out) {
			out = g.repeat(rule, count, depth+1)
		}
		if damaged {
			return g.damage(out)
		}
		return out
	})
}

// atoi reads digits that a pattern has matched. None are 0.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

func (g *Generator) repeat(rule string, count, depth int) string {
	var out strings.Builder
	for range count {
		out.WriteString(g.apply(rule, depth))
	}
	return out.String()
}

func (g *Generator) apply(rule string, depth int) string {
	choices := g.grammar[rule]
	if depth >= deepest+g.random.IntN(deepest) && strings.Contains(rule, "expr") {
		return g.expand(choices[0], depth)
	}
	return g.expand(choices[g.random.IntN(len(choices))], depth)
}

// lexeme matches the pieces that damaging and shrinking treat as one.
var lexeme = regexp.MustCompile(`"[^"]*"?|[A-Z]+\$? ?|&[HOB][0-9A-F]*|[0-9.]+|@[a-z]+|(?s:.)`)

// damage drops, swaps, inserts or replaces one lexeme, or cuts the text short.
func (g *Generator) damage(text string) string {
	pieces := lexeme.FindAllString(text, -1)
	at := g.random.IntN(len(pieces))
	switch g.random.IntN(5) {
	case 0:
		pieces = slices.Delete(pieces, at, at+1)
	case 1:
		next := min(at+1, len(pieces)-1)
		pieces[at], pieces[next] = pieces[next], pieces[at]
	case 2:
		pieces = slices.Insert(pieces, at+g.random.IntN(2), g.apply("junk", deepest))
	case 3:
		pieces[at] = g.apply("junk", deepest)
	default:
		pieces = pieces[:at+1]
	}
	return strings.Join(pieces, "")
}

var (
	ownNumber = regexp.MustCompile(`^(\d+)> `)
	laterLine = regexp.MustCompile(`@later`)
)

// number breaks the text into lines, numbers them, and aims the forward jumps.
func (g *Generator) number(text string) (program []byte) {
	lines, numbers, number := strings.Split(strings.TrimSuffix(text, "¶"), "¶"), []int{}, 0
	for i, line := range lines {
		number += 10
		if own := ownNumber.FindStringSubmatch(line); own != nil {
			number, lines[i] = atoi(own[1]), line[len(own[0]):]
		}
		numbers = append(numbers, number)
	}
	dialect := catalog.Named(g.machine).Dialect
	for i, line := range lines {
		line = laterLine.ReplaceAllStringFunc(line, func(string) string {
			return strconv.Itoa(numbers[min(i+1+g.random.IntN(2), len(lines)-1)])
		})
		if len(line) > longestLine || !storable(dialect, line) || g.shunned.MatchString(line) {
			line = "REM"
		}
		program = fmt.Appendf(program, "%d %s\n", numbers[i], line)
	}
	return program
}

// storable reports whether the machine takes a line, as it does not if a constant in it overflows.
func storable(d *lex.Dialect, line string) bool {
	_, err := d.Tokenize([]byte(line))
	return err == nil && strings.TrimSpace(line) != "" && !startsWithDigit.MatchString(line)
}

// startsWithDigit matches a line that would change the number put before it.
var startsWithDigit = regexp.MustCompile(`^ *\d`)
