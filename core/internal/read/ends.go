package read

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// namedEnds returns the source and target columns as far as the user or the
// header names them.
func (r *reader) namedEnds(t *table) ends {
	e := ends{source: -1, target: -1}
	if t.hasHeader {
		e = findEnds(t.columns)
	}
	byName := func(option string) int {
		if option == "" {
			return -1
		}
		return t.named(option)
	}
	return e.overridden(t, max(t.with(useSource), byName(r.Source)), max(t.with(useTarget), byName(r.Target)))
}

// overridden returns e with the ends that are not -1 replaced. Naming one end
// as the other swaps them.
func (e ends) overridden(t *table, source, target int) ends {
	if source >= 0 && source == e.target || target >= 0 && target == e.source {
		e = ends{e.target, e.source, [2]string{e.stems[1], e.stems[0]}}
	}
	stem := func(column int) string { return strings.TrimSuffix(squash(t.columns[column]), "id") }
	if source >= 0 && source != e.source {
		e.source, e.stems[0] = source, stem(source)
	}
	if target >= 0 && target != e.target {
		e.target, e.stems[1] = target, stem(target)
	}
	return e
}

// likeliestEnds returns the two columns that share the most values, or -1.
// Without a header, only the first two are considered.
func (t *table) likeliestEnds() (source, target int) {
	lead := t.leading()
	lead = lead[:min(len(lead), 12)]
	if !t.hasHeader {
		lead = lead[:2]
	}
	sets := make([]map[string]bool, len(lead))
	for i, column := range lead {
		sets[i] = distinct(t.values(column))
	}
	source, target = -1, -1
	best := 0.0
	for i, a := range lead {
		for j, b := range lead[:i] {
			common := 0
			for value := range sets[i] {
				if sets[j][value] {
					common++
				}
			}
			score := float64(common) / float64(len(sets[i])+len(sets[j])-common+1)
			switch {
			case i == 1:
				score *= 3
			case share(t.values(a), isValue) > 0.5 && !mentions(t.columns[a], "id"), score < 0.25, isKey(t.values(a)) && isKey(t.values(b)):
				continue // scores, dates and copies of a column share values too
			}
			if score > best {
				source, target, best = b, a, score
			}
		}
	}
	return source, target
}

// findEdgeColumns marks the source, target and weight of an edge list.
func (r *reader) findEdgeColumns(t *table) error {
	option := func(name string, use model.Use) (int, error) {
		if i := t.with(use); i >= 0 || name == "" {
			return i, nil
		}
		if i := t.find(name); i >= 0 {
			return i, nil
		}
		return -1, t.missing("column " + fault.Quote(name) + " for the " + string(use))
	}
	if r.Weight == "" && t.with(useWeight) < 0 {
		r.straighten(t)
	}
	source, sourceErr := option(r.Source, useSource)
	target, targetErr := option(r.Target, useTarget)
	if err := cmp.Or(sourceErr, targetErr); err != nil {
		return err
	}
	e := r.namedEnds(t).overridden(t, source, target)
	if !e.both() {
		var err error
		if e, err = r.guessEnds(t, e); err != nil {
			return err
		}
	}
	if e.source == e.target {
		return t.fault("bad-option", 0, "column %s cannot be both the source and the target", fault.Quote(t.columns[e.source]))
	}
	for i, use := range t.uses {
		if use == useSource || use == useTarget {
			t.uses[i] = useIgnore
		}
	}
	t.uses[e.source], t.uses[e.target] = useSource, useTarget
	t.sides = t.sideColumns(e)

	for i, name := range t.columns {
		if t.uses[i] == "" && among(squash(name), "type direction") && slices.ContainsFunc(t.values(i), isUndirected) {
			t.uses[i] = useDirection
		}
	}
	if strings.EqualFold(r.Weight, "none") && t.named(r.Weight) < 0 {
		return nil
	}
	weight, err := option(r.Weight, useWeight)
	if weight < 0 && err == nil {
		weight = r.guessWeight(t)
	}
	if weight == e.source || weight == e.target {
		return t.fault("bad-option", 0, "column %s cannot be both an end and the weight", fault.Quote(t.columns[weight]))
	} else if weight >= 0 {
		t.uses[weight] = useWeight
	}
	return err
}

func isUndirected(cell string) bool { return strings.EqualFold(cell, "undirected") }

// guessEnds fills in the ends that have no usual name.
func (r *reader) guessEnds(t *table, e ends) (ends, error) {
	var free []int
	if len(t.live) > 1 && e.source < 0 && e.target < 0 {
		if a, b := t.likeliestEnds(); a >= 0 {
			free = []int{a, b}
		}
	}
	free = slices.DeleteFunc(append(free, t.leading()...), func(i int) bool {
		return i == e.source || i == e.target || t.uses[i] != "" || among(squash(t.columns[i]), "weight weights count")
	})
	guessed := [2]int{e.source, e.target}
	for end, name := range []string{"source", "target"} {
		if guessed[end] >= 0 {
			continue
		}
		if len(free) == 0 {
			return e, t.missing(name + " column")
		}
		guessed[end] = free[0]
		free = slices.DeleteFunc(free, func(i int) bool { return i == guessed[end] })
	}
	r.note("ends-assumed", t, 0, "each row was read as an edge from %s to %s; if it points the other way, reverse the edges",
		fault.Quote(t.columns[guessed[0]]), fault.Quote(t.columns[guessed[1]]))
	return e.overridden(t, guessed[0], guessed[1]), nil
}

// guessWeight returns the weight column, or -1.
func (r *reader) guessWeight(t *table) int {
	var others, numeric []int
	for _, i := range t.leading() {
		name := t.columns[i]
		if t.uses[i] != "" || t.isSide(i) || t.hasHeader && (t.unnamed[i] || mentions(name, keyWords)) {
			continue
		}
		others = append(others, i)
		if share(slices.DeleteFunc(t.values(i), isMissing), isWeightLike) >= 0.5 && !mentions(name, timeWords) {
			numeric = append(numeric, i)
		}
	}
	for name := range strings.FieldsSeq(weightNames) {
		for _, i := range others {
			if squash(t.columns[i]) == name && (strings.HasPrefix(name, "weight") || slices.Contains(numeric, i)) {
				return i
			}
		}
	}
	if len(numeric) == 0 {
		return -1
	}
	named := slices.IndexFunc(numeric, func(i int) bool { return mentions(t.columns[i], "weight count") })
	if named >= 0 || t.network == "" && numeric[0] == others[0] && (len(others) == 1 || !t.hasHeader) {
		weight := numeric[max(0, named)]
		r.note("weight-assumed", t, 0, "%s was read as the weight; if it is not one, choose no weight", fault.Quote(t.columns[weight]))
		return weight
	}
	r.note("weight-unused", t, 0, "every row counts 1; if %s is the weight, choose it", fault.Quote(t.columns[numeric[0]]))
	return -1
}

// isWeightLike also accepts NaN and infinity, so that they get their error.
func isWeightLike(cell string) bool {
	return isNumber(cell) || among(strings.ToLower(strings.TrimLeft(cell, "+-")), "nan inf infinity")
}

// side is a fact about nodes that stands beside each edge, once for each end.
type side struct {
	name    string
	columns [2]int
}

// sideColumns pairs up columns such as winner_country and loser_country.
func (t *table) sideColumns(e ends) (sides []side) {
	fact := func(column int, stem string) string {
		words := nameWords(t.columns[column])
		if i := slices.Index(words, stem); i >= 0 && (i == 0 || i == len(words)-1) && column != e.source && column != e.target {
			return strings.Join(slices.Delete(words, i, i+1), "_")
		}
		return ""
	}
	ofTarget := map[string]int{}
	for _, i := range t.live {
		ofTarget[fact(i, e.stems[1])] = i
	}
	for _, i := range t.live {
		name := fact(i, e.stems[0])
		if j, ok := ofTarget[name]; ok && name != "" && i != j {
			sides = append(sides, side{name, [2]int{i, j}})
		}
	}
	return sides
}

func (t *table) isSide(column int) bool {
	return slices.ContainsFunc(t.sides, func(s side) bool { return slices.Contains(s.columns[:], column) })
}

// listSeparator returns what separates the ids in a column of lists, or "" if
// its cells are single ids. Splitting must yield more known ids than not.
func (t *table) listSeparator(idColumn, listColumn int) string {
	cells := t.values(listColumn)
	for _, separator := range listSeparators {
		if !slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, separator) }) {
			continue
		}
		ids := t.values(idColumn)
		if slices.ContainsFunc(ids, func(id string) bool { return strings.Contains(id, separator) }) {
			continue
		}
		known, lists, resolved := distinct(ids), 0, 0
		for _, cell := range cells {
			if strings.Contains(cell, separator) {
				if lists++; slices.ContainsFunc(items(cell, separator), func(id string) bool { return known[id] }) {
					resolved++
				}
			}
		}
		if separator != "," && lists*10 >= len(cells) || resolved*2 >= lists {
			return separator
		}
	}
	return ""
}
