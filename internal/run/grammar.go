package run

import (
	"maps"

	"msxbasic/internal/lex"
)

// A Family is a table of keywords with their compilers. Those that a dialect's text lacks are never reached.
type Family struct {
	Statements map[lex.Token]func(*Compiler)
	Functions  map[lex.Token]func(*Compiler) Expr
}

// Join makes one table of several. A later family's keyword replaces an earlier one's.
func Join(families ...Family) Family {
	all := Family{map[lex.Token]func(*Compiler){}, map[lex.Token]func(*Compiler) Expr{}}
	for _, f := range families {
		maps.Copy(all.Statements, f.Statements)
		maps.Copy(all.Functions, f.Functions)
	}
	return all
}

// Common returns the keywords that every Microsoft BASIC has, as far as it has their tokens.
func Common() Family {
	return Join(
		jumpFamily, branchFamily, loopFamily, variableFamily, dataFamily, numberFamily, stringFamily, functionFamily,
		Join(onFamily, startStopFamily, errorFamily, memoryFamily, editFamily, printFamily, inputFamily, fileFamily).CatchingUp(),
	)
}

// A Wrapper is a Compiler that a machine has added its own things to.
type Wrapper interface{ Host() Host }

// Own is a table of one machine's own keywords.
type Own[C Wrapper] struct {
	Statements map[lex.Token]func(C)
	Functions  map[lex.Token]func(C) Expr
}

// Bind makes a family of a machine's tables. Their compilers are given what wrap makes of the common one.
func Bind[C Wrapper](wrap func(*Compiler) C, tables ...Own[C]) Family {
	f := Join()
	for _, table := range tables {
		for token, compile := range table.Statements {
			f.Statements[token] = func(c *Compiler) { compile(wrap(c)) }
		}
		for token, compile := range table.Functions {
			f.Functions[token] = func(c *Compiler) Expr { return compile(wrap(c)) }
		}
	}
	return f
}
