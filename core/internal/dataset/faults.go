package dataset

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"strconv"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// The codes of the faults, and of their notes.
const (
	SimilarIDs   = "similar-ids"
	UnlistedEnds = "unlisted-ends"
	NotANumber   = "not-a-number"
)

// Fault is something wrong with the data itself, however well it was read.
type Fault struct {
	fault.Note
	Reach
	// Groups are the names that look alike. Each starts with the spelling to keep.
	Groups [][]Mention
	// Unlisted are the commonest ids without a row.
	Unlisted []Mention
	// Column is one of numbers or dates, and Cells are the commonest that are neither.
	Column string
	Cells  []OddCell
	// Use is the one that would mend Column, or "" if none can be named.
	Use model.Use
}

// Reach is how much of the data a fault touches: some individuals, and the records
// that have one of them as an end. The shares are of the whole dataset.
type Reach struct {
	Individuals, Records                      int
	IndividualShare, RecordShare, WeightShare float64

	touched []bool // by individual
}

// Mention is an id, and how the data knows it.
type Mention struct {
	ID      string
	Records int  // that have it as an end
	Listed  bool // whether a node table has a row for it
	Slip    bool // whether it differs from the spelling to keep in its letters
}

// mostExamples is how many unlisted ids, or odd cells, a fault lists.
const mostExamples = 20

func (n *Network) noteOddIDs() {
	for _, f := range n.Faults() {
		n.Notes = append(n.Notes, f.Note)
	}
	for _, id := range []string{"NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None"} {
		if _, ok := n.Graph.Find(id); ok {
			n.Notes.Add("na-node", "", 0, "%q was read as a node, though it looks like a missing value", id)
		}
	}
}

// Faults returns what is wrong with the network's data, the most harmful first: by the
// share of the weight that each touches. It leaves out a fault whose individuals a
// selection has all left out, but not a misspelt name, which may be the very cause.
func (n *Network) Faults() (faults []Fault) {
	if n.Data == nil {
		return nil
	}
	for _, f := range n.Data.cachedFaults() {
		isTouched := func(individual int32) bool { return f.touched[individual] }
		if f.Code == SimilarIDs || f.Individuals == 0 || slices.ContainsFunc(n.Individual, isTouched) {
			faults = append(faults, f)
		}
	}
	return faults
}

func (d *Dataset) cachedFaults() []Fault {
	d.findingFaults.Do(func() { d.faults = d.findFaults() })
	return d.faults
}

func (d *Dataset) findFaults() []Fault {
	c := &census{Dataset: d, ids: d.Individuals.List, listed: d.withRowIn(func(*Facts) bool { return true })}
	faults := slices.Concat(c.similarIDs(), c.unlistedEnds(), c.spoiltColumns())
	slices.SortStableFunc(faults, func(a, b Fault) int {
		return cmp.Or(cmp.Compare(b.WeightShare, a.WeightShare), cmp.Compare(b.Individuals, a.Individuals),
			cmp.Compare(a.Code, b.Code), cmp.Compare(a.Column, b.Column), cmp.Compare(a.File, b.File))
	})
	return faults
}

// census is a dataset with the counts that the search for its faults needs. Passes over
// the records are put off until a fault is suspected.
type census struct {
	*Dataset
	ids     []string
	listed  []bool  // by individual; nil if there is no node table
	records []int32 // see recordCounts
}

// withRowIn marks the individuals that have a row in one of some node tables. It returns
// nil if there is no such table.
func (d *Dataset) withRowIn(counts func(*Facts) bool) (has []bool) {
	for _, t := range d.Tables {
		if t.Beside != nil || !counts(t) {
			continue
		}
		if has == nil {
			has = make([]bool, len(d.Individuals.List))
		}
		for _, individual := range t.Individuals {
			if individual >= 0 {
				has[individual] = true
			}
		}
	}
	return has
}

func (c *census) isListed(individual int32) bool { return c.listed != nil && c.listed[individual] }

// recordCounts returns how many records have each individual as an end.
func (c *census) recordCounts() []int32 {
	if c.records == nil {
		c.records = make([]int32, len(c.ids))
		for i, first := range c.First {
			c.records[first]++
			if second := c.Second[i]; second != first {
				c.records[second]++
			}
		}
	}
	return c.records
}

func (c *census) mention(individual int32) Mention {
	return Mention{ID: c.ids[individual], Records: int(c.recordCounts()[individual]), Listed: c.isListed(individual)}
}

func commonestFirst(a, b Mention) int {
	if a.Records != b.Records {
		return b.Records - a.Records
	}
	return graph.CompareIDs(a.ID, b.ID)
}

// reach measures a fault that touches some individuals.
func (c *census) reach(touched []bool) Reach {
	r := Reach{touched: touched}
	for _, is := range touched {
		if is {
			r.Individuals++
		}
	}
	// Weights are added as whole numbers, scaled as far as their sum allows, so that
	// the order of the records cannot change a digit.
	heaviest := 0.0
	for _, weight := range c.weights {
		heaviest = max(heaviest, weight)
	}
	if len(c.weights) < c.Len() {
		heaviest = max(heaviest, 1)
	}
	_, exponent := math.Frexp(heaviest)
	shift := 62 - bits.Len(uint(c.Len())) - exponent
	one := int64(math.Ldexp(min(1, heaviest), shift))
	var part, total int64
	for i, first := range c.First {
		weight := one
		if i < len(c.weights) {
			weight = int64(math.Ldexp(c.weights[i], shift))
		}
		total += weight
		if touched[first] || touched[c.Second[i]] {
			r.Records++
			part += weight
		}
	}
	r.IndividualShare = float64(r.Individuals) / float64(max(1, len(touched)))
	r.RecordShare = float64(r.Records) / float64(max(1, c.Len()))
	r.WeightShare = float64(part) / float64(max(1, total))
	return r
}

// extent words a reach, as the end of a message.
func (c *census) extent(r Reach) string {
	if c.Len() == 0 {
		return "this touches " + percent(r.IndividualShare) + " of all nodes"
	}
	records, weight := percent(r.RecordShare), percent(r.WeightShare)
	if records == weight {
		return "this touches " + records + " of all records"
	}
	return "this touches " + records + " of all records and " + weight + " of the weight"
}

// percent words a share, and rounds no part to nothing or to the whole.
func percent(share float64) string {
	switch {
	case 0 < share && share < 0.01:
		return "under 1%"
	case 0.99 < share && share < 1:
		return "over 99%"
	}
	return strconv.Itoa(int(math.Round(100*share))) + "%"
}
