package core_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"tiertree/core"
)

// herds returns a study of some herds over some years. Each year, turnover of a herd's 15
// animals give way to new ones. Strength is an animal's own luck, plus its mass times a slope.
func herds(seed uint64, count, years, turnover int, slope func(herd, year int) float64) []core.File {
	const size = 15
	random := rand.New(rand.NewPCG(seed, 7))
	var contests, animals strings.Builder
	for herd := range count {
		var mass, luck []float64
		for i := range size + years*turnover {
			mass, luck = append(mass, random.NormFloat64()), append(luck, random.NormFloat64())
			fmt.Fprintf(&animals, "h%da%d,%.3f,%.3f,%c\n", herd, i, mass[i], random.Float64(), "fm"[random.IntN(2)])
		}
		for year := range years {
			for range 8 * size {
				pair := random.Perm(size)
				i, j := pair[0]+year*turnover, pair[1]+year*turnover
				if lead := 2*(luck[i]-luck[j]) + slope(herd, year)*(mass[i]-mass[j]); random.Float64() > 1/(1+math.Exp(-lead)) {
					i, j = j, i
				}
				fmt.Fprintf(&contests, "h%da%d,h%da%d,h%d,%d\n", herd, i, herd, j, herd, 2001+year)
			}
		}
	}
	return []core.File{file("contests.csv", "winner,loser,herd,year\n"+contests.String()), file("animals.csv", "id,mass,height,sex\n"+animals.String())}
}

func inHerds(checks ...core.Check) core.Options {
	return core.Options{Group: "herd", Period: "year", Checks: checks}
}

func TestAnIndividualsYearsAreNotTakenForMoreEvidence(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("this is a long simulation")
	}
	const studies = 200
	for _, turnover := range []int{0, 3} {
		explained, accuracy := 0, 0.0
		for seed := range uint64(studies) {
			v := must(core.Validate(t.Context(), herds(seed, 1, 6, turnover, func(_, _ int) float64 { return 0 }), inHerds(core.VerdictCheck, core.UnseenCheck)))
			if accuracy += v.Unseen.Accuracy.Value / studies; v.Verdict == core.Explained {
				explained++
			}
		}
		t.Logf("with %d new animals a year: %d explained in %d, and an accuracy of %.3f", turnover, explained, studies, accuracy)
		if explained > studies*8/100 || accuracy > 0.53 { // an exact test at 5% exceeds 8% in one run of forty
			t.Error("noise passes for a finding")
		}
	}
}

func TestARuleIsTriedInOtherGroupsAndLaterPeriods(t *testing.T) {
	o := inHerds(core.OtherGroupsCheck, core.LaterPeriodsCheck)
	o.MaxLeaves = 3
	turnedIf := func(turned bool) float64 { return map[bool]float64{false: 5, true: -5}[turned] }

	v := must(core.Validate(t.Context(), herds(1, 5, 2, 0, func(herd, _ int) float64 { return turnedIf(herd == 3) }), o))
	for i, u := range v.OtherGroups.Each {
		if name := v.OtherGroups.Groups[i]; (u.Accuracy.Value < 0.5) != (name == "h3") || len(v.OtherGroups.Each) != 5 {
			t.Errorf("in %s the rule gets %v", name, u.Accuracy)
		}
	}
	if v.LaterPeriods.From != "2002" || v.LaterPeriods.Later.Accuracy.Low < 0.5 {
		t.Errorf("got %+v", v.LaterPeriods)
	}

	v = must(core.Validate(t.Context(), herds(1, 1, 4, 0, func(_, year int) float64 { return turnedIf(year >= 2) }), o))
	if v.LaterPeriods.From != "2003" || v.LaterPeriods.Later.Accuracy.Value > 0.4 || v.OtherGroups != nil || !hasNote(v.Notes, "check-skipped") {
		t.Errorf("got %s", asJSON(v))
	}
}
