package rank

import (
	"cmp"
	"math"

	"tiertree/core/internal/auto"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/search"
)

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
