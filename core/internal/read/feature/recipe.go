package feature

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// recipe decides how a column becomes tests: as a model says, as the user says,
// or by a guess. It records the reason in the column.
func (m *maker) recipe(v values, chosen map[*Column]bool) model.Column {
	guess, reason := v.guess()
	recipe := model.Column{Name: cell.Fold(v.Name), Use: cmp.Or(v.Use, guess), ID: v.table.Key}
	if m.Model != nil {
		v.Reason = "the model decides it"
		return v.recipeFrom(m.Model, recipe)
	}
	if v.Use == "" {
		v.Reason = reason
		if chosen != nil {
			recipe.Use = v.useIfChosen(guess, chosen[v.Column])
		}
		if guess != model.Number && guess != model.Label {
			m.noteMixedUnits(v)
		}
		if reason == fewSmallNumbers && recipe.Use == model.Category && len(v.list) > 2 {
			m.notes.Add("numbers-as-categories", v.table.Name, 0,
				"column %s has only a few small whole numbers, so they were read as categories; "+
					"if they are levels or amounts, use it as a number to test thresholds",
				fault.Quote(v.Name))
		}
	}
	switch recipe.Use {
	case model.Label:
		if recipe.Name != string(model.Label) && !v.unnamed() {
			recipe.From = recipe.Name
		}
		recipe.Name = string(model.Label)
		if v.onePerNode() {
			recipe.Separator = v.separator()
		}
	case model.List:
		separator, _ := cell.LikeliestSeparator(v.list)
		recipe.Separator = cmp.Or(separator, ";")
	}
	return recipe
}

// useIfChosen returns a column's use when the user names those that give tests.
func (v values) useIfChosen(guess model.Use, chosen bool) model.Use {
	givesTests := slices.Contains(model.Uses, guess)
	staysName := !chosen && guess == reading.Name
	if chosen == givesTests || staysName {
		return guess
	}
	v.Reason = "the columns that give tests are stated"
	switch {
	case !chosen:
		return reading.Ignore
	case v.isLabelList():
		return model.Label
	case v.rowsWhere(cell.IsNumber) >= mostRows:
		return model.Number
	}
	return model.Category
}

// recipeFrom returns the model's recipe for the column. Plain labels have no
// column to go by, so any column of them serves, and a model of plain labels
// takes those that other columns give by the guess.
func (v values) recipeFrom(m *model.Model, guess model.Column) model.Column {
	plain := slices.IndexFunc(m.Columns, func(c model.Column) bool { return c.Use == model.Label })
	for _, c := range m.Columns {
		if c.Name == guess.Name && c.Use != model.Label {
			return c
		}
	}
	if age, ok := dataset.TestedAge(m.Columns); ok && dataset.GivesAges(guess) && (age.From != "" || v.table.Option(dataset.Age) == nil) {
		guess.Dates = age.Dates
		return guess
	}
	givesModelsLabels := plain >= 0 && (vocabulary.Is(v.Name, vocabulary.Labels) || m.Columns[plain].From == guess.Name)
	switch {
	case v.isLabelList(), givesModelsLabels:
		recipe := model.Column{Name: string(model.Label), Use: model.Label}
		if plain >= 0 {
			recipe.Separator = m.Columns[plain].Separator
		}
		if recipe.Separator == "" && v.onePerNode() {
			recipe.Separator = strings.Trim(v.separator(), ",")
		}
		return recipe
	case guess.Use == model.List:
		guess.Separator = v.separator()
	}
	if plain < 0 && guess.Use != reading.Name {
		guess.Use = reading.Ignore
	}
	return guess
}

// checkModelColumns fails if the model tests a column that no table has.
func (m *maker) checkModelColumns(tables []*Table) error {
	if m.Model == nil {
		return nil
	}
	for _, want := range m.Model.Columns {
		if slices.ContainsFunc(m.recipes, func(s model.Column) bool { return dataset.Supplies(s, want) }) {
			continue
		}
		if m.Model.OnlyScores(want) {
			dataset.NoteScoredWithout(m.notes, want)
			continue
		}
		if len(tables) == 0 {
			return fault.New("no-labels", "the model needs a node table with column %s", fault.Quote(want.Name))
		}
		return tables[0].Missing("column " + fault.Quote(want.Name) + ", which the model tests")
	}
	return nil
}
