package read

import (
	"math"
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
)

// Ranking is a ranking that the user supplies, matched to the graph's nodes.
type Ranking struct {
	File  string
	Tiers []int32 // for each node, from 1; 0 if the ranking leaves it out
}

// ReadRanking reads a file of nodes and their tiers for the graph of in.
func (in *Input) ReadRanking(f File, o Options) (*Ranking, []Note, error) {
	r := &reader{Options: Options{Decimal: o.Decimal, Encoding: o.Encoding}}
	r.Graph = in.Graph
	err := r.open([]File{f})
	if err == nil {
		r.tables = append(r.tables, idTable(in.Graph.IDs)) // evidence for telling a header from data
		err = r.findHeaders()
	}
	if err != nil {
		return nil, nil, err
	}
	t := r.tables[0]
	if t.role == roleModel || t.role == roleEdges {
		return nil, nil, t.fault("missing-column", 0, "a ranking is a table of nodes and their tiers")
	}
	ranking, err := r.readRanking(t)
	r.noteSkipped(t)
	return ranking, r.Notes, err
}

func idTable(ids []string) *table {
	return &table{role: roleIgnore, body: cursor{grid: &grid{[][]string{ids}, []int{0}}}}
}

func (r *reader) readRanking(t *table) (*Ranking, error) {
	if len(t.live) < 2 {
		return nil, t.missing("column of tiers")
	}
	called := func(names string, chosen, otherwise int) int {
		if chosen < 0 {
			chosen = slices.IndexFunc(t.columns, func(c string) bool { return among(squash(c), names) })
		}
		if chosen < 0 {
			return otherwise
		}
		return chosen
	}
	lead := t.leading()
	tier := called(tierNames, t.with(useTier), lead[1])
	id := called(idNames, t.with(useID), lead[0])
	if id == tier && among(squash(t.columns[id]), idNames) {
		tier = lead[0]
	}
	if id == tier {
		id = lead[1]
	}
	t.uses[id], t.uses[tier] = useID, useTier

	var ids graph.Names
	var values []float64
	mark := r.decimalMark(t, t.columns[tier], (&weights{t: t, first: tier, last: tier}).all(), "")
	err := t.each(func(c *cursor) error {
		x, ok := parseNumber(c.cells[tier], mark)
		switch {
		case c.cells[id] == "":
			t.skip(skipNoID, c.line)
		case isMissing(c.cells[tier]):
			t.skip(skipNoTier, c.line)
		case !ok:
			return t.fault("bad-ranking", c.line, "the tier %s is not a number", fault.Quote(c.cells[tier]))
		case int(ids.Add(c.cells[id])) == len(values):
			values = append(values, x)
			t.used++
		case values[ids.Add(c.cells[id])] == x:
			t.merged++
		default:
			return t.fault("bad-ranking", c.line, "node %s is given two different tiers", fault.Quote(c.cells[id]))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}

	var known graph.Names
	for _, id := range r.Graph.IDs {
		known.Add(id)
	}
	nodes, matched := r.match(t, &known, ids.List)
	if matched == 0 {
		return nil, t.fault("no-match", 0, "none of its ids is a node of the network: it has %s, and the network has %s", fault.Some(ids.List), fault.Some(r.Graph.IDs))
	}
	if extra := len(nodes) - matched; extra > 0 {
		r.note("unknown-nodes", t, 0, "the ranking has %s that the network lacks", fault.Count(extra, "node"))
	}
	ranking := &Ranking{t.file, make([]int32, r.Graph.Len())}
	for i, tier := range r.wholeTiers(t, values) {
		if nodes[i] >= 0 {
			ranking.Tiers[nodes[i]] = tier
		}
	}
	return ranking, nil
}

// wholeTiers turns a ranking's values into tiers. Whole numbers keep their
// gaps, which count in the agony, and are only shifted up to start at 1.
func (r *reader) wholeTiers(t *table, values []float64) []int32 {
	levels := slices.Compact(slices.Sorted(slices.Values(values)))
	whole := !slices.ContainsFunc(levels, func(x float64) bool { return x != math.Floor(x) || math.Abs(x) > 1<<29 })
	if !whole {
		r.note("ranking-renumbered", t, 0, "its values are not whole tiers, so they were numbered in order, with the lowest as tier 1")
	}
	tiers := make([]int32, len(values))
	for i, x := range values {
		if at, _ := slices.BinarySearch(levels, x); !whole {
			tiers[i] = int32(at) + 1
		} else {
			tiers[i] = int32(x + max(0, 1-levels[0]))
		}
	}
	return tiers
}
