package view

import (
	"cmp"
	"slices"
)

// The bounds on a chart of places through time.
const (
	mostPeriods = 60
	mostCourses = 40
)

// Courses are the places of some individuals in the successive periods of one group.
type Courses struct {
	Periods []string `json:"periods"`
	// Lines has those who stand highest in the part that was asked about, from the top, and
	// the one who is followed.
	Lines []Course `json:"lines"`
}

// Course is one individual's way through the periods.
type Course struct {
	Name string `json:"name"`
	// Node stands for the individual in some period: that of the part, if it is there.
	Node     int32 `json:"node"`
	Followed bool  `json:"followed,omitempty"`
	// Places has one for each period. It is 0 where the individual is absent, or outside the
	// largest component.
	Places []int32 `json:"places"`
}

// Courses returns the places by a score in the periods around a part. Followed is a node, or -1.
func (r *Result) Courses(part int32, score string, followed int32) Courses {
	r.AddScores()
	first, end := r.periodsAround(part)
	c := Courses{Lines: []Course{}}
	for _, p := range r.Parts[first:end] {
		c.Periods = append(c.Periods, p.Period)
	}
	places := r.scoreNamed(score).Ranks
	if places == nil {
		return c
	}
	isPlaced := func(v int32) bool { return r.Measures.Components[v] == 1 }
	nodes := slices.DeleteFunc(r.Graph.Nodes(), func(v int32) bool { return r.PartOf[v] != part || !isPlaced(v) })
	slices.SortStableFunc(nodes, func(u, v int32) int { return cmp.Compare(places[u], places[v]) })
	nodes = nodes[:min(len(nodes), mostCourses)]

	_, individual := r.Individuals()
	isFollowed := func(v int32) bool { return followed >= 0 && individual[v] == individual[followed] }
	if followed >= 0 && !slices.ContainsFunc(nodes, isFollowed) {
		nodes = append(nodes, followed)
	}
	lineOf := map[int32]int{}
	for i, v := range nodes {
		lineOf[individual[v]] = i
		c.Lines = append(c.Lines, Course{r.nameInPart(v), v, isFollowed(v), make([]int32, end-first)})
	}
	for v, p := range r.PartOf {
		if line, drawn := lineOf[individual[v]]; drawn && first <= p && p < end && isPlaced(int32(v)) {
			c.Lines[line].Places[p-first] = places[v]
		}
	}
	return c
}

// periodsAround returns the range of the parts of one group that are nearest to a part.
func (r *Result) periodsAround(part int32) (first, end int32) {
	inGroup := func(p int32) bool {
		return p >= 0 && int(p) < len(r.Parts) && r.Parts[p].GroupIndex == r.Parts[part].GroupIndex
	}
	first, end = part, part+1
	for end-first < mostPeriods && (inGroup(first-1) || inGroup(end)) {
		if inGroup(first-1) && (part-first < end-part || !inGroup(end)) {
			first--
		} else {
			end++
		}
	}
	return first, end
}
