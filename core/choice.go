package core

import "tiertree/core/internal/read"

// Choice is one way to read files that can be read in several.
type Choice struct {
	// Summary states the reading in a sentence.
	Summary string `json:"summary"`
	// Options are the options for reading that were given, together with those
	// that settle the question.
	Options Options `json:"options"`
	// Edges are up to three of the edges that it gives.
	Edges []Edge `json:"edges"`
}

// Edge says that Source ranks above Target.
type Edge struct {
	Source string  `json:"source"`
	Target string  `json:"target"`
	Weight float64 `json:"weight"`
}

func publicChoices(choices []read.Choice) (list []Choice) {
	for _, c := range choices {
		choice := Choice{Summary: c.Summary, Options: publicOptions(c.Options), Edges: []Edge{}}
		for _, e := range c.Edges {
			choice.Edges = append(choice.Edges, Edge(e))
		}
		list = append(list, choice)
	}
	return list
}

// openDoubt returns the error of the first doubt about the input that its
// selection leaves open, or nil.
func openDoubt(in *read.Input) error {
	for _, doubt := range in.Doubts {
		if !doubt.IsSettledBy(in.Selected) {
			return doubt.Err
		}
	}
	return nil
}
