package memory

import (
	"cmp"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// addFacts decides the use of each column of the nodes, and gives it to the dataset.
func (l *loading) addFacts() error {
	t := l.nodes
	if l.facts == nil {
		return l.checkModelColumns(nil)
	}
	chosen, err := l.chosenColumns()
	if err != nil {
		return err
	}
	l.setAsideNonFacts(chosen)
	givers := map[string]*Column{} // of the tests with each name
	for _, c := range t.Columns {
		if c.Use == useID {
			continue
		}
		f, err := l.fact(c)
		if err != nil {
			return err
		}
		l.facts.Columns = append(l.facts.Columns, f)
		switch {
		case c.Use == useName:
			l.facts.Names = &f.Column
		case c.Use == useIgnore, c.Use == model.Label:
		case givers[f.Recipe.Name] != nil:
			return t.fault("bad-value", "the columns %s and %s differ only in case or spacing, which tests do not tell apart",
				fault.Quote(givers[f.Recipe.Name].Name), fault.Quote(c.Name))
		default:
			givers[f.Recipe.Name] = c
		}
	}
	return l.checkModelColumns(l.facts.Columns)
}

// chosenColumns returns the columns that the Labels option names.
func (l *loading) chosenColumns() (chosen map[*Column]bool, err error) {
	chosen = map[*Column]bool{}
	for _, name := range l.Labels {
		c := l.nodes.find(name)
		if c == nil || c.Use == useID {
			return nil, l.nodes.missing("column " + fault.Quote(name) + " to take labels from")
		}
		chosen[c] = true
	}
	return chosen, nil
}

// d3-force adds the first of these to each node, and sets the second on one that is dragged.
var forceKeys, pinKeys = []string{"index", "x", "y", "vx", "vy"}, []string{"fx", "fy"}

// setAsideNonFacts gives their uses to the columns that give no tests, unless they are
// chosen or a model tests them.
func (l *loading) setAsideNonFacts(chosen map[*Column]bool) {
	t := l.nodes
	isLaidOut := !slices.ContainsFunc(forceKeys, func(key string) bool { return t.frame.Columns[key] == nil })
	for _, c := range t.Columns {
		if _, tested := l.modelRecipe(c); c.Use != "" || tested || chosen[c] {
			continue
		}
		switch name := cell.Fold(c.Name); {
		case name == "name" && t.with(useName) == nil:
			c.set(useName, isNamed)
		case name == "id":
			c.set(useIgnore, "it is another id")
		case name == "":
			c.set(useIgnore, "it has no name")
		case isLaidOut && (slices.Contains(forceKeys, c.Name) || slices.Contains(pinKeys, c.Name)):
			c.set(useIgnore, "it belongs to a drawing by d3-force")
		case l.Model != nil && !slices.ContainsFunc(l.Model.Columns, isPlain):
			c.set(useIgnore, "the model does not test it")
		case l.Model == nil && len(chosen) > 0:
			c.set(useIgnore, "the columns that give tests are stated")
		}
	}
}

// isPlain reports whether a column gives plain labels, whose tests do not name it.
func isPlain(c model.Column) bool { return c.Use == model.Label }

// modelRecipe returns the way that the model turns a column into tests, if it does.
func (l *loading) modelRecipe(c *Column) (model.Column, bool) {
	if l.Model == nil {
		return model.Column{}, false
	}
	name := cell.Fold(c.Name)
	i := slices.IndexFunc(l.Model.Columns, func(m model.Column) bool { return m.Name == name && !isPlain(m) })
	if i < 0 {
		listsLabels := c.Use == model.Label || slices.Contains([]string{"label", "labels", "tag", "tags"}, name)
		i = slices.IndexFunc(l.Model.Columns, func(m model.Column) bool { return isPlain(m) && (listsLabels || cmp.Or(m.From, m.Name) == name) })
	}
	if i < 0 {
		return model.Column{}, false
	}
	return l.Model.Columns[i], true
}

// recipe decides how a column becomes tests: as a model says, as is stated, or by its type.
func (l *loading) recipe(c *Column) (recipe model.Column, err error) {
	if recipe, tested := l.modelRecipe(c); tested && c.Use != useIgnore && c.Use != useName {
		c.set(recipe.Use, "the model decides it")
		return recipe, nil
	}
	if c.Use == "" {
		use, err := l.nodes.useByType(l.ctx, c)
		if err != nil {
			return recipe, err
		}
		c.set(use, "the type of its values says so")
		if use == useIgnore {
			c.Reason = "it is empty"
		}
	}
	recipe = model.Column{Name: cell.Fold(c.Name), Use: c.Use}
	if id := cell.Fold(l.nodes.with(useID).Name); id != "id" {
		recipe.ID = id
	}
	if isPlain(recipe) && recipe.Name != string(model.Label) {
		recipe.Name, recipe.From = string(model.Label), recipe.Name
	}
	return recipe, nil
}

func (l *loading) fact(c *Column) (*dataset.Fact, error) {
	unstated := c.Use == ""
	recipe, err := l.recipe(c)
	if err != nil {
		return nil, err
	}
	cells, separator, err := l.nodes.cells(l.ctx, c, recipe.Use)
	if err != nil {
		return nil, err
	}
	switch {
	case separator != "":
		recipe.Separator = separator
		if recipe.Use == model.Category { // whose tests are those of a list with one item
			c.Use, recipe.Use = model.List, model.List
		}
	case recipe.Use == model.List && recipe.Separator == "": // text that is stated to hold lists, as in a file
		separator, _ = cell.LikeliestSeparator(cells.Values)
		recipe.Separator = cmp.Or(separator, cell.ListSeparators[0])
	case recipe.Use == model.Category && unstated && l.Model == nil:
		l.noteDoubtfulCategory(cells)
	}
	return &dataset.Fact{Column: *cells, Recipe: recipe}, nil
}

// noteDoubtfulCategory points out text that was most likely not meant for a category.
func (l *loading) noteDoubtfulCategory(c *dataset.Column) {
	const enoughRows = 12 // fewer can all differ by chance
	given := slices.DeleteFunc(slices.Clone(c.Values), func(s string) bool { return s == "" })
	switch {
	case cell.Share(given, cell.IsNumber) == 1 || cell.Share(given, cell.IsDate) == 1:
		l.data.Notes.Add("numbers-as-categories", l.nodes.Name, 0,
			"column %s is text, so its values are categories; to test thresholds, convert them to numbers or dates", fault.Quote(c.Name))
	case len(given) >= enoughRows && len(given) == len(c.Codes):
		l.data.Notes.Add("unique-categories", l.nodes.Name, 0,
			"column %s differs in every row, so a test of it singles out one node; its use may be name, text, path or ignore", fault.Quote(c.Name))
	}
}

// checkModelColumns fails if the model tests a column that the facts lack. Plain labels
// may come from any column, and may stand for any but thresholds.
func (l *loading) checkModelColumns(facts []*dataset.Fact) error {
	if l.Model == nil {
		return nil
	}
	for _, want := range l.Model.Columns {
		supplies := func(f *dataset.Fact) bool {
			return slices.Contains(model.Uses, f.Recipe.Use) && dataset.Supplies(f.Recipe, want)
		}
		switch {
		case slices.ContainsFunc(facts, supplies):
		case l.Model.OnlyScores(want):
			dataset.NoteScoredWithout(&l.data.Notes, want)
		case l.facts == nil:
			return fault.New("no-labels", "the model needs nodes with the fact %s", fault.Quote(want.Name))
		default:
			return l.nodes.missing("column " + fault.Quote(want.Name) + ", which the model tests")
		}
	}
	return nil
}
