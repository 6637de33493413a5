// Msxbasic runs MSX BASIC programs on a headless model of the machine, and
// writes what the machine would have shown, played and recorded.
package main

import (
	"os"

	"msxbasic/internal/cli"
)

func main() {
	os.Exit(cli.Process())
}
