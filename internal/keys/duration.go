package keys

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"msxbasic/internal/clock"
)

// frameParts is how finely a Duration divides a frame.
const frameParts = 1000

// longestTime bounds the number in a duration, so that it cannot overflow the clock.
const longestTime = 1e8

// A Duration is a length of simulated time, given in seconds or in frames.
type Duration struct {
	seconds float64
	frames  int64 // in frameParts
}

// Cycles is the length of d on a machine whose frames are frame cycles long.
func (d Duration) Cycles(rate clock.Rate, frame int64) int64 {
	return rate.Cycles(d.seconds) + d.frames*frame/frameParts
}

// parseDuration reads a number and its unit: 500ms, 2.5s, 30f, 3m or 1h.
func parseDuration(word string) (Duration, error) {
	unit := strings.TrimLeft(word, digits+".")
	n, err := strconv.ParseFloat(strings.TrimSuffix(word, unit), 64)
	if err != nil || unit == "" {
		return Duration{}, fmt.Errorf("want a time such as 500ms, 2s or 30f, but found %s", quote(word))
	}
	if n > longestTime {
		return Duration{}, fmt.Errorf("%s is too long a time", quote(word))
	}
	switch strings.ToLower(unit) {
	case "f":
		return Duration{frames: int64(math.Round(n * frameParts))}, nil
	case "ms":
		n /= 1000
	case "s":
	case "m":
		n *= 60
	case "h":
		n *= 60 * 60
	default:
		return Duration{}, unknown("unit", unit, []string{"s", "ms", "f", "m", "h"})
	}
	return Duration{seconds: n}, nil
}
