package search

import "slices"

// shortlist keeps the best few of many items. It sorts only now and then, and
// in between turns most items away with one comparison.
type shortlist[T any] struct {
	size  int
	tie   func(a, b T) int // orders items of equal merit
	items []merited[T]
	floor int64 // once full, the least merit that is kept
	full  bool
}

type merited[T any] struct {
	merit int64
	item  T
}

func (s *shortlist[T]) offer(merit int64, item T) {
	if !s.full || merit >= s.floor {
		s.add(merit, item)
	}
}

func (s *shortlist[T]) add(merit int64, item T) {
	s.items = append(s.items, merited[T]{merit, item})
	if len(s.items) == 2*s.size {
		s.floor = s.best()[s.size-1].merit
		s.full = true
	}
}

// best returns the items that are kept, the best first.
func (s *shortlist[T]) best() []merited[T] {
	slices.SortFunc(s.items, func(a, b merited[T]) int {
		switch {
		case a.merit > b.merit:
			return -1
		case a.merit < b.merit:
			return 1
		}
		return s.tie(a.item, b.item)
	})
	s.items = s.items[:min(len(s.items), s.size)]
	return s.items
}
