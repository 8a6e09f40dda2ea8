package read

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// author makes up a network, and writes it down as a person or a program might.
type author struct {
	*rand.Rand
	nodes  []string
	bouts  [][2]string // winner and loser, with repeats
	want   edgesByName
	madeUp map[string]bool // the words that mean nothing
}

func newAuthor(seed uint64, nodes, bouts int) *author {
	a := &author{Rand: rand.New(rand.NewPCG(seed, 9)), want: edgesByName{}, madeUp: map[string]bool{}}
	style := a.IntN(6)
	firstNumber := 1 + a.IntN(2)*a.IntN(900)
	for i := range nodes {
		names := []string{
			a.word(), fmt.Sprint(firstNumber + i), capital(a.word()) + " " + capital(a.word()),
			fmt.Sprint("id", i+1), strings.ToUpper(a.word()),
		}
		if nodes <= 26 {
			names = append(names, string(rune('A'+i)))
		}
		a.nodes = append(a.nodes, names[style%len(names)])
	}
	for i := 0; len(a.bouts) < bouts; i++ {
		u, v := i%nodes, a.IntN(nodes) // so that every node has an edge
		if u != v {
			if u > v && a.IntN(5) > 0 {
				u, v = v, u
			}
			a.bouts = append(a.bouts, [2]string{a.nodes[u], a.nodes[v]})
		}
	}
	return a
}

func oneIf(is bool) int {
	if is {
		return 1
	}
	return 0
}

func capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// word returns a new word that means nothing.
func (a *author) word() string {
	for {
		var word []byte
		for range 2 + a.IntN(2) {
			word = append(word, "bdfgjkmpvz"[a.IntN(10)], "aeiou"[a.IntN(5)])
		}
		if !a.madeUp[string(word)] {
			a.madeUp[string(word)] = true
			return string(word)
		}
	}
}

// rarely is true one time in four.
func (a *author) rarely() bool { return a.IntN(4) == 3 }

func (a *author) pick(options ...string) string { return options[a.IntN(len(options))] }

// names returns one of some lists of names, in which ? stands for a made-up one.
func (a *author) names(lists ...string) []string {
	names := strings.Split(a.pick(lists...), ",")
	for i, name := range names {
		if name == "?" {
			names[i] = a.word()
		}
	}
	return names
}

// wantBouts adds all bouts to the wanted network, and returns them merged.
func (a *author) wantBouts() (pairs [][2]string) {
	for _, b := range a.bouts {
		edge := b[0] + ">" + b[1]
		a.want[edge]++
		if a.want[edge] == 1 {
			pairs = append(pairs, b)
		}
	}
	return pairs
}

func (a *author) weight(u, v string) string { return fmt.Sprint(a.want[u+">"+v]) }

// sheet is a table before it is saved.
type sheet struct {
	header []string // nil for none
	rows   [][]string
	// fixedRows and fixedColumns say that the order carries meaning.
	fixedRows, fixedColumns bool
}

// withExtras adds columns that have nothing to do with the network.
func (a *author) withExtras(s sheet) sheet {
	for _, kind := range a.Perm(3)[:a.IntN(3)] {
		at := a.IntN(len(s.header) + 1)
		name := []string{a.pick("date", a.word()), a.pick("year", "season"), a.pick("venue", "notes")}[kind]
		s.header = slices.Insert(s.header, at, name)
		for i := range s.rows {
			date := fmt.Sprintf("2031-%02d-%02d", 1+a.IntN(12), 1+a.IntN(28))
			year := fmt.Sprint(2020 + a.IntN(4))
			venue := a.pick("north hall", "the yard", "elsewhere", "annex")
			s.rows[i] = slices.Insert(s.rows[i], at, []string{date, year, venue}[kind])
		}
	}
	return s
}

// save shuffles and pads a sheet, and writes it as text.
func (a *author) save(s sheet) string {
	rows := slices.Clone(s.rows)
	if !s.fixedRows {
		a.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	}
	if s.header != nil {
		rows = slices.Insert(rows, 0, s.header)
	}
	delimiter := a.pick(",", ",", ";", "\t", "|")
	order := a.Perm(len(s.header))
	left, right := oneIf(a.rarely()), oneIf(a.rarely())*a.IntN(4) // blank columns
	width := left + len(s.header) + right
	var text strings.Builder
	if s.header != nil && a.IntN(5) == 0 {
		text.WriteString("Our study of 2031" + strings.Repeat(delimiter, a.IntN(2)*(width-1)) + "\n\n")
	}
	for _, row := range rows {
		cells := slices.Clone(row)
		for i := range cells {
			if !s.fixedColumns {
				cells[i] = row[order[i]]
			}
			if strings.ContainsAny(cells[i], ",;|") {
				cells[i] = `"` + cells[i] + `"`
			}
		}
		text.WriteString(strings.Repeat(delimiter, left) + strings.Join(cells, delimiter) + strings.Repeat(delimiter, right) + "\n")
	}
	blankRows := oneIf(a.rarely()) * a.IntN(3)
	text.WriteString(strings.Repeat(strings.Repeat(delimiter, width)+"\n", blankRows))
	return text.String()
}

// nodeTable writes facts about the nodes, some of which could be taken for edges.
func (a *author) nodeTable() sheet {
	s := sheet{header: a.names("id,mass,colour", "name,age,group", "?,?,?")}
	ids, style := slices.Clone(a.nodes), a.IntN(4)
	if style == 1 { // ids that the edges lack
		for range 1 + a.IntN(len(ids)/2) {
			ids = append(ids, a.nodes[0]+a.word())
		}
	}
	for _, id := range ids {
		s.rows = append(s.rows, []string{id, fmt.Sprintf("%.1f", 50*a.Float64()), a.pick("red", "green")})
	}
	switch style {
	case 2: // small codes
		for range 2 + a.IntN(4) {
			s.header = append(s.header, a.word())
			levels := 2 + a.IntN(3)
			for i := range s.rows {
				s.rows[i] = append(s.rows[i], fmt.Sprint(1+a.IntN(levels)))
			}
		}
	case 3: // a column that names other rows
		s.header = append(s.header, a.pick("mother", a.word()))
		for i := range s.rows {
			s.rows[i] = append(s.rows[i], append([]string{""}, ids[:i]...)[a.IntN(i+1)])
		}
	}
	return s
}

// write returns the files of one random network in some form.
func write(form func(*author) sheet, seed uint64, nodes, bouts int) ([]File, edgesByName) {
	a := newAuthor(seed, nodes, bouts)
	texts := []string{a.save(form(a))}
	if a.IntN(2) == 0 {
		texts = slices.Insert(texts, a.IntN(2), a.save(a.nodeTable()))
	}
	return files(texts...), a.want
}
