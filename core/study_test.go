package core_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"tiertree/core"
)

// study is a random one: dated bouts in clans, and a roster that lacks some of the animals
// and lists some that never fought.
type study struct {
	bouts   []bout
	animals []animal
}

type bout struct {
	clan, kind string
	time       time.Time
	sides      [2]string
	scores     [2]int
	ratings    [2]int
	count      int
}

type animal struct {
	id, sex, coat string
	mass          int // 0 if it is not known
}

func randomStudy(seed uint64) (s study) {
	random := rand.New(rand.NewPCG(seed, 1))
	oneOf := func(values ...string) string { return values[random.IntN(len(values))] }
	id := func(i int) string { return []string{fmt.Sprint(i), fmt.Sprint("h", i)}[i%2] }
	for i := 4; i < 34; i++ {
		s.animals = append(s.animals, animal{id(i), oneOf("f", "f", "m", ""), fmt.Sprint("c", random.IntN(12)), random.IntN(40)})
	}
	for range 120 {
		b := bout{clan: oneOf("north", "south 2", "south 10"), kind: oneOf("bite", "Bite", "chase", "stare", ""), count: 1 + random.IntN(3)}
		b.time = time.Date(2013, 12, 30+15*random.IntN(50), 6*random.IntN(4), 0, 0, 0, time.UTC)
		for side := range 2 {
			b.sides[side], b.scores[side], b.ratings[side] = id(random.IntN(30)), random.IntN(4), 1000+random.IntN(500)
		}
		s.bouts = append(s.bouts, b)
	}
	return s
}

func (s study) files() []core.File {
	var bouts, animals strings.Builder
	bouts.WriteString("clan,date,home,away,home_score,away_score,home_elo,away_elo,kind,count\n")
	for _, b := range s.bouts {
		fmt.Fprintf(&bouts, "%s,%s,%s,%s,%d,%d,%d,%d,%s,%d\n", b.clan, b.time.Format(time.DateTime),
			b.sides[0], b.sides[1], b.scores[0], b.scores[1], b.ratings[0], b.ratings[1], b.kind, b.count)
	}
	animals.WriteString("tag,sex,coat,mass,weighed\n")
	for _, a := range s.animals {
		mass := strings.TrimPrefix(fmt.Sprint(a.mass), "0")
		fmt.Fprintf(&animals, "%s,%s,%s,%s,%s\n", a.id, a.sex, a.coat, mass, mass)
	}
	return []core.File{file("bouts.csv", bouts.String()), file("animals.csv", animals.String())}
}

// studyOptions state the reading, so that it is the same for any of the rows.
func studyOptions() core.Options {
	return core.Options{Facts: [][2]string{{"home_elo", "away_elo"}}, Tables: map[string]core.TableOptions{
		"bouts.csv": {Shape: "contests", Columns: map[string]string{
			"home": "source", "away": "target", "home_score": "source-score", "away_score": "target-score",
			"count": "weight", "date": "time", "home_elo": "number", "away_elo": "number", "clan": "ignore", "kind": "ignore",
		}},
		"animals.csv": {Role: "nodes", Columns: map[string]string{
			"tag": "id", "sex": "category", "coat": "category", "mass": "number", "weighed": "ignore",
		}},
	}}
}

// withBouts returns the study without the other bouts.
func (s study) withBouts(keeps func(bout) bool) study {
	s.bouts = slices.DeleteFunc(slices.Clone(s.bouts), func(b bout) bool { return !keeps(b) })
	return s
}

// withAnimals returns the study without the other animals and their bouts. One that is
// not listed has only its id.
func (s study) withAnimals(keeps func(animal) bool) study {
	keepsID := func(id string) bool {
		if i := slices.IndexFunc(s.animals, func(a animal) bool { return a.id == id }); i >= 0 {
			return keeps(s.animals[i])
		}
		return keeps(animal{id: id})
	}
	s = s.withBouts(func(b bout) bool { return keepsID(b.sides[0]) && keepsID(b.sides[1]) })
	s.animals = slices.DeleteFunc(slices.Clone(s.animals), func(a animal) bool { return !keeps(a) })
	return s
}

func (s study) shuffled(seed uint64) study {
	random := rand.New(rand.NewPCG(seed, 2))
	s = study{slices.Clone(s.bouts), slices.Clone(s.animals)}
	random.Shuffle(len(s.bouts), func(i, j int) { s.bouts[i], s.bouts[j] = s.bouts[j], s.bouts[i] })
	random.Shuffle(len(s.animals), func(i, j int) { s.animals[i], s.animals[j] = s.animals[j], s.animals[i] })
	return s
}

// networkAndTree writes out the nodes with their facts, the edges, the number of tests and the tree.
func networkAndTree(t *testing.T, files []core.File, o core.Options) string {
	t.Helper()
	s := core.NewSession(files)
	report, err := s.Fit(t.Context(), o)
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintln(exported(t, report, "graphml"), must(s.Inspect(t.Context(), o)).Labels, asJSON(report.Model))
}

func noteWith(notes []core.Note, code string) string {
	if i := slices.IndexFunc(notes, func(n core.Note) bool { return n.Code == code }); i >= 0 {
		return notes[i].Message
	}
	return ""
}
