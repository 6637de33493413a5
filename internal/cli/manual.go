package cli

import (
	"cmp"
	"runtime/debug"

	"github.com/alecthomas/kong"

	"msxbasic/internal/job"
	"msxbasic/internal/manual"
)

// releaseVersion is set by the linker, for a release.
var releaseVersion string

// version is the release's, or else the one that Go took from the git checkout.
func version() string {
	if releaseVersion != "" {
		return releaseVersion
	}
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" {
		return build.Main.Version
	}
	return "(devel)"
}

// versionFlag differs from kong's own in looking the version up only when it is asked for.
type versionFlag bool

// BeforeReset is called by kong.
func (versionFlag) BeforeReset(h *shell) error {
	return cmp.Or[error](h.Printf("%s %s\n", programName, version()), job.ExitOK)
}

type completionCmd struct {
	Shell string `arg:"" enum:"bash,zsh,fish" help:"One of ${enum}."`
}

// Help is called by kong.
func (*completionCmd) Help() string {
	return `Examples, each for the shell's start-up file:

  source <(msxbasic completion bash)
  source <(msxbasic completion zsh)
  msxbasic completion fish | source`
}

// Run is called by kong.
func (c *completionCmd) Run(h *shell, parsed *kong.Context) error {
	script := map[string]func(*kong.Application) string{"bash": manual.Bash, "zsh": manual.Zsh, "fish": manual.Fish}[c.Shell]
	return h.Printf("%s", script(parsed.Model))
}

type manCmd struct{}

// Help is called by kong.
func (*manCmd) Help() string {
	return `Example:

  msxbasic man | man -l -`
}

// Run is called by kong.
func (*manCmd) Run(h *shell, parsed *kong.Context) error {
	return h.Printf("%s", manual.ManPage(parsed.Model, version()))
}
