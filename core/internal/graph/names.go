package graph

import (
	"math/bits"
	"slices"

	"tiertree/core/internal/word"
)

// Names numbers strings densely, in order of first appearance.
// The zero value is empty and ready to use.
//
// It is an open-addressing table whose key for a string of up to seven bytes
// is the string itself, so most node ids are found without comparing text.
// Reading a large edge list is mostly this look-up.
type Names struct {
	List  []string
	slots []slot
	shift uint8 // takes a key times goldenRatio to its first slot
	// byValue is a shortcut for whole numbers: one more than the number of each
	// that has been seen. It is a quarter of the size of the slots.
	byValue []int32
}

type slot struct {
	key uint64 // 0 in a free slot
	id  int32
}

const (
	cacheSlots  = 1 << 17            // about as many as a processor's own cache holds
	hashed      = 1 << 63            // marks a key that is only a hash of its string
	goldenRatio = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio: the multiplier of Fibonacci hashing

	// fullEighths is how full a table may get, since probes lengthen as it fills.
	fullEighths = 5
	// A table of fewer than smallSlots grows fourfold, to be copied less often.
	smallSlots = 1 << 14
)

// Add returns the number of s, giving it the next one if it is new.
func (t *Names) Add(s string) int32 {
	t.Reserve(1)
	key := keyOf(s)
	at := t.probe(s, key)
	if at.key == 0 {
		*at = slot{key, int32(len(t.List))}
		t.List = append(t.List, s)
	}
	return at.id
}

// Batch is a good number of strings to pass to [Names.AddAll]. A place among them fits a byte.
const Batch = 256

// AddAll is Add for each of some strings, and appends their numbers to ids.
func (t *Names) AddAll(ids []int32, list []string) []int32 {
	for batch := range slices.Chunk(list, Batch) {
		t.Reserve(len(batch))
		if more, ok := t.addNumbered(ids, batch); ok {
			ids = more
		} else {
			ids = t.addBatch(ids, batch)
		}
	}
	return ids
}

// addBatch is AddAll through the slots. Most strings are in their first slot. The
// first pass takes those without a branch, which would often mispredict, so that its
// cache misses overlap too. The second pass probes for the others.
func (t *Names) addBatch(ids []int32, batch []string) []int32 {
	ids = slices.Grow(ids, len(batch))[:len(ids)+len(batch)]
	added := ids[len(ids)-len(batch):]
	var keys [Batch]uint64
	var unsure [Batch]uint8 // places in batch
	slots, shift, count := t.slots, t.shift&63, 0
	for i, s := range batch {
		var key uint64
		if 4 <= len(s) && len(s) < 8 { // the commonest case of keyOf, without the call
			key = packedKey(len(s), word.Four(s, 0), word.Four(s, len(s)-4))
		} else {
			key = keyOf(s)
		}
		at := &slots[key*goldenRatio>>shift]
		added[i] = at.id
		keys[uint8(count)], unsure[uint8(count)] = key, uint8(i)
		doubt := (at.key ^ key) | (key & hashed) // 0 if the slot surely holds s
		count += int((doubt | -doubt) >> 63)     // 1 unless doubt is 0
	}
	for k, i := range unsure[:count] {
		at := t.probe(batch[i], keys[k])
		if at.key == 0 {
			*at = slot{keys[k], int32(len(t.List))}
			t.List = append(t.List, batch[i])
		}
		added[i] = at.id
	}
	return ids
}

// Reserve makes room for more strings.
func (t *Names) Reserve(more int) {
	if 8*(len(t.List)+more) > fullEighths*len(t.slots) {
		t.grow(len(t.List) + more)
	}
}

// Find returns the number of s, if it has one.
func (t *Names) Find(s string) (int32, bool) {
	if len(t.List) == 0 {
		return 0, false
	}
	at := t.probe(s, keyOf(s))
	return at.id, at.key != 0
}

// keyOf returns a key that is never 0. Up to seven bytes it holds the string and
// its length, and beyond that it is a hash.
func keyOf(s string) uint64 {
	key := uint64(len(s) + 1)
	if len(s) < 4 {
		for i := range len(s) {
			key = key<<8 | uint64(s[i])
		}
		return key
	}
	if len(s) < 8 {
		return packedKey(len(s), word.Four(s, 0), word.Four(s, len(s)-4))
	}
	for at := 0; at+8 < len(s); at += 8 {
		key = bits.RotateLeft64((key^word.Eight(s, at))*goldenRatio, 29)
	}
	key = (key ^ word.Eight(s, len(s)-8)) * goldenRatio
	return key ^ key>>32 | hashed
}

// packedKey is the key of a string of four to seven bytes, given its first four and
// its last four, which overlap.
func packedKey(length int, head, tail uint64) uint64 {
	return uint64(length+1)<<56 | tail<<(8*(length-4)&63) | head
}

// probe returns the slot that holds s, or the free one where it belongs.
func (t *Names) probe(s string, key uint64) *slot {
	mask := uint64(len(t.slots) - 1)
	for i := key * goldenRatio >> (t.shift & 63); ; i = (i + 1) & mask {
		at := &t.slots[i]
		if at.key == 0 {
			return at
		}
		if at.key == key && (key < hashed || t.List[at.id] == s) {
			return at
		}
	}
}

func (t *Names) grow(size int) {
	old := t.slots
	t.shift = uint8(bits.LeadingZeros64(uint64(size * 8 / fullEighths)))
	if len(old) > 0 && len(old) < smallSlots {
		t.shift--
	}
	t.slots = make([]slot, 1<<(64-t.shift))
	mask := uint64(len(t.slots) - 1)
	for _, s := range old {
		if s.key == 0 {
			continue
		}
		i := s.key * goldenRatio >> t.shift
		for t.slots[i].key != 0 {
			i = (i + 1) & mask
		}
		t.slots[i] = s
	}
	if len(t.slots) > cacheSlots {
		t.byValue = append(t.byValue, make([]int32, len(t.slots)-len(t.byValue))...)
	}
	t.List = slices.Grow(t.List, len(t.slots)*fullEighths/8-len(t.List))
}
