package facts

import (
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/resample"
)

// Study returns the individual and the part of each of a network's nodes.
func Study(in *dataset.Network) (s resample.Study) {
	if len(in.Parts) <= 1 {
		return s
	}
	s.IDs, s.Part = in.Graph.IDs, in.PartOf
	_, s.Individual = in.Individuals()
	for _, p := range in.Parts {
		s.Group, s.Period = append(s.Group, int32(p.GroupIndex)), append(s.Period, int32(p.PeriodIndex))
	}
	return s
}
