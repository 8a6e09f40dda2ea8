package reading

import (
	"slices"

	"tiertree/core/internal/model"
)

// The uses of a column, besides those of the model package, which give tests.
const (
	Ignore    model.Use = "ignore"
	ID        model.Use = "id"
	Name      model.Use = "name"
	Source    model.Use = "source" // in a contest, the first side
	Target    model.Use = "target"
	Weight    model.Use = "weight"
	Direction model.Use = "direction"  // says which edges are undirected, or point inward
	Time      model.Use = "time"       // says when each record happened
	LinksTo   model.Use = "links-to"   // names the targets of the row's node
	LinksFrom model.Use = "links-from" // names its sources
	Tier      model.Use = "tier"

	SourceScore model.Use = "source-score" // the higher score wins
	TargetScore model.Use = "target-score"
	SourceWins  model.Use = "source-wins" // the weight from source to target
	TargetWins  model.Use = "target-wins" // and back
	Result      model.Use = "result"      // a code for the outcome
	Winner      model.Use = "winner"      // repeats the id of one side
	Loser       model.Use = "loser"
	Draw        model.Use = "draw" // marks the rows that nobody won

	Place  model.Use = "place"  // the rank of the item that the column is named for, or of the row's entrant
	Choice model.Use = "choice" // the item at the rank that the column stands for

	Event   model.Use = "event"   // the race that the row is part of
	Entrant model.Use = "entrant" // who took the row's place in it
)

// Uses lists every use.
var Uses = slices.Concat(model.Uses, []model.Use{
	Ignore, ID, Name, Source, Target, Weight, Direction, Time, LinksTo, LinksFrom, Tier,
	SourceScore, TargetScore, SourceWins, TargetWins, Result, Winner, Loser, Draw, Place, Choice, Event, Entrant,
})

// Shape names a way for a table to hold its content. The shape package defines
// those that hold edges or nodes.
type Shape string

// The shapes that a format can state, or that the pipeline gives. Any other needs
// a name only in its own file.
const (
	EdgeList  Shape = "edge-list"
	Contests  Shape = "contests"
	Matrix    Shape = "matrix"
	Adjacency Shape = "adjacency-list"
	Races     Shape = "races"
	Nodes     Shape = "nodes"
	Ranking   Shape = "ranking"
	Aliases   Shape = "aliases"
	Model     Shape = "model"
	Ignored   Shape = "ignore"
)

// Role is a coarser kind of shape: what a table is for.
type Role string

// The roles.
const (
	RoleEdges   Role = "edges"
	RoleNodes   Role = "nodes"
	RoleMatrix  Role = "matrix"
	RoleRanking Role = "ranking"
	RoleAliases Role = "aliases"
	RoleModel   Role = "model"
	RoleIgnore  Role = "ignore"
)
