package core

import (
	"context"
	"errors"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/read"
)

// Inspection tells how files were read.
type Inspection struct {
	// Reading states in a sentence for each table how the edges were read, with
	// an example. Every report has the same among its notes, with the code "reading".
	Reading string `json:"reading,omitempty"`
	// Tables are all that were found, whether or not they were used.
	Tables []Table `json:"tables"`
	// Networks lists the choices for [Options.Network], if there are several,
	// and Network is the one that was read.
	Networks []string `json:"networks,omitempty"`
	Network  string   `json:"network,omitempty"`
	// Nodes, Edges and the weights are counted as in a [Report].
	Nodes       int     `json:"nodes"`
	Edges       int     `json:"edges"`
	TotalWeight float64 `json:"totalWeight"`
	LoopWeight  float64 `json:"loopWeight"`
	// Labels counts the tests on offer: labels, and thresholds.
	Labels int    `json:"labels"`
	Notes  []Note `json:"notes"`
	// Choices are those of the error, if the files can be read in several ways.
	Choices []Choice `json:"choices,omitempty"`
	// Shapes are those that a table can be given, and are the same for all files.
	Shapes []Shape `json:"shapes,omitempty"`
	// Faults say what is wrong with the data, the most harmful first. Each also has a
	// note, here and in every other result.
	Faults []Fault `json:"faults,omitempty"`
	// Parts are set if there are groups or periods, in order of group and then of period.
	Parts []Part `json:"parts,omitempty"`
	// Samples are up to three edges of the network, between display names where there are any.
	Samples []Edge `json:"samples,omitempty"`
	// Summaries describe the columns of the records and then the facts, up to a hundred of each.
	Summaries []ColumnSummary `json:"summaries,omitempty"`
	// Groups and Periods suggest values for [Options.Group] and [Options.Period].
	Groups  []string `json:"groups,omitempty"`
	Periods []string `json:"periods,omitempty"`
}

// Table is a file, a sheet of a workbook, or the nodes or the edges of a
// network file.
type Table struct {
	Name   string `json:"name"`
	File   string `json:"file"`
	Format string `json:"format"`
	// Role, Header and Delimiter are as in [TableOptions]. A saved model has the
	// role "model".
	Role      string   `json:"role"`
	Header    bool     `json:"header"`
	Delimiter string   `json:"delimiter,omitempty"`
	Columns   []Column `json:"columns"`
	// Preview is the first few rows.
	Preview [][]string `json:"preview"`
	// Every row but the header is used, merged with an earlier one, or skipped.
	Used    int       `json:"used"`
	Merged  int       `json:"merged"`
	Skipped []Skipped `json:"skipped"`
	// Shape and Outcomes are as in [TableOptions], and Reason says why the table
	// has that shape.
	Shape    string            `json:"shape,omitempty"`
	Outcomes map[string]string `json:"outcomes,omitempty"`
	Reason   string            `json:"reason,omitempty"`
	// Reasons say, for each of Columns, why it has its use.
	Reasons []string `json:"reasons,omitempty"`
	// HeaderLine is the line of the header, or 0. Top has the start of the first few lines
	// that are not blank, to choose another from. Both are only for text and workbooks.
	HeaderLine int    `json:"headerLine,omitempty"`
	Top        []Line `json:"top,omitempty"`
	// Codes are the commonest in its column of results, up to 24, whether or not Outcomes has their meaning.
	Codes []string `json:"codes,omitempty"`
}

// Line is the start of a line of a table, with commas between its cells.
type Line struct {
	// Number counts from 1.
	Number int    `json:"number"`
	Text   string `json:"text"`
}

// Column is a column of a table, and what it was used for. After an error, the
// use is empty for a column that was not reached.
type Column struct {
	Name string `json:"name"`
	Use  string `json:"use"`
}

// Skipped is the rows of a table that were skipped for one reason.
type Skipped struct {
	Reason string `json:"reason"`
	Count  int    `json:"count"`
	// Lines are those of the first hundred.
	Lines []int `json:"lines"`
}

// Inspect is like the function [Inspect].
func (s *Session) Inspect(ctx context.Context, o Options) (*Inspection, error) {
	in, err := s.read(ctx, o, o.readOptionsForModel())
	out := &Inspection{
		Reading: in.Sentence, Tables: []Table{}, Networks: in.Networks, Network: in.Chosen,
		Notes: publicNotes(in.Notes), Shapes: Shapes(), Faults: publicFaults(in), Parts: publicParts(&in.Network),
	}
	for _, t := range in.Tables {
		out.Tables = append(out.Tables, publicTable(t))
	}
	if g := in.Graph; g != nil {
		out.Nodes, out.Edges, out.Labels = len(g.IDs), g.Edges, len(g.Tests)
		out.TotalWeight, out.LoopWeight = g.Weight(g.Total), g.Weight(g.Loops)
		out.Samples = sampleEdges(&in.Network)
	}
	out.addChoices(in, dataset.Selection{Decimal: o.Decimal, Dates: o.Dates})
	if a, ok := errors.AsType[*read.Ambiguous](err); ok {
		out.Choices = publicChoices(a.Choices)
	}
	return out, publicError(err)
}

func publicTable(t read.TableInfo) Table {
	out := Table{
		Name: t.Name, File: t.File, Format: t.Format, Role: t.Role, Header: t.Header, Delimiter: t.Delimiter,
		Columns: []Column{}, Preview: append([][]string{}, t.Preview...), Used: t.Used, Merged: t.Merged, Skipped: []Skipped{},
		Shape: t.Shape, Outcomes: t.Outcomes, Reason: t.Reason, Reasons: t.Reasons, HeaderLine: t.HeaderLine, Codes: t.Codes,
	}
	for _, line := range t.Top {
		out.Top = append(out.Top, Line(line))
	}
	for i, name := range t.Columns {
		out.Columns = append(out.Columns, Column{name, t.Uses[i]})
	}
	for _, s := range t.Skipped {
		out.Skipped = append(out.Skipped, Skipped{s.Reason, s.Count, s.First})
	}
	return out
}
