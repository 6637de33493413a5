// Package manual writes a man page and shell completions from a kong model, so
// that they always agree with the flags that the program takes.
package manual

import (
	"fmt"
	"strings"

	"github.com/alecthomas/kong"
)

// ManPage returns the manual of a program in roff, for section 1.
func ManPage(app *kong.Application, version string) string {
	var page strings.Builder
	fmt.Fprintf(&page, ".TH %s 1 \"\" \"%s %s\" \"User Commands\"\n", strings.ToUpper(app.Name), app.Name, roff(version))
	fmt.Fprintf(&page, ".SH NAME\n%s \\- %s\n", app.Name, roff(strings.TrimSuffix(app.Help, ".")))
	fmt.Fprintf(&page, ".SH SYNOPSIS\n.nf\n")
	for _, command := range app.Leaves(true) {
		fmt.Fprintf(&page, "\\fB%s\\fR %s\n", app.Name, roff(command.Summary()))
	}
	page.WriteString(".fi\n.SH DESCRIPTION\n")
	writeDetail(&page, app.Detail)
	page.WriteString(".SH OPTIONS\n")
	writeValues(&page, app.Node)
	page.WriteString(".SH COMMANDS\n")
	for _, command := range app.Leaves(true) {
		fmt.Fprintf(&page, ".SS %s\n%s\n", roff(command.FullPath()), roff(command.Help))
		writeDetail(&page, command.Detail)
		writeValues(&page, command)
	}
	return page.String()
}

// writeDetail writes paragraphs, and keeps the layout of indented ones.
func writeDetail(page *strings.Builder, detail string) {
	for paragraph := range strings.SplitSeq(strings.Trim(detail, "\n"), "\n\n") {
		switch {
		case paragraph == "":
		case paragraph[0] == ' ' || paragraph[0] == '\t':
			fmt.Fprintf(page, ".PP\n.EX\n%s\n.EE\n", roff(paragraph))
		default:
			fmt.Fprintf(page, ".PP\n%s\n", roff(paragraph))
		}
	}
}

func writeValues(page *strings.Builder, command *kong.Node) {
	for _, argument := range command.Positional {
		fmt.Fprintf(page, ".TP\n\\fI%s\\fR\n%s\n", roff(argument.Summary()), roff(argument.Help))
	}
	for _, flag := range command.Flags {
		if !flag.Hidden {
			fmt.Fprintf(page, ".TP\n\\fB%s\\fR\n%s\n", roff(flag.String()), roff(flag.Help))
		}
	}
}

// roff escapes text, so that it is shown as it is and can be pasted into a shell.
func roff(text string) string {
	text = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "`", `\(ga`, "\n.", "\n\\&.").Replace("\n" + text)
	return text[1:]
}
