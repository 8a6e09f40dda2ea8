package format

import (
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// quota counts what the formats build in memory, and refuses what is past a limit.
//
// A few bytes of a file can describe a row of a hundred, so memory could run out
// before a limit is reached. Once the rows fill an allowance, further ones are
// only counted. If the files then turn out to be within the limits, they are
// decoded again, and every row is kept.
type quota struct {
	mostEdges, mostValues int    // the limits, which tests lower
	edges, networks       int    // in all files
	values                int    // in the origin
	file, origin          string // of the source that is being read

	allowance  int   // the bytes that rows may still take
	countsOnly bool  // whether the allowance is spent
	keepsAll   bool  // whether there is no allowance, as in the second pass
	refusal    error // the first limit that was passed, or the end of the context
}

// firstAllowance holds about a million edges, so most files are decoded once.
const firstAllowance = 128 << 20

func newQuota() quota {
	return quota{mostEdges: limit.Edges, mostValues: limit.Values, allowance: firstAllowance}
}

// begin says which file is being read.
func (t *quota) begin(f source) {
	t.file = f.Name
	if f.Origin != t.origin {
		t.origin, t.values = f.Origin, 0
	}
}

// keeps reports whether to keep a row of so many cells.
func (t *quota) keeps(cells int) bool {
	const rowBytes, cellBytes = 32, 16 // a slice and its line; a string's header
	if !t.countsOnly && !t.keepsAll {
		t.allowance -= rowBytes + cells*cellBytes
		t.countsOnly = t.allowance < 0
	}
	return !t.countsOnly
}

// refuse records the first limit that is passed.
func (t *quota) refuse(line int, format string, args ...any) {
	if t.refusal == nil {
		t.refusal = fault.At("too-large", t.file, line, format, args...)
	}
}

// expectEdges refuses at once if so many more edges would be too many.
func (t *quota) expectEdges(line, more int) {
	if more > t.mostEdges-t.edges {
		t.refuse(line, "there are more edges than the limit of %d million", limit.Edges/1_000_000)
	}
}

func (t *quota) countEdges(line, more int) {
	t.expectEdges(line, more)
	t.edges += more
}

func (t *quota) countValues(line, more int) {
	if t.values += more; t.values > t.mostValues {
		t.refuse(line, "the file has more cells or attribute values than the limit of %d million", limit.Values/1_000_000)
	}
}

func (t *quota) countNetwork(line int) {
	if t.networks++; t.networks > limit.Networks {
		t.refuseNetworks(line)
	}
}

func (t *quota) refuseNetworks(line int) {
	t.refuse(line, "there are more networks than the limit of %d", limit.Networks)
}

func tooManyDeclared(file string, line int) error {
	return fault.At("too-large", file, line, "the file declares more vertices than one of its size may")
}

func tooDeep(file string, line int, what string) error {
	return fault.At("too-large", file, line, "%s are nested deeper than the limit of %d", what, limit.Depth)
}
