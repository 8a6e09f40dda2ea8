package dataset

import (
	"cmp"
	"slices"
	"sort"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/parallel"
)

// nodes are those that a selection gives so far. They are numbered part by part.
type nodes struct {
	parts         []part
	order         []int32 // the records that are kept, part by part
	first, second []int32 // the nodes of each of those
	individual    []int32 // of each node
	partOf        []int32 // likewise; nil without parts
}

// part is the records of one group in one period. A class that is not asked for is 0.
type part struct {
	group, period int32
	from, to      int // in the order of the records
	span          span
}

// nodesWithFacts makes the nodes of the records that are kept so far, and places the
// rows of the tables on them, but for some.
func (s *selector) nodesWithFacts(without [][]bool) ([]*placed, error) {
	s.cutIntoParts()
	if err := s.makeNodes(); err != nil {
		return nil, err
	}
	return s.placeTables(without)
}

// cutIntoParts brings the records of each part together.
func (s *selector) cutIntoParts() {
	s.nodes = nodes{order: s.kept}
	if !s.groups.dividesRecords() && !s.periods.dividesRecords() {
		return
	}
	s.order = make([]int32, len(s.kept))
	if !s.groups.dividesRecords() {
		s.periods.sort(s.order, s.kept, func(period int32, from, to int) {
			s.parts = append(s.parts, part{period: period, from: from, to: to})
		})
		return
	}
	byPeriod := s.kept
	if s.periods.dividesRecords() {
		byPeriod = make([]int32, len(s.kept))
		s.periods.sort(byPeriod, s.kept, func(int32, int, int) {})
	}
	s.groups.sort(s.order, byPeriod, func(group int32, from, end int) {
		for from < end {
			p := part{group: group, from: from, to: end}
			if s.periods.dividesRecords() {
				periodAt := func(k int) int32 { return s.periods.ofRecord[s.order[k]] }
				p.period = periodAt(from)
				p.to = from + sort.Search(end-from, func(k int) bool { return periodAt(from+k) > p.period })
			}
			s.parts, from = append(s.parts, p), p.to
		}
	})
}

// dividesRecords reports whether the division is asked for, and the records have their classes.
func (v *division) dividesRecords() bool { return v != nil && v.ofRecord != nil }

// sort is a counting sort of some records by class, into a list of their length. It then
// tells where each class that has any lies in that list.
func (v *division) sort(sorted, records []int32, found func(class int32, from, to int)) {
	classOf, next := v.ofRecord, make([]int, len(v.classes)+1)
	for _, i := range records {
		next[classOf[i]+1]++
	}
	for class := range v.classes {
		next[class+1] += next[class]
	}
	start := slices.Clone(next)
	for _, i := range records {
		sorted[next[classOf[i]]] = i
		next[classOf[i]]++
	}
	for class := range v.classes {
		if start[class] < start[class+1] {
			found(int32(class), start[class], start[class+1])
		}
	}
}

// makeNodes makes a node of each individual in each part where it has a record.
func (s *selector) makeNodes() (err error) {
	if s.parts == nil {
		s.makeUndividedNodes()
		return nil
	}
	for i, p := range s.parts {
		if s.parts[i].span, err = s.spanOfPart(p); err != nil {
			return err
		}
	}
	if len(s.parts) <= MostParts { // more are only ever on their way to being fewer
		s.sortParts()
	}
	d := s.data
	s.pickEnds()
	latest := slices.Repeat([]int32{-1}, len(d.Individuals.List)) // each individual's last node
	for i, p := range s.parts {
		firstNode := int32(len(s.individual))
		for _, ends := range [][]int32{s.first[p.from:p.to], s.second[p.from:p.to]} {
			for k, individual := range ends {
				if latest[individual] < firstNode {
					latest[individual] = int32(len(s.individual))
					s.individual, s.partOf = append(s.individual, individual), append(s.partOf, int32(i))
				}
				ends[k] = latest[individual]
			}
		}
	}
	return nil
}

// pickEnds gives the records that are kept their individuals, which are yet to become nodes.
func (s *selector) pickEnds() {
	parallel.Do(func() { s.first = pick(s.data.First, s.order, 0) }, func() { s.second = pick(s.data.Second, s.order, 0) })
}

// makeUndividedNodes makes a node of each individual that the files would still name.
func (s *selector) makeUndividedNodes() {
	d := s.data
	isNode := slices.Repeat([]bool{true}, len(d.Individuals.List))
	for i := range d.Len() {
		isNode[d.First[i]], isNode[d.Second[i]] = false, false
	}
	for _, counts := range []bool{false, true} { // a row that counts outranks one that does not
		for i, t := range d.Tables {
			for row, individual := range t.Individuals {
				if individual >= 0 && isSet(s.dropped[i], row) != counts {
					isNode[individual] = counts
				}
			}
		}
	}
	s.pickEnds()
	for k := range s.order {
		isNode[s.first[k]], isNode[s.second[k]] = true, true
	}
	nodeOf := make([]int32, len(isNode))
	for individual, is := range isNode {
		if is && !isSet(s.barred, individual) {
			nodeOf[individual] = int32(len(s.individual))
			s.individual = append(s.individual, int32(individual))
		}
	}
	for k := range s.order {
		s.first[k], s.second[k] = nodeOf[s.first[k]], nodeOf[s.second[k]]
	}
}

// sortParts puts the parts in order of group and then of period.
func (s *selector) sortParts() {
	comparePeriods := cmp.Compare[int32]
	if s.periods != nil {
		comparePeriods = s.periodOrder(s.parts)
	}
	slices.SortFunc(s.parts, func(a, b part) int {
		if a.group != b.group {
			return compareNaturally(s.groups.classes[a.group].label, s.groups.classes[b.group].label)
		}
		return comparePeriods(a.period, b.period)
	})
}

// placeTables gives nodes to the rows of each table, but for some.
func (s *selector) placeTables(without [][]bool) (tables []*placed, err error) {
	for i := range s.data.Tables {
		p := s.place(i, without[i])
		if p.times, err = s.timesOfTable(i); err != nil {
			return nil, err
		}
		tables = append(tables, p)
	}
	return tables, nil
}

// timesOfTable returns the column that says which of a node's rows is the earliest, or nil.
func (s *selector) timesOfTable(table int) (*Column, error) {
	var periodColumns []*Column
	if s.periods != nil {
		periodColumns = s.periods.ofSource
	}
	if source := slices.Index(s.data.Sources, s.data.Tables[table].Beside); source >= 0 {
		return s.data.timeColumn(s.ctx, source, periodColumns)
	}
	if s.periods.isColumnOf(table) && s.periods.unit != nil {
		return s.typed(&s.periods.keyColumns[table].Column)
	}
	return nil, nil
}

// rowKey is a way in which a table's rows say which nodes they are about.
type rowKey struct {
	classes int
	ofRow   classifier
	ofNode  []int32
}

// rowKeys returns a table's keys besides the id, with the one of more classes first.
func (s *selector) rowKeys(table int) (keys []rowKey) {
	add := func(v *division, classOf func(part) int32) {
		if !v.dividesRecords() || v.ofTableRow[table] == nil {
			return
		}
		key := rowKey{len(v.classes), v.ofTableRow[table], make([]int32, len(s.partOf))}
		for node, i := range s.partOf {
			key.ofNode[node] = classOf(s.parts[i])
		}
		keys = append(keys, key)
	}
	add(s.groups, func(p part) int32 { return p.group })
	add(s.periods, func(p part) int32 { return p.period })
	slices.SortFunc(keys, func(a, b rowKey) int { return b.classes - a.classes })
	return keys
}

// place gives a table's rows, but for some, the nodes of their individuals in the groups and
// periods that the rows name. A row that names none describes the individual in all.
func (s *selector) place(table int, without []bool) *placed {
	p := &placed{Facts: s.data.Tables[table], rows: make([]int32, 0, len(s.individual)), nodes: make([]int32, 0, len(s.individual))}
	keys := s.rowKeys(table)
	// Each individual's nodes are listed in order of the first key, so that a search finds them.
	sorted := graph.Sequence(len(s.individual))
	if len(keys) > 0 {
		sorted, _ = graph.Group(keys[0].ofNode, keys[0].classes)
	}
	places, start := graph.Group(pick(s.individual, sorted, 0), len(s.data.Individuals.List))
	sorted = pick(sorted, places, 0)
	for row, individual := range p.Individuals {
		if individual < 0 || isSet(without, row) {
			continue
		}
		own, wanted := sorted[start[individual]:start[individual+1]], [2]int32{-1, -1}
		for i, key := range keys {
			wanted[i] = key.ofRow(int32(row))
		}
		if wanted[0] >= 0 {
			own = own[sort.Search(len(own), func(i int) bool { return keys[0].ofNode[own[i]] >= wanted[0] }):]
		}
		for _, node := range own {
			if wanted[0] >= 0 && keys[0].ofNode[node] != wanted[0] {
				break
			}
			if wanted[1] < 0 || keys[1].ofNode[node] == wanted[1] {
				p.rows, p.nodes = append(p.rows, int32(row)), append(p.nodes, node)
			}
		}
	}
	return p
}
