package dataset

import (
	"slices"
	"strings"

	"tiertree/core/internal/fault"
)

// allNotes returns the dataset's notes that still hold, and the selection's own, which
// come straight after how the records were read.
func (s *selector) allNotes(n *Network) fault.Notes {
	isUntrue := map[string]bool{
		"nodes-without-labels": s.ListedOnly, "nodes-without-edges": s.divides(), "edges-combined": s.Group == ByTable,
	}
	notes := slices.DeleteFunc(slices.Clone(s.data.Notes), func(note fault.Note) bool {
		return isUntrue[note.Code]
	})
	at := 0
	for at < len(notes) && notes[at].Code == "reading" {
		at++
	}
	var own fault.Notes
	if s.filters() || len(s.kept) < s.data.Len() {
		s.noteKept(&own)
	}
	if s.divides() {
		s.noteParts(&own)
	}
	if s.HalfDraws {
		own.Add("half-draws", "", 0, "each draw counts as half a win for each side, rather than giving no edge; that applies to %s",
			counted(n.records.draws(), "record"))
	}
	s.noteAges(&own)
	return slices.Concat(notes[:at], own, s.notes, notes[at:])
}

// recordNoun is what the user would call the records.
func (s *selector) recordNoun() string {
	switch {
	case !s.nodesOnly:
		return "record"
	case s.divides():
		return "row"
	}
	return "node"
}

func (s *selector) noteKept(notes *fault.Notes) {
	kept, all := len(s.kept), s.data.Len()
	if all == 0 {
		kept, all = len(s.individual), len(s.data.Individuals.List)
	}
	words := s.filtersInWords(s.conditions, s.ListedOnly)
	for _, v := range []*division{s.groups, s.periods} {
		if v != nil && v.leftOut > 0 {
			words = append(words, "a "+v.noun)
		}
	}
	notes.Add("selection", "", 0, "kept %s of %s: those with %s", withCommas(kept), counted(all, s.recordNoun()), allOf(words))
}

// filtersInWords returns phrases that complete "the records with".
func (s *selector) filtersInWords(conditions []*condition, listedOnly bool) (words []string) {
	for _, c := range conditions {
		if c.isOfRecords() || s.nodesOnly {
			words = append(words, c.String())
		} else {
			words = append(words, c.String()+" at both ends")
		}
	}
	switch {
	case listedOnly && s.nodesOnly:
		words = append(words, "a row in the node table")
	case listedOnly:
		words = append(words, "both ends in the node table")
	}
	return words
}

func allOf(phrases []string) string { return strings.Join(phrases, ", and ") }

func (s *selector) noteParts(notes *fault.Notes) {
	var words []string
	if s.groups != nil {
		words = append(words, s.groups.inWords(s.parts, func(p part) int32 { return p.group }))
	}
	if s.periods != nil {
		words = append(words, s.periods.inWords(s.parts, func(p part) int32 { return p.period }))
	}
	notes.Add("parts", "", 0, "the %ss fall into %s (%s); a node is an individual within one part, and has a %s there",
		s.recordNoun(), counted(len(s.parts), "part"), strings.Join(words, "; "), s.recordNoun())
}

// inWords counts the classes that some parts have: `4 groups, by "clan"`.
func (v *division) inWords(parts []part, classOf func(part) int32) string {
	used := map[int32]bool{}
	for _, p := range parts {
		used[classOf(p)] = true
	}
	by := "table"
	if v.field != nil {
		by = fault.Quote(v.name)
	}
	if v.unit != nil {
		by = "the " + v.unit.name + " of " + by
	}
	return counted(len(used), v.noun) + ", by " + by
}

func (s *selector) noteAges(notes *fault.Notes) {
	if s.births == nil {
		return
	}
	when := "at the middle of each period"
	if s.AgeAt != "" {
		when = "on " + s.AgeAt
	}
	if s.hasFact(Age) {
		when += `; it takes the place of the column "age"`
	}
	notes.Add("age", "", 0, `column %s gives the fact "age", in years %s`, fault.Quote(s.births.first.Name), when)
}

// noteMissingRows counts the nodes whose id a node table has only for other parts.
func (s *selector) noteMissingRows(table int, p *placed) {
	if p.Beside != nil || !s.groups.isColumnOf(table) && !s.periods.isColumnOf(table) {
		return
	}
	isListed, hasRow := make([]bool, len(s.data.Individuals.List)), make([]bool, len(s.individual))
	for _, individual := range p.Individuals {
		if individual >= 0 {
			isListed[individual] = true
		}
	}
	for _, v := range p.nodes {
		hasRow[v] = true
	}
	missing := 0
	for v, individual := range s.individual {
		if isListed[individual] && !hasRow[v] {
			missing++
		}
	}
	if missing > 0 {
		s.notes.Add("no-row-for-part", p.Name, 0, "for %s of %s it has the id only in another group or period; such nodes have none of its facts",
			withCommas(missing), counted(len(s.individual), "node"))
	}
}
