package shape

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

func detectEdgeList(s *Subject) (proposals []Proposal) {
	if p, ok := s.settledEdgeList(); ok {
		return []Proposal{p}
	}
	_, _, err := s.chosenEnds()
	for _, e := range s.likelyEnds() {
		p := s.proposeOn(reading.EdgeList, e)
		p.Err = err
		p.Undirected = p.Undirected || declaresUndirected(s.Comments)
		if s.Network == "" {
			s.markLists(&p, e)
			s.markDirection(&p, e)
		}
		rowPerNode := s.HasHeader() && len(s.Live()) > 2 && len(s.Others()) == 0 && e.columns[0].IsKey()
		if p.Columns[e.columns[1].Index].ListSeparator() != "" && rowPerNode && !s.hasStatedKind() {
			continue // its other columns are facts, so it is a table of references
		}
		if !e.named && !e.chosen {
			p.Notes.Add("ends-assumed", s.Name, 0,
				"each row was read as an edge from %s to %s; if it points the other way, reverse the edges",
				quoted(e.columns[0]), quoted(e.columns[1]))
		}
		s.addFacts(&p, e)
		proposals = append(proposals, s.withWeights(p, e)...)
	}
	if len(s.likelyEnds()) == 0 {
		return s.lackingAnEnd(err)
	}
	return proposals
}

// settledEdgeList proposes the reading of a header that names every column, as
// most large files have. That spares drawing a sample, and [NeedsSample] checks it
// after loading.
func (s *Subject) settledEdgeList() (p Proposal, ok bool) {
	statesUse := slices.ContainsFunc(s.Stated.Columns, func(c reading.Column) bool { return c != reading.Column{} })
	namesColumn := s.Source != "" || s.Target != "" || s.Weight != ""
	if s.Thorough || statesUse || namesColumn || !hasSettledEnds(s.Table.Table) {
		return p, false
	}
	top := s.First(len(s.Columns) + 1)
	mayBeSquare := len(top) <= len(s.Columns) // a matrix of three nodes may call two of them I and J
	hasList := func(row []string) bool { return slices.ContainsFunc(row, hasListSeparator) }
	if mayBeSquare || slices.ContainsFunc(top, hasList) {
		return p, false
	}
	e := vocabulary.FindEnds(s.Header)[0]
	first, second := s.Quoted(min(e.Source, e.Target)), s.Quoted(max(e.Source, e.Target))
	p = s.propose(reading.EdgeList, signOf(2*decisive, "%s and %s are usual names for the ends", first, second))
	p.Set(e.Source, reading.Source, p.Summary())
	p.Set(e.Target, reading.Target, p.Summary())
	if weight := p.With(""); weight >= 0 {
		p.Set(weight, reading.Weight, "it has a usual name for a weight")
	}
	p.Undirected = declaresUndirected(s.Comments)
	p.Settled = true
	return p, true
}

// NeedsSample reports whether an id that a settled reading gave calls for a look
// at the rows after all: it may be a list, or a number with a needless fraction.
func NeedsSample(id string) bool { return hasListSeparator(id) || strings.HasSuffix(id, ".0") }

func hasListSeparator(text string) bool {
	for i := range len(text) {
		if b := text[i]; b == ';' || b == '|' || b == ',' || b == '&' || b == '+' {
			return true
		}
	}
	return false
}

// lackingAnEnd proposes the fault of a table that is meant as an edge list, but
// has no two columns for it.
func (s *Subject) lackingAnEnd(err error) []Proposal {
	usual := vocabulary.FindEnds(s.Header)
	startsWithEnd := len(usual) > 0 && max(usual[0].Source, usual[0].Target) == s.Leading()[0]
	meant := s.hasStatedKind() || startsWithEnd && len(s.Live()) <= 2
	if !meant {
		return nil
	}
	lacking := "target"
	if len(usual) > 0 && usual[0].Source < 0 {
		lacking = "source"
	}
	p := s.propose(reading.EdgeList, signOf(Credible, "it has one end"))
	p.Err = cmp.Or(err, s.Missing(lacking+" column"))
	return []Proposal{p}
}

// declaresUndirected recognises the comments of KONECT and SNAP.
func declaresUndirected(comments []string) bool {
	return slices.ContainsFunc(comments, func(text string) bool {
		return strings.HasPrefix(text, "% sym ") || strings.HasPrefix(text, "# Undirected")
	})
}

// markDirection finds Gephi's column that says which edges are undirected, or one that
// says whether each went out or came in.
func (s *Subject) markDirection(p *Proposal, e *ends) {
	if p.With(reading.Direction) >= 0 {
		return
	}
	for _, c := range s.freeColumns(p.Table) {
		mayBeOutsideSample := !s.Sample().Complete && c.Share(isDirected) == 1
		inward, outward := c.Share(isInward), c.Share(isOutward)
		switch {
		case vocabulary.Is(c.Name, "type direction") && (c.Share(isUndirected) > 0 || mayBeOutsideSample):
			p.Set(c.Index, reading.Direction, "it says which edges are undirected")
			return
		case inward > 0 && outward > 0 && inward+outward >= nearlyAll && !e.isDirected() && !e.chosen:
			p.Set(c.Index, reading.Direction, "it says whether each edge goes out or comes in")
			p.Add(good, "%s says which way each row points", quoted(c))
			if own, other := e.columns[1], e.columns[0]; isOtherParty(other) && !isOtherParty(own) {
				p.Columns[own.Index], p.Columns[other.Index] = p.Columns[other.Index], p.Columns[own.Index]
			}
			return
		}
	}
}

// isOtherParty reports whether a column is named for the party that a row is not told by.
func isOtherParty(c *profile.Column) bool {
	return vocabulary.Mentions(c.Name, "partner partners counterpart counterparty other")
}

func isDirected(text string) bool { return strings.EqualFold(text, "directed") }

func isUndirected(text string) bool { return strings.EqualFold(text, "undirected") }

func isInward(text string) bool {
	return len(text) < longestDirection && vocabulary.Is(text, vocabulary.Inward)
}

func isOutward(text string) bool {
	return len(text) < longestDirection && vocabulary.Is(text, vocabulary.Outward)
}

// longestDirection spares squashing long cells.
const longestDirection = 12
