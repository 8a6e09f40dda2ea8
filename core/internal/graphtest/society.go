package graphtest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"

	"tiertree/core/internal/graph"
)

// Member is a node of a [Society], and its facts.
type Member struct {
	Age, Size float64 // from 0 to 100, in hundredths
	Clan      int     // from 0 to 4
	Teacher   bool    // true for the first tenth of the nodes
	Red, Tall bool
}

func (m Member) role() string {
	if m.Teacher {
		return "teacher"
	}
	return "pupil"
}

func (m Member) labels() []string {
	labels := []string{fmt.Sprint("clan=", m.Clan)}
	if m.Teacher {
		labels = append(labels, "teacher")
	}
	if m.Red {
		labels = append(labels, "red")
	}
	if m.Tall {
		labels = append(labels, "tall")
	}
	return labels
}

// Society describes a random network whose facts are drawn independently, and
// whose edges follow a Bradley–Terry model.
type Society struct {
	Nodes, Edges int
	// Strength gives a node its log-strength. Without it, directions are coin flips.
	Strength func(Member, *rand.Rand) float64
	// Meet picks the two ends of an edge; by default any two.
	Meet func(nodes int, random *rand.Rand) (u, v int)
	// Weight gives an edge its weight; by default 1.
	Weight func(*rand.Rand) int
	// RoleOnly leaves the graph no fact but whether a node is a teacher or a pupil.
	RoleOnly bool
}

// Hidden is a strength that has nothing to do with the facts.
func Hidden(_ Member, random *rand.Rand) float64 { return 3 * random.NormFloat64() }

// lesson picks a teacher and a pupil.
func lesson(nodes int, random *rand.Rand) (u, v int) {
	teachers := nodes / 10
	return random.IntN(teachers), teachers + random.IntN(nodes-teachers)
}

// Nulls are societies whose facts say nothing about rank.
var Nulls = map[string]Society{
	"coin flips":                            {Nodes: 60, Edges: 300},
	"shuffled facts":                        {Nodes: 80, Edges: 500, Strength: Hidden},
	"shuffled facts, small":                 {Nodes: 25, Edges: 250, Strength: Hidden},
	"teachers and pupils":                   {Nodes: 100, Edges: 300, Meet: lesson, RoleOnly: true},
	"teachers and pupils, with other facts": {Nodes: 100, Edges: 300, Meet: lesson},
	"hubs and heavy weights": {
		Nodes: 100, Edges: 500, Strength: Hidden,
		Meet: func(n int, random *rand.Rand) (int, int) {
			return int(float64(n) * math.Pow(random.Float64(), 4)), random.IntN(n)
		},
		Weight: func(random *rand.Rand) int { return 1 + int(math.Exp(2*random.NormFloat64())) },
	},
}

// Draw returns the members and the edges of one such network.
func (s Society) Draw(seed uint64) ([]Member, []Edge) {
	random := rand.New(rand.NewPCG(seed, 0x50C1E7))
	members, strength := make([]Member, s.Nodes), make([]float64, s.Nodes)
	for v := range members {
		members[v] = Member{
			Age: float64(random.IntN(10_000)) / 100, Size: float64(random.IntN(10_000)) / 100, Clan: random.IntN(5),
			Teacher: v < s.Nodes/10, Red: random.IntN(2) == 0, Tall: random.IntN(2) == 0,
		}
		if s.Strength != nil {
			strength[v] = s.Strength(members[v], random)
		}
	}
	var edges []Edge
	for len(edges) < s.Edges {
		e := Edge{random.IntN(s.Nodes), random.IntN(s.Nodes), 1}
		if s.Meet != nil {
			e.From, e.To = s.Meet(s.Nodes, random)
		}
		if random.Float64() > 1/(1+math.Exp(strength[e.To]-strength[e.From])) {
			e.From, e.To = e.To, e.From
		}
		if s.Weight != nil {
			e.Weight = s.Weight(random)
		}
		if e.From != e.To {
			edges = append(edges, e)
		}
	}
	return members, edges
}

// Graph draws a network, and builds it. Node v has the id v.
func (s Society) Graph(seed uint64) *graph.Graph {
	var b graph.Builder
	members, edges := s.Draw(seed)
	for v, m := range members {
		node := b.Nodes.Add(strconv.Itoa(v))
		if s.RoleOnly {
			b.Label(node, b.Labels.Add(m.role()))
			continue
		}
		b.Number(node, "age", m.Age)
		b.Number(node, "size", m.Size)
		for _, label := range m.labels() {
			b.Label(node, b.Labels.Add(label))
		}
	}
	for _, e := range edges {
		b.Edge(int32(e.From), int32(e.To), float64(e.Weight))
	}
	g, _ := b.Build()
	return g
}

// Weights returns the weight of each of a graph's edges, by the ids of its ends.
// It reads both adjacencies, and returns nil if they differ.
func Weights(g *graph.Graph) map[[2]string]int64 {
	weights := map[[2]string]int64{}
	for u := range g.Len() {
		targets, out := g.Out.Of(u)
		for i, v := range targets {
			weights[[2]string{g.IDs[u], g.IDs[v]}] = out[i]
		}
	}
	if len(g.In.Node) != len(weights) {
		return nil
	}
	for v := range g.Len() {
		sources, in := g.In.Of(v)
		for i, u := range sources {
			if weights[[2]string{g.IDs[u], g.IDs[v]}] != in[i] {
				return nil
			}
		}
	}
	return weights
}
