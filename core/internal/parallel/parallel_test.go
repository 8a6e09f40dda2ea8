package parallel

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"
)

func TestResultsComeInOrder(t *testing.T) {
	var shares []float64
	progress := func(done float64) { shares = append(shares, done) }
	got, err := Map(t.Context(), 5, progress, func(i int) (int, error) { return i * i, nil })
	if err != nil || !slices.Equal(got, []int{0, 1, 4, 9, 16}) {
		t.Errorf("got %v, %v", got, err)
	}
	if !slices.IsSorted(shares) || shares[len(shares)-1] != 1 {
		t.Errorf("progress went %v", shares)
	}
}

func TestTheFirstErrorWins(t *testing.T) {
	_, err := Map(t.Context(), 100, nil, func(i int) (int, error) {
		if i < 40 {
			return i, nil
		}
		return 0, fmt.Errorf("job %d", i)
	})
	if err == nil || err.Error() != "job 40" {
		t.Errorf("got %v", err)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Map(ctx, 3, nil, func(i int) (int, error) { return i, nil }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestDoRunsEveryJob(t *testing.T) {
	var first, second bool
	Do(func() { first = true }, func() { second = true })
	if !first || !second {
		t.Errorf("the jobs that ran: %v, %v", first, second)
	}
}
