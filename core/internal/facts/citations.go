package facts

import (
	"regexp"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/diagnose"
	"tiertree/core/internal/model"
)

// Giveaway is a way in which a fact about papers gives away who cites whom.
type Giveaway int

// The ways.
const (
	NoGiveaway    Giveaway = iota
	Published              // a paper can only cite older ones
	CitationCount          // it counts the edges
)

var (
	citingWords = []string{"citing", "cited", "citedby", "cite", "citation", "reference", "referenced"}
	// countTags are what databases call times cited, the number of references, and weighted impact.
	countTags = []string{"tc", "nr", "ref", "fwci"}
)

// paperID matches a DOI, and the id of a work in OpenAlex, arXiv or Web of Science.
var paperID = regexp.MustCompile(`(?i)^(https?://\S+/|doi:)?(10\.\d{4,}/\S+|W\d{7,}|arxiv:\S+|WOS:\w+)$`)

// AreCitations reports whether a network's edges are citations: the columns of their ends
// are named so, or the nodes are papers. A node table of papers has a title and a DOI, or
// a year of publication.
func AreCitations(in *dataset.Network, endColumns []string) bool {
	namesCiting := func(name string) bool {
		return diagnose.HasWord(name, citingWords...)
	}
	describesPapers := func(t *dataset.Facts) bool {
		has := func(words ...string) bool {
			return slices.ContainsFunc(t.Columns, func(f *dataset.Fact) bool { return diagnose.HasWord(f.Name, words...) })
		}
		return t.Beside == nil && (has("doi") && has("title") || slices.ContainsFunc(t.Columns, isYearOfPublication))
	}
	const sample = 20 // spread over the ids, which are sorted
	papers, ids := 0, in.Graph.IDs
	for i := range min(sample, len(ids)) {
		if paperID.MatchString(in.Data.Individuals.List[in.Individual[i*len(ids)/min(sample, len(ids))]]) {
			papers++
		}
	}
	return 2*papers > min(sample, len(ids)) || slices.ContainsFunc(endColumns, namesCiting) || slices.ContainsFunc(in.Data.Tables, describesPapers)
}

func isYearOfPublication(f *dataset.Fact) bool {
	return diagnose.HasWord(f.Name, "pubyear") || diagnose.HasWord(f.Name, "publication", "pub") && diagnose.HasWord(f.Name, "year", "date")
}

// AmongPapers returns what the column gives away, if the edges are citations.
func (c Column) AmongPapers() Giveaway {
	switch {
	case c.Use != model.Number && c.Use != model.Date && c.Use != model.Category:
		return NoGiveaway
	case c.Use == model.Number && (diagnose.HasWord(c.Typed, citingWords...) || diagnose.HasWord(c.Typed, countTags...)):
		return CitationCount
	case c.Use == model.Date, diagnose.HasWord(c.Typed, "year", "yr", "py", "pubyear", "date", "published", "age"):
		return Published
	}
	return NoGiveaway
}
