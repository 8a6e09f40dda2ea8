package feature

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/vocabulary"
)

// separator returns what separates the items in the column's cells, or "" if
// they are no lists. A comma counts only if the items recur, as tags do and as
// the halves of "Reno, Nevada" or of a sentence mostly don't.
func (v values) separator() string {
	const (
		minHolders    = 0.05 // of the values have the separator; fewer are strays
		tinyColumn    = 3    // values, among which one list is no stray
		sentenceWords = 8    // in the average item
	)
	separator, holders := cell.LikeliestSeparator(v.list)
	if cell.Fraction(holders, len(v.list)) < minHolders {
		return ""
	}
	items := v.countItems(separator)
	if items.distinct == items.all && 2*holders < len(v.list) && len(v.list) > tinyColumn {
		return "" // a stray one in a few values
	}
	bracketed := cell.Share(v.list, func(text string) bool { return text[0] == '[' }) > 0.5
	// Prose has semicolons too, between long clauses that nearly all differ.
	prose := items.words >= sentenceWords*items.all && items.distinct >= items.all*9/10
	if bracketed || separator != "," && !prose || v.areTags(items) {
		return separator
	}
	return ""
}

// itemCounts describes a column's values, cut at a separator.
type itemCounts struct {
	all, distinct int
	words         int
	ragged        bool // whether the values differ in their number of items
}

func (v values) countItems(separator string) (n itemCounts) {
	seen, lengths := map[string]bool{}, map[int]bool{}
	for _, value := range v.list {
		items := cell.Items(value, separator)
		lengths[len(items)] = true
		for _, item := range items {
			n.all++
			n.words += 1 + strings.Count(item, " ")
			seen[cell.Fold(item)] = true
		}
	}
	n.distinct = len(seen)
	n.ragged = len(lengths) > 1
	return n
}

// areTags reports whether the items are short and recur.
func (v values) areTags(items itemCounts) bool {
	const (
		phraseWords = 4   // in the average item
		maxDistinct = 0.7 // of the items, unless the name speaks of a list
	)
	if items.words >= phraseWords*items.all {
		return false
	}
	if items.distinct < items.all && vocabulary.Mentions(v.Name, vocabulary.Labels+" keywords categories topics") {
		return true
	}
	mayBePlaces := !items.ragged && slices.ContainsFunc(v.list, hasCommaSpace)
	return cell.Fraction(items.distinct, items.all) <= maxDistinct && !mayBePlaces
}

func hasCommaSpace(s string) bool { return strings.Contains(s, ", ") }
