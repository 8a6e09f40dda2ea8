package read

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
)

// survives checks that files give either a fault or a graph that can be used.
func survives(t *testing.T, list []File, o Options) {
	in, err := Read(t.Context(), list, o)
	if err != nil {
		if _, ok := errors.AsType[*fault.Error](err); !ok {
			t.Fatalf("%v is not a fault", err)
		}
		return
	}
	describe(in)
	for _, c := range in.Columns() {
		if len(c.Cells) != len(in.Graph.IDs) {
			t.Fatalf("column %q has %d cells for %d nodes", c.Name, len(c.Cells), len(in.Graph.IDs))
		}
	}
	if _, ok := in.Graph.Find(""); ok {
		t.Fatal("a node has no id")
	}
	_, _, _ = ReadRanking(in.Data, list[len(list)-1], o)
}

// showingInput runs a check on generated input, which it shows if the check fails or panics.
func showingInput(t *testing.T, check func(), format string, input ...any) {
	defer func() {
		if p := recover(); p != nil || t.Failed() {
			t.Fatalf("%s: %v\n%s", fmt.Sprintf(format, input...), p, debug.Stack())
		}
	}()
	check()
}

func FuzzTables(f *testing.F) {
	for _, save := range dialects() {
		f.Add(save(cleanEdges), save(cleanNodes), uint8(0))
	}
	f.Add(",a,b\na,0,1\nb,0,0\n", "node,tier\na,1\nb,2.5\n", uint8(1))
	f.Add("0 1 0\n0 0 1\n0 0 0\n", "team,born\nx,1/2/2020 3:04 PM\nx,\ny,5 May 21\n", uint8(2))
	f.Add("id,title,refs\na,Some words here,b;c\nb,Other words here,\n", "", uint8(3))
	f.Add("winner,winner_age,loser,loser_age\na,1,b,2\n", "# u x.y\na p.q\n", uint8(20))
	f.Fuzz(tablesSurvive)
}

// tablesSurvive reads one or two tables, with the options that choice encodes.
func tablesSurvive(t *testing.T, first, second string, choice uint8) {
	list := files(first, second)
	if second == "" {
		list = list[:1]
	}
	role := []string{"", "", "", "edges", "nodes", "matrix", "ranking", "ignore"}[choice>>2&7]
	header := []*bool{nil, nil, new(true), new(false)}[choice>>5&3]
	survives(t, list, Options{
		NodesOnly:   choice&1 > 0,
		WantRanking: choice&2 > 0,
		Tables:      map[string]TableOptions{"a.txt": {Role: role, Header: header}},
	})
}

// Tables made of the words that the guesses look for reach corners that
// mutating bytes rarely does.
func TestGuessesSurviveAnyTable(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 1))
	words := strings.Split(`,,,0,0,1,1,2,1.5,a,a,b,c,a;b,a b,x.y,#,# u,%%MatrixMarket,`+
		`id,source,target,weight,label,tier,Total,source_k,target_k,parent,NA,{},2020-01-01`, ",")
	table := func() string {
		var text strings.Builder
		width := 1 + random.IntN(5)
		delimiter := []string{",", ",", " ", "\t"}[random.IntN(4)]
		for range 1 + random.IntN(6) {
			extra, missing := oneIf(random.IntN(12) == 11), oneIf(random.IntN(12) == 11)
			row := make([]string, max(1, width+extra-missing))
			known := 1 + random.IntN(len(words)) // so that the early words are the commonest
			for i := range row {
				row[i] = words[random.IntN(known)]
			}
			text.WriteString(strings.Join(row, delimiter) + "\n")
		}
		return text.String()
	}
	rounds := 20_000
	if testing.Short() {
		rounds = 2000
	}
	for range rounds {
		first, second := table(), []string{"", table(), "source,target\na,b\n0,1\n"}[random.IntN(3)]
		choice := uint8(random.Uint32())
		showingInput(t, func() { tablesSurvive(t, first, second, choice) }, "%q and %q", first, second)
	}
}

// Options may contradict the table and each other.
func TestAnyOptionsGiveAGraphOrAFault(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(2, 2))
	column := func() string { return strconv.Itoa(1 + random.IntN(4)) }
	shapes, formNames := Shapes(), slices.Sorted(maps.Keys(forms))
	rounds := 4000
	if testing.Short() {
		rounds = 400
	}
	for seed := range uint64(rounds) {
		list, _ := write(forms[formNames[random.IntN(len(formNames))]], seed, 5, 8)
		stated := TableOptions{Columns: map[string]string{}}
		shape := shapes[random.IntN(len(shapes))]
		if random.IntN(3) > 0 {
			stated.Shape = shape.Name
		}
		for range random.IntN(4) {
			stated.Columns[column()] = shape.Uses[random.IntN(len(shape.Uses))]
		}
		if random.IntN(3) == 0 {
			stated.Columns[column()] = string(reading.Uses[random.IntN(len(reading.Uses))])
		}
		o := Options{Tables: map[string]TableOptions{"a.txt": stated}}
		for _, option := range []*string{&o.Source, &o.Target, &o.Weight, &o.ID} {
			if random.IntN(5) == 0 {
				*option = column()
			}
		}
		if random.IntN(4) == 0 {
			o.Facts = [][2]string{{column(), column()}}
		}
		showingInput(t, func() { survives(t, list, o) }, "%q with %+v", list, o)
	}
}
