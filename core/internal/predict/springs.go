package predict

import "math"

// springSteps bounds the steps of conjugate gradients, each of which carries a node's
// standing one edge further. Any fixed number gives a valid test.
const springSteps = 8

// Springs ranks nodes by the edges alone, with SpringRank (De Bacco, Larremore and Moore
// 2018). Each contest is a spring that holds the winner above the loser.
type Springs struct {
	contests []Contest
	anchor   float64   // the stiffness of a further spring, from each node to 0
	degree   []float64 // by node, the stiffness of all its springs
}

// NewSprings returns the springs among so many nodes. Each node is also held to 0 by as
// much as some average contests, so that one with few contests stays near the middle.
func NewSprings(contests []Contest, nodes int, anchors float64) Springs {
	s := Springs{contests: contests, degree: make([]float64, nodes)}
	for _, c := range contests {
		s.degree[c.U] += c.Weight
		s.degree[c.V] += c.Weight
		s.anchor += c.Weight
	}
	s.anchor = float64(anchors*s.anchor) / float64(max(1, len(contests)))
	for v := range s.degree {
		s.degree[v] += s.anchor
	}
	return s
}

// Solve returns each node's score, and the energy that those scores release. The contests
// that turned marks, which may be nil, are taken the other way round.
//
// It takes a few steps of conjugate gradients, with the degrees as the preconditioner.
func (s Springs) Solve(turned []bool) (scores []float64, energy float64) {
	byNode := func() []float64 { return make([]float64, len(s.degree)) }
	scores, residual, direction, pull := byNode(), byNode(), byNode(), byNode()
	for i, c := range s.contests {
		net := c.Net()
		if turned != nil && turned[i] {
			net = -net
		}
		residual[c.U] += net
		residual[c.V] -= net
	}
	previous := math.Inf(1)
	for range springSteps {
		size := 0.0
		for v, r := range residual {
			if r != 0 {
				size += r * r / s.degree[v]
			}
		}
		const converged = 1e-12
		if size <= converged*energy {
			break
		}
		for v, r := range residual {
			direction[v] *= size / previous
			if r != 0 {
				direction[v] = float64(direction[v]) + r/s.degree[v]
			}
		}
		stiffness := s.stretch(direction, pull)
		if stiffness == 0 {
			break
		}
		length := size / stiffness
		for v := range residual {
			scores[v] += float64(length * direction[v])
			residual[v] -= float64(length * pull[v])
		}
		energy += float64(length * size)
		previous = size
	}
	return scores, energy
}

// stretch sets the pull on each node when the nodes move in a direction, and returns the
// stiffness along it.
func (s Springs) stretch(direction, pull []float64) (stiffness float64) {
	for v, x := range direction {
		pull[v] = float64(s.anchor * x)
	}
	for _, c := range s.contests {
		force := float64(c.Weight * (direction[c.U] - direction[c.V]))
		pull[c.U] += force
		pull[c.V] -= force
	}
	for v, x := range direction {
		stiffness += float64(x * pull[v])
	}
	return stiffness
}
