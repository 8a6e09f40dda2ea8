package format

import (
	"strings"
)

// isOpenAlexJSON reports whether JSON starts with a work of OpenAlex, with a list
// of works, or with an answer of the API. It looks at the text alone, which may be
// large or broken. A network whose nodes are works is no export.
func isOpenAlexJSON(text string) bool {
	if !isJSON(text) {
		return false
	}
	text = strings.ReplaceAll(head(text), `\/`, "/")
	before, _, found := strings.Cut(text, "openalex.org/W")
	has := func(text, key string) bool { return strings.Contains(text, `"`+key+`"`) }
	isWork := has(text, "referenced_works") || (has(text, "publication_year") && has(text, "id"))
	inNetwork := has(before, "nodes") || has(before, "links") || has(before, "edges") || has(before, "data")
	return found && isWork && !inNetwork
}

// readOpenAlexJSON reads works, lists of works and answers of the API, in any
// sequence.
func (l *library) readOpenAlexJSON(f source) error {
	all, err := l.decoder.parseJSON(f)
	if err != nil {
		return err
	}
	keys := openAlex.keys()
	layout := openAlex.layout(keys, false)
	cellOf := map[string]int{}  // by path
	wanted := map[string]bool{} // the keys that those paths start with
	for i, key := range keys {
		top, _, _ := strings.Cut(key, ".")
		cellOf[key] = i
		wanted[top] = true
	}
	cells, lists := make([]string, len(keys)), make([][]string, len(keys))
	var read func(v jsonValue)
	read = func(v jsonValue) {
		if !v.member("id").exists() {
			l.eachListed(v, read)
			return
		}
		for key, value := range v.members {
			if !wanted[key] {
				continue
			}
			value.flatten(key, func(path, text string) {
				if i, ok := cellOf[path]; ok && text != "" {
					lists[i] = append(lists[i], text)
				}
			})
		}
		for i, list := range lists {
			cells[i], lists[i] = strings.Join(list, ";"), list[:0]
		}
		l.addRecord(layout, v.line, cells)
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
