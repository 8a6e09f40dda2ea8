package graph

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"testing"
)

// colliding returns a string of 16 bytes with a given start, and the same key for any start.
func colliding(start uint64) string {
	mixed := bits.RotateLeft64((17^start)*goldenRatio, 29) // which the second half cancels
	return string(binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint64(nil, start), mixed))
}

func TestStringsWithOneKeyStayApart(t *testing.T) {
	a, b := colliding(1), colliding(2)
	if keyOf(a) != keyOf(b) {
		t.Fatal("the keys differ, so colliding must follow a change in keyOf")
	}
	var names Names
	ids := names.AddAll(nil, []string{a})
	ids = names.AddAll(ids, []string{b, a, b})
	if want := []int32{0, 1, 0, 1}; !slices.Equal(ids, want) {
		t.Errorf("got %v, want %v", ids, want)
	}
}
