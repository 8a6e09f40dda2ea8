package shape

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// This file has what references and nominations share: both are node tables whose
// cells name other rows. links_load.go turns those into edges.

func (s *Subject) hasStatedLinks() bool {
	return len(s.Stated.All(reading.LinksTo, reading.LinksFrom)) > 0
}

// proposeStatedLinks outweighs even a stated node table, which would lose the links.
func (s *Subject) proposeStatedLinks(name reading.Shape) []Proposal {
	return []Proposal{s.propose(name, signOf(3*Stated, "its links are stated"))}
}

// isStatedToHoldNodes reports whether the user says that the rows are nodes. A shape
// with links is only asked about a table whose stated shape, if any, has such rows.
func (s *Subject) isStatedToHoldNodes() bool {
	return s.Role == reading.RoleNodes || s.Stated.Shape != ""
}

// idColumn is a column that may hold the ids that others refer to.
type idColumn struct {
	*profile.Column
	series      *profile.Series  // all its cells
	looseIndex  map[string]int32 // of all its values by their loose keys, once that is needed
	cachedLinks map[*profile.Column]linkCounts
}

// idColumns returns the columns that may be the id of a table with links in it.
// It reads the whole table if there are any, as loading that has to anyway.
func (s *Subject) idColumns() []*idColumn {
	if s.cachedIDColumns != nil {
		return s.cachedIDColumns
	}
	s.cachedIDColumns = []*idColumn{}
	columns := s.candidateIDs()
	if len(columns) == 0 {
		return nil
	}
	frame, err := s.Frame()
	if err != nil {
		return nil // loading the table reports it
	}
	for _, c := range columns {
		if series := frame.Of(c.Index); series != nil {
			id := &idColumn{Column: c, series: series, cachedLinks: map[*profile.Column]linkCounts{}}
			s.cachedIDColumns = append(s.cachedIDColumns, id)
		}
	}
	return s.cachedIDColumns
}

func (s *Subject) candidateIDs() []*profile.Column {
	const searched = 8 // each is compared with every other column
	if stated := max(s.Stated.With(reading.ID), s.Find(s.ID), s.Find(s.Source)); stated >= 0 {
		return []*profile.Column{s.Column(stated)}
	}
	if !s.HasHeader() && !s.isStatedToHoldNodes() && s.Target == "" {
		return nil
	}
	return firstFew(cell.Filter(s.freeColumns(s.Stated), s.mayBeReferredTo), searched)
}

func (s *Subject) mayBeReferredTo(c *profile.Column) bool {
	const maxSpaces = 5 // in a name; more make a sentence
	if c.Mostly(func(text string) bool { return strings.Count(text, " ") > maxSpaces }) {
		return false
	}
	named := vocabulary.Is(c.Name, vocabulary.IDs+" respondent ego")
	headsSurvey := s.isFirst(c) && c.Distinct() > fewestItems && len(numberedSeries(s.freeColumns(s.Stated))) > 0
	unique := c.IsKey() && !c.IsMeasurement()
	nearlyUniqueText := c.IsText() && cell.Fraction(c.Distinct(), s.Rows()) >= nearlyAll
	return named || headsSurvey || unique || nearlyUniqueText
}

// linkCounts describes how the items in some cells refer to ids.
type linkCounts struct {
	items    int            // all that name somebody
	toOthers int            // those that are other rows' ids
	toSelf   int            // those that are their own row's
	lists    int            // cells with several items
	named    map[int32]bool // the ids that other rows name
}

// linksFrom counts the links in some columns together.
func (id *idColumn) linksFrom(columns ...*profile.Column) linkCounts {
	all := linkCounts{named: map[int32]bool{}}
	for _, c := range columns {
		links, ok := id.cachedLinks[c]
		if !ok {
			links = id.countLinks(c)
			id.cachedLinks[c] = links
		}
		all.items += links.items
		all.toOthers += links.toOthers
		all.toSelf += links.toSelf
		all.lists += links.lists
		maps.Copy(all.named, links.named)
	}
	return all
}

func (id *idColumn) countLinks(c *profile.Column) linkCounts {
	// So many items without a hit end the search. In lists most may lead outside.
	const maxSingleMisses, maxListedMisses = 2 * glanceRows, 2000
	links := linkCounts{named: map[int32]bool{}}
	separator := linkSeparator(c.Cells, id.Cells)
	maxMisses := maxSingleMisses
	for row, text := range c.Cells {
		items := cell.Items(text, separator)
		if len(items) > 1 {
			links.lists++
			maxMisses = maxListedMisses
		}
		for _, item := range items {
			if item == "" {
				continue
			}
			target, known := id.find(item)
			if !known {
				links.items += oneIf(!cell.IsMissing(item) && !isNobody(item))
				continue
			}
			links.items++
			if own, _ := id.find(id.Cells[row]); own == target {
				links.toSelf++
			} else {
				links.toOthers++
				links.named[target] = true
			}
		}
		if links.toOthers == 0 && links.items > maxMisses {
			break
		}
	}
	return links
}

// find returns the number of the id that an item stands for.
func (id *idColumn) find(item string) (int32, bool) {
	if v, ok := id.series.Values.Find(item); ok {
		return v, true
	}
	if id.looseIndex == nil {
		id.looseIndex = cell.LooseIndex(id.series.Values.List)
	}
	v, ok := id.looseIndex[cell.LooseKey(item)]
	return v, ok
}

// isNobody reports whether a cell is a survey's code for no answer, if it is no id.
func isNobody(text string) bool {
	text = cell.WithoutPointZero(text)
	if len(text) <= 1 {
		return text == "0"
	}
	allNines := strings.Trim(text, "9") == ""
	negative := text[0] == '-' && cell.IsWhole(text)
	return allNines || negative
}

// linkSeparator returns what separates the references in some cells, or "" if
// they are single ids.
func linkSeparator(cells, ids []string) string {
	const strays = 0.01 // of the ids may hold it; with more, it is part of their spelling
	separator, _ := cell.LikeliestSeparator(cells)
	separator = cmp.Or(separator, " ")
	if cell.Share(ids, func(id string) bool { return strings.Contains(id, separator) }) > strays {
		return ""
	}
	return separator
}

// linkUse returns the direction that a column's name suggests, and whether the
// name speaks of links at all.
func linkUse(c *profile.Column) (use model.Use, named bool) {
	words := slices.DeleteFunc(vocabulary.Words(c.Name), func(w string) bool { return vocabulary.Among(w, "id ids name names list") })
	name := strings.Join(words, " ")
	if nameSpeaksOf(name, c, vocabulary.Upwards) {
		return reading.LinksFrom, true
	}
	return reading.LinksTo, nameSpeaksOf(name, c, vocabulary.Links+" target to")
}
