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
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// The uses of a column, besides those of the model package. Files have the same.
const (
	useIgnore model.Use = "ignore"
	useID     model.Use = "id"
	useName   model.Use = "name"
	useSource model.Use = "source"
	useTarget model.Use = "target"
	useWeight model.Use = "weight"
	useResult model.Use = "result"
	useTime   model.Use = "time"
)

// The uses that the columns of each table can have.
var (
	edgeUses = []model.Use{useSource, useTarget, useWeight, useResult, useTime, model.Category, useIgnore}
	nodeUses = slices.Concat([]model.Use{useID, useName}, model.Uses, []model.Use{useIgnore})
)

// The commonest reasons for a use.
const (
	isStated = "it is stated"
	isNamed  = "its name says so"
)

// Table is a frame, and what became of it.
type Table struct {
	Name    string    // "edges" or "nodes"
	Columns []*Column // in order of name
	// Every row is used, merged with an earlier one, or skipped for a reason.
	Used, Merged int
	Skipped      map[string]*fault.Lines

	frame  Frame
	uses   []model.Use
	limits Limits
	keys   []*Column // those that say whom a row is about
}

// Column is a column of a frame, and its use once that is decided.
type Column struct {
	Name   string
	Use    model.Use
	Reason string

	at func(row int) any
}

func (c *Column) set(use model.Use, reason string) { c.Use, c.Reason = use, reason }

func (c *Column) value(row int) value { return valueOf(c.at(row)) }

func newTable(name string, f Frame, uses []model.Use, limits Limits) *Table {
	t := &Table{Name: name, Skipped: map[string]*fault.Lines{}, frame: f, uses: uses, limits: limits}
	for _, name := range slices.Sorted(maps.Keys(f.Columns)) {
		t.Columns = append(t.Columns, &Column{Name: name, at: f.Columns[name]})
	}
	return t
}

// First returns the first few rows as text.
func (t *Table) First(count int) (rows [][]string) {
	for row := range min(count, t.frame.Rows) {
		cells := make([]string, len(t.Columns))
		for i, c := range t.Columns {
			if c.at != nil {
				cells[i] = c.value(row).String()
			}
		}
		rows = append(rows, cells)
	}
	return rows
}

func (t *Table) names() (names []string) {
	for _, c := range t.Columns {
		names = append(names, c.Name)
	}
	return names
}

func (t *Table) usesInWords() string { return strings.Trim(fmt.Sprint(t.uses), "[]") }

func (t *Table) first(is func(*Column) bool) *Column {
	if i := slices.IndexFunc(t.Columns, is); i >= 0 {
		return t.Columns[i]
	}
	return nil
}

// with returns the first column with a use, or nil.
func (t *Table) with(use model.Use) *Column {
	return t.first(func(c *Column) bool { return c.Use == use })
}

// find returns the column with a name, if need be in another case; or nil.
func (t *Table) find(name string) *Column {
	if c := t.first(func(c *Column) bool { return c.Name == name }); c != nil {
		return c
	}
	return t.first(func(c *Column) bool { return cell.Fold(c.Name) == cell.Fold(name) })
}

// state gives a use to the column that an option names.
func (t *Table) state(use model.Use, option string) error {
	if option == "" || t.frame.Rows == 0 {
		return nil
	}
	c := t.find(option)
	switch {
	case c == nil:
		return t.missing(fmt.Sprintf("column %s for the %s", fault.Quote(option), use))
	case c.Use != "" && c.Use != use:
		return t.fault("bad-option", "column %s is given two uses, %s and %s", fault.Quote(c.Name), c.Use, use)
	}
	c.set(use, isStated)
	return nil
}

// checkSingleUses fails if two columns are given a use that only one can have.
func (t *Table) checkSingleUses() error {
	for _, c := range t.Columns {
		if c.Use == "" || c.Use == useIgnore || slices.Contains(model.Uses, c.Use) {
			continue
		}
		if first := t.with(c.Use); first != c {
			return t.fault("bad-option", "columns %s and %s cannot both be the %s", fault.Quote(first.Name), fault.Quote(c.Name), c.Use)
		}
	}
	return nil
}

// assign returns the column whose use is stated, or else gives that use to the column
// with the usual name, if it has no other. It may return nil.
func (t *Table) assign(use model.Use, usual string) *Column {
	if c := t.find(usual); c != nil && c.Use == "" && t.with(use) == nil {
		c.set(use, isNamed)
	}
	return t.with(use)
}

// assignKey is assign for a column of ids, which must be there.
func (t *Table) assignKey(use model.Use) (*Column, error) {
	c := t.assign(use, string(use))
	if c == nil {
		return nil, t.missing(fmt.Sprintf("column %q, and the option %s names no other", use, use))
	}
	t.keys = append(t.keys, c)
	return c, nil
}

// holds reports whether each value in a column is missing or of one of some kinds.
func (t *Table) holds(c *Column, kinds ...kind) bool {
	for row := range t.frame.Rows {
		if k := c.value(row).kind; k != missing && !slices.Contains(kinds, k) {
			return false
		}
	}
	return true
}

// id returns the id in a row of a column: text as it is, or a number's digits.
func (t *Table) id(c *Column, row int) (string, error) {
	switch v := c.value(row); {
	case v.kind == unsupported:
		return "", t.refuse("bad-value", c, row, "but an id must be text or a number; if it is a node, the option id names its key")
	case v.kind != text && v.kind != number:
		return "", t.refuse("bad-value", c, row, "but an id must be text or a number")
	case v.text == "" && math.Abs(v.number) >= mostExact:
		return "", t.refuse("bad-value", c, row, "which is too large to have kept all its digits; give such ids as text")
	case v.size() > t.limits.TextBytes:
		return "", t.tooLong(c, row)
	default:
		return v.String(), nil
	}
}

// each visits the rows until there is an error.
func (t *Table) each(ctx context.Context, visit func(row int) error) error {
	const rowsPerCheck = 1 << 12 // for cancellation, which is too slow to ask about at every row
	for row := range t.frame.Rows {
		if row%rowsPerCheck == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if err := visit(row); err != nil {
			return err
		}
	}
	return nil
}

// line returns a row's place as notes and errors give it, from 1.
func line(row int) int { return row + 1 }

func (t *Table) skip(reason string, row int) {
	t.Skipped[reason] = cmp.Or(t.Skipped[reason], &fault.Lines{})
	t.Skipped[reason].Add(line(row))
}

func (t *Table) fault(code, format string, args ...any) error {
	return fault.At(code, t.Name, 0, format, args...)
}

// missing returns the fault of a column that is not there.
func (t *Table) missing(what string) error {
	const most = 30 // a program's objects may have many keys, and the wanted one should be among those shown
	var quoted []string
	for _, c := range t.Columns[:min(most, len(t.Columns))] {
		quoted = append(quoted, fault.Quote(c.Name))
	}
	if len(t.Columns) > most {
		quoted = append(quoted, "…")
	}
	return t.fault("missing-column", "there is no %s; the columns are %s", what, cmp.Or(strings.Join(quoted, ", "), "none"))
}

// refuse returns the fault of one value. It names the row by its place and by its ids.
func (t *Table) refuse(code string, c *Column, row int, why string) error {
	var ids []string
	for _, key := range t.keys {
		if id := key.value(row).String(); key != c && id != "" {
			ids = append(ids, fault.Quote(id))
		}
	}
	subject := fault.Quote(c.Name)
	if ids != nil {
		subject = "in the row of " + strings.Join(ids, " and ") + ", " + subject
	}
	return fault.At(code, t.Name, line(row), "%s is %s, %s", subject, c.value(row).described(), why)
}

func (t *Table) tooLong(c *Column, row int) error {
	return t.refuse("too-large", c, row, fmt.Sprintf("which is longer than the limit of %d bytes", t.limits.TextBytes))
}
