package profile_test

import (
	"strings"
	"testing"

	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/table"
)

// withHeader returns the profile of comma-separated lines, of which the first is the header.
func withHeader(t *testing.T, lines ...string) *profile.Table {
	t.Helper()
	header := strings.Split(lines[0], ",")
	rows := table.FromText("t.csv", strings.Join(lines, "\n")+"\n", ',')
	return profile.NewSet(t.Context()).Add(rows.With(table.Layout{Header: header, HeaderLine: 1, DataLine: 2, Width: len(header)}))
}

// columnOf returns the profile of a column with some cells.
func columnOf(t *testing.T, cells ...string) *profile.Column {
	t.Helper()
	lines := []string{"row,value"}
	for _, text := range cells {
		lines = append(lines, `r,"`+text+`"`)
	}
	return withHeader(t, lines...).Column(1)
}
