package bench

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"time"
)

// patience is how long a process may take.
const patience = time.Minute

// execute runs a command with no input, and returns its standard output.
func execute(environment []string, name string, args ...string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	var complaints bytes.Buffer
	command := exec.CommandContext(ctx, name, args...)
	command.Env, command.Stderr = append(os.Environ(), environment...), &complaints
	out, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w\n%s", command, err, complaints.Bytes())
	}
	return out, nil
}

// A runner runs the program in a file as a process of its own.
type runner func(path string) error

// best returns the shortest time of several runs.
func (run runner) best(path string, runs int) (time.Duration, error) {
	var shortest time.Duration
	for i := range runs {
		start := time.Now()
		if err := run(path); err != nil {
			return 0, err
		}
		if took := time.Since(start); i == 0 || took < shortest {
			shortest = took
		}
	}
	return shortest, nil
}

// leastTime keeps a ratio finite for a program that takes no longer than an empty one.
const leastTime = 100 * time.Microsecond

// net returns the best time of a program, less that of an empty one.
func (run runner) net(path, empty string, runs int) (time.Duration, error) {
	whole, err := run.best(path, runs)
	if err != nil {
		return 0, err
	}
	overhead, err := run.best(empty, runs)
	return max(whole-overhead, leastTime), err
}
