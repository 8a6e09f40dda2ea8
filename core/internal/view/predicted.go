package view

// Predicted is what a saved model of the facts says of each node.
type Predicted struct {
	Scores []float64 // higher is nearer the top
	Places [][2]int  // the best and the worst that are likely
}

// Predicted returns the nodes' scores by their facts. It has none unless the model has a scoring.
func (r *Result) Predicted() (p Predicted) {
	if r.Fitted == nil || r.Fitted.Scoring == nil {
		return p
	}
	s := r.Fitted.Scoring
	p.Scores = s.Scores(r.Graph, r.Tiers, r.Fitted.LowestTier())
	for _, score := range p.Scores {
		best, worst := s.Likely(score)
		p.Places = append(p.Places, [2]int{best, worst})
	}
	return p
}
