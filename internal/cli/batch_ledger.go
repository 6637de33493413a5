package cli

import (
	"encoding/json"
	"fmt"
	"hash/fnv"
	"io"
	"os"
	"slices"

	"msxbasic/internal/job"
	"msxbasic/internal/media"
)

// ledgerDir, in the output folder, holds a file for each program that is finished,
// written after its outputs. No two shards write to the same one.
const ledgerDir = ".msxbasic"

type ledgerEntry struct {
	Inputs string     `json:"inputs"`
	Report job.Report `json:"report"`
	Sizes  []int64    `json:"sizes"` // of the outputs, in the order of --format
}

// write does not wait for the disk, as an output does: an entry that is lost or cut only has its program run again.
func (e ledgerEntry) write(path string) error {
	text, err := json.Marshal(e)
	if err != nil {
		return err
	}
	return os.WriteFile(path, text, 0o666)
}

// fingerprint sums up all that decides a program's outputs.
func (b *batchRun) fingerprint(c *job.Spec) string {
	sum := fnv.New128a()
	settings := c.Settings
	settings.Font = nil
	fmt.Fprintf(sum, "%s %v %v", b.version, b.cmd.Format, settings)
	if b.font != nil {
		sum.Write(b.font[:])
	}
	for _, path := range []string{c.Program, c.Keys} {
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			continue // a pipe could be read only once
		}
		if file, err := os.Open(path); err == nil {
			size, err := io.Copy(sum, io.LimitReader(file, media.MaxTapeSize))
			fmt.Fprint(sum, size, err, file.Close())
		}
	}
	return fmt.Sprintf("%x", sum.Sum(nil))
}

// finished reports whether the ledger has a program with these inputs, and all its
// outputs are still there and whole. If so, it fills in the entry's report.
func (b *batchRun) finished(stem, ledger string, entry *ledgerEntry) bool {
	var earlier ledgerEntry
	data, err := b.ReadFile(ledger, media.MaxProgramSize)
	if err != nil || json.Unmarshal(data, &earlier) != nil || earlier.Inputs != entry.Inputs || len(earlier.Sizes) != len(b.cmd.Format) {
		return false
	}
	*entry = earlier
	return slices.Equal(earlier.Sizes, b.outputSizes(stem))
}

// outputSizes returns the sizes of those of a program's outputs that are there.
func (b *batchRun) outputSizes(stem string) (sizes []int64) {
	for _, format := range b.cmd.Format {
		if info, err := os.Stat(b.outputPath(stem, format)); err == nil {
			sizes = append(sizes, info.Size())
		}
	}
	return sizes
}
