package batch

import (
	"fmt"
	"iter"
	"strconv"
	"strings"
	"sync"
)

// A Shard is one of several equal shares of the work. The zero value is all of it.
type Shard struct{ Index, Count int }

// UnmarshalText reads a shard written as I/N.
func (s *Shard) UnmarshalText(text []byte) error {
	before, after, _ := strings.Cut(string(text), "/")
	index, indexErr := strconv.Atoi(before)
	count, countErr := strconv.Atoi(after)
	if indexErr != nil || countErr != nil || index < 0 || index >= count {
		return fmt.Errorf("want I/N with I from 0 to N-1, such as 0/4, not %q", text)
	}
	*s = Shard{index, count}
	return nil
}

// Of deals the files out in turn, and keeps those that fall to the shard.
func (s Shard) Of(files iter.Seq[File]) iter.Seq[File] {
	return func(yield func(File) bool) {
		n := 0
		for file := range files {
			if n%max(s.Count, 1) == s.Index && !yield(file) {
				return
			}
			n++
		}
	}
}

// lookahead is how many results for each worker may wait for a slower one before them.
const lookahead = 128

// Map does work on several files at once, and yields the results in the order of
// the files. When its caller stops, it waits only for the work that has begun.
func Map[R any](files iter.Seq[File], workers int, work func(File) R) iter.Seq[R] {
	type job struct {
		file   File
		result chan R
	}
	return func(yield func(R) bool) {
		var running sync.WaitGroup
		defer running.Wait()
		jobs, results, stop := make(chan job), make(chan chan R, workers*lookahead), make(chan struct{})
		defer close(stop)
		for range workers {
			running.Go(func() {
				for j := range jobs {
					j.result <- work(j.file)
				}
			})
		}
		running.Go(func() {
			defer close(jobs)
			defer close(results)
			for file := range files {
				j := job{file, make(chan R, 1)}
				if !send(results, j.result, stop) || !send(jobs, j, stop) {
					return
				}
			}
		})
		for result := range results {
			if !yield(<-result) {
				return
			}
		}
	}
}

// send reports whether a value was sent before stop was closed.
func send[T any](to chan<- T, value T, stop <-chan struct{}) bool {
	select {
	case to <- value:
		return true
	case <-stop:
		return false
	}
}
