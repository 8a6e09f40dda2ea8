package format

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// jsonLists is an object whose values are all lists of plain values. Either each key
// is a node with its targets, or each is a column with its cells.
type jsonLists struct {
	jsonValue
	keys    []string
	lengths []int
}

// asJSONLists reports whether v is such an object. A null counts as an empty list.
func asJSONLists(v jsonValue) (lists jsonLists, ok bool) {
	lists.jsonValue = v
	for key, list := range v.members {
		if !list.isArray() && list.text != "null" {
			return lists, false
		}
		length := 0
		for item := range list.items {
			if item.isArray() || item.isObject() {
				return lists, false
			}
			length++
		}
		lists.keys, lists.lengths = append(lists.keys, key), append(lists.lengths, length)
		ok = ok || length > 0
	}
	return lists, ok
}

// readLists returns no tables if the lists could be either columns or targets.
func (d *decoder) readLists(f source, lists jsonLists) ([]Table, error) {
	even := slices.Min(lists.lengths) == slices.Max(lists.lengths)
	switch {
	case even && lists.mostlyNameKeys():
	case len(lists.keys) > 1 && len(lists.keys) <= limit.Columns && vocabulary.NamesRoles(lists.keys):
		if even {
			return d.jsonColumns(f, lists), nil
		} else if !lists.mostlyNameKeys() {
			return nil, nil
		}
	case even:
		return nil, nil
	}
	n := d.newNetwork(f.Name, jsonName)
	for key, list := range lists.members {
		source := strings.TrimSpace(key)
		n.nodes.add(list.line, source)
		for item := range list.items {
			if d.halted() {
				return nil, d.refusal
			}
			if target := jsonID(item); target != "" {
				n.addEdge(item.line, source, target, "", true)
			}
		}
	}
	d.notes.Add("adjacency-list", f.Name, 0, "each key was read as a node, and its list as its targets")
	return n.tables(), nil
}

// mostlyNameKeys reports whether at least half of the items are also keys.
func (lists jsonLists) mostlyNameKeys() bool {
	isKey, balance := cell.Distinct(lists.keys), 0
	for _, list := range lists.members {
		for item := range list.items {
			if isKey[jsonID(item)] {
				balance++
			} else {
				balance--
			}
		}
	}
	return balance >= 0
}

// jsonColumns returns the table that has each list as a column.
func (d *decoder) jsonColumns(f source, lists jsonLists) []Table {
	rows := lists.lengths[0]
	if d.countValues(lists.line, rows*len(lists.keys)); d.halted() {
		return nil
	}
	grid := &table.Grid{Rows: make([][]string, rows), Lines: make([]int, rows)}
	for _, list := range lists.members {
		row := 0
		for item := range list.items {
			grid.Rows[row], grid.Lines[row] = append(grid.Rows[row], jsonID(item)), item.line
			row++
		}
	}
	return []Table{{Table: table.FromRecords(f.Name, f.Name, jsonName, lists.keys, grid)}}
}
