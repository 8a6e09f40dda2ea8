package main

import (
	"math/rand/v2"
	"slices"
	"strings"
	"time"
)

// pony is one animal of the invented study.
type pony struct {
	name   string
	born   time.Time
	temper float64 // its own lasting share of rank, which is not written out
}

// ponies invents a field study: three bands, watched for three years. Rank follows age,
// and sex and coat are noise. Play says nothing about rank, so it is worth filtering out,
// and a few names are misspelt.
func ponies() (contests, animals [][]string) {
	const bandSize, firstYear, years, contestsAYear = 14, 2021, 3, 110
	random := rand.New(rand.NewPCG(11, 0))
	names := strings.Fields(`Acorn Amber Barley Biscuit Blossom Bramble Chestnut Clover Comet Copper Cricket Dapple
		Domino Drizzle Ember Flint Fudge Ginger Harvest Heather Juniper Kestrel Linnet Marble Meadow Nutmeg Oatcake
		Pebble Pepper Pickle Quartz Raven Russet Saffron Shadow Sparrow Teasel Thistle Toffee Velvet Walnut Willow`)
	random.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	for i, band := range []string{"Hill", "Marsh", "Shore"} {
		var members []pony
		for _, name := range names[i*bandSize:][:bandSize] {
			born := time.Date(firstYear-1-random.IntN(16), time.April, 1+random.IntN(90), 0, 0, 0, 0, time.UTC)
			members = append(members, pony{name, born, 0.7 * random.NormFloat64()})
			animals = append(animals, []string{
				name, pick(random, "female", "male"), born.Format(time.DateOnly), pick(random, "bay", "dun", "grey"),
			})
		}
		for year := firstYear; year < firstYear+years; year++ {
			contests = append(contests, bandYear(random, band, members, year, contestsAYear)...)
		}
	}
	slices.SortFunc(animals, slices.Compare)
	slices.SortFunc(contests, slices.Compare)
	misspell(contests, map[string]string{"Bramble": "Brambel", "Saffron": "Safron", "Thistle": "thistle"})
	return slices.Insert(contests, 0, []string{"date", "band", "winner", "loser", "kind"}),
		slices.Insert(animals, 0, []string{"name", "sex", "birthdate", "coat"})
}

// bandYear returns the contests of one band in one year.
func bandYear(random *rand.Rand, band string, members []pony, year, count int) (contests [][]string) {
	var strengths []float64
	for _, p := range members {
		strengths = append(strengths, 0.35*float64(year-p.born.Year())+p.temper+0.4*random.NormFloat64())
	}
	evenlyMatched := make([]float64, len(members))
	for range count {
		kind, odds := pick(random, "threat", "threat", "kick", "play"), strengths
		if kind == "play" {
			odds = evenlyMatched
		}
		winner, loser := contest(random, odds)
		date := time.Date(year, time.January, 1+random.IntN(365), 0, 0, 0, 0, time.UTC)
		contests = append(contests, []string{date.Format(time.DateOnly), band, members[winner].name, members[loser].name, kind})
	}
	return contests
}

// misspell puts a slip in place of the first two mentions of some names.
func misspell(rows [][]string, slips map[string]string) {
	mentions := map[string]int{}
	for _, row := range rows {
		for i, cell := range row {
			if slip, ok := slips[cell]; ok && mentions[cell] < 2 {
				row[i] = slip
				mentions[cell]++
			}
		}
	}
}
