package view

import (
	"cmp"
	"math"
	"slices"

	"tiertree/core/internal/model"
)

// nodeGroup is a group, and its nodes in the order of the standing.
type nodeGroup struct {
	Group
	members []int32
}

// addGroups gives a node a dot in each of its groups.
func (r *Result) addGroups(plot *Scatter, s standing, f fact, chosen int32) {
	labels, asked := r.listedLabels(f)
	plot.Scale = Grouped
	plot.Unlisted = len(f.tests) - len(labels)

	members, rest := r.membersByLabel(s.nodes, labels)
	groups := make([]nodeGroup, len(labels))
	for i, label := range labels {
		name := cmp.Or(r.spelling(r.Graph.Tests[label]).Value, "yes")
		groups[i] = r.newGroup(s, name, members[i])
		groups[i].Asked = asked[label]
	}
	slices.SortStableFunc(groups, func(a, b nodeGroup) int { return cmp.Compare(b.height(), a.height()) })
	groups = append(groups, r.newGroup(s, restName(f, plot.Unlisted), rest))

	dots := 0
	for _, group := range groups {
		dots += group.Nodes
	}
	for _, group := range groups {
		if group.Nodes == 0 {
			continue
		}
		// Each group has a sample of its own, so that a small one is not lost.
		most := group.Nodes
		if dots > mostDots {
			most = mostDots / len(groups)
		}
		for _, at := range evenly(group.members, most, chosen) {
			plot.Dots = append(plot.Dots, Dot{r.point(s, group.members[at]), float64(len(plot.Groups))})
		}
		plot.Groups = append(plot.Groups, group.Group)
	}
	plot.Sampled = len(plot.Dots) < dots
}

// listedLabels returns as many of a fact's labels as there is room for: those that
// the tree asks for, and then the commonest.
func (r *Result) listedLabels(f fact) (labels []int32, asked map[int32]bool) {
	asked = map[int32]bool{}
	for _, split := range f.splits {
		if test := r.Tree[split].Test; !asked[test] {
			asked[test] = true
			labels = append(labels, test)
		}
	}
	others := slices.DeleteFunc(slices.Clone(f.tests), func(t int32) bool { return asked[t] })
	slices.SortStableFunc(others, func(a, b int32) int { return len(r.Graph.Passers(b)) - len(r.Graph.Passers(a)) })
	labels = append(labels, others...)
	return labels[:min(len(labels), mostGroups)], asked
}

// membersByLabel returns those of the nodes that have each label, and those that have none.
func (r *Result) membersByLabel(nodes, labels []int32) (members [][]int32, rest []int32) {
	members = make([][]int32, len(labels))
	for _, v := range nodes {
		listed := false
		for _, feature := range r.Graph.FeaturesOf(v) {
			if i := slices.Index(labels, feature); i >= 0 {
				members[i] = append(members[i], v)
				listed = true
			}
		}
		if !listed {
			rest = append(rest, v)
		}
	}
	return members, rest
}

func (r *Result) newGroup(s standing, name string, members []int32) nodeGroup {
	return nodeGroup{Group{Name: name, Nodes: len(members), Median: r.median(s, members)}, members}
}

// height orders the groups by their medians, with one that has none lowest.
func (g nodeGroup) height() float64 {
	if g.Median == nil {
		return math.Inf(-1)
	}
	return *g.Median
}

// restName returns what to call the nodes that have none of the labels listed.
func restName(f fact, unlisted int) string {
	switch {
	case f.column.Use == model.Flag:
		return "no"
	case unlisted > 0:
		return "(none of these)"
	}
	return "(none given)"
}

// median returns the middle score in the largest component of some nodes, which
// are in the order of the standing.
func (r *Result) median(s standing, nodes []int32) *float64 {
	if end := slices.IndexFunc(nodes, func(v int32) bool { return r.Measures.Components[v] > 1 }); end >= 0 {
		nodes = nodes[:end]
	}
	if len(nodes) == 0 {
		return nil
	}
	return new((s.values[nodes[(len(nodes)-1)/2]] + s.values[nodes[len(nodes)/2]]) / 2)
}
