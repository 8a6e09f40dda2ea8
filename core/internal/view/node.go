package view

import "slices"

// Detail explains one node.
type Detail struct {
	Row
	Path   string   `json:"path"`  // its answers from the root, as y and n
	Steps  []string `json:"steps"` // the first of the questions that they answer
	Labels []string `json:"labels"`
	// LabelCount and EdgeCount include what the lists leave out.
	LabelCount int    `json:"labelCount"`
	Edges      []Edge `json:"edges"` // the costliest first
	EdgeCount  int    `json:"edgeCount"`
	// Ties is every edge to another node, gathered by band.
	Ties []Ties `json:"ties"`
}

// mostListed bounds each list in a node's detail.
const mostListed = 100

// Detail returns why a node stands where it does, and its edges.
func (r *Result) Detail(v int32) Detail {
	features := r.Graph.FeaturesOf(v)
	d := Detail{Row: r.row(v), Labels: []string{}, LabelCount: len(features), Ties: r.ties(v)}
	for _, t := range features[:min(len(features), mostListed)] {
		d.Labels = append(d.Labels, r.featureText(r.Graph.Tests[t]))
	}
	d.Path, d.Steps = r.pathOf(v)
	d.Edges, d.EdgeCount = r.edgesOf(v)
	return d
}

// pathOf returns a node's answers from the root to its leaf, and the first of the questions.
func (r *Result) pathOf(v int32) (path string, questions []string) {
	var answers []byte
	questions = []string{}
	if r.Tree == nil {
		return "", questions
	}
	outline, splits := r.Outline(), r.ruleBook().Outline.Splits
	passes := func(split int32) bool { return r.Graph.Passes(v, r.Tree[split].Test) }
	for at := int32(0); !outline[at].IsLeaf(); {
		if len(questions) < mostListed {
			questions = append(questions, r.ForkQuestion(at))
		}
		if slices.ContainsFunc(splits[at], passes) {
			at, answers = outline[at].Yes, append(answers, 'y')
		} else {
			at, answers = outline[at].No, append(answers, 'n')
		}
	}
	return string(answers), questions
}

// edgesOf returns the costliest of a node's edges, and how many it has in all.
func (r *Result) edgesOf(v int32) (edges []Edge, count int) {
	g, worst := r.Graph, r.newWorstEdges(mostListed)
	targets, weights := g.Out.Of(v)
	for i, u := range targets {
		worst.offer(v, u, weights[i])
	}
	sources, weights := g.In.Of(v)
	for i, u := range sources {
		worst.offer(u, v, weights[i])
	}
	count = len(targets) + len(sources)
	if g.Loop[v] > 0 {
		worst.offer(v, v, g.Loop[v])
		count++
	}
	return worst.edges, count
}
