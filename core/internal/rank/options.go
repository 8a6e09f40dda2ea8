package rank

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/auto"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/search"
)

// Options say how to rank. The core package documents them.
type Options struct {
	Method                       Method
	MaxTiers, MaxLeaves, MinLeaf int
	Exclude, Collapse            []string
	ByLabels                     bool
	KeepLeaks, NoAccuracy        bool
	Seed                         uint64
	Supplied                     Supplied
	// Stage announces a stage of the work, and returns the function that reports on it.
	Stage func(name string) func(done float64)
}

// Method is a way to search for a tree.
type Method struct {
	Name, Title, Description string
	Search                   search.Method
	// SharesTiers says that leaves may share a tier, and ChoosesSize that the search stops at
	// the size that suits unseen nodes.
	SharesTiers, ChoosesSize bool
	DefaultMaxLeaves         int
	// Slow says that a fit takes many times as long as Greedy's, so checks refit less often.
	Slow bool

	roundsThresholds bool // its thresholds go to the roundest value of their gap
}

// Methods is the one list of them, with the default first.
var Methods = []Method{
	{Name: "greedy", Title: "Greedy", Description: "As published", Search: search.Greedy},
	{Name: "lookahead", Title: "Lookahead", Description: "Tries splits before it commits", Search: search.Lookahead, Slow: true},
	{
		Name: "shared", Title: "Shared", Description: "Leaves may share a tier", Search: search.Shared,
		SharesTiers: true, DefaultMaxLeaves: 16, Slow: true,
	},
	{
		Name: "auto", Title: "Recommended", Description: "Small, and made for unseen nodes", Search: auto.Search,
		SharesTiers: true, ChoosesSize: true, Slow: true, roundsThresholds: true,
	},
}

// MethodNamed returns the method with a name, or the default for "".
func MethodNamed(name string) (Method, error) {
	var names []string
	for _, m := range Methods {
		if m.Name == name || name == "" {
			return m, nil
		}
		names = append(names, m.Name)
	}
	return Method{}, fault.New("bad-option", "there is no method %s; use %s", fault.Quote(name), model.Series(names, "or"))
}

// LeafLimit returns the most leaves that the tree may have.
func (o Options) LeafLimit() int {
	m := o.Method
	limit := cmp.Or(o.MaxLeaves, m.DefaultMaxLeaves, math.MaxInt32)
	if m.SharesTiers {
		return limit
	}
	return min(limit, cmp.Or(o.MaxTiers, math.MaxInt32))
}

// SearchOptions returns the options that the search itself depends on. Other limits
// are met by cutting its result.
func (o Options) SearchOptions() search.Options {
	m := o.Method
	s := search.Options{MinLeaf: o.MinLeaf}
	if m.SharesTiers {
		s.MaxTiers = o.MaxTiers
	}
	if m.ChoosesSize {
		s.Seed = o.Seed
	} else if m.SharesTiers {
		s.MaxLeaves = o.LeafLimit()
	}
	return s
}

// withoutExcluded returns a network's graph, less some labels and columns.
func withoutExcluded(in *dataset.Network, names []string) (*graph.Graph, error) {
	g := in.Graph
	if len(names) == 0 {
		return g, nil
	}
	kept := slices.Repeat([]bool{true}, len(g.Tests))
	for _, name := range names {
		tests := testsNamed(in, name)
		if len(tests) == 0 {
			return nil, fault.New("bad-option", "there is no label or column %s to leave out", fault.Quote(name))
		}
		for _, t := range tests {
			kept[t] = false
		}
	}
	return resample.WithTests(g, kept), nil
}

// testsNamed returns the tests that an entry of [Options.Exclude] stands for. The
// exact name of a label means that label alone. Any other name may be that of a
// column or a test, in any case, or a value in a column.
func testsNamed(in *dataset.Network, name string) (tests []int) {
	isLabel := in.Graph.FindTest(graph.Test{Name: name}) != graph.Never
	matchesLoosely := func(test graph.Test) bool {
		column, value := in.Origin(test)
		isColumn := strings.EqualFold(column.Name, name) || strings.EqualFold(in.ColumnAsTyped(test), name)
		return isColumn || strings.EqualFold(test.Name, name) || value == name
	}
	for t, test := range in.Graph.Tests {
		if test.Name == name || (!isLabel && matchesLoosely(test)) {
			tests = append(tests, t)
		}
	}
	return tests
}
