package read

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/feature"
	"tiertree/core/internal/read/format"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/vocabulary"
)

// Options are a partial reading, which detection completes. The core package
// documents them.
type Options struct {
	Reverse, Directed, KeepUnknown bool
	Source, Target, Weight, ID     string
	Labels                         []string
	Facts                          [][2]string
	Network                        string
	Decimal, Dates, Encoding       string
	Aliases                        map[string]string
	Tables                         map[string]TableOptions

	// Model, if set, dictates how columns become labels. Otherwise a model
	// among the files does, if UseModel is set.
	Model    *model.Model
	UseModel bool `json:"-"`
	// EveryNetwork loads all the networks that the files hold, as they will be kept apart.
	EveryNetwork bool
	// NodesOnly says that no edges are expected.
	NodesOnly bool
	// WantRanking says that a ranking is expected among the files.
	WantRanking bool
	// Wanted names columns of the records that will be asked for. It only saves time.
	Wanted []string `json:"-"`

	thorough bool // see [shape.Hints]
}

// TableOptions are the partial reading of one table.
type TableOptions struct {
	Role         string
	Header       *bool
	Delimiter    string
	Columns      map[string]string
	Shape        string
	Outcomes     map[string]string
	HeaderLine   int
	Split, Lists map[string]string
}

// ownEntry returns the entry for one of a table's names.
func (o Options) ownEntry(table string) (key string, t TableOptions) {
	for _, name := range shortNames(table) {
		if t, ok := o.Tables[name]; ok {
			return name, t
		}
	}
	return table, TableOptions{}
}

// forTable returns the user's word on a table, but for its columns: its own entry,
// over the entry for all tables.
func (o Options) forTable(table string) TableOptions {
	_, own := o.ownEntry(table)
	merged := o.Tables[""]
	if own.Role != "" || own.Shape != "" {
		merged.Role, merged.Shape = own.Role, own.Shape
	}
	if own.Outcomes != nil {
		merged.Outcomes = own.Outcomes
	}
	merged.Header = cmp.Or(own.Header, merged.Header)
	merged.Delimiter = cmp.Or(own.Delimiter, merged.Delimiter)
	merged.HeaderLine = cmp.Or(own.HeaderLine, merged.HeaderLine)
	merged.Split = maps.Clone(own.Split)
	for name, separator := range o.Tables[""].Split {
		if merged.Split == nil {
			merged.Split = map[string]string{}
		}
		merged.Split[name] = cmp.Or(merged.Split[name], separator)
	}
	merged.Columns, merged.Lists = nil, nil
	return merged
}

// shortNames returns what a table may be called: by its name, by that without its
// folder, and by the part that it has within a zip or a workbook.
func shortNames(name string) []string {
	names := []string{name, baseName(name)}
	if _, inner, ok := strings.Cut(baseName(name), " › "); ok && inner != "" {
		names = append(names, inner)
	}
	return names
}

func baseName(name string) string { return name[strings.LastIndexAny(name, `/\`)+1:] }

func (o Options) loadOptions() shape.LoadOptions {
	return shape.LoadOptions{Reverse: o.Reverse, Directed: o.Directed, KeepUnknown: o.KeepUnknown, Decimal: o.Decimal}
}

func (o Options) featureOptions() feature.Options {
	return feature.Options{Labels: o.Labels, Decimal: o.Decimal, Dates: o.Dates, Model: o.Model}
}

func (o Options) formatOptions() format.Options {
	return format.Options{
		Encoding:  o.Encoding,
		NodesOnly: o.NodesOnly,
		Delimiter: func(file string) string { return o.forTable(file).Delimiter },
		Shaped:    func(table string) bool { _, own := o.ownEntry(table); return own.Shape != "" },
		Ignored:   func(file string) bool { return o.forTable(file).fixedShape() == reading.Ignored },
	}
}

// fixedShape returns the shape that the options state if it needs no detection, or "".
func (t TableOptions) fixedShape() reading.Shape {
	if name := reading.Shape(cmp.Or(t.Shape, t.Role)); name == reading.Ignored || name == reading.Ranking || name == reading.Aliases {
		return name
	}
	return ""
}

func (o Options) check() error {
	oneOf := func(what, value string, allowed ...string) error {
		if value == "" || slices.Contains(allowed, value) {
			return nil
		}
		return fault.New("bad-option", "%s cannot be %s; use one of: %s", what, fault.Quote(value), strings.Join(allowed, " "))
	}
	err := cmp.Or(
		oneOf("the decimal mark", o.Decimal, ".", ","),
		oneOf("the order of dates", o.Dates, "dmy", "mdy"),
		oneOf("the encoding", o.Encoding, format.Encodings()...),
	)
	var shapes, uses []string
	for _, s := range Shapes() {
		shapes = append(shapes, s.Name)
	}
	for _, use := range reading.Uses {
		uses = append(uses, string(use))
	}
	for _, t := range o.Tables {
		err = cmp.Or(err,
			oneOf("a table's role", t.Role, "edges", "nodes", "matrix", "ranking", "aliases", "ignore"),
			oneOf("a table's shape", t.Shape, shapes...),
			oneOf("a delimiter", t.Delimiter, "comma", "semicolon", "tab", "pipe", "space"))
		if t.HeaderLine < 0 || t.HeaderLine > 0 && t.Header != nil && !*t.Header {
			err = cmp.Or(err, fault.New("bad-option", "the line of a header is counted from 1, and needs a table that has one"))
		}
		for _, use := range t.Columns {
			err = cmp.Or(err, oneOf("a column's use", use, uses...))
		}
		for _, outcome := range t.Outcomes {
			err = cmp.Or(err, oneOf("an outcome", outcome, "source", "target", "draw", "unplayed"))
		}
	}
	return err
}

// stateColumns gives the parts' columns the uses that the user states. It fails
// if the user names a table or a column that is not there.
func (o Options) stateColumns(parts []*part) error {
	var names []string
	for _, t := range parts {
		names = append(names, t.view.Name)
	}
	for _, key := range slices.Sorted(maps.Keys(o.Tables)) {
		meant := cell.Filter(parts, func(t *part) bool {
			return key == "" || slices.Contains(shortNames(t.view.Name), key) || slices.Contains(shortNames(t.view.File), key)
		})
		if len(meant) == 0 {
			return fault.New("bad-option", "there is no table %s; the tables are %s", fault.Quote(key), fault.Some(names))
		}
		own := o.Tables[key]
		err := cmp.Or(
			forColumns(meant, own.Split, func(*reading.Column, string) {}),
			forColumns(meant, own.Lists, func(c *reading.Column, separator string) { c.Separator = separator }),
			forColumns(meant, own.Columns, func(c *reading.Column, use string) { c.Use, c.Reason = model.Use(use), "it is stated" }))
		if err != nil {
			return err
		}
	}
	return o.stateFacts(parts)
}

// forColumns calls state for the columns that some entries name, in each table that has
// them. It fails if none has.
func forColumns(parts []*part, entries map[string]string, state func(c *reading.Column, value string)) error {
	for _, name := range slices.Sorted(maps.Keys(entries)) {
		found := parts[0].Shape == reading.Ignored
		for _, t := range parts {
			if i := t.view.Find(name); i >= 0 {
				state(&t.Columns[i], entries[name])
				found = true
			}
		}
		if !found {
			return parts[len(parts)-1].view.Missing("column " + fault.Quote(name))
		}
	}
	return nil
}

func (o Options) stateFacts(parts []*part) error {
	for _, names := range o.Facts {
		found := false
		for _, t := range parts {
			a, b := t.view.Find(names[0]), t.view.Find(names[1])
			if a < 0 || b < 0 || a == b {
				continue
			}
			stem, _, _ := vocabulary.Twins(vocabulary.Parse(t.view.Columns[a]), vocabulary.Parse(t.view.Columns[b]))
			t.Facts = append(t.Facts, reading.Fact{Name: cmp.Or(stem, t.view.Columns[a]), Columns: [2]int{a, b}})
			found = true
		}
		if !found {
			return parts[0].view.Missing("pair of columns " + fault.Quote(names[0]) + " and " + fault.Quote(names[1]))
		}
	}
	return nil
}

// statedOutcomes returns the meanings that the user gives to a table's codes.
func (t TableOptions) statedOutcomes() map[string]reading.Outcome {
	if len(t.Outcomes) == 0 {
		return nil
	}
	outcomes := map[string]reading.Outcome{}
	for code, outcome := range t.Outcomes {
		outcomes[shape.CodeKey(code)] = reading.Outcome(outcome)
	}
	return outcomes
}

// mentionedColumns returns the names of the columns that the options or the model speak of.
func (o Options) mentionedColumns() []string {
	names := slices.Concat([]string{o.Source, o.Target, o.Weight, o.ID}, o.Labels)
	for _, t := range o.Tables {
		names = slices.AppendSeq(slices.AppendSeq(names, maps.Keys(t.Columns)), maps.Keys(t.Split))
	}
	for _, c := range o.modelColumns() {
		names = append(names, c.Name, c.From, c.ID)
	}
	return names
}

// modelColumns returns the columns that the model tests, if there is one.
func (o Options) modelColumns() []model.Column {
	if o.Model == nil {
		return nil
	}
	return o.Model.Columns
}
