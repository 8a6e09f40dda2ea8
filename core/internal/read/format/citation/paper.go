// Package citation makes a network of the records of citation databases. It merges
// those that describe one paper, and matches references to papers.
package citation

import (
	"cmp"
	"slices"
	"strings"
)

// Paper is a record of an export. Any field may be empty.
type Paper struct {
	Database   string
	ID         string // the database's own
	DOI        string
	Title      string
	Surname    string // of the first author
	Year       string
	Venue      string
	ShortVenue string
	Volume     string
	Page       string // the first, or the article's number
	References []References
	// Record is the caller's, to find the rest of the record by.
	Record int
}

// Style is a way to write references.
type Style int

// The styles.
const (
	IDs          Style = iota // ids or DOIs
	WebOfScience              // Author AB, 2001, J NAME, V12, P34, DOI 10.1234/x
	Scopus                    // authors, title, venue, volume and pages, with the year in brackets
	Dimensions                // [authors]|[their ids]|venue|year|volume|issue|pages|DOI|id|citations
	AnyStyle                  // one of those, which the text must show
)

// References is the list of a paper's references as its export has it.
type References struct {
	Text  string
	Style Style
}

func comparePapers(a, b *Paper) int {
	return cmp.Or(
		// Those with ids go first, so that a record without one can join them.
		cmp.Compare(min(1, len(b.ID)), min(1, len(a.ID))),
		cmp.Compare(a.Database, b.Database), cmp.Compare(a.ID, b.ID),
		// The rest run backwards, which puts an empty field last.
		cmp.Compare(b.DOI, a.DOI), cmp.Compare(b.Title, a.Title), cmp.Compare(b.Year, a.Year),
		cmp.Compare(b.Surname, a.Surname), cmp.Compare(b.Volume, a.Volume), cmp.Compare(b.Page, a.Page),
		cmp.Compare(b.Venue, a.Venue), cmp.Compare(b.ShortVenue, a.ShortVenue),
	)
}

// Work is a paper, and the records that describe it.
type Work struct {
	Paper          // the first of them, completed by the others
	All   []*Paper // in an order that does not depend on that of the input
}

// Merge finds the records that describe one paper: those with the same id, the
// same DOI, or the same title, year and first author. But two ids of one database
// are two papers, and so are two DOIs. The order of the works does not depend on
// that of the records; tieBreak orders those that agree in every field.
func Merge(papers []*Paper, tieBreak func(a, b *Paper) int) []*Work {
	slices.SortFunc(papers, func(a, b *Paper) int {
		if c := comparePapers(a, b); c != 0 {
			return c
		}
		return tieBreak(a, b)
	})
	var works []*Work
	byKey := make(map[string]*Work, 3*len(papers))
	for _, p := range papers {
		keys := p.keys()
		var w *Work
		for i, key := range keys {
			isID := i == 0 && p.ID != ""
			if known := byKey[key]; known != nil && (isID || known.admits(p)) {
				w = known
				break
			}
		}
		if w == nil {
			w = &Work{Paper: Paper{Database: p.Database, Record: p.Record}}
			works = append(works, w)
		}
		w.add(p)
		for _, key := range keys {
			byKey[key] = cmp.Or(byKey[key], w)
		}
	}
	return works
}

// keys returns what may identify a paper, the surest first.
func (p *Paper) keys() (keys []string) {
	if p.ID != "" {
		keys = append(keys, "id "+idKey(p.ID))
	}
	if doi := doiKey(p.DOI); doi != "" {
		keys = append(keys, "doi "+doi)
	}
	if title := squash(p.Title); title != "" {
		keys = append(keys, strings.Join([]string{"title", title, p.Year, squash(p.Surname)}, " "))
	}
	return keys
}

// admits reports whether nothing shows a record to be of another paper. Records
// come sorted by database, so only the last can be of the same one.
func (w *Work) admits(p *Paper) bool {
	last := w.All[len(w.All)-1]
	otherID := p.ID != "" && last.Database == p.Database
	otherDOI := w.DOI != "" && p.DOI != "" && doiKey(w.DOI) != doiKey(p.DOI)
	return !otherID && !otherDOI
}

func (w *Work) add(p *Paper) {
	w.All = append(w.All, p)
	w.ID = cmp.Or(w.ID, p.ID)
	w.DOI = cmp.Or(w.DOI, p.DOI)
	w.Title = cmp.Or(w.Title, p.Title)
	w.Surname = cmp.Or(w.Surname, p.Surname)
	w.Year = cmp.Or(w.Year, p.Year)
	w.Venue = cmp.Or(w.Venue, p.Venue)
	w.ShortVenue = cmp.Or(w.ShortVenue, p.ShortVenue)
	w.Volume = cmp.Or(w.Volume, p.Volume)
	w.Page = cmp.Or(w.Page, p.Page)
	w.References = append(w.References, p.References...)
}
