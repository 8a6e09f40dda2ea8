package dataset

import (
	"fmt"
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// unlistedEnds returns the fault, if there is one, of records with an end that no node
// table has a row of facts for. A bare list of nodes, as in many a network file, does not
// make up for a row that a table with facts lacks.
func (c *census) unlistedEnds() []Fault {
	hasRow := c.withRowIn(func(t *Facts) bool {
		return slices.ContainsFunc(t.Columns, func(f *Fact) bool { return slices.Contains(model.Uses, f.Recipe.Use) })
	})
	if hasRow == nil {
		hasRow = c.listed
	}
	if !slices.Contains(hasRow, false) {
		return nil
	}
	f := Fault{Note: fault.Note{Code: UnlistedEnds}}
	touched := make([]bool, len(c.ids))
	for individual, records := range c.recordCounts() {
		if records == 0 || hasRow[individual] {
			continue
		}
		touched[individual] = true
		m := c.mention(int32(individual))
		if len(f.Unlisted) < mostExamples || commonestFirst(m, f.Unlisted[mostExamples-1]) < 0 {
			at, _ := slices.BinarySearchFunc(f.Unlisted, m, commonestFirst)
			f.Unlisted = slices.Insert(f.Unlisted, at, m)[:min(len(f.Unlisted)+1, mostExamples)]
		}
	}
	if f.Unlisted == nil {
		return nil
	}
	f.Reach = c.reach(touched)
	var ids []string
	for _, m := range f.Unlisted {
		ids = append(ids, m.ID)
	}
	f.Message = fmt.Sprintf("there is no row of facts for %s (%s); %s",
		fault.Count(f.Individuals, "id"), fault.Some(ids), c.extent(f.Reach))
	return []Fault{f}
}
