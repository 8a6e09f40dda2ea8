package main

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"
)

// herd invents a herd of goats, and a season of their contests. Rank follows sex
// and the length of the horns, which grow with age. Coat and pasture are noise.
func herd() (contests, animals [][]string) {
	random := rand.New(rand.NewPCG(3, 0))
	names := strings.Fields(`Alder Aspen Basil Birch Bracken Briar Cedar Clove Cress Dill Elder Fennel Fern Flax
		Gorse Hazel Heath Holly Ivy Juniper Larch Laurel Maple Mint Moss Myrtle Nettle Olive Pine Poppy Reed Rowan
		Rue Sage Sedge Sorrel Tansy Thyme Willow Yarrow`)
	animals = [][]string{{"name", "sex", "age", "horn length (cm)", "coat", "pasture"}}
	var strengths []float64
	for _, name := range names {
		male := random.IntN(5) < 2
		age := 1 + random.IntN(9)
		horns := 8 + 3*age + random.IntN(12)
		sex, strength := "female", 0.13*float64(horns)+0.5*random.NormFloat64()
		if male {
			sex, strength = "male", strength+2.5
		}
		strengths = append(strengths, strength)
		animals = append(animals, []string{
			name, sex, strconv.Itoa(age), strconv.Itoa(horns), pick(random, "brown", "black", "pied"), pick(random, "upper", "lower"),
		})
	}
	contests = [][]string{{"date", "winner", "loser"}}
	spring := time.Date(2024, time.April, 1, 0, 0, 0, 0, time.UTC)
	for i := range 420 {
		winner, loser := contest(random, strengths)
		contests = append(contests, []string{spring.AddDate(0, 0, i/4).Format(time.DateOnly), names[winner], names[loser]})
	}
	return contests, animals
}

// flock invents hens with a strict pecking order, and facts that have nothing to do with it.
func flock() (pecks, hens [][]string) {
	random := rand.New(rand.NewPCG(5, 0))
	hens = [][]string{{"hen", "breed", "age (months)", "mass (g)", "comb"}}
	var strengths []float64
	name := func(hen int) string { return "Hen " + strconv.Itoa(hen+1) }
	for hen := range 32 {
		strengths = append(strengths, 3*random.NormFloat64())
		hens = append(hens, []string{
			name(hen), pick(random, "Leghorn", "Sussex", "Maran"), strconv.Itoa(8 + random.IntN(30)),
			strconv.Itoa(1800 + 10*random.IntN(120)), pick(random, "single", "rose"),
		})
	}
	pecks = [][]string{{"winner", "loser"}}
	for range 400 {
		winner, loser := contest(random, strengths)
		pecks = append(pecks, []string{name(winner), name(loser)})
	}
	return pecks, hens
}

// contest draws two animals, and lets one win as the Bradley–Terry model has it.
func contest(random *rand.Rand, strengths []float64) (winner, loser int) {
	pair := random.Perm(len(strengths))
	a, b := pair[0], pair[1]
	if random.Float64() < 1/(1+math.Exp(strengths[b]-strengths[a])) {
		return a, b
	}
	return b, a
}

func pick(random *rand.Rand, choices ...string) string { return choices[random.IntN(len(choices))] }
