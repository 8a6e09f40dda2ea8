package format

import (
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
)

// multilineFormat is what NetworkX's write_multiline_adjlist writes: a line with a
// node and the number of its targets, and then a line for each with its dictionary.
var multilineFormat = format{Sniff: func(f source) bool { return isMultiline(f.Text) }, Decode: eachFile(readMultiline)}

// cutCount splits a line such as "a 2" at its last delimiter.
func cutCount(line string) (node, delimiter string, count int, ok bool) {
	rest := strings.TrimRight(line, "0123456789")
	count, err := strconv.Atoi(line[len(rest):])
	if err != nil || len(rest) < 2 || !strings.ContainsAny(rest[len(rest)-1:], networkXSeparators) {
		return "", "", 0, false
	}
	return rest[:len(rest)-1], rest[len(rest)-1:], count, true
}

// isMultiline reports whether the first node with targets is followed by one.
func isMultiline(text string) bool {
	delimiter, targets := "", 0
	for _, line := range numberedLines(head(text)) {
		var ok bool
		if targets > 0 {
			target, _, found := cutDictionary(line)
			return found && strings.HasSuffix(target, delimiter)
		}
		if line == "" || cell.IsComment(line) {
			continue
		}
		if _, delimiter, targets, ok = cutCount(line); !ok {
			return false
		}
	}
	return false
}

func readMultiline(d *decoder, f source) ([]Table, error) {
	n := d.newNetworkX(f, "NetworkX adjacency list")
	var node, delimiter string
	var targets, lastLine int // the first counts those of the node that are still to come
	for number, line := range numberedLines(f.Text) {
		lastLine = number
		var ok bool
		switch {
		case d.halted():
			return nil, d.refusal
		case targets > 0:
			target, dictionary, _ := cutDictionary(line)
			row := n.startEdge(number, node, strings.TrimSuffix(target, delimiter), true)
			ok = eachPythonItem(dictionary, row.set)
			row.end()
			targets--
		case line == "", cell.IsComment(line) && node == "":
			continue
		default:
			node, delimiter, targets, ok = cutCount(line)
			n.nodes.add(number, strings.TrimSpace(node))
		}
		if !ok {
			return nil, fault.At("bad-row", f.Name, number,
				"a line must have a node and the number of its targets, and so many lines then a target and a dictionary")
		}
	}
	if targets > 0 {
		return nil, fault.At("bad-file", f.Name, lastLine,
			"%s lacks some of its targets, so the file seems to be cut short", fault.Quote(node))
	}
	tables := n.tables()
	stateNetworkXWeight(tables[0])
	return tables, nil
}
