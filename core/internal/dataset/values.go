package dataset

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
)

// span is the numbers, or the times in days since 1970, with from ≤ x < to.
type span struct{ from, to float64 }

// noSpan is that of something without a place in time.
var noSpan = span{math.NaN(), math.NaN()}

func (s span) isKnown() bool { return !math.IsNaN(s.from) }

// middle returns the day in the middle of a span of time.
func (s span) middle() float64 { return math.Floor((s.from + s.to) / 2) }

// instant returns the span of one number alone.
func instant(x float64) span { return span{x, math.Nextafter(x, math.Inf(1))} }

// holds reports whether x stands to the whole span as an operator says. NaN never does.
func (s span) holds(operator string, x float64) bool {
	switch operator {
	case "<":
		return x < s.from
	case "<=":
		return x < s.to
	case ">":
		return x >= s.to
	case ">=":
		return x >= s.from
	}
	return s.from <= x && x < s.to
}

// typed returns a column with its numbers or its dates, if it mostly holds such. Codes
// and ignored columns come without them.
func (s *selector) typed(c *Column) (*Column, error) {
	if c.Numbers != nil {
		return c, nil
	}
	var parse func(text string) (float64, bool)
	typed := *c
	switch {
	case mostly(c.Values, cell.IsNumber):
		mark, _ := cell.DecimalMark(slices.Values(c.Values))
		mark = cmp.Or(mark, (s.Decimal + ".")[0])
		parse = func(text string) (float64, bool) { return cell.ParseNumber(text, mark) }
	case mostly(c.Values, cell.IsDate):
		order, err := s.dateOrder(c.Values...)
		if err != nil {
			return nil, err
		}
		parse, typed.Dates = func(text string) (float64, bool) { return cell.ParseDate(text, order) }, true
	default:
		return c, nil
	}
	typed.Numbers = make([]float64, len(c.Values))
	for code, text := range c.Values {
		var ok bool
		if typed.Numbers[code], ok = parse(text); !ok {
			typed.Numbers[code] = math.NaN()
		}
	}
	return &typed, nil
}

// mostly reports whether some values are of a kind, and at least half of those that are not missing.
func mostly(values []string, is func(string) bool) bool {
	yes, no := 0, 0
	for _, text := range values {
		switch {
		case cell.IsMissing(text):
		case is(text):
			yes++
		default:
			if no++; 2*no > len(values) {
				return false
			}
		}
	}
	return yes > 0 && yes >= no
}

// dateOrder returns the order of day and month in some dates. It fails if that is open.
func (s *selector) dateOrder(dates ...string) (string, error) {
	order, unclear := cell.DateOrder(dates)
	if unclear != "" && s.Dates == "" {
		return "", fault.New("bad-option", "the date %s may have the day or the month first; say which with --dates dmy or --dates mdy",
			fault.Quote(unclear))
	}
	return cmp.Or(order, s.Dates), nil
}

// compared returns a column's numbers or dates, and what a value stands for among them.
// It returns no numbers if the two are not of one kind.
func (s *selector) compared(c *Column, value string) (numbers []float64, wanted span, err error) {
	if !cell.HasDigit(value) {
		return nil, wanted, nil
	}
	if c, err = s.typed(c); err != nil || c.Numbers == nil {
		return nil, wanted, err
	}
	if !c.Dates && !cell.IsNumber(value) { // a date, for numbers that stand for dates
		times, _ := c.times()
		c = &Column{Numbers: times, Dates: true}
	}
	// A value that is written as in the column means what it does there.
	x, ok := math.NaN(), false
	if code := slices.Index(c.Values, value); code >= 0 {
		x = c.Numbers[code]
	}
	switch {
	case c.Dates && !math.IsNaN(x):
		wanted, ok = spanOfDate(value, x), true
	case c.Dates:
		wanted, ok, err = s.parseTime(value)
	case !math.IsNaN(x):
		wanted, ok = instant(x), true
	default:
		x, ok = cell.AnyNumber(value)
		wanted = instant(x)
	}
	if !ok {
		return nil, wanted, err
	}
	return c.Numbers, wanted, nil
}

// parseTime reads a moment, a day, or a period by the label that it has in results.
func (s *selector) parseTime(text string) (_ span, ok bool, err error) {
	if year, ok := yearSpan(text[:min(len(text), len("2014"))]); ok {
		const week = 7 // and a year's first week may start in the year before
		for day := year.from - week; day < year.to+week; day += week {
			for _, u := range units[1:] {
				if period := u.of(dateOf(day)); strings.EqualFold(period.label, text) {
					return period.span, true, nil
				}
			}
		}
	}
	order, err := s.dateOrder(text)
	day, ok := cell.ParseDate(text, order)
	return spanOfDate(text, day), ok && err == nil, err
}

// spanOfDate returns the time that a date covers, given how it is written and when it starts.
func spanOfDate(text string, start float64) span {
	switch {
	case strings.Contains(text, ":"):
		return instant(start)
	case len(text) == len("2014-06") && text[len("2014")] == '-':
		year, month, _ := dateOf(start).Date()
		return months(year, month, 1)
	}
	return span{math.Floor(start), math.Floor(start) + 1}
}

// yearSpan returns the span of a year of four digits.
func yearSpan(text string) (_ span, ok bool) {
	if x, ok := cell.WholeNumber(text); ok && isYear(x) {
		return months(int(x), time.January, 12), true
	}
	return noSpan, false
}

func isYear(x float64) bool { return 1000 <= x && x < 3000 && x == math.Floor(x) }

// middleIfYear returns a time, or the middle of the year that it starts.
func middleIfYear(start float64, isYear bool) float64 {
	const halfYear = 182
	if isYear {
		return start + halfYear
	}
	return start
}

// times returns when each of a column's values starts, or nil if they are no times. Numbers
// are times if they are all years, all dates such as 20140630, or all seconds since 1970.
func (c *Column) times() (days []float64, areYears bool) {
	if c.Dates {
		return c.Numbers, false
	}
	const fewestSeconds, mostSeconds = 1e8, 1e10 // from 1973 to 2286
	readings := []func(x float64) (day float64, ok bool){
		func(x float64) (float64, bool) { return months(int(x), time.January, 1).from, isYear(x) },
		func(x float64) (float64, bool) {
			year, month, day := int(x)/10000, time.Month(int(x)/100%100), int(x)%100
			start := months(year, month, 1).from + float64(day-1)
			return start, isYear(float64(year)) && x == math.Floor(x) && dateOf(start).Month() == month
		},
		func(x float64) (float64, bool) { return x / secondsPerDay, fewestSeconds <= x && x < mostSeconds },
	}
	for i, read := range readings {
		days, ok := slices.Clone(c.Numbers), false
		for code, x := range days {
			if math.IsNaN(x) {
				continue
			}
			if ok = 0 < x && x < mostSeconds; ok {
				days[code], ok = read(x)
			}
			if !ok {
				break
			}
		}
		if ok {
			return days, i == 0
		}
	}
	return nil, false
}

const secondsPerDay = 24 * 60 * 60

// days returns the span of so many days.
func days(first time.Time, count float64) span {
	from := float64(first.Unix() / secondsPerDay)
	return span{from, from + count}
}

// months returns the span of so many months.
func months(year int, first time.Month, count time.Month) span {
	start := func(month time.Month) float64 {
		return float64(time.Date(year, month, 1, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay)
	}
	return span{start(first), start(first + count)}
}

// dateOf returns the start of the day that holds a time.
func dateOf(days float64) time.Time { return time.Unix(int64(math.Floor(days))*secondsPerDay, 0).UTC() }
