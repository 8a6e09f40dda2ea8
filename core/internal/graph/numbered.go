package graph

import "tiertree/core/internal/word"

// addNumbered is AddAll for a batch, if the table is large and all are small
// numbers as programs write them. Large networks mostly number their nodes.
func (t *Names) addNumbered(ids []int32, batch []string) ([]int32, bool) {
	if t.byValue == nil {
		return nil, false
	}
	var values [Batch]int32
	for i, s := range batch {
		values[i] = smallNumber(s)
		if uint32(values[i]) >= uint32(len(t.byValue)) { // also true of -1
			return nil, false
		}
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

// smallNumber returns the value of up to eight digits without a leading zero,
// or -1. It takes them all at once, as the bytes of one word.
func smallNumber(s string) int32 {
	const each = 0x0101010101010101
	var digits uint64 // the first in the lowest byte
	switch {
	case s == "", len(s) > 8, s[0] == '0' && len(s) > 1:
		return -1
	case len(s) >= 4:
		digits = word.Four(s, 0) | word.Four(s, len(s)-4)<<(8*(len(s)-4)&63)
	default:
		for i := range len(s) {
			digits |= uint64(s[i]) << (8 * i)
		}
	}
	// Turn the characters into values, and pad them to eight with leading zeros.
	digits = (digits ^ '0'*each) << (8 * (8 - len(s)) & 63)
	if (digits|(digits+6*each))&(0xF0*each) != 0 { // some byte is above 9
		return -1
	}
	// Join the digits in twos, then fours, then all eight.
	digits = (digits*10 + digits>>8) & 0x00FF00FF00FF00FF
	digits = (digits*100 + digits>>16) & 0x0000FFFF0000FFFF
	return int32(digits*10000 + digits>>32)
}
