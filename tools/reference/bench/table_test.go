package bench

import (
	"testing"
	"time"
)

func TestTable(t *testing.T) {
	got := Table([]Row{
		{Name: "sums", Model: 10 * time.Millisecond, Machine: time.Second, Brandy: 15 * time.Millisecond, PeakKiB: 9728},
		{Name: "lines", Model: 5 * time.Millisecond, Machine: 2 * time.Second},
	})
	const want = `| Program | Time | Against the machine | Against the emulator | Against Brandy | Peak memory |
|---|---|---|---|---|---|
| sums | 10.0 ms | 100x |  | 1.50x | 9.5 MiB |
| lines | 5.0 ms | 400x |  |  |  |
| geometric mean |  | 200x |  | 1.50x |  |
`
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
