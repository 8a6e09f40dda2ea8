package core

import (
	"tiertree/core/internal/facts"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/graph"
)

// Leak is a fact that seems to be the ranking itself, such as a rank, a rating,
// or a count of wins or citations. A tree that uses it restates the hierarchy,
// and does not explain it.
type Leak struct {
	// Column is its name as the user typed it.
	Column string `json:"column"`
	// Exclude is the entry for [Options.Exclude] that leaves it out.
	Exclude string `json:"exclude"`
	// Message is the warning, with its grounds.
	Message string `json:"message"`
}

// hasCitations reports whether the edges that the session has read are citations.
func (s *Session) hasCitations() bool {
	var ends []string
	for _, t := range s.input.Tables {
		for i, use := range t.Uses {
			switch use {
			case "source", "target", "links-to", "links-from":
				ends = append(ends, t.Columns[i])
			}
		}
	}
	return facts.AreCitations(&s.input.Network, ends)
}

// leaks examines the facts that g has of the network that the session has read.
func (s *Session) leaks(g *graph.Graph) []facts.Leak {
	return facts.Leaks(&s.input.Network, g, s.hasCitations())
}

func publicLeaks(leaks []facts.Leak) (list []Leak) {
	for _, leak := range leaks {
		list = append(list, Leak{Column: leak.Typed, Exclude: leak.Name, Message: finding.LeakMessage(leak)})
	}
	return list
}

func leakNotes(leaks []Leak) (notes []Note) {
	for _, leak := range leaks {
		notes = append(notes, Note{Code: "leak", Message: leak.Message})
	}
	return notes
}
