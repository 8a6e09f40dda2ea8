package memory

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// useOfKind is the use that each kind of value states.
var useOfKind = [...]model.Use{
	missing: useIgnore, text: model.Category, number: model.Number, boolean: model.Flag, date: model.Date, list: model.List,
}

// useByType returns the use that the type of a column's values states. They must agree.
func (t *Table) useByType(ctx context.Context, c *Column) (model.Use, error) {
	var first value
	firstRow := 0
	err := t.each(ctx, func(row int) error {
		switch v := c.value(row); {
		case v.kind == unsupported:
			return t.refuse("bad-value", c, row, unfitFor(model.Category, v))
		case first.kind == missing:
			first, firstRow = v, row
		case v.kind != missing && v.kind != first.kind:
			return t.refuse("bad-value", c, row, fmt.Sprintf(
				"but in line %d it is %s; give the column one type, or the use category", line(firstRow), first.described()))
		}
		return nil
	})
	return useOfKind[first.kind], err
}

// unfitFor returns why a value cannot serve a use, or "" if it can.
func unfitFor(use model.Use, v value) string {
	switch {
	case v.kind == missing, use == useIgnore:
	case v.kind == unsupported:
		return "but only text, numbers, booleans, dates and lists of those can be used; convert it, or give the column the use ignore"
	case use == model.Number && v.kind != number, use == model.Date && v.kind != date:
		return fmt.Sprintf("but it must be a %s", use)
	case use == model.Number && math.IsInf(v.number, 0):
		return "but a threshold must be finite"
	case use == model.Number && v.isRounded():
		return "which has too many digits for a threshold; round it, or give the column the use category or ignore"
	case use == model.Flag && !isYesOrNo(v.String()):
		return "but a flag must be true or false, or 1 or 0"
	}
	return ""
}

func isYesOrNo(s string) bool {
	return cell.IsFlag(s) || strings.EqualFold(s, "yes") || strings.EqualFold(s, "no")
}

// cells returns a column as a dataset holds it for a use. If there are lists among its
// values, it also returns the separator that stands between their items.
func (t *Table) cells(ctx context.Context, c *Column, use model.Use) (out *dataset.Column, separator string, err error) {
	if use == model.Category || use == model.List || use == model.Label {
		separator = t.separatorFor(c)
	}
	out = &dataset.Column{Name: c.Name, Codes: make([]int32, t.frame.Rows), Dates: use == model.Date}
	var different graph.Names
	err = t.each(ctx, func(row int) error {
		v := c.value(row)
		if why := unfitFor(use, v); why != "" {
			return t.refuse("bad-value", c, row, why)
		}
		if v.size() > t.limits.TextBytes {
			return t.tooLong(c, row)
		}
		out.Codes[row] = different.Add(joined(v, separator))
		if isNew := int(out.Codes[row]) == len(out.Numbers); isNew && dataset.GivesThresholds(use) {
			if v.kind == missing {
				v.number = math.NaN()
			}
			out.Numbers = append(out.Numbers, v.number)
		}
		return nil
	})
	out.Values = different.List
	return out, separator, err
}

// separatorFor returns a character that is in no item of a column, so that its lists
// come apart as they were given; or "" if it has no lists.
func (t *Table) separatorFor(c *Column) string {
	hasLists := false
	for row := 0; row < t.frame.Rows && !hasLists; row++ {
		hasLists = c.value(row).kind == list
	}
	if !hasLists {
		return ""
	}
	taken := map[rune]bool{}
	for row := range t.frame.Rows {
		v := c.value(row)
		for _, item := range append(v.items, v.text) {
			for _, char := range item {
				taken[char] = true
			}
		}
	}
	if i := slices.IndexFunc(cell.ListSeparators, func(s string) bool { return !taken[rune(s[0])] }); i >= 0 {
		return cell.ListSeparators[i]
	}
	char := '¦'
	for taken[char] {
		char++
	}
	return string(char)
}

// joined returns a value as a cell that [cell.Items] cuts into the same items.
func joined(v value, separator string) string {
	if separator == "" {
		return v.String()
	}
	items := v.items
	if v.kind != list {
		items = []string{v.String()}
	}
	s := strings.Join(items, separator)
	if strings.HasPrefix(s, "[") && strings.HasSuffix(s, "]") {
		s += separator // or the brackets would be taken for those of the list
	}
	return s
}
