package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// adjacency is a row for each node, followed by all its targets.
var adjacency = &Shape{
	Name: reading.Adjacency, Title: "adjacency list", Role: reading.RoleEdges,
	Uses:  []model.Use{reading.Source, reading.Target},
	Needs: []model.Use{reading.Source},

	ImpliesColumns: true, UsuallyHeaderless: true,

	Detect: detectAdjacency, Load: loadAdjacency,
	Describe: func(l *Loader) string {
		above, _ := l.inOrder("above", "below")
		return l.withExample("Each row is a node, and then those that it ranks "+above, false)
	},
}

func detectAdjacency(s *Subject) []Proposal {
	stated := s.isStatedAs(reading.Adjacency)
	if !stated && !s.mayBeAdjacency() {
		return nil
	}
	p := s.propose(reading.Adjacency, nil)
	p.Layout = s.listLayout()
	view := View(s.Table.Table, p.Table)
	sample := view.Sample(table.SampleRows)
	isRemark := func(row table.Row) bool { return table.IsRemark(row.Cells, len(row.Cells), view.Delimiter()) }
	p.Evidence = s.weighLists(s.countLists(slices.DeleteFunc(sample.Rows, isRemark)), sample)
	if p.Evidence == nil && !stated {
		return nil
	}
	for place, i := range s.Live() {
		use := reading.Target
		if place == 0 {
			use = reading.Source
		}
		p.Suggest(i, use, "it is part of each row's list")
	}
	p.Notes.Add("adjacency-list", s.Name, 0, "each row was read as a node and then all its targets")
	return []Proposal{p}
}

// mayBeAdjacency rules out a table by its header and by what is stated.
func (s *Subject) mayBeAdjacency() bool {
	headsLists := len(s.Header) == 2 && vocabulary.Means(s.Header[1], vocabulary.Links+" adjacent adjacency successors")
	if s.HasHeader() && !headsLists {
		return false
	}
	chosen, _, _ := s.chosenEnds()
	endsElsewhere := chosen[0] > 0 || chosen[1] > 1
	return !s.Records && !s.hasStatedWeight() && !endsElsewhere
}

// listLayout returns the layout of rows of any length. A lone word at the top is
// then a node without targets, if other rows have it or are like it.
func (s *Subject) listLayout() table.Layout {
	layout := s.Layout
	top, _ := s.Top()
	if s.HasHeader() || s.Preamble.Count(table.SkipTitle) == 0 {
		return layout
	}
	rows := s.Sample().Rows
	for _, above := range slices.Backward(top) {
		if above.Line >= s.DataLine {
			continue
		}
		word := above.Cells[0]
		adjoins := above.Line+1 == layout.DataLine && !strings.Contains(word, " ")
		alike := func(row table.Row) bool {
			if slices.Contains(row.Cells, word) {
				return true
			}
			return adjoins && (cell.Filled(row.Cells) == 1 || cell.HasDigit(word))
		}
		if cell.IsComment(word) || cell.Filled(above.Cells) > 1 || !slices.ContainsFunc(rows, alike) {
			break
		}
		layout.DataLine = above.Line
	}
	return layout
}

func loadAdjacency(l *Loader) error {
	first := l.Reading.With(reading.Source)
	return l.eachRow(table.Keep, func(c *table.Cursor) error {
		source := l.id(c, first)
		if l.Table.Delimiter() == ' ' || l.Table.Delimiter() == '\t' {
			source = strings.TrimSuffix(source, ":")
		}
		if source == "" {
			l.Ledger.Skip(table.SkipNoID, c.Line)
			return nil
		}
		u := l.Data.Individuals.Add(source)
		for i := first + 1; i < len(c.Cells); i++ {
			ignored := i < len(l.Reading.Columns) && l.Reading.Columns[i].Use == reading.Ignore
			if id := l.id(c, i); id != "" && !ignored {
				if err := l.addEdge(u, l.Data.Individuals.Add(id), 1, rowOf(c)); err != nil {
					return err
				}
			}
		}
		l.Ledger.Used++
		return nil
	})
}
