package shape

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// subjectOf returns a table whose rows are separated by spaces, and whose first row is its header.
func subjectOf(t *testing.T, text string) *Subject {
	raw := table.FromText("t.csv", strings.ReplaceAll(text, " ", "\n"), ',')
	layout, _, err := profile.FindLayout(raw, profile.HeaderHints{Stated: new(true)})
	if err != nil {
		t.Fatal(err)
	}
	return &Subject{
		Table:  profile.NewSet(t.Context()).Add(raw.With(layout)),
		Stated: reading.Table{Columns: make([]reading.Column, layout.Width)},
	}
}

func likeliest(s *Subject) Proposal {
	var all []Proposal
	for _, shape := range All {
		all = append(all, shape.Detect(s)...)
	}
	return slices.MaxFunc(all, func(a, b Proposal) int { return a.Score() - b.Score() })
}

// recordsOf loads a reading, and writes each record as "first>second:weight@line". The
// sign is < if the second side won, and = for a draw.
func recordsOf(t *testing.T, s *Subject, p Proposal) string {
	d := &dataset.Dataset{}
	l := &Loader{
		Ctx: t.Context(), Table: View(s.Table.Table, p.Table), Reading: p.Table, Data: d, Ledger: &table.Ledger{}, Notes: &fault.Notes{},
	}
	if err := l.Run(); err != nil {
		t.Fatal(err)
	}
	var list []string
	for i, row := range d.Rows() {
		r, ids := d.At(i), d.Individuals.List
		list = append(list, fmt.Sprintf("%s%c%s:%v@%d", ids[r.First], "><="[r.Outcome], ids[r.Second], r.Weight, row))
	}
	return strings.Join(list, " ")
}

func TestEachShapeKeepsItsRecords(t *testing.T) {
	for _, c := range []struct {
		shape      reading.Shape
		text, want string
	}{
		{reading.EdgeList, "from,to,weight a,b,2 b,c,0  c,a,1.5", "a>b:2@2 c>a:1.5@5"},
		{reading.EdgeList, "firm,partner,way a,b,out a,b,in b,c,out", "a>b:1@2 a<b:1@3 b>c:1@4"},
		{reading.Contests, "home,away,home_goals,away_goals a,b,2,1 b,c,0,0 c,a,0,3 a,c,,", "a>b:1@2 b=c:1@3 c<a:1@4"},
		{reading.Contests, "player1,player2,wins1,wins2 a,b,2,1 b,c,0,4", "a>b:2@2 a<b:1@2 b<c:4@3"},
		{reading.Matrix, ",a,b a,0,2 b,1,0", "a>b:2@0 b>a:1@0"},
		{rankingsName, "first,second,third a,b,c c,a,", "a>b:1@2 a>c:1@2 b>c:1@2 c>a:1@3"},
		{reading.Races, "race,horse,place x,a,2 y,a,1 x,b,1 y,c,2", "b>a:1@4 a>c:1@3"},
	} {
		s := subjectOf(t, c.text)
		p := likeliest(s)
		if p.Shape != c.shape {
			t.Errorf("%s is taken for %s", c.text, p.Shape)
		} else if got := recordsOf(t, s, p); got != c.want {
			t.Errorf("%s gives %s, want %s", c.text, got, c.want)
		}
	}
}

func TestResultsInACell(t *testing.T) {
	for code, want := range map[string]reading.Outcome{
		"2-1": reading.SourceWon, "0:3 (aet)": reading.TargetWon, "½–½": reading.Drawn, "[2, 1]": reading.SourceWon, "2;2": reading.Drawn,
		"tie": reading.Drawn, "postponed": reading.Unplayed, "": reading.Unplayed, "09:30": "", "2031-03-01": "", "1,5": "",
	} {
		if got := decode(code, nil); got != want {
			t.Errorf("%q means %q, want %q", code, got, want)
		}
	}
}

func TestWinnersInACell(t *testing.T) {
	for text, want := range map[string]reading.Outcome{
		"Avon": reading.SourceWon, "AVON TOWN": reading.TargetWon, "draw": reading.Drawn,
		"Avon wins on points": reading.SourceWon, "Avon Town won by 3": reading.TargetWon, "Avon resigned": reading.TargetWon,
		"Avon drew": reading.Drawn, "The game was drawn by repetition of moves": reading.Drawn,
		"Avon vs Avon Town": "", "Avon - Avon Town": "", "Avonmouth wins": "",
	} {
		if got := outcomeByID(text, [2]string{"Avon", "Avon Town"}, nil); got != want {
			t.Errorf("%q means %q, want %q", text, got, want)
		}
	}
}

func TestTheColumnOfTimes(t *testing.T) {
	for text, want := range map[string]int{
		"from,to,year,played a,b,2030,2030-05-01 b,c,2031,2031-05-01": 3,
		"from,to,season a,b,2030 b,c,2031":                            2,
		"from,to,born a,b,2020-05-01 b,c,2021-05-01":                  -1,
		"from,to,grams,venue a,b,2030,x b,c,1990,y":                   -1,
	} {
		s := subjectOf(t, text)
		p := likeliest(s)
		if s.MarkTime(p.Table); p.With(reading.Time) != want {
			t.Errorf("%s has its time in column %d, want %d", text, p.With(reading.Time), want)
		}
	}
}
