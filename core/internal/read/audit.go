package read

import (
	"cmp"
	"fmt"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/vocabulary"
)

// The audit holds a reading against the network that it gives. It knows no layouts,
// only what a wrong result looks like, so it also catches the layouts that no shape
// knows. A reading that it rejects is never used and never offered.

// audits each return what is wrong with a candidate, and how to state the right
// reading; or nothing.
var audits = []func(c *candidate, g *graph.Graph) (wrong, advice string){
	auditNodes, auditDirection, auditSelfMeetings, auditScores,
}

// enoughEdges is how many it takes to judge a result. Fewer can be anything by chance.
const enoughEdges = 4

// auditAndSort audits the candidates that might be chosen, and sorts them.
func (p *planner) auditAndSort(candidates []*candidate) []*candidate {
	const reach = 2 * doubtMargin // a candidate further behind is never looked at
	slices.SortStableFunc(candidates, byScore)
	if len(candidates) == 0 {
		return nil
	}
	top := candidates[0].Score()
	for _, c := range candidates {
		aheadAlone := top >= shape.Sure && (len(candidates) == 1 || top-candidates[1].Score() >= reach)
		needless := aheadAlone && (c.Settled || c.isStated() || c.With(reading.Source) < 0)
		if !c.audited && top-c.Score() < reach && !needless {
			c.audited = true
			p.audit(c)
		}
	}
	for _, c := range cell.Filter(candidates, func(c *candidate) bool { return !c.hasEnds() && !c.isStated() }) {
		for _, other := range candidates { // the same network by another way is no better
			if other.rejection != nil && c.rejection == nil && c.audited && p.try(c).sameNetwork(p.try(other)) {
				c.rejection = other.rejection
			}
		}
	}
	slices.SortStableFunc(candidates, byScore)
	return candidates
}

// isStated reports whether the user or the format says what the edges are. That is obeyed.
func (c *candidate) isStated() bool {
	return c.Score() >= shape.Stated || c.part.subject.StatesEdges()
}

func (p *planner) audit(c *candidate) {
	t := p.try(c)
	g := t.graph
	if g == nil || g.Len() == 0 {
		if g == nil && c.Err == nil {
			c.markDown(1, "some of its rows cannot be read so")
		}
		return
	}
	// These two are unusual, but some real networks are so.
	if shape.Named(c.Shape).FitsAnyTwoColumns && c.part.profile.Rows() >= enoughEdges && !hasInnerNode(g) {
		c.markDown(0, "its two ends share no values")
	}
	declaredUndirected := c.Undirected || c.With(reading.Direction) >= 0
	if t.complete && g.Edges >= enoughEdges && !declaredUndirected && g.Mirrored() {
		c.markDown(shape.Margin+1, "every pair occurs both ways with equal weight")
	}
	if c.isStated() || !c.hasEnds() {
		return
	}
	for _, audit := range audits {
		if wrong, advice := audit(c, g); wrong != "" {
			c.rejection = c.part.view.Fault(unrecognised, 0, "no reading of the table can be trusted. With %s and %s as the ends, %s. %s",
				c.part.view.Quoted(c.With(reading.Source)), c.part.view.Quoted(c.With(reading.Target)), wrong, cmp.Or(advice, stateEnds))
			return
		}
	}
}

// unrecognised is the code of the fault of files that have no reading to trust.
const unrecognised = "unrecognised"

const (
	stateEnds = "Name the columns of the two ends with --source COL and --target COL. " +
		"For race results, give --use COL=event, --use COL=entrant and --use COL=place. " +
		"COL+COL joins columns, --split COL=SEPARATOR cuts one in two, and --shape states another layout"
	stateOutcome = "Say who won with --use COL=result and --outcome CODE=source|target|draw, with --use COL=winner, " +
		"or with --use COL=source-score and --use COL=target-score; " +
		"if the order of the two columns does give the direction, name them with --source COL and --target COL"
)

func (c *candidate) markDown(points int, text string) {
	c.Add(-points, "%s", text)
	c.doubtful = true
}

// hasEnds reports whether the reading has one column for each end.
func (c *candidate) hasEnds() bool {
	return c.With(reading.Source) >= 0 && c.With(reading.Target) >= 0 && !shape.Named(c.Shape).ImpliesColumns
}

// ends returns the profiles of the source and the target.
func (c *candidate) ends() [2]*profile.Column {
	return [2]*profile.Column{c.part.profile.Column(c.With(reading.Source)), c.part.profile.Column(c.With(reading.Target))}
}

func (c *candidate) endsShareValues() bool {
	ends := c.ends()
	return profile.Overlaps(ends[:])[0][1] > 0 || c.Columns[ends[1].Index].ListSeparator() != ""
}

// hasInnerNode reports whether some node is both a source and a target.
func hasInnerNode(g *graph.Graph) bool {
	return slices.ContainsFunc(g.Nodes(), func(v int32) bool {
		return g.Loop[v] > 0 || g.Out.Degree(v) > 0 && g.In.Degree(v) > 0
	})
}

// auditNodes finds nodes that look like something else.
func auditNodes(c *candidate, g *graph.Graph) (wrong, advice string) {
	ends, enoughRows, oneKind := c.ends(), c.part.profile.Rows() >= enoughEdges, c.endsShareValues()
	isMeasurement := func(id string) bool { return cell.IsValue(id) && !cell.IsWhole(id) }
	isCellValue := func(id string) bool { return cell.IsFlag(id) || cell.IsMissing(id) }
	hasMoreColumns := len(c.part.profile.Leading()) > 2
	switch {
	case c.NamedEnds:
		return "", ""
	case enoughRows && hasMoreColumns && cell.Share(g.IDs, isCellValue) == 1:
		return "the nodes would be the values of cells, " + fault.Some(g.IDs), ""
	case !oneKind && cell.Share(g.IDs, isMeasurement) >= 0.5:
		return "the nodes would be measurements or dates, such as " + fault.Some(cell.Filter(g.IDs, isMeasurement)), ""
	}
	manyRows := hasMoreColumns && c.part.profile.Rows() >= 2*enoughEdges
	if manyRows && g.Len() == 2 && c.part.profile.Sample().Complete && !oneKind {
		return "every row would join the same two nodes", ""
	}
	judged := manyRows && !oneKind && !c.SidedEnds
	mustRecur := judged || manyRows && !c.SidedEnds && c.Shape == reading.Contests
	if mustRecur && ends[0].IsKey() && ends[1].IsKey() && c.part.profile.Sample().Complete {
		return "no node would occur twice in either column", ""
	}
	if judged && c.Shape == reading.Contests {
		return "the two sides would be of different kinds, such as " + fault.Some(ends[0].Cells[:1]) + " and " + fault.Some(ends[1].Cells[:1]), ""
	}
	for _, end := range ends {
		switch {
		case oneKind || !enoughRows:
		case shape.PairSeparator(end) != "":
			return "each cell of " + fault.Quote(end.Name) + " would be one node, though it names two", ""
		case hasMoreColumns && (shape.HoldsResults(end) || !c.SidedEnds && vocabulary.Is(end.Name, vocabulary.Outcomes)):
			return "the results in " + fault.Quote(end.Name) + " would be nodes", ""
		}
	}
	return "", ""
}

// auditDirection finds an edge list whose direction rests on the order of two columns,
// while another seems to say which way each row points.
func auditDirection(c *candidate, _ *graph.Graph) (wrong, advice string) {
	if name, directed := c.part.subject.UnusedOutcome(c.Proposal); name != "" && !directed {
		return "only their order would give the direction, while column " + fault.Quote(name) + " looks like an outcome", stateOutcome
	}
	return "", ""
}

// auditSelfMeetings finds contestants that often meet themselves, as they do when one
// column is only a part of their name.
func auditSelfMeetings(c *candidate, _ *graph.Graph) (wrong, advice string) {
	const often = 0.02 // of the rows; fewer are slips, or controls
	ends := c.ends()
	share := profile.SameShare(ends[0], ends[1])
	if share < often || share*float64(len(ends[0].Cells)) < 2 {
		return "", ""
	}
	wrong = fmt.Sprintf("a node would meet itself in %.0f%% of the rows", 100*share)
	rest := c.part.subject.RestOfNames(c.Proposal)
	switch {
	case rest[0] != nil:
	case c.Shape == reading.Contests && share >= 0.5:
		return wrong, ""
	default:
		return "", ""
	}
	return wrong,
		fmt.Sprintf("If it takes two columns to name one, say so with --source %s and --target %s; otherwise name the ends alone",
			fault.Quote(ends[0].Name+"+"+rest[0].Name), fault.Quote(ends[1].Name+"+"+rest[1].Name))
}

// auditScores finds two amounts that were taken for the two sides' scores on their
// looks alone, though one is never above the other.
func auditScores(c *candidate, _ *graph.Graph) (wrong, advice string) {
	const convincing = 8 // rows
	columns := c.All(reading.SourceScore, reading.TargetScore, reading.SourceWins, reading.TargetWins)
	if !c.GuessedOutcome || len(columns) != 2 || c.part.profile.Rows() < convincing {
		return "", ""
	}
	a, b := c.part.profile.Column(columns[0]), c.part.profile.Column(columns[1])
	if !profile.EachLeads(a, b) && profile.SameShare(a, b) > 0 {
		return "one of " + fault.Quote(a.Name) + " and " + fault.Quote(b.Name) + " would never win", "Name the weight with --weight COL"
	}
	return "", ""
}

// auditRoles looks at the tables that were taken for facts, once all have their reading.
// It stops at one that is rather a log of edges, or whose rows are no nodes while
// nothing gives edges.
func (p *planner) auditRoles() error {
	edgeTables := cell.Filter(p.parts, (*part).givesEdges)
	for _, t := range p.parts {
		guessed := t.Shape == reading.Nodes && t.subject != nil && t.asNodes.Score() < shape.Stated
		if !guessed || p.NodesOnly || p.Model != nil || t.hasRowPerNode() {
			continue
		}
		if len(edgeTables) == 0 {
			return t.view.Fault(unrecognised, 0, "it has no columns that look like the ends of edges, and no row for each node; they are %s. %s",
				fault.Some(t.view.Columns), stateEnds)
		}
		if c := t.logOfEdges(); c != nil {
			return p.askAboutRole(c)
		}
	}
	return nil
}

// hasRowPerNode reports whether a table may hold facts: it has a column of ids, or is a
// list of labels.
func (t *part) hasRowPerNode() bool {
	if len(t.profile.Live()) <= 2 || t.profile.NamedID() || t.subject.Find(t.subject.ID) >= 0 || t.profile.Rows() < enoughEdges {
		return true
	}
	live := t.profile.Live()
	return slices.ContainsFunc(live[:min(searchedForIDs, len(live))], func(i int) bool {
		c := t.profile.Column(i)
		return !c.Repeats() && !c.IsMeasurement() && !c.IsTime()
	})
}

// logOfEdges returns the table's best reading as edges if that passes, and has two
// columns of names that are largely the same; or nil.
func (t *part) logOfEdges() *candidate {
	if len(t.asEdges) == 0 {
		return nil
	}
	c := t.asEdges[0]
	if c.rejection != nil || !c.hasEnds() {
		return nil
	}
	if ends := c.ends(); ends[0].IsText() && ends[0].Distinct() > enoughEdges && profile.Overlaps(ends[:])[0][1] >= 0.5 {
		return c
	}
	return nil
}
