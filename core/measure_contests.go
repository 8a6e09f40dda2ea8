package core

import (
	"context"
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"
	"time"
	"unicode"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/measure"
)

// Elo tells how the Elo ratings came about.
type Elo struct {
	// K is the most that one contest moves a rating. With several parts it is left out,
	// and each part has its own.
	K float64 `json:"k,omitempty"`
	// Times and Courses are nil without [Options.EloCourse]. Times are the records'
	// different times in order, as dates or numbers. Courses has one for each node.
	Times   []string    `json:"times,omitempty"`
	Courses []EloCourse `json:"courses,omitempty"`
}

// EloCourse is a node's Elo rating after each time at which it had a record.
type EloCourse struct {
	// At gives those times, as indexes into [Elo.Times].
	At      []int32   `json:"at"`
	Ratings []float64 `json:"ratings"`
}

// Advantage is what being the first side, such as the home team, adds to the log-odds of a win.
type Advantage struct {
	// Value is the likeliest, and Low and High are the ends of its 95% interval.
	// If they are nil, Reason says why.
	Value  *float64 `json:"value"`
	Low    *float64 `json:"low"`
	High   *float64 `json:"high"`
	Reason string   `json:"reason,omitempty"`
}

func publicAdvantage(a *measure.Advantage) *Advantage {
	switch {
	case a == nil:
		return nil
	case a.Undefined != "":
		return &Advantage{Reason: a.Undefined}
	}
	return &Advantage{Value: new(a.Value), Low: new(a.Low), High: new(a.High)}
}

var errNoTimes = fault.New("bad-option",
	"Elo needs the order of the records: a column of dates or numbers that is read as their time, and has several values")

// contestColumns are what Elo and the advantage need of the records besides their results.
type contestColumns struct {
	times   *dataset.Column // nil without Elo
	neutral []bool          // by record; nil if no column marks any
	notes   []Note
}

func (c *contestColumns) dated() bool { return c.times != nil && c.times.Dates }

func (c *contestColumns) note(code, format string, args ...any) {
	c.notes = append(c.notes, Note{Code: code, Message: fmt.Sprintf(format, args...)})
}

func readContests(ctx context.Context, in *dataset.Network, o Options) (*contestColumns, error) {
	c := &contestColumns{}
	if err := c.readTimes(ctx, in, o); err != nil {
		return nil, err
	}
	if o.Dij {
		for _, record := range in.Records() {
			if record.Weight != math.Floor(record.Weight) {
				c.note("dij", "Dij takes the weights for counts of contests, but not all are whole numbers, so it depends on their unit")
				break
			}
		}
	}
	if !o.Advantage {
		return c, nil
	}
	var seen [dataset.Draw + 1]bool
	for _, record := range in.Records() {
		seen[record.Outcome] = true
	}
	if seen[dataset.FirstWon] != seen[dataset.SecondWon] {
		return nil, fault.New("bad-option", "the same side wins every record, as in a list of winners and losers, so there is no "+
			"advantage to estimate; it needs a column for each side, such as home and away, and their scores or the result")
	}
	return c, c.readNeutral(ctx, in)
}

// readTimes finds the times, if Elo can use them. Periods that are the only times put
// nothing in order within a part, so they give no ratings unless a k is given.
func (c *contestColumns) readTimes(ctx context.Context, in *dataset.Network, o Options) error {
	times, err := in.Times(ctx)
	if err != nil {
		return err
	}
	timed, untimed, ordered := false, 0, false
	if times != nil && times.Numbers != nil {
		latest := slices.Repeat([]float64{math.NaN()}, max(1, len(in.Parts)))
		for i, record := range in.Records() {
			at, part := times.Number(i), int32(0)
			if in.PartOf != nil {
				part = in.PartOf[record.First]
			}
			if math.IsNaN(at) {
				untimed++
				continue
			}
			timed, ordered = true, ordered || at < latest[part] || at > latest[part]
			latest[part] = at
		}
	}
	if !ordered && (!timed || o.EloK == 0) {
		if o.EloK != 0 || o.EloCourse {
			return errNoTimes
		}
		return nil
	}
	c.times, c.notes = times, publicNotes(slices.DeleteFunc(slices.Clone(times.Notes), func(note fault.Note) bool {
		return slices.Contains(in.Notes, note)
	}))
	if untimed > 0 {
		c.note("elo-untimed", "Elo leaves out %s without a time in %s", fault.Count(untimed, "record"), fault.Quote(times.Name))
	}
	return nil
}

// venueWords are in the names of columns whose cells may say "neutral".
var venueWords = []string{"venue", "location", "site", "ground", "field", "court"}

// readNeutral finds the records that some column marks as neutral.
func (c *contestColumns) readNeutral(ctx context.Context, in *dataset.Network) error {
	for _, name := range in.RecordColumns() {
		lower := strings.ToLower(name)
		isFlag := strings.Contains(lower, "neutral")
		words := strings.FieldsFunc(lower, func(r rune) bool { return !unicode.IsLetter(r) })
		if !isFlag && !slices.ContainsFunc(words, func(word string) bool { return slices.Contains(venueWords, word) }) {
			continue
		}
		column, err := in.RecordColumn(ctx, name)
		if err != nil {
			return err
		}
		count, odd := 0, ""
		for i := range in.Records() {
			text := strings.TrimSpace(column.Cell(i))
			word := strings.ToLower(text)
			switch yes, isYesOrNo := cell.Truth(word); {
			case strings.HasPrefix(word, "neutral"), isFlag && (yes || word == "x"):
				if c.neutral == nil {
					c.neutral = make([]bool, len(column.Codes))
				}
				c.neutral[i] = true
				count++
			case isFlag && !isYesOrNo && !cell.IsMissing(text) && word != "home":
				odd = max(odd, column.Cell(i)) // the same one in any order
			}
		}
		if odd != "" {
			return fault.New("bad-option", "the column %s holds %s, so it is not clear which records are neutral; use true and false, or rename it",
				fault.Quote(name), fault.Quote(odd))
		}
		if count > 0 {
			c.note("neutral", "neither side has the advantage in %s that %s marks as neutral", fault.Count(count, "record"), fault.Quote(name))
		}
	}
	return nil
}

// of returns some records as contests, given the number that each node has in those.
func (c *contestColumns) of(records iter.Seq2[int, dataset.Record], number []int32) (contests []measure.Contest) {
	results := [...]float32{dataset.FirstWon: 1, dataset.SecondWon: 0, dataset.Draw: 0.5}
	for i, record := range records {
		contest := measure.Contest{
			First: number[record.First], Second: number[record.Second], Weight: record.Weight,
			Result: results[record.Outcome], Neutral: c.neutral != nil && c.neutral[i],
		}
		if c.times != nil {
			contest.Time = c.times.Number(i)
		}
		if record.First != record.Second {
			contests = append(contests, contest)
		}
	}
	return contests
}

// courses returns [Elo.Times] and [Elo.Courses].
func (m *Measures) courses() (texts []string, courses []EloCourse) {
	var times []float64
	timesOf := make([][]float64, len(m.Nodes))
	courses = slices.Repeat([]EloCourse{{At: []int32{}, Ratings: []float64{}}}, len(m.Nodes))
	for _, p := range m.pieces {
		p.result.Elo.Course(func(at float64, node int32, rating float64) {
			v := p.nodes[node]
			timesOf[v], courses[v].Ratings = append(timesOf[v], at), append(courses[v].Ratings, rating)
			times = append(times, at)
		})
	}
	slices.Sort(times)
	times = slices.Compact(times)
	for v, own := range timesOf {
		for _, at := range own {
			index, _ := slices.BinarySearch(times, at)
			courses[v].At = append(courses[v].At, int32(index))
		}
	}
	return timeTexts(times, m.dated), courses
}

// timeTexts writes numbers, or days since 1970 as dates. If one has a time of day, all do.
func timeTexts(times []float64, dated bool) []string {
	const millisecondsPerDay = 24 * 60 * 60 * 1000
	layout, texts := time.DateOnly, make([]string, len(times))
	if slices.ContainsFunc(times, func(days float64) bool { return days != math.Floor(days) }) {
		layout = time.DateTime + ".999"
	}
	for i, at := range times {
		if texts[i] = csvNumber(at); dated {
			texts[i] = time.UnixMilli(int64(math.Round(at * millisecondsPerDay))).UTC().Format(layout)
		}
	}
	return texts
}
