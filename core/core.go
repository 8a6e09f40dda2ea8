// Package core finds the hierarchy in a directed network, and explains it with
// a small decision tree over the nodes' labels.
//
// An edge u→v says that u ranks above v, and tier 1 is the top. An edge costs
// w·max(0, tier(u)−tier(v)+1): nothing if it points down, its weight if it
// stays within a tier, and more the further it climbs. The total is the agony
// of the ranking.
//
// What is known of a node, such as its role or its age, is a fact. A tree asks
// yes-or-no questions about the facts, called tests: whether a node has a label,
// or whether a number or a date is at most a threshold. Each leaf gives a tier.
//
// [Explain] gives one finding: which facts go with rank, and a tree on those.
// [Fit] finds a tree of low agony, [Exact] the best ranking without a tree, and
// [Validate] says how far a tree can be trusted. [Measure] gives the scores and
// indices that need edges alone. [Score] and [Apply] use a saved [Model].
//
// All take files as people have them, in any order; [Inspect] shows how they are
// read. If they can be read in several ways, the [Error] lists the choices.
// A [Session] does the same without repeating work, and a [Project] saves the
// files together with the options. A network that a program already holds needs no
// files: see [Data].
//
// Results do not depend on the order of rows or files, or on the platform.
// The package touches neither the file system nor the network.
package core

import "context"

// Explain says whether the network in the files has a hierarchy and which facts go with it,
// and gives one tree on those facts. It also works on edges alone, and ignores [Options.Method].
func Explain(ctx context.Context, files []File, o Options) (*Finding, error) {
	return NewSession(files).Explain(ctx, o)
}

// Fit finds a label tree for the network in the files, and ranks its nodes.
func Fit(ctx context.Context, files []File, o Options) (*Report, error) {
	return NewSession(files).Fit(ctx, o)
}

// Exact ranks the nodes with the least agony possible, whatever their labels.
// Of all such rankings it returns the one with each node as high as it can be.
func Exact(ctx context.Context, files []File, o Options) (*Report, error) {
	return NewSession(files).Exact(ctx, o)
}

// Score gives the agony of [Options.Model] or else of [Options.Ranks] on the
// network in the files. Either may also be among the files.
func Score(ctx context.Context, files []File, o Options) (*Report, error) {
	return NewSession(files).Score(ctx, o)
}

// Apply ranks nodes with [Options.Model], or with a model among the files.
// The nodes need labels, but no edges.
func Apply(ctx context.Context, files []File, o Options) (*Report, error) {
	return NewSession(files).Apply(ctx, o)
}

// Validate runs [Options.Checks] on the tree that [Fit] finds with the same
// options.
func Validate(ctx context.Context, files []File, o Options) (*Validation, error) {
	return NewSession(files).Validate(ctx, o)
}

// Measure scores the nodes of the network in the files, and says how steep,
// linear and transitive its hierarchy is. It needs edges only.
func Measure(ctx context.Context, files []File, o Options) (*Measures, error) {
	return NewSession(files).Measure(ctx, o)
}

// Inspect tells how the files are read. With an error, it still describes
// them as far as they were understood.
func Inspect(ctx context.Context, files []File, o Options) (*Inspection, error) {
	return NewSession(files).Inspect(ctx, o)
}
