package read

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"tiertree/core/internal/model"
)

// profile describes a column as a whole, so that the guess at its use does not
// depend on the order of the rows.
type profile struct {
	*column
	f      *frame
	values []string // the different ones, without the empty one
	counts []int    // the rows that hold each
	rows   int      // those with a value; at most one for each node
	lone   bool     // whether it is the only column besides the id
}

func newProfile(f *frame, c *column) profile {
	p := profile{column: c, f: f}
	counts := make([]int, len(c.values.List))
	for row, code := range c.codes {
		if f.node[row] >= 0 {
			counts[code]++
		}
	}
	p.values, p.counts = make([]string, 0, len(counts)), counts[:0]
	for i, value := range c.values.List {
		if count := counts[i]; value != "" && count > 0 {
			p.values, p.counts = append(p.values, value), append(p.counts, count)
			p.rows += count
		}
	}
	p.rows = min(p.rows, f.nodes)
	p.lone = f.first(func(o *column) bool { return o != c && o.use != useID }) == nil
	return p
}

// unique reports whether nearly every node has a value of its own.
func (p profile) unique() bool { return len(p.values)*10 >= p.rows*9 }

// repeats reports whether values are mostly shared.
func (p profile) repeats() bool { return len(p.values)*2 <= p.rows }

// rowsWhere returns the part of the rows with a value for which is holds.
// It gives up, with 0, once that cannot be most of them.
func (p profile) rowsWhere(is func(string) bool) float64 {
	yes, no := 0, 0
	for i, value := range p.values {
		switch {
		case isMissing(value) || strings.EqualFold(value, "nan"):
		case is(value):
			yes += p.counts[i]
		default:
			if no += p.counts[i]; 2*no > len(p.codes) {
				return 0
			}
		}
	}
	return float64(yes) / float64(max(1, yes+no))
}

// isLabelList reports whether the column is the second of a node,label list.
func (p profile) isLabelList() bool {
	return p.lone && p.f.t.role == roleNodes && (among(squash(p.name), labelNames) || p.f.t.unnamed[p.index])
}

// isDisplayName reports whether the column names the nodes. In a node,label
// list the labels are labels even if all differ, but under Gephi's header,
// Id,Label, they are names.
func (p profile) isDisplayName() bool {
	name := squash(p.name)
	if !among(name, displayNames) || p.f.t.role == roleNodes && len(p.codes) > p.f.nodes+p.f.nodes/10 {
		return false
	}
	if name != "label" {
		return !p.repeats()
	}
	id := p.f.with(useID)
	return p.unique() && (!p.lone || p.f.t.network != "" || id != nil && squash(id.name) == "id")
}

// guess returns what the column seems to be for.
func (p profile) guess() model.Use {
	t := p.f.t
	switch {
	case len(p.values) == 0:
		return useIgnore
	case t.stated[p.index] != "":
		return t.stated[p.index]
	case p.isDisplayName():
		if p.display = true; p.isPath() {
			return model.Path
		}
		return useName
	case p.isLabelList() && (!t.unnamed[p.index] || !p.isMeasure()):
		return model.Label
	case t.hasHeader && t.unnamed[p.index] && p.unique(), t.network != "" && p.isDrawing():
		return useIgnore
	case p.rowsWhere(isFlag) == 1:
		return model.Flag
	case mentions(p.name, keyWords) && !mentions(p.name, quantityWords):
		if p.repeats() && p.rowsWhere(isAddress) < 0.5 {
			return p.guessText()
		}
		return useIgnore
	case p.rowsWhere(isNumber) >= 0.8:
		if p.isCodes() {
			return model.Category
		}
		return model.Number
	case p.rowsWhere(isDate) >= 0.8:
		return model.Date
	case p.rowsWhere(isAddress) >= 0.5 && !p.repeats():
		return useIgnore
	}
	return p.guessText()
}

// isDrawing reports whether the column is a position, size or colour that a
// drawing program added to a network file.
func (p profile) isDrawing() bool {
	return among(p.name, "x y z r g b size color") && p.f.t.named("x") >= 0 && p.f.t.named("y") >= 0
}

// isMeasure reports whether a column without a name holds measurements: dates,
// fractions, or numbers that are mostly different.
func (p profile) isMeasure() bool {
	if p.rowsWhere(isNumber) < 0.8 {
		return p.rowsWhere(isDate) >= 0.8
	}
	return p.rowsWhere(isWhole) < 0.8 || !p.repeats() && len(p.values) > 20 && len(p.codes) == p.f.nodes
}

// isCodes reports whether a numeric column holds category codes.
func (p profile) isCodes() bool {
	const few, small = 7, 20
	padded := func(v string) bool { return len(v) > 1 && v[0] == '0' && strings.Trim(v, "0123456789") == "" }
	smallWhole := func(v string) bool {
		x, _ := plainNumber(v)
		return math.Abs(x) <= small
	}
	switch {
	case p.rowsWhere(isWhole) < 1 || mentions(p.name, quantityWords+" "+timeWords):
		return false
	case mentions(p.name, codeWords), slices.ContainsFunc(p.values, padded):
		return true
	}
	return len(p.values) <= few && len(p.values) < p.rows && p.rowsWhere(smallWhole) == 1
}

func (p profile) guessText() model.Use {
	const enoughRows = 12 // fewer can all differ by chance
	words, capitals := 0, 0
	for _, value := range p.values {
		for word := range strings.FieldsSeq(value) {
			words++
			if unicode.IsUpper([]rune(word[:min(len(word), 4)])[0]) {
				capitals++
			}
		}
	}
	length := float64(words) / float64(len(p.values))
	switch {
	case mentions(p.name, proseWords) && !p.repeats() && length >= 2.5:
		return model.Words
	case p.separator() != "":
		return model.List
	case p.repeats() && (len(p.values) <= 20 || !p.isPath()):
		return model.Category
	case p.isPath():
		return model.Path
	case length >= 6, length >= 3 && 5*capitals < 3*words:
		return model.Words
	case mentions(p.name, "name"), p.unique() && p.rows >= enoughRows && (!p.lone || length > 1.5):
		if p.unique() && length > 1.5 {
			return useName
		}
		return useIgnore
	}
	return model.Category
}

// separator returns what separates the items in the column's cells, or "" if
// they are no lists. A comma counts only if the items recur, as tags do and as
// the halves of "Reno, Nevada" or of a sentence mostly don't.
func (p profile) separator() string {
	separator, holders := likeliestSeparator(p.values)
	if holders == 0 || holders*20 < len(p.values) {
		return ""
	}
	count, words := 0, 0
	seen, widths := map[string]bool{}, map[int]bool{}
	for _, value := range p.values {
		list := items(value, separator)
		widths[len(list)] = true
		for _, item := range list {
			count, words, seen[fold(item)] = count+1, words+1+strings.Count(item, " "), true
		}
	}
	if len(seen) == count && 2*holders < len(p.values) && len(p.values) > 3 {
		return "" // a stray one in a few values
	}
	bracketed := share(p.values, func(v string) bool { return v[0] == '[' }) > 0.5
	listName := mentions(p.name, labelNames+" keywords categories topics")
	if separator != "," && (words < 8*count || len(seen) < count*9/10) || bracketed ||
		words < 4*count && (listName && len(seen) < count || len(seen)*10 <= count*7 && (len(widths) > 1 || !slices.ContainsFunc(p.values, hasCommaSpace))) {
		return separator
	}
	return ""
}

func hasCommaSpace(s string) bool { return strings.Contains(s, ", ") }

// isPath reports whether the values are dotted or slashed names whose parts
// recur.
func (p profile) isPath() bool {
	dotted := func(v string) bool {
		return !strings.Contains(v, " ") && len(pathParts(v)) > 1 && !isAddress(v) && !isValue(v)
	}
	if share(p.values, dotted) < 0.5 {
		return false
	}
	count, seen := 0, map[string]bool{}
	for _, value := range p.values {
		for _, part := range pathParts(value) {
			count, seen[part] = count+1, true
		}
	}
	return len(seen)*10 <= count*8
}

func pathParts(s string) []string {
	return strings.FieldsFunc(s, func(c rune) bool { return c == '.' || c == '/' || c == '\\' || c == ':' })
}

// isAddress reports whether a cell is a URL, a host name or an email address.
func isAddress(cell string) bool {
	if strings.Contains(cell, " ") {
		return false
	}
	host, _, _ := strings.Cut(cell, "/")
	ending := host[strings.LastIndexByte(host, '.')+1:]
	return strings.Contains(cell, "://") || strings.HasPrefix(cell, "www.") ||
		ending != host && (strings.Contains(host, "@") || among(ending, "com org net edu gov") && strings.Count(cell, "/") < 2)
}

func isWhole(cell string) bool {
	x, ok := plainNumber(cell)
	return ok && x == math.Floor(x)
}

func isFlag(cell string) bool {
	return isSet(cell) || cell == "0" || cell == "0.0" || strings.EqualFold(cell, "false")
}

// isSet reports whether a cell of a flag column says yes.
func isSet(cell string) bool { return cell == "1" || cell == "1.0" || strings.EqualFold(cell, "true") }
