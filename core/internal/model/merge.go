package model

import (
	"math"
	"slices"

	"tiertree/core/internal/graph"
)

// mostMerged bounds the alternatives that are merged, which takes cubic time at
// worst. Nobody reads a rule with more.
const mostMerged = 100

// merged joins alternatives that differ in one condition only, while any do.
func merged(alternatives []conjunction) []conjunction {
	if len(alternatives) > mostMerged {
		return alternatives
	}
	for again := true; again; {
		again = false
		for i := 0; i < len(alternatives); i++ {
			for j := i + 1; j < len(alternatives); j++ {
				if both, ok := alternatives[i].union(alternatives[j]); ok {
					again = true
					alternatives[i] = both
					alternatives = slices.Delete(alternatives, j, j+1)
					j--
				}
			}
		}
	}
	return alternatives
}

// union returns one conjunction that holds where either does, if there is one.
func (all conjunction) union(other conjunction) (conjunction, bool) {
	ours, theirs := all.notIn(other), other.notIn(all)
	if len(ours) != 1 || len(theirs) != 1 {
		return nil, false
	}
	both := slices.Clone(all)
	a, b := &both[ours[0]], other[theirs[0]]
	switch {
	case a.kind != b.kind || a.column != b.column:
		return nil, false
	case a.kind == hasAny:
		a.labels = slices.Clone(a.labels)
		for _, l := range b.labels {
			if !slices.ContainsFunc(a.labels, l.same) {
				a.labels = append(a.labels, l)
			}
		}
	case a.kind == inRange && a.low <= b.high && b.low <= a.high:
		a.low, a.high = min(a.low, b.low), max(a.high, b.high)
		if math.IsInf(a.low, 0) && math.IsInf(a.high, 0) {
			both = slices.Delete(both, ours[0], ours[0]+1)
		}
	default:
		return nil, false
	}
	return both, true
}

// notIn returns the positions of the conditions that another conjunction lacks.
func (all conjunction) notIn(other conjunction) (positions []int) {
	for i, c := range all {
		if !slices.ContainsFunc(other, c.same) {
			positions = append(positions, i)
		}
	}
	return positions
}

func (c condition) same(other condition) bool {
	if c.kind != other.kind || c.column != other.column {
		return false
	}
	if c.kind == inRange {
		return c.low == other.low && c.high == other.high
	}
	return slices.EqualFunc(c.labels, other.labels, label.same)
}

func (l label) same(other label) bool {
	return l.test == other.test && (l.test != graph.Never || l.split == other.split)
}
