package read

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/format"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/table"
)

// Skipped is the rows that were skipped for one reason.
type Skipped = table.Skipped

// TableInfo describes a table and what became of it.
type TableInfo struct {
	Name, File, Format, Delimiter string
	Role, Shape, Reason           string
	Header                        bool
	Columns, Uses, Reasons        []string
	Outcomes                      map[string]string
	Preview                       [][]string
	table.Ledger
	HeaderLine int
	Top        []Line
	Codes      []string // in its column of results
	// CountCells is set for a table of records. For each of its first columns it gives the
	// number of rows that have each cell, and it says whether those are all the rows.
	CountCells func() (counts []map[string]int, complete bool)
}

// Line is the start of a line of a table.
type Line struct {
	Number int
	Text   string
}

// info describes the part. A column without a use was ignored if the reading
// finished, and otherwise was not reached.
func (t *part) info(finished bool) TableInfo {
	const previewRows = 5
	info := TableInfo{
		Name: t.view.Name, File: t.view.File, Format: t.view.Format, Delimiter: format.DelimiterName(t.view.Delimiter()),
		Role: string(t.role()), Shape: string(t.Shape), Reason: t.Reason,
		Header: t.view.HasHeader(), Columns: t.view.Columns, Ledger: t.ledger,
	}
	if len(t.view.Columns) > 0 {
		info.Preview = t.view.First(previewRows)
	}
	if t.view.Format == table.Text || t.view.Format == table.Workbook {
		info.HeaderLine, info.Top = t.view.HeaderLine, topLines(t.view)
	}
	if finished && t.role() == reading.RoleEdges && !shape.Named(t.Shape).ImpliesColumns {
		view, rows := t.view, t.ledger.Used+t.ledger.Merged
		plain := t.settled || len(t.All(reading.Source, reading.Target, reading.Weight)) == len(view.Columns)
		for _, s := range t.ledger.Skipped {
			rows += s.Count
		}
		info.CountCells = sync.OnceValues(func() ([]map[string]int, bool) { return countCells(view, rows, plain) })
	}
	if result := t.With(reading.Result); result >= 0 && t.Shape == reading.Contests && t.profile != nil {
		info.Outcomes = outcomesInUse(t.Outcomes, t.profile.Column(result))
		info.Codes = codesOf(t.profile.Column(result))
	}
	for i := range t.view.Columns {
		var c reading.Column
		if i < len(t.Columns) {
			c = t.Columns[i]
		}
		if finished && c.Use == "" {
			c.Use, c.Reason = reading.Ignore, cmp.Or(c.Reason, "nothing in this reading needs it")
		}
		info.Uses = append(info.Uses, string(c.Use))
		info.Reasons = append(info.Reasons, c.Reason)
	}
	return info
}

// codesOf returns the commonest codes in a column of results.
func codesOf(c *profile.Column) []string {
	const mostCodes = 24
	rows := map[string]int{}
	for text, count := range c.Counts {
		rows[shape.CodeKey(text)] += count
	}
	codes := slices.SortedFunc(maps.Keys(rows), func(a, b string) int { return cmp.Or(rows[b]-rows[a], cmp.Compare(a, b)) })
	return codes[:min(len(codes), mostCodes)]
}

// topLines returns the lines that a header may be on.
func topLines(t *table.Table) (lines []Line) {
	const mostLines, mostCells, mostLetters = 16, 12, 80
	rows, _ := t.Top() // the reading reports any fault in them
	for _, row := range rows[:min(len(rows), mostLines)] {
		cells := row.Cells[:min(len(row.Cells), mostCells)]
		lines = append(lines, Line{row.Line, fmt.Sprintf("%.*s", mostLetters, strings.TrimRight(strings.Join(cells, ", "), ", "))})
	}
	return lines
}

// countCells counts all the rows of a small table, and the sample of a large one. A large
// plain edge list has needed no sample, and none is drawn for this.
func countCells(t *table.Table, rows int, plain bool) (counts []map[string]int, complete bool) {
	const mostColumns, smallCells = 100, 100_000
	counts = make([]map[string]int, min(len(t.Columns), mostColumns))
	for i := range counts {
		counts[i] = map[string]int{}
	}
	add := func(cells []string) {
		for i, text := range cells[:min(len(cells), len(counts))] {
			counts[i][text]++
		}
	}
	switch {
	case rows*len(t.Columns) <= smallCells:
		err := t.Each(context.Background(), &table.Ledger{}, table.Keep, func(c *table.Cursor) error {
			add(c.Cells)
			return nil
		})
		return counts, err == nil
	case !plain:
		for _, row := range t.DataSample().Rows {
			add(row.Cells)
		}
	}
	return counts, false
}

// noteSkipped notes the skipped rows that might have been data. The sentence of a
// table of contests has told of those without a winner.
func (t *part) noteSkipped(notes *fault.Notes) {
	for _, s := range t.ledger.Skipped {
		commentsAtTop := s.Reason == table.SkipComment && s.First[len(s.First)-1] < t.view.DataLine
		withoutWinner := s.Reason == shape.SkipDraw || s.Reason == shape.SkipUnplayed
		if s.Reason != table.SkipBlank && !commentsAtTop && !withoutWinner {
			notes.Add("skipped-rows", t.view.Name, s.First[0], "skipped %s (%s): %s",
				fault.Count(s.Count, "row"), s.Where(), s.Reason)
		}
	}
}

// ShapeInfo describes a shape that a table can be given.
type ShapeInfo struct {
	Name, Title, Role string
	Uses              []string // that its columns can have
}

// Shapes lists the shapes that a table can be given.
func Shapes() (shapes []ShapeInfo) {
	add := func(name reading.Shape, title string, role reading.Role, uses []model.Use) {
		s := ShapeInfo{Name: string(name), Title: title, Role: string(role)}
		for _, use := range append(slices.Clone(uses), reading.Ignore) {
			s.Uses = append(s.Uses, string(use))
		}
		shapes = append(shapes, s)
	}
	for _, s := range shape.All {
		uses := s.Uses
		if s.MayHaveTime() {
			uses = append(slices.Clone(uses), reading.Time)
		}
		if s.Role == reading.RoleNodes || s.AllowsFactsBeside() {
			uses = slices.Concat(uses, model.Uses)
		}
		add(s.Name, s.Title, s.Role, uses)
	}
	add(reading.Ranking, "ranking to compare with", reading.RoleRanking, []model.Use{reading.ID, reading.Tier})
	add(reading.Aliases, "aliases of ids", reading.RoleAliases, []model.Use{reading.Name, reading.ID})
	add(reading.Ignored, "left out", reading.RoleIgnore, nil)
	return shapes
}
