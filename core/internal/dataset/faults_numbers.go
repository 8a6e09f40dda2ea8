package dataset

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// OddCell is a text such as "9+" in a column of numbers or dates, and the rows that have it.
type OddCell struct {
	Text string
	Rows int
}

// spoiltColumns returns a fault for each fact that holds numbers or dates but for a few cells.
// Each takes a pass over the records, so past a few hundred the last one counts the rest.
func (c *census) spoiltColumns() (faults []Fault) {
	const mostFaults = 200
	further := 0
	for _, t := range c.Tables {
		for _, f := range t.Columns {
			var s *sorting
			switch use := f.Recipe.Use; use {
			case model.Number, model.Date:
				s = sortCells(t, f, use, len(f.Values), func(code int) bool { return !math.IsNaN(f.Numbers[code]) })
			case model.Category, model.List, model.Words, model.Path:
				s = cmp.Or(tipped(t, f, model.Number, cell.IsNumber), tipped(t, f, model.Date, cell.IsDate))
			}
			if s != nil && len(faults) < mostFaults {
				faults = append(faults, c.columnFault(t, f, s))
			} else if s != nil {
				further++
			}
		}
	}
	if further > 0 {
		faults[mostFaults-1].Message += "; there are such cells in " + fault.Count(further, "more column")
	}
	return faults
}

// cellKind says how a cell fits a column of numbers or dates.
type cellKind uint8

const (
	missingCell cellKind = iota
	fitCell
	oddCell
)

// sorting is a column's cells, sorted by whether they fit a use.
type sorting struct {
	use     model.Use
	kinds   []cellKind // for each of the column's values
	fit     []string   // the different cells that fit
	fitRows int
	odd     []OddCell   // the commonest first
	lines   fault.Lines // of the odd ones
}

// sortCells returns nil if no individual has an odd cell, or if more than so many
// different cells are odd.
func sortCells(t *Facts, f *Fact, use model.Use, mostOdd int, fits func(code int) bool) *sorting {
	s := &sorting{use: use, kinds: make([]cellKind, len(f.Values))}
	odd := 0
	for code, text := range f.Values {
		switch {
		case fits(code):
			s.kinds[code] = fitCell
		case GivesThresholds(f.Recipe.Use) && strings.TrimFunc(text, unicode.IsPunct) == "":
			// such as "--", which was meant to be missing, and is
		case !cell.IsMissing(text) && !strings.EqualFold(text, "nan"):
			s.kinds[code] = oddCell
			if odd++; odd > mostOdd {
				return nil
			}
		}
	}
	if odd == 0 || !GivesThresholds(f.Recipe.Use) && !slices.Contains(s.kinds, fitCell) {
		return nil
	}
	rows, table := make([]int, len(f.Values)), placed{Facts: t}
	for row, code := range f.Codes {
		if t.Individuals[row] < 0 {
			continue
		}
		if rows[code]++; s.kinds[code] == oddCell {
			s.lines.Add(table.line(int32(row)))
		}
	}
	for code, kind := range s.kinds {
		switch {
		case rows[code] == 0:
		case kind == fitCell:
			s.fit, s.fitRows = append(s.fit, f.Values[code]), s.fitRows+rows[code]
		case kind == oddCell:
			s.odd = append(s.odd, OddCell{f.Values[code], rows[code]})
		}
	}
	if s.odd == nil {
		return nil
	}
	slices.SortFunc(s.odd, func(a, b OddCell) int { return cmp.Or(b.Rows-a.Rows, strings.Compare(a.Text, b.Text)) })
	return s
}

// tipped returns the sorting of a column of labels that would give thresholds but for
// a few cells, and otherwise nil.
func tipped(t *Facts, f *Fact, use model.Use, fits func(text string) bool) *sorting {
	const (
		fewestValues = 3   // two are a pair of categories, whatever they are called
		mostRows     = 0.8 // from this share on, the reader takes a column for numbers unless it is told not to
	)
	s := sortCells(t, f, use, mostExamples, func(code int) bool { return fits(f.Values[code]) })
	if s == nil {
		return nil
	}
	share := float64(s.fitRows) / float64(s.fitRows+s.lines.Count)
	byChoice := share >= mostRows
	mostlyFit := share > 0.5 && len(s.fit) >= fewestValues && len(s.fit) > len(s.odd)
	isPadded := func(text string) bool { return len(text) > 1 && text[0] == '0' && cell.IsWhole(text) && text[1] != '.' }
	isList := func(odd OddCell) bool {
		return cell.Share(cell.Items(odd.Text, f.Recipe.Separator), fits) == 1
	}
	if byChoice || !mostlyFit || slices.ContainsFunc(s.fit, isPadded) || slices.ContainsFunc(s.odd, isList) {
		return nil
	}
	return s
}

func (c *census) columnFault(t *Facts, f *Fact, s *sorting) Fault {
	out := Fault{
		Note:   fault.Note{Code: NotANumber, File: t.Name, Line: s.lines.First[0]},
		Column: f.Name, Cells: s.odd[:min(len(s.odd), mostExamples)],
	}
	var texts []string
	for _, odd := range out.Cells {
		texts = append(texts, odd.Text)
	}
	cells := fmt.Sprintf("%s without a %s (%s)", fault.Count(s.lines.Count, "cell"), s.use, fault.Some(texts))
	if t.Lines != nil {
		cells += " on " + s.lines.Where()
	}
	has := [...][]bool{fitCell: make([]bool, len(c.ids)), oddCell: make([]bool, len(c.ids))}
	for row, individual := range t.Individuals {
		if kind := s.kinds[f.Codes[row]]; individual >= 0 && kind != missingCell {
			has[kind][individual] = true
		}
	}
	if !GivesThresholds(f.Recipe.Use) { // all who have a value lose its thresholds
		out.Reach = c.reach(has[fitCell])
		out.Message = fmt.Sprintf("column %s holds %ss but for %s, and so gives labels in place of thresholds; %s",
			fault.Quote(f.Name), s.use, cells, c.extent(out.Reach))
		if t.Beside == nil { // a fact beside the records has a name that no column has
			out.Use = s.use
		}
		return out
	}
	for individual, hasValue := range has[fitCell] {
		has[oddCell][individual] = has[oddCell][individual] && !hasValue
	}
	out.Reach = c.reach(has[oddCell])
	out.Message = fmt.Sprintf("in column %s, %s counted as missing; %s", fault.Quote(f.Name), cells, c.extent(out.Reach))
	return out
}
