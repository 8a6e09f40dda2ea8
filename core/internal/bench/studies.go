package main

import (
	"fmt"
	"math/rand/v2"

	"tiertree/core"
)

func init() { sections["studies"] = benchStudies }

func benchStudies(string) {
	const records = 1_000_000
	files := study(records)
	reading := func() { must(core.Inspect(ctx, files, core.Options{})) }
	session := core.NewSession(files)
	// changing gives the session another selection each time. Its first run, which parses the column, is not timed.
	changing := func(selections ...core.Options) func() {
		turn := 0
		return func() {
			must(session.Inspect(ctx, selections[turn%len(selections)]))
			turn++
		}
	}
	const aThird = 0.33
	compare("a new filter, a million records", "the first read", aThird,
		changing(core.Options{Where: []string{"kind=bite"}}, core.Options{Where: []string{"kind!=bite"}}), reading)
	// The cost of a period grows with the nodes that it makes: 100,000 for years, and nearly 400,000 for quarters.
	for _, unit := range []string{"year", "quarter"} {
		compare("periods of a "+unit+", a million records", "the first read", aThird,
			changing(core.Options{Period: "date:" + unit}, core.Options{Period: "date:" + unit, Draws: "half"}), reading)
	}

	parts := core.Options{Group: "clan", Period: "date:year"}
	compare("`fit` in 100 parts, a million records", "in one", 2, fitting(files, parts), fitting(files, core.Options{}))
	measuring := func(o core.Options) func() {
		o.PointsOnly = true
		return func() { must(core.Measure(ctx, files, o)) }
	}
	compare("`measure --points-only` in 100 parts, a million records", "in one", 2, measuring(parts), measuring(core.Options{}))

	const tenfold = 12
	large, small := fitting(files, parts), fitting(study(records/10), parts)
	compare("`fit` in 100 parts, a million records", "100,000", tenfold, large, small)
	ours, theirs := megabytesAllocated(large), megabytesAllocated(small)
	printRow("memory allocated by that", "100,000", fmt.Sprintf("%.0f MB", ours), fmt.Sprintf("%.0f MB", theirs), ours/theirs, tenfold)
}

// study returns dated contests of three kinds, in 10 clans over 10 years, and a table of
// the animals. Each has about 200 contests, and the heavier of two mostly wins.
func study(records int) []core.File {
	const clans, years = 10, 10
	random := rand.New(rand.NewPCG(1, 1))
	size := records / 100 / clans
	contests, animals := []byte("date,clan,winner,loser,kind\n"), []byte("id,sex,mass\n")
	mass := make([]int, clans*size)
	for v := range mass {
		mass[v] = 30 + random.IntN(50)
		animals = fmt.Appendf(animals, "a%d,%c,%d\n", v, "fm"[random.IntN(2)], mass[v])
	}
	for range records {
		clan, first := random.IntN(clans), random.IntN(size)
		winner, loser := clan*size+first, clan*size+(first+1+random.IntN(size-1))%size
		if mass[winner]+random.IntN(20) < mass[loser]+random.IntN(20) {
			winner, loser = loser, winner
		}
		contests = fmt.Appendf(contests, "%d-%02d-%02d,clan %d,a%d,a%d,%s\n", 2010+random.IntN(years), 1+random.IntN(12), 1+random.IntN(28),
			clan, winner, loser, []string{"bite", "chase", "stare"}[random.IntN(3)])
	}
	return []core.File{{Name: "contests.csv", Data: contests}, {Name: "animals.csv", Data: animals}}
}
