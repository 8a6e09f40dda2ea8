package search

import "slices"

// shortlist keeps the best few of many items. It sorts only now and then, and
// in between turns most items away with one comparison.
type shortlist[T any] struct {
	size  int
	tie   func(a, b T) int // orders items of equal score
	items []scored[T]
	floor int64 // once full, the least score that is kept
	full  bool
}

type scored[T any] struct {
	score int64
	item  T
}

func (s *shortlist[T]) offer(score int64, item T) {
	if !s.full || score >= s.floor {
		s.add(score, item)
	}
}

func (s *shortlist[T]) add(score int64, item T) {
	s.items = append(s.items, scored[T]{score, item})
	if len(s.items) == 2*s.size {
		s.floor = s.best()[s.size-1].score
		s.full = true
	}
}

// best returns the items that are kept, the best first.
func (s *shortlist[T]) best() []scored[T] {
	slices.SortFunc(s.items, func(a, b scored[T]) int {
		switch {
		case a.score > b.score:
			return -1
		case a.score < b.score:
			return 1
		}
		return s.tie(a.item, b.item)
	})
	s.items = s.items[:min(len(s.items), s.size)]
	return s.items
}
