package shape

import (
	"fmt"
	"slices"
	"strings"
)

// What a reading's points mean. They are on one scale for all shapes.
const (
	// Credible is the least for a table to give edges when no other does.
	Credible = 2
	// Firm is the least for it to give edges that are not needed.
	Firm = 8
	// Sure is what it takes to stand although the result looks wrong.
	Sure = 12
	// Stated is beyond any evidence.
	Stated = 100
	// Margin is the lead that one reading needs over another for nobody to be asked.
	Margin = 2
)

// What single signs are worth.
const (
	slight     = 1 // tips no balance alone
	fair       = 2 // decides between readings that are otherwise equal
	good       = 3
	strong     = 4
	compelling = 6  // outweighs a strong sign by the margin
	decisive   = 14 // makes a reading sure
)

// Shares of a column's cells or values.
const (
	hardlyAny    = 1 - nearlyAll
	beyondChance = 0.15 // an overlap that two columns of text do not reach by chance
	half         = 0.5
	most         = 0.8 // real files have strays
	nearlyAll    = 0.9
)

// glanceRows is how many rows of a sample rule out what is plainly not so.
const glanceRows = 32

// convincingRepeats is how often nodes must recur with one value for that to be
// their own, rather than chance.
const convincingRepeats = 6

// oneIf counts a condition.
func oneIf(holds bool) int { return pointsIf(holds, 1) }

// pointsIf returns some points if a condition holds, and otherwise none.
func pointsIf(holds bool, points int) int {
	if holds {
		return points
	}
	return 0
}

// Sign is something that speaks for a reading or, with negative points, against it.
type Sign struct {
	Points int
	Text   string
}

// Evidence is the signs about one reading.
type Evidence []Sign

// Add records a sign.
func (e *Evidence) Add(points int, format string, args ...any) {
	*e = append(*e, Sign{points, fmt.Sprintf(format, args...)})
}

// Score adds up the points.
func (e Evidence) Score() (points int) {
	for _, sign := range e {
		points += sign.Points
	}
	return points
}

// Summary words the few signs that count most in favour.
func (e Evidence) Summary() string {
	const few = 3
	signs := slices.Clone(e)
	slices.SortStableFunc(signs, func(a, b Sign) int { return b.Points - a.Points })
	var texts []string
	for i, sign := range firstFew(signs, few) {
		if sign.Points > 0 || i == 0 {
			texts = append(texts, sign.Text)
		}
	}
	return strings.Join(texts, "; ")
}

// signOf returns the evidence of one sign.
func signOf(points int, format string, args ...any) (e Evidence) {
	e.Add(points, format, args...)
	return e
}
