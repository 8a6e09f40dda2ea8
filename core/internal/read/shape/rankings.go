package shape

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

const rankingsName reading.Shape = "rankings"

// rankings is a row for each judge, race or ballot, with an edge for each pair
// that it puts in order. Either each item has a column for its place, or each
// place has a column for its item. rankings_detect.go tells which.
var rankings = &Shape{
	Name: rankingsName, Title: "a ranking in each row", Role: reading.RoleEdges,
	Uses:   []model.Use{reading.Place, reading.Choice, reading.Weight},
	Marks:  []model.Use{reading.Place, reading.Choice},
	Detect: detectRankings, Load: loadRankings, Describe: describeRankings,
}

func describeRankings(l *Loader) string {
	if l.Reading.With(reading.Place) >= 0 {
		lower, _ := l.inOrder("lower", "higher")
		return l.withExample("Each row gives places to the items that name the columns, and the "+lower+" number ranks above", false)
	}
	earlier, _ := l.inOrder("earlier", "later")
	return l.withExample("Each row puts some items in order, and the "+earlier+" ranks above", false)
}

// SkipNoOrder is the reason for skipping a ranking without two items in order.
const SkipNoOrder = "it ranks no item above another"

// placedItem is an item at its place in one ranking.
type placedItem struct {
	node   int32
	place  float64
	weight float64 // of its edges to those below it
	at
}

func loadRankings(l *Loader) error {
	items := len(l.Reading.All(reading.Place, reading.Choice))
	if mostPairs := items * items / 2; mostPairs*l.Table.Body.MostRowsLeft() > limit.Edges-l.Data.Len() {
		counter := l.rehearsal()
		if err := counter.eachRanking(counter.expectOrderedPairs); err != nil {
			return err
		}
	}
	return l.eachRanking(l.addOrderedPairs)
}

// eachRanking calls visit with the items of each row.
func (l *Loader) eachRanking(visit func([]placedItem) (pairs int, err error)) error {
	columns, weights := l.Reading.All(reading.Place), l.weights(1)
	items := l.Data.Individuals.AddAll(nil, itemNames(l.Table, columns))
	numbers := amounts{Loader: l, what: "place", columns: columns}
	var row []placedItem
	err := l.eachRow(table.Refuse, func(c *table.Cursor) error {
		weight, err := weights.of(c)
		if err != nil {
			return err
		}
		row = row[:0]
		for i, column := range columns {
			if cell.IsMissing(c.Cells[column]) {
				continue
			}
			place, err := numbers.parse(c, column)
			if err != nil {
				return err
			}
			if place > 0 || l.Reading.FromZero {
				row = append(row, placedItem{items[i], place, weight, rowOf(c)})
			}
		}
		for place, column := range l.Reading.Order {
			if id := c.Cells[column]; !cell.IsMissing(id) {
				row = append(row, placedItem{l.Data.Individuals.Add(id), float64(place), weight, rowOf(c)})
			}
		}
		pairs, err := visit(row)
		if pairs == 0 || weight == 0 {
			l.Ledger.Skip(SkipNoOrder, c.Line)
		} else {
			l.Ledger.Used++
		}
		return err
	})
	weights.report()
	return err
}

// sortByPlace sorts some items, and returns the first that is placed after each, and
// the number of pairs that they put in order.
func (l *Loader) sortByPlace(row []placedItem) (after []int, pairs int, err error) {
	slices.SortStableFunc(row, func(a, b placedItem) int { return cmp.Compare(a.place, b.place) })
	after = make([]int, len(row))
	for i := len(row) - 1; i >= 0; i-- {
		after[i] = i + 1
		if i+1 < len(row) && row[i+1].place == row[i].place {
			after[i] = after[i+1]
		}
		pairs += len(row) - after[i]
	}
	if pairs > limit.RowPairs {
		return nil, 0, l.Table.Fault("too-large", row[0].line, "the row ranks %s, which make more pairs than the limit of %d",
			fault.Count(len(row), "item"), limit.RowPairs)
	}
	return after, pairs, l.Ctx.Err()
}

// expectOrderedPairs counts the edges that addOrderedPairs would add.
func (l *Loader) expectOrderedPairs(row []placedItem) (int, error) {
	_, pairs, err := l.sortByPlace(row)
	if pairs == 0 || err != nil || row[0].weight == 0 {
		return pairs, err
	}
	return pairs, l.expect(pairs, row[0].line)
}

// addOrderedPairs adds an edge from each of some items to each that is placed after it.
func (l *Loader) addOrderedPairs(row []placedItem) (int, error) {
	after, pairs, err := l.sortByPlace(row)
	if err != nil {
		return 0, err
	}
	for i, upper := range row {
		for _, lower := range row[after[i]:] {
			if upper.node == lower.node || upper.weight == 0 {
				continue // the row names an item twice, or never occurred
			}
			if err := l.addEdge(upper.node, lower.node, upper.weight, upper.at); err != nil {
				return 0, err
			}
			if lower.row != upper.row {
				l.Data.SetSecondRow(lower.row)
			}
		}
	}
	return pairs, nil
}

// itemNames returns the items that name some columns, less what a survey puts
// around all of them: "rank_" before, or a question and brackets.
func itemNames(t *table.Table, columns []int) []string {
	var names, items []string
	for _, i := range columns {
		if t.HasHeader() {
			names = append(names, t.Columns[i])
		} else {
			names = append(names, strconv.Itoa(len(names)+1))
		}
	}
	for _, name := range names {
		before, item, _ := strings.Cut(strings.TrimSuffix(name, "]"), "[")
		if at := strings.IndexAny(name, "_. "); item == "" && at > 0 && vocabulary.Is(name[:at], vocabulary.Rankings) {
			before, item = name[:at], name[at+1:]
		}
		if item == "" || !strings.HasPrefix(names[0], before) {
			return names
		}
		items = append(items, item)
	}
	return items
}
