package dataset

import (
	"slices"
	"strings"

	"tiertree/core/internal/graph"
)

// builder returns a builder with the nodes. Their ids are those of their individuals, each
// followed by its part if there are several.
func (s *selector) builder() *graph.Builder {
	ids := pick(s.data.Individuals.List, s.individual, "")
	if len(s.parts) <= 1 {
		return &graph.Builder{Nodes: graph.Names{List: ids}}
	}
	suffixes, size := make([]string, len(s.parts)), 0
	for i, p := range s.parts {
		suffixes[i] = suffix(s.groups.label(p.group), s.periods.label(p.period))
	}
	for v, id := range ids {
		size += len(id) + len(suffixes[s.partOf[v]])
	}
	var all strings.Builder // one allocation, rather than one for each node
	all.Grow(size)
	for v, id := range ids {
		from := all.Len()
		all.WriteString(id)
		all.WriteString(suffixes[s.partOf[v]])
		ids[v] = all.String()[from:]
	}
	return &graph.Builder{Nodes: graph.Names{List: ids}, Order: s.orderOfIDs(suffixes)}
}

// orderOfIDs returns the nodes in the order of their ids, from the order of the individuals and
// that of the parts, which are far fewer. It returns nil if those do not settle it, as they do
// not when "a" and "a (old)" are both individuals.
func (s *selector) orderOfIDs(suffixes []string) []int32 {
	stems := make([]string, len(s.data.Individuals.List))
	for i, id := range s.data.Individuals.List {
		stems[i] = id + opening
	}
	byStem := graph.OrderOfText(stems)
	count := make([]int32, len(stems))
	for _, individual := range s.individual {
		count[individual]++
	}
	next, placed := make([]int32, len(stems)), int32(0) // by individual, where its next node goes
	for k, individual := range byStem {
		if k > 0 && strings.HasPrefix(stems[individual], stems[byStem[k-1]]) {
			return nil
		}
		next[individual], placed = placed, placed+count[individual]
	}
	order := make([]int32, len(s.individual))
	for _, i := range graph.OrderOfText(suffixes) {
		first, _ := slices.BinarySearch(s.partOf, i)
		for v := first; v < len(order) && s.partOf[v] == i; v++ {
			order[next[s.individual[v]]] = int32(v)
			next[s.individual[v]]++
		}
	}
	return order
}

// opening is how every suffix starts.
const opening = " ("

// label returns that of a class, or "" if there is no such division.
func (v *division) label(class int32) string {
	if v == nil {
		return ""
	}
	return v.classes[class].label
}

// suffix returns what follows an id to name its part: " (talek, 1989)". Labels are quoted
// where they need it, so that no two ids and parts give the same text.
func suffix(labels ...string) string {
	labels = slices.DeleteFunc(labels, func(label string) bool { return label == "" })
	for i, label := range labels {
		if strings.ContainsAny(label, `(),"`) {
			labels[i] = `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
		}
	}
	return opening + strings.Join(labels, ", ") + ")"
}
