package read

import (
	"context"
	"math"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/format"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

const skipNoTier = "no tier"

// ReadRanking reads a file that gives tiers to the individuals of a dataset.
//
//nolint:revive // Ranking alone would name the value, and not the act
func ReadRanking(d *dataset.Dataset, f File, o Options) (*dataset.Ranking, []Note, error) {
	ctx := context.Background() // a ranking has only a row for each node
	aliases, err := dataset.NewAliases(o.Aliases)
	if err != nil {
		return nil, nil, err
	}
	o = Options{Decimal: o.Decimal, Encoding: o.Encoding}
	var notes fault.Notes
	tables, err := format.Open(ctx, []File{f}, o.formatOptions(), &notes)
	if err != nil {
		return nil, nil, err
	}
	// The network's ids are evidence for telling a header from data.
	ids := table.FromRecords("", "", "", nil, &table.Grid{Rows: [][]string{d.Individuals.List}, Lines: []int{0}})
	p := &planner{Options: o, ctx: ctx, tables: append(tables, format.Table{Table: ids})}
	if err := p.layOut(); err != nil {
		return nil, nil, err
	}
	t := p.parts[0]
	mayHoldNodes := t.Shape == "" || t.Shape == reading.Nodes
	if t.view == ids || !mayHoldNodes {
		return nil, nil, fault.At("missing-column", f.Name, 0, "a ranking is a table of nodes and their tiers")
	}
	l := &loading{Options: o, ctx: ctx, data: d, notes: &notes, aliases: aliases, metAliases: map[string]bool{}}
	ranking, err := l.readRanking(t)
	t.noteSkipped(&notes)
	return ranking, notes, err
}

// findRankings finds the node tables that are rankings to compare with.
func (p *planner) findRankings() {
	for _, t := range p.parts {
		stated := p.forTable(t.view.Name)
		if t.Shape != reading.Nodes || stated.Role != "" || stated.Shape != "" || !p.isRanking(t) {
			continue
		}
		t.Shape, t.Reason = reading.Ranking, "it has an id and a tier, and nothing to explain the tier by"
		if !p.WantRanking {
			p.notes.Add("ranking", t.view.Name, 0,
				"read as a ranking to compare with; to take labels from it, give it the role of nodes")
		}
	}
}

// isRanking reports whether a node table is an id and a numeric tier, alone or as
// Tiertree exports them. A column called rank is a label like any other, unless
// there are labels without it.
func (p *planner) isRanking(t *part) bool {
	leading := t.profile.Leading()
	if t.view.Network != "" || len(leading) < 2 || !p.mayHoldTiers(t, leading[1]) {
		return false
	}
	calledTier := vocabulary.Is(t.view.Columns[leading[1]], "tier")
	expected := p.WantRanking || len(withRole(p.parts, reading.RoleNodes)) > 1
	if len(leading) == 2 {
		return calledTier || expected
	}
	exported := calledTier && t.view.Named("rule") >= 0
	return exported && expected && !p.NodesOnly
}

// mayHoldTiers reports whether a column has numbers under a name for tiers, and is
// not wanted for anything else.
func (p *planner) mayHoldTiers(t *part, column int) bool {
	name := vocabulary.Squash(t.view.Columns[column])
	available := t.Free(column) || t.Columns[column].Use == reading.Tier
	if !available || !vocabulary.Among(name, vocabulary.Tiers) || !t.profile.Column(column).IsNumeric() {
		return false
	}
	givesLabels := slices.ContainsFunc(p.Labels, func(label string) bool { return t.view.Named(label) == column })
	tested := slices.ContainsFunc(p.modelColumns(), func(c model.Column) bool { return c.Name == name })
	return !givesLabels && !tested
}

// findRankingColumns marks the ids and the tiers of a ranking.
func (t *part) findRankingColumns() (id, tier int) {
	find := func(use model.Use, names string, otherwise int) int {
		if stated := t.With(use); stated >= 0 {
			return stated
		}
		if named := slices.IndexFunc(t.view.Columns, func(name string) bool { return vocabulary.Is(name, names) }); named >= 0 {
			return named
		}
		return otherwise
	}
	leading := t.profile.Leading()
	tier = find(reading.Tier, vocabulary.Tiers, leading[1])
	id = find(reading.ID, vocabulary.IDs, leading[0])
	if id == tier && vocabulary.Is(t.view.Columns[id], vocabulary.IDs) {
		tier = leading[0]
	}
	if id == tier {
		id = leading[1]
	}
	t.Set(id, reading.ID, "it names the nodes")
	t.Set(tier, reading.Tier, "it gives their tiers")
	return id, tier
}

func (l *loading) readRanking(t *part) (*dataset.Ranking, error) {
	if len(t.profile.Live()) < 2 {
		return nil, t.view.Missing("column of tiers")
	}
	ids, values, err := l.readTiers(t)
	if err != nil {
		return nil, err
	}
	known := &l.data.Individuals
	nodes, matched := matchIDs(t.view, known, l.withAliases(ids), l.notes)
	if matched == 0 {
		return nil, t.view.Fault("no-match", 0, "none of its ids is a node of the network: it has %s, and the network has %s",
			fault.Some(ids), fault.Some(slices.SortedFunc(slices.Values(known.List), graph.CompareIDs)))
	}
	if extra := len(nodes) - matched; extra > 0 {
		l.notes.Add("unknown-nodes", t.view.Name, 0, "the ranking has %s that the network lacks", fault.Count(extra, "node"))
	}
	ranking := &dataset.Ranking{File: t.view.File, Tiers: make([]int32, len(known.List))}
	for i, tier := range l.wholeTiers(t, values) {
		if nodes[i] >= 0 {
			ranking.Tiers[nodes[i]] = tier
		}
	}
	return ranking, nil
}

// readTiers returns the different ids of a ranking, and the value of each.
func (l *loading) readTiers(t *part) (ids []string, values []float64, err error) {
	id, tier := t.findRankingColumns()
	mark := profile.DecimalMark(t.view, t.view.Columns[tier], t.view.Cells(tier), l.Decimal, l.notes)
	var names graph.Names
	err = t.view.Each(l.ctx, &t.ledger, table.Refuse, func(c *table.Cursor) error {
		x, ok := cell.ParseNumber(c.Cells[tier], mark)
		switch {
		case c.Cells[id] == "":
			t.ledger.Skip(table.SkipNoID, c.Line)
		case cell.IsMissing(c.Cells[tier]):
			t.ledger.Skip(skipNoTier, c.Line)
		case !ok:
			return t.view.Fault("bad-ranking", c.Line, "the tier %s is not a number", fault.Quote(c.Cells[tier]))
		default:
			i := int(names.Add(c.Cells[id]))
			switch {
			case i == len(values):
				values = append(values, x)
				t.ledger.Used++
			case values[i] == x:
				t.ledger.Merged++
			default:
				return t.view.Fault("bad-ranking", c.Line, "node %s is given two different tiers", fault.Quote(c.Cells[id]))
			}
		}
		return nil
	})
	return names.List, values, err
}

// wholeTiers turns a ranking's values into tiers. Whole numbers keep their
// gaps, which count in the agony, and are only shifted up to start at 1.
func (l *loading) wholeTiers(t *part, values []float64) []int32 {
	const maxTier = 1 << 29 // so that tiers and their differences fit in 32 bits
	levels := slices.Compact(slices.Sorted(slices.Values(values)))
	whole := !slices.ContainsFunc(levels, func(x float64) bool { return x != math.Floor(x) || math.Abs(x) > maxTier })
	if !whole {
		l.notes.Add("ranking-renumbered", t.view.Name, 0,
			"its values are not whole tiers, so they were numbered in order, with the lowest as tier 1")
	}
	tiers := make([]int32, len(values))
	for i, x := range values {
		if whole {
			tiers[i] = int32(x + max(0, 1-levels[0]))
		} else {
			at, _ := slices.BinarySearch(levels, x)
			tiers[i] = int32(at) + 1
		}
	}
	return tiers
}
