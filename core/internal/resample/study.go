package resample

import (
	"math/rand/v2"
	"slices"
	"sort"

	"tiertree/core/internal/graph"
)

// Study says which nodes of a graph are one individual, and which part each is in. An
// individual's nodes are not independent, so they are held out and shuffled together.
//
// In the zero value, every node is an individual of its own, and there is one part.
type Study struct {
	IDs              []string // those of the graph
	Individual, Part []int32  // by node; the individuals are numbered from 0, without gaps
	Group, Period    []int32  // by part; the parts are in order of group, and then of period
}

// IndividualOf returns the individual that a node stands for.
func (s Study) IndividualOf(v int32) int32 {
	if s.Individual == nil {
		return v
	}
	return s.Individual[v]
}

// PartOf returns the part that a node is in.
func (s Study) PartOf(v int32) int32 {
	if s.Part == nil {
		return 0
	}
	return s.Part[v]
}

// Parts returns the number of parts.
func (s Study) Parts() int { return max(1, len(s.Group)) }

// Count returns how many individuals some nodes stand for.
func (s Study) Count(nodes []int32) int {
	if s.Individual == nil {
		return len(nodes)
	}
	individuals := make([]int32, len(nodes))
	for i, v := range nodes {
		individuals[i] = s.Individual[v]
	}
	slices.Sort(individuals)
	return len(slices.Compact(individuals))
}

// For returns the study of a variant, which may lack some of the nodes.
func (s Study) For(g *graph.Graph) Study {
	if s.Individual == nil || len(g.IDs) == len(s.IDs) {
		return s
	}
	rest, number := Study{IDs: g.IDs, Group: s.Group, Period: s.Period}, numbering[int32]{}
	for v, id := range s.IDs {
		if kept := len(rest.Part); kept < len(g.IDs) && g.IDs[kept] == id {
			rest.Individual, rest.Part = append(rest.Individual, number.of(s.Individual[v])), append(rest.Part, s.Part[v])
		}
	}
	return rest
}

// numbering numbers keys from 0, in the order that they are first seen.
type numbering[K comparable] map[K]int32

func (n numbering[K]) of(key K) int32 {
	number, seen := n[key]
	if !seen {
		number = int32(len(n))
		n[key] = number
	}
	return number
}

// Dyads gives the same number to the pairs of nodes that are the same two individuals in
// the same order. It numbers n pairs from 0, and also returns how many numbers it used.
func (s Study) Dyads(n int, ends func(i int) (u, v int32)) (dyad []int32, count int) {
	dyad, number := make([]int32, n), numbering[[2]int32]{}
	for i := range dyad {
		dyad[i] = int32(i)
		if s.Individual != nil {
			u, v := ends(i)
			dyad[i] = number.of([2]int32{s.Individual[u], s.Individual[v]})
		}
		count = max(count, int(dyad[i])+1)
	}
	return dyad, count
}

// EdgeDyads is [Study.Dyads] for the edges of g, in the order of g.Out.
func (s Study) EdgeDyads(g *graph.Graph) (dyad []int32, count int) {
	source := int32(0)
	return s.Dyads(len(g.Out.Node), func(i int) (u, v int32) {
		for int(g.Out.Start[source+1]) <= i {
			source++
		}
		return source, g.Out.Node[i]
	})
}

// Unordered returns two nodes with that of the lower individual first.
func (s Study) Unordered(u, v int32) (first, second int32) {
	if s.IndividualOf(u) > s.IndividualOf(v) {
		return v, u
	}
	return u, v
}

// Coins tosses one coin for each two individuals, however many parts they meet in.
type Coins struct {
	dyad  []int32 // by pair
	count int
}

// Coins returns those for some linked pairs.
func (s Study) Coins(pairs []Pair) Coins {
	dyad, count := s.Dyads(len(pairs), func(i int) (u, v int32) { return s.Unordered(pairs[i].U, pairs[i].V) })
	return Coins{dyad, count}
}

// Toss returns, for each pair, whether to turn it round.
func (c Coins) Toss(random *rand.Rand) []bool {
	heads, turned := make([]bool, c.count), make([]bool, len(c.dyad))
	for i := range heads {
		heads[i] = random.Uint64()&1 == 1
	}
	for i, dyad := range c.dyad {
		turned[i] = heads[dyad]
	}
	return turned
}

// Shuffler makes individuals change places within their group.
type Shuffler struct {
	study Study
	nodes int
	// groups lists the individuals of each group, as their nodes in order of period.
	groups [][][]int32
}

// Shuffler returns one for some of so many nodes. An individual that is in several groups
// belongs to the first.
func (s Study) Shuffler(among []int32, nodes int) Shuffler {
	among = slices.Clone(among)
	if s.Individual != nil {
		slices.SortStableFunc(among, func(u, v int32) int {
			if s.Individual[u] != s.Individual[v] {
				return int(s.Individual[u] - s.Individual[v])
			}
			return int(s.Part[u] - s.Part[v])
		})
	}
	sh, number := Shuffler{study: s, nodes: nodes}, numbering[int32]{}
	for from, to := 0, 0; from < len(among); from = to {
		for to < len(among) && s.IndividualOf(among[to]) == s.IndividualOf(among[from]) {
			to++
		}
		group := 0
		if s.Group != nil {
			group = int(number.of(s.Group[s.Part[among[from]]]))
		}
		if group == len(sh.groups) {
			sh.groups = append(sh.groups, nil)
		}
		sh.groups[group] = append(sh.groups[group], among[from:to])
	}
	return sh
}

// Donors returns the node whose place each node takes. All the nodes of an individual take
// those of one other: in the same part if it is there, and otherwise in the nearest.
func (sh Shuffler) Donors(random *rand.Rand) []int32 {
	donor := make([]int32, sh.nodes)
	for v := range donor {
		donor[v] = int32(v)
	}
	for _, individuals := range sh.groups {
		for i, j := range random.Perm(len(individuals)) {
			for _, v := range individuals[i] {
				donor[v] = sh.nearest(individuals[j], v)
			}
		}
	}
	return donor
}

// nearest returns the one of an individual's nodes whose part is nearest to that of v.
func (sh Shuffler) nearest(nodes []int32, v int32) int32 {
	if len(nodes) == 1 {
		return nodes[0]
	}
	part := sh.study.Part
	at := sort.Search(len(nodes)-1, func(i int) bool { return part[nodes[i]]+part[nodes[i+1]] >= 2*part[v] })
	return nodes[at]
}
