package core

import (
	"tiertree/core/internal/fault"
	"tiertree/core/internal/synth"
)

// SynthOptions describe a network with a planted hierarchy.
type SynthOptions struct {
	// Nodes are spread evenly over Tiers, of which there are at least two.
	Nodes int `json:"nodes"`
	Tiers int `json:"tiers"`
	// Edges are drawn between neighbouring tiers; repeats add to a weight.
	Edges int `json:"edges"`
	// Forward is the chance that an edge points down.
	Forward float64 `json:"forward"`
	// FalseLabels is the share of nodes that also get a label of another tier.
	FalseLabels float64 `json:"falseLabels"`
	// NoiseLabels is the share that also get one of 100 meaningless labels.
	NoiseLabels float64 `json:"noiseLabels"`
	// Seed sets every random choice.
	Seed uint64 `json:"seed"`
	// TierLabels are the true labels of each tier. If nil, each has one of its own.
	TierLabels [][]string `json:"tierLabels,omitempty"`
}

// Synth runs the generator of the paper's experiments. It returns edges.csv,
// labels.csv and truth.csv, which gives each node's planted tier.
func Synth(o SynthOptions) ([]File, error) {
	if err := o.validate(); err != nil {
		return nil, publicError(err)
	}
	edges, labels, truth := synth.Generate(synth.Options(o))
	return []File{{"edges.csv", edges}, {"labels.csv", labels}, {"truth.csv", truth}}, nil
}

func (o SynthOptions) validate() error {
	const most = 50_000_000 // as many rows as fill a file of about MaxFileSize
	isShare := func(p float64) bool { return p >= 0 && p <= 1 }
	switch {
	case o.Tiers < 2 || o.Nodes < o.Tiers:
		return fault.New("bad-option", "there must be at least 2 tiers, and a node for each")
	case o.Edges < 1 || max(o.Nodes, o.Edges) > most:
		return fault.New("bad-option", "there must be from 1 to 50 million edges, and no more nodes than that")
	case !isShare(o.Forward) || !isShare(o.FalseLabels) || !isShare(o.NoiseLabels):
		return fault.New("bad-option", "the shares of forward edges, false labels and noise labels must be from 0 to 1")
	case o.TierLabels != nil && len(o.TierLabels) != o.Tiers:
		return fault.New("bad-option", "there must be a list of true labels for each tier")
	}
	return nil
}
