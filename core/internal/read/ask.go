package read

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
)

// Ambiguous is the error for files that can be read in several ways.
type Ambiguous struct {
	error   // a fault with the code "ambiguous"
	Choices []Choice
}

// Unwrap returns the fault.
func (a *Ambiguous) Unwrap() error { return a.error }

// Choice is one way to read the files.
type Choice struct {
	Summary string
	Edges   []shape.Edge // a few that it gives
	// Options are those that were given, and those that settle the question.
	Options Options
}

// ask returns the question of which candidate is meant.
func (p *planner) ask(candidates []*candidate) error {
	t := candidates[0].part.view
	a := &Ambiguous{error: t.Fault("ambiguous", 0,
		"the table can be read in %d ways that give different networks; choose one", len(candidates))}
	for _, c := range candidates {
		choice := p.choiceOf(c, p.optionsFor(c, candidates))
		if slices.ContainsFunc(candidates, func(other *candidate) bool { return other.part != c.part }) {
			choice.Summary = "The edges are in " + fault.Quote(c.part.view.Name) + ". " + choice.Summary
		}
		a.Choices = append(a.Choices, choice)
	}
	return a
}

func (p *planner) choiceOf(c *candidate, o Options) Choice {
	const maxShown = 3 // edges
	t := p.try(c)
	choice := Choice{Summary: cmp.Or(t.sentence, "The table is read as "+shape.Named(c.Shape).Title+"."), Options: o}
	// Edges from all over the list tell readings apart better than its first few.
	all := t.edges()
	shown := min(maxShown, len(all))
	for i := range shown {
		e := all[i*len(all)/shown]
		if p.Reverse {
			e.Source, e.Target = e.Target, e.Source
		}
		choice.Edges = append(choice.Edges, e)
	}
	return choice
}

// withTable returns the options, with the entry of one table changed.
func (o Options) withTable(table string, change func(t *TableOptions)) Options {
	key, entry := o.ownEntry(table)
	entry.Columns, entry.Outcomes = maps.Clone(entry.Columns), maps.Clone(entry.Outcomes)
	change(&entry)
	tables := map[string]TableOptions{}
	maps.Copy(tables, o.Tables)
	tables[key] = entry
	o.Tables = tables
	return o
}

// optionsFor returns the options that state a candidate outright, among its rivals.
func (p *planner) optionsFor(c *candidate, rivals []*candidate) Options {
	profiled, ownShape := c.part.profile, shape.Named(c.Shape)
	rivals = cell.Filter(rivals, func(rival *candidate) bool { return rival.part == c.part })
	// The option for no weight holds for every table, so with several each column is ignored instead.
	unweighted := ownShape.GuessesWeight && c.With(reading.Weight) < 0 && p.Weight == ""
	alone := !slices.ContainsFunc(p.parts, func(t *part) bool { return t != c.part && t.givesEdges() })
	o := p.withTable(profiled.Name, func(t *TableOptions) {
		t.Shape = string(c.Shape)
		if slices.ContainsFunc(rivals, (*candidate).changesHeader) {
			t.Header = new(c.Layout.HasHeader())
		}
		if ownShape.ImpliesColumns {
			return
		}
		c.stateUses(t, rivals, unweighted && !alone)
		if result := c.With(reading.Result); result >= 0 {
			t.Outcomes = outcomesInUse(c.Outcomes, profiled.Column(result))
		}
	})
	if unweighted && alone && len(profiled.Live()) > 2 {
		o.Weight = "none"
	}
	return o
}

// changesHeader reports whether a reading disagrees with the profile on whether there is a header.
func (c *candidate) changesHeader() bool { return c.Layout.HasHeader() != c.part.profile.HasHeader() }

// stateUses adds to a table's options the uses that a candidate gives its columns.
// What a rival takes for another relation is no fact, and so is ignored.
func (c *candidate) stateUses(t *TableOptions, rivals []*candidate, ignoreWeights bool) {
	names := shape.View(c.part.profile.Table, c.Table).Columns
	set := func(column int, use model.Use) {
		if t.Columns == nil {
			t.Columns = map[string]string{}
		}
		t.Columns[names[column]] = string(use)
	}
	for _, i := range c.All(shape.Named(c.Shape).Uses...) {
		if c.part.subject.Stated.Free(i) {
			set(i, c.Columns[i].Use)
		}
	}
	ignored := []model.Use{reading.LinksTo, reading.LinksFrom}
	if ignoreWeights {
		ignored = append(ignored, reading.Weight)
	}
	for _, rival := range rivals {
		if shape.Named(rival.Shape).ImpliesColumns {
			continue
		}
		for _, i := range rival.All(ignored...) {
			if c.Free(i) {
				set(i, reading.Ignore)
			}
		}
	}
}

// outcomesInUse returns the meanings of the codes that a column has.
func outcomesInUse(outcomes map[string]reading.Outcome, c *profile.Column) (used map[string]string) {
	for code := range c.Counts {
		if outcome, ok := outcomes[shape.CodeKey(code)]; ok {
			if used == nil {
				used = map[string]string{}
			}
			used[shape.CodeKey(code)] = string(outcome)
		}
	}
	return used
}

// askAboutRole asks whether a table that was taken for facts gives edges as well.
func (p *planner) askAboutRole(c *candidate) error {
	t := c.part.view
	asEdges := p.choiceOf(c, p.optionsFor(c, []*candidate{c}))
	asEdges.Summary = "It gives edges too. " + asEdges.Summary
	as := func(shape reading.Shape) Options {
		return p.withTable(t.Name, func(t *TableOptions) { t.Shape = string(shape) })
	}
	return &Ambiguous{
		error: t.Fault("ambiguous", 0, "the table looks like edges, but so does another; choose what it is for"),
		Choices: []Choice{
			asEdges,
			{Summary: "It holds facts about the nodes.", Options: as(reading.Nodes)},
			{Summary: "It is left out.", Options: as(reading.Ignored)},
		},
	}
}

// askAboutHeaders tells of each header that was assumed, and asks if a table of
// edges may as well start with an edge.
func (p *planner) askAboutHeaders() error {
	for _, t := range p.parts {
		switch {
		case t.headerCertainty == profile.Evident || t.Shape == reading.Ignored:
		case t.headerCertainty == profile.Doubtful && t.givesEdges():
			return p.askAboutHeader(t)
		case t.Layout.HasHeader():
			p.notes.Add("header-assumed", t.view.Name, t.view.HeaderLine,
				"the first row was taken for a header, since its words appear nowhere else; if it is data, say that the table has no header")
		default:
			p.notes.Add("header-assumed", t.view.Name, t.view.DataLine,
				"the first row was taken for data; if it names the columns, say that the table has a header")
		}
	}
	return nil
}

func (p *planner) askAboutHeader(t *part) error {
	a := &Ambiguous{error: t.view.Fault("ambiguous", t.view.HeaderLine,
		"the first row (%s) may name the columns, or be data; choose one", fault.Some(t.view.Header))}
	for _, header := range []bool{true, false} {
		o := p.withTable(t.view.Name, func(t *TableOptions) { t.Header = &header })
		other := &planner{ctx: p.ctx, tables: p.tables, Options: o}
		choice := Choice{Options: o}
		if other.complete() == nil {
			if same := other.parts[slices.Index(p.parts, t)]; same.givesEdges() {
				choice = other.choiceOf(&candidate{Proposal: shape.Proposal{Table: same.Table}, part: same}, o)
			}
		}
		opening := "The first row is data. "
		if header {
			opening = "The first row names the columns. "
		}
		choice.Summary = strings.TrimSpace(opening + choice.Summary)
		a.Choices = append(a.Choices, choice)
	}
	return a
}
