package core

import "tiertree/core/internal/dataset"

// Priority says how much a [Note] matters. More is greater.
type Priority int

const (
	// RoutineNote tells of ordinary bookkeeping, which changes no conclusion.
	RoutineNote Priority = iota
	// CautionNote tells of something that could change one, such as an assumption.
	CautionNote
	// FaultNote tells of a [Fault] in the data.
	FaultNote
	// ReadingNote states how the edges were read.
	ReadingNote
)

// Priority says how much the note matters. A kind of note is a caution unless it is
// known to be something else.
func (n Note) Priority() Priority {
	switch n.Code {
	case "reading":
		return ReadingNote
	case dataset.SimilarIDs, dataset.UnlistedEnds, dataset.NotANumber:
		return FaultNote
	case "merged-edges", "merged-records", "nodes-without-edges", "isolated-node", "unit-dropped", "ranking-renumbered",
		"links", "adjacency-list", // the reading says as much
		"nodes-without-labels", "named-without-row": // and so does the fault of unlisted ends
		return RoutineNote
	}
	return CautionNote
}
