package format

import (
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// dotFormat is Graphviz's language. Each graph in a file is an alternative.
var dotFormat = format{
	Sniff: func(f source) bool {
		_, ok := (&dotScanner{text: head(f.Text)}).header()
		return ok
	},
	Decode: eachNetwork(readDOT),
}

// dotHeader is what stands before a graph's brace.
type dotHeader struct {
	name               string
	strict, isDirected bool
}

func (s *dotScanner) header() (h dotHeader, ok bool) {
	t := s.token()
	h.strict = t.is("strict")
	if h.strict {
		t = s.token()
	}
	h.isDirected = t.is("digraph")
	if !h.isDirected && !t.is("graph") {
		return h, false
	}
	t = s.token()
	if t.kind == dotID {
		h.name = t.text
		t = s.token()
	}
	return h, t.is("{")
}

// dotParser hands a graph's statements to gonum's parser, a batch at a time. The
// syntax tree of a whole file would take fifty times its size before any limit
// could be checked, and would know no lines.
type dotParser struct {
	dotScanner
	decoder *decoder
	file    string
	batch   []dotToken
}

// dotBatchTokens are enough to make the cost of starting a parser negligible.
const dotBatchTokens = 4096

func readDOT(d *decoder, f source) (networks []*network, err error) {
	p := dotParser{dotScanner: dotScanner{text: f.Text, line: 1}, decoder: d, file: f.Name}
	for p.text != "" && !d.halted() {
		header, ok := p.header()
		if !ok {
			return nil, fault.At("bad-file", f.Name, p.line, "a graph has ended, and what follows is no other")
		}
		g := newDOTGraph(d, f.Name, header)
		if err := p.readBody(g); err != nil {
			return nil, err
		}
		networks = append(networks, g.finish())
		for p.skipSpace(); strings.HasPrefix(p.text, ";"); p.skipSpace() {
			p.advance(1)
		}
	}
	return networks, nil
}

// readBody reads the statements up to the brace that closes a graph.
func (p *dotParser) readBody(g *dotGraph) error {
	var last dotToken
	start := len(p.text) // of the statement, counted from the end
	for depth := 1; !p.decoder.halted(); {
		p.skipSpace()
		here, outermost := len(p.text), depth == 1 && !p.inBrackets
		t := p.next(limit.RowBytes)
		if outermost && startsDOTStatement(last, t) {
			start = here
			if len(p.batch) >= dotBatchTokens {
				if err := p.parseBatch(g); err != nil {
					return err
				}
			}
		}
		if t.is("{") {
			depth++
		} else if t.is("}") {
			depth--
		}
		switch {
		case t.kind == dotEnd, t.kind == dotUnclosed:
			return fault.At("bad-file", p.file, t.line, "a brace, a quote or a comment is never closed, so the file may be cut short")
		case depth == 0:
			return p.parseBatch(g)
		case depth > limit.Depth:
			return tooDeep(p.file, t.line, "graphs")
		case start-len(p.text) > limit.RowBytes:
			return fault.At("too-large", p.file, t.line,
				"a statement or a subgraph is longer than the limit of %d MiB", limit.RowBytes>>20)
		}
		p.batch = append(p.batch, t)
		last = t
	}
	return nil
}

// startsDOTStatement reports whether a token surely starts a statement, given the
// one before it.
func startsDOTStatement(last, t dotToken) bool {
	ended := last.kind == dotEnd || last.is(";") || last.is("]") || last.is("}")
	if t.kind == dotID || t.kind == dotKeyword {
		return ended || last.kind == dotID
	}
	return ended && t.is("{")
}

// parseBatch writes each token on a line of its own, and each id as its position
// in the batch. So both the tree and an error lead back to the tokens.
func (p *dotParser) parseBatch(g *dotGraph) error {
	text := []byte("digraph{")
	for i, t := range p.batch {
		if t.kind == dotID {
			text = strconv.AppendInt(text, int64(i), 10)
		} else {
			text = append(text, t.text...)
		}
		text = append(text, '\n')
	}
	tree, err := dot.ParseBytes(append(text, '}'))
	if err != nil {
		position, _, _ := strings.Cut(err.Error(), ":")
		wrong := dotToken{text: "}", line: p.line}
		if line, _ := strconv.Atoi(position); line >= 1 && line <= len(p.batch) {
			wrong = p.batch[line-1]
		}
		return fault.At("bad-file", p.file, wrong.line,
			"the DOT is malformed at %s; an id that is more than a word or a number needs quotes", fault.Quote(wrong.text))
	}
	g.tokens = p.batch
	g.run(tree.Graphs[0].Stmts, g.root)
	p.batch = p.batch[:0]
	return nil
}
