package feature_test

import (
	"fmt"
	"strings"
	"testing"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/feature"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// nodeTable returns a table with a column of ids, and then some others. Each is given as
// its name and its cells, with " / " between them.
func nodeTable(t *testing.T, columns ...string) *feature.Table {
	t.Helper()
	grid, header := &table.Grid{}, []string{"id"}
	for _, column := range columns {
		cells := strings.Split(column, " / ")
		header = append(header, cells[0])
		for row, text := range cells[1:] {
			if row == len(grid.Rows) {
				grid.Rows, grid.Lines = append(grid.Rows, []string{fmt.Sprint("n", row)}), append(grid.Lines, row+2)
			}
			grid.Rows[row] = append(grid.Rows[row], text)
		}
	}
	rows := table.FromRecords("nodes.csv", "nodes.csv", table.Text, header, grid)
	frame, err := profile.NewSet(t.Context()).Add(rows).Frame()
	if err != nil {
		t.Fatal(err)
	}
	made := &feature.Table{Table: rows, Lines: frame.Lines, Nodes: frame.Series[0].Codes, Count: len(frame.Lines)}
	for _, s := range frame.Series {
		made.Columns = append(made.Columns, &feature.Column{Series: s})
	}
	made.Columns[0].Use = reading.ID
	return made
}

func mustMake(t *testing.T, nodes *feature.Table, o feature.Options) (*dataset.Facts, fault.Notes) {
	t.Helper()
	var notes fault.Notes
	made, err := feature.Make(t.Context(), []*feature.Table{nodes}, o, &notes)
	if err != nil {
		t.Fatal(err)
	}
	return made[0], notes
}

// usesOf lists the uses of some facts.
func usesOf(facts *dataset.Facts) string {
	var uses []string
	for _, f := range facts.Columns {
		uses = append(uses, string(f.Recipe.Use))
	}
	return strings.Join(uses, " ")
}

func codesOf(notes fault.Notes) string {
	var codes []string
	for _, n := range notes {
		codes = append(codes, n.Code)
	}
	return strings.Join(codes, " ")
}
