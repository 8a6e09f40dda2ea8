package format

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// pajekProject collects all Pajek files. A partition or a vector belongs to every
// network with as many vertices.
type pajekProject struct {
	decoder  *decoder
	graphs   []*pajekGraph
	facts    []*pajekFact
	size     int // of the files
	declared int // vertices, in all networks
}

// pajekGraph is some vertices, with a network for each relation among them.
type pajekGraph struct {
	file, name  string
	line        int
	ids, labels []string
	firstMode   int // the vertices in the first set of a two-mode network
	relations   []*network
	byNumber    map[string]*network
	flaw        error
}

// pajekFact is a partition or a vector.
type pajekFact struct {
	file, name string
	partition  bool
	values     []string
	count      int // of the values, also those that were not kept
}

func (f *pajekFact) add(d *decoder, number int, line string) {
	for value := range fields(line, ' ') {
		if f.count++; f.count > d.mostValues {
			d.countValues(number, f.count)
			return
		}
		if isPajekMissing(value) {
			value = ""
		}
		if d.keeps(0) {
			f.values = append(f.values, value)
		}
	}
}

// isPajekMissing knows the codes for a missing value, which have seven digits in
// old releases and nine in later ones.
func isPajekMissing(value string) bool {
	x, _ := cell.PlainNumber(value)
	return x == 9_999_998 || x == 9_999_999 || x == 999_999_998 || x == 999_999_999
}

func (f *pajekFact) kind() string {
	if f.partition {
		return "partition"
	}
	return "vector"
}

func (f *pajekFact) use() model.Use {
	words := vocabulary.Words(strings.TrimSuffix(strings.ToLower(f.name), ".vec"))
	isAxis := len(words) == 1 && vocabulary.Among(words[0], "x y z")
	isCoordinate := func(word string) bool { return vocabulary.Among(word, "coord coords coordinate coordinates") }
	switch {
	case f.partition:
		return model.Category
	case isAxis, slices.ContainsFunc(words, isCoordinate):
		return reading.Ignore
	}
	return model.Number
}

// tables returns a network for each relation of each graph.
func (p *pajekProject) tables() (tables []Table, err error) {
	bySize := map[int][]*pajekFact{}
	for _, fact := range p.facts {
		bySize[fact.count] = append(bySize[fact.count], fact)
	}
	var files []string
	byFile := map[string][]*network{}
	sizes := map[int]bool{} // of the graphs
	for _, g := range p.graphs {
		sizes[len(g.ids)] = true
		if byFile[g.file] == nil {
			files = append(files, g.file)
		}
		for _, n := range g.networks(p.decoder) {
			g.addVertices(p.decoder, n, bySize[len(g.ids)])
			byFile[g.file] = append(byFile[g.file], n)
		}
	}
	for _, fact := range p.facts {
		if !sizes[fact.count] && byFile[fact.file] == nil {
			return nil, fault.At("no-match", fact.file, 0,
				"it has %d values, and no Pajek network has that many vertices", fact.count)
		}
	}
	for _, file := range files {
		more, err := alternatives(file, byFile[file])
		if err != nil {
			return tables, err
		}
		tables = append(tables, more...)
	}
	return tables, nil
}

// networks returns the relations that have edges, or else one that has none.
func (g *pajekGraph) networks(d *decoder) []*network {
	networks := slices.DeleteFunc(g.relations, func(n *network) bool { return n.edges.count == 0 })
	if len(networks) == 0 {
		networks = append(networks, d.newNetwork(g.file, "Pajek"))
		networks[0].flaw = g.flaw
	}
	for _, n := range networks {
		if len(networks) == 1 {
			n.title = cmp.Or(g.name, n.title)
		} else {
			n.title = cmp.Or(n.title, g.name)
		}
	}
	return networks
}

func (g *pajekGraph) addVertices(d *decoder, n *network, facts []*pajekFact) {
	columns := pajekColumns(facts)
	for i, fact := range facts {
		n.uses[columns[i]] = fact.use()
	}
	for v := 0; v < len(g.ids) && !d.halted(); v++ {
		row := n.nodes.start(g.line, g.ids[v])
		row.set("label", g.labels[v])
		for i, fact := range facts {
			row.replace(columns[i], "") // the cell counts towards the limit, even if the values were not kept
			if v < len(fact.values) {
				row.replace(columns[i], fact.values[v])
			}
		}
		row.end()
	}
	n.labelsAsIDs()
}

// pajekColumns gives facts names that all differ. Those that share one get their
// kind after it, and a number if they share that too.
func pajekColumns(facts []*pajekFact) []string {
	sharers := map[string]int{"label": 1}
	for _, fact := range facts {
		sharers[fact.name]++
	}
	columns := make([]string, len(facts))
	for i, fact := range facts {
		name := fact.name
		if sharers[name] > 1 && name != fact.kind() {
			name += " (" + fact.kind() + ")"
		}
		columns[i] = name
	}
	table.NumberRepeats(columns, "%s %d", nil)
	return columns
}
