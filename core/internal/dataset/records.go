package dataset

import (
	"slices"

	"tiertree/core/internal/graph"
)

// Outcome is how a record ended. In a plain edge, the first side ranks above.
type Outcome uint8

// The outcomes.
const (
	FirstWon Outcome = iota
	SecondWon
	Draw
)

// Record is one meeting of two individuals: a contest, a citation, a flow.
type Record struct {
	First, Second int32
	Weight        float64 // above 0, and at most [graph.MaxWeight]
	Outcome       Outcome
}

// Records holds records by column. A plain edge list takes only its two ends.
type Records struct {
	First, Second []int32
	// Reversed turns every win into a loss. The first side stays the first.
	Reversed bool

	weights  []float64 // as far as the last that is not 1
	outcomes []Outcome // as far as the last that is not FirstWon
	runs     []run
	// secondRows are as far as the last record that comes from two rows, and -1 for others.
	secondRows []int32
}

// run gives the rows of some successive records: all have one row, or each the next.
type run struct{ record, row, step int32 }

// Len returns the number of records.
func (r *Records) Len() int { return len(r.First) }

// At returns the i-th record.
func (r *Records) At(i int) Record {
	record := Record{First: r.First[i], Second: r.Second[i], Weight: 1}
	if i < len(r.weights) {
		record.Weight = r.weights[i]
	}
	if i < len(r.outcomes) {
		record.Outcome = r.outcomes[i]
	}
	if r.Reversed && record.Outcome != Draw {
		record.Outcome = SecondWon - record.Outcome
	}
	return record
}

// Edge returns the winner and the loser, or the two sides of a draw.
func (r Record) Edge() (upper, lower int32) {
	if r.Outcome == SecondWon {
		return r.Second, r.First
	}
	return r.First, r.Second
}

// Reserve makes room for more records.
func (r *Records) Reserve(more int) {
	r.First, r.Second = slices.Grow(r.First, more), slices.Grow(r.Second, more)
}

// Add appends a record that comes from a row of the current source. One without
// weight is dropped.
func (r *Records) Add(record Record, row int) {
	if record.Weight == 0 {
		return
	}
	i := r.Len()
	if record.Weight != 1 {
		r.SetWeight(i, record.Weight)
	}
	if record.Outcome != FirstWon {
		r.outcomes = append(append(r.outcomes, make([]Outcome, i-len(r.outcomes))...), record.Outcome)
	}
	r.setRow(int32(i), int32(row))
	r.First, r.Second = append(r.First, record.First), append(r.Second, record.Second)
}

// SetSecondRow says that the last record comes from another row too, as where each
// entrant of a race has its own. A selection keeps it only with both.
func (r *Records) SetSecondRow(row int) {
	for len(r.secondRows) < r.Len() {
		r.secondRows = append(r.secondRows, -1)
	}
	r.secondRows[r.Len()-1] = int32(row)
}

// secondRow returns that of a record, or false if it comes from one row.
func (r *Records) secondRow(i int32) (row int32, ok bool) {
	if int(i) < len(r.secondRows) {
		return r.secondRows[i], r.secondRows[i] >= 0
	}
	return -1, false
}

// SetWeight gives its weight to the record that is, or will be, the i-th. Calls must
// come in the order of the records.
func (r *Records) SetWeight(i int, weight float64) {
	if r.weights == nil {
		r.weights = make([]float64, 0, cap(r.First))
	}
	for len(r.weights) < i {
		r.weights = append(r.weights, 1)
	}
	r.weights = append(r.weights, weight)
}

// AddEdges appends a plain edge for each two ids. They come from successive rows.
func (d *Dataset) AddEdges(sources, targets []string, firstRow int) {
	d.runs = append(d.runs, run{int32(d.Len()), int32(firstRow), 1})
	d.First, d.Second = d.Individuals.AddAll(d.First, sources), d.Individuals.AddAll(d.Second, targets)
}

// setRow notes the row of the next record.
func (r *Records) setRow(record, row int32) {
	if len(r.runs) > 0 {
		last := &r.runs[len(r.runs)-1]
		if record-last.record == 1 && row == last.row {
			last.step = 0
		}
		if row == last.row+last.step*(record-last.record) {
			return
		}
	}
	r.runs = append(r.runs, run{record, row, 1})
}

// Rows returns each record's row in its source.
func (r *Records) Rows() []int32 {
	rows, end := make([]int32, r.Len()), int32(r.Len())
	for _, run := range slices.Backward(r.runs) {
		for i := run.record; i < end; i++ {
			rows[i] = run.row + run.step*(i-run.record)
		}
		end = run.record
	}
	return rows
}

// subset returns some of the records, with other numbers for their ends and without their rows.
func (r *Records) subset(records, first, second []int32) Records {
	out := Records{First: first, Second: second, Reversed: r.Reversed}
	if r.weights != nil {
		out.weights = pick(r.weights, records, 1)
	}
	if r.outcomes != nil {
		out.outcomes = pick(r.outcomes, records, FirstWon)
	}
	return out
}

func (r *Records) draws() (count int) {
	for _, outcome := range r.outcomes {
		if outcome == Draw {
			count++
		}
	}
	return count
}

// pick returns some items of a list that may stop short.
func pick[T any](list []T, indexes []int32, beyond T) []T {
	picked := make([]T, len(indexes))
	for k, i := range indexes {
		if picked[k] = beyond; int(i) < len(list) {
			picked[k] = list[i]
		}
	}
	return picked
}

// FirstEdge returns, of the records from the i-th on, the heaviest edge between the
// first ids in canonical order, which does not depend on the order of the records.
// It passes over draws and self-loops, and returns no ids if there is nothing else.
func (d *Dataset) FirstEdge(since int) (source, target string, weight float64) {
	ids := d.Individuals.List
	winners, losers := d.decided(since)
	isSource := make([]bool, len(ids))
	for k, u := range winners {
		if u != losers[k] {
			isSource[u] = true
		}
	}
	first := graph.FirstID(ids, isSource)
	if first < 0 {
		return "", "", 0
	}
	for k, u := range winners {
		if u != first || losers[k] == first {
			continue
		}
		switch order := graph.CompareIDs(ids[losers[k]], target); {
		case target == "", order < 0:
			target, weight = ids[losers[k]], d.At(since+k).Weight
		case order == 0:
			weight = max(weight, d.At(since+k).Weight)
		}
	}
	return ids[first], target, weight
}

// decided returns the winners and the losers of the records from the i-th on, as they were
// recorded. A draw has its first side as both.
func (r *Records) decided(since int) (winners, losers []int32) {
	winners, losers = r.First[since:], r.Second[since:]
	if since >= len(r.outcomes) {
		return winners, losers
	}
	winners, losers = slices.Clone(winners), slices.Clone(losers)
	for k, outcome := range r.outcomes[since:] {
		switch outcome {
		case FirstWon:
		case SecondWon:
			winners[k], losers[k] = losers[k], winners[k]
		case Draw:
			losers[k] = winners[k]
		}
	}
	return winners, losers
}
