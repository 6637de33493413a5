package decimal

import "msxbasic/internal/run"

// The figures are cycles, from a least-squares fit to single statements timed on the machine.

// Conversions.
const (
	costAddress      = 598
	costHighAddress  = 710
	costWidenVariant = 600
)

// Operators.
const (
	costNextSingle      = 953
	costNextDouble      = 1741
	costIntAdd          = 1373
	costIntSubtract     = 1555
	costIntMultiply     = 1428
	costIntMultiplyLoop = 1345
	costIntMultiplyBit  = 12
	costIntOverflow     = 147
	costIntPower        = 859
	costPower           = 2323
)

// Functions of numbers.
const (
	costDecimalFunction = 116
)

var (
	costWiden    = run.ByKind{run.Integer: 212, run.Single: 93, run.Variant: -95}
	costRounding = run.ByKind{run.Integer: -145, run.Single: -211, run.Double: -109, run.Variant: 100}

	// costOperands goes by the kinds of the left and the right operand.
	costOperands = [run.Double + 1]run.ByKind{
		run.Integer: {run.Integer: 1374, run.Single: 1644, run.Double: 1884, run.Variant: -400},
		run.Single:  {run.Integer: 1336, run.Single: 1235, run.Double: 1981, run.Variant: 3915},
		run.Double:  {run.Integer: 2001, run.Single: 2133, run.Double: 2012, run.Variant: 2176},
		run.Variant: {run.Integer: 1860, run.Single: 2195, run.Double: 2218, run.Variant: 460},
	}
)
