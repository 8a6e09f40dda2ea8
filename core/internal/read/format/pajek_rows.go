package format

import (
	"cmp"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
)

func (s *pajekParser) readRow(line string) error {
	switch s.section {
	case pajekValues:
		s.fact.add(s.decoder, s.line, line)
	case "vertices":
		number, rest, _ := cutField(line, ' ')
		v, err := s.vertex(number)
		if err == nil {
			s.graph.labels[v], _, _ = cutField(rest, ' ')
		}
		return err
	case "matrix":
		return s.readMatrixRow(line)
	case "arcs", "edges", "arcslist", "edgeslist":
		return s.readEdgeRow(line)
	}
	return nil
}

// vertex returns the position of the vertex with a number.
func (s *pajekParser) vertex(number string) (int, error) {
	v, err := strconv.Atoi(number)
	if err != nil || v < 1 || v > len(s.graph.ids) {
		return 0, s.broken("%s is not a vertex from 1 to %d", fault.Quote(number), len(s.graph.ids))
	}
	return v - 1, nil
}

func (s *pajekParser) readMatrixRow(line string) error {
	n, err := s.relation(s.relationNumber)
	if err != nil {
		return err
	}
	ids, offset := s.graph.ids, s.graph.firstMode
	width := max(1, len(ids)-offset)
	for entry := range fields(line, ' ') {
		from, to := s.entries/width, offset+s.entries%width
		s.entries++
		if isZero(entry) || s.decoder.halted() {
			continue
		}
		if from >= len(ids) {
			return s.broken("the matrix has more rows than its %d vertices", len(ids))
		}
		n.addEdge(s.line, ids[from], ids[to], entry, true)
	}
	return nil
}

// closeMatrix fails if the section that ends is a matrix that lacks entries.
func (s *pajekParser) closeMatrix() error {
	if s.section != "matrix" {
		return nil
	}
	all, firstMode := len(s.graph.ids), s.graph.firstMode
	if size := cmp.Or(firstMode, all) * (all - firstMode); s.entries < size {
		return s.broken("the matrix has only %d of its %d entries, so it seems to be cut short", s.entries, size)
	}
	return nil
}

func (s *pajekParser) readEdgeRow(line string) error {
	source, rest, _ := cutField(line, ' ')
	relationNumber := s.relationNumber
	if own, after, found := strings.Cut(source, ":"); found { // the line gives its own relation
		relationNumber = own
		source, rest, _ = cutField(line[len(line)-len(rest)-len(after):], ' ')
	}
	n, err := s.relation(relationNumber)
	if err != nil {
		return err
	}
	if strings.HasSuffix(s.section, "list") {
		for target := range fields(rest, ' ') {
			// A minus sign only tells Pajek how to draw.
			err := s.addEdge(n, strings.TrimPrefix(source, "-"), strings.TrimPrefix(target, "-"), "")
			if err != nil || s.decoder.halted() {
				return err
			}
		}
		return nil
	}
	target, rest, _ := cutField(rest, ' ')
	weight, rest, _ := cutField(rest, ' ')
	isTimes := strings.HasPrefix(weight, "[")
	isDrawingHint := rest != "" && !cell.IsAmount(weight) // such as "c Red"
	if isTimes || isDrawingHint {
		weight = ""
	}
	return s.addEdge(n, source, target, weight)
}

func (s *pajekParser) addEdge(n *network, source, target, weight string) error {
	u, sourceErr := s.vertex(source)
	v, targetErr := s.vertex(target)
	if sourceErr != nil || targetErr != nil {
		return cmp.Or(sourceErr, targetErr)
	}
	n.addEdge(s.line, s.graph.ids[u], s.graph.ids[v], weight, !strings.HasPrefix(s.section, "edges"))
	return nil
}
