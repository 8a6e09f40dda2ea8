package model

import (
	"math"
	"slices"
	"strings"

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

// conditions returns what leads to a node of the tree, merged by column.
func (r *Rules) conditions(at int32) conjunction {
	var path []int32
	for ; at != 0; at = r.parent[at] {
		path = append(path, at)
	}
	var all conjunction
	var passed, exceeded []int32
	for _, child := range slices.Backward(path) {
		split := r.parent[child]
		n, test := r.m.Nodes[split], r.tree[split].Test
		yes := n.Yes == child
		var c *condition
		switch {
		case n.AtMost != nil && yes:
			c = all.on(inRange, n.Column)
			c.high = min(c.high, *n.AtMost)
		case n.AtMost != nil:
			c = all.on(inRange, n.Column)
			c.low = max(c.low, *n.AtMost)
			exceeded = append(exceeded, test)
		case yes:
			c = all.on(hasAll, r.subject(n))
		default:
			c = all.on(hasNone, r.subject(n))
		}
		c.labels = append(c.labels, label{test, split})
		if yes {
			passed = append(passed, test)
		}
	}
	all = r.withoutIdleDenials(all, passed, exceeded)
	for i, c := range all {
		all[i] = r.asChoice(c)
	}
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

// withoutIdleDenials drops the denial of each label that no node has which meets
// the other conditions: it passes some tests and exceeds some thresholds.
func (r *Rules) withoutIdleDenials(all conjunction, passed, exceeded []int32) conjunction {
	if len(passed) == 0 || !slices.ContainsFunc(all, func(c condition) bool { return c.kind == hasNone }) {
		return all
	}
	rarest := slices.MinFunc(passed, func(a, b int32) int { return len(r.g.Passers(a)) - len(r.g.Passers(b)) })
	held := map[int32]bool{}
	for _, v := range r.g.Passers(rarest) {
		passes := func(t int32) bool { return r.g.Passes(v, t) }
		fails := func(t int32) bool { return !r.g.Passes(v, t) }
		if slices.ContainsFunc(passed, fails) || slices.ContainsFunc(exceeded, passes) {
			continue
		}
		for _, t := range r.g.FeaturesOf(v) {
			held[t] = true
		}
	}
	if len(held) == 0 { // with no node to go by, every condition stands
		return all
	}
	for i, c := range all {
		if c.kind == hasNone {
			all[i].labels = slices.DeleteFunc(c.labels, func(l label) bool { return !held[l.test] })
		}
	}
	return slices.DeleteFunc(all, func(c condition) bool { return len(c.labels) == 0 })
}

// asChoice turns a condition on a category into the values that it allows, where
// that is exact and no longer: "sex is male" for "sex is not female".
func (r *Rules) asChoice(c condition) condition {
	if c.column == "" || r.m.use(c.column) != Category {
		return c
	}
	if c.kind == hasAll && len(c.labels) == 1 {
		c.kind = hasAny
	}
	if c.kind != hasNone {
		return c
	}
	values := r.partition(c.column)
	if len(values) > 2*len(c.labels) {
		return c
	}
	var allowed []label
	for _, test := range values {
		if !slices.ContainsFunc(c.labels, func(l label) bool { return l.test == test }) {
			allowed = append(allowed, label{test: test})
		}
	}
	if len(allowed) > 0 && len(allowed) <= min(len(c.labels), mostNamed) {
		c.kind, c.labels = hasAny, allowed
	}
	return c
}

// partition returns the tests of a category if every node passes exactly one.
func (r *Rules) partition(column string) []int32 {
	if values, ok := r.partitions[column]; ok {
		return values
	}
	var values []int32
	held := make([]int32, r.g.Len())
	prefix := column + "="
	first, _ := slices.BinarySearchFunc(r.g.Tests, prefix, func(t graph.Test, name string) int {
		return strings.Compare(t.Name, name)
	})
	for t := int32(first); int(t) < len(r.g.Tests) && strings.HasPrefix(r.g.Tests[t].Name, prefix); t++ {
		values = append(values, t)
		for _, v := range r.g.Passers(t) {
			held[v]++
		}
	}
	if slices.ContainsFunc(held, func(count int32) bool { return count != 1 }) {
		values = nil
	}
	r.partitions[column] = values
	return values
}
