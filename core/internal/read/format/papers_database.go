package format

import (
	"slices"

	"tiertree/core/internal/read/format/citation"
)

// database describes the exports of a citation database, or a format that several write.
type database struct {
	name       string
	called     string // what a file of it is, if not "export of" and its name
	style      citation.Style
	givenFirst bool   // whether an author without a comma starts with the given name
	advice     string // on how to get the references
	signs      []sign // of which a table needs one to be its export
	// fields gives the names that each has had, the best first. They are the tags
	// or the columns of an export, or the paths in its JSON, in lower case.
	fields [fieldCount][]string
	// others names the tags or paths that are kept besides. Of a table whose columns
	// have names for people, all are kept.
	others []attribute
}

// sign is what only the export of one database has.
type sign struct {
	columns string // some of their names, in lower case and with bars between them
	holds   string // a text that must stand in the first rows too
}

// databases are in the order that their signs are tried.
var databases = []*database{
	bibliometrix, webOfScience, scopus, openAlex, dimensions, lens, pubMed, zotero, ieeeXplore, ris, bibTeX, cslJSON,
}

func databaseNamed(name string) *database {
	return databases[slices.IndexFunc(databases, func(d *database) bool { return d.name == name })]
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
	pagesField // a range
	pageField  // the first, or the article's number
	venueField
	shortVenueField
	kindField
	keywordsField
	indexTermsField
	citationsField
	referencesField
	linkField
	originField // the name of a database
	fieldCount
)

var webOfScience = &database{
	name: "Web of Science", style: citation.WebOfScience,
	advice: `export it again from the Core Collection as plain text, tab-delimited or BibTeX, with "Full Record and Cited References"`,
	signs: []sign{
		{columns: "pt|ti|py"}, {columns: "pt|au|ti"}, {columns: "ti|cr|ut"}, {columns: "publication type|article title|source title"},
	},
	fields: [fieldCount][]string{
		idField:         {"ut", "ut (unique wos id)", "ut (unique id)"},
		doiField:        {"di", "doi"},
		titleField:      {"ti", "article title"},
		authorsField:    {"au", "authors", "ba", "ca", "be"},
		yearField:       {"py", "publication year", "ey"},
		volumeField:     {"vl", "volume"},
		pageField:       {"bp", "start page", "ar", "article number"},
		venueField:      {"so", "source title"},
		shortVenueField: {"j9", "journal abbreviation"},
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

// bibliometrix writes the records of any database under the tags of Web of Science.
var bibliometrix = &database{
	name: "bibliometrix", style: citation.AnyStyle,
	advice: "export the search again from its database, with the cited references",
	signs:  []sign{{columns: "au|ti|db|sr"}, {columns: "au|ti|db|cr"}, {columns: "au|ti|py|so|db"}},
	fields: [fieldCount][]string{
		idField:         {"ut", "id_oa"},
		doiField:        {"di"},
		titleField:      {"ti"},
		authorsField:    {"au"},
		yearField:       {"py"},
		volumeField:     {"vl"},
		pagesField:      {"bp", "page.start", "pp"},
		pageField:       {"ar"},
		venueField:      {"so"},
		shortVenueField: {"j9", "ji"},
		kindField:       {"dt"},
		keywordsField:   {"de"},
		indexTermsField: {"id"},
		citationsField:  {"tc"},
		referencesField: {"cr_raw", "cr"},
		linkField:       {"url"},
		originField:     {"db"},
	},
	others: webOfScience.others,
}

// scopusID starts the id of a record.
const scopusID = "2-s2.0-"

var scopus = &database{
	name: "Scopus", style: citation.Scopus,
	advice: `export it again as CSV, and under "Other information" tick "Include references"`,
	signs: []sign{
		{"eid|title", scopusID}, {"eid|references", scopusID}, {columns: "title|year|source title|cited by"}, {columns: "title|author(s) id"},
	},
	fields: [fieldCount][]string{
		idField:         {"eid"},
		doiField:        {"doi"},
		titleField:      {"title", "titles"},
		authorsField:    {"authors"},
		yearField:       {"year"},
		volumeField:     {"volume"},
		pageField:       {"page start", "art. no."},
		venueField:      {"source title", "abbreviated source title"},
		shortVenueField: {"abbreviated source title"},
		kindField:       {"document type"},
		keywordsField:   {"author keywords"},
		indexTermsField: {"index keywords", "indexed keywords"},
		citationsField:  {"cited by"},
		referencesField: {"references"},
	},
}

var openAlex = &database{
	name: "OpenAlex", style: citation.IDs, givenFirst: true,
	advice: `the site's exports have none, and their "Cites" is only a count, so save the search from the API instead: ` +
		"open https://api.openalex.org/works?per_page=100&page=1&search=YOUR+WORDS in a browser, save that page and the next ones, " +
		"and give all the files",
	signs: []sign{
		{"id|referenced_works", "W"}, {columns: "work id|cites"}, {columns: "title|citation count|open access"},
		{columns: "work id|title|citation count"}, {"id|publication_year", "openalex.org/W"}, {"work id|title", "openalex.org/W"},
	},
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

var dimensions = &database{
	name: "Dimensions", style: citation.Dimensions,
	advice: `export it again, and choose "Export for bibliometric mapping"`,
	signs:  []sign{{columns: "publication id|dimensions url"}, {columns: "publication id|pubyear"}, {"publication id|cited references", "pub."}},
	fields: [fieldCount][]string{
		idField:         {"publication id"},
		doiField:        {"doi"},
		titleField:      {"title"},
		authorsField:    {"authors"},
		yearField:       {"pubyear"},
		volumeField:     {"volume"},
		pagesField:      {"pagination"},
		venueField:      {"source title/anthology title", "source title", "anthology title"},
		kindField:       {"publication type"},
		indexTermsField: {"mesh terms"},
		citationsField:  {"times cited"},
		referencesField: {"cited references"},
	},
}

var lens = &database{
	name: "Lens", style: citation.IDs, givenFirst: true,
	advice: `export a search of Scholarly Works as CSV, with the fields "Lens ID" and "References"`,
	signs:  []sign{{columns: "lens id|title"}, {columns: "lens id|references"}},
	fields: [fieldCount][]string{
		idField:         {"lens id"},
		doiField:        {"doi"},
		titleField:      {"title"},
		authorsField:    {"author/s"},
		yearField:       {"publication year", "date published"},
		volumeField:     {"volume"},
		pageField:       {"start page"},
		venueField:      {"source title"},
		kindField:       {"publication type"},
		keywordsField:   {"keywords"},
		indexTermsField: {"fields of study"},
		citationsField:  {"citing works count"},
		referencesField: {"references"},
	},
}

// searchElsewhere is the advice where no export has references.
const searchElsewhere = "look the papers up in Web of Science, Scopus, Dimensions, Lens or OpenAlex, and export them with their references"

// pubMed has the tags of its own format, and the columns of its CSV.
var pubMed = &database{
	name: "PubMed", advice: searchElsewhere,
	signs: []sign{{columns: "pmid|title|journal/book"}, {columns: "pmid|title|citation|first author"}},
	fields: [fieldCount][]string{
		idField:         {"pmid"},
		doiField:        {"doi"},
		titleField:      {"ti", "bti", "title"},
		authorsField:    {"fau", "au", "authors"},
		yearField:       {"dp", "publication year"},
		volumeField:     {"vi"},
		pagesField:      {"pg"},
		venueField:      {"jt", "journal/book"},
		kindField:       {"pt"},
		keywordsField:   {"ot"},
		indexTermsField: {"mh"},
	},
	others: []attribute{{"ab", "abstract"}, {"la", "language"}},
}

var zotero = &database{
	name: "Zotero", called: "Zotero library", advice: searchElsewhere,
	signs: []sign{{columns: "key|item type|publication year|title"}},
	fields: [fieldCount][]string{
		idField: {"key"}, doiField: {"doi"}, titleField: {"title"}, authorsField: {"author"}, yearField: {"publication year"},
		volumeField: {"volume"}, pagesField: {"pages"}, venueField: {"publication title"}, kindField: {"item type"},
		keywordsField: {"manual tags"}, indexTermsField: {"automatic tags"},
	},
}

var ieeeXplore = &database{
	name: "IEEE Xplore", givenFirst: true, advice: searchElsewhere,
	signs: []sign{{columns: "document title|publication title|ieee terms"}},
	fields: [fieldCount][]string{
		doiField: {"doi"}, titleField: {"document title"}, authorsField: {"authors"}, yearField: {"publication year"},
		volumeField: {"volume"}, pageField: {"start page"}, venueField: {"publication title"},
		keywordsField: {"author keywords"}, indexTermsField: {"ieee terms"}, citationsField: {"article citation count"},
	},
}

var ris = &database{
	name: "RIS", called: "bibliography in RIS", style: citation.AnyStyle, advice: searchElsewhere,
	fields: [fieldCount][]string{
		idField:         {"ut"},
		doiField:        {"do"},
		titleField:      {"ti", "t1", "ct"},
		authorsField:    {"au", "a1"},
		yearField:       {"py", "y1", "da"},
		volumeField:     {"vl"},
		pagesField:      {"sp"},
		pageField:       {"c7"},
		venueField:      {"t2", "jf", "jo", "bt", "c3"},
		shortVenueField: {"j9", "j2", "ja"},
		kindField:       {"m3", "ty"},
		keywordsField:   {"kw"},
		citationsField:  {"times-cited"},
		referencesField: {"cr", "references"},
		linkField:       {"ur"},
		originField:     {"db"},
	},
	others: []attribute{{"ab", "abstract"}, {"la", "language"}},
}

// bibTeX has an entry's key and type as "@key" and "@type".
var bibTeX = &database{
	name: "BibTeX", called: "bibliography in BibTeX", style: citation.AnyStyle, givenFirst: true, advice: searchElsewhere,
	fields: [fieldCount][]string{
		idField:         {"unique-id", "@key"},
		doiField:        {"doi"},
		titleField:      {"title"},
		authorsField:    {"author", "book-author", "editor"},
		yearField:       {"year", "date", "earlyaccessdate"},
		volumeField:     {"volume"},
		pagesField:      {"pages"},
		pageField:       {"article-number", "art_number"},
		venueField:      {"journal", "journaltitle", "booktitle"},
		shortVenueField: {"journal-iso", "abbrev_source_title", "series"},
		kindField:       {"document_type", "type", "@type"},
		keywordsField:   {"keywords"},
		indexTermsField: {"author_keywords", "keywords-plus"},
		citationsField:  {"times-cited"},
		referencesField: {"cited-references", "references"},
		linkField:       {"url"},
		originField:     {"source"},
	},
	others: []attribute{
		{"abstract", "abstract"}, {"language", "language"}, {"web-of-science-categories", "categories"},
		{"research-areas", "research areas"}, {"affiliations", "affiliations"}, {"oa", "open access"},
	},
}

var cslJSON = &database{
	name: "CSL JSON", called: "bibliography in CSL JSON", advice: searchElsewhere,
	fields: [fieldCount][]string{
		idField: {"id"}, doiField: {"doi"}, titleField: {"title"}, authorsField: {"author.family"}, yearField: {"issued.date-parts"},
		volumeField: {"volume"}, pagesField: {"page"}, venueField: {"container-title"}, kindField: {"type"},
	},
	others: []attribute{{"abstract", "abstract"}, {"language", "language"}},
}
