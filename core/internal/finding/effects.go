package finding

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/diagnose"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/tree"
)

// mostClauses is how many effects a sentence gives with their direction.
const mostClauses = 3

// Effect is how one column goes with rank, in words. The core package documents its fields.
type Effect struct {
	Column, Exclude        string
	Strength               float64
	Direction, Like, Title string
}

// Matters describes each column that goes with rank, the strongest first.
func (f Finding) Matters() []Effect {
	list := []Effect{}
	for _, chosen := range f.Effects {
		like := ""
		for _, e := range append([]stats.Effect{chosen}, chosen.Rivals...) {
			for _, column := range [...]int{e.Column, e.With} {
				c := f.Tried[column]
				if !slices.ContainsFunc(list, func(earlier Effect) bool { return earlier.Column == c.Typed }) {
					list = append(list, Effect{c.Typed, c.Name, e.Strength, f.Clause(e), like, f.Title(column, e)})
				}
			}
			like = f.Tried[chosen.Column].Typed
		}
	}
	slices.SortStableFunc(list, func(a, b Effect) int { return cmp.Compare(b.Strength, a.Strength) })
	return list
}

// effects says which facts matter and which way, and what the others add.
func (f Finding) effects() string {
	if len(f.Effects) == 0 {
		return "the facts together go with rank, though no one of them stands out"
	}
	var clauses []string
	for _, e := range f.Effects[:min(len(f.Effects), mostClauses)] {
		clause := f.Clause(e)
		if f.treeGoesAgainst(e) {
			clause += ", with exceptions in the tree"
		}
		if len(e.Rivals) > 0 {
			rivals := stats.Choice{Effects: e.Rivals}.Columns()
			clause += " (" + f.name(e.Column) + " can't be told apart from " + f.names(rivals, "or", "%d other facts") + ")"
		}
		clauses = append(clauses, clause)
	}
	text := strings.Join(clauses, "; ")
	if len(f.Effects) > mostClauses {
		further := stats.Choice{Effects: f.Effects[mostClauses:]}.Columns()
		text += "; rank also goes with " + f.names(further, "and", "%d more facts")
	}
	switch others := f.others(); {
	case len(others) == 0:
		return text
	case f.Diffuse:
		return text + "; the other facts add a little together"
	case len(others) == 1 && f.Tried[others[0]].Use != model.Label:
		return text + "; " + f.name(others[0]) + " adds nothing that we can detect"
	default:
		return text + "; " + f.names(others, "and", "the other %d facts") + " add nothing that we can detect"
	}
}

// treeGoesAgainst reports whether a split of the tree runs counter to a trend. One at the
// highest threshold only parts the nodes that have a value from those without.
func (f Finding) treeGoesAgainst(e stats.Effect) bool {
	tests := f.Tried[e.Column].Tests
	return e.Pattern == stats.Trend && slices.ContainsFunc(f.Tree, func(n tree.Node) bool {
		return !n.IsLeaf() && n.YesAbove == e.Rising && slices.Contains(tests[:len(tests)-1], n.Test)
	})
}

func (f Finding) name(column int) string {
	if f.Tried[column].Use == model.Label {
		return "the labels"
	}
	return f.Tried[column].Typed
}

// Clause says how one column goes with rank.
func (f Finding) Clause(e stats.Effect) string {
	c, name := f.Tried[e.Column], f.name(e.Column)
	either := func(rising, falling string) string {
		if e.Rising {
			return rising
		}
		return falling
	}
	switch {
	case e.Pattern == stats.Product && e.With == e.Column:
		return "rank goes with a combination within " + name
	case e.Pattern == stats.Product:
		return "rank goes with the combination of " + name + " and " + f.name(e.With)
	case e.Pattern == stats.Labels:
		return f.labelsClause(e)
	case e.Pattern == stats.HasValue:
		return "those with a value for " + name + " rank " + either("higher", "lower") + " than those without"
	case e.Pattern == stats.Hump:
		return "those of middling " + name + " rank " + either("highest", "lowest")
	case c.Use == model.Date:
		return "those with " + either("later ", "earlier ") + name + " rank higher"
	case diagnose.IsAge(name):
		return either("older", "younger") + " individuals rank higher"
	}
	return "those with " + either("greater ", "smaller ") + name + " rank higher"
}

// Title names one of an effect's columns. A table of labels has no telling name, so it gets an example.
func (f Finding) Title(column int, e stats.Effect) string {
	top, bottom := f.extremes(e)
	for _, test := range [...]int32{top, bottom} {
		if f.Tried[column].Use == model.Label && test != graph.Never {
			return "labels such as " + f.value(column, test)
		}
	}
	return f.name(column)
}

// value quotes that which one of a column's tests asks for.
func (f Finding) value(column int, test int32) string {
	_, typed := f.Network.AsTyped(f.Network.Graph.Tests[test])
	return "“" + cmp.Or(typed, f.name(column)) + "”"
}

// extremes returns the labels to name as high and as low. Those that stand out most from
// chance tend to be common ones, so each gives way to a label that the tree asks for and
// puts further out.
func (f Finding) extremes(e stats.Effect) (top, bottom int32) {
	var asked []int32
	for _, n := range f.Tree {
		if !n.IsLeaf() && slices.Contains(f.Tried[e.Column].Tests, n.Test) {
			asked = append(asked, n.Test)
		}
	}
	if len(asked) == 0 {
		return e.Top, e.Bottom
	}
	average := 0.0
	for _, tier := range f.Tiers {
		average += float64(tier) / float64(len(f.Tiers))
	}
	furthest := func(named, opposite int32, way float64) int32 {
		for _, test := range asked {
			if named == graph.Never || test == opposite {
				continue
			}
			reach, mean := f.tiersOf(test, way)
			namedReach, namedMean := f.tiersOf(named, way)
			if mean > way*average && cmp.Or(cmp.Compare(reach, namedReach), cmp.Compare(mean, namedMean)) > 0 {
				named = test
			}
		}
		return named
	}
	top = furthest(e.Top, e.Bottom, -1)
	return top, furthest(e.Bottom, top, 1)
}

// tiersOf returns the furthest and the mean tier of the nodes with a label, each times the
// way to look: 1 for down, and -1 for up.
func (f Finding) tiersOf(test int32, way float64) (furthest, mean float64) {
	holders := f.Network.Graph.Passers(test)
	furthest = math.Inf(-1)
	for _, v := range holders {
		tier := float64(way * float64(f.Tiers[v]))
		furthest, mean = max(furthest, tier), mean+tier
	}
	return furthest, mean / float64(len(holders))
}

func (f Finding) labelsClause(e stats.Effect) string {
	c, name := f.Tried[e.Column], f.name(e.Column)
	e.Top, e.Bottom = f.extremes(e)
	value := func(test int32) string { return f.value(e.Column, test) }
	holders := func(test int32) string {
		switch c.Use {
		case model.Flag, model.Label:
			return "those marked " + value(test)
		case model.Category:
			return "those whose " + name + " is " + value(test)
		}
		return "those with " + value(test) + " in " + name
	}
	switch {
	case e.Top == graph.Never && e.Bottom == graph.Never:
		return "rank goes with " + name
	case e.Bottom == graph.Never, e.Top != graph.Never && len(c.Tests) == 2 && c.Use == model.Category:
		return holders(e.Top) + " rank higher"
	case e.Top == graph.Never:
		return holders(e.Bottom) + " rank lower"
	}
	return "rank goes with " + name + ", with " + value(e.Top) + " high and " + value(e.Bottom) + " low"
}
