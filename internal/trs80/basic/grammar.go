package basic

import (
	"sync"

	"msxbasic/internal/run"
	"msxbasic/internal/run/binary"
	"msxbasic/internal/trs80/machine"
	"msxbasic/internal/trs80/sysvar"
)

// A compiler is the common one, with the machine that it compiles for.
type compiler struct {
	*run.Compiler
	in *BASIC
	m  *machine.Machine
}

// A family is a table of the TRS-80's own keywords.
type family = run.Own[*compiler]

// grammar is every keyword of Level II.
var grammar = sync.OnceValue(func() run.Family {
	return run.Join(
		run.Common(), binary.Functions, binary.Random(sysvar.RNDX), run.Bind(wrap, absentFamily, memoryFamily),
		run.Bind(wrap, screenFamily, keyFamily, tapeFamily, usrFamily, editFamily, promptFamily).CatchingUp(),
	)
})

func wrap(c *run.Compiler) *compiler {
	in := c.Host().(*BASIC)
	return &compiler{c, in, in.m}
}
