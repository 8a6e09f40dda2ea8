package scorecard

import (
	"context"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/measure"
)

// ErrNoTimes is for a request that needs Elo ratings, where there can be none.
var ErrNoTimes = fault.New("bad-option",
	"Elo needs the order of the records: a column of dates or numbers that is read as their time, and has several values")

// contestColumns are what Elo and the advantage need of the records besides their results.
type contestColumns struct {
	times   *dataset.Column // nil without Elo
	neutral []bool          // by record; nil if no column marks any
	notes   fault.Notes
}

func readContests(ctx context.Context, in *dataset.Network, o Options) (*contestColumns, error) {
	c := &contestColumns{}
	if err := c.readTimes(ctx, in, o); err != nil {
		return nil, err
	}
	if o.Measure.Dij {
		for _, record := range in.Records() {
			if record.Weight != math.Floor(record.Weight) {
				c.notes.Add("dij", "", 0, "Dij takes the weights for counts of contests, but not all are whole numbers, so it depends on their unit")
				break
			}
		}
	}
	if !o.Measure.Advantage {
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
	if !ordered && (!timed || o.Measure.EloK == 0) {
		if o.NeedsElo {
			return ErrNoTimes
		}
		return nil
	}
	c.times, c.notes = times, slices.DeleteFunc(slices.Clone(times.Notes), func(note fault.Note) bool { return slices.Contains(in.Notes, note) })
	if untimed > 0 {
		c.notes.Add("elo-untimed", "", 0, "Elo leaves out %s without a time in %s", fault.Count(untimed, "record"), fault.Quote(times.Name))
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
			c.notes.Add("neutral", "", 0, "neither side has the advantage in %s that %s marks as neutral", fault.Count(count, "record"), fault.Quote(name))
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

// EloCourse is a node's Elo rating after each time at which it had a record.
type EloCourse struct {
	At      []int32 // indexes among all the times
	Ratings []float64
}

// EloCourses returns the records' different times in order, and each node's course.
func (c *Card) EloCourses() (texts []string, courses []EloCourse) {
	var times []float64
	timesOf := make([][]float64, len(c.Components))
	courses = slices.Repeat([]EloCourse{{At: []int32{}, Ratings: []float64{}}}, len(c.Components))
	for _, p := range c.Parts {
		p.Elo.Course(func(at float64, node int32, rating float64) {
			v := p.Nodes[node]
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
	return timeTexts(times, c.dated), courses
}

// timeTexts writes numbers, or days since 1970 as dates. If one has a time of day, all do.
func timeTexts(times []float64, dated bool) []string {
	const millisecondsPerDay = 24 * 60 * 60 * 1000
	layout, texts := time.DateOnly, make([]string, len(times))
	if slices.ContainsFunc(times, func(days float64) bool { return days != math.Floor(days) }) {
		layout = time.DateTime + ".999"
	}
	for i, at := range times {
		if texts[i] = strconv.FormatFloat(at, 'f', -1, 64); dated {
			texts[i] = time.UnixMilli(int64(math.Round(at * millisecondsPerDay))).UTC().Format(layout)
		}
	}
	return texts
}
