package dataset

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// Age is the name of the fact that a date of birth gives.
const Age = "age"

// birthNames are the usual names for a date or a year of birth, as their letters alone.
var birthNames = strings.Fields(`birth born birthdate birthday birthdt bdate bday dob dateofbirth datebirth dateborn borndate bornon
	birthyear byear yob yearofbirth yearbirth yearborn hatched hatchdate hatchingdate hatchyear
	geburtsdatum geboortedatum fechadenacimiento fechanacimiento datedenaissance datadinascita datadenascimento`)

// IsBirth reports whether a column is named for a date or a year of birth.
func IsBirth(name string) bool {
	letters := strings.FieldsFunc(cell.Fold(name), func(c rune) bool { return !unicode.IsLetter(c) })
	return slices.Contains(birthNames, strings.Join(letters, ""))
}

func isAge(name string) bool { return cell.Fold(name) == Age }

// TestedAge returns the one among a model's columns that holds ages in numbers.
func TestedAge(columns []model.Column) (age model.Column, ok bool) {
	if i := slices.IndexFunc(columns, func(c model.Column) bool { return c.Name == Age && c.Use == model.Number }); i >= 0 {
		return columns[i], true
	}
	return age, false
}

// births are the dates of birth that give a selection's ages.
type births struct {
	ofTable []*Fact     // nil for a table without
	days    [][]float64 // by table, for each of its column's values
	first   *Fact
	at      span // when the ages are taken; noSpan for each part's own
}

func (b *births) include(f *Fact) bool { return b != nil && slices.Contains(b.ofTable, f) }

// findBirths finds the dates of birth, if there is a time to take ages at.
func (s *selector) findBirths() (err error) {
	if s.AgeAt == "" && s.periods == nil {
		return nil
	}
	tables := s.data.Tables
	b := &births{ofTable: make([]*Fact, len(tables)), days: make([][]float64, len(tables)), at: noSpan}
	for i, t := range tables {
		if b.ofTable[i], b.days[i], err = s.birthsIn(t); err != nil {
			return err
		}
		b.first = cmp.Or(b.first, b.ofTable[i])
	}
	ok := false
	switch {
	case s.AgeAt != "":
		if b.at, ok, err = s.parseTime(s.AgeAt); !ok {
			return cmp.Or(err, fault.New("bad-option", "ages are taken at a date such as 2014-06-30, not at %s", fault.Quote(s.AgeAt)))
		}
		if b.first == nil && !s.hasFact(Age) {
			return s.noField("birthdate", "with dates to take ages from")
		}
	case b.first != nil:
		ok, err = s.periodsAreDated()
	}
	if ok && b.first != nil && s.prefersBirths(b.first) {
		s.births = b
	}
	return err
}

// birthsIn returns a table's dates of birth, or else its years of birth; or nil.
func (s *selector) birthsIn(t *Facts) (found *Fact, days []float64, err error) {
	for _, f := range t.Columns {
		if !IsBirth(f.Name) {
			continue
		}
		c, err := s.typed(&f.Column)
		if err != nil && !slices.Contains(model.Uses, f.Recipe.Use) {
			continue // nothing is asked of a column that is ignored
		}
		if err != nil {
			return nil, nil, err
		}
		times, areYears := c.times()
		if times != nil && (found == nil || !areYears) {
			found, days = f, make([]float64, len(times))
			for code, time := range times {
				days[code] = middleIfYear(time, areYears)
			}
		}
	}
	return found, days, nil
}

// prefersBirths reports whether the ages come from the births rather than from a column
// of ages, which is true of one time at most. For a model, they come as they did in its fit.
func (s *selector) prefersBirths(birth *Fact) bool {
	if !s.hasFact(Age) {
		return true
	}
	if age, ok := TestedAge(s.Tested); ok {
		return age.From != ""
	}
	return len(s.Tested) == 0 && GivesThresholds(birth.Recipe.Use)
}

func (s *selector) hasFact(name string) bool { return s.data.factField(name).name != "" }

// ages returns a table with each node's age, given the others.
func (s *selector) ages(tables []*placed) *placed {
	b, count := s.births, len(s.individual)
	born := slices.Repeat([]float64{math.Inf(1)}, count)
	for i, f := range b.ofTable {
		if f == nil {
			continue
		}
		for k, v := range tables[i].nodes {
			if day := b.days[i][f.Codes[tables[i].rows[k]]]; day < born[v] { // of several, the earliest
				born[v] = day
			}
		}
	}
	age := &Fact{Column: Column{Name: Age, Values: []string{""}, Numbers: []float64{math.NaN()}, Codes: make([]int32, count)}}
	if _, isTested := TestedAge(s.Tested); isTested || GivesThresholds(b.first.Recipe.Use) {
		from := b.first.Recipe
		age.Recipe = model.Column{Name: Age, Use: model.Number, From: from.Name, Dates: from.Dates, ID: from.ID}
	}
	const daysPerYear, steps = 365.25, 1000 // a thousandth of a year still tells days apart
	codes := map[float64]int32{}
	for v, day := range born {
		at := b.at
		if !at.isKnown() {
			at = s.parts[s.partOf[v]].span
		}
		if math.IsInf(day, 0) || !at.isKnown() {
			continue
		}
		years := math.Round((at.middle()-math.Floor(day))/daysPerYear*steps) / steps
		if codes[years] == 0 {
			codes[years] = int32(len(age.Values))
			age.Values, age.Numbers = append(age.Values, strconv.FormatFloat(years, 'f', -1, 64)), append(age.Numbers, years)
		}
		age.Codes[v] = codes[years]
	}
	return &placed{Facts: &Facts{Columns: []*Fact{age}}, rows: graph.Sequence(count), nodes: graph.Sequence(count)}
}

// CheckAges fails if a model tests ages, and the nodes have only their dates of birth.
func (n *Network) CheckAges(m *model.Model) error {
	age, testsAge := TestedAge(m.Columns)
	if testsAge && !m.OnlyScores(age) && !slices.ContainsFunc(n.facts, func(f *Fact) bool { return f.Recipe.Name == Age }) {
		return noAges("which the model tests")
	}
	return nil
}

func noAges(purpose string) error {
	return fault.New("missing-column", `there is no column "age", %s; to take ages from the dates of birth, `+
		"give a date with --age-at, or dated periods with --period", purpose)
}
