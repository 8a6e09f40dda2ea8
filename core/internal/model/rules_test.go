package model

import (
	"strings"
	"testing"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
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
	rules.OfTheseNodes = true
	for tier, want := range want {
		if got := strings.Join(rules.Tier(int32(tier+1)), "; or "); got != want {
			t.Errorf("tier %d is %q, want %q", tier+1, got, want)
		}
	}
}

func TestRulesSayWhereMissingValuesGo(t *testing.T) {
	m, err := Parse("", []byte(sample))
	if err != nil {
		t.Fatal(err)
	}
	net := graphtest.Network{Labels: [][]string{{"red", "blue"}, {"red"}, {"red"}, {"blue"}, {}}, Ages: []int{1, 5, 9, 9, 9}}
	wantRules(t, m, net, "age ≤ 3; or red and age > 6", "3 < age ≤ 6", "blue and age > 6 and not red", "age > 6 and neither red nor blue")
	net.Ages[0] = 0 // now a node is without an age
	wantRules(t, m, net, "age ≤ 3; or red and (age > 6 or missing)", "3 < age ≤ 6", "blue and (age > 6 or missing) and not red")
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
	wantRules(t, m, net, "region is W or S, and age ≤ 5", "age ≤ 5 and region is neither W nor S", "5 < age ≤ 6", "age > 6")
	net.Labels[3] = nil
	wantRules(t, m, net, "region is W or S, and age ≤ 5", "age ≤ 5 and (region is missing or is neither W nor S)")
	net.Labels[0] = nil // only the model knows of W now
	wantRules(t, m, net, "region is w or S, and age ≤ 5")
}
