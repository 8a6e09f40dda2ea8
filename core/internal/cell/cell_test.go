package cell

import (
	"math"
	"testing"
)

func FuzzValues(f *testing.F) {
	for _, seed := range []string{"1.234,5", "($1,000)", "−3 %", "2020-01-02T03:04:05+01:00", "3rd May 99", "1e5"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		number, _ := ParseNumber(cell, ',')
		date, _ := ParseDate(cell, "mdy")
		if sum := number + date; math.IsNaN(sum) || math.IsInf(sum, 0) {
			t.Errorf("%q gives %v and %v", cell, number, date)
		}
	})
}
