package read

import (
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
)

// candidate is a proposed reading of a part.
type candidate struct {
	shape.Proposal
	part      *part
	dryRun    *dryRun // nil until it is needed
	audited   bool
	rejection error // why the audit rejects it, or nil
	doubtful  bool  // whether its result is unusual
}

func byScore(a, b *candidate) int { return b.Score() - a.Score() }

// How far behind the best reading another may be, in points.
const (
	// doubtMargin replaces the usual margin if the best one's result looks wrong.
	doubtMargin = 3 * shape.Margin
	// offerMargin lets in further choices once there is a question anyway.
	offerMargin = 2 * shape.Margin
)

// maxChoices is as many as a person can weigh against each other.
const maxChoices = 4

// choose is the one place where a reading is chosen. Given rivals with the best
// first, it returns that alone if it stands clear, and otherwise the choices.
// Readings that give the same network are one choice. There is one choice too many if
// more readings are about as likely than a question can offer.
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
		if len(choices) > maxChoices || !raisesQuestion && (!joinsQuestion || len(choices) == maxChoices) {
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

// passingOf returns those of some rivals that the audit lets pass. If it rejects the best,
// that gives way only to a close one with the same ends, or to one that is firm in itself.
func passingOf(rivals []*candidate) []*candidate {
	best := rivals[0]
	return cell.Filter(rivals, func(c *candidate) bool {
		sameEnds := slices.Equal(c.All(reading.Source, reading.Target), best.All(reading.Source, reading.Target))
		mayReplace := best.Score()-c.Score() < doubtMargin && (sameEnds || c.Score() >= min(shape.Firm, best.Score()))
		return c.rejection == nil && (best.rejection == nil || mayReplace)
	})
}

// settle gives a part the reading that is chosen among some rivals, or asks.
func (p *planner) settle(rivals []*candidate) error {
	t := rivals[0].part
	if t.Shape == reading.Ignored {
		return nil
	}
	passing := passingOf(rivals)
	if len(passing) == 0 {
		// The reading that came closest has the most to tell.
		closest := rivals[max(0, slices.IndexFunc(rivals, func(c *candidate) bool {
			return c.part == t && c.rejection != nil && c.hasEnds() && c.endsShareValues()
		}))]
		t.adopt(closest.Proposal)
		t.Reason = "no reading of it can be trusted"
		return closest.rejection
	}
	choices := p.choose(passing)
	best := choices[0]
	if best.Shape != "" {
		t.adopt(best.Proposal)
	}
	if len(choices) > 1 {
		t.Reason = "it can be read in several ways"
		if isGuesswork(choices) {
			return t.view.Fault(unrecognised, 0, "it is not clear which columns hold the network; they are %s. %s",
				fault.Some(t.view.Columns), stateEnds)
		}
		return p.ask(choices[:min(len(choices), maxChoices)])
	}
	if best.Err != nil {
		return best.Err
	}
	p.notes = append(p.notes, best.Notes...)
	if name, _ := t.subject.UnusedOutcome(best.Proposal); name != "" {
		p.notes.Add("outcome-unused", t.view.Name, 0,
			"column %s looks like an outcome, and was not used; if it says who won, read the table as contests", fault.Quote(name))
	}
	if s := shape.Named(t.Shape); s != nil && s.MayHaveTime() && !t.settled {
		t.subject.MarkTime(t.Table)
	}
	if best.settlesHeader() {
		t.headerCertainty = profile.Evident
	}
	return nil
}

// isGuesswork reports whether the right reading may well be missing from some choices:
// they differ on the columns of the nodes, and are too many or have ends that share no values.
func isGuesswork(choices []*candidate) bool {
	best := choices[0]
	nodeColumns := func(c *candidate) []int {
		if links := c.All(reading.LinksTo, reading.LinksFrom); len(links) == 1 { // several are a survey's question
			return links
		}
		return c.All(reading.Source, reading.Target)
	}
	disagree := slices.ContainsFunc(choices, func(c *candidate) bool {
		return c.part == best.part && c.Shape == best.Shape && !slices.Equal(nodeColumns(c), nodeColumns(best))
	})
	unrelatedEnds := func(c *candidate) bool {
		return c.hasEnds() && !c.endsShareValues()
	}
	return disagree && (len(choices) > maxChoices || len(cell.Filter(choices, unrelatedEnds)) == len(choices))
}

// settlesHeader reports whether choosing a reading leaves no doubt about the first row.
func (c *candidate) settlesHeader() bool {
	s := shape.Named(c.Shape)
	return c.changesHeader() || s.FindsHeader || s.UsuallyHeaderless && !c.Layout.HasHeader()
}
