package portable

import (
	"math"
	"testing"
)

func TestExpAndLogMatchTheLibrary(t *testing.T) {
	for x := 1e-9; x < 700; x *= 1.001 {
		for _, x := range []float64{x, -x} {
			if got, want := Exp(x), math.Exp(x); math.Abs(got/want-1) > 2e-15 {
				t.Fatalf("Exp(%v) is %v, want %v", x, got, want)
			}
		}
		if got, want := Log(x), math.Log(x); math.Abs(got/want-1) > 2e-15 {
			t.Fatalf("Log(%v) is %v, want %v", x, got, want)
		}
	}
	if low, high := Exp(math.Inf(-1)), Exp(math.Inf(1)); Exp(0) != 1 || low != Exp(-700) || high != Exp(700) {
		t.Errorf("Exp runs from %v through %v to %v", low, Exp(0), high)
	}
}
