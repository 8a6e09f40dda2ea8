package format

import (
	"cmp"
	"strings"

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

// dotParser reads a graph's statements by recursive descent, and carries out each as it
// goes, so it keeps no syntax tree. The grammar is that of graphviz.org/doc/info/lang.html.
type dotParser struct {
	dotScanner
	*dotGraph
	ahead       dotToken // the next token, or the zero value once there is an error
	aheadLength int      // in bytes
	length      int      // of the statement so far, without those in its subgraphs
	depth       int      // of braces
	err         error
}

func readDOT(d *decoder, f source) (networks []*network, err error) {
	p := dotParser{dotScanner: dotScanner{text: f.Text, line: 1}}
	for p.text != "" && !d.halted() {
		header, ok := p.header()
		if !ok {
			return nil, fault.At("bad-file", f.Name, p.line, "a graph has ended, and what follows is no other")
		}
		p.dotGraph = newDOTGraph(d, f.Name, header)
		if p.statements(p.root); p.err != nil {
			return nil, p.err
		}
		networks = append(networks, p.finish())
		for p.skipSpace(); strings.HasPrefix(p.text, ";"); p.skipSpace() {
			p.advance(1)
		}
	}
	return networks, nil
}

// stop ends the parsing, with the first error.
func (p *dotParser) stop(err error) {
	p.err, p.ahead = cmp.Or(p.err, err), dotToken{}
}

// reject stops at the token ahead, which the grammar does not allow there.
func (p *dotParser) reject() {
	if t := p.ahead; t.kind == dotEnd || t.kind == dotUnclosed {
		p.stop(fault.At("bad-file", p.file, t.line, "a brace, a quote or a comment is never closed, so the file may be cut short"))
	} else {
		p.stop(fault.At("bad-file", p.file, t.line,
			"the DOT is malformed at %s; an id that is more than a word or a number needs quotes", fault.Quote(t.text)))
	}
}

// take returns the token ahead, and scans the next.
func (p *dotParser) take() dotToken {
	t := p.ahead
	if p.length += p.aheadLength; p.length > limit.RowBytes {
		p.stop(fault.At("too-large", p.file, t.line, "a statement is longer than the limit of %d MiB", limit.RowBytes>>20))
	}
	if p.err == nil {
		p.skipSpace()
		before := len(p.text)
		p.ahead = p.next(limit.RowBytes)
		p.aheadLength = before - len(p.text)
	}
	return t
}

// accept takes the token ahead if it is a given mark or keyword.
func (p *dotParser) accept(text string) bool {
	found := p.ahead.is(text)
	if found {
		p.take()
	}
	return found
}

// id takes the token ahead, which must be an id.
func (p *dotParser) id() dotToken {
	if p.ahead.kind != dotID {
		p.reject()
	}
	return p.take()
}

// statements reads from an opening brace, and leaves the closing one ahead.
func (p *dotParser) statements(in *dotScope) {
	if p.depth++; p.depth > limit.Depth {
		p.stop(tooDeep(p.file, p.line, "graphs"))
	}
	p.take()
	outer := p.length
	for p.err == nil && !p.ahead.is("}") {
		if p.decoder.halted() {
			p.stop(p.decoder.refusal)
		}
		p.length = 0
		p.statement(in)
		p.length = 0
		p.accept(";")
	}
	p.depth, p.length = p.depth-1, outer
}

func (p *dotParser) statement(in *dotScope) {
	switch {
	case p.accept("node"):
		in.nodeDefaults = withAttributes(in.nodeDefaults, p.defaults())
	case p.accept("edge"):
		in.edgeDefaults = withAttributes(in.edgeDefaults, p.defaults())
	case p.accept("graph"):
		in.setLabel(p.defaults()...)
	case p.ahead.kind != dotID:
		p.edges(p.subgraph(in), in)
	default:
		if t := p.take(); p.accept("=") {
			in.setLabel(attribute{t.text, p.id().text})
		} else if first := p.nodesOf(t, in); !p.edges(first, in) {
			attributes := withAttributes(nil, p.attributes())
			for _, node := range *first.nodes {
				setDOTAttributes(node, attributes)
			}
		}
	}
}

// defaults reads attributes where there must be a list of them.
func (p *dotParser) defaults() []attribute {
	if !p.ahead.is("[") {
		p.reject()
	}
	return p.attributes()
}

// attributes reads any number of lists in brackets.
func (p *dotParser) attributes() (all []attribute) {
	for p.accept("[") {
		for p.err == nil && !p.accept("]") {
			name := p.id().text
			if !p.accept("=") {
				p.reject()
			}
			all = append(all, attribute{name, p.id().text})
			if !p.accept(",") {
				p.accept(";")
			}
		}
	}
	return all
}

func (p *dotParser) subgraph(in *dotScope) dotVertex {
	name := ""
	if p.accept("subgraph") && p.ahead.kind == dotID {
		name = p.take().text
	}
	if !p.ahead.is("{") {
		p.reject()
	}
	s := p.openSubgraph(name, in)
	p.statements(s)
	p.take()
	return dotVertex{nodes: &s.members}
}

// edges reads the rest of a chain of edges, and reports whether there is one.
func (p *dotParser) edges(first dotVertex, in *dotScope) bool {
	chain := []dotVertex{first}
	for p.ahead.is("->") || p.ahead.is("--") {
		arrow, next := p.take(), dotVertex{}
		if p.ahead.kind == dotID {
			next = p.nodesOf(p.take(), in)
		} else {
			next = p.subgraph(in)
		}
		next.afterArrow = arrow.is("->")
		chain = append(chain, next)
	}
	if len(chain) > 1 {
		p.addChain(chain, withAttributes(in.edgeDefaults, p.attributes()))
	}
	return len(chain) > 1
}
