package graph

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"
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
	shift uint8
	// byValue is a shortcut for whole numbers: one more than the number of each
	// that has been seen. It is a quarter of the size of the slots.
	byValue []int32
	warm    uint64 // keeps the compiler from dropping the loads in addBatch
}

type slot struct {
	key uint64 // 0 in a free slot
	id  int32
}

const (
	cacheSlots = 1 << 17            // about as many as a processor's own cache holds
	hashed     = 1 << 63            // marks a key that is only a hash of its string
	spread     = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio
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

// Batch is a good number of strings to pass to [Names.AddAll].
const Batch = 256

// AddAll is Add for each of some strings, and appends their numbers to ids.
func (t *Names) AddAll(ids []int32, list []string) []int32 {
	for batch := range slices.Chunk(list, Batch) {
		t.Reserve(len(batch))
		if more, ok := t.numbered(ids, batch); ok {
			ids = more
		} else {
			ids = t.addBatch(ids, batch)
		}
	}
	return ids
}

// addBatch is AddAll through the slots. A large table does not fit the cache,
// and touching a whole batch's slots first lets the processor wait for them
// together rather than in turn.
func (t *Names) addBatch(ids []int32, batch []string) []int32 {
	var keys [Batch]uint64
	slots, shift, warm := t.slots, t.shift&63, uint64(0)
	for i, s := range batch {
		keys[i] = keyOf(s)
	}
	for _, key := range keys[:len(batch)] {
		warm += slots[key*spread>>shift].key
	}
	t.warm = warm
	for i, key := range keys[:len(batch)] {
		at := &slots[key*spread>>shift]
		if at.key != key || key >= hashed {
			if at = t.probe(batch[i], key); at.key == 0 {
				*at = slot{key, int32(len(t.List))}
				t.List = append(t.List, batch[i])
			}
		}
		ids = append(ids, at.id)
	}
	return ids
}

// numbered is AddAll for a batch, if the table is large and all are small
// numbers as programs write them. Large networks mostly number their nodes.
func (t *Names) numbered(ids []int32, batch []string) ([]int32, bool) {
	if t.byValue == nil {
		return nil, false
	}
	var values [Batch]int32
	for i, s := range batch {
		value := 0
		for j := range len(s) {
			digit := int(s[j] - '0')
			if value = value*10 + digit; digit > 9 || value >= len(t.byValue) {
				return nil, false
			}
		}
		if s == "" || s[0] == '0' && len(s) > 1 {
			return nil, false
		}
		values[i] = int32(value)
	}
	var fresh [Batch]string
	var freshValues, freshIDs [Batch]int32
	count := 0
	for i, value := range values[:len(batch)] {
		if t.byValue[value] == 0 {
			fresh[count], freshValues[count] = batch[i], value
			count++
		}
	}
	for i, id := range t.addBatch(freshIDs[:0], fresh[:count]) {
		t.byValue[freshValues[i]] = id + 1
	}
	for _, value := range values[:len(batch)] {
		ids = append(ids, t.byValue[value]-1)
	}
	return ids, true
}

// Reserve makes room for more strings.
func (t *Names) Reserve(more int) {
	if 8*(len(t.List)+more) > 5*len(t.slots) {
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

func keyOf(s string) uint64 {
	key := uint64(len(s) + 1)
	if len(s) < 4 {
		for i := range len(s) {
			key = key<<8 | uint64(s[i])
		}
		return key
	}
	last := word(s[len(s)-4:])
	if len(s) < 8 { // the two words overlap
		return key<<56 | last<<(8*(len(s)-4)&63) | word(s)
	}
	for ; len(s) > 4; s = s[4:] {
		key = bits.RotateLeft64((key^word(s))*spread, 29)
	}
	return (key^last)*spread | hashed
}

// word returns the first four bytes of s.
func word(s string) uint64 {
	_ = s[3]
	return uint64(uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24)
}

// probe returns the slot that holds s, or the free one where it belongs.
func (t *Names) probe(s string, key uint64) *slot {
	mask := uint64(len(t.slots) - 1)
	for i := key * spread >> (t.shift & 63); ; i = (i + 1) & mask {
		at := &t.slots[i]
		if at.key == 0 || at.key == key && (key < hashed || t.List[at.id] == s) {
			return at
		}
	}
}

func (t *Names) grow(size int) {
	old := t.slots
	t.shift = uint8(bits.LeadingZeros64(uint64(size * 8 / 5)))
	if len(old) > 0 && len(old) < 1<<14 {
		t.shift-- // small tables grow fourfold, to be copied less often
	}
	t.slots = make([]slot, 1<<(64-t.shift))
	mask := uint64(len(t.slots) - 1)
	for _, s := range old {
		if s.key == 0 {
			continue
		}
		i := s.key * spread >> t.shift
		for t.slots[i].key != 0 {
			i = (i + 1) & mask
		}
		t.slots[i] = s
	}
	if len(t.slots) > cacheSlots {
		t.byValue = append(t.byValue, make([]int32, len(t.slots)-len(t.byValue))...)
	}
	t.List = slices.Grow(t.List, len(t.slots)*5/8-len(t.List))
}

// CompareIDs orders node ids: whole numbers first, by value, then other text
// in byte order.
func CompareIDs(a, b string) int {
	return cmp.Or(cmp.Compare(idKey(a), idKey(b)), strings.Compare(a, b))
}

func idKey(s string) uint64 {
	var value uint64
	for i := range len(s) {
		digit := s[i] - '0'
		if digit > 9 || i == 18 {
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

// sortedOrder returns the indexes of list, ordered by key and then by text.
// A radix sort on the keys leaves few strings to compare.
func sortedOrder(list []string, key func(string) uint64) []int32 {
	keys := make([]uint64, len(list))
	var varying uint64
	for i, s := range list {
		keys[i] = key(s)
		varying |= keys[i] ^ keys[0]
	}
	order, spare := sequence(len(list)), make([]int32, len(list))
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
