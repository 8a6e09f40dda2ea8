package model

import (
	"math"
	"slices"

	"tiertree/core/internal/graph"
)

// condition is all that a rule asks in one way of one column.
type condition struct {
	kind   conditionKind
	column string
	// labels are in the order in which the tree asks for them.
	labels []label
	// The values of a range are those with low < x ≤ high. If high is infinite, so
	// is a missing value.
	low, high float64
}

// conditionKind is also the order of the conditions in a rule.
type conditionKind int

const (
	hasAll conditionKind = iota
	hasAny
	inRange
	hasNone
)

// label is a test of the graph. If no node passes it, only its split describes it.
type label struct{ test, split int32 }

// conjunction is a list of conditions that all hold.
type conjunction []condition

// conditions returns what leads to a node of the outline, merged by column.
func (r *Rules) conditions(at int32) conjunction {
	var path []int32
	for ; at != 0; at = r.parent[at] {
		path = append(path, at)
	}
	var all conjunction
	for _, child := range slices.Backward(path) {
		split := r.parent[child]
		n, splits := r.m.Nodes[split], r.Outline.Splits[split]
		yes := n.Yes == child
		var c *condition
		switch {
		case n.AtMost != nil && yes:
			c = all.on(inRange, n.Column)
			c.high = min(c.high, *n.AtMost)
		case n.AtMost != nil:
			c = all.on(inRange, n.Column)
			c.low = max(c.low, *n.AtMost)
		case yes && len(splits) > 1: // which only ever leads to a leaf
			c = all.on(hasAny, r.subject(n))
		case yes:
			c = all.on(hasAll, r.subject(n))
		default:
			c = all.on(hasNone, r.subject(n))
		}
		for _, split := range splits {
			c.labels = append(c.labels, label{r.tree[split].Test, split})
		}
	}
	for i, c := range all {
		if c.kind == hasAll && len(c.labels) == 1 && c.column != "" && r.m.use(c.column) == Category {
			all[i].kind = hasAny // so that it can merge with another value
		}
	}
	all = r.withoutImpliedDenials(all)
	slices.SortStableFunc(all, func(a, b condition) int { return int(a.kind - b.kind) })
	return all
}

// subject returns the column that a split's label is said of, or "" if the label
// stands by itself.
func (r *Rules) subject(n Node) string {
	if _, ok := verbs[r.m.use(n.Column)]; ok {
		return n.Column
	}
	return ""
}

// on returns the condition of a kind on a column, adding it if it is new.
func (all *conjunction) on(kind conditionKind, column string) *condition {
	i := slices.IndexFunc(*all, func(c condition) bool { return c.kind == kind && c.column == column })
	if i < 0 {
		i = len(*all)
		*all = append(*all, condition{kind: kind, column: column, low: math.Inf(-1), high: math.Inf(1)})
	}
	return &(*all)[i]
}

// withoutImpliedDenials drops what a category is not, where the rule says what it is.
func (r *Rules) withoutImpliedDenials(all conjunction) conjunction {
	at := func(l label) string { return r.m.Nodes[l.split].Label }
	return slices.DeleteFunc(slices.Clone(all), func(denial condition) bool {
		return denial.kind == hasNone && slices.ContainsFunc(all, func(c condition) bool {
			if c.column != denial.column || c.kind > hasAny {
				return false
			}
			isDenied := func(l label) bool {
				return slices.ContainsFunc(denial.labels, func(d label) bool { return at(d) == at(l) })
			}
			if c.column == "" {
				return len(denial.labels) > mostNamed && r.standAlone(c.labels) && !slices.ContainsFunc(c.labels, isDenied)
			}
			return r.values(c.column).exclusive && !slices.ContainsFunc(c.labels, isDenied)
		})
	})
}

// standAlone reports whether some labels are all that the nodes which have them have, as the
// values of a category are. Denials that are too many to name would add nothing to them.
func (r *Rules) standAlone(labels []label) bool {
	hasOthers := func(v int32) bool { return len(r.g.FeaturesOf(v)) > 1 }
	return !slices.ContainsFunc(labels, func(l label) bool {
		return l.test == graph.Never || slices.ContainsFunc(r.g.Passers(l.test), hasOthers)
	})
}
