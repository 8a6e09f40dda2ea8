package shape

import (
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

const referencesName reading.Shape = "references"

// references is a node table with a column that names other nodes, one or a list.
var references = &Shape{
	Name: referencesName, Title: "node table with references", Role: reading.RoleNodes,
	Uses:   []model.Use{reading.ID, reading.Name, reading.LinksTo, reading.LinksFrom},
	Marks:  []model.Use{reading.LinksTo, reading.LinksFrom},
	Detect: detectReferences, SearchesCells: true,
	Load: func(l *Loader) error {
		// In a table of facts, an id without a row is mostly a broken reference or
		// one to the world outside. A bare list of links has no other nodes.
		return loadLinks(l, linkRules{keepUnknown: l.KeepUnknown || len(l.Frame.Series) == 2})
	},
	Describe: describeLinks,
}

func detectReferences(s *Subject) (proposals []Proposal) {
	if s.hasStatedLinks() {
		return s.proposeStatedLinks(referencesName)
	}
	if s.Network != "" || s.NodesOnly {
		return nil
	}
	candidates := s.freeColumns(s.Stated)
	if s.Target != "" {
		candidates = cell.Filter(candidates, func(c *profile.Column) bool { return c.Index == s.Find(s.Target) })
	}
	for _, c := range candidates {
		id, links := s.likeliestIDsFor(c)
		if id == nil || len(proposals) == s.mostVariants() {
			continue
		}
		evidence := s.weighReferences(id, c, links)
		if evidence == nil {
			continue
		}
		use, _ := linkUse(c)
		if s.Target != "" {
			use = reading.LinksTo
		}
		p := s.propose(referencesName, evidence)
		p.Suggest(id.Index, reading.ID, "the links refer to it")
		p.Set(c.Index, use, p.Summary())
		p.Notes.Add("links", s.Name, 0, "edges were read from column %s, with ids from %s", quoted(c), quoted(id.Column))
		proposals = append(proposals, p)
	}
	return proposals
}

// likeliestIDsFor returns the ids that another column refers to most, or nil.
func (s *Subject) likeliestIDsFor(c *profile.Column) (best *idColumn, bestLinks linkCounts) {
	for _, id := range s.idColumns() {
		if id.Column == c {
			continue
		}
		if links := id.linksFrom(c); best == nil || links.toOthers > bestLinks.toOthers {
			best, bestLinks = id, links
		}
	}
	return best, bestLinks
}

// weighReferences returns the evidence that a column refers to ids, or nil.
func (s *Subject) weighReferences(id *idColumn, c *profile.Column, links linkCounts) (e Evidence) {
	_, named := linkUse(c)
	hasLists := links.lists > 0
	plainEdges := s.isPlainEdgeList(id, c, hasLists)
	switch {
	case s.targetHoldsLinks(hasLists, plainEdges):
		confirmed := links.toOthers > 0 && id.IsKey() && s.Source == ""
		e.Add(decisive+pointsIf(confirmed, Stated), "it is stated as the target")
	case links.toOthers == 0, plainEdges, s.Source != "" && !hasLists:
		return nil
	case !named && !hasLists && !c.IsText():
		return nil // small numbers match numeric ids by chance
	case 2*links.toOthers >= links.items:
		e.Add(Firm+good+pointsIf(named, Margin), "%s names other rows", quoted(c))
	case named && 2*links.toSelf < links.items:
		e.Add(Firm+good, "%s is named for links, and some of them lead to other rows", quoted(c))
	case hasLists && links.toSelf <= links.toOthers && !strings.Contains(linkSeparator(c.Cells, id.Cells), " "):
		e.Add(Firm, "%s lists ids, and some of them are other rows'", quoted(c))
	default:
		return nil
	}
	if !named && !hasLists && !s.NamedID() && s.holdsKnownIDs(c) {
		e.Add(-compelling, "another table lists the nodes")
	}
	return e
}

// isPlainEdgeList reports whether a table is just two columns, or two and a number,
// with nothing to say that its rows are nodes.
func (s *Subject) isPlainEdgeList(id *idColumn, c *profile.Column, hasLists bool) bool {
	if s.NamedID() || s.isStatedToHoldNodes() {
		return false
	}
	leading := s.Leading()
	if len(leading) != edgeListWidth {
		return len(leading) == 2
	}
	third := s.Column(leading[2])
	_, named := linkUse(c)
	namedAsReferences := named && s.isFirst(id.Column)
	return third.IsNumeric() && c != third && !hasLists && !namedAsReferences
}

// targetHoldsLinks reports whether a stated target is a column of links. It is,
// unless the user or the header gives it a source.
func (s *Subject) targetHoldsLinks(hasLists, plainEdges bool) bool {
	switch {
	case s.Target == "":
		return false
	case s.Source != "":
		return hasLists && !plainEdges
	}
	return hasLists || s.NamedID() || len(vocabulary.FindEnds(s.Header)) == 0
}
