package scripttest

import (
	"fmt"
	"slices"
	"strings"
)

// The most that the log of a failure shows of one command, and of one line.
const (
	firstLines, lastLines = 7, 7
	longestLine           = 300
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
	for _, lines := range commands[from:] {
		if left := len(lines) - firstLines - lastLines; left > 1 {
			lines = slices.Replace(lines, firstLines, firstLines+left, fmt.Sprintf("[%d more lines; -v shows them]", left))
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
