package memory

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// The reasons why a row gives no edge, in the words that files have for them.
const (
	skipZero     = "weight 0, so only its nodes count"
	skipDraw     = "a draw"
	skipUnplayed = "not played"
)

// The words for how a contest ended.
const (
	sourceWon = "source"
	targetWon = "target"
	drawn     = "draw"
	unplayed  = "unplayed"
)

// recorder is the state of turning the rows of edges into records.
type recorder struct {
	*Table
	data                           *dataset.Dataset
	source, target, weight, result *Column           // the last two may be nil
	meanings                       map[string]string // of the codes in result, by their folded text
	weightless                     fault.Lines
}

func (l *loading) addRecords() error {
	t := l.edges
	if t.frame.Rows == 0 {
		return nil
	}
	r, err := l.newRecorder()
	if err != nil {
		return err
	}
	source := &dataset.Source{Name: t.Name, Columns: t.names(), Load: t.recordColumn}
	if source.Time, err = l.timeColumn(); err != nil {
		return err
	}
	source.Dated = source.Time != "" && t.holds(t.with(useTime), date)
	l.data.Begin(source)
	l.data.Reserve(t.frame.Rows)
	if err := t.each(l.ctx, r.add); err != nil {
		return err
	}
	for _, c := range t.Columns {
		if c.Use == "" {
			c.set(useIgnore, "nothing in this reading needs it")
		}
	}
	if s := r.weightless; s.Count > 0 {
		l.data.Notes.Add("missing-weight", t.Name, s.First[0], "%s without a weight (%s) counted as 1", fault.Count(s.Count, "row"), s.Where())
	}
	if s := t.Skipped[skipZero]; s != nil {
		l.data.Notes.Add("skipped-rows", t.Name, s.First[0], "skipped %s (%s): %s", fault.Count(s.Count, "row"), s.Where(), skipZero)
	}
	return nil
}

// newRecorder finds the columns that make the records.
func (l *loading) newRecorder() (r *recorder, err error) {
	t := l.edges
	r = &recorder{Table: t, data: l.data, result: t.assign(useResult, "outcome")}
	if r.source, err = t.assignKey(useSource); err != nil {
		return nil, err
	}
	if r.target, err = t.assignKey(useTarget); err != nil {
		return nil, err
	}
	if l.Weight != noWeight {
		r.weight = t.assign(useWeight, "weight")
	} else if c := t.with(useWeight); c != nil {
		c.set(useIgnore, "it is stated that there are no weights")
	}
	r.meanings, err = meaningsOf(l.Tables[""].Outcomes, l.Tables[t.Name].Outcomes)
	return r, err
}

// meaningsOf returns the word that each code for an outcome stands for: the words
// themselves, and then the codes that are stated.
func meaningsOf(stated ...map[string]string) (map[string]string, error) {
	words := []string{sourceWon, targetWon, drawn, unplayed}
	meanings := map[string]string{"": unplayed}
	for _, word := range words {
		meanings[word] = word
	}
	for _, codes := range stated {
		for _, code := range slices.Sorted(maps.Keys(codes)) {
			if !slices.Contains(words, codes[code]) {
				return nil, fault.New("bad-option", "an outcome cannot be %s; use one of: %s", fault.Quote(codes[code]), strings.Join(words, " "))
			}
			meanings[cell.Fold(code)] = codes[code]
		}
	}
	return meanings, nil
}

// timeColumn returns the name of the column that says when each record happened, or "".
// Only dates and numbers can, since text has no sure order.
func (l *loading) timeColumn() (string, error) {
	const why = "holds neither dates alone nor numbers alone"
	t := l.edges
	c := t.assign(useTime, "time")
	switch {
	case c == nil:
		return "", nil
	case t.holds(c, date) || t.holds(c, number):
		return c.Name, nil
	case c.Reason == isStated:
		return "", t.fault("bad-value", "column %s cannot be the time, as it %s", fault.Quote(c.Name), why)
	}
	c.set(useIgnore, "it "+why)
	l.data.Notes.Add("not-a-number", t.Name, 0, "the records have no times, as column %s %s", fault.Quote(c.Name), why)
	return "", nil
}

// recordColumn is the [dataset.Source.Load] of the edges.
func (t *Table) recordColumn(ctx context.Context, index int) (column *dataset.Column, err error) {
	c, use := t.Columns[index], model.Category
	if mayMixTypes := slices.Contains([]model.Use{useSource, useTarget, useResult, model.Category}, c.Use); !mayMixTypes {
		if use, err = t.useByType(ctx, c); err != nil {
			return nil, err
		}
	}
	column, _, err = t.cells(ctx, c, use)
	return column, err
}

// add makes the record of a row. Its ends are individuals even if it gives none.
func (r *recorder) add(row int) error {
	source, sourceErr := r.id(r.source, row)
	target, targetErr := r.id(r.target, row)
	weight, weightErr := r.weightOf(row)
	outcome, outcomeErr := r.outcomeOf(row)
	if err := cmp.Or(sourceErr, targetErr, weightErr, outcomeErr); err != nil {
		return err
	}
	record := dataset.Record{First: r.data.Individuals.Add(source), Second: r.data.Individuals.Add(target), Weight: weight}
	switch {
	case outcome == unplayed:
		r.skip(skipUnplayed, row)
		return nil
	case outcome == drawn:
		record.Outcome = dataset.Draw
		r.skip(skipDraw, row)
	case weight == 0:
		r.skip(skipZero, row)
	case outcome == targetWon:
		record.Outcome = dataset.SecondWon
		r.Used++
	default:
		r.Used++
	}
	r.data.Add(record, row)
	return nil
}

func (r *recorder) weightOf(row int) (float64, error) {
	if r.weight == nil {
		return 1, nil
	}
	var why string
	switch v := r.weight.value(row); {
	case math.IsNaN(v.number): // which is what a failed calculation leaves, and so is not taken for missing
		why = "but a weight cannot be NaN"
	case v.kind == missing:
		r.weightless.Add(line(row))
		return 1, nil
	case v.kind != number && v.kind != boolean:
		why = "but a weight must be a number"
	case v.number < 0:
		why = "but a weight cannot be negative"
	case v.number > graph.MaxWeight:
		why = "which is too large for a weight"
	default:
		return v.number, nil
	}
	return 0, r.refuse("bad-weight", r.weight, row, why)
}

func (r *recorder) outcomeOf(row int) (string, error) {
	if r.result == nil {
		return sourceWon, nil
	}
	v := r.result.value(row)
	if word, ok := r.meanings[cell.Fold(v.String())]; ok && v.kind != unsupported {
		return word, nil
	}
	return "", r.refuse("bad-value", r.result, row,
		`but an outcome is "source", "target", "draw" or "unplayed", unless the option outcomes gives its meaning`)
}

// describe states how the edges were read, with an example: as a sentence, and as a note.
func (l *loading) describe(halfDraws bool) (string, fault.Notes) {
	t := l.edges
	upper, lower := fault.Quote(t.with(useSource).Name), fault.Quote(t.with(useTarget).Name)
	first, second, weight := l.data.FirstEdge(0)
	side := "winner"
	if l.Reverse {
		upper, lower, first, second, side = lower, upper, second, first, "loser"
	}
	sentence := fmt.Sprintf("Each row is an edge, with %s ranked above %s", upper, lower)
	if c := t.with(useResult); c != nil {
		sentence = fmt.Sprintf("Each row is a match whose %s ranks above, column %s says who won", side, fault.Quote(c.Name))
	}
	example := fmt.Sprintf(": %s above %s", fault.Quote(first), fault.Quote(second))
	if c := t.with(useWeight); c != nil {
		sentence += fmt.Sprintf(", and %s is its weight", fault.Quote(c.Name))
		example += ", with weight " + model.FormatValue(weight, false)
	} else {
		sentence += ", and it counts 1"
	}
	if first != "" {
		sentence += example
	}
	for _, reason := range []string{skipDraw, skipUnplayed} {
		gives := "No edge"
		if reason == skipDraw && halfDraws {
			gives = "Half a win for each side"
		}
		if s := t.Skipped[reason]; s != nil {
			sentence += fmt.Sprintf(". %s comes from %s marked as %s", gives, fault.Count(s.Count, "row"), reason)
		}
	}
	return sentence + ".", fault.Notes{{Code: "reading", Message: sentence + "."}}
}
