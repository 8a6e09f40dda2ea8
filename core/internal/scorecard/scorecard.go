// Package scorecard measures a study: it runs package measure on each part of a network,
// says which scores cannot be trusted, and compares them with the tiers. The core package
// documents the options and the results.
package scorecard

import (
	"context"
	"iter"
	"math"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/rank"
	"tiertree/core/internal/timeline"
)

// Options say what to measure.
type Options struct {
	// Measure leaves out Elo and Contests, which come from the records.
	Measure measure.Options
	// Rank gives the tiers that the scores are compared with.
	Rank rank.Options
	// NeedsElo makes it an error if the records have no order in time.
	NeedsElo bool
}

// Card is all that was measured on a network.
type Card struct {
	*measure.Result // of the parts side by side
	Network         *dataset.Network
	// Parts has one for each of the network's, or one for all of it if it has none.
	Parts                 []Part
	Details               []Index
	Dij                   bool
	ExactTiers, TreeTiers []int32
	Agreement             []Agreement
	Timeline              *timeline.Timeline
	Notes                 fault.Notes

	dated bool // whether the records' times are dates
}

// Part is what was measured on one part alone.
type Part struct {
	*measure.Result
	Title   string  // set if there are several
	Nodes   []int32 // the network's node for each of its own
	Details []Index
	Notes   fault.Notes
}

// Run measures the ranker's network.
func Run(ctx context.Context, r *rank.Ranker, o Options) (*Card, error) {
	in := r.Network
	// The contests and the tiers come first, so that a wrong option fails before the long wait.
	contests, err := readContests(ctx, in, o)
	if err != nil {
		return nil, err
	}
	c := &Card{Network: in, Dij: o.Measure.Dij, dated: contests.times != nil && contests.times.Dates}
	if err := c.addTiers(ctx, r, o.Rank); err != nil {
		return nil, err
	}
	if c.Parts, err = measureParts(ctx, in, contests, o.Measure); err != nil {
		return nil, err
	}
	scoreNotes := c.Parts[0].Notes
	if c.Result = c.Parts[0].Result; len(c.Parts) > 1 {
		c.joinParts()
		scoreNotes = c.notesOnParts()
	}
	c.Details, c.Notes = details(c.Result), slices.Concat(in.Notes, o.Rank.Supplied.Notes, contests.notes, scoreNotes)
	c.Agreement, err = c.agreements(ctx, o.Rank.Supplied.Ranking)
	return c, err
}

// addTiers adds the exact ranking, and the tree's if there are labels.
func (c *Card) addTiers(ctx context.Context, r *rank.Ranker, o rank.Options) error {
	if len(c.Network.Graph.Tests) > 0 {
		fitted, err := r.Fit(ctx, o)
		if err != nil {
			return err
		}
		c.TreeTiers = fitted.Tiers
	}
	exact, err := r.Exact(ctx, rank.Options{Stage: o.Stage}) // the limits are for the tree alone
	if err == nil {
		c.ExactTiers = exact.Tiers
	}
	return err
}

func measureParts(ctx context.Context, in *dataset.Network, contests *contestColumns, o measure.Options) ([]Part, error) {
	o.Elo = contests.times != nil
	number := make([]int32, in.Graph.Len()) // of each node within its part; each job fills its own
	run := func(g *graph.Graph, nodes []int32, records iter.Seq2[int, dataset.Record], o measure.Options) (p Part, err error) {
		if o.Elo || o.Advantage {
			for own, v := range nodes {
				number[v] = int32(own)
			}
			o.Contests = contests.of(records, number)
		}
		if p.Result, err = measure.Run(ctx, g, o); err == nil {
			p.Nodes, p.Details = nodes, details(p.Result)
			p.addNotes(in)
		}
		return p, err
	}
	if len(in.Parts) <= 1 {
		whole, err := run(in.Graph, in.Graph.Nodes(), in.Records(), o)
		return []Part{whole}, err
	}
	progress := o.Stage("measuring parts")
	o.Stage = nil
	return parallel.Map(ctx, len(in.Parts), progress, func(i int) (Part, error) {
		g, nodes := in.PartGraph(i)
		p, err := run(g, nodes, in.RecordsOf(i), o)
		p.Title = timeline.Title(in.Parts[i].Group, in.Parts[i].Period)
		return p, err
	})
}

// joinParts puts the results of several parts side by side, and follows them through the periods.
func (c *Card) joinParts() {
	results, nodes := make([]*measure.Result, len(c.Parts)), make([][]int32, len(c.Parts))
	for i, p := range c.Parts {
		results[i], nodes[i] = p.Result, p.Nodes
	}
	c.Result = measure.Join(results, nodes, int(c.Network.Graph.Len()))
	values := slices.Clone(c.Scores[measure.BradleyTerry].Values) // David's score would rise and fall with how busy a node is
	for v, component := range c.Components {
		if component != 1 { // scores compare only within a component, so the largest stands for the part
			values[v] = math.NaN()
		}
	}
	c.Timeline = timeline.Follow(c.Network, values)
}

// Agreement compares two rankings.
type Agreement struct {
	First, Second string
	Nodes         int
	KendallTau    *float64
	Reason        string
}

// agreements compares every two rankings, within components.
func (c *Card) agreements(ctx context.Context, supplied *dataset.Ranking) ([]Agreement, error) {
	all := append(c.AllScores(), measure.Score{Name: "exact", Ranks: c.ExactTiers})
	if c.TreeTiers != nil {
		all = append(all, measure.Score{Name: "tree", Ranks: c.TreeTiers})
	}
	if supplied != nil {
		all = append(all, measure.Score{Name: "supplied", Ranks: supplied.Tiers})
	}
	var pairs [][2]measure.Score
	for i, first := range all {
		for _, second := range all[i+1:] {
			pairs = append(pairs, [2]measure.Score{first, second})
		}
	}
	components := c.separateComponents()
	return parallel.Map(ctx, len(pairs), nil, func(i int) (Agreement, error) {
		first, second := pairs[i][0], pairs[i][1]
		tau, nodes, ok := measure.Agreement(first.Ranks, second.Ranks, components)
		a := Agreement{First: first.Name, Second: second.Name, Nodes: nodes}
		switch {
		case ok:
			a.KendallTau = &tau
		case nodes < 2:
			a.Reason = "the two rankings share fewer than two nodes with edges"
		default:
			a.Reason = "one of the rankings ties all the nodes that can be compared"
		}
		return a, nil
	})
}

// separateComponents numbers the components of all parts in one run, from 1.
func (c *Card) separateComponents() []int32 {
	components, last := make([]int32, len(c.Components)), int32(0)
	for _, p := range c.Parts {
		before := last
		for own, component := range p.Components {
			if component != 0 {
				components[p.Nodes[own]], last = before+component, max(last, before+component)
			}
		}
	}
	return components
}

// Index is an index with all that it takes to read it. What is undefined is nil.
type Index struct {
	Name, Title     string
	Value           *float64
	Reason          string
	Chance, P       *float64
	Meaning, Caveat string
}

func details(r *measure.Result) []Index {
	list := make([]Index, len(r.Indices))
	for which, index := range r.Indices {
		d := &list[which]
		*d = Index{Name: index.Name, Title: index.Title, Reason: index.Undefined, Meaning: r.Meaning(which), Caveat: r.Caveat(which)}
		if index.Undefined == "" {
			d.Value = new(index.Value)
		}
		if index.Chance != nil {
			d.Chance, d.P = new(index.Chance.Mean), new(index.Chance.P)
		}
	}
	return list
}
