package measure

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
)

// dense is a network as a matrix of weights, with each measure written straight
// from its definition. The diagonal holds the self-loops.
type dense [][]float64

func newDense(n int) dense {
	w := make(dense, n)
	for i := range w {
		w[i] = make([]float64, n)
	}
	return w
}

// drawDense returns a small network, often with ties, self-loops, several
// components, nodes without edges and fractional weights.
func drawDense(t *rapid.T) dense {
	w := newDense(rapid.IntRange(1, 12).Draw(t, "nodes"))
	groups := rapid.SampledFrom([]int{1, 1, 2, 3}).Draw(t, "groups")
	weights := rapid.SampledFrom([][]float64{{1}, {1, 2, 3}, {1, 40, 900}, {0.1, 0.25, 1.5, 7}, {0.001, 0.003}}).Draw(t, "weights")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	down, up := random.Float64(), random.Float64()
	for i := range w {
		for j := range w {
			chance := down
			if i > j {
				chance = up
			}
			if i%groups == j%groups && random.Float64() < chance {
				w[i][j] = weights[random.IntN(len(weights))]
			}
		}
	}
	return w
}

type edge struct {
	from, to int
	weight   float64
}

// graphOf builds a graph whose node v has the id v.
func graphOf(nodes int, edges []edge) *graph.Graph {
	var b graph.Builder
	for v := range nodes {
		b.Nodes.Add(strconv.Itoa(v))
	}
	for _, e := range edges {
		b.Edge(int32(e.from), int32(e.to), e.weight)
	}
	g, _ := b.Build()
	return g
}

func (w dense) graph() *graph.Graph {
	var edges []edge
	for i, row := range w {
		for j, weight := range row {
			if weight > 0 {
				edges = append(edges, edge{i, j, weight})
			}
		}
	}
	return graphOf(len(w), edges)
}

// each visits every ordered pair of different nodes.
func (w dense) each(visit func(i, j int)) {
	for i := range w {
		for j := range w {
			if i != j {
				visit(i, j)
			}
		}
	}
}

func (w dense) reversed() dense {
	r := newDense(len(w))
	for i := range w {
		for j := range w {
			r[j][i] = w[i][j]
		}
	}
	return r
}

func (w dense) known(i, j int) bool { return w[i][j]+w[j][i] > 0 }

// closure says which nodes reach which, along the pairs that are linked.
func (w dense) closure(linked func(i, j int) bool) [][]bool {
	reach := make([][]bool, len(w))
	for i := range w {
		for j := range w {
			reach[i] = append(reach[i], i == j || linked(i, j))
		}
	}
	for k := range w {
		w.each(func(i, j int) { reach[i][j] = reach[i][j] || reach[i][k] && reach[k][j] })
	}
	return reach
}

func (w dense) stronglyConnected() bool {
	reach := w.closure(func(i, j int) bool { return w[i][j] > 0 })
	return !slices.ContainsFunc(reach, func(row []bool) bool { return slices.Contains(row, false) })
}

func (w dense) david() []float64 {
	p, wins, losses := newDense(len(w)), make([]float64, len(w)), make([]float64, len(w))
	w.each(func(i, j int) {
		if w.known(i, j) {
			p[i][j] = w[i][j] / (w[i][j] + w[j][i])
			wins[i] += p[i][j]
			losses[j] += p[i][j]
		}
	})
	scores := make([]float64, len(w))
	for i := range w {
		scores[i] = wins[i] - losses[i]
		for j := range w {
			scores[i] += p[i][j]*wins[j] - p[j][i]*losses[j]
		}
	}
	return scores
}

// eliminate solves a·x = b for a positive definite a, and destroys both.
func eliminate(a dense, b []float64) []float64 {
	for k := range a {
		for i := range a {
			if factor := a[i][k] / a[k][k]; i != k {
				for j := range a {
					a[i][j] -= factor * a[k][j]
				}
				b[i] -= factor * b[k]
			}
		}
	}
	for i := range b {
		b[i] /= a[i][i]
	}
	return b
}

// pinned returns the matrix of the penalty on each component's sum.
func (w dense) pinned() dense {
	a := newDense(len(w))
	for i, row := range w.closure(w.known) {
		for j, together := range row {
			if together {
				a[i][j] = 1
			}
		}
	}
	return a
}

func (w dense) springRank() []float64 {
	a, b := w.pinned(), make([]float64, len(w))
	w.each(func(i, j int) {
		a[i][i] += w[i][j] + w[j][i]
		a[i][j] -= w[i][j] + w[j][i]
		b[i] += w[i][j] - w[j][i]
	})
	return eliminate(a, b)
}

// prior returns the weight of each of the prior's two contests.
func (w dense) prior() float64 {
	var weights []float64
	w.each(func(i, j int) {
		if w[i][j] > 0 {
			weights = append(weights, w[i][j])
		}
	})
	slices.Sort(weights)
	switch {
	case len(w) > 1 && w.stronglyConnected():
		return 0
	case slices.ContainsFunc(weights, func(x float64) bool { return x != math.Floor(x) }):
		return weights[len(weights)/2] / 2
	}
	return 0.5
}

// bradleyTerry is Zermelo's iteration, which is slow and sure.
func (w dense) bradleyTerry() []float64 {
	prior, strength := w.prior(), slices.Repeat([]float64{1}, len(w))
	for change := 1.0; change > 1e-13; {
		change = 0
		for i := range w {
			wins, expected := prior, 2*prior/(strength[i]+1)
			for j := range w {
				if i != j {
					wins += w[i][j]
					expected += (w[i][j] + w[j][i]) / (strength[i] + strength[j])
				}
			}
			change = max(change, math.Abs(wins/expected/strength[i]-1))
			strength[i] = wins / expected
		}
	}
	scores := make([]float64, len(w))
	for i, row := range w.pinned() {
		var sum, size float64
		for j, together := range row {
			sum += together * math.Log(strength[j])
			size += together
		}
		scores[i] = math.Log(strength[i]) - sum/size
	}
	return scores
}

// indices returns NaN for those that are undefined.
func (w dense) indices() (all [IndexCount]float64) {
	n, levels := float64(len(w)), w.springRank()
	var unknown, margin, total, energy float64
	beaten := make([]float64, len(w))
	w.each(func(i, j int) {
		if !w.known(i, j) {
			unknown += 0.5
		}
		margin += math.Abs(w[i][j]-w[j][i]) / 2
		total += w[i][j]
		energy += w[i][j] * (levels[i] - levels[j] - 1) * (levels[i] - levels[j] - 1)
		switch {
		case w[i][j] > w[j][i]:
			beaten[i]++
		case w[i][j] == w[j][i]:
			beaten[i] += 0.5
		}
	})
	var spread, covariance, variance float64
	for i, score := range slices.Sorted(slices.Values(w.david())) {
		spread += (beaten[i] - (n-1)/2) * (beaten[i] - (n-1)/2)
		covariance += (float64(i) - (n-1)/2) * score / n
		variance += (float64(i) - (n-1)/2) * (float64(i) - (n-1)/2)
	}
	all[UnknownPairs] = unknown / (n * (n - 1) / 2)
	all[Consistency] = margin / total
	all[Transitivity] = w.transitivity()
	all[Steepness] = covariance / variance
	all[Linearity] = (12*spread + 6*unknown) / (n*n*n - n)
	all[Incoherence] = energy / total
	if total == 0 {
		all[Steepness], all[Linearity] = math.NaN(), math.NaN()
	}
	return all
}

func (w dense) transitivity() float64 {
	beats := func(i, j int) bool { return w[i][j] > w[j][i] }
	var transitive, cyclic float64
	w.each(func(i, j int) {
		for k := range w {
			if beats(i, j) && beats(j, k) && beats(i, k) {
				transitive++
			}
			if beats(i, j) && beats(j, k) && beats(k, i) {
				cyclic += 1.0 / 3
			}
		}
	})
	return 4 * (transitive/(transitive+cyclic) - 0.75)
}
