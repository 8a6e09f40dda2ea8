// Package dataset holds a study's data between reading and analysis: the records of
// who met whom, and the individuals with their facts. It knows nothing of files or
// trees, and guesses nothing. A [Network] is made from it.
package dataset

import (
	"slices"
	"sync"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
)

// Dataset is records and individuals. The zero value is empty and ready to be filled.
// Once a network has been made from it, it must not change.
type Dataset struct {
	// Individuals number the ids, in order of first appearance. All else refers to those numbers.
	Individuals graph.Names
	Records
	// Sources are the tables that the records came from, in the order of the records.
	Sources []*Source
	// Tables hold the facts about the individuals.
	Tables []*Facts
	// Ranking is one that came with the data, to compare with; or nil.
	Ranking *Ranking
	// Notes tell what was assumed or left out while it was filled.
	Notes fault.Notes

	findingFaults sync.Once
	faults        []Fault

	rows []int32 // the answer of [Records.Rows], once a selection has asked
}

// Ranking is a ranking that the user supplies.
type Ranking struct {
	File string
	// Tiers are from 1, and 0 where the ranking has none. A dataset has one for each
	// individual, and a network for each node.
	Tiers []int32
}

// Begin says that the records which are added next come from a source.
func (d *Dataset) Begin(s *Source) {
	s.First = d.Len()
	d.Sources = append(d.Sources, s)
}

// recordsOf returns the first record of a source, and the one after its last.
func (d *Dataset) recordsOf(source int) (from, to int) {
	if source+1 < len(d.Sources) {
		return d.Sources[source].First, d.Sources[source+1].First
	}
	return d.Sources[source].First, d.Len()
}

// tableOf returns the node table that is also a source, as one of papers that cite is; or -1.
func (d *Dataset) tableOf(s *Source) int {
	return slices.IndexFunc(d.Tables, func(t *Facts) bool { return t.Beside == nil && t.Name == s.Name })
}

func (d *Dataset) rowOfRecords() []int32 {
	if d.rows == nil {
		d.rows = d.Rows()
	}
	return d.rows
}

// Rename gives individuals the ids that their names stand for. Those that end up with
// the same id become one.
func (d *Dataset) Rename(aliases Aliases) {
	if len(aliases) == 0 {
		return
	}
	var renamed graph.Names
	number := make([]int32, len(d.Individuals.List))
	for i, id := range d.Individuals.List {
		number[i] = renamed.Add(aliases.Of(id))
	}
	d.Individuals = renamed
	lists := [][]int32{d.First, d.Second}
	for _, t := range d.Tables {
		lists = append(lists, t.Individuals)
	}
	for _, list := range lists {
		for i, individual := range list {
			if individual >= 0 {
				list[i] = number[individual]
			}
		}
	}
}
