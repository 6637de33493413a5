package bcd

// decimal returns 0.mantissa × 10^exponent, for a signed mantissa of 14 digits.
func decimal(mantissa int64, exponent int) Number {
	return pack(bias+exponent, uint64(max(mantissa, -mantissa))) | Number(mantissa)&signBit
}

// The machine's constants, some of which are a unit off in the last place.
var (
	log10E         = decimal(43429448190324, 0)
	twiceLog10E    = decimal(86858896380650, 0)
	ln10           = decimal(23025850929940, 1)
	sqrt3          = decimal(17320508075689, 1)
	sqrt10         = decimal(31622776601684, 1)
	halfPi         = decimal(15707963267949, 1)
	sixthPi        = decimal(52359877559830, 0)
	tanTwelfthPi   = decimal(26794919243112, 0)
	turnsPerRadian = decimal(15915494309190, 0)
)

// The coefficients of the approximations, highest power first.
var (
	sinSeries = []Number{
		decimal(-69215692291809, 0),
		decimal(38172886385771, 1),
		decimal(-15094499474801, 2),
		decimal(42058689667355, 2),
		decimal(-76705859683291, 2),
		decimal(81605249275513, 2),
		decimal(-41341702240398, 2),
		decimal(62831853071796, 1),
	}
	atnSeries = []Number{
		decimal(-52086939040000, -1),
		decimal(75307149134800, -1),
		decimal(-90813432247050, -1),
		decimal(11110794184029, 0),
		decimal(-14285708554884, 0),
		decimal(19999999948967, 0),
		decimal(-33333333333160, 0),
		decimal(10000000000000, 1),
	}
	logNumerator = []Number{
		decimal(-71433382153226, 0),
		decimal(62503651127908, 1),
		decimal(-13682370241503, 2),
		decimal(85167319872389, 1),
	}
	logDenominator = []Number{
		decimal(10000000000000, 1),
		decimal(-13210478350156, 2),
		decimal(47925256043873, 2),
		decimal(-64906682740943, 2),
		decimal(29415750172323, 2),
	}
	expOdd = []Number{
		decimal(18312360159275, 2),
		decimal(83140672129371, 3),
		decimal(51780919915162, 4),
	}
	expEven = []Number{
		decimal(10000000000000, 1),
		decimal(15937415236031, 3),
		decimal(27093169408516, 4),
		decimal(44976335574058, 4),
	}
)
