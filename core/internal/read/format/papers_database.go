package format

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/read/format/citation"
)

// database describes the exports of a citation database.
type database struct {
	name   string
	style  citation.Style
	advice string // on how to get the references
	// fields gives the names that each has had, the best first. They are the tags
	// or the columns of an export, or the paths in its JSON, in lower case.
	fields [fieldCount][]string
	// others names the tags or paths that are kept besides. Of a table whose columns
	// have names for people, all are kept.
	others []attribute
}

// field is something that records say about a paper.
type field int

const (
	idField field = iota
	doiField
	titleField
	authorsField
	yearField
	volumeField
	pageField
	venueField
	kindField
	keywordsField
	indexTermsField
	citationsField
	referencesField
	fieldCount
)

var webOfScience = &database{
	name: "Web of Science", style: citation.WebOfScience,
	advice: `choose "Full Record and Cited References", as a plain text or tab-delimited file from the Core Collection`,
	fields: [fieldCount][]string{
		idField:         {"ut", "ut (unique wos id)", "ut (unique id)"},
		doiField:        {"di", "doi"},
		titleField:      {"ti", "article title"},
		authorsField:    {"au", "authors", "ba", "ca", "be"},
		yearField:       {"py", "publication year", "ey"},
		volumeField:     {"vl", "volume"},
		pageField:       {"bp", "start page", "ar", "article number"},
		venueField:      {"so", "source title"},
		kindField:       {"dt", "document type"},
		keywordsField:   {"de", "author keywords"},
		indexTermsField: {"id", "keywords plus"},
		citationsField:  {"tc", "times cited, wos core"},
		referencesField: {"cr", "cited references"},
	},
	others: []attribute{
		{"ab", "abstract"}, {"la", "language"}, {"wc", "categories"},
		{"sc", "research areas"}, {"c3", "affiliations"}, {"oa", "open access"},
	},
}

var scopus = &database{
	name: "Scopus", style: citation.Scopus,
	advice: `choose CSV, and under "Other information" tick "Include references"`,
	fields: [fieldCount][]string{
		idField:         {"eid"},
		doiField:        {"doi"},
		titleField:      {"title", "titles"},
		authorsField:    {"authors"},
		yearField:       {"year"},
		volumeField:     {"volume"},
		pageField:       {"page start", "art. no."},
		venueField:      {"source title", "abbreviated source title"},
		kindField:       {"document type"},
		keywordsField:   {"author keywords"},
		indexTermsField: {"index keywords", "indexed keywords"},
		citationsField:  {"cited by"},
		referencesField: {"references"},
	},
}

var openAlex = &database{
	name: "OpenAlex", style: citation.IDs,
	advice: `choose CSV with the columns "Work ID" and "Cites"; from the API, select id and referenced_works`,
	fields: [fieldCount][]string{
		idField:      {"id", "work id"},
		doiField:     {"doi"},
		titleField:   {"title", "display_name"},
		authorsField: {"authorships.author.display_name", "author_names", "author", "authorships.raw_author_name"},
		yearField:    {"publication_year", "year"},
		volumeField:  {"biblio.volume", "biblio_volume"},
		pageField:    {"biblio.first_page", "biblio_first_page"},
		venueField: {
			"primary_location.source.display_name", "primary_location_display_name",
			"host_venue.display_name", "host_venue_display_name", "source",
		},
		kindField:       {"type"},
		keywordsField:   {"keywords.display_name", "keywords.keyword", "keyword"},
		citationsField:  {"cited_by_count", "citation count"},
		referencesField: {"referenced_works", "cites", "references"},
	},
	others: []attribute{
		{"language", "language"}, {"primary_topic.display_name", "topic"}, {"primary_topic.field.display_name", "field"},
		{"authorships.institutions.display_name", "affiliations"}, {"open_access.oa_status", "open access"},
	},
}

func databaseNamed(name string) *database {
	all := []*database{webOfScience, scopus, openAlex}
	return all[slices.IndexFunc(all, func(d *database) bool { return d.name == name })]
}

// exportLayout says where the fields are among the cells of a record.
type exportLayout struct {
	database   *database
	fields     [fieldCount][]int
	others     []int
	otherNames []string
}

// keys returns the tags or paths of everything that is read of a record.
func (d *database) keys() []string {
	keys := slices.Concat(d.fields[:]...)
	for _, other := range d.others {
		keys = append(keys, other.name)
	}
	return keys
}

// layout returns that of records whose cells have some names. With allOthers,
// every cell is kept under its own name, so that a model which tests it applies.
func (d *database) layout(names []string, allOthers bool) *exportLayout {
	l, at := &exportLayout{database: d}, map[string]int{}
	for i, name := range slices.Backward(names) {
		at[strings.ToLower(name)] = i
	}
	for f, known := range d.fields {
		for _, name := range known {
			if i, ok := at[name]; ok {
				l.fields[f] = append(l.fields[f], i)
			}
		}
	}
	for i, name := range names {
		lower := strings.ToLower(name)
		if !allOthers {
			name = d.otherName(lower)
		} else if isPaperColumn(lower) || slices.Contains(l.fields[referencesField], i) {
			continue
		}
		if name != "" {
			l.others, l.otherNames = append(l.others, i), append(l.otherNames, name)
		}
	}
	return l
}

// otherName returns the name under which a tag or a path is kept, or "" if it is not.
func (d *database) otherName(key string) string {
	for _, other := range d.others {
		if other.name == key {
			return other.value
		}
	}
	return ""
}

func isPaperColumn(name string) bool {
	for _, column := range paperColumns {
		if column.name == name {
			return true
		}
	}
	return name == "id" || name == "name"
}

// addRecord adds the record that some cells hold.
func (l *library) addRecord(layout *exportLayout, line int, cells []string) {
	cellAt := func(i int) string {
		if i < len(cells) {
			return strings.TrimSpace(cells[i])
		}
		return ""
	}
	get := func(f field) (value string) {
		for _, i := range layout.fields[f] {
			value = cmp.Or(value, cellAt(i))
		}
		return value
	}
	list := func(f field) string { return strings.ReplaceAll(get(f), "|", ";") }
	r := paperRecord{
		line: line, authors: list(authorsField), keywords: list(keywordsField) + ";" + list(indexTermsField),
		venue: get(venueField), kind: get(kindField), citations: get(citationsField), otherNames: layout.otherNames,
	}
	r.others = make([]string, len(layout.others))
	for j, i := range layout.others {
		r.others[j] = cellAt(i)
	}
	p := citation.Paper{
		ID: get(idField), DOI: get(doiField), Title: get(titleField),
		Year: get(yearField), Volume: get(volumeField), Page: get(pageField),
	}
	l.add(layout.database, p, r, get(referencesField))
}
