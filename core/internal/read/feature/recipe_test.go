package feature_test

import (
	"errors"
	"strings"
	"testing"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/feature"
)

func staff(t *testing.T) *feature.Table {
	t.Helper()
	return nodeTable(t, "name / Ann / Bob / Cyd / Dee", "Level / 1 / 2 / 3 / 3", "role / a / b / a / b", "uuid / p / q / r / s")
}

func TestAStatedUseIsObeyedWithoutANote(t *testing.T) {
	nodes := staff(t)
	nodes.Columns[2].Use, nodes.Columns[3].Use = model.Number, "ignore"
	if facts, notes := mustMake(t, nodes, feature.Options{}); usesOf(facts) != "name number ignore ignore" || notes != nil {
		t.Errorf("got %s, with %v", usesOf(facts), notes)
	}
}

func TestOnlyChosenColumnsGiveTests(t *testing.T) {
	for labels, want := range map[string]string{
		"":       "name category category ignore",
		"ROLE":   "name ignore category ignore",
		"3 uuid": "name category ignore category",
		"name":   "category ignore ignore ignore",
	} {
		if facts, _ := mustMake(t, staff(t), feature.Options{Labels: strings.Fields(labels)}); usesOf(facts) != want {
			t.Errorf("with %q: got %s, want %s", labels, usesOf(facts), want)
		}
	}
}

func TestAModelTreatsANewTableAsItsOwn(t *testing.T) {
	old, _ := mustMake(t, nodeTable(t,
		"level / 1,5 / 30 / 2", "born / 13/02/2001 / 01/01/2002 / 02/02/2003", "skills / a|b / b / a|c"), feature.Options{})
	saved := &model.Model{}
	for _, f := range old.Columns {
		saved.Columns = append(saved.Columns, f.Recipe)
	}
	// By itself, each of these columns would be read in another way.
	newcomer := nodeTable(t, "Level / 1,250", "born / 02/01/1970", "skills / a", "extra / 7.5")
	facts, notes := mustMake(t, newcomer, feature.Options{Model: saved})
	level, born, skills := facts.Columns[0], facts.Columns[1], facts.Columns[2]
	if usesOf(facts) != "number date list ignore" || level.Number(0) != 1.25 || born.Number(0) != 1 || skills.Recipe.Separator != "|" || notes != nil {
		t.Errorf("got %s: %+v, %+v, %+v, with %v", usesOf(facts), level, born, skills, notes)
	}
}

func TestAColumnThatIsWantedMustBeThere(t *testing.T) {
	for name, o := range map[string]feature.Options{
		`"salary"`: {Labels: []string{"role", "salary"}},
		`"id"`:     {Labels: []string{"id"}},
		`"age"`:    {Model: &model.Model{Columns: []model.Column{{Name: "age", Use: model.Number}}}},
	} {
		_, err := feature.Make(t.Context(), []*feature.Table{staff(t)}, o, &fault.Notes{})
		if f, ok := errors.AsType[*fault.Error](err); !ok || f.File != "nodes.csv" || !strings.Contains(f.Message, name) {
			t.Errorf("without %s: got %v", name, err)
		}
	}
}
