package format

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/format/citation"
)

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

// recordCells are the cells of one record.
type recordCells struct {
	*exportLayout
	cells []string
}

func (c recordCells) at(i int) string {
	if i < len(c.cells) {
		return strings.TrimSpace(c.cells[i])
	}
	return ""
}

// get returns the best value of a field. R writes NA where there is none.
func (c recordCells) get(f field) string {
	for _, i := range c.fields[f] {
		if value := c.at(i); value != "" && value != "NA" {
			return value
		}
	}
	return ""
}

func (c recordCells) list(f field) string { return strings.ReplaceAll(c.get(f), "|", ";") }

// id returns the record's id, which an export of Scopus may have only in a link.
func (c recordCells) id() string {
	if id := c.get(idField); id != "" {
		return id
	}
	if found := scopusLink.FindStringSubmatch(c.get(linkField)); found != nil {
		return scopusID + found[1]
	}
	return ""
}

var (
	scopusLink = regexp.MustCompile(`(?i)(?:eid=2-s2\.0-|scopus\.com/pages/publications/)(\d+)`)
	yearInDate = regexp.MustCompile(`\b\d{4}\b`)
)

// origin returns the database that the record is from. A file in a common format
// may hold records of several.
func (c recordCells) origin(id string) *database {
	switch id = strings.ToLower(id); {
	case c.database.style != citation.AnyStyle:
	case strings.HasPrefix(id, scopusID), strings.EqualFold(c.get(originField), scopus.name):
		return scopus
	case isWebOfScienceID(id):
		return webOfScience
	}
	return c.database
}

var webOfScienceID = regexp.MustCompile(`(?i)^(wos|isi)(:|a?\d{4}\w{10})`)

func isWebOfScienceID(id string) bool { return webOfScienceID.MatchString(id) }

// addRecord adds the record that some cells hold.
func (l *library) addRecord(layout *exportLayout, line int, cells []string) {
	c := recordCells{layout, cells}
	r := paperRecord{
		line: line, authors: c.list(authorsField), keywords: keywordList(c.list(keywordsField) + ";" + c.list(indexTermsField)),
		venue: c.get(venueField), kind: c.get(kindField), citations: c.get(citationsField), otherNames: layout.otherNames,
	}
	r.others = make([]string, len(layout.others))
	for j, i := range layout.others {
		r.others[j] = c.at(i)
	}
	firstAuthor, _, _ := strings.Cut(r.authors, ";")
	p := citation.Paper{
		ID: c.id(), DOI: c.get(doiField), Title: withoutMarkup(c.get(titleField)), Year: c.get(yearField),
		Surname: citation.Surname(firstAuthor, layout.database.givenFirst),
		Venue:   r.venue, ShortVenue: c.get(shortVenueField), Volume: c.get(volumeField),
		Page: cmp.Or(firstPage(c.get(pagesField)), c.get(pageField)),
	}
	p.Database = c.origin(p.ID).name
	if len(p.Year) > len("2001") {
		p.Year = cmp.Or(yearInDate.FindString(p.Year), p.Year)
	}
	// A number is a count of references, as under "Cites" on the site of OpenAlex.
	if references := c.get(referencesField); references != "" && !cell.IsPlainNumber(references) {
		p.References = []citation.References{{Text: references, Style: layout.database.style}}
	}
	l.add(p, r)
}

// firstPage returns the start of a range such as "45--67".
func firstPage(pages string) string {
	if at := strings.IndexAny(pages, "-–"); at > 0 {
		return strings.TrimSpace(pages[:at])
	}
	return pages
}

// keywordList evens out the authors' keywords and a database's, which may be in capitals.
func keywordList(text string) string {
	var keywords []string
	for keyword := range strings.SplitSeq(strings.ToLower(text), ";") {
		if keyword = strings.TrimSpace(keyword); keyword != "" {
			keywords = append(keywords, keyword)
		}
	}
	return strings.Join(cell.WithoutRepeats(keywords), ";")
}

// openRecord gathers the fields of a record that names each, in any order. A name
// that comes again makes a list.
type openRecord struct {
	library *library
	layout  *exportLayout
	cellOf  map[string]int // by name
	lists   [][]string
	cells   []string
}

func (l *library) newRecord(from *database) *openRecord {
	keys := from.keys()
	r := &openRecord{l, from.layout(keys, false), map[string]int{}, make([][]string, len(keys)), make([]string, len(keys))}
	for i, key := range slices.Backward(keys) {
		r.cellOf[key] = i
	}
	return r
}

// wants reports whether a field is read. Here and below its name is in lower case.
func (r *openRecord) wants(name string) bool {
	_, ok := r.cellOf[name]
	return ok
}

func (r *openRecord) has(name string) bool { return r.wants(name) && len(r.lists[r.cellOf[name]]) > 0 }

func (r *openRecord) put(name, value string) {
	if i, ok := r.cellOf[name]; ok && value != "" {
		r.lists[i] = append(r.lists[i], value)
	}
}

var citationsInNote = regexp.MustCompile(`(?i)(?:cited by|times cited[a-z ]*)\s*:?\s*(\d+)`)

// putNote takes what databases write in a note, for want of a field in RIS or BibTeX.
func (r *openRecord) putNote(note string) {
	if strings.HasPrefix(note, "<") { // as a reference manager passes it on
		note = withoutMarkup(note)
	}
	rest, references, _ := strings.Cut(note, "References:")
	r.put("references", strings.TrimSpace(references))
	if found := citationsInNote.FindStringSubmatch(rest); found != nil && !r.has("times-cited") {
		r.put("times-cited", found[1])
	}
}

// end adds the record to the library, and starts another.
func (r *openRecord) end(line int) {
	for i, list := range r.lists {
		r.cells[i], r.lists[i] = strings.Join(list, ";"), list[:0]
	}
	r.library.addRecord(r.layout, line, r.cells)
}
