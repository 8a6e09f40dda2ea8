package format

import (
	"iter"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// jsonFormat takes networks, arrays of records or of rows, and JSON Lines.
var jsonFormat = format{
	Sniff:  func(f source) bool { return isJSON(f.Text) || isJSONRows(f.Text) },
	Decode: eachFile(readJSON),
}

const jsonName = "JSON"

// isJSON reports whether text opens a JSON object or a list of such, rather than
// a table whose first id is in braces.
func isJSON(text string) bool {
	rest, ok := strings.CutPrefix(strings.TrimLeft(text, "[ \t\r\n"), "{")
	rest = strings.TrimSpace(rest)
	return ok && (rest == "" || rest[0] == '"' || rest[0] == '}')
}

// isJSONRows reports whether text opens an array of arrays or is an empty one,
// rather than a table whose first id is in brackets.
func isJSONRows(text string) bool {
	text = strings.TrimSpace(text)
	inner, opens := strings.CutPrefix(text, "[")
	row, nested := strings.CutPrefix(strings.TrimSpace(inner), "[")
	if !opens || !nested {
		return text == "[]"
	}
	row = strings.TrimLeft(row, "[ \t\r\n")
	if strings.HasPrefix(row, `"`) {
		return true
	}
	length := jsonWordLength(row)
	return isJSONWord(row[:length]) && strings.HasPrefix(strings.TrimSpace(row[length:]), ",")
}

func readJSON(d *decoder, f source) ([]Table, error) {
	all, err := d.parseJSON(f)
	if err != nil {
		return nil, err
	}
	top := firstOf(all.sequence)
	items := all.sequence
	if alone := len(top.text) == len(strings.TrimSpace(f.Text)); alone {
		if top.isObject() {
			return d.jsonObject(f, top)
		}
		items = top.items
	}
	switch first := firstOf(items); {
	case !first.exists():
		return nil, fault.At("empty-file", f.Name, 0, "the JSON holds no records")
	case isJSONGraph(first):
		return d.jsonGraphs(f, items)
	case isCytoscapeElement(first):
		return d.jsonElements(f, items)
	}
	return d.jsonTable(f.Name, f, items)
}

// jsonObject reads a file that is one object: a network, a list for each node or
// column, a wrapper around lists of records, or the only line of JSON Lines.
func (d *decoder) jsonObject(f source, top jsonValue) (tables []Table, err error) {
	alone := func(v jsonValue) iter.Seq[jsonValue] { return func(yield func(jsonValue) bool) { yield(v) } }
	if isJSONGraph(top) {
		return d.jsonGraphs(f, alone(top))
	}
	if isVOSviewerJSON(top) {
		return nil, vosViewerFault(f.Name)
	}
	if lists, ok := asJSONLists(top); ok {
		if tables, err = d.readLists(f, lists); tables != nil || err != nil {
			return tables, err
		}
	}
	var keys []string
	for key, value := range top.members {
		first := firstOf(value.items)
		keys = append(keys, key)
		switch {
		case isJSONGraph(value):
			return d.jsonGraphs(f, alone(value))
		case isJSONGraph(first):
			return d.jsonGraphs(f, value.items)
		case len(keys) > limit.Networks:
			return nil, unknownJSON(f.Name, keys)
		case first.isObject():
			more, err := d.jsonTable(f.Name+within+key, f, value.items)
			if err != nil {
				return nil, err
			}
			tables = append(tables, more...)
		}
	}
	switch {
	case len(tables) == 1:
		tables[0].Name = f.Name
	case len(tables) > 1:
	case vocabulary.NamesRoles(keys) && !top.member(keys[0]).isArray() && !top.member(keys[0]).isObject():
		return d.jsonTable(f.Name, f, alone(top))
	default:
		return nil, unknownJSON(f.Name, keys)
	}
	return tables, nil
}

func unknownJSON(file string, keys []string) error {
	if len(keys) == 0 {
		return fault.At("empty-file", file, 0, "the JSON holds no records")
	}
	return fault.At("bad-file", file, 0, `this JSON is no Tiertree model, no list of records, no map of nodes to their targets, `+
		`and no network with "nodes" and "links", or with "elements"; its keys are %s`, fault.Some(keys))
}

// jsonTable returns a table with a row for each item. Objects give it a header.
func (d *decoder) jsonTable(name string, f source, items iter.Seq[jsonValue]) ([]Table, error) {
	r, areRecords := newRecords(&d.quota), firstOf(items).isObject()
	var cells []string
	for item := range items {
		switch {
		case d.halted():
			return nil, d.refusal
		case item.text == "null":
		case areRecords && item.isObject():
			row := r.start(item.line)
			item.flatten("", row.set)
			row.end()
		case !areRecords && item.isArray():
			cells = cells[:0]
			for value := range item.items {
				if cells = append(cells, jsonID(value)); len(cells) > limit.Columns {
					return nil, fault.At("too-large", f.Name, item.line, "the row is past the limit of %d columns", limit.Columns)
				}
			}
			d.countValues(item.line, max(1, len(cells)))
			r.add(item.line, cells...)
		default:
			return nil, fault.At("bad-row", f.Name, item.line, "%s is not a record like the first", fault.Quote(item.text))
		}
	}
	switch {
	case !areRecords:
		return []Table{{Table: table.FromGrid(name, f.Name, jsonName, &r.grid)}}, nil
	case len(r.columns.List) == 0:
		return nil, fault.At("empty-file", f.Name, 0, "the JSON's records hold no values")
	}
	return []Table{{Table: r.asTable(name, f.Name, jsonName)}}, nil
}

// jsonID returns a value as one cell. NetworkX writes a node that is a tuple as
// an array.
func jsonID(v jsonValue) string {
	if !v.isArray() {
		return strings.TrimSpace(v.scalar())
	}
	var parts []string
	for item := range v.items {
		parts = append(parts, jsonID(item))
	}
	return "(" + strings.Join(parts, ", ") + ")"
}
