package format

import (
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
)

// networkXFormat is what NetworkX's write_edgelist writes: two ends and a
// dictionary on each line, with any delimiter between them.
var networkXFormat = format{
	Sniff:  func(f source) bool { return networkXDelimiter(f.Text) != "" },
	Decode: eachFile(readNetworkX),
}

// networkXSeparators are what a delimiter of several characters is made of.
const networkXSeparators = " \t,;|:"

// networkXDelimiter returns what stands before the first dictionary in text, or
// "" if its first line of data has none.
func networkXDelimiter(text string) string {
	for _, line := range numberedLines(head(text)) {
		ends, _, found := cutDictionary(line)
		if !found && (line == "" || cell.IsComment(line)) {
			continue
		}
		if !found {
			return ""
		}
		return trailingDelimiter(ends)
	}
	return ""
}

// trailingDelimiter returns the longest delimiter that both ends a text such as
// "a, b, " and stands earlier in it, or "".
func trailingDelimiter(ends string) string {
	last := len(ends) - 1
	if isLetter(ends[last]) || cell.IsDigit(ends[last]) {
		return ""
	}
	for start := min(len(strings.TrimRight(ends, networkXSeparators)), last); start <= last; start++ {
		if strings.Contains(ends[:start], ends[start:]) {
			return ends[start:]
		}
	}
	return ""
}

// cutDictionary splits a line before the dictionary that it ends with.
func cutDictionary(line string) (ends, dictionary string, found bool) {
	for at := 1; at < len(line)-1; at++ {
		if line[at] != '{' || !strings.ContainsAny(line[at+1:at+2], `}'"u`) {
			continue
		}
		ends, dictionary = line[:at], line[at:]
		if at > 1 && line[at-1] == '"' && strings.HasSuffix(line, `"`) { // as a CSV writer quotes it
			ends, dictionary = line[:at-1], strings.ReplaceAll(line[at:len(line)-1], `""`, `"`)
		}
		return ends, dictionary, strings.HasSuffix(dictionary, "}")
	}
	return "", "", false
}

// splitEnds splits "a,b," at a delimiter. A node may be a tuple that holds it,
// or stand in quotes.
func splitEnds(ends, delimiter string) (source, target string, ok bool) {
	ends = strings.TrimSpace(strings.TrimSuffix(ends, delimiter))
	source, target, ok = strings.Cut(ends, delimiter)
	if strings.Contains(strings.TrimSpace(target), delimiter) {
		quotes := strings.Contains(ends, `"`)
		source, target, ok = cutOutside(ends, delimiter, quotes)
		_, _, more := cutOutside(strings.TrimSpace(target), delimiter, quotes)
		ok = ok && !more
	}
	return strings.Trim(source, `" `), strings.Trim(target, `" `), ok
}

// newNetworkX returns a network in which, as in NetworkX, a missing weight is 1.
func (d *decoder) newNetworkX(f source, format string) *network {
	n := d.newNetwork(f.Name, format)
	if strings.Contains(f.Text, "'weight':") || strings.Contains(f.Text, `"weight"`) {
		n.edges.defaults = []attribute{{weightColumn, "1"}}
	}
	return n
}

// stateNetworkXWeight takes no other attribute for the weight, as NetworkX does not.
func stateNetworkXWeight(edges Table) {
	for i, name := range edges.Columns {
		if name == weightColumn {
			edges.Stated.Suggest(i, reading.Weight, formatSaysSo)
		} else {
			edges.Stated.Suggest(i, reading.Ignore, formatSaysSo)
		}
	}
}

func readNetworkX(d *decoder, f source) ([]Table, error) {
	n, delimiter := d.newNetworkX(f, "NetworkX edge list"), networkXDelimiter(f.Text)
	for number, line := range numberedLines(f.Text) {
		if d.halted() {
			break
		}
		ends, dictionary, found := cutDictionary(line)
		if !found {
			ends, dictionary = line, "{}"
		}
		source, target, ok := splitEnds(ends, delimiter)
		isEdge := found && ok // even if its source starts as a comment does
		if line == "" || (cell.IsComment(line) && !isEdge) {
			continue
		}
		if !ok {
			return nil, fault.At("bad-row", f.Name, number,
				"the line must have two nodes and a dictionary; if ids hold the delimiter %s, write the list with another",
				fault.Quote(delimiter))
		}
		row := n.startEdge(number, source, target, true)
		if !eachPythonItem(dictionary, row.set) {
			return nil, fault.At("bad-row", f.Name, number, "%s is not a dictionary", fault.Quote(dictionary))
		}
		row.end()
	}
	// It is a plain table, which adds to others rather than being an alternative.
	edges := n.tables()[0]
	edges.Name, edges.Network = f.Name, ""
	stateNetworkXWeight(edges)
	return []Table{edges}, nil
}
