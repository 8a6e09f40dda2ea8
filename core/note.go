package core

import (
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
)

// Note tells of something that was assumed, left out or worth a second look.
type Note struct {
	// Code names the kind of note, such as "loose-match".
	Code    string `json:"code"`
	Message string `json:"message"`
	// File names the table that the note is about, and Line a line in it.
	// Either may be zero.
	File string `json:"file,omitempty"`
	Line int    `json:"line,omitempty"`
}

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

func publicNote(n fault.Note) Note { return Note(n) }
