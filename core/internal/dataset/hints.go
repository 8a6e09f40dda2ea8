package dataset

import (
	"cmp"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/internal/shell"
)

// Hints returns notes on how the records might be divided, where they are not. It loads no column.
func (n *Network) Hints() (notes fault.Notes) {
	var groups []string
	var timed *Source
	isFree := func(name string) bool { return name != "" && indexOf(n.Selected, name) < 0 }
	for _, source := range n.Data.Sources {
		for _, name := range source.Groups {
			if isFree(name) && indexOf(groups, name) < 0 {
				groups = append(groups, name)
			}
		}
		if timed == nil && isFree(source.Time) {
			timed = source
		}
	}
	if n.selection.Group == "" && len(groups) > 0 {
		notes.Add("groups-pooled", "", 0, "the records are pooled over what look like groups, in %s; to keep those apart, give --group %s",
			fault.Some(groups), shell.Quote(groups[0]))
	}
	if n.selection.Period == "" && timed != nil {
		period := timed.Time
		if timed.Dated {
			period += ":year"
		}
		notes.Add("periods-pooled", "", 0, "the records are pooled over time, in %s; to follow the hierarchy through it, give --period %s",
			fault.Quote(timed.Time), shell.Quote(period))
	}
	if n.selection.divides() {
		return notes
	}
	if component, count := separateComponents(n.Graph); count > 1 {
		column := cmp.Or(n.factOfComponents(component), cmp.Or(groups...))
		if column == "" && len(n.Data.Sources) > 1 {
			column = ByTable
		}
		notes.Add("separate-components", "", 0,
			"the network falls into %s with no edge between them; if they are groups, keep them apart with --group %s",
			counted(count, "component"), shell.Quote(cmp.Or(column, "COL")))
	}
	return notes
}

// separateComponents returns a node of each node's component, and the number of components
// with edges. It returns nothing if all but one are mere pairs, or if one holds nearly all
// their nodes.
//
// In a large network, the first few edges of each node mostly show the latter. So they
// are joined first, and the others are then never looked at.
func separateComponents(g *graph.Graph) (component []int32, count int) {
	const firstFew = 2
	for v := range g.Len() {
		if g.Out.Degree(v)+g.In.Degree(v) > 0 {
			count++
		}
	}
	nearlyAll := int32(count - count/10)
	parent := slices.Repeat([]int32{-1}, len(g.IDs)) // for a root, minus the size of its component
	root := func(v int32) int32 {
		for parent[v] >= 0 {
			if above := parent[parent[v]]; above >= 0 {
				parent[v] = above
			}
			v = parent[v]
		}
		return v
	}
	// joins reports whether an edge completes a component of nearly all.
	joins := func(u, v int32) bool {
		if u, v = root(u), root(v); u == v {
			return false
		}
		if parent[u] > parent[v] {
			u, v = v, u
		}
		parent[u], parent[v], count = parent[u]+parent[v], u, count-1
		return -parent[u] >= nearlyAll
	}
	for round := range int32(firstFew) {
		for u := range g.Len() {
			for _, a := range [...]*graph.Adjacency{&g.Out, &g.In} {
				if round < a.Degree(u) && joins(u, a.Node[a.Start[u]+round]) {
					return nil, 0
				}
			}
		}
	}
	for u := range g.Len() {
		others, _ := g.Out.Of(u)
		if slices.ContainsFunc(others, func(v int32) bool { return joins(u, v) }) {
			return nil, 0
		}
	}
	component = make([]int32, len(parent))
	abovePairs := 0
	for v := range g.Len() {
		if component[v] = root(v); parent[v] < -2 {
			abovePairs++
		}
	}
	if abovePairs < 2 {
		return nil, 0
	}
	return component, count
}

// factOfComponents names the first category that is the same within each component with
// edges, and not in all; or "".
func (n *Network) factOfComponents(component []int32) string {
	g := n.Graph
	for _, t := range n.tables {
		for _, f := range t.Columns {
			if f.Recipe.Use != model.Category {
				continue
			}
			values, different, isConstant := map[int32]string{}, map[string]bool{}, true
			for k := 0; k < len(t.nodes) && isConstant; k++ {
				v, value := t.nodes[k], cell.LooseKey(f.Cell(int(t.rows[k])))
				if value != "" && g.Out.Degree(v)+g.In.Degree(v) > 0 {
					isConstant = cmp.Or(values[component[v]], value) == value
					values[component[v]], different[value] = value, true
				}
			}
			if isConstant && len(different) > 1 {
				return f.Name
			}
		}
	}
	return ""
}
