package binary

import "msxbasic/internal/run"

// The figures are cycles, from single statements timed on the machine.

// Operators.
const (
	costNext            = 400 // more than for an integer
	costPower           = 940
	costIntSubtract     = 125
	costIntMultiply     = 1335
	costIntMultiplyOne  = 14
	costIntMultiplyStep = 65
	costIntOverflow     = 200
)

// Functions of numbers.
const (
	costFunction = 560
	costRounding = 200
)

// costOperands goes by the kinds of the left and the right operand.
var costOperands = [run.Double + 1]run.ByKind{
	run.Integer: {run.Integer: 900, run.Single: 1180, run.Double: 2000},
	run.Single:  {run.Integer: 1070, run.Single: 880, run.Double: 1990},
	run.Double:  {run.Integer: 2320, run.Single: 2170, run.Double: 2070},
}
