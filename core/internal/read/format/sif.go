package format

import (
	"iter"
	"maps"
	"path"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/vocabulary"
)

// sifFormat is Cytoscape's simple interaction format. A line has a source, a kind
// of interaction and any number of targets, or else a node alone.
var sifFormat = format{Sniff: isSIF, Decode: eachNetwork(readSIF)}

// sifKinds are those of Cytoscape's manual and of Pathway Commons.
const sifKinds = "pp pd pr rc cr gl pm mp interacts-with in-complex-with reacts-with used-to-produce " +
	"neighbor-of " + //nolint:misspell // as they spell it
	"controls-state-change-of controls-transport-of controls-phosphorylation-of controls-expression-of " +
	"controls-production-of controls-transport-of-chemical catalysis-precedes consumption-controlled-by chemical-affects"

// sifFields yields a line's fields. If a file has any tab, only tabs separate them.
func sifFields(line string, tabs bool) iter.Seq[string] {
	if !tabs {
		return strings.FieldsSeq(line)
	}
	return func(yield func(string) bool) {
		for field := range strings.SplitSeq(line, "\t") {
			if field = strings.TrimSpace(field); field != "" && !yield(field) {
				return
			}
		}
	}
}

// isSIF has to trust a file's name, unless it knows all the kinds and some target
// is also a source. Nothing else tells SIF from a table of three columns.
func isSIF(f source) bool {
	named, text := strings.EqualFold(path.Ext(baseName(f.Name)), ".sif"), head(f.Text)
	if len(text) < len(f.Text) {
		text = text[:max(0, strings.LastIndexAny(text, "\r\n"))]
	}
	tabs := strings.Contains(text, "\t")
	sources := map[string]bool{}
	var targets []string
	for _, line := range numberedLines(text) {
		switch fields := slices.Collect(sifFields(line, tabs)); {
		case len(fields) < 2 || isSIFComment(line):
		case len(fields) == 2:
			return false
		case named:
			return true
		case !vocabulary.Among(fields[1], sifKinds):
			return false
		default:
			sources[fields[0]] = true
			targets = append(targets, fields[2:]...)
		}
	}
	return slices.ContainsFunc(targets, func(target string) bool { return sources[target] })
}

func isSIFComment(line string) bool { return line == "#" || strings.HasPrefix(line, "# ") }

// readSIF returns all interactions as one network, and then those of each kind.
func readSIF(d *decoder, f source) ([]*network, error) {
	all, tabs := d.newNetwork(f.Name, "SIF"), strings.Contains(f.Text, "\t")
	all.title = "all kinds"
	kindCell := all.edges.column(0, "interaction")
	for number, line := range numberedLines(f.Text) {
		if line == "" || isSIFComment(line) {
			continue
		}
		var source, kind string
		count := 0
		for field := range sifFields(line, tabs) {
			count++
			switch {
			case d.halted():
				return nil, d.refusal
			case count == 1:
				source = field
			case count == 2:
				kind = field
			default:
				all.edges.add(number, source, field, directed, kind)
			}
		}
		switch count {
		case 1:
			all.nodes.add(number, source)
		case 2:
			return nil, fault.At("bad-row", f.Name, number,
				"a line of SIF must have a source, a kind of interaction and a target, or a node alone")
		}
	}
	// An interaction that is repeated counts once.
	seen := map[[3]string]bool{}
	all.edges.keepOnly(func(cells []string) bool {
		interaction := [3]string{cells[sourceCell], cells[targetCell], cells[kindCell]}
		repeats := seen[interaction]
		seen[interaction] = true
		return !repeats
	})
	return append([]*network{all}, d.splitByKind(all, kindCell)...), nil
}

// splitByKind returns a network for each value in a column of the edges. They
// share the rows. One kind is no choice, and too many are not kinds.
func (d *decoder) splitByKind(all *network, column int) (networks []*network) {
	const mostKinds = 100
	rowsOf := map[string][]int{}
	for i, cells := range all.edges.grid.Rows {
		kind := cells[column]
		rowsOf[kind] = append(rowsOf[kind], i)
		if len(rowsOf) > mostKinds {
			return nil
		}
	}
	if len(rowsOf) == 1 {
		return nil
	}
	for _, kind := range slices.Sorted(maps.Keys(rowsOf)) {
		n := d.newNetwork(all.file, all.format)
		n.title, n.edges.columns, n.edges.count = kind, all.edges.columns, len(rowsOf[kind])
		for _, i := range rowsOf[kind] {
			n.edges.grid.Rows = append(n.edges.grid.Rows, all.edges.grid.Rows[i])
			n.edges.grid.Lines = append(n.edges.grid.Lines, all.edges.grid.Lines[i])
		}
		networks = append(networks, n)
	}
	return networks
}
