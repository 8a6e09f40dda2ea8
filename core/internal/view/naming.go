package view

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// Naming holds the user's own words for the edges and the tiers.
type Naming struct {
	// Edges is a verb, such as "beats" or "cites".
	Edges string `json:"edges,omitempty"`
	// Tiers names the tiers from tier 1 down. A tier without a name keeps its number.
	Tiers []string `json:"tiers,omitempty"`
}

// Rename replaces the names in every later answer and export.
func (r *Result) Rename(n Naming) {
	r.naming = Naming{Edges: strings.TrimSpace(n.Edges)}
	for _, name := range n.Tiers {
		r.naming.Tiers = append(r.naming.Tiers, strings.TrimSpace(name))
	}
}

// EdgeName returns the user's word for the edges, or "".
func (r *Result) EdgeName() string { return r.naming.Edges }

// TierName returns the user's name for a tier, or "".
func (r *Result) TierName(tier int32) string {
	if tier < 1 || int(tier) > len(r.naming.Tiers) {
		return ""
	}
	return r.naming.Tiers[tier-1]
}

// TierTitle returns what to call a tier in a sentence: "tier 2", or "tier 2, Officers".
func (r *Result) TierTitle(tier int32) string {
	title := "tier " + strconv.Itoa(int(tier))
	if name := r.TierName(tier); name != "" {
		return title + ", " + name
	}
	return title
}

// Name returns what to call a node: its display name, or else its title if the id
// is a mere code, or else its id.
func (r *Result) Name(v int32) string {
	id := r.Graph.IDs[v]
	switch {
	case r.Names != nil && r.Names[v] != "":
		return r.Names[v]
	case r.title(v) != "" && strings.ContainsFunc(id, unicode.IsDigit) && r.titlesIdentify():
		return r.title(v)
	}
	return id
}

// nameInPart returns a node's name without the group and the period that follow it.
func (r *Result) nameInPart(v int32) string {
	if r.Parts == nil {
		return r.Name(v)
	}
	return strings.TrimSuffix(r.Name(v), strings.TrimPrefix(r.Graph.IDs[v], r.Data.Individuals.List[r.Individual[v]]))
}

func (r *Result) title(v int32) string {
	if r.Titles == nil {
		return ""
	}
	return r.Titles[v]
}

// titlesIdentify reports whether nine in ten of the titles differ, as those of
// papers do and those of jobs do not.
func (r *Result) titlesIdentify() bool {
	if r.distinctTitles == nil {
		const sample = 1000 // enough to tell, and quick on any network
		given, seen := 0, map[string]bool{}
		for _, title := range r.Titles {
			if title != "" && given < sample {
				given++
				seen[title] = true
			}
		}
		r.distinctTitles = new(10*len(seen) >= 9*given)
	}
	return *r.distinctTitles
}

// spelling returns a test as the user typed it.
func (r *Result) spelling(test graph.Test) model.Term {
	origin, _ := r.Origin(test)
	term := model.Term{Use: origin.Use}
	term.Column, term.Value = r.AsTyped(test)
	term.Column = cmp.Or(term.Column, origin.Name)
	if origin.Use == model.Flag {
		term.Value = ""
	}
	return term
}

// featureText says in words that a node has a feature.
func (r *Result) featureText(test graph.Test) string {
	term := r.spelling(test)
	if test.Numeric {
		return term.Column + " is " + model.FormatValue(test.Value, term.Use == model.Date)
	}
	return term.Statement()
}
