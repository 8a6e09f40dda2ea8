package graph

import (
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestSmallNumberAgreesWithStrconv(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 200_000 {
		text := make([]byte, random.IntN(11))
		for i := range text {
			text[i] = byte('0' + random.IntN(10))
			if random.IntN(12) == 0 {
				text[i] = byte(random.Uint32())
			}
		}
		want, err := strconv.Atoi(string(text))
		if err != nil || len(text) > 8 || want < 0 || strconv.Itoa(want) != string(text) {
			want = -1
		}
		if got := smallNumber(string(text)); int(got) != want {
			t.Fatalf("%q gives %d, want %d", text, got, want)
		}
	}
}
