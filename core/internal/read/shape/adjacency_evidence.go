package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/table"
)

// listCounts describes rows as lists of ids. A row's first cell is its head, and
// the others its tails. Those after the second are also extras, which an edge
// list would not have but for a weight.
type listCounts struct {
	heads         map[string]bool
	lengths       map[int]int // how many rows have each
	longest       int
	datedRows     int // that start with a date
	repeatingRows int // that have one cell twice

	tails         int
	tailsThatHead int // that start some row
	measuredTails int // that are fractions or dates

	extras         int
	knownExtras    int // that also stand in the first two columns, or in another table
	numericExtras  int
	distinctExtras map[string]bool
}

func (s *Subject) countLists(rows []table.Row) listCounts {
	n := listCounts{heads: map[string]bool{}, lengths: map[int]int{}, distinctExtras: map[string]bool{}}
	inFirstTwo := map[string]bool{}
	lists := make([][]string, len(rows))
	for i, row := range rows {
		list := slices.DeleteFunc(slices.Clone(row.Cells), func(text string) bool { return text == "" })
		list[0] = strings.TrimSuffix(list[0], ":")
		lists[i] = list
		n.heads[list[0]] = true
		n.lengths[len(list)]++
		n.longest = max(n.longest, len(list))
		for _, id := range firstFew(list, 2) {
			inFirstTwo[id] = true
		}
	}
	elsewhere := s.idColumnsElsewhere()
	isIDElsewhere := func(id string) bool {
		return !cell.IsNumber(id) && slices.ContainsFunc(elsewhere, func(ids *profile.Column) bool { return ids.Counts[id] > 0 })
	}
	for _, list := range lists {
		n.datedRows += oneIf(cell.HasDigit(list[0]) && cell.IsDate(list[0]))
		n.repeatingRows += oneIf(len(cell.Distinct(list)) < len(list))
		for i, text := range list[1:] {
			n.tails++
			n.tailsThatHead += oneIf(n.heads[text])
			n.measuredTails += oneIf(cell.HasDigit(text) && !cell.IsWhole(text) && cell.IsValue(text))
			if i > 0 {
				n.extras++
				n.knownExtras += oneIf(inFirstTwo[text] || isIDElsewhere(text))
				n.numericExtras += oneIf(cell.IsAmount(text))
				n.distinctExtras[text] = true
			}
		}
	}
	return n
}

// weighLists weighs the rows against an edge list, whose third column would be a
// weight. It returns nil if they are no lists of ids.
func (s *Subject) weighLists(n listCounts, sample table.Sample) (e Evidence) {
	const convincing = 20 // rows, for weights to look like ids by more than chance
	rows := len(sample.Rows)
	if n.longest < 2 || cell.Fraction(n.measuredTails, n.tails) > hardlyAny || cell.Fraction(n.datedRows, rows) >= half {
		return nil
	}
	var (
		sampled       = cell.Fraction(rows, sample.Total) // a sample finds only so many of the matches
		ragged        = len(n.lengths) > 1
		veryRagged    = len(n.lengths) > 2 // more than a missing weight explains
		headsDiffer   = cell.Fraction(len(n.heads), rows) >= nearlyAll
		rowPerNode    = headsDiffer && cell.Fraction(n.tailsThatHead, n.tails) >= nearlyAll*sampled
		extrasAreText = cell.Fraction(n.numericExtras, n.extras) < half
		extrasAreIDs  = cell.Fraction(n.knownExtras, n.extras) >= half*sampled
		extrasVary    = 2*len(n.distinctExtras) > n.extras
		repeating     = cell.Fraction(n.repeatingRows, rows)
	)
	switch {
	case rowPerNode && slices.ContainsFunc(s.Comments, isNetworkXComment):
		e.Add(2*decisive, "it has the comments of NetworkX, and every node starts a row")
	case n.longest == 2:
		if n.lengths[1] > 0 && rowPerNode {
			e.Add(decisive, "every node starts a row, and some rows have no target")
		}
	case veryRagged && extrasAreIDs,
		veryRagged && headsDiffer && repeating < half,
		ragged && extrasAreText && extrasAreIDs,
		ragged && rowPerNode && repeating == 0:
		e.Add(decisive+fair, "its rows differ in length, and hold ids throughout")
	case repeating > hardlyAny:
		// a list seldom names a node twice, where a weight often equals an id
	case rowPerNode && (extrasAreText || rows >= convincing):
		e.Add(decisive+fair, "every node starts one row, and the other cells are nodes too")
	case rowPerNode && rows > n.longest,
		extrasAreText && extrasAreIDs && n.knownExtras > 0:
		e.Add(s.asLikelyAsEdges()+pointsIf(extrasAreText, Margin), "its rows hold ids throughout")
	case ragged && extrasAreText && extrasVary,
		ragged && !extrasAreText && headsDiffer && rows > 2:
		e.Add(s.asLikelyAsEdges(), "its rows differ in length")
	}
	return e
}

// isNetworkXComment recognises the time at which NetworkX wrote a file.
func isNetworkXComment(text string) bool { return strings.HasPrefix(text, "# GMT ") }
