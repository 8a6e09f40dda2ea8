package stats

import (
	"cmp"
	"context"
	"math"
	"slices"

	"tiertree/core/internal/graph"
)

const (
	// mostSteps is the most times that a further column is looked for.
	mostSteps = 6
	// Each search but the first, which gives the verdict, makes at most laterDraws.
	laterDraws = 1280
	// A search that is only repeated to judge its result makes at most quickDraws.
	quickDraws = 80
)

// Effect is how a column goes with rank.
type Effect struct {
	Column  int
	Pattern Pattern
	// Rising reports that higher values, middling ones, or having a value goes with higher rank.
	Rising bool
	// Top and Bottom are the labels that stand out most each way, or [graph.Never].
	Top, Bottom int32
	// With is the other column of a [Product], which may be the same.
	With int
	// Strength is the column's correlation with the nodes' scores, from 0 to 1, less what as
	// many terms would reach by chance. For a product it is that of the product alone.
	Strength float64
	// Rivals are the columns that would do as well in its place.
	Rivals []Effect
}

// Choice is the columns that matter.
type Choice struct {
	// Effects has the strongest first.
	Effects []Effect
	// Diffuse reports that the other columns add something together, though none does alone.
	Diffuse bool
}

// Columns returns the columns of the effects and their rivals, the strongest first.
func (c Choice) Columns() (columns []int) {
	for _, effect := range c.Effects {
		for _, e := range append([]Effect{effect}, effect.Rivals...) {
			for _, column := range [...]int{e.Column, e.With} {
				if !slices.Contains(columns, column) {
					columns = append(columns, column)
				}
			}
		}
	}
	return columns
}

// chooser is forward selection among the columns: each has to add to those before it.
type chooser struct {
	*edges
	scores []float64
	all    []probe
	first  scan // of all the probes, with nothing known
	Choice
	known []term // those of the columns that were chosen
}

func (e *edges) chooser(columns [][]int32) *chooser {
	return &chooser{edges: e, scores: e.standing(nil), all: e.probes(columns)}
}

// Choose returns the columns that would be chosen if the facts were taken to matter: the
// strongest, however weak it is, and those that add to it. It takes less care than
// [Trial.Verdict], since it serves to repeat that choice on parts of a network.
func (t Trial) Choose(ctx context.Context, columns [][]int32) (Choice, error) {
	c := t.edges().chooser(columns)
	if len(c.all) == 0 {
		return Choice{}, nil
	}
	first, err := c.scan(ctx, c.scores, c.all, nil, quickDraws)
	if err != nil {
		return Choice{}, err
	}
	if !first.Passed {
		first.Passed, first.p[first.best(func(int) bool { return true })] = true, 0
	}
	return c.choose(ctx, first, quickDraws)
}

// choose goes on from the scan of all the probes.
func (c *chooser) choose(ctx context.Context, s scan, draws int) (_ Choice, err error) {
	c.first = s
	for step := 0; s.Passed; step++ {
		significant := func(i int) bool { return s.p[i] <= FactsLevel }
		// A product can borrow from the effect of either fact alone, so those go first.
		best := s.best(func(i int) bool { return significant(i) && s.probes[i].column >= 0 })
		if best < 0 {
			best = s.best(func(i int) bool { return significant(i) && s.probes[i].pattern == Product })
		}
		if best < 0 || step == mostSteps {
			c.Diffuse = best >= 0 || s.best(significant) >= 0 || step == 0
			break
		}
		c.take(s, best)
		rest := c.untried()
		if len(rest) == 0 {
			break
		}
		if s, err = c.scan(ctx, c.scores, rest, c.known, draws); err != nil {
			return Choice{}, err
		}
	}
	slices.SortStableFunc(c.Effects, func(a, b Effect) int { return cmp.Compare(b.Strength, a.Strength) })
	return c.Choice, nil
}

// plainest returns the probe that describes a column best, and the scores to read it from. If
// the column stands out by itself, that is what a reader would see in the data. Otherwise it is
// the probe that found it in the rest of the scores.
func (c *chooser) plainest(found probe, rest []float64) (probe, []float64) {
	alone := c.first.best(func(i int) bool { return c.first.p[i] <= FactsLevel && c.first.probes[i].column == found.column })
	if alone < 0 || found.pattern == Product {
		return found, rest
	}
	return c.first.probes[alone], c.scores
}

// take chooses the column of one of a scan's probes, and with it those that are significant
// too and leave it nothing of its own.
func (c *chooser) take(s scan, best int) {
	rest := c.without(c.scores, c.known)
	effect, terms := c.effect(c.plainest(s.probes[best], rest))
	const mostRivals = 4
	tried := []int{-1, effect.Column}
	for effect.Pattern != Product && len(tried) < 2*mostRivals && len(effect.Rivals) < mostRivals {
		other := s.best(func(i int) bool { return s.p[i] <= FactsLevel && !slices.Contains(tried, s.probes[i].column) })
		if other < 0 {
			break
		}
		tried = append(tried, s.probes[other].column)
		rival, itsTerms := c.effect(c.plainest(s.probes[other], rest))
		if !c.adds(s.probes[best], c.without(rest, itsTerms), itsTerms) && !c.adds(s.probes[other], c.without(rest, terms), terms) {
			effect.Rivals = append(effect.Rivals, rival)
		}
	}
	c.Effects, c.known = append(c.Effects, effect), append(c.known, terms...)
}

// adds reports whether a probe, tried alone, still finds something in what is left of the
// scores after some terms. Shuffled scores lose those terms too, since a column that they
// nearly repeat can find little even by chance.
func (c *chooser) adds(p probe, rest []float64, terms []term) bool {
	if p.pattern == BestLabel {
		p.pattern = Labels
	}
	alone := []probe{p}
	draws := make([][]float64, 2*firstBatch)
	for round := range draws {
		draws[round] = measure(alone, c.without(c.shuffled(rest, round), terms))
	}
	z, _ := standardise(alone, measure(alone, rest), draws)
	return z[0]+handicaps[p.pattern] > z95
}

// untried returns the probes that involve a column which has not been chosen.
func (c *chooser) untried() (probes []probe) {
	chosen := c.Columns()
	isKnown := func(t term) bool {
		return slices.Contains(chosen, t.columns[0]) && slices.Contains(chosen, t.columns[1])
	}
	for _, p := range c.all {
		if p.pattern == Product {
			p.terms = slices.DeleteFunc(slices.Clone(p.terms), isKnown)
		}
		if len(p.terms) > 0 && !isKnown(p.terms[0]) {
			probes = append(probes, p)
		}
	}
	return probes
}

// effect describes what a probe finds in some scores, and returns all the terms of its columns.
func (c *chooser) effect(p probe, scores []float64) (Effect, []term) {
	strongest, _, _ := p.strongest(scores)
	e := Effect{
		Column: strongest.columns[0], With: strongest.columns[1], Pattern: p.pattern,
		Rising: strongest.dot(scores) > 0, Top: graph.Never, Bottom: graph.Never,
	}
	var terms []term
	for _, other := range c.all {
		if (other.column == e.Column || other.column == e.With) && other.pattern != BestLabel {
			terms = append(terms, other.terms...)
		}
	}
	switch p.pattern {
	case Product:
		terms = append(terms, *strongest)
		e.Strength = math.Sqrt(strongest.explains(scores) / sumOfSquares(c.scores))
		return e, terms
	case Labels, BestLabel:
		e.Pattern = Labels
		var highest, lowest float64
		for i := range p.terms {
			t := &p.terms[i]
			lead := t.dot(scores) / math.Sqrt(t.squares+rareLabel)
			if lead > highest {
				e.Top, highest = t.test, lead
			} else if lead < lowest {
				e.Bottom, lowest = t.test, lead
			}
		}
	}
	e.Strength = c.strength(terms)
	return e, terms
}

// strength returns the multiple correlation of the scores with some terms, adjusted by what
// the terms fit of shuffled scores.
func (c *chooser) strength(terms []term) float64 {
	left := func(scores []float64) float64 { return sumOfSquares(c.without(scores, terms)) / sumOfSquares(scores) }
	const enoughNodes = 4000 // over all the shuffles
	byChance, rounds := 0.0, 1+enoughNodes/len(c.scores)
	for round := range rounds {
		byChance += left(c.shuffled(c.scores, round)) / float64(rounds)
	}
	if share := 1 - left(c.scores)/byChance; share > 0 { // and so not NaN
		return math.Sqrt(share)
	}
	return 0
}
