package core

import (
	"cmp"
	"context"
	"encoding/json"

	"tiertree/core/internal/check"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/input"
	"tiertree/core/internal/memory"
	"tiertree/core/internal/rank"
	"tiertree/core/internal/read"
	"tiertree/core/internal/scorecard"
)

// Session answers many questions about one set of files. It keeps the records
// that it read last, so that another selection of them reads nothing again. It also
// keeps the last search of each method, so that another number of tiers needs no search.
//
// A Session is not safe for concurrent use.
type Session struct {
	open func(context.Context, read.Options) (*read.Input, error)

	// What each stage gave last, and its options as JSON. Those are "" if nothing is kept.
	all          *read.Input
	readErr      error
	readWith     string
	usedModel    bool            // the one option for reading that the JSON leaves out
	summaries    []input.Summary // of the columns in all
	selected     *read.Input
	selectedWith string
	ranker       *rank.Ranker
}

// NewSession returns a session on some files, which it reads when first asked.
func NewSession(files []File) *Session {
	list := convert(files, func(f File) read.File { return read.File(f) })
	return &Session{open: func(ctx context.Context, o read.Options) (*read.Input, error) { return read.Read(ctx, list, o) }}
}

// NewDataSession returns a session on some data. It never changes the data, and refers
// to it rather than copy it, so the data must not change while the session is in use.
func NewDataSession(d Data) *Session { return &Session{open: d.load} }

// NewFrameSession is like [NewDataSession], for edges with the columns source and target
// and nodes with the column id. Either frame may be empty. The edges may also have a
// weight, a time, and an outcome, whose values are those of [Outcome]. Options can name
// other columns for all of these.
//
// An id is a string or a number. A missing weight counts 1, and a missing outcome is
// [Unplayed]. The functions are called again whenever the options for reading change.
func NewFrameSession(edges, nodes Frame) *Session {
	return &Session{open: func(ctx context.Context, o read.Options) (*read.Input, error) {
		return input.LoadFrames(ctx, memory.Frame(edges), memory.Frame(nodes), o)
	}}
}

// Explain is like the function [Explain]. The session keeps the answer, so another
// [Options.MaxLeaves] or [Options.Collapse] only cuts the tree.
func (s *Session) Explain(ctx context.Context, o Options) (*Finding, error) {
	// 1. Read the files into records, and make a network of those that count.
	how, err := s.prepare(ctx, o, o.forReading())
	if err != nil {
		return nil, err
	}
	// 2. Test for a hierarchy and for facts that go with it, and grow a tree on those facts.
	how.Method, _ = rank.MethodNamed(string(Auto))
	explanation, err := s.ranker.Explain(ctx, how)
	if err != nil {
		return nil, publicError(err)
	}
	// 3. Cut the tree to size, and put the nodes in its tiers.
	ranking, err := explanation.Rank(ctx, how)
	if err != nil {
		return nil, publicError(err)
	}
	// 4. Add the tree's accuracy among unseen nodes and the caveats, and put it all into words.
	return newFinding(explanation.Finding(ranking, how)), nil
}

// Fit is like the function [Fit].
func (s *Session) Fit(ctx context.Context, o Options) (*Report, error) {
	return s.report(ctx, o, (*rank.Ranker).Fit)
}

// Exact is like the function [Exact].
func (s *Session) Exact(ctx context.Context, o Options) (*Report, error) {
	return s.report(ctx, o, (*rank.Ranker).Exact)
}

// Provisional returns a quick ranking to show while [Session.Exact] runs with the
// same options. It takes near-linear time, and its agony may be well above the
// least, so its report has the note "provisional".
func (s *Session) Provisional(ctx context.Context, o Options) (*Report, error) {
	return s.report(ctx, o, (*rank.Ranker).Provisional)
}

// Score is like the function [Score].
func (s *Session) Score(ctx context.Context, o Options) (*Report, error) {
	reading := o.forReadingWithModel()
	reading.WantRanking = o.Model == nil && o.Ranks == nil
	how, err := s.prepare(ctx, o, reading)
	if err != nil {
		return nil, err
	}
	if m := cmp.Or(reading.Model, s.selected.Model); m != nil {
		return reportOrError(s.ranker.Apply(m, how))
	}
	return reportOrError(s.ranker.Score(how.Supplied))
}

// Apply is like the function [Apply].
func (s *Session) Apply(ctx context.Context, o Options) (*Report, error) {
	reading := o.forReadingWithModel()
	reading.NodesOnly = true
	how, err := s.prepare(ctx, o, reading)
	if err != nil {
		return nil, err
	}
	return reportOrError(s.ranker.Apply(cmp.Or(reading.Model, s.selected.Model), how))
}

// Validate is like the function [Validate]. It ignores [Options.Collapse],
// since a refit could not repeat an edit. [VerdictCheck] alone needs no labels.
func (s *Session) Validate(ctx context.Context, o Options) (*Validation, error) {
	checks := o.forChecks()
	err := checks.Validate()
	if err != nil {
		return nil, publicError(err)
	}
	o.Ranks = nil // which no check uses
	if checks.Options, err = s.prepare(ctx, o, o.forReading()); err != nil {
		return nil, err
	}
	results, err := check.Run(ctx, s.ranker, checks)
	if err != nil {
		return nil, publicError(err)
	}
	return newValidation(results), nil
}

// Measure is like the function [Measure].
func (s *Session) Measure(ctx context.Context, o Options) (*Measures, error) {
	how, err := s.prepare(ctx, o, o.forReading())
	if err != nil {
		return nil, err
	}
	card, err := scorecard.Run(ctx, s.ranker, scorecard.Options{Measure: o.forMeasures(), Rank: how, NeedsElo: o.EloK != 0 || o.EloCourse})
	if err != nil {
		return nil, publicError(err)
	}
	return newMeasures(card, o), nil
}

// Inspect is like the function [Inspect].
func (s *Session) Inspect(ctx context.Context, o Options) (*Inspection, error) {
	in, err := s.load(ctx, o, o.forReadingWithModel())
	if s.summaries == nil && in.Data != nil {
		s.summaries = input.Summaries(in, o.forSelection())
	}
	return newInspection(in, s.summaries, err), publicError(err)
}

// report ranks the network in one of the ranker's ways.
func (s *Session) report(ctx context.Context, o Options, way func(*rank.Ranker, context.Context, rank.Options) (*rank.Ranking, error)) (*Report, error) {
	how, err := s.prepare(ctx, o, o.forReading())
	if err != nil {
		return nil, err
	}
	return reportOrError(way(s.ranker, ctx, how))
}

func reportOrError(r *rank.Ranking, err error) (*Report, error) {
	if err != nil {
		return nil, publicError(err)
	}
	return newReport(r), nil
}

// prepare readies the ranker for the network that the options give. It returns the options
// for ranking, with any ranking that the user supplied.
func (s *Session) prepare(ctx context.Context, o Options, reading read.Options) (rank.Options, error) {
	how := o.forRanking()
	in, err := s.load(ctx, o, reading)
	if err != nil {
		return how, publicError(err)
	}
	if !in.HasEdges && !reading.NodesOnly {
		return how, publicError(fault.New("no-edges", "there are no edges: add an edge list, with a source and a target in each row (%s)", input.Roles(in)))
	}
	if s.ranker == nil {
		s.ranker = rank.New(&in.Network, input.HasCitations(in), input.Roles(in))
	}
	supplied := in.Data.Ranking
	if o.Ranks != nil {
		supplied, how.Supplied.Notes, err = read.ReadRanking(in.Data, read.File(*o.Ranks), o.forReading())
	}
	how.Supplied.Ranking, how.Supplied.Given = in.ByNode(supplied), o.Ranks != nil || supplied != nil
	return how, publicError(err)
}

// load reads the files and selects the records, but skips a step whose answer is kept.
// After an error it returns as much as there is.
func (s *Session) load(ctx context.Context, o Options, reading read.Options) (*read.Input, error) {
	if err := cmp.Or(ctx.Err(), o.validate()); err != nil {
		return &read.Input{}, err
	}
	key, err := json.Marshal(reading)
	if err != nil {
		return &read.Input{}, err
	}
	// Whether to use a model matters only if the files hold one.
	if s.readWith != string(key) || s.all.Model != nil && s.usedModel != reading.UseModel {
		o.startStage("reading")
		// Letting go of the old network first frees its memory for the new one.
		*s = Session{open: s.open, usedModel: reading.UseModel}
		reading.Wanted = o.forSelection().Columns()
		s.all, s.readErr = s.open(ctx, reading)
		if ctx.Err() == nil { // a reading that was cut short is not kept
			s.readWith = string(key)
		}
	}
	if s.readErr != nil {
		return s.all, s.readErr
	}
	selection := o.forSelection()
	if key, _ = json.Marshal(selection); s.selectedWith != string(key) { // it has only text and flags, so it cannot fail
		s.selectedWith, s.selected, s.ranker = "", nil, nil
		if s.selected, err = input.Select(ctx, s.all, reading, selection); err != nil {
			return s.all, err
		}
		s.selectedWith = string(key)
	}
	return s.selected, input.OpenDoubt(s.selected)
}
