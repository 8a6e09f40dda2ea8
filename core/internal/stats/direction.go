package stats

import "tiertree/core/internal/graph"

// Direction is the weight that points down, stays level and points up.
type Direction struct{ Down, Level, Up float64 }

// DirectionOf returns the shares of g's weight, without self-loops, under a
// ranking. They are all 0 if there is none.
func DirectionOf(g *graph.Graph, tiers []int32) Direction {
	var down, up int64
	for u := range g.Len() {
		targets, weights := g.Out.Of(u)
		for i, v := range targets {
			drop := int64(tiers[v]) - int64(tiers[u])
			// The shifts make masks of the sign, since a branch would often mispredict.
			down += weights[i] & (-drop >> 63)
			up += weights[i] & (drop >> 63)
		}
	}
	return Direction{float64(down), float64(g.Total - g.Loops - down - up), float64(up)}.shares()
}

func (d Direction) shares() Direction {
	total := d.Down + d.Level + d.Up
	if total == 0 {
		return d
	}
	return Direction{d.Down / total, d.Level / total, d.Up / total}
}
