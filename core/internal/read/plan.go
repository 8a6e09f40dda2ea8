package read

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/format"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// plan is the reading of all tables.
type plan struct {
	parts    []*part
	networks []string // the alternatives, if there are several
	network  string
	notes    fault.Notes
}

// part is a table and its reading: at first what is stated, and in the end all.
type part struct {
	reading.Table
	view    *table.Table // as the reading lays it out
	profile *profile.Table
	ledger  table.Ledger
	settled bool // see [shape.Proposal]

	subject         *shape.Subject // nil if its shape needs no detection
	headerCertainty profile.Certainty
	asNodes         *shape.Proposal // nil if it cannot be a plain node table
	asEdges         []*candidate    // the best first
}

// role returns what the part is for, or "" if that is not decided.
func (t *part) role() reading.Role {
	if s := shape.Named(t.Shape); s != nil {
		return s.Role
	}
	return reading.Role(t.Shape)
}

func (t *part) givesEdges() bool {
	s := shape.Named(t.Shape)
	return s != nil && s.Load != nil
}

func withRole(parts []*part, roles ...reading.Role) []*part {
	return cell.Filter(parts, func(t *part) bool { return slices.Contains(roles, t.role()) })
}

// planner is the state of making a plan.
type planner struct {
	plan
	Options
	ctx    context.Context
	tables []format.Table
}

// makePlan completes the reading of some tables. With an error, the plan has
// what was decided so far.
func makePlan(ctx context.Context, tables []format.Table, o Options) (plan, error) {
	p := &planner{Options: o, ctx: ctx, tables: tables}
	err := p.complete()
	if err == nil {
		err = p.askAboutHeaders()
	}
	return p.plan, err
}

func (p *planner) complete() error {
	if err := p.layOut(); err != nil {
		return err
	}
	if err := p.stateColumns(p.parts); err != nil {
		return err
	}
	p.collectProposals()
	rivalries := p.assignRoles()
	if err := cmp.Or(p.ctx.Err(), p.chooseNetwork(rivalries)); err != nil {
		return err
	}
	for _, rivals := range rivalries {
		if err := p.settle(rivals); err != nil {
			return err
		}
	}
	p.findRankings()
	return p.auditRoles()
}

// layOut makes a part of each table, with its header found.
func (p *planner) layOut() error {
	set := profile.NewSet(p.ctx)
	for i, source := range p.tables {
		stated := p.forTable(source.Name)
		t := &part{Table: source.Stated.Clone(), view: source.Table}
		p.parts = append(p.parts, t)
		if !source.Records {
			others := slices.Concat(p.tables[:i], p.tables[i+1:])
			if err := p.findLayout(t, stated, others); err != nil {
				return err
			}
		}
		t.Columns = append(t.Columns, make([]reading.Column, len(t.view.Columns)-len(t.Columns))...)
		if t.Shape != reading.Model && (stated.Shape != "" || stated.Role != "") {
			t.Shape, t.Reason = cmp.Or(stated.fixedShape(), reading.Shape(stated.Shape)), "it is stated"
		}
		if outcomes := stated.statedOutcomes(); outcomes != nil {
			t.Outcomes = outcomes
		}
		switch empty := !source.Records && len(t.view.First(1)) == 0; {
		case empty && source.Format == table.Text && t.view.HasHeader():
			return source.Fault("empty-file", 0, "the file has no rows of data, only a header with %s; "+
				"export it again with its rows, or say --header no if that line is data", fault.Some(t.view.Columns))
		case empty && source.Format == table.Text:
			return source.Fault("empty-file", 0, "the file has no rows of data")
		case empty && len(t.Columns) == 0:
			p.parts = p.parts[:len(p.parts)-1]
		case empty:
			t.Shape, t.Reason = reading.Ignored, "it has no rows"
		case t.Shape != reading.Ignored:
			if err := p.deriveColumns(t, stated); err != nil {
				return err
			}
			t.profile = set.Add(t.view)
		}
	}
	if len(p.parts) == 0 {
		return noData()
	}
	return nil
}

func noData() error { return fault.New("empty-file", "the files have no rows of data") }

// findLayout finds where a part's header and its data stand.
func (p *planner) findLayout(t *part, stated TableOptions, others []format.Table) error {
	hints := profile.HeaderHints{Stated: stated.Header, Line: stated.HeaderLine, Names: p.mentionedColumns()}
	for _, other := range others {
		if other.Stated.Shape != reading.Model && other.Stated.Shape != reading.Ignored {
			hints.Others = append(hints.Others, other.Table)
		}
	}
	layout, certainty, err := profile.FindLayout(t.view, hints)
	// A model that finds its ids by position came from a table without a header.
	byPosition := func(c model.Column) bool { return cell.IsWhole(c.ID) }
	// Of a table of aliases, it is harmless to take a header for data, but not the reverse.
	mayLoseAlias := stated.fixedShape() == reading.Aliases && stated.Header == nil && !slices.ContainsFunc(layout.Header, namesAliases)
	if mayLoseAlias || certainty != profile.Evident && slices.ContainsFunc(p.modelColumns(), byPosition) {
		hints.Stated = new(false)
		layout, certainty, err = profile.FindLayout(t.view, hints)
	}
	if err != nil {
		return err
	}
	t.Layout = layout
	t.headerCertainty = certainty
	t.view = t.view.With(layout)
	t.ledger.Skipped = slices.Clone(t.view.Preamble.Skipped)
	return nil
}

// collectProposals has every shape that is open to a table propose its readings.
// Those that find edges within a node table come later, if they are needed.
func (p *planner) collectProposals() {
	hints := shape.Hints{
		Source: p.Source, Target: p.Target, Weight: p.Weight, ID: p.ID,
		Model: p.Model, NodesOnly: p.NodesOnly, Thorough: p.thorough,
	}
	for _, t := range p.parts {
		if t.Shape != "" && shape.Named(t.Shape) == nil {
			continue // a model, a ranking, or left out
		}
		stated := p.forTable(t.view.Name)
		if stated.Role == "" && t.Shape == "" && t.isOneColumnSheet() {
			t.Shape, t.Reason = reading.Ignored, "it is a sheet with only one column"
			continue
		}
		t.subject = &shape.Subject{Table: t.profile, Hints: hints, Stated: t.Clone(), StatedHeader: stated.Header}
		if stated.HeaderLine > 0 {
			t.subject.StatedHeader, t.subject.HeaderStays = new(true), true
		}
		if t.Shape == "" {
			t.subject.Role = reading.Role(stated.Role)
		}
		nodeTable := shape.Named(reading.Nodes)
		_, own := p.ownEntry(t.view.Name)
		switch statedForAll := stated.Shape != "" && own.Shape == ""; {
		case slices.Contains(t.subject.Eligible(), nodeTable):
			t.asNodes = &nodeTable.Detect(t.subject)[0]
		case statedForAll && len(t.profile.Others()) > 0:
			// The shape is meant for whichever table has it, so this one may still hold nodes.
			unstated := &shape.Subject{Table: t.profile, Hints: hints, Stated: reading.Table{Columns: t.Columns}}
			t.asNodes = &nodeTable.Detect(unstated)[0]
		}
		p.propose(t, func(s *shape.Shape) bool { return t.asNodes == nil || !t.mustSearchCells(s) })
	}
}

// isOneColumnSheet reports whether a part is a workbook's sheet of notes or the like.
func (t *part) isOneColumnSheet() bool {
	return t.view.Format == table.Workbook && len(t.profile.Live()) < 2 && len(vocabulary.FindEnds(t.view.Header)) == 0
}

// mustSearchCells reports whether a shape would have to read all of a table to find edges in it.
func (t *part) mustSearchCells(s *shape.Shape) bool {
	return s.SearchesCells && len(t.All(s.Marks...)) == 0
}

// propose adds to a part's candidates those of some of the shapes that give edges.
func (p *planner) propose(t *part, wanted func(*shape.Shape) bool) {
	for _, s := range t.subject.Eligible() {
		if s.Load == nil || !wanted(s) || p.ctx.Err() != nil {
			continue
		}
		for _, proposal := range s.Detect(t.subject) {
			if proposal.Score() >= shape.Credible || t.asNodes == nil {
				t.asEdges = append(t.asEdges, &candidate{Proposal: proposal, part: t})
			}
		}
		t.dropUnlikely()
	}
	t.asEdges = p.auditAndSort(t.asEdges)
}

// dropUnlikely bounds the memory that a very wide table's candidates take, since each has
// a use for every column.
func (t *part) dropUnlikely() {
	const mostUses = 1 << 19
	if most := max(maxChoices+1, mostUses/len(t.Columns)); len(t.asEdges) > most {
		slices.SortStableFunc(t.asEdges, byScore)
		t.asEdges = slices.Delete(t.asEdges, most, len(t.asEdges))
	}
}
