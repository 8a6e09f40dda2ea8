package shape

import (
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

const nominationsName reading.Shape = "nominations"

// nominations is a survey: each row names several others, one in each column. Its
// other columns are facts about the row's node.
var nominations = &Shape{
	Name: nominationsName, Title: "nominations in columns", Role: reading.RoleNodes,
	Uses:   []model.Use{reading.ID, reading.Name, reading.LinksTo, reading.LinksFrom},
	Detect: detectNominations, SearchesCells: true,
	// Someone who was named but did not answer is still a node.
	Load:     func(l *Loader) error { return loadLinks(l, linkRules{keepUnknown: true, survey: true}) },
	Describe: describeLinks,
}

// fewestNominations is how many columns a survey needs. One is a column of references.
const fewestNominations = 2

func detectNominations(s *Subject) (proposals []Proposal) {
	if s.hasStatedLinks() {
		return s.proposeStatedLinks(nominationsName)
	}
	if len(s.Columns) < 1+fewestNominations || s.NodesOnly || s.Target != "" {
		return nil
	}
	questions := numberedSeries(s.freeColumns(s.Stated))
	if !s.HasHeader() {
		questions = nil // made-up names are all numbered
	}
	for _, id := range s.idColumns() {
		if proposals = s.nominationsOf(id, questions); proposals != nil {
			break
		}
	}
	// Several questions are several relations, and none is likelier than another.
	for i := range proposals {
		best := slices.MaxFunc(proposals, func(a, b Proposal) int { return a.Score() - b.Score() })
		proposals[i].Evidence = best.Evidence
	}
	return proposals
}

// nominationsOf proposes each series of columns that names some ids, or failing
// that all the other columns that do.
func (s *Subject) nominationsOf(id *idColumn, questions [][]*profile.Column) (proposals []Proposal) {
	if slices.ContainsFunc(questions, func(columns []*profile.Column) bool { return slices.Contains(columns, id.Column) }) {
		return nil
	}
	offer := func(columns []*profile.Column, numbered bool) {
		e := s.weighNominations(id, columns, numbered)
		if e == nil || len(proposals) == s.mostVariants() {
			return
		}
		p := s.propose(nominationsName, e)
		p.Suggest(id.Index, reading.ID, "the nominations refer to it")
		for _, c := range columns {
			use, _ := linkUse(c)
			p.Set(c.Index, use, p.Summary())
		}
		proposals = append(proposals, p)
	}
	for _, columns := range questions {
		offer(columns, true)
	}
	if proposals == nil {
		offer(cell.Filter(s.freeColumns(s.Stated), id.isNamedSinglyIn), false)
	}
	return proposals
}

// isNamedSinglyIn reports whether most cells of another column are one of the ids.
func (id *idColumn) isNamedSinglyIn(c *profile.Column) bool {
	if c == id.Column || vocabulary.Mentions(c.Name, vocabulary.Quantities+" "+vocabulary.Counts) {
		return false
	}
	links := id.linksFrom(c)
	return links.lists == 0 && cell.Fraction(links.toOthers, links.items) >= most
}

// weighNominations returns the evidence that some columns name other rows, or nil.
func (s *Subject) weighNominations(id *idColumn, columns []*profile.Column, numbered bool) (e Evidence) {
	const broad = 0.25 // of the nodes get named, where answers on a scale reach only the lowest numbers
	if len(columns) < fewestNominations {
		return nil
	}
	links := id.linksFrom(columns...)
	if links.toOthers == 0 || cell.Fraction(links.toSelf, links.items) > hardlyAny || s.repeatingRows(columns) > hardlyAny {
		return nil
	}
	text := id.IsText()
	mostlyUnknown := cell.Fraction(links.toOthers, links.items) < half
	mayBePlaces := len(links.named) <= len(columns) && s.Rows() > len(columns)+1 // from 1 to the number of columns
	if !text && (mostlyUnknown || mayBePlaces) {
		return nil
	}
	hasGaps := slices.ContainsFunc(columns, func(c *profile.Column) bool { return c.Present < s.Rows() || c.Share(isNobody) > 0 })
	mayBeEnds := !text && len(columns) == 2 && !hasGaps
	reach := cell.Fraction(len(links.named), min(len(id.series.Values.List), links.items))
	switch {
	case !numbered && text:
		e.Add(Firm+good, "several columns name other rows")
	case !numbered && reach >= broad, numbered && mayBeEnds:
		e.Add(s.asLikelyAsEdges(), "several columns hold the numbers of other rows")
	case numbered && (text || reach >= broad):
		e.Add(decisive+compelling, "its numbered columns name other rows")
	case numbered && len(columns) >= fewestItems:
		e.Add(decisive, "its numbered columns hold the numbers of a few rows")
	}
	return e
}
