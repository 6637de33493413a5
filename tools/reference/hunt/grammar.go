package hunt

import (
	"fmt"
	"strconv"
	"strings"
)

// A grammar holds the choices of each rule. A choice is there as often as its weight says.
type grammar map[string][]string

// parseGrammar reads the notation that the top of grammar.txt describes.
func parseGrammar(text string) (grammar, error) {
	g, rule := grammar{}, ""
	for i, line := range strings.Split(text, "\n") {
		switch {
		case line == "" || line[0] == '#':
		case line[0] != ' ':
			var words string
			rule, words, _ = strings.Cut(line, ":")
			g[rule] = strings.Fields(words)
		default:
			number, choice, _ := strings.Cut(strings.TrimSpace(line), " ")
			weight, err := strconv.Atoi(number)
			if err != nil {
				return nil, fmt.Errorf("grammar line %d: %w", i+1, err)
			}
			for range weight {
				g[rule] = append(g[rule], choice)
			}
		}
	}
	return g, nil
}
