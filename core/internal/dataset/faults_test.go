package dataset

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// withRoster returns a dataset of some records, each "a>b" or "a>b*times", and of a node
// table with some ids. A lone name meets "0".
func withRoster(records, roster []string) *Dataset {
	d := &Dataset{}
	for _, text := range records {
		times := 1
		text, repeat, _ := strings.Cut(text, "*")
		_, _ = fmt.Sscan(repeat, &times) // which stays 1 without a number
		first, second, ok := strings.Cut(text, ">")
		if !ok {
			second = "0"
		}
		for range times {
			d.Add(Record{First: d.Individuals.Add(first), Second: d.Individuals.Add(second), Weight: 1}, d.Len())
		}
	}
	if roster != nil {
		d.Tables = []*Facts{{Name: "roster", Individuals: d.Individuals.AddAll(nil, roster)}}
	}
	return d
}

// suggestedMerges writes each group as "kept=variant~slip".
func suggestedMerges(d *Dataset) string {
	var groups []string
	for _, f := range d.findFaults() {
		for _, group := range f.Groups {
			text := group[0].ID
			for _, m := range group[1:] {
				text += map[bool]string{false: "=", true: "~"}[m.Slip] + m.ID
			}
			groups = append(groups, text)
		}
	}
	return strings.Join(groups, "|")
}

func TestNamesThatLookAlike(t *testing.T) {
	for _, c := range []struct{ name, records, roster, want string }{
		{"case", "Dale*3|DALE*2|dale", "", "Dale=DALE=dale"},
		{"towards the row", "Dale*3|dale", "dale", "dale=Dale"},
		{"a row without records", "Ana Paz*9", "Ana-Paz", "Ana-Paz=Ana Paz"},
		{"every group, the weightiest first", "Ann*9|ann|Bob*9|bob*2|Cyd", "", "Bob=bob|Ann=ann"},
		{"spacing and punctuation", "St Ives*5|St. Ives*3|StIves*2|St_Ives", "", "St Ives=St. Ives=StIves=St_Ives"},
		{"accents and width", "José*4|Jose*3|Jose\u0301*2|Ｊｏｓｅ|Bodø*2|Bodo", "", "José=Jose=Jose\u0301=Ｊｏｓｅ|Bodø=Bodo"},
		{"a doubt or a full stop", "12*3|12?*2|ink|ink.", "", "12=12?|ink=ink."},
		{"capitals last", "w12*2|école*2|ÉCOLE|W12", "", "w12=W12|école=ÉCOLE"},
		{"a code in two cases", "id7*6|ID7*5", "", "id7=ID7"},
		{"what cannot be seen, whatever else", "a b>a\u00a0b|xy>x\u200by", "xy|x\u200by", "a b=a\u00a0b|xy=x\u200by"},
		{"two rows", "Dale|dale", "Dale|dale", ""},
		{"a meeting", "Dale>dale", "", ""},
		{"a third beside two that meet", "Dale>dale|Dale|Dale?", "", "Dale=Dale?"},
		{"numbers", "15|1.5|-15|1-5|.15|015|1-12|11-2", "", ""},
		{"signs", "C*9|C#|C++|A*9|A-|A+|A'|-A|?|??", "", ""},
		{"short codes in use", "a*6|A*7|Co*8|CO*9", "", ""},
		{"a stray short code", "A*9|a", "", "A=a"},
		{"marks that spell", "かき|がき|कल|कुल", "", ""},

		{"each kind of slip", "Marion*9|Maroin|Marrion|Maron|Marian", "", "Marion~Marian~Maroin~Maron~Marrion"},
		{"a slip for a listed name", "Beatrix|Beatirx", "Beatrix", "Beatrix~Beatirx"},
		{"a row that is spelt otherwise", "Jonathan*30", "Jonathon", "Jonathon~Jonathan"},
		{"a slip and its variant", "Marion*9|Maroin*2|maroin", "", "Marion~Maroin~maroin"},
		{"a slip among few codes", "alf*9|bob*9|cat*9|dog*9|bov", "alf|bob|cat|dog", "bob~bov"},
		{"two edits", "Marion*9|Moriun", "", ""},
		{"both rare", "Marion*2|Marian", "", ""},
		{"both frequent", "Marion*60|Marian*6|abc*9|abd*9", "", ""},
		{"both listed", "Marion*9|Marian|abc*9|abd", "Marion|Marian|abc|abd", ""},
		{"a slip that meets its name", "Marion*9|Marian>Marion", "", ""},
		{"or meets a variant of it", "Marion*9|marion>Marian", "", "Marion=marion"},
		{"between two names", "Marion*9|Marian*9|Marien", "", ""},
		{"numbered series", "id12*9|id13|F1*9|F2|player10*9|player1", "id12|F1|player10", ""},
		{"lettered series", "Site A*9|Site B|groupC*9|groupD|Henry VIII*9|Henry VII|Jong Ajax*9|Jong Ajax B", "", ""},
		{"another first letter", "Zambia*9|Gambia", "", ""},
		{"ideographs", "王小明王小明*9|王小朋王小明", "", ""},
		{"crowded codes", "bat*9|bet*9|bit*9|cod*9|cud*9|cup", "bat|bet|bit|cod|cud", ""},
	} {
		var roster []string
		if c.roster != "" {
			roster = strings.Split(c.roster, "|")
		}
		records := strings.Split(c.records, "|")
		for range 2 {
			if got := suggestedMerges(withRoster(records, roster)); got != c.want {
				t.Errorf("%s: got %q, want %q", c.name, got, c.want)
			}
			slices.Reverse(records)
		}
	}
}

func randomWord(r *rand.Rand, alphabet string, length int) string {
	letters := make([]byte, length)
	for i := range letters {
		letters[i] = alphabet[r.IntN(len(alphabet))]
	}
	return string(letters)
}

func TestRandomCodesAreNoSlips(t *testing.T) {
	const small = "abcdefghijklmnopqrstuvwxyz"
	r := rand.New(rand.NewPCG(1, 2))
	for _, alphabet := range []string{small, small + strings.ToUpper(small) + "0123456789"} {
		for length := 3; length <= 5; length++ {
			var records []string
			for range 2000 {
				records = append(records, fmt.Sprintf("%s*%d", randomWord(r, alphabet, length), 1+r.IntN(3)*r.IntN(9)))
			}
			if got := suggestedMerges(withRoster(records, nil)); got != "" {
				t.Errorf("among codes of %d from %d characters: %.200s", length, len(alphabet), got)
			}
		}
	}
}

// singleEdits makes every word that is one edit from another.
func singleEdits(word, alphabet string) map[string]bool {
	edits := map[string]bool{}
	for i := range len(word) + 1 {
		head, tail := word[:i], word[i:]
		for _, c := range strings.Split(alphabet, "") {
			edits[head+c+tail] = true
			if tail != "" {
				edits[head+c+tail[1:]], edits[head+tail[1:]] = true, true
			}
		}
		if len(tail) > 1 {
			edits[head+tail[1:2]+tail[:1]+tail[2:]] = true
		}
	}
	delete(edits, word)
	return edits
}

func TestTheIndexFindsWhatIsOneEditAway(t *testing.T) {
	const alphabet = "abcd"
	r := rand.New(rand.NewPCG(3, 4))
	byID := map[string]*typedName{}
	var names []*typedName
	for range 600 {
		if id := randomWord(r, alphabet, 3+r.IntN(6)); byID[id] == nil {
			byID[id] = &typedName{Mention: Mention{ID: id, Listed: r.IntN(4) == 0}, letters: []rune(id)}
			names = append(names, byID[id])
		}
	}
	index, seen := newEditIndex(names), map[int]bool{}
	for _, name := range names {
		edits, want := singleEdits(name.ID, alphabet), 0
		for id := range edits {
			if byID[id] != nil && byID[id].Listed {
				want++
			}
		}
		found, count := index.near(name)
		if seen[count] = true; count != min(want, 2) || count > 0 && !edits[found.ID] {
			t.Fatalf("%s: found %v and %d, want %d", name.ID, found, count, want)
		}
	}
	if len(seen) < 3 {
		t.Errorf("the names gave only the counts %v", seen)
	}
}

func TestUnlistedEndsAgainstTheDefinition(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	type row struct {
		first, second int
		weight        float64
	}
	for _, scale := range []float64{1e-90, 1, 1e90} {
		const listed, all = 30, 70
		var roster []string
		for id := range listed {
			roster = append(roster, fmt.Sprint(id))
		}
		rows, records := make([]row, 300), map[string]int{}
		var touched, part, total float64
		for i := range rows {
			x := row{r.IntN(all), r.IntN(all), scale * (0.01 + r.Float64())}
			rows[i], total = x, total+x.weight
			if max(x.first, x.second) >= listed {
				touched, part = touched+1, part+x.weight
			}
			for _, end := range slices.Compact([]int{x.first, x.second}) {
				if end >= listed {
					records[fmt.Sprint(end)]++
				}
			}
		}
		find := func() Fault {
			d := withRoster(nil, roster)
			d.Individuals.Add("without a row or a record")
			for i, x := range rows {
				first, second := d.Individuals.Add(fmt.Sprint(x.first)), d.Individuals.Add(fmt.Sprint(x.second))
				d.Add(Record{first, second, x.weight, Outcome(x.first % 3)}, i)
			}
			f := d.findFaults()[0]
			f.touched = nil // whose numbering follows the order
			return f
		}
		f := find()
		if f.Individuals != len(records) || f.RecordShare != touched/300 || math.Abs(f.WeightShare-part/total) > 1e-12 {
			t.Errorf("got %+v, want %d nodes, %v records and %v of the weight", f.Reach, len(records), touched, part/total)
		}
		for _, m := range f.Unlisted {
			if m.Records != records[m.ID] {
				t.Errorf("%v, want %d records", m, records[m.ID])
			}
			delete(records, m.ID)
		}
		for id, count := range records {
			if len(f.Unlisted) != 20 || count > f.Unlisted[19].Records {
				t.Errorf("%s, with %d records, is not among %v", id, count, f.Unlisted)
			}
		}
		r.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		if again := find(); !reflect.DeepEqual(f, again) {
			t.Errorf("in another order:\n%+v\n%+v", f, again)
		}
	}
}

func TestFaultsAreFoundOnce(t *testing.T) {
	d := withRoster([]string{"Ann", "ann"}, nil)
	first, second := (&Network{Data: d}).Faults(), (&Network{Data: d}).Faults()
	if &first[0].Groups[0] != &second[0].Groups[0] {
		t.Error("the second network looked again")
	}
}
