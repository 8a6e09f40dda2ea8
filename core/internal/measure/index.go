package measure

import "context"

// The positions of the indices in [Result.Indices].
const (
	UnknownPairs = iota
	Consistency
	Transitivity
	Steepness
	Linearity
	Incoherence
	IndexCount
)

// Index is a number that describes the whole network.
type Index struct {
	// Name is the index's field in JSON, and Title its name in a sentence.
	Name, Title string
	// Value has no meaning if Undefined gives a reason.
	Value     float64
	Undefined string
	// Chance is nil if the index was not tested.
	Chance *Chance
}

// indexers lists the indices.
var indexers = [IndexCount]struct {
	name, title string
	// meaning says in one sentence what a value means.
	meaning func(value float64) string
}{
	UnknownPairs: {"unknownPairs", "unknown pairs", unknownPairsMeaning},
	Consistency:  {"consistency", "directional consistency", consistencyMeaning},
	Transitivity: {"transitivity", "triangle transitivity", transitivityMeaning},
	Steepness:    {"steepness", "steepness", steepnessMeaning},
	Linearity:    {"linearity", "linearity", linearityMeaning},
	Incoherence:  {"incoherence", "incoherence", incoherenceMeaning},
}

func (r *Result) nameIndices() {
	for which, about := range indexers {
		r.Indices[which] = Index{Name: about.name, Title: about.title}
	}
}

func (r *Result) index(ctx context.Context, net *network) {
	r.nameIndices()
	if net.nodes < 2 {
		r.leaveUndefined(UnknownPairs, "there are fewer than two nodes")
		return
	}
	r.Indices[UnknownPairs].Value = unknownPairs(net)
	if net.size() == 0 {
		r.leaveUndefined(Consistency, "no edge joins two different nodes")
		return
	}
	r.Indices[Consistency].Value = consistency(net)
	r.Indices[Steepness].Value = steepness(david(net))
	r.Indices[Linearity].Value = linearity(net)
	r.Indices[Incoherence].Value = incoherence(net, r.Scores[SpringRank].Values)
	value, ok := transitivity(ctx, net)
	r.Indices[Transitivity].Value = value
	if !ok {
		r.Indices[Transitivity].Undefined = "there is no triangle whose three pairs each have a winner"
	}
}

// leaveUndefined gives the reason for an index and all after it.
func (r *Result) leaveUndefined(first int, reason string) {
	for which := first; which < IndexCount; which++ {
		r.Indices[which].Undefined = reason
	}
}
