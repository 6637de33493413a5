// Package seeded makes property tests repeat.
package seeded

import (
	"flag"
	"log"
	"os"
	"testing"
)

// Main is a TestMain that gives rapid a seed. Pass -rapid.seed to pick another, or 0 to explore.
func Main(m *testing.M, seed string) {
	if err := flag.Set("rapid.seed", seed); err != nil {
		log.Fatal(err)
	}
	os.Exit(m.Run())
}
