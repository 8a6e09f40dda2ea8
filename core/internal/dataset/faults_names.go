package dataset

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
)

// similarIDs returns the fault, if there is one, of individuals that go by several names.
func (c *census) similarIDs() []Fault {
	if !slices.ContainsFunc(c.ids, func(id string) bool { return !cell.IsDigits(id) }) {
		return nil // as in most large networks
	}
	keep := c.mergeVariants()
	isSlip := map[int32]bool{}
	slips := c.findSlips(keep)
	for variant, to := range keep {
		if meant, ok := slips[to]; ok {
			keep[variant], isSlip[variant] = meant, true
		}
	}
	for slip, meant := range slips {
		keep[slip], isSlip[slip] = meant, true
	}
	if len(keep) == 0 {
		return nil
	}
	touched, groups := make([]bool, len(c.ids)), map[int32][]Mention{}
	for variant, to := range keep {
		m := c.mention(variant)
		m.Slip, touched[variant] = isSlip[variant], true
		groups[to] = append(groups[to], m)
	}
	f := Fault{Note: fault.Note{Code: SimilarIDs}, Reach: c.reach(touched)}
	for to, variants := range groups {
		slices.SortFunc(variants, commonestFirst)
		f.Groups = append(f.Groups, slices.Insert(variants, 0, c.mention(to)))
	}
	slices.SortFunc(f.Groups, func(a, b []Mention) int { return commonestFirst(a[1], b[1]) })
	f.Message = describeGroups(f.Groups, f.Individuals) + "; " + c.extent(f.Reach)
	return []Fault{f}
}

func describeGroups(groups [][]Mention, variants int) string {
	const few = 3
	var pairs []string
	for _, group := range groups[:min(len(groups), few)] {
		variant, kept := fault.Quote(group[1].ID), fault.Quote(group[0].ID)
		if appearance(group[1].ID) == appearance(group[0].ID) {
			variant, kept = withEscapes(variant), withEscapes(kept)
		}
		pairs = append(pairs, variant+" for "+kept)
	}
	if variants > len(pairs) {
		pairs = append(pairs, "…")
	}
	if variants == 1 {
		return fmt.Sprintf("1 name looks like another (%s), but counts as a different individual", pairs[0])
	}
	return fmt.Sprintf("%d names look like others (%s), but count as different individuals", variants, strings.Join(pairs, ", "))
}

// withEscapes shows how a quoted name is encoded.
func withEscapes(quoted string) string {
	name, _ := strconv.Unquote(quoted)
	return strconv.QuoteToASCII(name)
}

// mergeVariants finds the names that are another but for case, accents, spacing and
// punctuation. It returns for each of them the one to keep.
func (c *census) mergeVariants() map[int32]int32 {
	// Each name is tried against so many that stay, which bounds the work on a large set.
	const mostKept = 8
	keep := map[int32]int32{}
	sets := c.spellingSets()
	if len(sets) == 0 {
		return keep
	}
	setOf := make([]int32, len(c.ids))
	for i, set := range sets {
		for _, individual := range set {
			setOf[individual] = int32(i + 1)
		}
	}
	met := map[[2]int32]bool{}
	for i, first := range c.First {
		if second := c.Second[i]; setOf[first] > 0 && setOf[first] == setOf[second] {
			met[pairOf(first, second)] = true
		}
	}
	for _, set := range sets {
		slices.SortFunc(set, c.betterSpelling)
		var kept []int32
		for _, individual := range set {
			at := slices.IndexFunc(kept, func(k int32) bool { return c.mayBeOne(k, individual, met[pairOf(k, individual)]) })
			if at >= 0 {
				keep[individual] = kept[at]
			} else if len(kept) < mostKept {
				kept = append(kept, individual)
			}
		}
	}
	return keep
}

func pairOf(a, b int32) [2]int32 { return [2]int32{min(a, b), max(a, b)} }

// betterSpelling puts first the name with a row, then the commonest, then the shortest.
func (c *census) betterSpelling(a, b int32) int {
	x, y := c.mention(a), c.mention(b)
	switch {
	case x.Listed && !y.Listed:
		return -1
	case y.Listed && !x.Listed:
		return 1
	}
	return cmp.Or(y.Records-x.Records, len(x.ID)-len(y.ID), graph.CompareIDs(x.ID, y.ID))
}

// mayBeOne reports whether nothing shows that two spellings are two individuals.
func (c *census) mayBeOne(kept, variant int32, met bool) bool {
	const shortCode = 2 // letters; "a" and "A", or "Co" and "CO", are often two codes
	k, v := c.mention(kept), c.mention(variant)
	if met || k.Listed && v.Listed {
		return appearance(k.ID) == appearance(v.ID)
	}
	if a, b := skeleton(k.ID), skeleton(v.ID); a != b && utf8.RuneCountInString(a) <= shortCode {
		return isRareBeside(v, k)
	}
	return true
}

// spellingSets returns the sets of two or more individuals whose names have one skeleton,
// in any case. A name that is its own key, as a number is, costs one glance.
func (c *census) spellingSets() (sets [][]int32) {
	const (
		longestCode = 6  // longer random codes hardly ever differ in case alone
		manyMixed   = 10 // fewer are names such as "McCoy"
	)
	short, mixed := 0, 0
	for _, id := range c.ids {
		if len(id) <= longestCode {
			if short++; hasInnerCapital(id) {
				mixed++
			}
		}
	}
	// Codes that a program draws from both cases are known by the many such as "aB3".
	caseCounts := mixed >= manyMixed && 10*mixed > short
	// Either case would do for the keys, but that of the names spares most of them the work.
	fold := strings.ToLower
	if last := c.ids[len(c.ids)-1]; last == inCapitals(last) && last != fold(last) {
		fold = inCapitals
	}
	var keys graph.Names
	var first []int32        // for each key, the first individual with it
	setOf := map[int32]int{} // by that individual, its index in sets
	for i, id := range c.ids {
		key := skeleton(id)
		if !caseCounts || len(key) > longestCode {
			key = fold(key)
		}
		if key == id {
			continue // any variant of it will find it
		}
		k := keys.Add(key)
		if int(k) == len(first) {
			plain, ok := c.Individuals.Find(key)
			if !ok {
				first = append(first, int32(i))
				continue
			}
			first = append(first, plain)
		}
		at, ok := setOf[first[k]]
		if !ok {
			at, setOf[first[k]] = len(sets), len(sets)
			sets = append(sets, []int32{first[k]})
		}
		sets[at] = append(sets[at], int32(i))
	}
	return sets
}
