package model

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"tiertree/core/internal/graph"
)

// Term is a test in the user's own spelling.
type Term struct {
	Column string
	Use    Use
	Value  string // a category, an item, a word or a plain label; "" for a flag or a threshold
}

// Spelling returns the term for one of a graph's tests.
type Spelling func(graph.Test) Term

// savedTerm returns the term for a split as far as the model tells it, which is
// all there is when no node has the split's label.
func savedTerm(n Node, use Use) Term {
	term := Term{Column: n.Column, Use: use}
	switch use {
	case Label:
		term.Value = cmp.Or(n.Text, n.Label)
	case Category, List:
		term.Value = strings.TrimPrefix(n.Label, n.Column+"=")
	case Words, Path:
		term.Value = strings.TrimPrefix(n.Label, n.Column+":")
		if word, ok := strings.CutPrefix(n.Text, n.Column+" has “"); ok {
			term.Value = strings.TrimSuffix(word, "”")
		}
	}
	return term
}

// Item returns the term's value as it stands in a sentence.
func (t Term) Item() string {
	switch t.Use {
	case Words, Path:
		return "“" + t.Value + "”"
	case Flag:
		return t.Column
	}
	return t.Value
}

// Statement says that a node has the term's label: "region is West".
func (t Term) Statement() string { return t.affirm(t.Item()) }

// verbs gives, for each use whose labels belong to a column, how to say that a
// node has one and that it does not.
var verbs = map[Use]struct{ has, lacks string }{
	Category: {"is", "is not"},
	List:     {"includes", "does not include"},
	Words:    {"has", "lacks"},
	Path:     {"has", "lacks"},
}

// affirm puts the term's column and verb, if it has any, before some items.
func (t Term) affirm(items string) string {
	if verb, ok := verbs[t.Use]; ok {
		return t.Column + " " + verb.has + " " + items
	}
	return items
}

// deny says that a node has none of some items of the term's column, nor of so
// many more.
func (t Term) deny(items []string, more int) string {
	verb, hasVerb := verbs[t.Use]
	switch {
	case more > 0:
		items = append(items, fmt.Sprintf("%d more", more))
	case len(items) == 1 && hasVerb:
		return t.Column + " " + verb.lacks + " " + items[0]
	case len(items) == 1:
		return "not " + items[0]
	case len(items) == 2:
		return t.affirm("neither " + items[0] + " nor " + items[1])
	}
	return t.affirm("none of (" + strings.Join(items, ", ") + ")")
}

// Series joins items as in "a, b or c".
func Series(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// FormatValue writes a number, or the date that it stands for.
func FormatValue(x float64, date bool) string {
	const (
		day = 24 * 60 * 60
		// farthestDate is some 27,000 years, in days. A value past it is hardly a date.
		farthestDate = 1e7
		// Outside this range, a number is easier to read with an exponent.
		leastPlain, mostPlain = 1e-6, 1e18
	)
	switch size := max(x, -x); {
	case date && size < farthestDate:
		seconds := float64(x*day) + 0.5
		if x < 0 {
			seconds--
		}
		at := time.Unix(int64(seconds), 0).UTC()
		return strings.TrimSuffix(at.Format(time.DateTime), " 00:00:00")
	case x == 0, leastPlain <= size && size < mostPlain:
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}
