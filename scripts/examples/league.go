package main

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
)

// league invents a season in which every club meets every other, at home and
// away. Money wins matches, and an academy helps. Region and age are noise.
func league() (matches, clubs [][]string) {
	random := rand.New(rand.NewPCG(2, 0))
	names := strings.Split("Ashmere,Brookhollow,Cinder Bay,Dunmarsh,Elmwick,Foxholm,Glimmer Vale,Harrowgill,Ironcombe,Juniper Cross,"+
		"Kestrel Park,Larkfield Weir,Mossbridge,Northgale,Otterwold,Pikestone,Quillhaven,Rookmoor,Saltreach,Thornwater,"+
		"Umberton,Vetchley,Wrenmouth,Yarrowdene", ",")
	clubs = [][]string{{"club", "budget (millions)", "academy", "region", "founded"}}
	var strengths []float64
	for _, name := range names {
		budget := math.Round(8 * math.Exp(2.4*random.Float64()))
		academy := pick(random, "yes", "no")
		strength := 0.5*math.Log(budget) + 0.06*random.NormFloat64()
		if academy == "yes" {
			strength += 0.3
		}
		strengths = append(strengths, strength)
		clubs = append(clubs, []string{
			name, strconv.Itoa(int(budget)), academy, pick(random, "North", "South", "West"), strconv.Itoa(1875 + random.IntN(90)),
		})
	}
	matches = [][]string{{"home", "away", "home goals", "away goals"}}
	const usualGoals, homeAdvantage = 1.25, 0.12
	for home := range names {
		for away := range names {
			if home == away {
				continue
			}
			advantage := strengths[home] - strengths[away] + homeAdvantage
			scored, conceded := poisson(random, usualGoals*math.Exp(advantage)), poisson(random, usualGoals*math.Exp(-advantage))
			matches = append(matches, []string{names[home], names[away], strconv.Itoa(scored), strconv.Itoa(conceded)})
		}
	}
	return matches, clubs
}

// poisson counts the events in a span of time, at one for each unit on average.
func poisson(random *rand.Rand, span float64) (events int) {
	for at := random.ExpFloat64(); at < span; at += random.ExpFloat64() {
		events++
	}
	return events
}
