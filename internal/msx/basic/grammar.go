package basic

import (
	"sync"

	"msxbasic/internal/msx/machine"
	"msxbasic/internal/run"
	"msxbasic/internal/run/decimal"
)

// A compiler is the common one, with the machine that it compiles for.
type compiler struct {
	*run.Compiler
	in *BASIC
	m  *machine.Machine
}

// A family is a table of the MSX's own keywords.
type family = run.Own[*compiler]

// grammar is every keyword of MSX BASIC.
var grammar = sync.OnceValue(func() run.Family {
	return run.Join(
		run.Common(), decimal.Functions, run.Bind(wrap, randomFamily, usrFamily),
		run.Bind(wrap,
			absentFamily, trapFamily, memoryFamily, terminalFamily, fileFamily, tapeFamily,
			screenFamily, graphicsFamily, controlFamily, soundFamily,
		).CatchingUp(),
	)
})

func wrap(c *run.Compiler) *compiler {
	in := c.Host().(*BASIC)
	return &compiler{c, in, in.m}
}
