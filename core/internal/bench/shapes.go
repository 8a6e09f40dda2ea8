package main

import (
	"fmt"
	"log"
	"math"
	"math/rand/v2"

	"tiertree/core"
)

func init() { sections["shapes"] = benchShapes }

// benchShapes holds the reading of each shape to linear growth.
func benchShapes(string) {
	for _, s := range shapes {
		reading := func(size int) func() {
			files := []core.File{{Name: "in.csv", Data: s.write(size)}}
			return func() {
				if got := must(core.Inspect(ctx, files, core.Options{})).Tables[0].Shape; got != s.name {
					log.Fatalf("%s was read as %s", s.name, got)
				}
			}
		}
		large, small := reading(1_000_000), reading(100_000)
		seconds := medians(large, small)
		megabytes := [2]float64{megabytesAllocated(large), megabytesAllocated(small)}
		cost := func(i int) string { return fmt.Sprintf("%s, %.0f MB", milliseconds(seconds[i]), megabytes[i]) }
		growth := max(seconds[0]/seconds[1], megabytes[0]/megabytes[1])
		printRow("reading "+s.name+", a million edges or cells", "a tenth", cost(0), cost(1), growth, tenfoldTarget)
	}
}

// shapes write a table with about so many edges, or cells.
var shapes = []struct {
	name  string
	write func(size int) []byte
}{
	{"edge-list", func(size int) []byte {
		return rows("caller,callee,minutes", size, func(r *rand.Rand, _ int) string {
			return fmt.Sprintf("n%d,n%d,%d", r.IntN(size/20), r.IntN(size/20), 1+r.IntN(9))
		})
	}},
	{"contests", func(size int) []byte {
		return rows("home,away,home_score,away_score,home_budget,away_budget", size, func(r *rand.Rand, _ int) string {
			u, v := r.IntN(size/20), r.IntN(size/20)
			return fmt.Sprintf("n%d,n%d,%d,%d,%d,%d", u, v, r.IntN(5), r.IntN(5), 100+u%90, 100+v%90)
		})
	}},
	{"all-pairs", func(size int) []byte {
		n := int(math.Sqrt(float64(size)))
		return rows("ego,alter,advice", n*n, func(r *rand.Rand, i int) string {
			return fmt.Sprintf("n%d,n%d,%d", i/n, i%n, r.IntN(4)/3)
		})
	}},
	{"matrix", func(size int) []byte {
		n := int(math.Sqrt(float64(size)))
		return rows(cells(n, ",n", func(j int) int { return j }), n, func(r *rand.Rand, i int) string {
			return fmt.Sprint("n", i) + cells(n, ",", func(int) int { return r.IntN(4) / 3 })
		})
	}},
	{"adjacency-list", func(size int) []byte {
		return rows("# who follows whom", size/10, func(r *rand.Rand, i int) string {
			return fmt.Sprint("n", i) + cells(r.IntN(21), " n", func(int) int { return r.IntN(size / 10) })
		})
	}},
	{"races", func(size int) []byte {
		return rows("race,runner,place", size/5, func(r *rand.Rand, i int) string {
			return fmt.Sprintf("r%d,n%d,%d", i/10, 10*r.IntN(size/500)+(i+i/10)%10, 1+i%10)
		})
	}},
	{"rankings", func(size int) []byte {
		return rows("judge,ash,bay,cob,dun,elm", size/10, func(r *rand.Rand, i int) string {
			places := r.Perm(5)
			return fmt.Sprint(i) + cells(5, ",", func(j int) int { return 1 + places[j] })
		})
	}},
	{"nominations", func(size int) []byte {
		return rows("id,friend1,friend2,friend3,friend4", size/4, func(r *rand.Rand, i int) string {
			return fmt.Sprint("n", i) + cells(4, ",n", func(int) int { return r.IntN(size / 4) })
		})
	}},
	{"references", func(size int) []byte {
		return rows("id,year,references", size/10, func(r *rand.Rand, i int) string {
			return fmt.Sprintf("n%d,%d,", i, 1990+r.IntN(30)) + cells(10, ";n", func(int) int { return r.IntN(size / 2) })[1:]
		})
	}},
}

func rows(header string, count int, row func(r *rand.Rand, i int) string) []byte {
	text, r := []byte(header+"\n"), rand.New(rand.NewPCG(1, 1))
	for i := range count {
		text = append(append(text, row(r, i)...), '\n')
	}
	return text
}

// cells writes so many numbers, each after a prefix.
func cells(count int, prefix string, number func(j int) int) string {
	var text []byte
	for j := range count {
		text = fmt.Append(text, prefix, number(j))
	}
	return string(text)
}
