package basic

import (
	"sync"

	"msxbasic/internal/lex"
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
type family struct {
	statements map[lex.Token]func(*compiler)
	functions  map[lex.Token]func(*compiler) run.Expr
}

// grammar is every keyword of MSX BASIC.
var grammar = sync.OnceValue(func() run.Family {
	return run.Join(
		run.Common(), decimal.Functions, bind(randomFamily, usrFamily),
		bind(
			absentFamily, trapFamily, memoryFamily, terminalFamily, fileFamily, tapeFamily,
			screenFamily, graphicsFamily, controlFamily, soundFamily,
		).CatchingUp(),
	)
})

func bind(families ...family) run.Family {
	var bound []run.Family
	for _, f := range families {
		bound = append(bound, run.Bind(f.statements, f.functions, func(c *run.Compiler) *compiler {
			in := c.Host().(*BASIC)
			return &compiler{c, in, in.m}
		}))
	}
	return run.Join(bound...)
}
