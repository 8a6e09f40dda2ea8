package read

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/read/feature"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
)

// loading is the state of following a plan.
type loading struct {
	Options
	ctx   context.Context
	in    *Input
	parts []*part
	notes *fault.Notes

	data        *dataset.Dataset
	aliases     dataset.Aliases
	metAliases  map[string]bool // the names among them that occurred
	facts       []*facts
	seen        map[[2]int32]bool // see [shape.Loader]
	matrixOrder []string          // the nodes of a matrix without row names
	loaded      []*shape.Loader
	onePerRow   *part // the only table of edges, if each of its rows gave one
}

// facts is a table of facts about nodes, and the part that it comes from.
type facts struct {
	*feature.Table
	part       *part
	frame      *profile.Frame
	source     *dataset.Source // of the records that it stands beside, or nil
	statedID   bool            // whether its column of ids was stated
	byPosition bool            // whether its rows match a matrix's by position
}

func (l *loading) run() error {
	for _, stage := range []func() error{
		l.loadAliases, l.loadTables, l.rename, l.joinAll, l.loadLinks, l.makeFacts, l.loadRankings, l.finish, l.findDoubts,
	} {
		if err := stage(); err != nil {
			return err
		}
		if err := l.ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// loadTables loads the tables of nodes and those of edges. Plain edge lists need
// nothing of the former, so then the two kinds load side by side.
func (l *loading) loadTables() error {
	edgeTables := withRole(l.parts, reading.RoleEdges, reading.RoleMatrix)
	needsNodes := func(t *part) bool { return !shape.Named(t.Shape).LoadsAlone || len(t.Facts) > 0 }
	if slices.ContainsFunc(edgeTables, needsNodes) {
		if err := l.loadNodeTables(); err != nil {
			return err
		}
		return l.loadEdgeTables(edgeTables)
	}
	var edgesErr, nodesErr error
	parallel.Do(func() { edgesErr = l.loadEdgeTables(edgeTables) }, func() { nodesErr = l.loadNodeTables() })
	return cmp.Or(nodesErr, edgesErr)
}

// rename replaces the aliases among the ids of the records.
func (l *loading) rename() error {
	l.withAliases(l.data.Individuals.List)
	l.data.Rename(l.aliases)
	l.matrixOrder = l.withAliases(l.matrixOrder)
	for _, loader := range l.loaded {
		loader.Example.Source, loader.Example.Target = l.idOf(loader.Example.Source), l.idOf(loader.Example.Target)
	}
	return nil
}

func (l *loading) loadNodeTables() error {
	for _, t := range withRole(l.parts, reading.RoleNodes) {
		frame, err := t.profile.Frame()
		if err != nil {
			return err
		}
		t.ledger.Skipped = append(t.ledger.Skipped, frame.Ledger.Skipped...)
		if len(frame.Lines) > 0 && len(frame.Series) > 0 {
			l.addFacts(t, frame, func(s *profile.Series) reading.Column { return t.Columns[s.Columns[0]] })
		}
	}
	return nil
}

func (l *loading) addFacts(t *part, frame *profile.Frame, stated func(*profile.Series) reading.Column) {
	f := &facts{
		Table: &feature.Table{Table: t.view, Lines: frame.Lines, Beside: t.role() != reading.RoleNodes},
		part:  t,
		frame: frame,
	}
	for _, s := range frame.Series {
		f.Columns = append(f.Columns, &feature.Column{Series: s, Column: stated(s)})
	}
	l.facts = append(l.facts, f)
}

func (l *loading) newLoader(t *part) *shape.Loader {
	return &shape.Loader{
		LoadOptions: l.loadOptions(), Ctx: l.ctx, Table: t.view, Reading: t.Table,
		Data: l.data, Ledger: &t.ledger, Notes: l.notes, Seen: l.seen, IDOf: l.idOf,
	}
}

// load adds a table's records, and meanwhile reads those of its columns that are wanted.
func (l *loading) load(t *part, loader *shape.Loader) (err error) {
	l.in.HasEdges = true
	l.loaded = append(l.loaded, loader)
	source := l.sourceOf(t)
	l.data.Begin(source)
	var wanted []int
	for i, name := range source.Columns {
		if slices.Contains(l.Wanted, name) {
			wanted = append(wanted, i)
		}
	}
	if wanted == nil {
		return loader.Run()
	}
	var series []*profile.Series
	var seriesErr error
	parallel.Do(func() { err = loader.Run() }, func() { series, seriesErr = profile.SeriesOf(l.ctx, t.view, wanted...) })
	if err == nil && seriesErr == nil { // a selection reports the latter when it loads the column itself
		for _, s := range series {
			source.Keep(s.Name, feature.OfRecords(t.view, s, l.featureOptions()))
		}
	}
	return err
}

// sourceOf returns a table as the source of its records.
func (l *loading) sourceOf(from *part) *dataset.Source {
	t, o := from.view, l.featureOptions()
	s := &dataset.Source{Name: t.Name}
	if shape.Named(from.Shape).ImpliesColumns {
		return s
	}
	s.Columns = t.Columns
	if time := from.With(reading.Time); time >= 0 {
		s.Time, s.Dated = t.Columns[time], from.profile.Column(time).Dates > 0
	}
	if !from.settled && from.role() == reading.RoleEdges && t.Network == "" {
		s.Groups = from.subject.GroupColumns(from.Table)
	}
	s.Load = func(ctx context.Context, column int) (*dataset.Column, error) {
		series, err := profile.SeriesOf(ctx, t, column)
		if err != nil {
			return nil, err
		}
		return feature.OfRecords(t, series[0], o), nil
	}
	return s
}

func (l *loading) loadEdgeTables(tables []*part) error {
	if len(tables) > 1 {
		l.seen = map[[2]int32]bool{}
		var names []string
		for _, t := range tables {
			names = append(names, t.view.Name)
		}
		l.notes.Add("edges-combined", "", 0, "the edges of %s were added together", fault.Some(names))
	}
	for _, t := range tables {
		loader := l.newLoader(t)
		loader.Facts = besideFrame(t)
		loader.Rename = func(names []string, named bool) []string { return l.namesByPosition(t, names, named) }
		firstNew := len(l.data.Individuals.List)
		if len(tables) > 1 {
			firstNew = 0 // another table may have named its nodes first
		}
		err := l.load(t, loader)
		if t.settled && slices.ContainsFunc(l.data.Individuals.List[firstNew:], shape.NeedsSample) {
			return errUnsettled
		}
		if err != nil {
			return err
		}
		if loader.Facts != nil {
			l.addFacts(t, loader.Facts, t.statedBeside)
			l.facts[len(l.facts)-1].source = l.data.Sources[len(l.data.Sources)-1]
		}
		if loader.OnePerRow && len(tables) == 1 {
			l.onePerRow = t
		}
	}
	return nil
}

// besideFrame returns an empty frame for the facts beside a part's edges, or nil.
func besideFrame(t *part) *profile.Frame {
	if len(t.Facts) == 0 || !shape.Named(t.Shape).AllowsFactsBeside() {
		return nil
	}
	f := t.profile.NewFrame()
	f.Series = []*profile.Series{{Name: "node", Columns: [2]int{t.With(reading.Source), t.With(reading.Target)}}}
	for _, fact := range t.Facts {
		f.Series = append(f.Series, &profile.Series{Name: fact.Name, Columns: fact.Columns})
	}
	return f
}

// statedBeside returns what is stated of either column of a fact beside the edges.
func (t *part) statedBeside(s *profile.Series) reading.Column {
	first, second := t.Columns[s.Columns[0]], t.Columns[s.Columns[1]]
	if first.Use == reading.Source {
		return reading.Column{Use: reading.ID}
	}
	return cmp.Or(first, second)
}

// loadLinks adds the edges that node tables name in their cells.
func (l *loading) loadLinks() error {
	for _, f := range l.facts {
		if f.Beside || !f.part.givesEdges() {
			continue
		}
		f.recordUses()
		loader := l.newLoader(f.part)
		loader.Frame, loader.Nodes = f.frame, f.Nodes
		l.onePerRow = nil
		if err := l.load(f.part, loader); err != nil {
			return err
		}
	}
	return nil
}

func (l *loading) makeFacts() (err error) {
	var tables []*feature.Table
	for _, f := range l.facts {
		tables = append(tables, f.Table)
	}
	l.data.Tables, err = feature.Make(l.ctx, tables, l.featureOptions(), l.notes)
	for i, f := range l.facts {
		f.recordUses()
		if f.Beside && err == nil {
			l.data.Tables[i].Beside, l.data.Tables[i].Rows = f.source, f.frame.RowNumbers()
		}
	}
	return err
}

// recordUses completes the part's reading with what was decided for its facts.
func (f *facts) recordUses() {
	for _, c := range f.Columns {
		switch {
		case !f.Beside:
			f.part.Set(c.Columns[0], c.Use, c.Reason)
		case c.Use == reading.ID, f.part.makesEdgesFrom(c.Columns[0]), f.part.makesEdgesFrom(c.Columns[1]):
			// the ends, the weight and the outcome keep their uses
		default:
			f.part.Set(c.Columns[0], c.Use, "it gives the source's "+fault.Quote(c.Name)+"; "+c.Reason)
			f.part.Set(c.Columns[1], c.Use, "it gives the target's "+fault.Quote(c.Name)+"; "+c.Reason)
		}
	}
}

func (t *part) makesEdgesFrom(column int) bool {
	return slices.Contains(shape.Named(t.Shape).Uses, t.Columns[column].Use)
}

func (l *loading) loadRankings() (err error) {
	for _, t := range withRole(l.parts, reading.RoleRanking) {
		if l.data.Ranking, err = l.readRanking(t); err != nil {
			return err
		}
	}
	return nil
}
