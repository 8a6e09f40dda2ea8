package graph

import (
	"math/rand/v2"
	"reflect"
	"testing"
)

// randomAdjacency has some nodes without edges, and weights from 1 to heaviest.
func randomAdjacency(random *rand.Rand, heaviest int64) *Adjacency {
	n := random.Int32N(12)
	a := &Adjacency{Start: []int32{0}}
	for range n {
		density := random.IntN(4)
		for v := range n {
			if random.IntN(3) < density {
				a.Node, a.Weight = append(a.Node, v), append(a.Weight, 1+random.Int64N(heaviest))
			}
		}
		a.Start = append(a.Start, int32(len(a.Node)))
	}
	return a
}

// One part is held to the definition by TestEdgesAreTheSumsOfTheirRows.
func TestTransposingDoesNotDependOnCores(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		a := randomAdjacency(random, 1+random.Int64N(3))
		parts := 2 + random.IntN(15)
		got, want := a.transposedIn(parts, Adjacency{}), a.transposedIn(1, Adjacency{})
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("%v in %d parts gives %v, want %v", a, parts, got, want)
		}
	}
}
