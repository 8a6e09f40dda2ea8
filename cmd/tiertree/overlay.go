package main

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"tiertree/core"
)

// overlay returns a project's options, with those that flags have set in their place.
func overlay(saved, flags core.Options) core.Options {
	o := withSetFields(saved, flags)
	if saved.Aliases != nil && flags.Aliases != nil {
		o.Aliases = maps.Clone(saved.Aliases)
		maps.Copy(o.Aliases, flags.Aliases)
	}
	o.Tables = map[string]core.TableOptions{}
	// The project's entry for one table would outrank flags that hold for all, so
	// they are laid over it. Their columns are not, as the table may lack them.
	forAll := flags.Tables[""]
	forAll.Columns, forAll.Split, forAll.Lists = nil, nil, nil
	columnFlags := map[string]string{"source": flags.Source, "target": flags.Target, "weight": flags.Weight, "id": flags.ID}
	for name, table := range saved.Tables {
		table.Columns = uncontested(table.Columns, flags.Tables[""].Columns)
		maps.DeleteFunc(table.Columns, func(_, use string) bool { return columnFlags[use] != "" })
		table = overlayTable(table, forAll)
		for _, short := range slices.Sorted(maps.Keys(flags.Tables)) {
			if isShortFor(short, name) {
				table = overlayTable(table, flags.Tables[short])
			}
		}
		o.Tables[name] = table
	}
	for name, table := range flags.Tables {
		o.Tables[name] = overlayTable(o.Tables[name], table)
	}
	return o
}

// isShortFor reports whether a name is a table's without its folder, zip or workbook.
func isShortFor(short, name string) bool {
	rest, ok := strings.CutSuffix(name, short)
	return ok && short != "" && (strings.HasSuffix(rest, "/") || strings.HasSuffix(rest, `\`) || strings.HasSuffix(rest, " › "))
}

// overlayTable is overlay for one table. What the flags don't contradict stays.
func overlayTable(saved, flags core.TableOptions) core.TableOptions {
	if flags.Role != "" && flags.Role != roleOf(saved.Shape) {
		saved.Shape = "" // or it would outrank the role
	}
	t := withSetFields(saved, flags)
	t.Columns = uncontested(saved.Columns, flags.Columns)
	maps.Copy(t.Columns, flags.Columns)
	t.Outcomes = withEntries(saved.Outcomes, flags.Outcomes)
	t.Split, t.Lists = withEntries(saved.Split, flags.Split), withEntries(saved.Lists, flags.Lists)
	if flags.Header != nil && !*flags.Header {
		t.HeaderLine = flags.HeaderLine
	}
	return t
}

// withEntries returns some saved entries, with those of flags added or in their place.
func withEntries(saved, flags map[string]string) map[string]string {
	if flags == nil {
		return saved
	}
	entries := withoutKeys(saved, flags)
	maps.Copy(entries, flags)
	return entries
}

// roleOf returns the role of a shape, or "" if there is no such shape.
func roleOf(shape string) string {
	for _, s := range core.Shapes() {
		if s.Name == shape {
			return s.Role
		}
	}
	return ""
}

// soleUses are those that only one column of a table can have.
var soleUses = []string{
	"id", "source", "target", "weight", "direction", "tier", "time", "event", "entrant",
	"source-score", "target-score", "source-wins", "target-wins", "result", "winner", "loser",
}

// uncontested returns the saved uses of columns, less the columns that flags name
// and the sole uses that flags give to another column.
func uncontested(saved, flags map[string]string) map[string]string {
	kept := withoutKeys(saved, flags)
	given := slices.Collect(maps.Values(flags))
	maps.DeleteFunc(kept, func(_, use string) bool { return slices.Contains(soleUses, use) && slices.Contains(given, use) })
	return kept
}

// withoutKeys returns some entries, less those whose key others also have, in any case.
func withoutKeys(entries, others map[string]string) map[string]string {
	kept := map[string]string{}
	for key, value := range entries {
		isSame := func(other string) bool { return strings.EqualFold(key, other) }
		if !slices.ContainsFunc(slices.Collect(maps.Keys(others)), isSame) {
			kept[key] = value
		}
	}
	return kept
}

// withSetFields returns a struct with those fields of another that are not zero.
func withSetFields[T any](base, over T) T {
	to, from := reflect.ValueOf(&base).Elem(), reflect.ValueOf(over)
	for i := range from.NumField() {
		if field := from.Field(i); !field.IsZero() {
			to.Field(i).Set(field)
		}
	}
	return base
}
