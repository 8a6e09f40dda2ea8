package profile_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"tiertree/core/internal/read/profile"
)

func TestOverlapsAgainstSets(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var columns []*profile.Column
	var sets []map[string]bool
	for i := range 8 {
		cells, set := make([]string, 40), map[string]bool{}
		for row := range cells {
			cells[row] = fmt.Sprint("v", 6*i+r.IntN(5+4*i))
			set[cells[row]] = true
		}
		columns, sets = append(columns, columnOf(t, cells...)), append(sets, set)
	}
	overlaps := profile.Overlaps(columns)
	for i, a := range sets {
		for j, b := range sets {
			shared := 0.0
			for value := range a {
				if b[value] {
					shared++
				}
			}
			if want := shared / float64(min(len(a), len(b))); overlaps[i][j] != want {
				t.Errorf("%d and %d overlap by %v, want %v", i, j, overlaps[i][j], want)
			}
			if got, want := columns[i].Within(columns[j]), shared/float64(len(a)); got != want {
				t.Errorf("%v of %d is within %d, want %v", got, i, j, want)
			}
		}
	}
}

func TestValuesAreSharedHoweverProgramsSpellThem(t *testing.T) {
	if got := columnOf(t, "007", "1e+05", "ANN", "bob").Within(columnOf(t, "7", "100000", "Ann")); got != 0.75 {
		t.Errorf("%v are within, want 0.75", got)
	}
	columns := []*profile.Column{columnOf(t, "1", "2"), columnOf(t, "1.0", "2.0", "NA"), columnOf(t, "NA", "x")}
	if got := profile.Overlaps(columns); got[0][1] != 1 || got[1][2] != 0 {
		t.Errorf("got %v", got)
	}
}

func TestASampleStillShowsThatColumnsShareTheirValues(t *testing.T) {
	const rows = 10_000
	lines := []string{"a,b,c"}
	for i, j := range rand.New(rand.NewPCG(3, 4)).Perm(rows) {
		lines = append(lines, fmt.Sprintf("%d,%d,%d", i, j, j+rows/2))
	}
	p := withHeader(t, lines...)
	overlaps := profile.Overlaps([]*profile.Column{p.Column(0), p.Column(1), p.Column(2)})
	for column, want := range []float64{1, 1, 0.5} {
		if within := p.Column(0).Within(p.Column(column)); math.Abs(overlaps[0][column]-want) > 0.15 || math.Abs(within-want) > 0.15 {
			t.Errorf("column %d: the overlap is %v, and %v is within; want about %v", column, overlaps[0][column], within, want)
		}
	}
}

func TestSameShareCountsNoBlanks(t *testing.T) {
	p := withHeader(t, "a,b,row", "x,x,1", "x,y,2", ",,3", "y,,4")
	if got := profile.SameShare(p.Column(0), p.Column(1)); got != 0.25 {
		t.Errorf("got %v, want 0.25", got)
	}
}

// The intraclass correlation is one less the pooled variance within nodes over that of all values.
func TestDependenceAgainstTheDefinition(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for _, noise := range []int{1, 30, 3000} {
		lines, byNode := []string{"a,b,x,y"}, make([][]float64, 12)
		for range 200 {
			a, b := r.IntN(12), r.IntN(12)
			x, y := float64(10*a+r.IntN(noise)), float64(10*b+r.IntN(noise))
			byNode[a] = append(byNode[a], x)
			byNode[b] = append(byNode[b], y)
			lines = append(lines, fmt.Sprintf("n%d,n%d,%v,%v", a, b, x, y))
		}
		within := 0.0
		for _, values := range byNode {
			within += stat.Variance(values, nil) * float64(len(values)-1) / (400 - 12)
		}
		want := 1 - within/stat.Variance(slices.Concat(byNode...), nil)
		p := withHeader(t, append(lines, "n0,,NA,7")...) // which gives no node a value
		ids, values := []*profile.Column{p.Column(0), p.Column(1)}, []*profile.Column{p.Column(2), p.Column(3)}
		d := profile.DependenceOf(ids, values)
		if d.Repeats != 400-12 || math.Abs(d.Between-want) > 1e-9 {
			t.Errorf("noise %d: got %+v, want %v between nodes", noise, d, want)
		}
		if d.Constant() != (noise == 1) || profile.Follows(ids, values) != (noise == 1) {
			t.Errorf("noise %d: constant %v, follows %v", noise, d.Constant(), profile.Follows(ids, values))
		}
	}
}

func TestAValueIsConstantOnlyIfNodesRecurWithIt(t *testing.T) {
	for rows, want := range map[string]bool{
		"a,f b,m c,m":                           false,
		"a,f a,f b,m":                           false,
		"a,f a,f b,m b,m":                       true,
		"a,f a,f b,m b,f":                       false,
		"b,m b,f " + strings.Repeat("a,f ", 30): true, // one slip
	} {
		p := withHeader(t, strings.Fields("id,sex "+rows)...)
		ids, values := []*profile.Column{p.Column(0)}, []*profile.Column{p.Column(1)}
		if profile.DependenceOf(ids, values).Constant() != want || profile.Follows(ids, values) != want {
			t.Errorf("%s: want %v", rows, want)
		}
	}
}
