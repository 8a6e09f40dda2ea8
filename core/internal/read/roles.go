package read

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

func noData() error { return fault.New("empty-file", "the files have no rows of data") }

// assignRoles decides what each table is for: by the user's word, then by its
// header, and last by how its values relate to those of the other tables.
func (r *reader) assignRoles() error {
	if err := r.setChosenUses(); err != nil {
		return err
	}
	for _, t := range r.tables {
		if t.role != roleModel {
			t.role = cmp.Or(Role(r.choices(t.name).Role), r.roleByHeader(t))
		}
	}
	r.roleByValues()
	r.findNumberedEdges()
	if err := r.chooseNetwork(); err != nil {
		return err
	}
	for _, t := range r.withRole(roleNodes) {
		if r.choices(t.name).Role == "" && r.isRanking(t) {
			if t.role = roleRanking; !r.WantRanking {
				r.note("ranking", t, 0, "read as a ranking to compare with; to take labels from it, give it the role of nodes")
			}
		}
	}
	for _, t := range r.withRole(roleEdges) {
		if err := r.findEdgeColumns(t); err != nil {
			return err
		}
	}
	return nil
}

// setChosenUses marks the columns whose use the user gives, and fails if the
// user names a table or a column that is not there.
func (r *reader) setChosenUses() error {
	var names []string
	for _, t := range r.tables {
		names = append(names, t.name)
	}
	for _, key := range slices.Sorted(maps.Keys(r.Options.Tables)) {
		tables := slices.DeleteFunc(slices.Clone(r.tables), func(t *table) bool {
			return key != "" && !slices.Contains([]string{t.name, baseName(t.name), t.file, baseName(t.file)}, key)
		})
		if len(tables) == 0 {
			return fault.New("bad-option", "there is no table %s; the tables are %s", fault.Quote(key), fault.Some(names))
		}
		columns := r.Options.Tables[key].Columns
		for _, name := range slices.Sorted(maps.Keys(columns)) {
			found := tables[0].role == roleIgnore
			for _, t := range tables {
				if i := t.find(name); i >= 0 {
					t.uses[i], found = model.Use(columns[name]), true
				}
			}
			if !found {
				return tables[len(tables)-1].missing("column " + fault.Quote(name))
			}
		}
	}
	return nil
}

func (r *reader) roleByHeader(t *table) Role {
	e := r.namedEnds(t)
	switch {
	case t.role != "":
		return t.role
	case t.with(useID) >= 0, t.with(useLinksTo) >= 0, t.with(useLinksFrom) >= 0:
		return roleNodes
	case e.both() && len(r.tables) == 1 && len(t.live) > 2 && isKey(t.values(e.source)) && t.listSeparator(e.source, e.target) != "":
		return roleNodes
	case e.both():
		return roleEdges
	case len(t.live) < 2:
		if e.source >= 0 || e.target >= 0 {
			return roleEdges // so that the error names the missing column
		}
		if t.format == "xlsx" {
			return roleIgnore
		}
	case r.ID != "" && t.named(r.ID) >= 0, t.hasHeader && among(squash(t.columns[t.leading()[0]]), idNames):
		return roleNodes
	}
	return ""
}

// leading returns the columns in use, less a column of row numbers.
func (t *table) leading() []int {
	if len(t.live) > 2 && t.hasHeader && t.unnamed[t.live[0]] && isRowNumbers(t.values(t.live[0])) {
		return t.live[1:]
	}
	return t.live
}

// isKey reports whether nearly all values differ.
func isKey(values []string) bool {
	return len(values) > 0 && len(distinct(values))*50 >= len(values)*49
}

// roleByValues settles the tables whose header says nothing. The one most like
// an edge list is that, unless there are edges already or none are wanted.
func (r *reader) roleByValues() {
	open := r.withRole("")
	if len(open) == 0 {
		return
	}
	ids := map[string]bool{}
	for _, t := range r.withRole("", roleNodes, roleEdges) {
		if len(t.live) > 0 {
			maps.Copy(ids, distinct(t.values(t.leading()[0])))
		}
	}
	likeness := map[*table]float64{}
	for _, t := range open {
		likeness[t] = r.edgeLikeness(t, ids)
	}
	slices.SortStableFunc(open, func(a, b *table) int { return cmp.Compare(likeness[b], likeness[a]) })
	alone := len(r.withRole("", roleNodes)) == 1
	for _, t := range open {
		t.role = roleNodes
		if len(t.live) < 2 {
			continue
		}
		lead := t.leading()
		repeats := !isKey(t.values(lead[0]))
		switch needed := !r.NodesOnly && len(r.withRole(roleEdges, roleMatrix)) == 0; {
		case !needed:
			if likeness[t] >= 1 || likeness[t] >= 0.5 && repeats && !alone {
				t.role = roleEdges
			}
		case !alone:
			t.role = roleEdges
		case r.Target != "" && t.named(r.Target) >= 0 && r.Source == "":
		case !repeats && t.hasHeader && len(lead) > 2 && (len(lead) > 3 || share(t.values(lead[2]), isNumber) < 0.5):
			// A row per node, with facts: any edges are in one of its columns.
			if a, _ := t.likeliestEnds(); a >= 0 && !isKey(t.values(a)) {
				t.role = roleEdges
			}
		case likeness[t] > 0, len(lead) <= 4 && repeats, len(lead) <= 3 && len(distinct(t.values(lead[1])))*2 > len(t.sample):
			t.role = roleEdges
		}
	}
}

// findNumberedEdges looks, if there are no edges yet, for an edge list that
// passed for a node table because it starts with an id of its own. The next two
// columns of such a table hold the ids of another.
func (r *reader) findNumberedEdges() {
	if r.NodesOnly || len(r.withRole(roleEdges, roleMatrix)) > 0 {
		return
	}
	tables := r.withRole(roleNodes)
	for _, t := range tables {
		for _, other := range tables {
			if t == other || len(t.live) < 3 || len(other.live) == 0 || r.choices(t.name).Role != "" {
				continue
			}
			ids := distinct(other.values(other.leading()[0]))
			isID := func(cell string) bool { return ids[cell] }
			if share(t.values(t.live[1]), isID) >= 0.8 && share(t.values(t.live[2]), isID) >= 0.8 && len(t.sample) >= len(other.sample) {
				t.role, t.uses[t.live[0]] = roleEdges, useIgnore
				return
			}
		}
	}
}

// edgeLikeness is about 0 for a node table and about 1 for an edge list, whose
// second column holds ids. The file's name counts too.
func (r *reader) edgeLikeness(t *table, ids map[string]bool) float64 {
	if len(t.live) < 2 {
		return -2
	}
	likeness, hits := 0.0, 0
	a, b := t.likeliestEnds()
	if a < 0 {
		b = t.leading()[1]
	} else if a != t.leading()[0] {
		likeness += 0.3
	}
	for value := range distinct(t.values(b)) {
		if ids[value] {
			hits++
		}
	}
	likeness += 0.99 * float64(hits) / float64(max(1, len(ids)))
	if e := r.namedEnds(t); e.source == t.leading()[0] || e.target == t.leading()[0] {
		likeness += 0.5
	}
	name := baseName(t.name)
	if _, sheet, ok := strings.Cut(name, " › "); ok {
		name = sheet
	}
	switch {
	case mentions(name, "node nodes nodelist label labels attributes attrs vertices vertexlist metadata"):
		likeness--
	case mentions(name, "edge edges edgelist links arcs ties"):
		likeness++
	}
	return likeness
}

// isRanking reports whether a node table is a ranking to compare with: an id
// and a numeric tier, alone or as Tiertree exports them. A column called rank
// is a label like any other, unless there are labels without it.
func (r *reader) isRanking(t *table) bool {
	lead := t.leading()
	if t.network != "" || len(lead) < 2 || t.uses[lead[1]] != "" && t.uses[lead[1]] != useTier {
		return false
	}
	name, others := squash(t.columns[lead[1]]), len(r.withRole(roleNodes)) > 1
	if !among(name, tierNames) || share(t.values(lead[1]), isNumber) < 0.9 ||
		slices.ContainsFunc(r.Labels, func(l string) bool { return t.named(l) == lead[1] }) {
		return false
	}
	if r.Options.Model != nil && slices.ContainsFunc(r.Options.Model.Columns, func(c model.Column) bool { return c.Name == name }) {
		return false
	}
	exported := name == "tier" && (len(lead) == 2 || t.named("rule") >= 0 && !r.NodesOnly && (others || r.WantRanking))
	return exported || len(lead) == 2 && (others || r.WantRanking)
}

// chooseNetwork keeps one network when the files hold several. Each network
// file stands alone, and all plain edge tables together make one more.
func (r *reader) chooseNetwork() error {
	var names []string
	size := map[string]int{} // the columns of node data
	loose := ""
	for _, t := range r.withRole(roleEdges, roleMatrix) {
		if t.network != "" {
			names = append(names, t.network)
		} else if loose == "" {
			loose = t.name
			names = slices.Insert(names, 0, loose)
		}
	}
	for _, t := range r.withRole(roleNodes) {
		for i := range t.columns {
			if t.stated[i] != useIgnore {
				size[t.network]++
			}
		}
	}
	if len(names) == 0 || len(names) == 1 && r.Options.Network == "" {
		return nil
	}
	chosen := cmp.Or(loose, slices.MaxFunc(names, func(a, b string) int { return cmp.Compare(size[a], size[b]) }))
	r.Networks = names
	if want := fold(r.Options.Network); want != "" {
		i := slices.IndexFunc(names, func(name string) bool {
			return fold(name) == want || strings.HasSuffix(fold(name), " › "+want) || fold(baseName(name)) == want
		})
		if n, ok := wholeNumber(want); i < 0 && ok && n >= 1 && int(n) <= len(names) {
			i = int(n) - 1
		}
		if i < 0 {
			return fault.New("bad-option", "there is no network %s; the files hold %s", fault.Quote(r.Options.Network), fault.Some(names))
		}
		chosen = names[i]
	} else {
		r.note("network-chosen", nil, 0, "the files hold %d networks (%s); %s was read, and you can choose another", len(names), fault.Some(names), fault.Quote(chosen))
	}
	r.Input.Network = chosen
	for _, t := range r.tables {
		if t.network != "" && t.network != chosen || t.network == "" && chosen != loose && (t.role == roleEdges || t.role == roleMatrix) {
			t.role = roleIgnore
		}
	}
	return nil
}
