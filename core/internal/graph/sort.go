package graph

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// CompareIDs orders node ids: whole numbers first, by value, then other text
// in byte order.
func CompareIDs(a, b string) int {
	return cmp.Or(cmp.Compare(idKey(a), idKey(b)), strings.Compare(a, b))
}

// FirstID returns the index of the id that is first in that order among those that
// are marked, or -1.
func FirstID(ids []string, marked []bool) int32 {
	first, firstKey := -1, uint64(0)
	for i, id := range ids {
		if !marked[i] {
			continue
		}
		if key := idKey(id); first < 0 || key < firstKey || (key == firstKey && id < ids[first]) {
			first, firstKey = i, key
		}
	}
	return int32(first)
}

// idKey returns the value of a whole number. For other text it returns a higher
// key, made of the first bytes.
func idKey(s string) uint64 {
	const mostDigits = 18 // so that a value stays below the keys of text
	var value uint64
	for i := range len(s) {
		digit := s[i] - '0'
		if digit > 9 || i == mostDigits {
			return 1<<63 | prefixKey(s)>>1
		}
		value = value*10 + uint64(digit)
	}
	return value
}

// prefixKey returns the first eight bytes of s, as a number in byte order.
func prefixKey(s string) uint64 {
	var key uint64
	for i := range min(len(s), 8) {
		key |= uint64(s[i]) << (56 - 8*i)
	}
	return key
}

// OrderOfText returns the indexes of list, in the byte order of its texts.
func OrderOfText(list []string) []int32 { return sortedOrder(list, prefixKey) }

// sortedOrder returns the indexes of list, ordered by key and then by text.
// Sorting by the keys leaves few strings to compare.
func sortedOrder(list []string, key func(string) uint64) []int32 {
	keys := make([]uint64, len(list))
	for i, s := range list {
		keys[i] = key(s)
	}
	order := radixOrder(keys)
	byText := func(a, b int32) int { return strings.Compare(list[a], list[b]) }
	for lo, hi := 0, 0; lo < len(order); lo = hi {
		for hi < len(order) && keys[order[hi]] == keys[order[lo]] {
			hi++
		}
		if hi-lo > 1 {
			slices.SortFunc(order[lo:hi], byText)
		}
	}
	return order
}

// Ascending returns the indexes of some numbers, from that of the lowest. Any NaN comes last.
func Ascending(values []float64) []int32 {
	keys := make([]uint64, len(values))
	for i, x := range values {
		// A float's bits are a sign and a magnitude, so the negative ones count backwards.
		if keys[i] = 1<<63 | math.Float64bits(x); x < 0 {
			keys[i] = -keys[i]
		}
	}
	return radixOrder(keys)
}

// radixOrder returns the indexes of keys, from that of the lowest. Equal keys keep their order.
func radixOrder(keys []uint64) []int32 {
	var varying uint64 // the bits in which keys differ; other bytes need no pass
	for _, k := range keys {
		varying |= k ^ keys[0]
	}
	order, spare := Sequence(len(keys)), make([]int32, len(keys))
	for shift := 0; shift < 64; shift += 8 {
		if byte(varying>>shift) == 0 {
			continue
		}
		var next [257]int32
		for _, k := range keys {
			next[int(byte(k>>shift))+1]++
		}
		for b := range 256 {
			next[b+1] += next[b]
		}
		for _, i := range order {
			b := byte(keys[i] >> shift)
			spare[next[b]] = i
			next[b]++
		}
		order, spare = spare, order
	}
	return order
}
