package measure

import (
	"math"
	"testing"
)

func TestDecayAndLogarithmMatchTheLibrary(t *testing.T) {
	for x := 1e-9; x < 700; x *= 1.001 {
		if got, want := decay(x), math.Exp(-x); math.Abs(got/want-1) > 2e-15 {
			t.Fatalf("decay(%v) is %v, want %v", x, got, want)
		}
		if got, want := logarithm(x), math.Log(x); math.Abs(got/want-1) > 2e-15 {
			t.Fatalf("logarithm(%v) is %v, want %v", x, got, want)
		}
	}
	if decay(0) != 1 || !(decay(math.Inf(1)) > 0) {
		t.Errorf("decay runs from %v to %v", decay(0), decay(math.Inf(1)))
	}
}
