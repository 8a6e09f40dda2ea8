package table

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestTheSampleIsBoundedAndBlindToOrder(t *testing.T) {
	const total = 5 * SampleRows
	var rows []string
	for i := range total {
		rows = append(rows, []string{fmt.Sprintf("%d,x", i), fmt.Sprintf("%d,\"two\nlines\"", i), "often,the same"}[i%3])
	}
	sampleOf := func() (cells []string) {
		text := "id,note\n" + strings.Join(rows, "\n")
		layout := Layout{Header: []string{"id", "note"}, HeaderLine: 1, DataLine: 2, Width: 2}
		sample := FromText("", text, ',').With(layout).DataSample()
		if sample.Complete || sample.Total != total || len(sample.Rows) > SampleRows+1 || len(sample.Rows) < SampleRows-1 {
			t.Fatalf("it has %d rows of %d", len(sample.Rows), sample.Total)
		}
		for _, row := range sample.Rows {
			if len(row.Cells) != 2 || row.Cells[0] == "id" {
				t.Fatalf("it has the row %q", row.Cells)
			}
			cells = append(cells, row.Cells...)
		}
		return cells
	}
	first := sampleOf()
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	if !slices.Equal(sampleOf(), first) {
		t.Error("another order gives another sample")
	}
}

func TestRowsThatAreAlikeHaveDifferentHashes(t *testing.T) {
	seen := map[uint64]bool{}
	for i := range 200_000 {
		row := fmt.Sprintf("n%d,n%d,%d", 100+i/1000, i%1000, i*7%2)
		if seen[hashText(0, row)] {
			t.Fatalf("%s has the hash of another row", row)
		}
		seen[hashText(0, row)] = true
	}
}
