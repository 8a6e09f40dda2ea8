package table

import (
	"strings"
	"testing"
)

func TestColumnsGetDifferentNames(t *testing.T) {
	for header, want := range map[string]string{
		"a,A,,a":      "a,A 2,column 3,a 3",
		"a,a,A 2":     "a,a 3,A 2",
		"a 2,a,a,a 2": "a 2,a,a 3,a 2 2",
		",column 1":   "column 1,column 1 2",
	} {
		names := strings.Split(header, ",")
		columns := FromRecords("", "", "", names, &Grid{}).Columns
		if got := strings.Join(columns, ","); got != want {
			t.Errorf("%s: got %s, want %s", header, got, want)
		}
	}
}
