package mbf

// A single's constant is written as its sign, its exponent byte and its 23 bits of fraction.
const (
	rootHalf = 0x80*exponentUnit + 0x3504F3*singleUnit
	rootTwo  = rootHalf + exponentUnit
	ln2      = 0x80*exponentUnit + 0x317218*singleUnit
	log2e    = 0x81*exponentUnit + 0x38AA3B*singleUnit
	halfPi   = 0x81*exponentUnit + 0x490FDB*singleUnit
	twoPi    = halfPi + 2*exponentUnit
)

// The coefficients of the machine's polynomials, from the highest power down.
var (
	logSeries = []Number{
		0x80*exponentUnit + 0x1956AA*singleUnit,
		0x80*exponentUnit + 0x7622F1*singleUnit,
		0x82*exponentUnit + 0x38AA45*singleUnit,
	}
	expSeries = []Number{
		0x74*exponentUnit + 0x142E40*singleUnit + signBit,
		0x77*exponentUnit + 0x2E4F70*singleUnit,
		0x7A*exponentUnit + 0x08026E*singleUnit + signBit,
		0x7C*exponentUnit + 0x2AA0E6*singleUnit,
		0x7E*exponentUnit + 0x2AAA50*singleUnit + signBit,
		0x7F*exponentUnit + 0x7FFFFF*singleUnit,
		one + signBit,
		one,
	}
	sinSeries = []Number{
		0x86*exponentUnit + 0x1ED7BA*singleUnit,
		0x87*exponentUnit + 0x192664*singleUnit + signBit,
		0x87*exponentUnit + 0x233458*singleUnit,
		0x86*exponentUnit + 0x255DE0*singleUnit + signBit,
		0x83*exponentUnit + 0x490FDA*singleUnit,
	}
	atnSeries = []Number{
		0x78*exponentUnit + 0x3BD74A*singleUnit,
		0x7B*exponentUnit + 0x046E02*singleUnit + signBit,
		0x7C*exponentUnit + 0x2FC1FE*singleUnit,
		0x7D*exponentUnit + 0x1A3174*singleUnit + signBit,
		0x7D*exponentUnit + 0x5A3D84*singleUnit,
		0x7E*exponentUnit + 0x117FC8*singleUnit + signBit,
		0x7E*exponentUnit + 0x4CBBE4*singleUnit,
		0x7F*exponentUnit + 0x2AAA6C*singleUnit + signBit,
		one,
	}
)
