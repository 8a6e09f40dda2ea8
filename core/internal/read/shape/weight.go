package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// applyChosenWeight gives a proposal the weight that the user states, and reports
// whether that settles it.
func (s *Subject) applyChosenWeight(p *Proposal) (settled bool) {
	declined := strings.EqualFold(s.Weight, "none") && s.Named(s.Weight) < 0
	if stated := p.All(reading.Weight); len(stated) > 1 {
		p.Notes.Add("weight-unused", s.Name, 0, "an edge has one weight, so of the columns that are said to be it, only %s was used",
			s.Quoted(stated[0]))
		for _, i := range stated[1:] {
			p.Set(i, reading.Ignore, "another column is the weight")
		}
	}
	if declined || p.With(reading.Weight) >= 0 {
		return true
	}
	if s.Weight == "" {
		return false
	}
	switch i := s.Find(s.Weight); {
	case i < 0:
		p.Err = s.Missing("column " + fault.Quote(s.Weight) + " for the weight")
	case p.Columns[i].Use == reading.Source || p.Columns[i].Use == reading.Target:
		p.Err = s.Fault("bad-option", 0, "column %s cannot be both an end and the weight", s.Quoted(i))
	case p.Shape == reading.Contests && slices.Contains(outcomeUses, p.Columns[i].Use):
		p.Err = s.Fault("bad-option", 0, "column %s cannot be both the outcome and the weight", s.Quoted(i))
	default:
		p.Set(i, reading.Weight, "it is stated")
	}
	return true
}

// usualWeight returns the column with the likeliest of some names for a weight,
// or nil. One that is called a weight is taken even if it holds text, so that
// the text gets its error.
func usualWeight(columns []*profile.Column, names string) *profile.Column {
	for name := range strings.FieldsSeq(names) {
		for _, c := range columns {
			mayBeWeight := strings.HasPrefix(name, "weight") || c.Numbers >= half || c.Present == 0
			if mayBeWeight && vocabulary.Squash(c.Name) == name {
				return c
			}
		}
	}
	return nil
}

// markUsualWeight makes a numeric column with one of some names the weight.
func (s *Subject) markUsualWeight(p *Proposal, names string) {
	if c := usualWeight(s.freeColumns(p.Table), names); c != nil && c.IsNumeric() {
		p.Set(c.Index, reading.Weight, "it has a usual name for a weight")
	}
}

// withWeights returns an edge list's proposal once for each weight that it may have.
func (s *Subject) withWeights(p Proposal, e *ends) []Proposal {
	if s.applyChosenWeight(&p) {
		return []Proposal{p}
	}
	others := slices.DeleteFunc(s.freeColumns(p.Table), func(c *profile.Column) bool {
		return s.HasHeader() && (s.Unnamed(c.Index) || vocabulary.Means(c.Name, vocabulary.Keys))
	})
	if c := usualWeight(others, vocabulary.Weights); c != nil {
		p.Set(c.Index, reading.Weight, "it has a usual name for a weight")
		return []Proposal{p}
	}
	numeric := slices.DeleteFunc(slices.Clone(others), func(c *profile.Column) bool {
		isOutcome := e.kind != vocabulary.Directed && !e.chosen && vocabulary.Is(c.Name, vocabulary.Outcomes)
		isTime := vocabulary.Means(c.Name, vocabulary.Times) || c.IsTime() && !vocabulary.Means(c.Name, vocabulary.Counts)
		return c.Numbers < half || isOutcome || isTime || s.numbersRows(c)
	})
	for _, c := range others {
		if c.IsText() && vocabulary.Means(c.Name, "weight weights") {
			p.Notes.Add("weight-unused", s.Name, 0, "%s does not hold numbers, so it was not read as the weight", quoted(c))
		}
	}
	if len(numeric) == 0 {
		return []Proposal{p}
	}
	guess := s.guessWeight(p.Table, e, others, numeric)
	candidates := guess.columns
	if guess.sure {
		p.Set(candidates[0].Index, reading.Weight, guess.reason)
		p.Notes.Add("weight-assumed", s.Name, 0, "%s was read as the weight; if it is not one, choose no weight",
			quoted(candidates[0]))
		return []Proposal{p}
	}
	// Whoever states the ends has looked at the table, and is not asked.
	if len(candidates) == 0 || e.chosen {
		likeliest := numeric[0]
		if len(candidates) > 0 {
			likeliest = candidates[0]
		}
		p.Notes.Add("weight-unused", s.Name, 0, "every row counts 1; if %s is the weight, choose it", quoted(likeliest))
		return []Proposal{p}
	}
	const offered = 3 // which leaves a question room for no weight
	var proposals []Proposal
	for _, c := range firstFew(candidates, min(offered, s.mostVariants())) {
		weighted := p.clone()
		weighted.Set(c.Index, reading.Weight, guess.reason)
		proposals = append(proposals, weighted)
	}
	return append(proposals, p)
}

// weightGuess is the columns that may be the weight, and why. If it is sure, the
// first is taken without a question.
type weightGuess struct {
	columns []*profile.Column
	reason  string
	sure    bool
}

// guessWeight looks for the weight among the numeric ones of the other columns.
func (s *Subject) guessWeight(r reading.Table, e *ends, others, numeric []*profile.Column) weightGuess {
	named := cell.Filter(numeric, func(c *profile.Column) bool {
		if !vocabulary.Mentions(c.Name, "weight count wins") {
			return false
		}
		// Among several columns, the word must be what the name is about.
		counts := vocabulary.Means(c.Name, vocabulary.Counts) || vocabulary.Among(vocabulary.Words(c.Name)[0], "weight count")
		return len(numeric) == 1 || counts && !s.describesOneEnd(c, e)
	})
	switch {
	case len(named) > 0:
		return weightGuess{named, "it is named for a count", len(named) == 1 || s.Network != ""}
	case s.Network != "":
		return weightGuess{}
	case len(others) == 1 && !isRuledOut(r, numeric[0]):
		return weightGuess{numeric, "it is the only other column, and numeric", true}
	case s.HasHeader():
		return s.guessWeightByRows(r, e, others, numeric)
	}
	lastEnd := max(e.columns[0].Index, e.columns[1].Index)
	next := slices.IndexFunc(others, func(c *profile.Column) bool { return c.Index > lastEnd })
	if next >= 0 && slices.Contains(numeric, others[next]) {
		return weightGuess{others[next : next+1], "it is a number after the ends", true}
	}
	return weightGuess{}
}

// guessWeightByRows finds a weight that has no clear name. A word such as "number"
// may head many things, so it only counts where each pair has one row.
func (s *Subject) guessWeightByRows(r reading.Table, e *ends, others, numeric []*profile.Column) weightGuess {
	columns := cell.Filter(numeric, func(c *profile.Column) bool {
		return s.mayBeRelation(r, c, e) && !vocabulary.Mentions(c.Name, vocabulary.Traits+" "+vocabulary.Codes)
	})
	if len(columns) == 0 {
		return weightGuess{}
	}
	counts := cell.Filter(columns, func(c *profile.Column) bool { return vocabulary.Means(c.Name, vocabulary.Counts) })
	if len(counts) > 0 {
		columns = counts
	}
	// A row of contests or of dated events counts once, whatever else was noted.
	dated := slices.ContainsFunc(others, func(c *profile.Column) bool { return c.Dates >= half })
	rowsAreEvents := e.kind == vocabulary.Decided || dated
	mayCountEvents := len(counts) > 0 && counts[0].Min != 0
	// A register has a row for each delivery, with what it was worth. Sums stand last.
	amounts := cell.Filter(columns, func(c *profile.Column) bool {
		return vocabulary.Mentions(c.Name, vocabulary.Amounts) && !vocabulary.Mentions(c.Name, "per") && c.Truths < 1
	})
	if len(amounts) == 0 && !rowsAreEvents && len(cell.Filter(columns, (*profile.Column).IsMeasurement)) > 0 && len(columns) > 2 {
		amounts = slices.Clone(columns)
	}
	slices.Reverse(amounts)
	register := weightGuess{columns: amounts, reason: "it holds the amount of each row"}
	if e.kind == vocabulary.Decided {
		register = weightGuess{}
	}
	if rowsAreEvents && !mayCountEvents {
		return register
	}
	if s.identifyRows(e.columns[:]...) {
		sure := len(columns) == 1 && (columns[0].IsCount() || len(counts) == 1)
		return weightGuess{columns, "each pair has one row, and no other column can be its weight", sure}
	}
	periods := cell.Filter(s.freeColumns(r), func(c *profile.Column) bool { return c.Repeats() && !slices.Contains(columns, c) })
	if len(periods) > 0 && s.identifyRows(append(periods, e.columns[:]...)...) {
		return weightGuess{columns, "each pair has one row in each period or group", len(counts) == 1}
	}
	return register
}

// isRuledOut reports whether a free column already has a reason to go unused, as
// [Subject.addFacts] gives to one that describes a side of the row.
func isRuledOut(r reading.Table, c *profile.Column) bool { return r.Columns[c.Index].Reason != "" }

// mayBeRelation reports whether a column can say how strong each row's edge is.
func (s *Subject) mayBeRelation(r reading.Table, c *profile.Column, e *ends) bool {
	switch {
	case !holdsAmountsOrFlags(c), c.Distinct() <= 1, isRuledOut(r, c):
		return false
	case s.numbersRows(c), c.IsTime(), vocabulary.Means(c.Name, vocabulary.Keys+" "+vocabulary.Times):
		return false
	}
	return !s.describesOneEnd(c, e)
}

func holdsAmountsOrFlags(c *profile.Column) bool { return c.IsNumeric() && c.Min >= 0 || c.Truths == 1 }

// numbersRows reports whether a column only counts the rows, from any start.
func (s *Subject) numbersRows(c *profile.Column) bool {
	const convincing = 8 // rows, for their numbers to run so by more than chance
	total := s.Sample().Total
	return c.IsSerial() && s.Rows() >= convincing && c.Max-c.Min < float64(total)
}

// describesOneEnd reports whether a column is a fact about the source or the target.
func (s *Subject) describesOneEnd(c *profile.Column, e *ends) bool {
	return c.Distinct() > 2 && slices.ContainsFunc(e.columns[:], func(end *profile.Column) bool {
		d := profile.DependenceOf([]*profile.Column{end}, []*profile.Column{c})
		return d.Agreement == 1 && d.Repeats >= convincingRepeats
	})
}

// identifyRows reports whether no two sampled rows agree in all of some columns.
func (s *Subject) identifyRows(columns ...*profile.Column) bool {
	seen := make(map[string]bool, s.Rows())
	for row := range s.Rows() {
		var key strings.Builder
		for _, c := range columns {
			key.WriteString(c.Cells[row])
			key.WriteByte(0)
		}
		if seen[key.String()] {
			return false
		}
		seen[key.String()] = true
	}
	return true
}
