package manual

import (
	"fmt"
	"strings"

	"github.com/alecthomas/kong"
)

// Bash returns a completion script for bash. Where it offers nothing, bash offers files.
func Bash(app *kong.Application) string {
	var cases strings.Builder
	for _, command := range commands(app.Node) {
		fmt.Fprintf(&cases, "\t%q*)\n\t\tcase $previous in\n", strings.TrimPrefix(command.Path()+" ", " "))
		var names []string
		for _, flag := range flags(command) {
			names = append(names, spellings(flag)...)
			if !flag.IsBool() {
				fmt.Fprintf(&cases, "\t\t%s) words=%q ;;\n", strings.Join(spellings(flag), "|"), choices(flag.Value))
			}
		}
		fmt.Fprintf(&cases, "\t\t*) [[ $current == -* ]] && words=%q || words=%q ;;\n\t\tesac ;;\n",
			strings.Join(names, " "), strings.Join(operands(command), " "))
	}
	return fmt.Sprintf(`_%[1]s() {
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words
	[[ $current == = ]] && current=
	[[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}
	case "${COMP_WORDS[*]:1:COMP_CWORD-1} " in
%[2]s	esac
	COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _%[1]s %[1]s
`, app.Name, &cases)
}

// Zsh returns a completion script for zsh, to be sourced or to be put on fpath.
func Zsh(app *kong.Application) string {
	var script strings.Builder
	fmt.Fprintf(&script, "#compdef %s\n", app.Name)
	for _, command := range commands(app.Node) {
		fmt.Fprintf(&script, "\n%s() {\n\tlocal line state\n\t_arguments -s", zshFunction(command))
		for _, spec := range zshSpecs(command) {
			fmt.Fprintf(&script, " \\\n\t\t'%s'", strings.ReplaceAll(spec, "'", `'\''`))
		}
		if !command.Leaf() {
			fmt.Fprintf(&script, "\n\t[[ $state == command ]] && (( $+functions[%[1]s_$line[1]] )) && %[1]s_$line[1]", zshFunction(command))
		}
		script.WriteString("\n}\n")
	}
	fmt.Fprintf(&script, "\nif [[ $funcstack[1] == _%[1]s ]]; then _%[1]s \"$@\"; else compdef _%[1]s %[1]s; fi\n", app.Name)
	return script.String()
}

func zshFunction(command *kong.Node) string {
	return "_" + strings.ReplaceAll(command.FullPath(), " ", "_")
}

// zshSpecs describes a command to zsh's _arguments.
func zshSpecs(command *kong.Node) (specs []string) {
	for _, flag := range flags(command) {
		help := "[" + strings.NewReplacer("[", `\[`, "]", `\]`).Replace(flag.Help) + "]"
		if !flag.IsBool() {
			help = "=" + help + ":" + flag.Name + ":" + zshAction(choices(flag.Value))
		}
		for _, name := range spellings(flag) {
			specs = append(specs, "*"+name+help)
		}
	}
	action := zshAction(strings.Join(operands(command), " "))
	if command.Leaf() {
		return append(specs, "*:argument:"+action)
	}
	return append(specs, "1:command:"+action, "*::argument:->command")
}

func zshAction(words string) string {
	if words == "" {
		return "_files"
	}
	return "(" + words + ")"
}

// Fish returns a completion script for fish.
func Fish(app *kong.Application) string {
	var script strings.Builder
	fmt.Fprintf(&script, "function __%s_after\n\tstring match -qr -- \"^$argv\\$\" \"$(commandline -opc | tail -n +2 | string join ' ')\"\nend\n", app.Name)
	quote := strings.NewReplacer(`\`, `\\`, "'", `\'`).Replace
	for _, command := range commands(app.Node) {
		complete := func(rest, options string) {
			fmt.Fprintf(&script, "complete -c %[1]s -n '__%[1]s_after \"%s%s\"' %s\n", app.Name, command.Path(), rest, options)
		}
		for _, child := range command.Children {
			complete("", fmt.Sprintf("-f -a %s -d '%s'", child.Name, quote(child.Help)))
		}
		if words := operands(command); command.Leaf() && len(words) > 0 {
			complete("", fmt.Sprintf("-f -a '%s'", strings.Join(words, " ")))
		}
		for _, flag := range command.Flags {
			complete(".*", fmt.Sprintf("%s -d '%s'", fishOption(flag), quote(flag.Help)))
		}
	}
	return script.String()
}

func fishOption(flag *kong.Flag) string {
	option := "-l " + flag.Name
	if flag.Short != 0 {
		option += " -s " + string(flag.Short)
	}
	switch words := choices(flag.Value); {
	case words != "":
		return option + " -x -a '" + words + "'"
	case !flag.IsBool():
		return option + " -r"
	}
	return option
}

// commands lists a command and those under it, each after its own subcommands.
func commands(command *kong.Node) (all []*kong.Node) {
	for _, child := range command.Children {
		all = append(all, commands(child)...)
	}
	return append(all, command)
}

// flags lists the flags that a command takes, with those of its parents.
func flags(command *kong.Node) (all []*kong.Flag) {
	for _, group := range command.AllFlags(true) {
		all = append(all, group...)
	}
	return all
}

func spellings(flag *kong.Flag) []string {
	if flag.Short == 0 {
		return []string{"--" + flag.Name}
	}
	return []string{"--" + flag.Name, "-" + string(flag.Short)}
}

// choices lists the words that a value can be: its enum, or else a placeholder such as a|b|c.
func choices(value *kong.Value) string {
	if value.Enum == "" && strings.Contains(value.Tag.PlaceHolder, "|") {
		return strings.ReplaceAll(value.Tag.PlaceHolder, "|", " ")
	}
	return strings.Trim(strings.ReplaceAll(value.Enum, ",", " "), " ")
}

// operands lists the fixed words that can follow a command.
func operands(command *kong.Node) (words []string) {
	for _, child := range command.Children {
		words = append(words, child.Name)
	}
	for _, argument := range command.Positional {
		words = append(words, strings.Fields(choices(argument))...)
	}
	return words
}
