package bench

import (
	"fmt"
	"math"
	"strings"
	"time"
)

// peers are the columns of ratios, with the decimals that each is given.
var peers = []struct {
	name     string
	time     func(Row) time.Duration
	decimals int
}{
	{"the machine", func(r Row) time.Duration { return r.Machine }, 0},
	{"the emulator", func(r Row) time.Duration { return r.Emulator }, 0},
	{"Brandy", func(r Row) time.Duration { return r.Brandy }, 2},
}

// Table shows how many times faster than each peer the model is, and the geometric means, in Markdown.
func Table(rows []Row) string {
	header, means := []string{"Program", "Time"}, []string{"geometric mean", ""}
	lines := make([][]string, len(rows))
	for i, r := range rows {
		lines[i] = []string{r.Name, fmt.Sprintf("%.1f ms", r.Model.Seconds()*1000)}
	}
	for _, peer := range peers {
		logs, count := 0.0, 0.0
		for i, r := range rows {
			ratio := float64(peer.time(r)) / float64(r.Model)
			if lines[i] = append(lines[i], figure(ratio, peer.decimals, "x")); ratio > 0 {
				logs, count = logs+math.Log(ratio), count+1
			}
		}
		header, means = append(header, "Against "+peer.name), append(means, figure(math.Exp(logs/count), peer.decimals, "x"))
	}
	header, means = append(header, "Peak memory"), append(means, "")
	table := tableLine(header) + strings.Repeat("|---", len(header)) + "|\n"
	for i, r := range rows {
		table += tableLine(append(lines[i], figure(float64(r.PeakKiB)/1024, 1, " MiB")))
	}
	return table + tableLine(means)
}

// figure spells a measurement, or nothing if there is none.
func figure(value float64, decimals int, unit string) string {
	if value == 0 || math.IsNaN(value) {
		return ""
	}
	return fmt.Sprintf("%.*f%s", decimals, value, unit)
}

func tableLine(cells []string) string { return "| " + strings.Join(cells, " | ") + " |\n" }
