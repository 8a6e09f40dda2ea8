package read

import (
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
)

// candidate is a proposed reading of a part.
type candidate struct {
	shape.Proposal
	part     *part
	trial    *trial // nil until it is needed
	checked  bool
	doubtful bool // whether its result shows a sign of a wrong reading
}

func byScore(a, b *candidate) int { return b.Score() - a.Score() }

// How far behind the best reading another may be, in points.
const (
	// doubtMargin replaces the usual margin if the best one's result looks wrong.
	doubtMargin = 3 * shape.Margin
	// offerMargin lets in further choices once there is a question anyway.
	offerMargin = 2 * shape.Margin
)

// maxChoices is as many as anyone will read through.
const maxChoices = 8

// choose is the one place where a reading is chosen. Given rivals with the best
// first, it returns that alone if it stands clear, and otherwise the choices.
// Readings that give the same network are one choice.
func (p *planner) choose(rivals []*candidate) []*candidate {
	best, margin := rivals[0], shape.Margin
	if best.doubtful && best.Score() < shape.Sure {
		margin = doubtMargin
	}
	choices := rivals[:1:1]
	for _, c := range rivals[1:] {
		behind := best.Score() - c.Score()
		raisesQuestion := behind < margin
		joinsQuestion := len(choices) > 1 && behind <= offerMargin
		if len(choices) == maxChoices || !raisesQuestion && !joinsQuestion {
			break
		}
		if p.try(best).graph == nil {
			break // its fault is the answer: a matrix with a bad cell is still a matrix
		}
		isNew := !slices.ContainsFunc(choices, func(other *candidate) bool { return p.try(c).sameNetwork(p.try(other)) })
		if p.try(c).graph != nil && c.Score() >= min(shape.Credible, best.Score()) && isNew {
			choices = append(choices, c)
		}
	}
	return choices
}

// settle gives a part the reading that is chosen among some rivals, or asks.
func (p *planner) settle(rivals []*candidate) error {
	t := rivals[0].part
	if t.Shape == reading.Ignored {
		return nil
	}
	choices := p.choose(rivals)
	best := choices[0]
	if best.Shape != "" {
		t.adopt(best.Proposal)
	}
	if len(choices) > 1 {
		t.Reason = "it can be read in several ways"
		return p.ask(choices)
	}
	if best.Err != nil {
		return best.Err
	}
	p.notes = append(p.notes, best.Notes...)
	if name := t.subject.UnusedOutcome(best.Proposal); name != "" {
		p.notes.Add("outcome-unused", t.view.Name, 0,
			"column %s looks like an outcome, and was not used; if it says who won, read the table as contests", fault.Quote(name))
	}
	if best.settlesHeader() {
		t.headerCertainty = profile.Evident
	}
	return nil
}

// settlesHeader reports whether choosing a reading leaves no doubt about the first row.
func (c *candidate) settlesHeader() bool {
	s := shape.Named(c.Shape)
	return c.changesHeader() || s.FindsHeader || s.UsuallyHeaderless && !c.Layout.HasHeader()
}
