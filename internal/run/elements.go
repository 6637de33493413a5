package run

import "msxbasic/internal/fault"

// The functions of this file find an array's element while a program runs.

// indexer returns a function that evaluates subscripts, and finds the element's place.
func (in *Interpreter) indexer(a *array, subscripts []Expr) func() int {
	if len(subscripts) == 2 {
		first, second := subscripts[0].Int, subscripts[1].Int
		return func() int {
			i := nonNegative(first())
			j := nonNegative(second())
			if len(a.sizes) == 2 && i < a.sizes[0] && j < a.sizes[1] {
				return j*a.sizes[0] + i
			}
			return in.index(a, i, j)
		}
	}
	evaluate := evaluator(subscripts)
	return func() int { return in.index(a, evaluate()...) }
}

// evaluator returns a function that gives the values of subscripts, in a slice that it uses again.
func evaluator(subscripts []Expr) func() []int {
	values := make([]int, len(subscripts))
	return func() []int {
		for i := range subscripts {
			values[i] = nonNegative(subscripts[i].Int())
		}
		return values
	}
}

func nonNegative(n int) int {
	if n < 0 {
		panic(fault.IllegalFunctionCall)
	}
	return n
}

// element returns an element of an array that should have one dimension.
func (in *Interpreter) element(a *array, i int) *Cell {
	if uint(i) < uint(len(a.row)) {
		return &a.row[i]
	}
	return in.firstElement(a, i)
}

// firstElement is element's way when the array does not exist yet, or has no such element.
func (in *Interpreter) firstElement(a *array, i int) *Cell {
	i = in.index(a, nonNegative(i))
	return &a.cells[i]
}

func (in *Interpreter) rowLocator(a *array, subscript Expr) func() *Cell {
	if i := subscript.Cell; i != nil {
		return func() *Cell { return in.element(a, i.Int()) }
	}
	i := subscript.Int
	return func() *Cell { return in.element(a, i()) }
}
