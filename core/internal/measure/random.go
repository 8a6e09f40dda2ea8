package measure

import (
	"encoding/binary"
	"math"
	"math/bits"
	"math/rand/v2"

	"tiertree/core/internal/portable"
)

// The uses of random numbers. Each round of each has a stream of its own, so
// that rounds can run in any order.
const (
	forResample = iota
	forFlip
	forTriangles
	forFactor
)

type random struct {
	*rand.Rand
	counter *uint64 // the state of bell's own generator
}

func newRandom(seed uint64, use, round int) random {
	// ChaCha8 turns keys that differ little into unrelated seeds for the faster PCG.
	var key [32]byte
	for i, part := range []uint64{seed, uint64(use), uint64(round)} {
		binary.LittleEndian.PutUint64(key[8*i:], part)
	}
	seeds := rand.NewChaCha8(key)
	return random{rand.New(rand.NewPCG(seeds.Uint64(), seeds.Uint64())), new(seeds.Uint64())}
}

// uniform draws from [0, 1).
func (r random) uniform() float64 { return float64(r.Float64()) }

// normal draws from the standard normal distribution, by Marsaglia's polar method.
func (r random) normal() float64 {
	for {
		x, y := float64(2*r.uniform())-1, float64(2*r.uniform())-1
		if s := float64(x*x) + float64(y*y); s > 0 && s < 1 {
			return float64(x * math.Sqrt(-2*portable.Log(s)/s))
		}
	}
}

// bell draws from nearly the standard normal distribution, and far faster: it is the
// sum of four uniform numbers, with a mean of 0 and a variance of 1. They come from
// SplitMix64 (Steele, Lea and Flood 2014), since PCG's 128-bit products are slow in WebAssembly.
func (r random) bell() float64 {
	const mask, rootOfThree = 1<<16 - 1, 1.7320508075688772
	*r.counter += 0x9e3779b97f4a7c15
	x := *r.counter
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	x ^= x >> 31
	return float64(float64(int64(x&mask+x>>16&mask+x>>32&mask+x>>48)-2*mask) * (rootOfThree / (mask + 1)))
}

// mostExactFlips is the count above which a normal approximation takes over, whose
// distribution function is within 0.001. Exact draws take time in step with the count.
const mostExactFlips = 1024

// heads draws the number of heads in so many flips of a fair coin.
func (r random) heads(flips float64) float64 {
	if flips > mostExactFlips {
		twice := flips + float64(r.normal()*math.Sqrt(flips))
		return min(flips, max(0, math.Round(twice/2)))
	}
	count := 0
	for left := int(flips); left > 0; left -= 64 {
		count += bits.OnesCount64(r.Uint64() >> max(0, 64-left))
	}
	return float64(count)
}
