package format

import (
	"cmp"
	"slices"
	"strconv"

	"tiertree/core/internal/cell"
)

// findIDs works out how the links name their ends: by the first key whose values
// cover them all, or else by position.
func (g *jsonGraph) findIDs() {
	for _, key := range jsonIDKeys {
		ids, given := g.idsBy(key)
		known := cell.Distinct(ids)
		if g.ids == nil {
			g.ids = ids // for their number, in case no key will do
		}
		// Names that repeat, or that some nodes lack, are only facts.
		unique := given == len(ids) && len(known) == len(ids)
		if given == 0 || (key != "id" && !unique) {
			continue
		}
		if g.allEnds(func(end jsonValue) bool { return known[jsonEnd(end, key)] }) {
			g.idKey, g.ids = key, ids
			return
		}
		if g.idKey == "" {
			g.idKey, g.ids = key, ids
		}
	}
	g.byPosition = g.allEnds(func(end jsonValue) bool { return g.position(end) >= 0 })
	if g.idKey == "" {
		for i := range g.ids {
			g.ids[i] = strconv.Itoa(i)
		}
	} else if g.byPosition && slices.ContainsFunc(g.ids, cell.IsPlainNumber) {
		g.decoder.notes.Add("joined-by-position", g.file, 0,
			"not all ends of its links are ids of nodes, so they were read as positions in the list of nodes, from 0")
	}
}

// idsBy returns the nodes' values for a key, and how many have one.
func (g *jsonGraph) idsBy(key string) (ids []string, given int) {
	for node := range g.nodeValues {
		if node.isObject() {
			node = jsonField(node, key)
		}
		id := jsonID(node)
		ids = append(ids, id)
		if id != "" {
			given++
		}
		if len(ids) > g.decoder.mostValues {
			g.decoder.countValues(node.line, len(ids))
			g.nodeValues = jsonValue{}.items
			return nil, 0
		}
	}
	return ids, given
}

// allEnds reports whether both ends of every link pass a test.
func (g *jsonGraph) allEnds(pass func(end jsonValue) bool) bool {
	for link := range g.linkValues {
		if source, target := jsonEnds(link); !pass(source) || !pass(target) || g.decoder.halted() {
			return false
		}
	}
	return true
}

// jsonEnds returns the ends of a link, which is an object or a pair.
func jsonEnds(link jsonValue) (source, target jsonValue) {
	for end := range link.items {
		if source.exists() {
			return source, end
		}
		source = end
	}
	return jsonField(link, jsonSourceKeys...), jsonField(link, jsonTargetKeys...)
}

// jsonEnd returns the id in an end. D3's simulation puts the whole node there.
func jsonEnd(end jsonValue, key string) string {
	if end.isObject() {
		end = end.member(key)
	}
	return jsonID(end)
}

// position returns an end as a position among the nodes, or -1.
func (g *jsonGraph) position(end jsonValue) int {
	if at, err := strconv.Atoi(jsonEnd(end, "index")); err == nil && at >= 0 && at < len(g.ids) {
		return at
	}
	return -1
}

// idOf returns the id of the node that an end names.
func (g *jsonGraph) idOf(end jsonValue) string {
	if g.byPosition {
		return g.ids[g.position(end)]
	}
	return jsonEnd(end, cmp.Or(g.idKey, "id"))
}
