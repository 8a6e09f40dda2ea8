package read

import (
	"maps"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read/feature"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// This is the part of the audit that finds rows which don't belong together. The
// columns are read right, so the mend is a selection, and not another reading.

// Doubt is a reason not to use all records together, such as a column that names two
// relations. A filter or a group on the right column settles it without a new reading.
type Doubt struct {
	Columns []string // any of which will do
	Err     error    // for whoever does neither
}

// IsSettledBy reports whether a selection on some columns settles the doubt.
func (d Doubt) IsSettledBy(selected []string) bool {
	return slices.ContainsFunc(selected, func(name string) bool {
		return slices.ContainsFunc(d.Columns, func(own string) bool { return cell.Fold(own) == cell.Fold(name) })
	})
}

func (l *loading) findDoubts() error {
	if l.NodesOnly {
		return nil
	}
	for _, t := range withRole(l.parts, reading.RoleEdges) {
		if t.With(reading.Source) >= 0 && t.With(reading.Target) >= 0 && !t.subject.StatesEdges() && t.Shape != reading.Adjacency {
			l.doubtMarkers(t)
			l.doubtRelations(t)
		}
	}
	l.doubtStrangers()
	for _, f := range l.facts {
		if !f.Beside && !f.statedID && l.in.HasEdges {
			l.doubtGroups(f)
		}
	}
	return nil
}

func (l *loading) doubt(t *part, columns []string, format string, args ...any) {
	l.in.Doubts = append(l.in.Doubts, Doubt{columns, t.view.Fault(unrecognised, 0, format, args...)})
}

// GroupByTable is the name by which a selection takes each table of records as a group.
const GroupByTable = ":table"

// doubtStrangers finds a table of edges that has neither the nodes nor the columns of any other.
func (l *loading) doubtStrangers() {
	d, tables := l.data, withRole(l.parts, reading.RoleEdges, reading.RoleMatrix)
	if len(tables) < 2 {
		return
	}
	owner := make([]int, len(d.Individuals.List)) // one more than the first table that names each
	shares, size := make([]bool, len(tables)), make([]int, len(tables))
	for i := range tables {
		end := d.Len()
		if i+1 < len(d.Sources) {
			end = d.Sources[i+1].First
		}
		size[i] = end - d.Sources[i].First
		for _, side := range [][]int32{d.First, d.Second} {
			for _, v := range side[d.Sources[i].First:end] {
				if owner[v] == 0 {
					owner[v] = i + 1
				} else if owner[v] != i+1 {
					shares[i], shares[owner[v]-1] = true, true
				}
			}
		}
	}
	for i, t := range tables {
		hasTwin := slices.ContainsFunc(tables, func(other *part) bool { // as a sheet for each group has
			return other != t && other.Shape == t.Shape && slices.Equal(other.view.Columns, t.view.Columns)
		})
		if !shares[i] && !hasTwin && t.asNodes != nil && !t.subject.StatesEdges() && min(size[i], d.Len()-size[i]) >= enoughEdges {
			l.doubt(t, []string{GroupByTable}, "its edges share no node with those of the other tables. "+
				"Keep the tables apart with --group %s, leave it out with --role %s, or add it all the same with --role %s",
				GroupByTable, fault.Quote(baseName(t.view.Name)+"=ignore"), fault.Quote(baseName(t.view.Name)+"=edges"))
			return
		}
	}
}

// doubtMarkers finds words that fill both ends of some rows and meet no other node, as
// the marks for the start and the end of a watch do.
func (l *loading) doubtMarkers(t *part) {
	const most = 6 // more are nodes without edges, which some programs write so
	g := l.in.Graph
	var markers []string
	otherLoops := false
	for v := range g.Len() {
		switch {
		case g.Loop[v] == 0:
		case g.Out.Degree(v)+g.In.Degree(v) > 0 || cell.HasDigit(g.IDs[v]):
			otherLoops = true
		default:
			markers = append(markers, g.IDs[v])
		}
	}
	if len(markers) == 0 || len(markers) > most || len(g.Out.Node) < enoughEdges {
		return
	}
	// A node that only meets itself has one row, or else others meet themselves too.
	further := cell.Filter(t.All(""), func(i int) bool { return !t.IsFact(i) })
	if t.countCells(markers, further...) == 0 && (otherLoops || t.countCells(markers, t.With(reading.Source)) <= len(markers)) {
		return
	}
	source, target := t.view.Columns[t.With(reading.Source)], t.view.Columns[t.With(reading.Target)]
	l.doubt(t, t.view.Columns, "the words %s fill both ends of some rows and meet no other node, so they look like markers. "+
		"Leave those rows out with --where %s, or keep them as nodes with --source %s --target %s",
		fault.Some(markers), fault.Quote(source+"!="+strings.Join(markers, "|")), fault.Quote(source), fault.Quote(target))
}

// countCells counts the cells of some columns that hold one of some words.
func (t *part) countCells(words []string, columns ...int) (count int) {
	for text := range t.view.Cells(columns...) {
		if slices.Contains(words, text) {
			count++
		}
	}
	return count
}

// doubtRelations finds a column that names kinds of tie, of which one is undirected:
// it has each pair once, with the earlier id first. Adding it would invent a hierarchy.
func (l *loading) doubtRelations(t *part) {
	const (
		mostKinds  = 12
		searched   = 200 // columns; among many more, one would pass by chance
		convincing = 8   // pairs, which are all in order by chance once in 256 times
	)
	if t.Shape == reading.Contests || t.settled {
		return
	}
	sources, targets := t.profile.Column(t.With(reading.Source)), t.profile.Column(t.With(reading.Target))
	free := t.All("")
	for _, i := range free[:min(len(free), searched)] {
		c := t.profile.Column(i)
		if t.IsFact(i) || c.Distinct() < 2 || c.Distinct() > mostKinds || !c.IsText() && !vocabulary.Means(c.Name, vocabulary.Relations) {
			continue
		}
		ordered, against := pairsInOrder(c.Cells, sources.Cells, targets.Cells)
		for _, kind := range slices.Sorted(maps.Keys(ordered)) {
			others := slices.Sorted(maps.Keys(against))
			// If nearly all the others are in order too, the ids follow the ranks.
			idsAreRanks := 5*sum(against) < c.Filled-c.Counts[kind]
			if against[kind] > 0 || len(ordered[kind]) < max(convincing, c.Counts[kind]/2) || len(others) == 0 || idsAreRanks ||
				!hasChain(ordered[kind]) {
				continue
			}
			l.doubt(t, []string{c.Name}, "column %s names several kinds of tie, and every row of %s runs from the earlier id to the later, "+
				"as in an undirected list. Adding it to the others would invent a hierarchy. "+
				"Choose a kind with --where %s, or keep them apart with --group %s",
				fault.Quote(c.Name), fault.Quote(kind), fault.Quote(c.Name+"="+others[0]), fault.Quote(c.Name))
			return
		}
	}
}

// pairsInOrder returns, by kind, the pairs that have the earlier id first, and the
// number of rows that have the later first.
func pairsInOrder(kinds, sources, targets []string) (ordered map[string]map[[2]string]bool, against map[string]int) {
	ordered, against = map[string]map[[2]string]bool{}, map[string]int{}
	for row, kind := range kinds {
		switch order := graph.CompareIDs(sources[row], targets[row]); {
		case kind == "" || sources[row] == "" || targets[row] == "":
		case order > 0:
			against[kind]++
		case order < 0:
			if ordered[kind] == nil {
				ordered[kind] = map[[2]string]bool{}
			}
			ordered[kind][[2]string{sources[row], targets[row]}] = true
		}
	}
	return ordered, against
}

func sum(counts map[string]int) (total int) {
	for _, count := range counts {
		total += count
	}
	return total
}

// hasChain reports whether some id is first in one pair and second in another. Without
// that, the order may only be that of two kinds of node.
func hasChain(pairs map[[2]string]bool) bool {
	first := map[string]bool{}
	for pair := range pairs {
		first[pair[0]] = true
	}
	for pair := range pairs {
		if first[pair[1]] {
			return true
		}
	}
	return false
}

// doubtGroups finds a node table whose ids start afresh in each group, so that one id
// stands for several individuals.
func (l *loading) doubtGroups(f *facts) {
	id := f.With(reading.ID)
	if id == nil || f.part.givesEdges() {
		return
	}
	group := f.groupThatKeys(id)
	if group == nil || vocabulary.Mentions(group.Name, vocabulary.Times+" "+vocabulary.Waves) || isTime(group) {
		return // a row for each period is about the same individual
	}
	l.doubt(f.part, []string{group.Name}, "the ids in column %s repeat for each value of %s, so one id would get the facts of several individuals. "+
		"Take one group with --where %s, keep them apart with --group %s, or make one id of both with --id %s; "+
		"if they are the same individuals, say --id %s",
		fault.Quote(id.Name), fault.Quote(group.Name), fault.Quote(group.Name+"="+slices.Min(group.Values.List)),
		fault.Quote(group.Name), fault.Quote(group.Name+"+"+id.Name), fault.Quote(id.Name))
}

func isTime(c *feature.Column) bool {
	isYear := func(text string) bool { x, _ := cell.WholeNumber(text); return 1850 <= x && x <= 2100 }
	return cell.Share(c.Values.List, func(text string) bool { return isYear(text) || cell.IsDate(text) }) >= 0.5
}

// groupThatKeys returns the column that tells the rows of each id apart, if most ids
// have a row in most of its few values; or nil.
func (f *facts) groupThatKeys(id *feature.Column) *feature.Column {
	rows, ids := len(f.Lines), len(id.Values.List)
	if len(f.Columns) < 3 || 2*rows < 3*ids || ids < 3 {
		return nil
	}
	return f.First(func(c *feature.Column) bool {
		groups := len(c.Values.List)
		return c != id && groups*ids <= 2*rows && c.Repeats(id.Series) == 0
	})
}
