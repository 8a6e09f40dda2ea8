package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/format/citation"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/reading"
)

// citationFormat takes the exports of citation databases. All of them together
// make one network, with an edge from each paper to those that it cites.
var citationFormat = format{Sniff: func(f source) bool { return exportReader(f) != nil }, Decode: decodeExports}

// exportReader returns the function that reads an export, or nil for any other file.
func exportReader(f source) func(*library, source) error {
	switch {
	case isTaggedExport(f.Text):
		return (*library).readTagged
	case risDatabase(f.Text) != nil:
		return (*library).readRIS
	case isBibTeX(f.Text):
		return (*library).readBibTeX
	case jsonDatabase(f.Text) != nil:
		return (*library).readJSON
	case findExportHeader(f) != nil:
		return (*library).readExportTable
	case findUnreadExport(f.Text) != nil:
		return (*library).refuseUnread
	}
	return nil
}

// library collects the records of all exports.
type library struct {
	decoder *decoder
	papers  []*citation.Paper
	records []paperRecord // by the papers' Record
	cells   int           // in all records
}

// paperRecord is what a record has besides what identifies its paper.
type paperRecord struct {
	line                                      int
	authors, keywords, venue, kind, citations string
	// others are further columns, which give no tests unless the user asks.
	otherNames, others []string
}

// paperColumns start the table of papers. Counts of citations would give the
// ranking away.
var paperColumns = []struct {
	name  string
	use   model.Use
	value func(p *citation.Paper, r *paperRecord) string
}{
	{"title", model.Words, func(p *citation.Paper, _ *paperRecord) string { return p.Title }},
	{"year", model.Number, func(p *citation.Paper, _ *paperRecord) string { return p.Year }},
	{"keywords", model.List, func(_ *citation.Paper, r *paperRecord) string { return r.keywords }},
	{"venue", model.Category, func(_ *citation.Paper, r *paperRecord) string { return r.venue }},
	{"type", model.List, func(_ *citation.Paper, r *paperRecord) string { return r.kind }},
	{"authors", reading.Ignore, func(_ *citation.Paper, r *paperRecord) string { return r.authors }},
	{"citations", reading.Ignore, func(_ *citation.Paper, r *paperRecord) string { return r.citations }},
	{"doi", reading.Ignore, func(p *citation.Paper, _ *paperRecord) string { return p.DOI }},
}

func decodeExports(d *decoder, files []source) ([]Table, error) {
	l := &library{decoder: d}
	var unreferenced []source // the files in which no record has a reference
	for _, f := range files {
		d.begin(f)
		first := len(l.papers)
		if err := exportReader(f)(l, f); err != nil || d.halted() {
			return nil, err
		}
		if len(l.papers) == first {
			return nil, fault.At("empty-file", f.Name, 0, "the export has no records")
		}
		if !slices.ContainsFunc(l.papers[first:], func(p *citation.Paper) bool { return p.References != nil }) {
			unreferenced = append(unreferenced, f)
		}
	}
	if len(unreferenced) == len(files) {
		return l.withoutReferences(files)
	}
	for _, f := range unreferenced {
		d.notes.Add("no-references", f.Name, 0, "it has no cited references, so its papers are cited but cite nothing")
	}
	return l.network(files)
}

// edgesElsewhere reports whether the exports need not give the edges.
func (l *library) edgesElsewhere(exports int) bool {
	return l.decoder.NodesOnly || l.decoder.opened > exports
}

// withoutReferences returns the exports as facts about nodes, if that is of use.
func (l *library) withoutReferences(files []source) ([]Table, error) {
	from := databaseNamed(l.papers[0].Database) // that of the first file, until merging sorts the papers
	d, works := l.decoder, l.merged()
	papers := l.paperTable(files[0].Name, works, workIDs(works))
	if !l.edgesElsewhere(len(files)) {
		return []Table{papers}, fault.At("missing-column", files[0].Name, 0,
			"this %s has no cited references, which are the edges; %s", cmp.Or(from.called, "export of "+from.name), from.advice)
	}
	if d.NodesOnly {
		return []Table{papers}, nil
	}
	d.notes.Add("no-references", files[0].Name, 0, "it has no cited references, so it gives only facts about the nodes")
	// Beside edges of the user's own, any of a table's columns may be the id.
	var tables []Table
	var texts []source
	for _, f := range files {
		switch h := findExportHeader(f); {
		case f.Sheet != nil:
			tables = append(tables, Table{Table: f.Sheet})
		case h == nil || h.database == webOfScience:
			return []Table{papers}, nil // it needs its own reader
		default:
			texts = append(texts, f)
		}
	}
	more, err := delimitedFormat.Decode(d, texts)
	return append(tables, more...), err
}

// add adds a record, unless there is nothing to know it by. An id has a digit,
// which the "Total" below a table has not.
func (l *library) add(p citation.Paper, r paperRecord) {
	if !strings.ContainsAny(p.ID, "0123456789") && p.DOI == "" && p.Title == "" {
		return
	}
	p.Record = len(l.records)
	l.papers, l.records = append(l.papers, &p), append(l.records, r)
	l.cells += len(paperColumns) + len(r.others)
	if len(l.papers) > limit.Papers {
		l.decoder.refuse(r.line, "there are more records than the limit of %d million", limit.Papers/1_000_000)
	} else if l.cells > limit.Cells {
		l.decoder.refuse(r.line, "the records have more cells than the limit of %d million", limit.Cells/1_000_000)
	}
}

func (l *library) merged() []*citation.Work {
	return citation.Merge(l.papers, func(a, b *citation.Paper) int {
		r, s := &l.records[a.Record], &l.records[b.Record]
		return cmp.Or(
			cmp.Compare(r.keywords, s.keywords), cmp.Compare(r.venue, s.venue), cmp.Compare(r.kind, s.kind),
			cmp.Compare(r.authors, s.authors), cmp.Compare(r.citations, s.citations), slices.Compare(r.others, s.others),
		)
	})
}

// workIDs returns each work's id in its database, or else its DOI, or else its name.
func workIDs(works []*citation.Work) []string {
	ids := citation.Names(works)
	for i, w := range works {
		ids[i] = cmp.Or(w.ID, w.DOI, ids[i])
	}
	return ids
}

// network returns the citations and the papers, under the name of the first file.
// The papers belong to no network, so they also serve edges of the user's own.
func (l *library) network(files []source) ([]Table, error) {
	d, file, works := l.decoder, files[0].Name, l.merged()
	// Matching is too slow to do twice, and a reference takes about as much room as an edge.
	for _, f := range files {
		d.allowance += len(f.Text)
		d.keepsAll = d.keepsAll || f.Sheet != nil // whose cells are in memory already
	}
	ids, matcher := workIDs(works), citation.NewMatcher(works)
	papers := l.paperTable(file, works, ids)
	n := d.newNetwork(file, papers.Format)
	for i := 0; i < len(works) && !d.halted(); i++ {
		for _, cited := range matcher.Cited(i) {
			n.addEdge(l.records[works[i].Record].line, ids[i], ids[cited], "", true)
		}
	}
	if repeats := len(l.papers) - len(works); repeats > 0 {
		d.notes.Add("merged-records", file, 0, "%s merged with another of the same paper, which leaves %s",
			fault.Count(repeats, "record"), fault.Count(len(works), "paper"))
	}
	if n.edges.count == 0 && !l.edgesElsewhere(len(files)) {
		return []Table{papers}, fault.At("no-match", file, 0,
			"none of its %s is to another of its %s; export a larger search, or one on a narrower topic",
			fault.Count(matcher.Counts[citation.Unmatched], "reference"), fault.Count(len(works), "paper"))
	}
	d.notes.Add("references-matched", file, 0, "%s; an edge runs from a paper to one that it cites", matchReport(matcher.Counts))
	citations := n.tables()[0]
	citations.Name, papers.Name = file+within+"citations", file+within+"papers"
	return []Table{citations, papers}, nil
}

func matchReport(counts citation.Counts) string {
	var ways []string
	matched := 0
	for method, way := range []string{"id", "DOI", "title", "first author, year, volume and page"} {
		if counts[method] > 0 {
			ways = append(ways, fmt.Sprintf("%d by %s", counts[method], way))
			matched += counts[method]
		}
	}
	all := fault.Count(matched+counts[citation.Unmatched], "reference")
	report := fmt.Sprintf("%d of %s matched another paper of the export", matched, all)
	if matched > 0 {
		report += " (" + strings.Join(ways, ", ") + ")"
	}
	return report
}

// paperTable returns a row for each work. A cell comes from the first of its
// records that has one.
func (l *library) paperTable(file string, works []*citation.Work, ids []string) Table {
	// The papers are in memory already, so they have a quota of their own that keeps every row.
	rows := newRecords(&quota{file: file, keepsAll: true, mostValues: limit.Cells}, "id", "name")
	names := citation.Names(works)
	uses := []model.Use{"", reading.Name}
	for _, column := range paperColumns {
		rows.column(0, column.name)
		uses = append(uses, column.use)
	}
	var databases []string
	for i := 0; i < len(works) && !l.decoder.halted(); i++ {
		row := rows.start(l.records[works[i].Record].line, ids[i], names[i])
		for _, p := range works[i].All {
			r := &l.records[p.Record]
			for _, column := range paperColumns {
				row.fill(column.name, column.value(p, r))
			}
			for j, value := range r.others {
				row.fill(r.otherNames[j], value)
			}
			if !slices.Contains(databases, p.Database) {
				databases = append(databases, p.Database)
			}
		}
		row.end()
		l.decoder.refusal = cmp.Or(l.decoder.refusal, rows.quota.refusal)
	}
	t := stated(rows.asTable(file, file, strings.Join(databases, ", ")), reading.Nodes)
	t.setUses(reading.ID)
	for column := range t.Columns {
		use := reading.Ignore
		if column < len(uses) {
			use = uses[column]
		}
		t.Stated.Columns[column].Suggested = use
	}
	return t
}
