package model

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
	"tiertree/core/internal/tree"
)

// spelling takes a label for a category if it is of the form column=value.
func spelling(test graph.Test) Term {
	if column, value, ok := strings.Cut(test.Name, "="); ok {
		return Term{column, Category, strings.ToUpper(value)}
	}
	if test.Numeric {
		return Term{Column: test.Name, Use: Number}
	}
	return Term{"label", Label, test.Name}
}

func wantRules(t *testing.T, m *Model, net graphtest.Network, want ...string) {
	t.Helper()
	rules := NewRules(m, net.Graph(), spelling)
	for tier, want := range want {
		if got := strings.Join(rules.Tier(int32(tier+1)), "; or "); got != want {
			t.Errorf("tier %d is %q, want %q", tier+1, got, want)
		}
	}
}

func TestRulesAreSimplified(t *testing.T) {
	m, err := Parse("", []byte(sample))
	if err != nil {
		t.Fatal(err)
	}
	net := graphtest.Network{Labels: [][]string{{"red", "blue"}, {"red"}, {"red"}, {"blue"}, {}}, Ages: []int{1, 5, 9, 9, 9}}
	wantRules(t, m, net, "age ≤ 3; or red and age > 6", "age 4 to 6", "blue and age > 6", "age > 6 and neither red nor blue")
	net.Ages[0] = 0 // now a node is both red and blue, and without an age
	wantRules(t, m, net, "age ≤ 3; or red and (age > 6 or missing)", "age 4 to 6", "blue and (age > 6 or missing) and not red")
}

func TestConditionsOnOneColumnAreMerged(t *testing.T) {
	m := &Model{Columns: []Column{{Name: "age", Use: Number}, {Name: "region", Use: Category}}, Nodes: []Node{
		{Column: "age", AtMost: new(5.0), Yes: 1, No: 6},
		{Column: "region", Label: "region=w", Yes: 2, No: 3}, {Tier: 1},
		{Column: "region", Label: "region=s", Yes: 4, No: 5}, {Tier: 1}, {Tier: 2},
		{Column: "age", AtMost: new(6.0), Yes: 7, No: 8}, {Tier: 3},
		{Column: "age", AtMost: new(7.0), Yes: 9, No: 10}, {Tier: 4}, {Tier: 4},
	}}
	net := graphtest.Network{Labels: [][]string{{"region=w"}, {"region=s"}, {"region=n"}, {"region=n"}}, Ages: []int{1, 2, 3, 9}}
	wantRules(t, m, net, "region is W or S, and age ≤ 5", "region is N and age ≤ 5", "age is 6", "age > 6")
	net.Labels[3] = nil // so that "is N" would no longer say the same
	wantRules(t, m, net, "region is W or S, and age ≤ 5", "age ≤ 5 and region is neither W nor S")
	net.Labels[0] = nil // only the model knows of W now
	wantRules(t, m, net, "region is w or S, and age ≤ 5")
}

// holds is the meaning of a condition.
func holds(c condition, g *graph.Graph, v int32, age int) bool {
	has := func(l label) bool { return g.Passes(v, l.test) }
	switch c.kind {
	case hasAll:
		return !slices.ContainsFunc(c.labels, func(l label) bool { return !has(l) })
	case hasAny:
		return slices.ContainsFunc(c.labels, has)
	case hasNone:
		return !slices.ContainsFunc(c.labels, has)
	}
	if age == 0 {
		return math.IsInf(c.high, 1)
	}
	return c.low < float64(age) && float64(age) <= c.high
}

func TestMergedRulesPickOutExactlyTheirTier(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 30)
		leastRegion := rapid.IntRange(-1, 0).Draw(t, "whether some have none")
		for v := range net.Labels {
			if region := rapid.IntRange(leastRegion, 3).Draw(t, "region"); region >= 0 {
				net.Labels[v] = append(net.Labels[v], "region="+"nesw"[region:region+1])
			}
		}
		g := net.Graph()
		shape := tree.Tree{{}}
		for at := 0; at < len(shape); at++ {
			if len(g.Tests) > 0 && len(shape) < 15 && rapid.IntRange(0, 3).Draw(t, "split") > 0 {
				test := rapid.Int32Range(0, int32(len(g.Tests)-1)).Draw(t, "test")
				shape[at] = tree.Node{Test: int32(len(g.Tests)-1) - test, Yes: int32(len(shape)), No: int32(len(shape) + 1)}
				shape = append(shape, tree.Node{}, tree.Node{})
			} else {
				shape[at].Tier = rapid.Int32Range(1, 2).Draw(t, "tier")
			}
		}
		rules := NewRules(New(shape, g, func(test graph.Test) (Column, string) {
			return Column{Name: spelling(test).Column, Use: spelling(test).Use}, ""
		}), g, spelling)
		var alternatives []conjunction
		for at, n := range shape {
			if n.Tier == 1 {
				alternatives = append(alternatives, rules.conditions(int32(at)))
			}
		}
		alternatives = merged(alternatives)
		for v, tier := range shape.Rank(g) {
			picked := slices.ContainsFunc(alternatives, func(all conjunction) bool {
				return !slices.ContainsFunc(all, func(c condition) bool { return !holds(c, g, int32(v), net.Ages[v]) })
			})
			if picked != (tier == 1) {
				t.Fatalf("node %d is in tier %d, but the rule of tier 1 is %q", v, tier, rules.Tier(1))
			}
		}
	})
}
