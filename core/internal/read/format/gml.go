package format

import (
	"cmp"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

var gmlFormat = format{Sniff: func(f source) bool { return isGML(f.Text) }, Decode: eachNetwork(readGML)}

// gmlScanner splits GML into keys, values and brackets.
type gmlScanner struct {
	text string
	line int
}

// next returns the next token, with its quotes if it has any, or "" at the end.
func (s *gmlScanner) next() string {
	for s.text != "" {
		switch s.text[0] {
		case '#', '\n', '\r':
			_, s.text = nextLine(s.text)
			s.line++
		case ' ', '\t':
			s.text = s.text[1:]
		default:
			token := s.text[:gmlTokenLength(s.text)]
			s.text = s.text[len(token):]
			s.line += strings.Count(token, "\n")
			return token
		}
	}
	return ""
}

// gmlTokenLength measures the token that text starts with. A quote that is never
// closed is a token by itself.
func gmlTokenLength(text string) int {
	switch text[0] {
	case '[', ']':
		return 1
	case '"':
		return strings.IndexByte(text[1:], '"') + len(`""`)
	}
	if end := strings.IndexAny(text, " \t\r\n[]"); end >= 0 {
		return end
	}
	return len(text)
}

// isGML reports whether text has "graph [" after at most a few other pairs.
func isGML(text string) bool {
	const searched = 8 // pairs, such as Creator and Version
	s := gmlScanner{text: head(text)}
	for range searched {
		if key, value := s.next(), s.next(); strings.EqualFold(key, "graph") {
			return value == "["
		}
	}
	return false
}

// gmlParser is the state of reading one file.
type gmlParser struct {
	gmlScanner
	decoder    *decoder
	file       string
	path       []string // the keys of the open lists, in lower case
	graphs     []*network
	isDirected bool        // the graph that is open
	item       *record     // the node or edge that is open
	capitals   []attribute // its keys such as ID, which are facts unless it has no id
}

// readGML reads the Graph Modelling Language. Lists within a node or an edge,
// which describe its drawing, are skipped.
func readGML(d *decoder, f source) ([]*network, error) {
	p := gmlParser{gmlScanner: gmlScanner{f.Text, 1}, decoder: d, file: f.Name}
	for key := p.next(); key != "" && !d.halted(); key = p.next() {
		var err error
		if key == "]" {
			err = p.leave()
		} else {
			err = p.pair(key, p.next())
		}
		if err != nil {
			return nil, err
		}
	}
	if len(p.path) > 0 {
		return nil, p.broken("the file ends inside %s, so it seems to be cut short", fault.Quote(p.path[len(p.path)-1]))
	}
	return p.graphs, nil
}

func (p *gmlParser) broken(format string, args ...any) error {
	return fault.At("bad-file", p.file, p.line, format, args...)
}

// graph returns the graph that is open, or nil.
func (p *gmlParser) graph() *network {
	if len(p.path) == 0 || p.path[0] != "graph" {
		return nil
	}
	return p.graphs[len(p.graphs)-1]
}

func (p *gmlParser) pair(key, value string) error {
	switch n := p.graph(); {
	case value == "" || value == "]" || value == `"` || key == "[" || key[0] == '"':
		return p.broken("%s is not a key with a value; a quote or a bracket may be missing", fault.Quote(key))
	case value == "[":
		return p.enter(strings.ToLower(key))
	case len(p.path) == 2 && p.item != nil:
		p.set(key, gmlValue(value))
	case len(p.path) != 1 || n == nil:
	case strings.EqualFold(key, directed):
		p.isDirected = gmlDirection(gmlValue(value)) == directed
	case key == "name", key == "label":
		n.title = gmlValue(value)
	}
	return nil
}

func gmlDirection(flag string) string {
	return direction(flag != "0" && !strings.EqualFold(flag, "false"))
}

func (p *gmlParser) enter(key string) error {
	if p.path = append(p.path, key); len(p.path) > limit.Depth {
		return tooDeep(p.file, p.line, "lists")
	}
	if len(p.path) == 1 && key == "graph" {
		p.graphs = append(p.graphs, p.decoder.newNetwork(p.file, "GML"))
		p.isDirected = false
	}
	switch n := p.graph(); {
	case len(p.path) != 2 || n == nil:
	case key == "node":
		p.item = n.nodes.start(p.line, "")
	case key == "edge":
		p.item = n.edges.start(p.line, "", "", "")
	}
	return nil
}

// keyCell returns the fixed cell of the open item that a key fills, or -1.
func (p *gmlParser) keyCell(key string) int {
	switch isEdge := p.item.table.isEdges; {
	case !isEdge && key == "id":
		return 0
	case isEdge && key == "source":
		return sourceCell
	case isEdge && key == "target":
		return targetCell
	}
	return -1
}

func (p *gmlParser) set(key, value string) {
	const listStart = "_networkx_list_start" // marks a list of one
	switch at := p.keyCell(key); {
	case at >= 0:
		p.item.cells[at] = strings.TrimSpace(value)
	case key == directed && p.item.table.isEdges:
		p.item.cells[directionCell] = gmlDirection(value)
	case p.keyCell(strings.ToLower(key)) >= 0 && len(p.capitals) < len(p.item.cells):
		p.capitals = append(p.capitals, attribute{key, value})
	case value != listStart:
		p.item.set(key, value)
	}
}

func (p *gmlParser) leave() error {
	n, depth := p.graph(), len(p.path)
	if depth == 0 {
		return p.broken("a bracket closes that was never opened")
	}
	p.path = p.path[:depth-1]
	switch {
	case depth == 2 && p.item != nil:
		return p.endItem()
	case depth == 1 && n != nil:
		// The graph may say that it is directed after its edges.
		for _, row := range n.edges.grid.Rows {
			row[directionCell] = cmp.Or(row[directionCell], direction(p.isDirected))
		}
		n.labelsAsIDs()
	}
	return nil
}

func (p *gmlParser) endItem() error {
	for _, a := range p.capitals {
		if at := p.keyCell(strings.ToLower(a.name)); p.item.cells[at] == "" {
			p.item.cells[at] = strings.TrimSpace(a.value)
		} else {
			p.item.set(a.name, a.value)
		}
	}
	lacksTarget := p.item.table.isEdges && p.item.cells[targetCell] == ""
	if p.item.cells[0] == "" || lacksTarget {
		return p.broken("a node lacks its id, or an edge its source or target")
	}
	p.item.end()
	p.item, p.capitals = nil, p.capitals[:0]
	return nil
}

// gmlValue strips a value of its quotes, and replaces its entities.
func gmlValue(token string) string { return withoutEntities(strings.Trim(token, `"`)) }
