package hunt

import (
	"regexp"
	"slices"
	"strings"
)

// Shrink returns a small part of a listing for which holds is still true, as it must be for the whole.
func Shrink(listing string, holds func(listing string) bool) string {
	for before := ""; listing != before; {
		before = listing
		lines := reduce(slices.Collect(strings.Lines(listing)), func(lines []string) bool { return holds(strings.Join(lines, "")) })
		for _, pieces := range []*regexp.Regexp{statement, lexeme} {
			for i := range lines {
				shrinkLine(lines, i, pieces, holds)
			}
		}
		listing = strings.Join(lines, "")
	}
	return listing
}

var (
	statement = regexp.MustCompile(`(?:"[^"]*"?|[^:"])+:?|:`)
	// addresses matches what would reach into the ROM or the ports if part of it were dropped.
	addresses = regexp.MustCompile(`PEEK|POKE`)
)

// shrinkLine drops pieces of one line, but not its number.
func shrinkLine(lines []string, i int, pieces *regexp.Regexp, holds func(string) bool) {
	number, body, _ := strings.Cut(strings.TrimSuffix(lines[i], "\n"), " ")
	if pieces == lexeme && addresses.MatchString(body) {
		return
	}
	set := func(kept []string) { lines[i] = number + " " + strings.Join(kept, "") + "\n" }
	set(reduce(pieces.FindAllString(body, -1), func(kept []string) bool {
		set(kept)
		return holds(strings.Join(lines, ""))
	}))
}

// shortRun is the length up to which runs are tried at every place, not only side by side.
const shortRun = 4

// reduce drops ever shorter runs of items, as long as holds stays true. It keeps at least one.
func reduce(items []string, holds func([]string) bool) []string {
	for size := len(items) / 2; size > 0; size = max(size/2, min(size-1, shortRun)) {
		stride := size
		if size <= shortRun {
			stride = 1
		}
		for end := len(items); end >= size && len(items) > size; {
			if fewer := slices.Concat(items[:end-size], items[end:]); holds(fewer) {
				items, end = fewer, end-size
			} else {
				end -= stride
			}
		}
	}
	return items
}
