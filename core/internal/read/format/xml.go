package format

import (
	"strings"

	"tiertree/core/internal/fault"
)

var xmlFormat = format{Sniff: func(f source) bool { return isXML(f.Text) }, Decode: eachNetwork(readXML)}

// isXML reports whether text opens an XML document, rather than a table whose
// first id is in angle brackets.
func isXML(text string) bool {
	opening := strings.TrimSpace(text)
	opening = strings.ToLower(opening[:min(len(opening), 10)])
	for _, start := range []string{"<?xml", "<!--", "<!doctype", "<graphml", "<gexf", "<html"} {
		if strings.HasPrefix(opening, start) {
			return true
		}
	}
	return false
}

// xmlDialect reads one kind of XML document.
type xmlDialect interface {
	visit(p xmlPath, closing bool) error
	networks() []*network
}

// attributeID is how a document refers to an attribute that it has declared. The
// class says whether that is one of nodes or of edges.
type attributeID struct{ class, id string }

// readXML reads GraphML or GEXF, whichever the root element says.
func readXML(d *decoder, f source) ([]*network, error) {
	// XML is slow to read twice, and so wordy that its rows take at most a few times
	// its own size.
	const memoryPerByte = 3
	d.allowance += memoryPerByte * len(f.Text)
	text := f.Text
	if strings.HasPrefix(strings.TrimSpace(text), "<?xml") { // encoding/xml would refuse version 1.1
		_, text, _ = strings.Cut(text, "?>")
	}
	var dialect xmlDialect
	err := d.walkXML(f.Name, strings.NewReader(text), func(p xmlPath, closing bool) error {
		switch {
		case dialect != nil:
		case p[0].name == "graphml":
			dialect = &graphML{decoder: d, file: f.Name, keys: map[attributeID]string{}}
		case p[0].name == "gexf":
			dialect = &gexf{network: d.newNetwork(f.Name, "GEXF"), titles: map[attributeID]string{}}
		case p[0].name == "Workbook":
			return foreignFault(f.Name, "an XML spreadsheet of Excel 2003 (.xml or .xls)", saveInExcel)
		default:
			return fault.At("bad-file", f.Name, p[0].line,
				"this XML is neither GraphML nor GEXF; its root element is %s", fault.Quote(p[0].name))
		}
		return dialect.visit(p, closing)
	})
	if err != nil || dialect == nil {
		return nil, err
	}
	return dialect.networks(), nil
}

// xmlItem begins the row for a node or an edge element.
func (n *network) xmlItem(e *element, isDirected bool) (*record, error) {
	if e.name == "node" {
		id := strings.TrimSpace(e.attr("id"))
		if id == "" {
			return nil, fault.At("bad-file", n.file, e.line, "a node has no id")
		}
		return n.nodes.start(e.line, id), nil
	}
	if e.attr("source") == "" || e.attr("target") == "" {
		return nil, fault.At("bad-file", n.file, e.line, "an edge lacks its source or its target")
	}
	return n.startEdge(e.line, e.attr("source"), e.attr("target"), isDirected), nil
}

// withDefault adds a column's default to a list of such, unless it is blank.
func withDefault(defaults []attribute, column string, value []byte) []attribute {
	if text := strings.TrimSpace(fromMathematica(string(value))); text != "" {
		return append(defaults, attribute{column, text})
	}
	return defaults
}
