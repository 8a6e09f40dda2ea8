package scorecard

import (
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/measure"
)

// addNotes says which scores cannot be trusted, and why. What bears on one
// index alone is in that index's caveat, and the reader tells of an undirected
// network.
func (p *Part) addNotes(in *dataset.Network) {
	note := func(code, format string, args ...any) { p.Notes.Add(code, "", 0, format, args...) }
	var isolated []int32
	components := int32(0)
	for v, component := range p.Components {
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
	if p.Prior {
		note("prior", "Bradley–Terry uses a weak prior, one drawn contest for each node, because %s", p.whyPrior(in))
	}
	for _, score := range p.Scores {
		if !score.Converged {
			note("not-converged", "%s did not converge, so its values are rough", score.Title)
		}
		if score.FailedRounds > 0 {
			note("not-converged", "%s did not converge in %d of %s, so its intervals are rough",
				score.Title, score.FailedRounds, fault.Count(p.Resamples, "resample"))
		}
	}
	if p.Elo != nil && p.Elo.Choice > measure.Best {
		note("elo-k", "Elo's k is %v, %s; set k yourself to compare with other ratings", p.Elo.K, whyThisK[p.Elo.Choice])
	}
	if a := p.Advantage; a != nil && a.Undefined != "" {
		note("no-advantage", "the advantage has no estimate, and no score allows for it, because %s", a.Undefined)
	}
}

var whyThisK = map[measure.Choice]string{
	measure.Least:     "the least that was tried, because earlier results do not predict later ones",
	measure.Most:      "the most that was tried, because later results hardly ever go against earlier ones",
	measure.Arbitrary: "for want of a best one, because no result can be predicted from an earlier one",
}

func (p *Part) whyPrior(in *dataset.Network) string {
	var causes []string
	if len(p.Unbeaten) > 0 {
		causes = append(causes, fmt.Sprintf("%s never lost (%s)", fault.Count(len(p.Unbeaten), "node"), p.someNodes(in, p.Unbeaten)))
	}
	if len(p.Winless) > 0 {
		causes = append(causes, fmt.Sprintf("%s never won (%s)", fault.Count(len(p.Winless), "node"), p.someNodes(in, p.Winless)))
	}
	switch {
	case len(causes) > 0:
		return strings.Join(causes, " and ") + "; how far these lie from the rest is set by the prior"
	case slices.ContainsFunc(p.Components, func(component int32) bool { return component != 1 }):
		return "edges do not link all the nodes"
	}
	return "one group of nodes never lost to the others; how far it lies above them is set by the prior"
}

// someNodes names the first few of some of its nodes.
func (p *Part) someNodes(in *dataset.Network, nodes []int32) string {
	names := make([]string, len(nodes))
	for i, v := range nodes {
		names[i] = in.Name(p.Nodes[v])
	}
	return fault.Some(names)
}

// notesOnParts gives one note of each kind that the parts have, which says how many have it.
func (c *Card) notesOnParts() (notes fault.Notes) {
	var codes graph.Names
	having := map[string][]string{}
	for _, p := range c.Parts {
		for _, note := range slices.CompactFunc(slices.Clone(p.Notes), func(a, b fault.Note) bool { return a.Code == b.Code }) {
			codes.Add(note.Code)
			having[note.Code] = append(having[note.Code], p.Title)
		}
	}
	for _, code := range codes.List {
		notes.Add(code, "", 0, "in %d of %d parts (%s), %s", len(having[code]), len(c.Parts), fault.Some(having[code]), notesInBrief[code])
	}
	return notes
}

// notesInBrief has what each note of [Part.addNotes] says, without its particulars.
var notesInBrief = map[string]string{
	"no-evidence":   "some nodes have no edge to another, and so no rank",
	"components":    "there are several components with no edge between them; scores and ranks compare only within one",
	"prior":         "Bradley–Terry uses a weak prior, one drawn contest for each node, because wins do not lead from every node to every other",
	"not-converged": "a score did not converge, so its values or intervals are rough",
	"elo-k":         "the results settle no best k for Elo; set k yourself to compare with other ratings",
	"no-advantage":  "the results give no estimate of the advantage, so no score allows for it",
}
