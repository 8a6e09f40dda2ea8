package vocabulary

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Markers are the words that tell the two columns of a pair apart.
type Markers [2]string

// Swapped returns the markers in the other order.
func (m Markers) Swapped() Markers { return Markers{m[1], m[0]} }

// directedMarkers mark a source and a target, and sideMarkers the first and the
// second side of a contest. An underscore stands for no word at all.
var (
	directedMarkers = []Markers{
		{"source src", "target tgt trg dst dest destination"}, {"from", "to"}, {"orig origin o", "dest destination d"},
		{"sender", "receiver recipient"}, {"ego", "alter"}, {"citing", "cited"}, {"exporter exp", "importer imp"},
		{"predator pred", "prey"}, {"consumer con", "resource res"}, {"parent", "child"}, {"actor", "recipient receiver"},
		{"donor giver", "recipient receiver"}, {"aggressor initiator", "victim recipient receiver"}, {"lender", "borrower"},
	}
	outcomeMarkers = []Markers{
		{"winner winning win won w", "loser losing lose lost l"}, {"dominant dom", "subordinate sub"},
		{"chosen preferred better", "rejected unchosen worse"}, {"_", "not"},
	}
	sideMarkers = []Markers{
		{"home h", "away a visitor visitors visiting road guest v"},
		{"white w", "black b"}, {"left l", "right r"}, {"red r", "blue b"},
		{"1 one first", "2 two second"}, {"0", "1"}, {"a", "b"}, {"x", "y"}, {"i", "j"}, {"u", "v"},
		{"_ team player own for", "opp opponent against other"}, {"_", "1 2"},
		{"gf", "ga"}, {"hg", "ag"}, {"fthg", "ftag"}, {"hthg", "htag"},
	}
)

// Kind is what a pair of markers says of its columns.
type Kind int

// The kinds of markers.
const (
	Unknown  Kind = iota
	Sides         // two sides of a contest, neither above the other
	Directed      // a source and a target
	Decided       // a winner and a loser
)

// Kind returns what the markers say, and whether the second comes first.
func (m Markers) Kind() (kind Kind, swapped bool) {
	has := func(list, word string) bool { return Among(cmp.Or(word, "_"), list) }
	for kind, lists := range [][]Markers{Sides: sideMarkers, Directed: directedMarkers, Decided: outcomeMarkers} {
		for _, known := range lists {
			if has(known[0], m[0]) && has(known[1], m[1]) {
				return Kind(kind), false
			}
			if has(known[0], m[1]) && has(known[1], m[0]) {
				return Kind(kind), true
			}
		}
	}
	return Unknown, false
}

// Name is a column's name, taken apart once for many comparisons.
type Name struct {
	Text     string
	words    []string
	squashed string
}

// Parse takes a name apart.
func Parse(text string) Name { return Name{text, Words(text), Squash(text)} }

// Has reports whether the name has a word.
func (n Name) Has(word string) bool { return slices.Contains(n.words, word) }

// Twins reports whether two names differ in one word, which one of them may lack,
// and returns those words and the rest. Words that run together, as in "hometeam"
// or "FTHG", are told apart by known markers, and by those that the caller expects.
func Twins(a, b Name, expected ...Markers) (stem string, markers Markers, ok bool) {
	stem, markers, ok = differingWord(a, b)
	if ok {
		kind, _ := markers.Kind()
		if kind != Unknown || slices.Contains(expected, markers) || slices.Contains(expected, markers.Swapped()) {
			return stem, markers, true
		}
	}
	for _, m := range slices.Concat(expected, longMarkers) {
		for _, m := range []Markers{m, m.Swapped()} {
			if rest, found := withoutMarkers(a.squashed, b.squashed, m); found {
				return rest, m, true
			}
		}
	}
	return stem, markers, ok
}

// differingWord is [Twins] for names whose words stand apart.
func differingWord(a, b Name) (stem string, markers Markers, ok bool) {
	shorter := min(len(a.words), len(b.words))
	prefix, suffix := 0, 0 // the words that they share at either end
	for prefix < shorter && a.words[prefix] == b.words[prefix] {
		prefix++
	}
	for prefix+suffix < shorter && a.words[len(a.words)-1-suffix] == b.words[len(b.words)-1-suffix] {
		suffix++
	}
	onlyA, onlyB := a.words[prefix:len(a.words)-suffix], b.words[prefix:len(b.words)-suffix]
	if max(len(onlyA), len(onlyB)) != 1 {
		return "", Markers{}, false
	}
	stem = joined(slices.Concat(a.words[:prefix], a.words[len(a.words)-suffix:]), a.Text)
	return stem, Markers{strings.Join(onlyA, ""), strings.Join(onlyB, "")}, true
}

// longMarkers cannot be part of a word by chance.
var longMarkers = []Markers{
	{"home", "away"}, {"white", "black"}, {"winner", "loser"}, {"source", "target"},
	{"orig", "dest"}, {"from", "to"}, {"left", "right"},
}

// withoutMarkers returns what is left of two names that differ only in some markers.
func withoutMarkers(a, b string, m Markers) (rest string, ok bool) {
	if m[0] == "" || m[1] == "" || len(a)-len(m[0]) != len(b)-len(m[1]) {
		return "", false
	}
	for at := 0; at+len(m[0]) <= len(a) && a[:at] == b[:at]; at++ {
		if strings.HasPrefix(a[at:], m[0]) && strings.HasPrefix(b[at:], m[1]) && a[at+len(m[0]):] == b[at+len(m[1]):] {
			return a[:at] + a[at+len(m[0]):], true
		}
	}
	return "", false
}

// joined puts underscores between words, but not next to a number that the
// original name ran together with its neighbour.
func joined(words []string, original string) string {
	var name strings.Builder
	for i, word := range words {
		if i > 0 {
			number := unicode.IsDigit(rune(word[0])) || unicode.IsDigit(rune(words[i-1][0]))
			if !number || !strings.Contains(strings.ToLower(original), words[i-1]+word) {
				name.WriteByte('_')
			}
		}
		name.WriteString(word)
	}
	return name.String()
}

// Opposite reports whether two names stand for the two directions of one
// relation, as "a_to_b" and "b_to_a", "flow12" and "flow21", or "sent" and
// "received" do. If so, it returns what comes first in each.
func Opposite(a, b Name) (first Markers, ok bool) {
	if len(a.words) != len(b.words) {
		return Markers{}, false
	}
	var differing []Markers
	for i, word := range a.words {
		if word != b.words[i] {
			differing = append(differing, Markers{word, b.words[i]})
		}
	}
	if len(differing) == 2 && differing[0] == differing[1].Swapped() {
		return differing[0], true
	}
	if len(differing) != 1 {
		return Markers{}, false
	}
	x, y := differing[0][0], differing[0][1]
	if isYear := len(x) > 2 && unicode.IsDigit(rune(x[0])); swapsLastTwo(x, y) && !isYear {
		at := len(x) - 2
		return Markers{x[at : at+1], y[at : at+1]}, true
	}
	switch {
	case Among(x, Outward) && Among(y, Inward):
		return Markers{"from", "to"}, true
	case Among(y, Outward) && Among(x, Inward):
		return Markers{"to", "from"}, true
	}
	return Markers{}, false
}

// swapsLastTwo reports whether two words are like "flowab" and "flowba".
func swapsLastTwo(x, y string) bool {
	at := len(x) - 2
	return at >= 0 && len(y) == len(x) && x[:at] == y[:at] && x[at] == y[at+1] && x[at+1] == y[at]
}

var ordinals = []string{
	"first gold", "second silver", "third bronze", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth",
}

// Numbered splits a name such as "friend_2" or "second choice" into the name of
// its series and its place in that.
func Numbered(name string) (series string, place int, ok bool) {
	words := slices.DeleteFunc(Words(name), func(w string) bool { return Among(w, "st nd rd th") })
	for i, word := range slices.Backward(words) {
		if at := slices.IndexFunc(ordinals, func(list string) bool { return Among(word, list) }); at >= 0 {
			return strings.Join(slices.Delete(words, i, i+1), " "), at + 1, true
		}
		if number, err := strconv.Atoi(word); err == nil {
			return strings.Join(slices.Delete(words, i, i+1), " "), number, true
		}
	}
	return "", 0, false
}
