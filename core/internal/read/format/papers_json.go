package format

import (
	"strings"
)

// jsonDatabase tells JSON that starts with a work of OpenAlex, a list of works or an
// answer of the API, and a reference manager's list in CSL. It returns nil for any
// other, and looks at the text alone, which may be large or broken. A network whose
// nodes are works is no export.
func jsonDatabase(text string) *database {
	if !isJSON(text) {
		return nil
	}
	text = strings.ReplaceAll(head(text), `\/`, "/")
	before, _, found := strings.Cut(text, "openalex.org/W")
	has := func(text, key string) bool { return strings.Contains(text, `"`+key+`"`) }
	isWork := has(text, "referenced_works") || (has(text, "publication_year") && has(text, "id"))
	inNetwork := has(before, "nodes") || has(before, "links") || has(before, "edges") || has(before, "data")
	isList := strings.HasPrefix(strings.TrimSpace(text), "[")
	switch {
	case inNetwork:
	case found && isWork:
		return openAlex
	case isList && has(text, "id") && has(text, "issued") && has(text, "date-parts"):
		return cslJSON
	}
	return nil
}

// readJSON reads works, lists of works and answers of an API, in any sequence.
func (l *library) readJSON(f source) error {
	all, err := l.decoder.parseJSON(f)
	if err != nil {
		return err
	}
	r := l.newRecord(jsonDatabase(f.Text))
	wanted := map[string]bool{} // the keys that the paths start with
	for path := range r.cellOf {
		top, _, _ := strings.Cut(path, ".")
		wanted[top] = true
	}
	var read func(v jsonValue)
	read = func(v jsonValue) {
		if !v.member("id").exists() {
			l.eachListed(v, read)
			return
		}
		for key, value := range v.members {
			if key = strings.ToLower(key); wanted[key] {
				value.flatten(key, r.put)
			}
		}
		r.end(v.line)
	}
	for v := range all.sequence {
		read(v)
	}
	return nil
}

// eachListed visits the items of an array, or the arrays in an object, such as
// the "results" of an answer.
func (l *library) eachListed(v jsonValue, visit func(jsonValue)) {
	for _, value := range v.members {
		if value.isArray() {
			visit(value)
		}
	}
	for item := range v.items {
		if l.decoder.halted() {
			return
		}
		visit(item)
	}
}
