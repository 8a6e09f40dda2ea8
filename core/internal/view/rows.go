package view

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/graph"
)

// Row is a node in the node table.
type Row struct {
	Member
	ID        string   `json:"id"`
	Out       float64  `json:"out"`
	In        float64  `json:"in"`
	Agony     float64  `json:"agony"`
	Stability *float64 `json:"stability,omitempty"`
	// Title is a longer line about the node, unless that serves as its name.
	Title string `json:"title,omitempty"`
	// Isolated is set if the node has no edge to another, and so no scores.
	Isolated bool    `json:"isolated,omitempty"`
	Scores   *Scores `json:"scores,omitempty"`
	// Elo is its rating after the last record, once the page has given those.
	Elo *float64 `json:"elo,omitempty"`
	// Place is its rank within its component by the score of [Filter.PlaceBy].
	Place int32 `json:"place,omitempty"`
	// Individual is its name without its part, in the rows of one part.
	Individual string `json:"individual,omitempty"`
}

// Filter chooses and orders nodes.
type Filter struct {
	// Search is part of an id, a name or a title, in any case.
	Search string `json:"search,omitempty"`
	// Branch keeps only the nodes that reach this node of the tree.
	Branch int32 `json:"branch,omitempty"`
	// First and Last keep only the nodes in this range of tiers, unless First is 0.
	First int32 `json:"first,omitempty"`
	Last  int32 `json:"last,omitempty"`
	// Sort is name or a numeric field of [Row] or [Scores]. Otherwise the best connected come first.
	Sort       string `json:"sort,omitempty"`
	Descending bool   `json:"descending,omitempty"`
	// Part keeps only the nodes of one part, counted from 1.
	Part int32 `json:"part,omitempty"`
	// PlaceBy names the score that gives each row its place. The Sort "place" goes by it, with
	// one component after another.
	PlaceBy string `json:"placeBy,omitempty"`
}

// Page is a stretch of the nodes that pass a filter.
type Page struct {
	Total int   `json:"total"`
	Rows  []Row `json:"rows"`
}

// listing is the answer to the last filter, kept for paging through it.
type listing struct {
	Filter
	nodes []int32
}

// setByNode keeps a value for each node, such as its stability, to show and to sort by.
func (r *Result) setByNode(field *[]float64, values []float64) {
	if len(values) == len(r.Tiers) {
		*field = values
		r.listing = listing{} // its order may change
	}
}

func (r *Result) row(v int32) Row {
	t := r.nodeTotals()[v]
	row := Row{
		Member: r.member(v), ID: r.Graph.IDs[v], Out: t.out, In: t.in, Agony: t.agony,
		Isolated: r.isolated(v), Scores: r.scoresOf(v),
	}
	if title := r.title(v); title != row.Name {
		row.Title = title
	}
	if r.stability != nil && !row.Isolated {
		row.Stability = &r.stability[v]
	}
	if r.elo != nil && !row.Isolated {
		row.Elo = &r.elo[v]
	}
	return row
}

// Rows returns up to limit of the nodes that pass a filter, from offset on.
func (r *Result) Rows(f Filter, offset, limit int) Page {
	if r.listing.nodes == nil || r.listing.Filter != f {
		r.listing = listing{f, r.passing(f)}
		r.sortNodes(r.listing.nodes, f)
	}
	nodes := r.listing.nodes
	page, places := Page{len(nodes), []Row{}}, r.scoreNamed(f.PlaceBy).Ranks
	for _, v := range nodes[min(len(nodes), max(0, offset)):] {
		if len(page.Rows) >= limit {
			break
		}
		row := r.row(v)
		if places != nil {
			row.Place = places[v]
		}
		if f.Part > 0 {
			row.Individual = r.nameInPart(v)
		}
		page.Rows = append(page.Rows, row)
	}
	return page
}

// searchText returns what to search for, in lower case.
func (f Filter) searchText() string { return strings.ToLower(strings.TrimSpace(f.Search)) }

// passing returns the nodes that pass a filter.
func (r *Result) passing(f Filter) []int32 {
	nodes := r.Graph.Nodes()
	if f.Branch > 0 && int(f.Branch) < len(r.Tree) {
		nodes = r.reaching(f.Branch)
	}
	if f.Part > 0 && r.PartOf != nil {
		nodes = slices.DeleteFunc(nodes, func(v int32) bool { return r.PartOf[v] != f.Part-1 })
	}
	if f.First > 0 {
		nodes = slices.DeleteFunc(nodes, func(v int32) bool { return r.Tiers[v] < f.First || r.Tiers[v] > f.Last })
	}
	if search := f.searchText(); search != "" {
		matches := func(text string) bool { return strings.Contains(strings.ToLower(text), search) }
		nodes = slices.DeleteFunc(nodes, func(v int32) bool {
			return !matches(r.Name(v)) && !matches(r.Graph.IDs[v]) && !matches(r.title(v))
		})
	}
	return nodes
}

// sortNodes puts nodes in a filter's order, and those that tie in the order of their ids.
func (r *Result) sortNodes(nodes []int32, f Filter) {
	keys := r.sortKeys(nodes, f)
	byName := f.Sort == "name" && (r.Names != nil || r.Titles != nil)
	slices.SortFunc(nodes, func(u, v int32) int {
		order := cmp.Compare(keys[u], keys[v])
		if byName {
			order = graph.CompareIDs(r.Name(u), r.Name(v))
		}
		if order == 0 {
			return int(u - v)
		}
		if f.Descending {
			return -order
		}
		return order
	})
}

// sortKeys returns, by node, the number to sort each of some nodes by.
func (r *Result) sortKeys(nodes []int32, f Filter) []float64 {
	keys := make([]float64, r.Graph.Len())
	totals, score, search := r.nodeTotals(), r.score(f.Sort), f.searchText()
	places := r.scoreNamed(f.PlaceBy).Ranks
	last := math.Inf(1)
	if f.Descending {
		last = math.Inf(-1)
	}
	for _, v := range nodes {
		switch t := totals[v]; {
		case (score != nil || f.Sort == "place" && places != nil || f.Sort == "stability") && r.isolated(v):
			keys[v] = last
		case score != nil:
			keys[v] = score[v]
		case f.Sort == "place" && places != nil:
			keys[v] = float64(int64(r.Measures.Components[v])*int64(len(keys)+1) + int64(places[v]))
		case f.Sort == "name":
			keys[v] = float64(v) // the order of the ids
		case f.Sort == "tier" || f.Sort == "place":
			keys[v] = float64(r.Tiers[v])
		case f.Sort == "out":
			keys[v] = t.out
		case f.Sort == "in":
			keys[v] = t.in
		case f.Sort == "agony":
			keys[v] = t.agony
		case f.Sort == "stability" && r.stability != nil:
			keys[v] = r.stability[v]
		case strings.EqualFold(r.Name(v), search) || strings.EqualFold(r.Graph.IDs[v], search):
			keys[v] = math.Inf(-1) // an exact match leads
		default:
			keys[v] = -t.in - t.out
		}
	}
	return keys
}
