package shape

import (
	"cmp"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/reading"
)

// linkRules say what becomes of an item that is no node's id.
type linkRules struct {
	keepUnknown bool // whether it becomes a node, rather than being skipped
	survey      bool // whether it may be a code for no answer
}

// linkResolver finds the nodes that items name, and counts the doubtful cases.
type linkResolver struct {
	*Loader
	linkRules
	looseIndex map[string]int32
	numbered   bool // whether the table's ids are whole numbers

	loose, added, unknown fault.Lines
	unknownExamples       []string
}

// loadLinks adds the edges that a node table's cells name.
func loadLinks(l *Loader, rules linkRules) error {
	ids := cmp.Or(l.Frame.Of(l.Reading.With(reading.ID)), l.Frame.Series[0]).Values.List
	r := &linkResolver{
		Loader:     l,
		linkRules:  rules,
		looseIndex: cell.LooseIndex(l.Data.Individuals.List),
		numbered:   cell.Share(ids, cell.IsWhole) >= nearlyAll,
	}
	for _, column := range l.Reading.All(reading.LinksTo, reading.LinksFrom) {
		if err := r.loadColumn(column, ids); err != nil {
			return err
		}
	}
	r.report()
	return nil
}

func (r *linkResolver) loadColumn(column int, ids []string) error {
	const rowsPerCheck = 1024 // for cancellation, which is too slow to ask about at every row
	links := r.Frame.Of(column)
	if links == nil {
		return nil
	}
	separator := r.Reading.Columns[column].ListSeparator()
	if r.Reading.Columns[column].Separator == "" {
		separator = linkSeparator(links.Values.List, ids)
	}
	rows := r.Frame.RowNumbers()
	inward := r.Reading.Columns[column].Use == reading.LinksFrom
	for row, own := range r.Nodes {
		if own < 0 {
			continue
		}
		line := int(r.Frame.Lines[row])
		for _, item := range cell.Items(links.Cell(row), separator) {
			named, ok := r.resolve(r.IDOf(item), line)
			if !ok {
				continue
			}
			source, target := own, named
			if inward {
				source, target = named, own
			}
			if err := r.addEdge(source, target, 1, at{line, int(rows[row])}); err != nil {
				return err
			}
		}
		if row%rowsPerCheck == 0 && r.Ctx.Err() != nil {
			return r.Ctx.Err()
		}
	}
	return nil
}

// resolve returns the node that an item at a line names, if it names one.
func (r *linkResolver) resolve(item string, line int) (node int32, ok bool) {
	const keptExamples = 5 // beside the latest; a note shows no more
	nodes := &r.Data.Individuals
	if v, ok := nodes.Find(item); ok {
		return v, true
	}
	if v, ok := r.looseIndex[cell.LooseKey(item)]; ok && v >= 0 {
		if cell.WithoutPointZero(item) != nodes.List[v] {
			r.loose.Add(line)
		}
		return v, true
	}
	noAnswer := r.survey && isNobody(item)
	if noAnswer || cell.IsMissing(item) || strings.EqualFold(item, "nan") {
		return 0, false
	}
	textAmongNumbers := r.survey && r.numbered && !cell.IsWhole(item)
	if r.keepUnknown && !textAmongNumbers {
		r.added.Add(line)
		return nodes.Add(cell.WithoutPointZero(item)), true
	}
	r.unknown.Add(line)
	r.unknownExamples = append(firstFew(r.unknownExamples, keptExamples), item)
	return 0, false
}

func (r *linkResolver) report() {
	if s := r.loose; s.Count > 0 {
		r.note("loose-match", s.First[0], "%s matched an id only when spelling was ignored (%s)",
			fault.Count(s.Count, "reference"), s.Where())
	}
	if s := r.added; s.Count > 0 && r.survey {
		r.note("named-without-row", s.First[0], "%s that have no row of their own were named, and are nodes too (%s)",
			fault.Count(s.Count, "id"), s.Where())
	}
	if s := r.unknown; s.Count > 0 {
		r.note("unknown-references", s.First[0],
			"skipped %s to ids that have no row (%s), such as %s; you can keep them as nodes instead",
			fault.Count(s.Count, "reference"), s.Where(), fault.Some(r.unknownExamples))
	}
}

func describeLinks(l *Loader) string {
	const maxListed = 3 // more columns are given as a range
	var clauses []string
	for _, use := range []model.Use{reading.LinksTo, reading.LinksFrom} {
		var names []string
		for _, i := range l.Reading.All(use) {
			names = append(names, l.Table.Quoted(i))
		}
		if len(names) > maxListed {
			names = []string{names[0] + " to " + names[len(names)-1]}
		}
		above, below := l.inOrder("above", "below")
		if use == reading.LinksFrom {
			above = below
		}
		if names != nil {
			clauses = append(clauses, above+" those that it names in "+model.Series(names, "and"))
		}
	}
	return l.withExample("Each row is a node, which ranks "+strings.Join(clauses, ", and "), false)
}
