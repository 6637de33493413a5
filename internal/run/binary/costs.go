package binary

import "msxbasic/internal/run"

// The figures are cycles.
const (
	costWiden          = 100
	costNext           = 300
	costPower          = 300
	costIntAdd         = 100
	costIntSubtract    = 150
	costIntMultiply    = 1000
	costIntMultiplyOne = 20
	costIntOverflow    = 100
	costFunction       = 200
	costRounding       = 100
	costRandom         = 100
)

// costOperands goes by the kinds of the left and the right operand.
var costOperands = [run.Double + 1]run.ByKind{
	run.Integer: {run.Integer: 600, run.Single: 600, run.Double: 900},
	run.Single:  {run.Integer: 600, run.Single: 600, run.Double: 900},
	run.Double:  {run.Integer: 900, run.Single: 900, run.Double: 900},
}
