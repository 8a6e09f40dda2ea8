package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// nodes is a row for each node, or for each of its labels. It gives no edges, and
// any table can be read so.
var nodes = &Shape{
	Name: reading.Nodes, Title: "node table", Role: reading.RoleNodes,
	Uses:   []model.Use{reading.ID, reading.Name},
	Detect: func(s *Subject) []Proposal { return []Proposal{s.propose(reading.Nodes, s.nodeEvidence())} },
}

func (s *Subject) nodeEvidence() (e Evidence) {
	if s.hasStatedKind() || s.Stated.With(reading.ID) >= 0 {
		return signOf(2*Stated, "it is stated")
	}
	e.Add(strong, "it has no columns for edges")
	if len(s.Live()) == 0 || vocabulary.NamesEnds(s.Header) {
		return e
	}
	s.weighFileName(&e)
	if s.NodesOnly && (len(s.Others()) == 0 || s.hasModelColumns()) {
		e.Add(compelling, "it has the facts to rank by")
	}
	if s.NamedID() || s.Named(s.ID) >= 0 {
		e.Add(compelling+fair, "it has a column for ids")
		return e
	}
	for place, i := range firstFew(s.Leading(), maxSearchedForID) {
		c := s.Column(i)
		mayBeID := place == 0 || c.IsKey()
		if !mayBeID || !s.coversOtherTable(c) {
			continue
		}
		if c.IsKey() {
			e.Add(compelling+fair, "%s has a row for each node that another table names", quoted(c))
			return e
		}
		e.Add(good, "%s holds the nodes that another table names", quoted(c))
	}
	if s.Column(s.Leading()[0]).IsKey() && len(s.Others()) > 0 {
		e.Add(fair, "each row has an id of its own")
	}
	return e
}

func (s *Subject) hasModelColumns() bool {
	isHere := func(c model.Column) bool { return s.Named(c.Name) >= 0 || s.Named(c.From) >= 0 }
	return s.Model != nil && slices.ContainsFunc(s.Model.Columns, isHere)
}

// coversOtherTable reports whether a column holds the values of one of the first
// columns of another table.
func (s *Subject) coversOtherTable(ids *profile.Column) bool {
	const (
		searched = 8  // columns; the ends stand near the front
		maxRatio = 10 // with so many times fewer values a column has codes, which match ids by chance
	)
	return slices.ContainsFunc(s.Others(), func(other *profile.Table) bool {
		return slices.ContainsFunc(firstFew(other.Leading(), searched), func(i int) bool {
			c := other.Column(i)
			return c.Distinct() > 1 && maxRatio*c.Distinct() >= ids.Distinct() && c.Within(ids) >= half
		})
	})
}

func (s *Subject) weighFileName(e *Evidence) {
	name := s.Name[strings.LastIndexAny(s.Name, `/\`)+1:]
	if _, sheet, ok := strings.Cut(name, " › "); ok {
		name = sheet
	}
	switch {
	case vocabulary.Mentions(name, "node nodes nodelist label labels attributes attrs vertices vertexlist metadata"):
		e.Add(compelling, "its name says so")
	case vocabulary.Mentions(name, "edge edges edgelist links arcs ties"):
		e.Add(-compelling, "its name speaks of edges")
	}
}

// isPlainLabelList reports whether a table is headed node,label or the like, and
// nothing else is said of it. That spares drawing a sample.
func (s *Subject) isPlainLabelList() bool {
	unclaimed := s.Role == "" && s.Source == "" && s.Target == "" && len(s.Stated.All("")) == len(s.Columns)
	return unclaimed && len(s.Header) == 2 && s.NamedID() && vocabulary.Is(s.Header[1], vocabulary.Labels)
}
