package dataset

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// condition is one of [Selection.Where].
type condition struct {
	*field
	operator string
	value    string   // as it was typed
	values   []string // those in it, any of which will do
	// passes says, for each of the field's columns, which of its Values meet the condition.
	passes map[*Column][]bool
}

// operators are tried in this order, so the longer come first.
var operators = []string{"!=", "<=", ">=", "==", "=", "<", ">"}

func (c *condition) String() string { return c.name + c.operator + c.value }

func (c *condition) isOrdered() bool { return c.operator != "=" && c.operator != "!=" }

// passesMissing reports whether the condition holds where there is no value.
func (c *condition) passesMissing() bool {
	return !c.isOrdered() && slices.Contains(c.values, "") == (c.operator == "=")
}

// holds reports whether a row of one of the field's columns meets the condition.
func (c *condition) holds(column *Column) func(row int) bool {
	passes := c.passes[column]
	return func(row int) bool { return passes[column.Codes[row]] }
}

func (s *selector) readConditions() error {
	for _, text := range s.Where {
		c, err := s.readCondition(text)
		if err == nil && c.ages == nil {
			err = s.judge(c)
		}
		if err != nil {
			return err
		}
		s.conditions = append(s.conditions, c)
	}
	return nil
}

// readCondition cuts a condition at the first operator that follows a column's name,
// since a name may hold such signs too.
func (s *selector) readCondition(text string) (*condition, error) {
	unknown := ""
	for at := range text {
		i := slices.IndexFunc(operators, func(operator string) bool { return strings.HasPrefix(text[at:], operator) })
		name := unquoted(text[:at])
		if i < 0 || name == "" {
			continue
		}
		f, err := s.findField(name, false)
		if err != nil {
			return nil, err
		}
		if f != nil {
			return &condition{field: f, operator: strings.Replace(operators[i], "==", "=", 1), value: unquoted(text[at+len(operators[i]):])}, nil
		}
		unknown = cmp.Or(unknown, name)
	}
	if unknown != "" {
		return nil, s.noField(unknown, "to filter by")
	}
	return nil, fault.New("bad-option",
		"the filter %s needs a column, one of = != < <= > >=, and a value, as in 'year>=2014'; in a shell, put it in quotes",
		fault.Quote(text))
}

// unquoted returns some text without its padding, and without quotes around all of it.
func unquoted(text string) string {
	text = strings.TrimSpace(text)
	for _, quote := range []string{`"`, "'"} {
		if strings.HasPrefix(text, quote) && strings.HasSuffix(text, quote) && strings.Count(text, quote) == 2 {
			return text[1 : len(text)-1]
		}
	}
	return text
}

// judge gives a condition its values, and finds the cells that meet it.
func (s *selector) judge(c *condition) error {
	columns := c.columns()
	c.values = []string{c.value}
	hasValue := func(column listColumn) bool { return slices.Contains(column.Values, c.value) }
	if strings.Contains(c.value, "|") && !slices.ContainsFunc(columns, hasValue) {
		c.values = strings.Split(c.value, "|")
		for i, v := range c.values {
			c.values[i] = unquoted(v)
		}
	}
	c.passes = map[*Column][]bool{}
	for _, column := range columns {
		c.passes[column.Column] = make([]bool, len(column.Values))
	}
	for _, value := range c.values {
		known := false
		for _, column := range columns {
			makesSense, err := s.markMatches(c, value, column.Column, column.separator)
			if err != nil {
				return err
			}
			known = known || makesSense
		}
		if !known {
			return s.badValue(c, value)
		}
	}
	if c.operator == "!=" {
		for _, passes := range c.passes {
			for code := range passes {
				passes[code] = !passes[code]
			}
		}
	}
	return nil
}

// markMatches marks a column's cells that equal a value, or that stand to it as the
// operator says. It reports whether the value makes sense for the column.
func (s *selector) markMatches(c *condition, value string, column *Column, separator string) (makesSense bool, err error) {
	var numbers []float64
	var wanted span
	if c.isOrdered() || column != c.ids { // the ids 7 and 007 are two individuals
		if numbers, wanted, err = s.compared(column, value); err != nil {
			return false, err
		}
	}
	passes := c.passes[column]
	if c.isOrdered() {
		for code, x := range numbers {
			passes[code] = passes[code] || wanted.holds(c.operator, x)
		}
		return numbers != nil, nil
	}
	key := categoryKey(value)
	isValue := func(text string) bool { return categoryKey(text) == key }
	if column == c.ids && slices.Contains(column.Values, value) {
		isValue = func(id string) bool { return id == value }
	}
	const mostExact = 1 << 53 // a longer code differs from others by its text alone
	for code, text := range column.Values {
		matches := false
		switch {
		case value == "":
			matches = isBlank(text)
		case numbers != nil && math.Abs(numbers[code]) < mostExact:
			matches = wanted.holds("=", numbers[code])
		default:
			matches = isValue(text) || separator != "" && slices.ContainsFunc(cell.Items(text, separator), isValue)
		}
		passes[code], makesSense = passes[code] || matches, makesSense || matches
	}
	return makesSense || value == "" || numbers != nil && c.operator == "!=", nil
}

// categoryKey is the same for the spellings of one category.
func categoryKey(text string) string { return cell.Fold(cell.WithoutPointZero(text)) }

// isBlank reports whether a cell of any kind holds no value. "None" is often a category.
func isBlank(text string) bool { return cell.IsMissing(text) && text != "None" }

// badValue returns the error for a value that a condition's columns cannot be compared with.
func (s *selector) badValue(c *condition, value string) error {
	if c.isOrdered() {
		return fault.New("bad-option", "the filter %s cannot be used: %s compares numbers with a number, or dates with a date such as 2014-06-30, and %s",
			fault.Quote(c.String()), c.operator, s.valuesInWords(c, value, nil))
	}
	return fault.New("bad-option", "there is no value %s to filter by; %s", fault.Quote(value), s.valuesInWords(c, value, nil))
}

// valuesInWords says what a condition's columns hold: their range, or else the values
// that are nearest to one. If among is not nil, it marks the values to speak of.
func (s *selector) valuesInWords(c *condition, near string, among map[*Column][]bool) string {
	var texts []string
	low, high, dates := math.Inf(1), math.Inf(-1), false
	for _, column := range c.columns() {
		typed, err := s.typed(column.Column)
		for code, text := range column.Values {
			switch {
			case text == "", among != nil && !isSet(among[column.Column], code):
			case err == nil && typed.Numbers != nil && !math.IsNaN(typed.Numbers[code]):
				low, high, dates = min(low, typed.Numbers[code]), max(high, typed.Numbers[code]), typed.Dates
				fallthrough
			default:
				texts = append(texts, cell.Items(text, column.separator)...)
			}
		}
	}
	name := fault.Quote(c.name)
	switch {
	case len(texts) == 0:
		return "column " + name + " is empty"
	case low > high:
		return fmt.Sprintf("column %s has %s", name, fault.Some(nearest(near, texts)))
	}
	words := fmt.Sprintf("column %s runs from %s to %s", name, model.FormatValue(low, dates), model.FormatValue(high, dates))
	if !c.isOrdered() {
		words += ", and has " + fault.Some(nearest(near, texts))
	}
	return words
}
