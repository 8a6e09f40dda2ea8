package view

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/measure"
)

// Scores are a node's scores, which compare only within its component of its part.
type Scores struct {
	David        float64 `json:"david"`
	SpringRank   float64 `json:"springRank"`
	BradleyTerry float64 `json:"bradleyTerry"`
	// Component is numbered from 1 by falling size.
	Component int32 `json:"component"`
}

// Measure scores each part of a network as its records would be alone.
func Measure(n *dataset.Network) *measure.Result {
	run := func(g *graph.Graph) *measure.Result {
		m, _ := measure.Run(context.Background(), g, measure.PointsOnly()) // only a context can fail it
		return m
	}
	if len(n.Parts) <= 1 {
		return run(n.Graph)
	}
	results, nodes := make([]*measure.Result, len(n.Parts)), make([][]int32, len(n.Parts))
	for i := range n.Parts {
		var g *graph.Graph
		g, nodes[i] = n.PartGraph(i)
		results[i] = run(g)
	}
	return measure.Join(results, nodes, int(n.Graph.Len()))
}

// AddScores gives the nodes their scores, in every later row and CSV file.
func (r *Result) AddScores() {
	if r.Measures == nil {
		r.Measures = r.Measure()
		r.listing = listing{} // its order may change
	}
}

// scoresOf returns a node's scores. It returns nil if they have not been added,
// or if the node has no edge to another, so that nothing is known of it.
func (r *Result) scoresOf(v int32) *Scores {
	if r.Measures == nil || r.isolated(v) {
		return nil
	}
	s := &r.Measures.Scores
	return &Scores{
		David:        s[measure.David].Values[v],
		SpringRank:   s[measure.SpringRank].Values[v],
		BradleyTerry: s[measure.BradleyTerry].Values[v],
		Component:    r.Measures.Components[v],
	}
}

func (r *Result) isolated(v int32) bool { return r.Graph.Out.Degree(v)+r.Graph.In.Degree(v) == 0 }

// score returns the values of the score with a name, or nil.
func (r *Result) score(name string) []float64 {
	if name == "elo" {
		return r.elo
	}
	return r.scoreNamed(name).Values
}

// scoreNamed returns an empty score if there is none of that name, or none yet.
func (r *Result) scoreNamed(name string) measure.Score {
	if r.Measures != nil {
		for _, s := range r.Measures.Scores {
			if s.Name == name {
				return s
			}
		}
	}
	return measure.Score{}
}

// standing is the nodes that have a score, by component and then from the top.
type standing struct {
	score  string
	values []float64
	nodes  []int32
}

// standingBy returns the standing by a score, or false if there is no such score.
func (r *Result) standingBy(score string) (standing, bool) {
	r.AddScores()
	if r.standing.score != score {
		values, components := r.scoreNamed(score).Values, r.Measures.Components
		if values == nil {
			return standing{}, false
		}
		nodes := slices.DeleteFunc(r.Graph.Nodes(), r.isolated)
		slices.SortFunc(nodes, func(u, v int32) int {
			return cmp.Or(int(components[u]-components[v]), cmp.Compare(values[v], values[u]), int(u-v))
		})
		r.standing = standing{score, values, nodes}
	}
	return r.standing, score != ""
}

// Point is a node in a plot.
type Point struct {
	Member
	Score float64 `json:"score"`
	// Rank counts from 1 within the node's component.
	Rank int32 `json:"rank"`
	// Apart is set outside the largest component, with whose scores this one cannot
	// be compared.
	Apart bool `json:"apart,omitempty"`
}

func (r *Result) point(s standing, v int32) Point {
	return Point{
		Member: r.member(v), Score: s.values[v],
		Rank: r.scoreNamed(s.score).Ranks[v], Apart: r.Measures.Components[v] > 1,
	}
}

// evenly returns the positions of up to most of the nodes: at even steps from
// the first to the last, so that the sample has the spread of the whole, and
// that of the chosen node besides.
func evenly(nodes []int32, most int, chosen int32) []int {
	count := min(most, len(nodes))
	positions := make([]int, count)
	for i := range positions {
		positions[i] = i * (len(nodes) - 1) / max(1, count-1)
	}
	if position := slices.Index(nodes, chosen); position >= 0 {
		if at, found := slices.BinarySearch(positions, position); !found {
			positions = slices.Insert(positions, at, position)
		}
	}
	return positions
}
