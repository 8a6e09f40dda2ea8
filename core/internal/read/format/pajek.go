package format

import (
	"cmp"
	"path"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// pajekFormat takes networks (.net), partitions (.clu), vectors (.vec) and
// projects (.paj), which hold any of those.
var pajekFormat = format{Sniff: func(f source) bool { return isPajek(f.Text) }, Decode: decodePajek}

func decodePajek(d *decoder, files []source) ([]Table, error) {
	project := pajekProject{decoder: d}
	for _, f := range files {
		project.size += len(f.Text)
	}
	for _, f := range files {
		d.begin(f)
		if err := project.read(f); err != nil || d.halted() {
			return nil, err
		}
	}
	return project.tables()
}

// isPajek reports whether text opens with a section, or has a line that declares
// vertices after some other text.
func isPajek(text string) bool {
	first := true
	for _, line := range numberedLines(head(text)) {
		if line == "" || line[0] == '%' {
			continue
		}
		keyword, rest := pajekKeyword(line)
		count, _, _ := cutField(rest, ' ')
		_, counted := cell.WholeNumber(count)
		if (keyword == "vertices" && counted) || (first && opensPajekObject(keyword)) {
			return true
		}
		first = false
	}
	return false
}

func opensPajekObject(keyword string) bool {
	return keyword == "network" || keyword == "vertices" || keyword == "partition" || keyword == "vector"
}

// pajekKeyword splits a line such as "*Arcs :1", and returns "" for any other.
func pajekKeyword(line string) (keyword, rest string) {
	if !strings.HasPrefix(line, "*") {
		return "", line
	}
	end := strings.IndexAny(line, " \t:")
	if end < 0 {
		end = len(line)
	}
	return strings.ToLower(line[1:end]), strings.TrimSpace(line[end:])
}

// pajekParser is the state of reading one file.
type pajekParser struct {
	*pajekProject
	file           string
	line           int
	section        string // the keyword that opened it, or one of the constants below
	title          string // from a *Network line, until its vertices come
	graph          *pajekGraph
	fact           *pajekFact
	relationNumber string // of the section, as in "*Arcs :1"
	entries        int    // of a matrix, so far
}

// The sections that go by no single keyword.
const (
	pajekPreamble = ""        // before the first keyword
	pajekValues   = "values"  // of a partition or a vector
	pajekUnused   = "unused"  // an object whose *Vertices starts no graph
	pajekUnknown  = "unknown" // skipped up to the next keyword
)

func (p *pajekProject) read(f source) error {
	s := pajekParser{pajekProject: p, file: f.Name}
	base := baseName(f.Name)
	if ext := strings.ToLower(path.Ext(base)); ext == ".clu" || ext == ".vec" {
		s.startFact(strings.TrimSuffix(base, path.Ext(base)), ext == ".clu")
		s.section = pajekPreamble
	}
	for number, line := range numberedLines(f.Text) {
		s.line = number
		var err error
		switch {
		case line == "" || line[0] == '%':
		case line[0] == '*':
			if err = s.closeMatrix(); err == nil {
				err = s.openSection(pajekKeyword(line))
			}
		default:
			err = s.readRow(line)
		}
		if err != nil || p.decoder.halted() {
			return err
		}
	}
	if s.section == "vertices" && !p.decoder.NodesOnly {
		s.graph.flaw = s.broken("the file ends among its vertices, with no *Arcs or *Edges section, so it seems to be cut short")
	}
	return s.closeMatrix()
}

func (s *pajekParser) broken(format string, args ...any) error {
	return fault.At("bad-file", s.file, s.line, format, args...)
}

func (s *pajekParser) startFact(name string, partition bool) {
	if s.fact == nil || s.section != pajekPreamble { // else it names the fact that the file's name began
		s.fact = &pajekFact{file: s.file}
		s.facts = append(s.facts, s.fact)
	}
	s.fact.name, s.fact.partition = name, partition
	s.section = pajekValues
	if len(s.facts) > limit.Columns {
		s.decoder.refuse(s.line, "there are more partitions and vectors than the limit of %d columns", limit.Columns)
	}
}

func (s *pajekParser) openSection(keyword, rest string) error {
	switch keyword {
	case "network":
		s.section, s.title = keyword, pajekName(rest)
	case "partition", "vector":
		s.startFact(cmp.Or(pajekName(rest), keyword), keyword == "partition")
	case "vertices":
		switch {
		case s.section == pajekUnused:
		case s.fact != nil && s.fact.count == 0 && (s.section == pajekValues || s.section == pajekPreamble):
			s.section = pajekValues
		default:
			return s.startGraph(rest)
		}
	case "arcs", "edges", "arcslist", "edgeslist", "matrix":
		if s.graph == nil {
			return s.broken("*%s comes before *Vertices", keyword)
		}
		s.section = keyword
		s.entries, s.relationNumber = 0, ""
		if numbered, ok := strings.CutPrefix(rest, ":"); ok {
			s.relationNumber, rest, _ = cutField(numbered, ' ')
			relation, err := s.relation(s.relationNumber)
			relation.title = cmp.Or(pajekName(rest), relation.title)
			return err
		}
	case "permutation", "cluster", "hierarchy":
		s.section = pajekUnused
	default:
		if s.section != pajekPreamble { // before the first section, it is just text
			s.section = pajekUnknown
		}
	}
	return nil
}

func pajekName(text string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(text, `"`, " ")), " ")
}

func (s *pajekParser) startGraph(sizes string) error {
	all, rest, _ := cutField(sizes, ' ')
	firstMode, _, _ := cutField(rest, ' ')
	n, err := strconv.Atoi(all)
	if err != nil || n < 0 {
		return s.broken("*Vertices needs the number of vertices")
	}
	if err := s.declare(n); err != nil {
		return err
	}
	s.graph = &pajekGraph{
		file: s.file, name: s.title, line: s.line,
		ids: countTo(n), labels: make([]string, n), byNumber: map[string]*network{},
	}
	if mode, _ := strconv.Atoi(firstMode); mode > 0 && mode < n {
		s.graph.firstMode = mode
	}
	s.graphs = append(s.graphs, s.graph)
	s.section, s.title = "vertices", ""
	if len(s.graphs) > limit.Networks {
		s.decoder.refuseNetworks(s.line)
	}
	return nil
}

// declare fails if there would be far more vertices than the files can describe,
// since each takes memory in every network that it is part of.
func (s *pajekParser) declare(vertices int) error {
	if vertices > limit.DeclaredNodes(s.size)-s.declared {
		return tooManyDeclared(s.file, s.line)
	}
	s.declared += vertices
	return nil
}

// relation returns the graph's edges of one relationNumber, which make a network.
func (s *pajekParser) relation(number string) (n *network, err error) {
	g := s.graph
	if n = g.byNumber[number]; n != nil {
		return n, nil
	}
	if len(g.relations) > 0 {
		err = s.declare(len(g.ids))
	}
	n = s.decoder.newNetwork(s.file, "Pajek")
	if number != "" {
		n.title = ":" + number
	}
	g.byNumber[number] = n
	g.relations = append(g.relations, n)
	return n, err
}
