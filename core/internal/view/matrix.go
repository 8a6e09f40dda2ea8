package view

import (
	"slices"

	"tiertree/core/internal/graph"
)

const (
	// mostRows keeps a cell of the matrix some pixels wide, on a phone too.
	mostRows = 100
	// usualBins is about how many rows a larger network is gathered into.
	usualBins = 72
	// mostShades is as many as the eye can match with a legend.
	mostShades = 5
)

// Matrix is the weight from each node to each, without self-loops, with the nodes
// in the order of their bands and then of a score. In a large network each row
// and column is a bin of neighbours in that order, within one band.
type Matrix struct {
	Bins []Bin `json:"bins"`
	// Shades gives each cell, row by row, 0 if it is empty, and otherwise its number
	// in Ranges, counting from 1.
	Shades []int `json:"shades"`
	// Ranges are the least and the greatest value of each shade. A cell's value is
	// its weight, divided by the pairs of nodes that it stands for.
	Ranges [][]float64 `json:"ranges"`
	// Chosen is the bin of the chosen node, or -1.
	Chosen int `json:"chosen"`
	// Isolated counts the nodes that are left out, for want of an edge to another.
	Isolated int `json:"isolated"`
}

// Bin is a row of the matrix, and the column of the same number.
type Bin struct {
	Band  int `json:"band"`
	Nodes int `json:"nodes"`
	// First is its node with the highest score.
	First Member `json:"first"`
}

func (r *Result) matrix(s standing, chosen int32) Matrix {
	m := Matrix{Chosen: -1, Isolated: len(r.Tiers) - len(s.nodes)}
	var binOf []int32
	m.Bins, binOf = r.bins(s.nodes)
	if chosen >= 0 && !r.isolated(chosen) {
		m.Chosen = int(binOf[chosen])
	}
	g, size := r.Graph, len(m.Bins)
	weights := make([]int64, size*size)
	for u := range g.Len() {
		targets, amounts := g.Out.Of(u)
		for i, v := range targets {
			weights[int(binOf[u])*size+int(binOf[v])] += amounts[i]
		}
	}
	values := make([]float64, len(weights))
	for cell, weight := range weights {
		row, column := cell/size, cell%size
		sources, targets := m.Bins[row].Nodes, m.Bins[column].Nodes
		if row == column {
			targets-- // no node pairs with itself
		}
		if weight > 0 {
			values[cell] = g.Weight(weight) / (float64(sources) * float64(targets))
		}
	}
	m.Shades, m.Ranges = shades(values)
	return m
}

// bins divides some nodes by band, and each band evenly in the order given.
func (r *Result) bins(nodes []int32) (bins []Bin, binOf []int32) {
	banding := r.banding()
	bands := make([]int32, len(nodes))
	for i, v := range nodes {
		bands[i] = banding.of(r.Tiers[v])
	}
	positions, start := graph.Group(bands, len(banding))
	bins, binOf = []Bin{}, make([]int32, len(r.Tiers))
	for band := range banding {
		members := positions[start[band]:start[band+1]]
		count := len(members)
		if len(nodes) > mostRows {
			count = divideUp(count*usualBins, len(nodes))
		}
		for i := range count {
			part := members[i*len(members)/count : (i+1)*len(members)/count]
			for _, position := range part {
				binOf[nodes[position]] = int32(len(bins))
			}
			bins = append(bins, Bin{band, len(part), r.member(nodes[part[0]])})
		}
	}
	return bins, binOf
}

// shades sorts the positive values into classes of about equal size, as far as
// ties allow, since weights are too skewed for classes of equal width.
func shades(values []float64) (classes []int, ranges [][]float64) {
	rest := slices.DeleteFunc(slices.Clone(values), func(x float64) bool { return x == 0 })
	slices.Sort(rest)
	ranges = [][]float64{}
	for len(rest) > 0 {
		left := mostShades - len(ranges)
		end := divideUp(len(rest), left)
		if len(slices.Compact(slices.Clone(rest))) <= left {
			end = 1 // each value can have a shade of its own
		}
		for end < len(rest) && rest[end] == rest[end-1] {
			end++
		}
		ranges = append(ranges, []float64{rest[0], rest[end-1]})
		rest = rest[end:]
	}
	classes = make([]int, len(values))
	for cell, x := range values {
		if x > 0 {
			classes[cell] = 1 + slices.IndexFunc(ranges, func(r []float64) bool { return x <= r[1] })
		}
	}
	return classes, ranges
}
