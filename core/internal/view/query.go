package view

import (
	"encoding/json"

	"tiertree/core/internal/fault"
)

// query is a question from the page. web/worker/view.d.ts describes the answers.
type query struct {
	Ask string // which question it is; each reads only the fields that it needs
	Filter
	Naming
	Node           int32 // for a plot, the node to mark, or -1
	Offset, Limit  int
	Stability, Elo []float64
	Score          string // what a plot shows or is ordered by
	Fact           int    // an index into the answer to "facts"
}

// Answer answers a question given in JSON.
func (r *Result) Answer(question []byte) (any, error) {
	q := query{Node: -1}
	if json.Unmarshal(question, &q) == nil && q.Node < r.Graph.Len() {
		if answer := r.answer(q); answer != nil {
			return answer, nil
		}
	}
	return nil, fault.New("bad-option", "the question %s has no answer", fault.Quote(string(question)))
}

// answer returns nil for a question that has none.
func (r *Result) answer(q query) any {
	switch {
	case q.Ask == "overview":
		return r.Overview()
	case q.Ask == "node" && q.Node >= 0:
		return r.Detail(q.Node)
	case q.Ask == "rows":
		return r.Rows(q.Filter, q.Offset, q.Limit)
	case q.Ask == "facts":
		return r.FactNames()
	case q.Ask == "names":
		r.Rename(q.Naming)
		return true
	case q.Ask == "scores":
		r.AddScores()
		return true
	case q.Ask == "stability":
		r.setByNode(&r.stability, q.Stability)
		return true
	case q.Ask == "elo":
		r.setByNode(&r.elo, q.Elo)
		return true
	case q.Ask == "inputs":
		return r.Inputs()
	case q.Ask == "placed":
		return r.Placed()
	case q.Ask == "courses" && q.Part > 0 && int(q.Part) <= len(r.Parts):
		return r.Courses(q.Part-1, q.PlaceBy, q.Node)
	case q.Score != "":
		return r.plot(q)
	}
	return nil
}

func (r *Result) plot(q query) any {
	s, ok := r.standingBy(q.Score)
	if !ok {
		return nil
	}
	switch {
	case q.Ask == "matrix":
		return r.matrix(s, q.Node)
	case q.Ask == "ladder":
		return r.ladder(s, q.Node)
	case q.Ask == "scatter" && q.Fact >= 0 && q.Fact < len(r.facts()):
		return r.scatter(s, r.facts()[q.Fact], q.Node)
	}
	return nil
}
