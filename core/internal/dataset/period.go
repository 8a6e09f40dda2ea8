package dataset

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/internal/shell"
)

// unit is a length of period.
type unit struct {
	name string
	// of returns the period that holds a day.
	of func(day time.Time) class
}

// units run from the shortest to the longest. Weeks are those of ISO 8601.
var units = []*unit{
	{"day", func(day time.Time) class { return class{day.Format(time.DateOnly), days(day, 1)} }},
	{"week", func(day time.Time) class {
		year, week := day.ISOWeek()
		sinceMonday := (int(day.Weekday()) + 6) % 7
		return class{fmt.Sprintf("%d-W%02d", year, week), days(day.AddDate(0, 0, -sinceMonday), 7)}
	}},
	{"month", func(day time.Time) class { return class{day.Format("2006-01"), months(day.Year(), day.Month(), 1)} }},
	{"quarter", func(day time.Time) class {
		before := (day.Month() - 1) / 3
		return class{fmt.Sprintf("%d-Q%d", day.Year(), before+1), months(day.Year(), 3*before+1, 3)}
	}},
	{"year", func(day time.Time) class { return class{day.Format("2006"), months(day.Year(), time.January, 12)} }},
}

// cutUnit splits COL:UNIT. The unit is nil if what follows the colon is none.
func cutUnit(period string) (column string, u *unit) {
	at := strings.LastIndexByte(period, ':')
	for _, u := range units {
		if at > 0 && cell.Fold(period[at+1:]) == u.name {
			return period[:at], u
		}
	}
	return period, nil
}

func (s *selector) readPeriod() error {
	if s.Period == "" {
		return nil
	}
	name, u := cutUnit(s.Period)
	f, err := s.findField(name, true)
	switch at := strings.LastIndexByte(name, ':'); {
	case err != nil:
		return err
	case f == nil && u == nil && at > 0:
		return fault.New("bad-option", "a period cannot be a %s; use year, quarter, month, week or day", fault.Quote(name[at+1:]))
	case f == nil:
		return s.noField(name, "to take periods from")
	case !f.isOfRecords():
		return fault.New("bad-option", "column %s describes the nodes, and periods need a column of the records", fault.Quote(f.name))
	}
	v := s.newDivision("period", f)
	s.periods, v.unit = v, u
	for i, c := range f.ofSource {
		if c == nil {
			continue
		}
		if v.ofSourceRow[i], err = s.periodsOf(c, true); err != nil {
			return err
		}
	}
	// In a table that gives records, one time for each individual is that of its own
	// records, as a paper's year is. Its facts hold in other periods too.
	if !slices.ContainsFunc(s.data.Sources, func(source *Source) bool { return s.data.tableOf(source) >= 0 }) || s.tellsRowsApart(f) {
		s.takeKeys(v, f)
	}
	if u != nil {
		if namesake := s.data.factField(u.name); s.tellsRowsApart(namesake) { // as "year" does for date:year
			s.takeKeys(v, namesake)
			s.named = append(s.named, namesake.name)
		}
	}
	return s.classifyTables(v, func(c *Column) (classifier, error) { return s.periodsOf(c, false) })
}

// periodsOf gives each row of a column its period. A node table may also name the periods.
func (s *selector) periodsOf(c *Column, ofRecords bool) (_ classifier, err error) {
	v := s.periods
	if c, err = s.typed(c); err != nil {
		return nil, err
	}
	if v.unit == nil {
		if !c.Dates || !c.isAllRead() { // the seasons 2010-11 and 2012-13 are no months
			return v.byValue(c), nil
		}
		return classifierOf(c, func(code int) int32 {
			if math.IsNaN(c.Numbers[code]) {
				return -1
			}
			return v.add(model.FormatValue(c.Numbers[code], true), c.Values[code], spanOfDate(c.Values[code], c.Numbers[code]))
		}), nil
	}
	times, areYears := c.times()
	switch {
	case times != nil && (!areYears || v.unit.name == "year"):
	case ofRecords && slices.ContainsFunc(c.Values, func(text string) bool { return !isBlank(text) }):
		return nil, fault.New("bad-option", "column %s has no dates to take the %s from; to take each of its values as a period, give --period %s",
			fault.Quote(c.Name), v.unit.name, shell.Quote(c.Name))
	default:
		return v.byValue(c), nil
	}
	ofDay := map[float64]int32{}
	return classifierOf(c, func(code int) int32 {
		day := math.Floor(times[code])
		if math.IsNaN(day) {
			return -1
		}
		i, ok := ofDay[day]
		if !ok {
			period := v.unit.of(dateOf(day))
			i = v.add(cell.LooseKey(period.label), period.label, period.span)
			ofDay[day] = i
		}
		return i
	}), nil
}

// isAllRead reports whether every cell that is not blank has a number.
func (c *Column) isAllRead() bool {
	for code, text := range c.Values {
		if math.IsNaN(c.Numbers[code]) && !isBlank(text) {
			return false
		}
	}
	return true
}

// spanOfPart returns the time that a part covers: that of its period, or else from the
// day of its first record to that of its last.
func (s *selector) spanOfPart(p part) (span, error) {
	if s.periods == nil {
		return noSpan, nil
	}
	if own := s.periods.classes[p.period].span; own.isKnown() {
		return own, nil
	}
	days, err := s.daysOfRecords()
	first, last := math.Inf(1), math.Inf(-1)
	for _, i := range s.order[p.from:p.to] {
		if days != nil && !math.IsNaN(days[i]) {
			first, last = min(first, days[i]), max(last, days[i])
		}
	}
	if first > last {
		return noSpan, err
	}
	return span{math.Floor(first), math.Floor(last) + 1}, nil
}

// daysOfRecords returns each record's date or NaN, and nil if no source has dates.
func (s *selector) daysOfRecords() ([]float64, error) {
	d := s.data
	if s.days != nil {
		return *s.days, nil
	}
	var days []float64
	for i, source := range d.Sources {
		c, err := source.Column(s.ctx, source.Time)
		if err != nil {
			return nil, err
		}
		if c == nil {
			continue
		}
		times, areYears := c.times()
		if times == nil {
			continue
		}
		if days == nil {
			days = slices.Repeat([]float64{math.NaN()}, d.Len())
		}
		s.addNotes(c.Notes)
		from, to := d.recordsOf(i)
		for k, row := range d.rowOfRecords()[from:to] {
			days[from+k] = middleIfYear(times[c.Codes[row]], areYears)
		}
	}
	s.days = &days
	return days, nil
}

// periodsAreDated reports whether the periods have a place in time.
func (s *selector) periodsAreDated() (bool, error) {
	if s.periods == nil || slices.ContainsFunc(s.periods.classes, func(c class) bool { return c.span.isKnown() }) {
		return s.periods != nil, nil
	}
	days, err := s.daysOfRecords()
	return days != nil, err
}

// periodOrder returns how the periods of some parts compare: by their start if all have
// one, as the months of a year if they name those, and otherwise by their labels.
func (s *selector) periodOrder(parts []part) func(a, b int32) int {
	classes := s.periods.classes
	start, month := map[int32]float64{}, map[int32]float64{}
	allNumbers, allDated, allMonths := true, true, true
	for _, p := range parts {
		label, ok := classes[p.period].label, false
		if known, ok := start[p.period]; !ok || p.span.from < known {
			start[p.period] = p.span.from
		}
		month[p.period], ok = cell.ParseDate("1 "+label+" 2000", "dmy")
		allNumbers, allDated, allMonths = allNumbers && cell.IsPlainNumber(label), allDated && p.span.isKnown(), allMonths && ok
	}
	var place map[int32]float64
	switch {
	case allNumbers:
	case allDated:
		place = start
	case allMonths:
		place = month
	}
	return func(a, b int32) int {
		return cmp.Or(cmp.Compare(place[a], place[b]), compareNaturally(classes[a].label, classes[b].label))
	}
}

// tooManyParts returns the refusal, with the shortest unit that gives few enough.
func (s *selector) tooManyParts() error {
	advice := "choose a column with fewer values, or fewer records with --where"
	if v := s.periods; v != nil {
		var start []float64 // of each period
		numbers := &Column{Numbers: make([]float64, len(v.classes))}
		for i, c := range v.classes {
			start = append(start, c.span.from)
			numbers.Numbers[i], _ = cell.PlainNumber(c.label)
		}
		if times, _ := numbers.times(); times != nil {
			start = times
		}
		for _, u := range units[slices.Index(units, v.unit)+1:] {
			if s.givesFewEnough(u, start) {
				advice = "take longer periods, with --period " + shell.Quote(v.name+":"+u.name)
				break
			}
		}
	}
	return fault.New("too-large", "the %ss fall into %s, and the limit is %s; %s",
		s.recordNoun(), counted(len(s.parts), "part"), withCommas(MostParts), advice)
}

// givesFewEnough reports whether there would be few enough parts with another unit.
func (s *selector) givesFewEnough(u *unit, start []float64) bool {
	type key struct {
		group int32
		from  float64
	}
	seen, holding := map[key]bool{}, map[float64]float64{}
	for _, p := range s.parts {
		day := math.Floor(start[p.period])
		if math.IsNaN(day) {
			return false
		}
		if _, ok := holding[day]; !ok {
			holding[day] = u.of(dateOf(day)).span.from
		}
		if seen[key{p.group, holding[day]}] = true; len(seen) > MostParts {
			return false
		}
	}
	return true
}
