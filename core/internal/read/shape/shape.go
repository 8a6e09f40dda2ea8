// Package shape knows the ways in which a table can hold a network. Each shape
// proposes readings of a table, with evidence, and loads a reading without
// guessing. A shape is one entry in [All], and a file here that is named for it;
// a large one keeps its detection in further files that begin with that name.
package shape

import (
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// All lists the shapes. Of two readings that give the same network with equal
// evidence, the earlier is kept.
var All = []*Shape{contests, allPairs, edgeList, matrix, adjacency, rankings, races, nominations, references, nodes}

// Shape is a way for a table to hold a network, or facts about one.
type Shape struct {
	Name  reading.Shape
	Title string
	Role  reading.Role
	// Uses are those that its columns can have, besides giving tests.
	Uses []model.Use
	// Marks are the uses that state the shape outright.
	Marks []model.Use
	// Needs are the uses without which it cannot be loaded.
	Needs []model.Use

	// ImpliesColumns says that the uses of its columns follow from the shape, so
	// that they are never stated one by one, and none holds facts.
	ImpliesColumns bool
	// FindsHeader says that it looks for its own header, or for the lack of one.
	FindsHeader bool
	// UsuallyHeaderless says that a first row which was taken for data is no surprise.
	UsuallyHeaderless bool
	// GuessesWeight says that any numeric column may be taken for the weight, so
	// that a reading without one has to say so.
	GuessesWeight bool
	// FitsAnyTwoColumns says that any two columns of ids can be read so, which
	// makes a good score prove little.
	FitsAnyTwoColumns bool
	// SearchesCells says that Detect reads the whole table, which could as well hold
	// facts. So it is only asked if no other table has edges.
	SearchesCells bool
	// LoadsAlone says that Load needs nothing of the node tables, and so may run
	// while they load.
	LoadsAlone bool

	// Detect proposes readings, which agree with what is stated.
	Detect func(s *Subject) []Proposal
	// Load adds a reading's edges. It is nil for a shape that has none. A table
	// in the role of nodes is loaded once its rows have their nodes.
	Load func(l *Loader) error
	// Describe states a reading in a sentence, with an example from its result.
	Describe func(l *Loader) string
}

// AllowsFactsBeside reports whether facts about the two ends may stand beside each edge.
func (s *Shape) AllowsFactsBeside() bool {
	return slices.Contains(s.Uses, reading.Source) && !s.ImpliesColumns
}

// MayHaveTime reports whether a column may say when each record happened.
func (s *Shape) MayHaveTime() bool { return s.Role == reading.RoleEdges && !s.ImpliesColumns }

// Named returns the shape with a name, or nil.
func Named(name reading.Shape) *Shape {
	if i := slices.IndexFunc(All, func(s *Shape) bool { return s.Name == name }); i >= 0 {
		return All[i]
	}
	return nil
}

// Subject is a table to propose readings of, and what is known beforehand.
type Subject struct {
	*profile.Table
	Hints
	// Stated is what the format and the user say. Its shape may be empty.
	Stated reading.Table
	// Role is the role that the user gave the table, or "".
	Role reading.Role
	// StatedHeader is the user's word on whether it has a header, or nil.
	StatedHeader *bool
	// HeaderStays says that the user gave its line too.
	HeaderStays bool

	// Several shapes ask for these, so each is worked out once.
	cachedEnds      []*ends
	cachedIDColumns []*idColumn
	cachedKnownIDs  map[int]bool
}

// Hints are what the options say of all tables.
type Hints struct {
	// Source, Target, Weight and ID name or number columns, or are "".
	Source, Target, Weight, ID string
	// Model, if set, is going to rank the nodes.
	Model *model.Model
	// NodesOnly says that no edges are expected.
	NodesOnly bool
	// Thorough says that the rows must be looked at even under a header that
	// settles everything, since loading them showed that it does not.
	Thorough bool
}

// Eligible returns the shapes that what is stated leaves open.
func (s *Subject) Eligible() []*Shape {
	if s.Stated.Shape != "" {
		if s.Stated.Shape == reading.Nodes && s.Network != "" {
			return []*Shape{references, nodes} // the user may mark a column of links
		}
		if shape := Named(s.Stated.Shape); shape != nil {
			return []*Shape{shape}
		}
		return nil
	}
	if s.isPlainLabelList() {
		return []*Shape{nodes}
	}
	open := slices.DeleteFunc(slices.Clone(All), func(shape *Shape) bool { return s.Role != "" && shape.Role != s.Role })
	marked := slices.DeleteFunc(slices.Clone(open), func(shape *Shape) bool { return len(s.Stated.All(shape.Marks...)) == 0 })
	if len(marked) > 0 {
		return marked
	}
	return open
}

// StatesEdges reports whether the user or the format gives the shape, or both ends.
func (s *Subject) StatesEdges() bool {
	chosen, _, _ := s.chosenEnds()
	return s.Stated.Shape != "" || chosen[0] >= 0 && chosen[1] >= 0
}

// isStatedAs reports whether the table is stated to have a shape.
func (s *Subject) isStatedAs(name reading.Shape) bool { return s.Stated.Shape == name }

// hasStatedKind reports whether a role or a shape is stated for the table.
func (s *Subject) hasStatedKind() bool { return s.Role != "" || s.Stated.Shape != "" }

// hasStatedWeight reports whether an option or a column's use speaks of the weight.
func (s *Subject) hasStatedWeight() bool { return s.Weight != "" || s.Stated.With(reading.Weight) >= 0 }

// Proposal is a reading, and what speaks for and against it.
type Proposal struct {
	reading.Table
	Evidence
	// Notes are what the user is told if it is chosen.
	Notes fault.Notes
	// Err is why it cannot be loaded, though the table seems to be meant so.
	Err error
	// Settled says that the header left nothing to look for in the rows.
	Settled bool
	// NamedEnds says that the ends have usual names, and SidedEnds that they are named
	// for two sides, as "home" and "away" are.
	NamedEnds, SidedEnds bool
	// GuessedOutcome says that only their looks speak for the columns of the outcome.
	GuessedOutcome bool
}

// propose starts a proposal from what is stated.
func (s *Subject) propose(name reading.Shape, evidence Evidence) Proposal {
	p := Proposal{Table: s.Stated.Clone(), Evidence: slices.Clone(evidence)}
	p.Shape, p.Layout = name, s.Layout
	return p
}

func (p Proposal) clone() Proposal {
	p.Table = p.Clone()
	p.Evidence = slices.Clone(p.Evidence)
	p.Notes = slices.Clone(p.Notes)
	return p
}

// View returns a table's rows as a reading lays them out.
func View(t *table.Table, r reading.Table) *table.Table {
	if t.DataLine == r.Layout.DataLine && t.Width == r.Layout.Width && slices.Equal(t.Header, r.Layout.Header) {
		return t
	}
	return t.With(r.Layout)
}
