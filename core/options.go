package core

import (
	"slices"

	"tiertree/core/internal/check"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/model"
	"tiertree/core/internal/rank"
	"tiertree/core/internal/read"
)

// Options are the settings of every function here; each ignores those that it
// has no use for. The zero value guesses how to read the files and fits with
// [Greedy], without limits.
//
// A column is given by its name, in any case, or by its position from 1. Names joined
// by a plus sign, as in "pen+tag", stand for one column made of several.
type Options struct {
	// Reverse flips every edge.
	Reverse bool `json:"reverse,omitempty"`
	// Source and Target are the columns of an edge's ends. In a lone node table,
	// Target is the column that lists each node's targets.
	Source string `json:"source,omitempty"`
	Target string `json:"target,omitempty"`
	// Weight is the column of the weights, or "none".
	Weight string `json:"weight,omitempty"`
	// ID is the node table's column of ids.
	ID string `json:"id,omitempty"`
	// Labels, if not empty, are the only columns that give tests.
	Labels []string `json:"labels,omitempty"`
	// Facts are pairs of columns beside the edges that hold one fact, the first
	// about the source and the second about the target.
	Facts [][2]string `json:"facts,omitempty"`
	// Network chooses, by name or position, among several networks in the files.
	Network string `json:"network,omitempty"`
	// Directed reads edges that a file declares undirected as pointing from
	// their first end to their second.
	Directed bool `json:"directed,omitempty"`
	// KeepUnknown makes a node of an id that a cell refers to but no row has.
	KeepUnknown bool `json:"keepUnknown,omitempty"`
	// Decimal is the decimal mark, "." or ",", where a column leaves it open.
	Decimal string `json:"decimal,omitempty"`
	// Dates is the order of dates, "dmy" or "mdy", where a column leaves it open.
	Dates string `json:"dates,omitempty"`
	// Encoding is the code page of text that is not Unicode. The default is
	// "windows-1252".
	Encoding string `json:"encoding,omitempty"`
	// Aliases say that names stand for one individual: each key is replaced by its value.
	Aliases map[string]string `json:"aliases,omitempty"`
	// Tables overrides the guesses about single tables, by [Table.Name] or its
	// last part after a slash. The entry for "" holds for every table.
	Tables map[string]TableOptions `json:"tables,omitempty"`

	// Where are conditions such as "context=food" or "date>=2014" that a record must
	// all meet to count. One on a fact must hold for both ends. See docs/studies.md.
	Where []string `json:"where,omitempty"`
	// ListedOnly keeps only the records whose two ends are in the node table.
	ListedOnly bool `json:"listedOnly,omitempty"`
	// Group is the column that divides the records into groups, or ":table" to take
	// each file, sheet or network as one.
	Group string `json:"group,omitempty"`
	// Period is the column that divides the records in time. A column of dates may be
	// followed by ":year", ":quarter", ":month", ":week" or ":day".
	Period string `json:"period,omitempty"`
	// Draws is "half" to count a draw as half a win for each side. By default, or with
	// "skip", it gives no edge.
	Draws string `json:"draws,omitempty"`
	// AgeAt is the date at which dates of birth give the fact "age". By default it is the
	// middle of each period.
	AgeAt string `json:"ageAt,omitempty"`

	// Method is the way to search.
	Method Method `json:"method,omitempty"`
	// MaxTiers limits the tiers, unless it is 0.
	MaxTiers int `json:"maxTiers,omitempty"`
	// MaxLeaves limits the leaves. If it is 0, [Shared] takes 16 and the other
	// methods have no limit.
	MaxLeaves int `json:"maxLeaves,omitempty"`
	// MinLeaf is the fewest nodes that a leaf may hold.
	MinLeaf int `json:"minLeaf,omitempty"`
	// Exclude names labels and columns that the tree may not test.
	Exclude []string `json:"exclude,omitempty"`
	// Collapse names splits to turn into leaves after the fit, each by the
	// answers that lead to it: "" is the root, and "yn" is yes, then no.
	Collapse []string `json:"collapse,omitempty"`
	// ByLabels makes [Exact] keep nodes together that no test can tell apart.
	// No tree can have less agony than that ranking.
	ByLabels bool `json:"byLabels,omitempty"`

	// Model is the tree for [Score] and [Apply].
	Model *Model `json:"model,omitempty"`
	// Ranks is a table of nodes and their tiers. [Score] scores it if there is
	// no model; otherwise a report compares its own ranking with it.
	Ranks *File `json:"-"`

	// Checks are those that [Validate] runs; by default all.
	Checks []Check `json:"checks,omitempty"`
	// Folds is the number of folds for [HeldOutCheck]; by default 5.
	Folds int `json:"folds,omitempty"`
	// Permutations and Resamples are the numbers of refits for
	// [PermutationCheck] and [StabilityCheck]: by default 99 and 50, or 19 and
	// 20 where a fit takes much work. For [Measure] they are the rounds behind a
	// p-value and an interval: by default 999, and fewer on large networks.
	Permutations int `json:"permutations,omitempty"`
	Resamples    int `json:"resamples,omitempty"`
	// Seed sets every random choice.
	Seed uint64 `json:"seed,omitempty"`
	// NoIntervals and NoPValues each spare [Measure] one kind of round, which changes
	// nothing in the other. PointsOnly stands for both.
	NoIntervals bool `json:"noIntervals,omitempty"`
	NoPValues   bool `json:"noPValues,omitempty"`
	PointsOnly  bool `json:"pointsOnly,omitempty"`

	// EloK is the k of [Measure]'s Elo ratings. If it is 0, k is the one that best
	// predicts each result from the ratings before it.
	EloK float64 `json:"eloK,omitempty"`
	// Advantage makes [Measure] estimate the advantage of the first side, such as the
	// home team's, and give Bradley–Terry scores net of it.
	Advantage bool `json:"advantage,omitempty"`
	// Dij makes [Measure] take David's score and steepness from the dyadic dominance
	// indices Dij, which allow for how often a pair met, rather than from proportions.
	Dij bool `json:"dij,omitempty"`
	// KeepLeaks lets Explain use the facts that it would leave out as giving the ranking
	// away, such as a paper's year.
	KeepLeaks bool `json:"keepLeaks,omitempty"`

	// EloCourse makes [Measure] give each node's Elo rating through time.
	EloCourse bool `json:"eloCourse,omitempty"`
	// IntervalsOf names the only score to which [Measure] gives intervals: "david",
	// "springRank" or "bradleyTerry". They are the same as when all three get them.
	IntervalsOf string `json:"intervalsOf,omitempty"`

	// Progress, if set, is called now and then with the stage of the work and the
	// share of that stage that is done.
	Progress func(stage string, done float64) `json:"-"`

	// NoAccuracy spares [Explain] the refits without some nodes, which are most of its work.
	// The finding then has no accuracy, nor the caveats on it, and its model gives every
	// newcomer the widest range of places. The rest is the same.
	NoAccuracy bool `json:"noAccuracy,omitempty"`
}

// TableOptions override the guesses about one table. docs/input.md lists the
// values.
type TableOptions struct {
	// Role is "edges", "nodes", "matrix", "ranking", "aliases" or "ignore".
	Role string `json:"role,omitempty"`
	// Header says whether the first row names the columns.
	Header *bool `json:"header,omitempty"`
	// Delimiter is "comma", "semicolon", "tab", "pipe" or "space".
	Delimiter string `json:"delimiter,omitempty"`
	// Columns gives the use of columns, such as "category" or "ignore".
	Columns map[string]string `json:"columns,omitempty"`
	// Shape is finer than Role, and outranks it: the name of one of
	// [Inspection.Shapes], such as "contests".
	Shape string `json:"shape,omitempty"`
	// Outcomes says what the codes in a column of results mean: a win for the
	// "source" or the "target", a "draw", or "unplayed".
	Outcomes map[string]string `json:"outcomes,omitempty"`
	// HeaderLine is the line of the header, counted from 1, unless it is 0. What
	// stands above it is left out.
	HeaderLine int `json:"headerLine,omitempty"`
	// Split cuts the cells of columns in two at a separator, such as "vs". The halves
	// of a column "pairing" are the new columns "pairing 1" and "pairing 2".
	Split map[string]string `json:"split,omitempty"`
	// Lists says that the cells of columns list several ends, and gives the separator
	// between them; or "none" if each cell is one id, whatever it holds.
	Lists map[string]string `json:"lists,omitempty"`
}

// Method is a way to search for a tree. docs/methods.md compares them.
type Method string

const (
	// Greedy is the published method, and the default.
	Greedy Method = "greedy"
	// Lookahead tries several splits at each leaf before it commits to one.
	// It is never worse than Greedy.
	Lookahead Method = "lookahead"
	// Shared lets leaves share a tier and stand in any order. It is never worse
	// than Greedy with as many leaves.
	Shared Method = "shared"
	// Auto is the recommended method. It looks for a small tree that also ranks
	// nodes that it never saw, and gives a single leaf if none seems to. In a small
	// network chance can mislead it, so a tree whose facts fail the verdict has a note.
	Auto Method = "auto"
)

// MethodInfo describes a method, for a menu or a page of help.
type MethodInfo struct {
	// Name is the value for [Options.Method].
	Name Method `json:"name"`
	// Title is the name for people, and Description says in a few words what it does.
	Title       string `json:"title"`
	Description string `json:"description"`
	// SharesTiers reports that leaves may share a tier, so that MaxLeaves sets the
	// tree's size. Otherwise MaxLeaves and MaxTiers are the same limit.
	SharesTiers bool `json:"sharesTiers"`
	// DefaultMaxLeaves is the limit on leaves if none is given; 0 is no limit.
	DefaultMaxLeaves int `json:"defaultMaxLeaves"`
	// ChoosesSize reports that the method stops at the size that suits unseen
	// nodes. A limit can still make its tree smaller.
	ChoosesSize bool `json:"choosesSize"`
}

// Methods lists the methods, with the default first.
func Methods() []MethodInfo {
	return convert(rank.Methods, func(m rank.Method) MethodInfo {
		return MethodInfo{Method(m.Name), m.Title, m.Description, m.SharesTiers, m.DefaultMaxLeaves, m.ChoosesSize}
	})
}

// Check is one of the things that [Validate] does. docs/checks.md gives the
// procedure for each. None depends on which others run.
type Check string

// The checks, each named for the field of [Validation] that it fills.
const (
	VerdictCheck      Check = "verdict"
	BoundsCheck       Check = "bounds"
	HeldOutCheck      Check = "heldOut"
	UnseenCheck       Check = "unseen"
	PermutationCheck  Check = "permutation"
	StabilityCheck    Check = "stability"
	ImportanceCheck   Check = "importance"
	AlternativesCheck Check = "alternatives"
	OutliersCheck     Check = "outliers"
	OtherGroupsCheck  Check = "otherGroups"
	LaterPeriodsCheck Check = "laterPeriods"
)

// mostEloK is far above any k in use, and keeps the ratings finite.
const mostEloK = 1_000_000

func (o Options) validate() error {
	if _, err := rank.MethodNamed(string(o.Method)); err != nil {
		return err
	}
	if min(o.MaxTiers, o.MaxLeaves, o.MinLeaf, o.Folds, o.Permutations, o.Resamples) < 0 {
		return fault.New("bad-option", "a limit or a count cannot be negative")
	}
	if o.Draws != "" && o.Draws != "half" && o.Draws != "skip" {
		return fault.New("bad-option", "draws cannot be %s; use half or skip", fault.Quote(o.Draws))
	}
	if !(o.EloK >= 0 && o.EloK <= mostEloK) {
		return fault.New("bad-option", "Elo's k must lie between 0 and %d", mostEloK)
	}
	if names := measure.ScoreNames(); o.IntervalsOf != "" && !slices.Contains(names, o.IntervalsOf) {
		return fault.New("bad-option", "there are no intervals of %s; use %s", fault.Quote(o.IntervalsOf), model.Series(names, "or"))
	}
	if o.Model != nil && o.Model.saved == nil {
		return fault.New("bad-model", "the model is empty")
	}
	return nil
}

// The rest of this file gives each stage the options that concern it.

func (o Options) forReading() read.Options {
	r := read.Options{
		Reverse: o.Reverse, Directed: o.Directed, KeepUnknown: o.KeepUnknown, EveryNetwork: o.Group == dataset.ByTable,
		Source: o.Source, Target: o.Target, Weight: o.Weight, ID: o.ID, Labels: o.Labels, Facts: o.Facts, Network: o.Network,
		Decimal: o.Decimal, Dates: o.Dates, Encoding: o.Encoding, Aliases: o.Aliases, Tables: map[string]read.TableOptions{},
	}
	for name, t := range o.Tables {
		r.Tables[name] = read.TableOptions(t)
	}
	return r
}

// publicOptions is the inverse of [Options.forReading].
func publicOptions(r read.Options) Options {
	o := Options{
		Reverse: r.Reverse, Directed: r.Directed, KeepUnknown: r.KeepUnknown,
		Source: r.Source, Target: r.Target, Weight: r.Weight, ID: r.ID, Labels: r.Labels, Facts: r.Facts, Network: r.Network,
		Decimal: r.Decimal, Dates: r.Dates, Encoding: r.Encoding, Aliases: r.Aliases, Tables: map[string]TableOptions{},
	}
	for name, t := range r.Tables {
		o.Tables[name] = TableOptions(t)
	}
	return o
}

// forReadingWithModel is forReading, for files that a model will rank.
func (o Options) forReadingWithModel() read.Options {
	r := o.forReading()
	r.UseModel = true
	if o.Model != nil {
		r.Model = o.Model.saved
	}
	return r
}

func (o Options) forSelection() dataset.Selection {
	return dataset.Selection{
		Where: o.Where, ListedOnly: o.ListedOnly, Group: o.Group, Period: o.Period, HalfDraws: o.Draws == "half", AgeAt: o.AgeAt,
		Decimal: o.Decimal, Dates: o.Dates,
	}
}

func (o Options) forRanking() rank.Options {
	method, _ := rank.MethodNamed(string(o.Method)) // validate reports the error
	return rank.Options{
		Method: method, MaxTiers: o.MaxTiers, MaxLeaves: o.MaxLeaves, MinLeaf: o.MinLeaf, Exclude: o.Exclude, Collapse: o.Collapse,
		ByLabels: o.ByLabels, KeepLeaks: o.KeepLeaks, NoAccuracy: o.NoAccuracy, Seed: o.Seed, Stage: o.startStage,
	}
}

func (o Options) forChecks() check.Options {
	names := convert(o.Checks, func(c Check) string { return string(c) })
	return check.Options{Checks: names, Folds: o.Folds, Permutations: o.Permutations, Resamples: o.Resamples}
}

func (o Options) forMeasures() measure.Options {
	return measure.Options{
		NoIntervals: o.NoIntervals || o.PointsOnly, NoChance: o.NoPValues || o.PointsOnly, IntervalsOf: o.IntervalsOf,
		Resamples: o.Resamples, Flips: o.Permutations, Seed: o.Seed, Dij: o.Dij, EloK: o.EloK, Advantage: o.Advantage, Stage: o.startStage,
	}
}

// startStage announces a stage, and returns the function that reports on it.
func (o Options) startStage(name string) func(done float64) {
	report := func(done float64) {
		if o.Progress != nil {
			o.Progress(name, done)
		}
	}
	report(0)
	return report
}
