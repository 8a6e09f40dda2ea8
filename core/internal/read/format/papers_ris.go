package format

import "strings"

// cutRISTag splits a line that starts a field of RIS, "TI  - ", or of PubMed's
// format, whose tags have up to four characters.
func cutRISTag(line string) (tag, value string, ok bool) {
	const width = len("PMID")
	if len(line) <= width || line[width] != '-' || (len(line) > width+1 && line[width+1] != ' ') {
		return "", "", false
	}
	tag = strings.TrimRight(line[:width], " ")
	isTag := len(tag) >= 2 && isLetter(tag[0]) && strings.Trim(tag, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789") == ""
	return tag, line[width+1:], isTag
}

// risDatabase tells RIS and PubMed's format by the tag that starts a record, and
// returns nil for any other text. Some publishers write a few lines above it,
// and some leave out the type that should come first.
func risDatabase(text string) *database {
	const searched = 12 // lines
	for number, line := range numberedLines(head(text)) {
		switch tag, _, ok := cutRISTag(line); {
		case number > searched:
			return nil
		case ok && tag == "TY", ok && tag == "TI" && strings.Contains(head(text), "ER  -"):
			return ris
		case ok && tag == "PMID":
			return pubMed
		}
	}
	return nil
}

// readRIS reads records up to the tag ER, or PubMed's from one PMID to
// the next. A line without a tag goes on with the field above it.
func (l *library) readRIS(f source) error {
	from := risDatabase(f.Text)
	r := l.newRecord(from)
	cut := func(line string) (tag, value string, ok bool) {
		tag, value, ok = cutRISTag(line)
		return tag, value, ok && (from == pubMed || len(tag) == len("TY"))
	}
	start := 0 // the line of the record that is open
	for field := range l.taggedFields(f.Text, cut) {
		starts := field.tag == "TY" || field.tag == "PMID"
		if start > 0 && (starts || field.tag == "ER") {
			r.end(start)
			start = 0
		}
		if start == 0 && field.tag != "ER" {
			start = field.line
		}
		if start > 0 {
			r.putRIS(field.tag, strings.TrimSpace(field.text))
		}
	}
	if start > 0 && from == ris {
		return unendedRecord(f, start)
	}
	if start > 0 {
		r.end(start)
	}
	return nil
}

func (r *openRecord) putRIS(tag, text string) {
	// Web of Science may run its id on from the field before it.
	if before, id, found := strings.Cut(text, "AN  - WOS:"); found && !r.has("ut") {
		r.put("ut", "WOS:"+id)
		text = before
	}
	switch name := strings.ToLower(tag); {
	case tag == "N1":
		r.putNote(text)
	case tag == "AN" && isWebOfScienceID(text) && !r.has("ut"):
		r.put("ut", text)
	case tag == "CR" && r.has(name):
		r.put(name, "\n"+text)
	case tag == "CR":
		r.put(name, text)
	case tag == "LID", tag == "AID":
		if doi, found := strings.CutSuffix(joinLines(text, " "), " [doi]"); found && !r.has("doi") {
			r.put("doi", doi)
		}
	case tag == "KW":
		r.put(name, withoutEntities(joinLines(text, ";"))) // EndNote gives each a line
	case r.wants(name):
		r.put(name, withoutEntities(joinLines(text, " ")))
	}
}
