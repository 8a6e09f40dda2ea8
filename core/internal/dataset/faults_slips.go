package dataset

import (
	"iter"
	"math"
	"math/bits"
	"slices"
	"strings"
	"unicode"
)

const (
	// frequent is the fewest records that vouch for a name without a row.
	frequent = 5
	// shortestWord is the fewest letters in a word with a slip. "Site A" is not "Site B".
	shortestWord = 3
	// longName is the length from which names are judged together.
	longName = 9
)

// isRareBeside reports whether a name could be a slip for another, by their use.
func isRareBeside(name, other Mention) bool {
	const dwarfed = 50 // times the records, beside which even a frequent name is rare
	switch {
	case name.Listed:
		return false
	case other.Listed && other.Records == 0: // the records seem to spell that row's name in another way
		return true
	case name.Records >= frequent:
		return name.Records*dwarfed <= other.Records
	}
	return other.Listed || other.Records >= max(frequent, 3*name.Records)
}

// typedName is a name in which a person could have slipped.
type typedName struct {
	Mention    // with the records of its variants too
	individual int32
	letters    []rune // without case, accents or anything between its words
}

func (t *typedName) isKnown() bool { return t.Listed || t.Records >= frequent }

// lengthClass counts the names of one length.
type lengthClass struct {
	known, crowded int // crowded ones are known, and an edit from another that is
	suspects       int
	slips          [][2]*typedName // each with the name that was meant
}

// isBeyondChance reports whether at most a quarter of the slips are likely to be chance.
// Known names are surely different individuals, so the share of them that are an edit
// apart tells how often that happens by itself: often among codes, seldom among full
// names. Where they are few, short names are presumed more alike than long ones.
func (l *lengthClass) isBeyondChance(length int) bool {
	chance := (float64(l.crowded) + math.Ldexp(1, 2-length)) / float64(l.known+1)
	return 4*chance*float64(l.suspects) <= float64(len(l.slips))
}

// findSlips returns, for each likely typing slip, the individual that was meant. It
// takes the variants that are to be merged as merged.
func (c *census) findSlips(keep map[int32]int32) map[int32]int32 {
	if c.listed != nil && !slices.Contains(c.listed, false) {
		return nil
	}
	names := c.typedNames(keep)
	index := newEditIndex(names)
	var classes [longName + 1]lengthClass
	classOf := func(t *typedName) *lengthClass { return &classes[min(len(t.letters), longName)] }
	for _, name := range names {
		if name.Listed || name.Records == 0 {
			continue
		}
		class := classOf(name)
		meant, count := index.near(name)
		isSlip := count == 1 && isRareBeside(name.Mention, meant.Mention)
		if isSlip {
			class.slips = append(class.slips, [2]*typedName{name, meant})
		}
		if isSlip || !name.isKnown() || c.listed != nil {
			class.suspects++
		}
	}
	for _, name := range names {
		if class := classOf(name); class.slips != nil && name.isKnown() {
			class.known++
			if other, count := index.near(name); count > 1 || count == 1 && !isEitherRare(name, other) {
				class.crowded++
			}
		}
	}
	var slips [][2]*typedName
	for length, class := range classes {
		if class.isBeyondChance(length) {
			slips = append(slips, class.slips...)
		}
	}
	return c.withoutMeetings(slips, keep)
}

func isEitherRare(a, b *typedName) bool {
	return isRareBeside(a.Mention, b.Mention) || isRareBeside(b.Mention, a.Mention)
}

// withoutMeetings returns the slips that never meet the name that they are taken for.
func (c *census) withoutMeetings(slips [][2]*typedName, keep map[int32]int32) map[int32]int32 {
	if len(slips) == 0 {
		return nil
	}
	merged, meant := make([]int32, len(c.ids)), slices.Repeat([]int32{-1}, len(c.ids))
	for i := range merged {
		merged[i] = int32(i)
	}
	for variant, to := range keep {
		merged[variant] = to
	}
	for _, s := range slips {
		meant[s[0].individual] = s[1].individual
	}
	for i := range c.First {
		a, b := merged[c.First[i]], merged[c.Second[i]]
		if meant[a] == b {
			meant[a] = -1
		} else if meant[b] == a {
			meant[b] = -1
		}
	}
	found := map[int32]int32{}
	for slip, to := range meant {
		if to >= 0 && meant[to] < 0 {
			found[int32(slip)] = to
		}
	}
	return found
}

// typedNames returns the names that are to stay, and that are words of an alphabet. One
// with a digit is a code, and in Chinese or Korean one character makes another name.
func (c *census) typedNames(keep map[int32]int32) (names []*typedName) {
	const (
		mostTyped      = 50_000 // more names than this were written by a program
		longest        = 200    // bytes; and so was a longer one
		firstIdeograph = 0x2E80
	)
	isCode := func(r rune) bool { return unicode.IsDigit(r) || r >= firstIdeograph }
	var typed []int32
	for i, id := range c.ids {
		if len(id) < shortestWord || len(id) > longest || strings.ContainsFunc(id, isCode) {
			continue
		}
		if typed = append(typed, int32(i)); len(typed) > mostTyped {
			return nil
		}
	}
	ofVariants := map[int32]int{}
	for variant, to := range keep {
		ofVariants[to] += c.mention(variant).Records
	}
	for _, individual := range typed {
		if _, isVariant := keep[individual]; !isVariant {
			name := &typedName{c.mention(individual), individual, []rune(strings.ToLower(skeleton(c.ids[individual])))}
			name.Records += ofVariants[individual]
			names = append(names, name)
		}
	}
	return names
}

// editIndex finds the known names that are an edit from a name. Two such names are the
// same once at most one letter is dropped from each, so a name is filed under the hash
// of each such remainder, in a table with chains.
type editIndex struct {
	first   []int32 // by hash, one more than the index of an entry; or 0
	entries []editEntry
}

type editEntry struct {
	name *typedName
	hash uint32
	next int32 // like an element of first
}

func newEditIndex(names []*typedName) *editIndex {
	size := 0
	for _, name := range names {
		if name.isKnown() {
			size += len(name.letters) + 1
		}
	}
	x := &editIndex{first: make([]int32, 1<<bits.Len(uint(size))), entries: make([]editEntry, 0, size)}
	for _, name := range names {
		if !name.isKnown() {
			continue
		}
		for hash := range remainders(name.letters) {
			first := &x.first[int(hash)&(len(x.first)-1)]
			x.entries = append(x.entries, editEntry{name, hash, *first})
			*first = int32(len(x.entries))
		}
	}
	return x
}

// near counts, up to two, the known names for which a name could be a slip by its
// spelling, and returns one of them.
func (x *editIndex) near(name *typedName) (found *typedName, count int) {
	for hash := range remainders(name.letters) {
		for at := x.first[int(hash)&(len(x.first)-1)]; at > 0; at = x.entries[at-1].next {
			e := x.entries[at-1]
			if e.hash != hash || e.name == found || !isOneEdit(name.letters, e.name.letters) || !mayBeSlip(name, e.name) {
				continue
			}
			if count++; count > 1 {
				return found, count
			}
			found = e.name
		}
	}
	return found, count
}

// remainders yields a hash of some letters, and one of what is left without each. The
// hash is a polynomial, so each follows from the last in one step.
func remainders(letters []rune) iter.Seq[uint32] {
	const base = 0x9E3779B97F4A7C15
	return func(yield func(uint32) bool) {
		var whole, rest uint64
		for _, c := range slices.Backward(letters) {
			rest, whole = whole, (whole+uint64(c))*base
		}
		if !yield(uint32(whole >> 33)) {
			return
		}
		power := uint64(base)
		for i, c := range letters {
			if !yield(uint32(rest>>33)) || i+1 == len(letters) {
				return
			}
			rest += (uint64(c) - uint64(letters[i+1])) * power
			power *= base
		}
	}
}

// isOneEdit reports whether one letter that is added, dropped, changed or swapped with
// the next turns a into b.
func isOneEdit(a, b []rune) bool {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return max(len(a), len(b)) == 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}

// mayBeSlip reports whether the edit between two names lies within a word. The members
// of a series differ in an initial, a Roman numeral, or a sign or a word that only one
// has. Another first letter, as in Gambia and Zambia, is more often another name, unless
// a node table suggests otherwise.
func mayBeSlip(a, b *typedName) bool {
	wordsA, wordsB := nameWords(a.ID), nameWords(b.ID)
	if len(wordsA) != len(wordsB) {
		return false
	}
	for i := range wordsA {
		if wordsA[i] == wordsB[i] {
			continue
		}
		x, y := []rune(wordsA[i]), []rune(wordsB[i])
		areNumerals := strings.Trim(wordsA[i]+wordsB[i], "ivx") == ""
		otherFirstLetter := slices.Equal(x[1:], y[1:]) && !a.Listed && !b.Listed
		return min(len(x), len(y)) >= shortestWord && !areNumerals && !otherFirstLetter
	}
	return false
}

// nameWords returns a name's runs of letters in lower case. A capital after a small
// letter starts a new one, as in "siteB".
func nameWords(name string) []string {
	var spaced strings.Builder
	last := ' '
	for _, c := range withoutAccents(name) {
		isLetter := unicode.IsLetter(c) || unicode.IsMark(c)
		if !isLetter || unicode.IsUpper(c) && unicode.IsLower(last) {
			spaced.WriteByte(' ')
		}
		if last = c; isLetter {
			spaced.WriteRune(unicode.ToLower(c))
		}
	}
	return strings.Fields(spaced.String())
}
