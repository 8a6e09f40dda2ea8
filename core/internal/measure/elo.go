package measure

import (
	"context"
	"math"
	"slices"
	"strconv"

	"tiertree/core/internal/portable"
)

const (
	// eloStart is everyone's first rating.
	eloStart = 1000
	// logOddsPerPoint makes a lead of 400 points give odds of ten to one.
	logOddsPerPoint = math.Ln10 / 400
)

// The values of k, for a contest of average weight, between which the best is sought;
// and the one that serves if all predict alike.
const (
	leastK, mostK = 1.0 / 16, 1024
	fallbackK     = 100
)

// Choice says where Elo's k comes from.
type Choice uint8

// The choices.
const (
	// Given is the caller's k, and Best the one that predicts best.
	Given Choice = iota
	Best
	// Least and Most are the ends of the search, beyond which a better k may lie.
	Least
	Most
	// Arbitrary is for contests in which no result is predicted from an earlier one.
	Arbitrary
)

// Elo is the ratings after the last contest. A node without a contest at a known
// time keeps its first rating, and has no rank.
//
// Elo (1978), The Rating of Chessplayers, Past and Present. Contests at the same time
// are applied together, and one of weight w counts as w contests at that time.
type Elo struct {
	Score
	K      float64
	Choice Choice
	// Untimed counts the contests that were left out for want of a time.
	Untimed int

	contests []Contest // sorted
}

// newElo rates the nodes by some sorted contests. It chooses k if that is 0.
func newElo(ctx context.Context, contests []Contest, k float64, components []int32) *Elo {
	e := &Elo{Score: Score{Name: "elo", Title: "Elo", Values: make([]float64, len(components)), Converged: true}, K: k}
	for e.Untimed < len(contests) && math.IsNaN(contests[e.Untimed].Time) {
		e.Untimed++
	}
	e.contests = contests[e.Untimed:]
	if k == 0 {
		e.K, e.Choice = e.bestK(ctx)
	}
	e.play(e.K, e.Values, nil)
	for v, rating := range e.Values {
		e.Values[v] = rounded(rating, scoreScale)
	}
	rated := make([]int32, len(components))
	for _, c := range e.contests {
		rated[c.First], rated[c.Second] = components[c.First], components[c.Second]
	}
	e.Ranks = ranks(e.Values, rated)
	return e
}

// Course visits, in order of time, each node's rating after each time at which it had a contest.
func (e *Elo) Course(visit func(time float64, node int32, rating float64)) {
	ratings := make([]float64, len(e.Values))
	var nodes []int32
	e.play(e.K, ratings, func(together []Contest) {
		nodes = nodes[:0]
		for _, c := range together {
			nodes = append(nodes, c.First, c.Second)
		}
		slices.Sort(nodes)
		for _, v := range slices.Compact(nodes) {
			visit(together[0].Time, v, rounded(ratings[v], scoreScale))
		}
	})
}

// play sets the ratings to those after all contests, and returns the log loss of
// predicting each result from the ratings before it. After each time it calls
// applied, unless that is nil.
func (e *Elo) play(k float64, ratings []float64, applied func(together []Contest)) (loss float64) {
	const largestProduct = 1e300
	for v := range ratings {
		ratings[v] = eloStart
	}
	var moves []float64
	product := 1.0 // of terms whose logarithms belong to the loss; one logarithm serves for many
	for rest := e.contests; len(rest) > 0; rest = rest[len(moves):] {
		moves = moves[:0]
		for _, c := range rest {
			if c.Time != rest[0].Time {
				break
			}
			// The result is taken from the favourite's side.
			lead, result, sign := float64((ratings[c.First]-ratings[c.Second])*logOddsPerPoint), float64(c.Result), 1.0
			if lead < 0 {
				lead, result, sign = -lead, 1-result, -1
			}
			inverse := 1 + portable.Exp(-lead) // of the favourite's chance
			moves = append(moves, sign*k*c.Weight*(result-1/inverse))
			loss += float64(c.Weight * (1 - result) * lead)
			if c.Weight != 1 {
				loss += float64(c.Weight * portable.Log(inverse))
			} else if product *= inverse; product > largestProduct {
				loss, product = loss+portable.Log(product), 1
			}
		}
		for i, move := range moves {
			ratings[rest[i].First] += move
			ratings[rest[i].Second] -= move
		}
		if applied != nil {
			applied(rest[:len(moves)])
		}
	}
	return loss + portable.Log(product)
}

// bestK returns the k of least log loss, to three digits. It tries a coarse grid,
// and then searches between the neighbours of the best.
func (e *Elo) bestK(ctx context.Context) (float64, Choice) {
	const step = 4
	if len(e.contests) == 0 {
		return fallbackK, Arbitrary
	}
	total, ratings := 0.0, make([]float64, len(e.Values))
	for _, c := range e.contests {
		total += c.Weight
	}
	meanWeight := total / float64(len(e.contests))
	loss := func(k float64) float64 {
		if ctx.Err() != nil {
			return 0
		}
		return e.play(k/meanWeight, ratings, nil)
	}
	var grid, losses []float64
	for k := leastK; k <= mostK; k *= step {
		grid, losses = append(grid, k), append(losses, loss(k))
	}
	least := slices.Min(losses)
	k, choice := float64(fallbackK), Arbitrary
	if slices.Max(losses)-least > tieTolerance*least {
		at := slices.Index(losses, least)
		k, choice = goldenSection(loss, max(leastK, grid[at]/step), min(mostK, grid[at]*step)), Best
		switch {
		case loss(k) < least:
		case at == 0:
			k, choice = leastK, Least
		case at == len(grid)-1:
			k, choice = mostK, Most
		default:
			k = grid[at]
		}
	}
	k, _ = strconv.ParseFloat(strconv.FormatFloat(k/meanWeight, 'g', 3, 64), 64)
	return k, choice
}

// goldenSection returns where a function is least between two positive numbers, to
// within about one part in 500.
func goldenSection(f func(float64) float64, low, high float64) float64 {
	const precision = 0.004
	towards := func(from, to float64) float64 { return from + float64((to-from)*(2-math.Phi)) }
	best := towards(low, high)
	for least := f(best); high-low > precision*best; {
		next := towards(best, high)
		if best-low > high-best {
			next = towards(best, low)
		}
		if value := f(next); value < least {
			best, next, least = next, best, value
		}
		if next < best {
			low = next
		} else {
			high = next
		}
	}
	return best
}
