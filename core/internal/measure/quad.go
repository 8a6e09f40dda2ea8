package measure

// quad holds one number for each of four linear systems with the same matrix. Solving them
// together reads the matrix once for all four, and a struct of this size stays in registers.
type quad struct{ a, b, c, d float64 }

const quadSize = 4

func (p quad) plus(q quad) quad  { return quad{p.a + q.a, p.b + q.b, p.c + q.c, p.d + q.d} }
func (p quad) minus(q quad) quad { return quad{p.a - q.a, p.b - q.b, p.c - q.c, p.d - q.d} }

func (p quad) times(q quad) quad {
	return quad{float64(p.a * q.a), float64(p.b * q.b), float64(p.c * q.c), float64(p.d * q.d)}
}

func (p quad) scaled(by float64) quad {
	return quad{float64(p.a * by), float64(p.b * by), float64(p.c * by), float64(p.d * by)}
}

// over divides, and gives 0 for a divisor of 0, which a system has once it is solved exactly.
func (p quad) over(q quad) quad {
	divide := func(x, by float64) float64 {
		if by == 0 {
			return 0
		}
		return x / by
	}
	return quad{divide(p.a, q.a), divide(p.b, q.b), divide(p.c, q.c), divide(p.d, q.d)}
}

func dotQuads(p, q []quad) (sum quad) {
	for v := range p {
		sum = sum.plus(p[v].times(q[v]))
	}
	return sum
}
