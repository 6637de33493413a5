package run

import (
	"maps"

	"msxbasic/internal/lex"
)

// A Family is a table of keywords with their compilers. Those that a dialect's text lacks are never reached.
type Family struct {
	statements map[lex.Token]func(*Compiler)
	Functions  map[lex.Token]func(*Compiler) Expr
}

// Join makes one table of several. A later family's keyword replaces an earlier one's.
func Join(families ...Family) Family {
	all := Family{map[lex.Token]func(*Compiler){}, map[lex.Token]func(*Compiler) Expr{}}
	for _, f := range families {
		maps.Copy(all.statements, f.statements)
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

// Bind makes a family of a machine's own compilers. They are given what wrap makes of the common compiler.
func Bind[C interface{ AtEnd() bool }](statements map[lex.Token]func(C), functions map[lex.Token]func(C) Expr, wrap func(*Compiler) C) Family {
	f := Join()
	for token, compile := range statements {
		f.statements[token] = func(c *Compiler) { compile(wrap(c)) }
	}
	for token, compile := range functions {
		f.Functions[token] = func(c *Compiler) Expr { return compile(wrap(c)) }
	}
	return f
}
