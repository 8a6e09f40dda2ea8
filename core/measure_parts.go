package core

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/parallel"
)

// MeasuredPart is a part, with what [Measures] would say of its records alone.
type MeasuredPart struct {
	Part
	Indices Indices       `json:"indices"`
	Details []IndexDetail `json:"details"`
	Prior   bool          `json:"prior"`
	// Resamples and Permutations count the rounds behind its intervals and its p-values.
	Resamples    int `json:"resamples,omitempty"`
	Permutations int `json:"permutations,omitempty"`
	// EloK is the k of its Elo ratings, which start anew in each part.
	EloK      float64    `json:"eloK,omitempty"`
	Advantage *Advantage `json:"advantage,omitempty"`
	// Notes say which of its scores cannot be trusted.
	Notes []Note `json:"notes,omitempty"`
}

// piece is what was measured on one part, or on a whole network without parts.
type piece struct {
	result *measure.Result
	nodes  []int32 // the network's node for each of its own
}

func measurePieces(ctx context.Context, in *dataset.Network, contests *contestColumns, o Options) ([]piece, error) {
	options := measure.Options{
		NoIntervals: o.NoIntervals || o.PointsOnly, NoChance: o.NoPValues || o.PointsOnly, IntervalsOf: o.IntervalsOf,
		Resamples: o.Resamples, Flips: o.Permutations, Seed: o.Seed,
		Dij: o.Dij, Elo: contests.times != nil, EloK: o.EloK, Advantage: o.Advantage,
	}
	needsContests := options.Elo || options.Advantage
	if len(in.Parts) <= 1 {
		nodes := in.Graph.Nodes()
		if options.Stage = o.startStage; needsContests {
			options.Contests = contests.of(in.Records(), nodes)
		}
		result, err := measure.Run(ctx, in.Graph, options)
		return []piece{{result, nodes}}, err
	}
	number := make([]int32, in.Graph.Len()) // within a node's part; each job fills its own
	return parallel.Map(ctx, len(in.Parts), o.startStage("measuring parts"), func(i int) (piece, error) {
		g, nodes := in.PartGraph(i)
		options := options
		if needsContests {
			for own, v := range nodes {
				number[v] = int32(own)
			}
			options.Contests = contests.of(in.RecordsOf(i), number)
		}
		result, err := measure.Run(ctx, g, options)
		return piece{result, nodes}, err
	})
}

func joinPieces(in *dataset.Network, pieces []piece) *measure.Result {
	if len(pieces) == 1 {
		return pieces[0].result
	}
	results, nodes := make([]*measure.Result, len(pieces)), make([][]int32, len(pieces))
	for i, p := range pieces {
		results[i], nodes[i] = p.result, p.nodes
	}
	return measure.Join(results, nodes, int(in.Graph.Len()))
}

// separateComponents numbers the components of all pieces in one run, from 1.
func separateComponents(pieces []piece, nodes int) []int32 {
	components, last := make([]int32, nodes), int32(0)
	for _, p := range pieces {
		before := last
		for own, component := range p.result.Components {
			if component != 0 {
				components[p.nodes[own]], last = before+component, max(last, before+component)
			}
		}
	}
	return components
}

// addParts describes any parts, and returns the notes on the scores. Of several parts it
// gives one note of each kind, which says how many have it.
func (m *Measures) addParts(in *dataset.Network) (notes []Note) {
	m.Individuals, m.PartOf = nodesInParts(in)
	var codes graph.Names
	having := map[string][]string{}
	for i, part := range publicParts(in) {
		r := m.pieces[i].result
		p := MeasuredPart{
			Part: part, Prior: r.Prior, Resamples: r.Resamples, Permutations: r.Flips,
			Advantage: publicAdvantage(r.Advantage), Notes: measureNotes(in, m.pieces[i]),
		}
		if p.Indices, p.Details = publicIndices(r); r.Elo != nil {
			p.EloK = r.Elo.K
		}
		for _, note := range slices.CompactFunc(slices.Clone(p.Notes), func(a, b Note) bool { return a.Code == b.Code }) {
			codes.Add(note.Code)
			having[note.Code] = append(having[note.Code], part.title())
		}
		m.Parts = append(m.Parts, p)
	}
	if len(m.Parts) <= 1 {
		return measureNotes(in, m.pieces[0])
	}
	values := slices.Clone(m.Scores.BradleyTerry) // David's score would rise and fall with how busy a node is
	for v, component := range m.Components {
		if component != 1 { // scores compare only within a component, so the largest stands for the part
			values[v] = math.NaN()
		}
	}
	m.Timeline = newTimeline(in, values)
	for _, code := range codes.List {
		notes = append(notes, Note{Code: code, Message: fmt.Sprintf("in %d of %d parts (%s), %s",
			len(having[code]), len(m.Parts), fault.Some(having[code]), notesInBrief[code])})
	}
	return notes
}

// notesInBrief has what each note of [measureNotes] says, without its particulars.
var notesInBrief = map[string]string{
	"no-evidence":   "some nodes have no edge to another, and so no rank",
	"components":    "there are several components with no edge between them; scores and ranks compare only within one",
	"prior":         "Bradley–Terry uses a weak prior, one drawn contest for each node, because wins do not lead from every node to every other",
	"not-converged": "a score did not converge, so its values or intervals are rough",
	"elo-k":         "the results settle no best k for Elo; set k yourself to compare with other ratings",
	"no-advantage":  "the results give no estimate of the advantage, so no score allows for it",
}

// mostPartNodes is the number of nodes up to which the text has every part's scores.
const mostPartNodes = 200

// writeParts writes the scores of several parts if they are few, and then their indices.
func (m *Measures) writeParts(w io.Writer) {
	if len(m.Nodes) <= mostPartNodes {
		for i, p := range m.Parts {
			fmt.Fprintf(w, "%s:\n", p.title())
			m.writeScores(w, m.pieces[i].nodes)
			fmt.Fprintln(w)
		}
	} else {
		fmt.Fprintf(w, "Not shown: the scores of %s. --format csv and the JSON have all.\n", fault.Count(len(m.Nodes), "node"))
	}
	m.writeMethods(w)
	m.writePartTable(w)
	m.writeIndexRanges(w)
	if m.Timeline != nil {
		fmt.Fprintln(w, "\nRanks through the periods go by Bradley–Terry, in each part's largest component.")
		m.Timeline.writeText(w)
	}
}

func (m *Measures) writePartTable(w io.Writer) {
	shown, title := m.pieces, "Each part's indices, and who has the highest David's score"
	if len(shown) > mostPartRows {
		shown = shown[:endTextRows]
		title += fmt.Sprintf(" (the first %d of %d; --format parts has all)", len(shown), len(m.Parts))
	}
	parts := m.Parts[:len(shown)]
	columns := [][]string{
		textColumn("part", parts, MeasuredPart.title),
		textColumn("nodes", parts, func(p MeasuredPart) string { return strconv.Itoa(p.Nodes) }),
	}
	for which, d := range m.Details {
		heading := d.Name
		if which == measure.UnknownPairs {
			heading = "unknown"
		}
		columns = append(columns, textColumn(heading, parts, func(p MeasuredPart) string { return markedValue(p.Details[which]) }))
	}
	if m.Elo != nil {
		columns = append(columns, textColumn("Elo's k", parts, func(p MeasuredPart) string { return csvNumber(p.EloK) }))
	}
	if m.Advantage != nil {
		columns = append(columns, textColumn("advantage", parts, func(p MeasuredPart) string {
			if a := p.Advantage; a.Value != nil {
				return fmt.Sprintf("%.2f [%.2f, %.2f]", *a.Value, *a.Low, *a.High)
			}
			return "none"
		}))
	}
	writeTitledTable(w, title, alignColumns(append(columns, textColumn("top", shown, m.leader))))
	if m.Permutations > 0 {
		fmt.Fprintf(w, "* p ≤ %v, against at least %s of coin-flip directions on the same pairs.\n", significant, fault.Count(m.Permutations, "round"))
	}
}

// significant is the p-value up to which a table of parts marks an index.
const significant = 0.05

func (d IndexDetail) isSignificant() bool { return d.P != nil && *d.P <= significant }

func markedValue(d IndexDetail) string {
	switch {
	case d.Value == nil:
		return "none "
	case d.isSignificant():
		return decimals(d.Value) + "*"
	}
	return decimals(d.Value) + " "
}

// leader names the node with the highest David's score in a piece's largest component.
func (m *Measures) leader(p piece) string {
	top := slices.DeleteFunc(slices.Clone(p.nodes), func(v int32) bool { return m.Components[v] != 1 || m.Ranks.David[v] != 1 })
	if len(top) == 1 {
		return m.shortName(int(top[0]))
	}
	return fmt.Sprintf("(%d tied)", len(top))
}

// writeIndexRanges sums up each index over the parts, and says why some have none.
func (m *Measures) writeIndexRanges(w io.Writer) {
	columns := [][]string{{"index"}, {"parts"}, {"least"}, {"median"}, {"most"}, {fmt.Sprint("p ≤ ", significant)}}
	var reasons graph.Names
	for which, d := range m.Details {
		var values []float64
		marked := 0
		for _, p := range m.Parts {
			if own := p.Details[which]; own.Value == nil {
				reasons.Add(own.Reason)
			} else if values = append(values, *own.Value); own.isSignificant() {
				marked++
			}
		}
		slices.Sort(values)
		n := len(values)
		row := []string{d.Title, strconv.Itoa(n), "", "", "", ""}
		if n > 0 {
			row[2], row[3], row[4] = decimals(&values[0]), decimals(new((values[(n-1)/2]+values[n/2])/2)), decimals(&values[n-1])
		}
		if which != measure.UnknownPairs {
			row[5] = strconv.Itoa(marked)
		}
		for i, cell := range row {
			columns[i] = append(columns[i], cell)
		}
	}
	if m.Permutations == 0 {
		columns = columns[:len(columns)-1]
	}
	writeTitledTable(w, "The indices over the parts that have them", alignColumns(columns))
	for _, reason := range reasons.List {
		fmt.Fprintf(w, "A part has none where %s.\n", reason)
	}
	fmt.Fprintln(w, "Steepness and linearity fall as unknown pairs rise, so compare parts with care.")
}
