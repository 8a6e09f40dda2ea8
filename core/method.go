package core

import (
	"cmp"
	"math"

	"tiertree/core/internal/auto"
	"tiertree/core/internal/search"
)

// Method is a way to search for a tree. docs/methods.md compares them.
type Method string

const (
	// Greedy is the published method, and the default.
	Greedy Method = "greedy"
	// Lookahead tries several splits at each leaf before it commits to one.
	// It is never worse than Greedy.
	Lookahead Method = "lookahead"
	// Shared lets leaves share a tier and stand in any order. It is never worse
	// than Greedy with as many leaves.
	Shared Method = "shared"
	// Auto is the recommended method. It looks for a small tree that also ranks
	// nodes that it never saw, and gives a single leaf if nothing carries over.
	Auto Method = "auto"
)

// MethodInfo describes a method, for a menu or a page of help.
type MethodInfo struct {
	// Name is the value for [Options.Method].
	Name Method `json:"name"`
	// Title is the name for people, and Description says in a few words what it does.
	Title       string `json:"title"`
	Description string `json:"description"`
	// SharesTiers reports that leaves may share a tier, so that MaxLeaves sets the
	// tree's size. Otherwise MaxLeaves and MaxTiers are the same limit.
	SharesTiers bool `json:"sharesTiers"`
	// DefaultMaxLeaves is the limit on leaves if none is given; 0 is no limit.
	DefaultMaxLeaves int `json:"defaultMaxLeaves"`
	// ChoosesSize reports that the method stops at the size that suits unseen
	// nodes. A limit can still make its tree smaller.
	ChoosesSize bool `json:"choosesSize"`
}

// method is all that this package knows of a method.
type method struct {
	MethodInfo
	search           search.Method
	slow             bool // a fit takes many times as long as Greedy's, so checks refit less often
	roundsThresholds bool // its thresholds go to the roundest value of their gap
}

// methods is the one list of them, with the default first.
var methods = []method{
	{
		MethodInfo: MethodInfo{Name: Greedy, Title: "Greedy", Description: "As published"},
		search:     search.Greedy,
	},
	{
		MethodInfo: MethodInfo{Name: Lookahead, Title: "Lookahead", Description: "Tries splits before it commits"},
		search:     search.Lookahead, slow: true,
	},
	{
		MethodInfo: MethodInfo{
			Name: Shared, Title: "Shared", Description: "Leaves may share a tier",
			SharesTiers: true, DefaultMaxLeaves: 16,
		},
		search: search.Shared, slow: true,
	},
	{
		MethodInfo: MethodInfo{
			Name: Auto, Title: "Recommended", Description: "Small, and made for unseen nodes",
			SharesTiers: true, ChoosesSize: true,
		},
		search: auto.Search, slow: true, roundsThresholds: true,
	},
}

// Methods lists the methods, with the default first.
func Methods() []MethodInfo {
	list := make([]MethodInfo, len(methods))
	for i, m := range methods {
		list[i] = m.MethodInfo
	}
	return list
}

// method returns the method that the options name, or the zero value if there is none.
func (o Options) method() method {
	name := cmp.Or(o.Method, methods[0].Name)
	for _, m := range methods {
		if m.Name == name {
			return m
		}
	}
	return method{}
}

// leafLimit returns the most leaves that the tree may have.
func (o Options) leafLimit() int {
	m := o.method()
	limit := cmp.Or(o.MaxLeaves, m.DefaultMaxLeaves, math.MaxInt32)
	if m.SharesTiers {
		return limit
	}
	return min(limit, cmp.Or(o.MaxTiers, math.MaxInt32))
}

// searchOptions returns the options that the search itself depends on. Other limits
// are met by cutting its result.
func (o Options) searchOptions() search.Options {
	m := o.method()
	s := search.Options{MinLeaf: o.MinLeaf}
	if m.SharesTiers {
		s.MaxTiers = o.MaxTiers
	}
	if m.ChoosesSize {
		s.Seed = o.Seed
	} else if m.SharesTiers {
		s.MaxLeaves = o.leafLimit()
	}
	return s
}
