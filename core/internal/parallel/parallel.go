// Package parallel spreads independent jobs over the cores.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Map returns job(0) to job(n-1), which it runs side by side. Its result does
// not depend on the number of cores: if jobs fail, the error is that of the
// first in order. A job that needs chance must therefore seed its own from i.
//
// Progress may be nil. It gets the share of the jobs that are done, on the
// caller's goroutine. With one core, as in WebAssembly, the jobs run there too.
func Map[T any](ctx context.Context, n int, progress func(done float64), job func(i int) (T, error)) ([]T, error) {
	results, errs := make([]T, n), make([]error, n)
	var next, done atomic.Int64
	var failed atomic.Bool
	work := func(report func(float64)) {
		for !failed.Load() {
			i := int(next.Add(1)) - 1
			if i >= n {
				return
			}
			errs[i] = ctx.Err()
			if errs[i] == nil {
				results[i], errs[i] = job(i)
			}
			if errs[i] != nil {
				failed.Store(true)
			}
			count := int(done.Add(1))
			if report != nil && count < n {
				report(float64(count) / float64(n))
			}
		}
	}
	var others sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		others.Go(func() { work(nil) })
	}
	work(progress)
	others.Wait()
	for _, err := range errs {
		if err != nil {
			return nil, err
		}
	}
	if progress != nil {
		progress(1)
	}
	return results, nil
}

// Each is [Map] for jobs that return nothing, and can neither fail nor be cancelled.
func Each(n int, job func(i int)) {
	_, _ = Map(context.Background(), n, nil, func(i int) (struct{}, error) {
		job(i)
		return struct{}{}, nil // so Map cannot fail
	})
}

// Do runs a few different jobs side by side, and waits for all of them. With one
// core they run in order.
func Do(jobs ...func()) { Each(len(jobs), func(i int) { jobs[i]() }) }

// RunLength is about how many light steps, such as copying a number, are worth a job.
const RunLength = 1 << 16

// Runs cuts a loop of n light steps into runs, and does those side by side.
func Runs(n int, run func(from, to int)) {
	Each((n+RunLength-1)/RunLength, func(i int) { run(i*RunLength, min(n, (i+1)*RunLength)) })
}
