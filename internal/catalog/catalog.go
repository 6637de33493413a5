// Package catalog is the one table of machines, and tells from a file which of them it is for.
package catalog

import (
	"slices"

	"msxbasic/internal/msx"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80"
)

// models has a row for each family of machines. The first model is the default.
var models = slices.Concat(
	msx.Models(),
	trs80.Models(),
)

// Names lists what --machine takes.
func Names() []string {
	names := make([]string, len(models))
	for i, model := range models {
		names[i] = model.Name
	}
	return names
}

// Named returns the model with one of the Names, and the default one for any other.
func Named(name string) *system.Model { return models[max(slices.Index(Names(), name), 0)] }

// otherFamilies returns the first model of each family but one's own.
func otherFamilies(own *system.Model) (others []*system.Model) {
	seen := []string{own.Dialect.Machine}
	for _, model := range models {
		if family := model.Dialect.Machine; !slices.Contains(seen, family) {
			others, seen = append(others, model), append(seen, family)
		}
	}
	return others
}
