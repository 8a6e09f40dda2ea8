package core

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/measure"
)

// measureNotes says which scores cannot be trusted, and why. What bears on one
// index alone is in that index's caveat, and the reader tells of an undirected
// network.
func measureNotes(in *dataset.Network, p piece) (notes []Note) {
	r := p.result
	note := func(code, format string, args ...any) {
		notes = append(notes, Note{Code: code, Message: fmt.Sprintf(format, args...)})
	}
	var isolated []int32
	components := int32(0)
	for v, component := range r.Components {
		components = max(components, component)
		if component == 0 {
			isolated = append(isolated, int32(v))
		}
	}
	if len(isolated) > 0 {
		note("no-evidence", "there is no evidence, and so no rank, for %s without an edge to another (%s); such nodes still add to the unknown pairs",
			fault.Count(len(isolated), "node"), p.someNodes(in, isolated))
	}
	if components > 1 {
		note("components", "the network falls into %d components with no edge between them; scores and ranks compare only within a component", components)
	}
	if r.Prior {
		note("prior", "Bradley–Terry uses a weak prior, one drawn contest for each node, because %s", whyPrior(in, p))
	}
	for _, score := range r.Scores {
		if !score.Converged {
			note("not-converged", "%s did not converge, so its values are rough", score.Title)
		}
		if score.FailedRounds > 0 {
			note("not-converged", "%s did not converge in %d of %s, so its intervals are rough",
				score.Title, score.FailedRounds, fault.Count(r.Resamples, "resample"))
		}
	}
	if r.Elo != nil && r.Elo.Choice > measure.Best {
		note("elo-k", "Elo's k is %v, %s; set k yourself to compare with other ratings", r.Elo.K, whyThisK[r.Elo.Choice])
	}
	if a := r.Advantage; a != nil && a.Undefined != "" {
		note("no-advantage", "the advantage has no estimate, and no score allows for it, because %s", a.Undefined)
	}
	return notes
}

var whyThisK = map[measure.Choice]string{
	measure.Least:     "the least that was tried, because earlier results do not predict later ones",
	measure.Most:      "the most that was tried, because later results hardly ever go against earlier ones",
	measure.Arbitrary: "for want of a best one, because no result can be predicted from an earlier one",
}

func whyPrior(in *dataset.Network, p piece) string {
	r := p.result
	var causes []string
	if len(r.Unbeaten) > 0 {
		causes = append(causes, fmt.Sprintf("%s never lost (%s)", fault.Count(len(r.Unbeaten), "node"), p.someNodes(in, r.Unbeaten)))
	}
	if len(r.Winless) > 0 {
		causes = append(causes, fmt.Sprintf("%s never won (%s)", fault.Count(len(r.Winless), "node"), p.someNodes(in, r.Winless)))
	}
	switch {
	case len(causes) > 0:
		return strings.Join(causes, " and ") + "; how far these lie from the rest is set by the prior"
	case slices.ContainsFunc(r.Components, func(component int32) bool { return component != 1 }):
		return "edges do not link all the nodes"
	}
	return "one group of nodes never lost to the others; how far it lies above them is set by the prior"
}

// someNodes names the first few of some of its nodes.
func (p piece) someNodes(in *dataset.Network, nodes []int32) string {
	names := make([]string, len(nodes))
	for i, v := range nodes {
		names[i] = displayName(in.Graph.IDs, in.Names, int(p.nodes[v]))
	}
	return fault.Some(names)
}

// displayName returns a node's name if it has one, and otherwise its id. Names may be nil.
func displayName(ids, names []string, v int) string {
	if names == nil {
		return ids[v]
	}
	return cmp.Or(names[v], ids[v])
}
