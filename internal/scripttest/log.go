package scripttest

import (
	"fmt"
	"slices"
	"strings"
)

// What the log of a failure shows of a long output, from either end, and of a long line.
const (
	linesOfFailure = 7 // of the command that has failed
	linesOfOther   = 3
	longestLine    = 300
)

// condense makes the log of a failure readable. It keeps what follows the last program that
// was run, cuts long output, and shows the blanks at the ends of lines, which are often the cause.
func condense(log string) string {
	var commands [][]string // the lines of each
	for line := range strings.SplitSeq(log, "\n") {
		if strings.HasPrefix(line, "> ") || commands == nil {
			commands = append(commands, nil)
		}
		commands[len(commands)-1] = append(commands[len(commands)-1], line)
	}
	from := 0
	for i, lines := range commands {
		if words := strings.Fields(lines[0]); slices.Contains(words, commandName) || slices.Contains(words, "exec") {
			from = i
		}
	}
	var kept []string
	for i, lines := range commands[from:] {
		for len(lines) > 1 && lines[len(lines)-1] == "" {
			lines = lines[:len(lines)-1]
		}
		shown := linesOfOther
		if from+i == len(commands)-1 {
			shown = linesOfFailure
		}
		if left := len(lines) - 2*shown; left > 2 {
			lines = slices.Replace(lines, shown, shown+left, fmt.Sprintf("[%d more lines; -v shows them]", left))
		}
		for _, line := range lines {
			kept = append(kept, showEnd(line))
		}
	}
	return strings.Join(kept, "\n")
}

func showEnd(line string) string {
	if runes := []rune(line); len(runes) > longestLine && !strings.HasPrefix(line, "FAIL: ") {
		return string(runes[:longestLine]) + "…"
	}
	text := strings.TrimRight(line, " \t\r")
	if line == " " { // an empty line that a diff has in common
		return line
	}
	return text + strings.NewReplacer(" ", "·", "\t", "⇥", "\r", "␍").Replace(line[len(text):])
}
