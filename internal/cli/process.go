package cli

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"msxbasic/internal/host"
	"msxbasic/internal/job"
)

// Process runs the command line of the process, and returns its exit code. After a signal it does not
// return, but ends the process by that signal: a shell goes on with its loop after any exit code.
func Process() int {
	interrupt, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	h := &shell{host.New(interrupt, os.Stdin, os.Stdout, os.Stderr)}
	// A closed pipe is then an error like any other. To ignore the signal would pass that on to child processes.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	go func() {
		got := <-signals
		if h.Graceful.Load() && got != syscall.SIGQUIT {
			cancel(host.Interruption{Signal: got, At: time.Now()})
			got = awaitAnother(signals)
		}
		h.Outputs.Abandon()
		dieBy(got)
	}()
	code := h.execute(os.Args[1:])
	if i, interrupted := h.Interruption(); interrupted {
		dieBy(i.Signal)
	}
	return code
}

// awaitAnother returns a signal that is not just the first once more, as comes from timeout(1),
// which signals its command and then its group, or from a terminal that closes.
func awaitAnother(signals <-chan os.Signal) os.Signal {
	const echoTime = 100 * time.Millisecond
	for since := time.Now(); ; {
		if got := <-signals; time.Since(since) > echoTime && got != syscall.SIGHUP {
			return got
		}
	}
}

// dieBy ends the process as a signal does that nobody handles, or else with exitInterrupted.
// For SIGQUIT that would be with a dump of Go's stacks.
func dieBy(got os.Signal) {
	if self, err := os.FindProcess(os.Getpid()); err == nil && got != syscall.SIGQUIT {
		if signal.Reset(got); !signal.Ignored(got) && self.Signal(got) == nil {
			time.Sleep(time.Second) // another thread may take it
		}
	}
	os.Exit(int(job.ExitInterrupted))
}
