package stats

import (
	"cmp"
	"context"
	"math"

	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
)

// Evidence is how well a forecast calls the edges among unseen nodes.
type Evidence struct {
	Accuracy Estimate
	Pairs    int // the linked pairs that were scored; if 0, nothing else is set
	// Deviation is the standard deviation of the accuracy under the more variable
	// kind of chance: edges flipped at random, or facts shuffled among the nodes.
	Deviation float64
}

// BeyondChance returns by how many deviations the accuracy exceeds a half.
func (e Evidence) BeyondChance() float64 {
	if e.Deviation == 0 {
		return 0
	}
	return (e.Accuracy.Value - 0.5) / e.Deviation
}

// Luck returns the accuracy that chance exceeds in one case of forty.
func (e Evidence) Luck() float64 { return min(1, 0.5+float64(z95*e.Deviation)) }

const (
	// crossFitting is the most by which cross-validation multiplies the variance
	// of a chance result. A fluke that two folds share counts twice: once when
	// either predicts the other.
	crossFitting = 2
	// So many batches of shuffles fix a standard deviation to within 5%.
	shuffleBatches = 10
)

// FactsEvidence is [Trial.Evidence] for the model of all the facts.
func (t Trial) FactsEvidence(ctx context.Context, folds resample.Folds) (Evidence, error) {
	contests := predict.Contests(resample.Pairs(t.Graph))
	f, err := t.Part(0, 2).ForecastByFacts(ctx, predict.NewDesign(t.Graph, t.Study), contests, folds)
	if err != nil {
		return Evidence{}, err
	}
	return t.Part(1, 2).Evidence(ctx, f, contests)
}

// Evidence sets a forecast against both kinds of chance.
func (t Trial) Evidence(ctx context.Context, f Forecast, contests []predict.Contest) (Evidence, error) {
	calls := f.Calls(contests, t.Study)
	if len(calls) == 0 {
		return Evidence{}, nil
	}
	var weight, margin, underFlips float64
	for _, c := range calls {
		weight += c.Weight
		margin += c.Margin
		underFlips += float64(c.Margin * c.Margin)
	}
	underShuffles, err := t.shuffledVariance(ctx, f, contests, margin)
	deviation := math.Sqrt(crossFitting*max(underFlips, underShuffles)) / (2 * weight)
	return Evidence{Accuracy(calls, len(t.Graph.IDs)), len(calls), deviation}, err
}

// shuffledVariance returns the variance of the total margin when the linked
// individuals swap their scores at random. A node takes the same donor's score in
// every repeat, as it would take that donor's facts. It stops early if the observed
// margin has a plain lead.
func (t Trial) shuffledVariance(
	ctx context.Context, f Forecast, contests []predict.Contest, observed float64,
) (float64, error) {
	shuffler := t.Study.Shuffler(resample.LinkedNodes(t.Graph), len(t.Graph.IDs))
	scored := make([][]predict.Contest, len(f.Repeats))
	for repeat, fold := range f.Repeats {
		for _, c := range contests {
			if fold[c.U] == fold[c.V] {
				scored[repeat] = append(scored[repeat], c)
			}
		}
	}
	shuffledMargin := func(round int) float64 {
		donor := shuffler.Donors(t.random(shufflingScores, round))
		margin := 0.0
		for repeat, scores := range f.Scores {
			for _, c := range scored[repeat] {
				margin += float64(c.Net() * float64(cmp.Compare(scores[donor[c.U]], scores[donor[c.V]])))
			}
		}
		return margin
	}
	var squares, variance float64
	for b := range shuffleBatches {
		margins, err := Each(ctx, t.Part(b, shuffleBatches), firstBatch, func(i int) (float64, error) {
			return shuffledMargin(b*firstBatch + i), nil
		})
		if err != nil {
			return 0, err
		}
		for _, margin := range margins {
			squares += float64(margin * margin) // the mean is 0, by symmetry
		}
		variance = squares / float64((b+1)*firstBatch)
		if observed > plainLead*math.Sqrt(variance) {
			break
		}
	}
	return variance, nil
}
