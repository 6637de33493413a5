package catalog

import (
	"fmt"
	"slices"

	"msxbasic/internal/lex"
	"msxbasic/internal/system"
	"msxbasic/internal/textfile"
)

// Suggest returns advice to try another machine, or "". That machine must compile a line
// which this one finds fault with, and find fewer faults in the whole program.
func Suggest(own *system.Model, program lex.Program, line int) string {
	inLine := func(f system.Finding) bool { return int(f.Line) == line }
	faults := own.Check(program)
	if !slices.ContainsFunc(faults, inLine) {
		return ""
	}
	advice, text, fewest := "", own.Dialect.Text(program), len(faults)
	for _, other := range otherFamilies(own) {
		retyped, _, err := other.Dialect.ReadListing(text, textfile.UTF8)
		if err != nil {
			continue
		}
		if found := other.Check(retyped); len(found) < fewest && !slices.ContainsFunc(found, inLine) {
			advice, fewest = fmt.Sprintf("the %s understands this line: try --machine %s", other.Dialect.Machine, other.Name), len(found)
		}
	}
	return advice
}
