package core_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
)

// chainWith returns a chain of nodes, and a table that gives each a cell in column "age".
func chainWith(cells ...string) []core.File {
	edges, nodes := "source,target\n", "id,age,sex\n"
	for i, text := range cells {
		if i > 0 {
			edges += fmt.Sprintf("n%d,n%d\n", i-1, i)
		}
		nodes += fmt.Sprintf("n%d,%s,%c\n", i, text, "fm"[i%2])
	}
	return []core.File{file("edges.csv", edges), file("nodes.csv", nodes)}
}

func TestCellsThatSpoilAColumn(t *testing.T) {
	for _, c := range []struct {
		name, cells string
		want        []core.OddCell
		nodes       int
		mend        string
	}{
		{"it stays numeric", "1 2 3 4 5 6 7 8 9+ NA", []core.OddCell{{Text: "9+", Rows: 1}}, 1, ""},
		{"two of eight tip it", "1 2 3 4 5 6 9+ 9+", []core.OddCell{{Text: "9+", Rows: 2}}, 6, "number"},
		{"by different cells", "1.5 2 <1 4 5 6 9+ 9+", []core.OddCell{{Text: "9+", Rows: 2}, {Text: "<1", Rows: 1}}, 5, "number"},
		{"dates stay", "2001-01-01 2002-01-01 2003-01-01 2004-01-01 spring", []core.OddCell{{Text: "spring", Rows: 1}}, 1, ""},
		{"dates tip", "2001-01-01 2002-01-01 2003-01-01 spring", []core.OddCell{{Text: "spring", Rows: 1}}, 3, "date"},
		{"missing values", "1 2 3 4 NA ? - nan", nil, 0, ""},
		{"dashes for missing values", "1 2 3 4 --", nil, 0, ""},
		{"mostly text", "1 2 3 old old young young young", nil, 0, ""},
		{"a few categories", "1 1 2 2 1 2 K K", nil, 0, ""},
		{"codes", "01 02 03 04 05 06 x1 x2", nil, 0, ""},
		{"lists of numbers", "1 2 3 4 5 1;2 2;3 3", nil, 0, ""},
	} {
		files := chainWith(strings.Fields(c.cells)...)
		faults := must(core.Inspect(t.Context(), files, core.Options{})).Faults
		if len(faults) != min(1, len(c.want)) {
			t.Errorf("%s: got %+v", c.name, faults)
		}
		for _, f := range faults {
			if f.Code != "not-a-number" || f.File != "nodes.csv" || f.Column != "age" || !slices.Equal(f.Cells, c.want) ||
				f.Nodes != c.nodes || (f.Mend != nil) != (c.mend != "") {
				t.Errorf("%s: got %+v", c.name, f)
			}
			if f.Mend == nil {
				continue
			}
			mended := must(core.Inspect(t.Context(), files, *f.Mend))
			left := mended.Faults[0] // the cells are now missing
			if use := mended.Tables[1].Columns[1].Use; use != c.mend || left.Mend != nil || left.NodeShare >= f.NodeShare {
				t.Errorf("%s: once mended, the use is %s, and there remains %+v", c.name, use, left)
			}
		}
	}
}

func TestAColumnThatIsMeantOtherwiseIsNoFault(t *testing.T) {
	for _, use := range []string{"category", "ignore"} {
		o := core.Options{Tables: map[string]core.TableOptions{"": {Columns: map[string]string{"age": use}}}}
		if faults := must(core.Inspect(t.Context(), chainWith("1", "2", "3", "4", "5", "9+"), o)).Faults; faults != nil {
			t.Errorf("as %s: %+v", use, faults)
		}
	}
}

func TestAnOddCellBesideTheRecordsTouchesOnlyThoseWithoutANumber(t *testing.T) {
	games := file("games.csv", "winner,loser,winner_age,loser_age\na,b,30,41\na,c,30,25\nb,c,41,25\nc,a,25,30\nb,a,41,old\nb,d,41,old\n")
	faults := must(core.Inspect(t.Context(), []core.File{games}, core.Options{})).Faults
	if len(faults) != 1 || faults[0].Nodes != 1 || faults[0].Records != 1 || faults[0].Line != 6 || faults[0].Cells[0].Rows != 2 {
		t.Errorf("got %+v", faults)
	}
}

// faultyStudy has a fault of each kind. Its arguments are the weights of the records of
// "ann", which is "Ann", of the stranger, and of Flo, whose age is no number.
func faultyStudy(ann, stranger, flo int) []core.File {
	return []core.File{
		file("edges.csv", fmt.Sprintf("source,target,weight\nAnn,Bob,1\nBob,Cyd,1\nann,Dee,%d\nEve,stranger,%d\nFlo,Eve,%d\n", ann, stranger, flo)),
		file("nodes.csv", "id,age\nAnn,1\nBob,2\nCyd,3\nDee,4\nEve,5\nFlo,9+\n"),
	}
}

func TestFaultsComeMostHarmfulFirst(t *testing.T) {
	for _, c := range []struct {
		files  []core.File
		codes  []string
		shares []float64
	}{
		{faultyStudy(1, 2, 5), []string{"not-a-number", "unlisted-ends", "similar-ids"}, []float64{0.5, 0.3, 0.1}},
		{faultyStudy(4, 3, 1), []string{"unlisted-ends", "similar-ids", "not-a-number"}, []float64{0.7, 0.4, 0.1}},
	} {
		var codes []string
		var shares []float64
		var notes []core.Note
		for _, f := range must(core.Inspect(t.Context(), c.files, core.Options{})).Faults {
			codes, shares = append(codes, f.Code), append(shares, f.WeightShare)
			notes = append(notes, core.Note{Code: f.Code, Message: f.Message, File: f.File, Line: f.Line})
		}
		if !slices.Equal(codes, c.codes) || !slices.Equal(shares, c.shares) {
			t.Errorf("got %v with %v, want %v with %v", codes, shares, c.codes, c.shares)
		}
		o := core.Options{PointsOnly: true, Checks: []core.Check{core.BoundsCheck}}
		for name, all := range map[string][]core.Note{
			"inspect": must(core.Inspect(t.Context(), c.files, o)).Notes, "fit": must(core.Fit(t.Context(), c.files, o)).Notes,
			"exact": must(core.Exact(t.Context(), c.files, o)).Notes, "measure": must(core.Measure(t.Context(), c.files, o)).Notes,
			"validate": must(core.Validate(t.Context(), c.files, o)).Notes,
		} {
			if got := slices.DeleteFunc(all, func(n core.Note) bool { return n.Priority() != core.FaultNote }); !slices.Equal(got, notes) {
				t.Errorf("%s has the notes %v, want %v", name, got, notes)
			}
		}
	}
}

func TestLookAlikesAreMendedByAliases(t *testing.T) {
	f := must(core.Inspect(t.Context(), faultyStudy(4, 3, 1), core.Options{})).Faults[1]
	groups := [][]core.Mention{{{ID: "Ann", Records: 1, Listed: true}, {ID: "ann", Records: 1}}}
	if !reflect.DeepEqual(f.Groups, groups) || !reflect.DeepEqual(f.Mend.Aliases, map[string]string{"ann": "Ann"}) {
		t.Errorf("got %v, and %v", f.Groups, f.Mend.Aliases)
	}
	if mended := must(core.Inspect(t.Context(), faultyStudy(4, 3, 1), *f.Mend)); mended.Nodes != 7 || hasNote(mended.Notes, f.Code) {
		t.Errorf("once mended, there are %d nodes, with the notes %v", mended.Nodes, mended.Notes)
	}
}

func TestUnlistedEndsAreMendedByLeavingThemOut(t *testing.T) {
	s := core.NewSession(faultyStudy(4, 3, 1))
	f := must(s.Inspect(t.Context(), core.Options{})).Faults[0]
	if want := []core.Mention{{ID: "ann", Records: 1}, {ID: "stranger", Records: 1}}; !slices.Equal(f.Unlisted, want) {
		t.Errorf("got %v, want %v", f.Unlisted, want)
	}
	mended := must(s.Inspect(t.Context(), *f.Mend))
	if mended.TotalWeight != 3 || hasNote(mended.Notes, f.Code) || len(mended.Faults) != 2 || mended.Faults[0].Code != "similar-ids" {
		t.Errorf("once mended, the weight is %v, with the faults %+v", mended.TotalWeight, mended.Faults)
	}
}

func TestABareListOfNodesIsNoRowOfFacts(t *testing.T) {
	files := []core.File{
		file("net.gml", `graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]`),
		file("facts.csv", "id,sex\n1,f\n2,m\n"),
	}
	faults := must(core.Inspect(t.Context(), files, core.Options{})).Faults
	if len(faults) != 1 || faults[0].Unlisted[0].ID != "3" || faults[0].RecordShare != 0.5 || faults[0].Mend != nil {
		t.Errorf("got %+v", faults)
	}
}

func TestDataFromMemoryHasFaultsButIsNeverParsed(t *testing.T) {
	d := core.Data{Records: []core.Record{{Source: "n0", Target: "n1"}, {Source: "N0", Target: "n2"}}}
	for i, grade := range []string{"1", "2", "3", "9+"} {
		d.Individuals = append(d.Individuals, core.Individual{ID: fmt.Sprint("n", i), Facts: map[string]any{"grade": grade}})
	}
	faults := must(core.NewDataSession(d).Inspect(t.Context(), core.Options{})).Faults
	if len(faults) != 3 || faults[0].Column != "grade" || faults[0].Mend != nil || faults[1].Mend.Aliases["N0"] != "n0" {
		t.Errorf("got %+v", faults)
	}
}

func TestAnUnknownNoteIsACaution(t *testing.T) {
	for _, code := range []string{"of-a-later-release", "leak", "no-split", "undirected", "weight-unused", "skipped-rows"} {
		if got := (core.Note{Code: code}).Priority(); got != core.CautionNote {
			t.Errorf("%s has the priority %d", code, got)
		}
	}
}
