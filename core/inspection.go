package core

import (
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/input"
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

// Shape is a way for a table to hold edges or facts.
type Shape struct {
	// Name is the value for [TableOptions.Shape], and Title what to call it.
	Name  string `json:"name"`
	Title string `json:"title"`
	// Role is that of a table with this shape, as in [TableOptions].
	Role string `json:"role"`
	// Uses are those that its columns can have.
	Uses []string `json:"uses"`
}

// Shapes lists the shapes that a table can be given. docs/input.md describes them.
func Shapes() []Shape {
	return convert(read.Shapes(), func(s read.ShapeInfo) Shape { return Shape(s) })
}

// ColumnSummary describes a column that a filter, a group or a period can go by. It is of
// all the rows, whichever are selected.
type ColumnSummary struct {
	Name string `json:"name"`
	// Fact says that it describes the nodes, rather than the records.
	Fact bool `json:"fact,omitempty"`
	// Distinct counts the different values, and Values are the commonest, up to forty.
	Distinct int          `json:"distinct"`
	Values   []ValueCount `json:"values,omitempty"`
	// Low and High are the range of numbers, or of dates if Dates is set, as [Options.Where] takes them.
	Low   string `json:"low,omitempty"`
	High  string `json:"high,omitempty"`
	Dates bool   `json:"dates,omitempty"`
	// Partial says that the table is large, so that all this is of a sample. A large plain
	// edge list is not even sampled.
	Partial bool `json:"partial,omitempty"`
}

// ValueCount is a value of a column, and the rows that have it.
type ValueCount struct {
	Text string `json:"text"`
	Rows int    `json:"rows"`
}

// Fault is something wrong with the data itself, which can change a conclusion however
// well the files were read. docs/faults.md says how each kind is found.
type Fault struct {
	// Code is "similar-ids", "unlisted-ends" or "not-a-number". It and the next three
	// are those of the fault's [Note].
	Code    string `json:"code"`
	Message string `json:"message"`
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	// Nodes counts the individuals that it touches, and Records the records with one of
	// them as an end.
	Nodes   int `json:"nodes"`
	Records int `json:"records"`
	// The shares are of all the data, from 0 to 1. WeightShare is that of those records,
	// and is the measure of the harm.
	NodeShare   float64 `json:"nodeShare"`
	RecordShare float64 `json:"recordShare"`
	WeightShare float64 `json:"weightShare"`
	// Groups are all the names that look alike. Each starts with the spelling to keep.
	Groups [][]Mention `json:"groups,omitempty"`
	// Unlisted are the commonest ends without a row of facts, up to twenty.
	Unlisted []Mention `json:"unlisted,omitempty"`
	// Column is one of numbers or dates, and Cells are the commonest that spoil it, up to twenty.
	Column string    `json:"column,omitempty"`
	Cells  []OddCell `json:"cells,omitempty"`
	// Mend has the options to add to those that were given. It is nil if only a change
	// to the data would help.
	Mend *Options `json:"mend,omitempty"`
}

// Mention is an id, and how the data knows it.
type Mention struct {
	ID string `json:"id"`
	// Records counts those that have it as an end.
	Records int `json:"records"`
	// Listed says that a node table has a row for it.
	Listed bool `json:"listed"`
	// Slip says that it is a letter away from the spelling to keep. That is less sure
	// than a difference of case, accents, spacing or punctuation.
	Slip bool `json:"slip,omitempty"`
}

// OddCell is a text such as "9+" in a column of numbers or dates, and the rows that have it.
type OddCell struct {
	Text string `json:"text"`
	Rows int    `json:"rows"`
}

// newInspection describes an input, which an error may have cut short.
func newInspection(in *read.Input, summaries []input.Summary, err error) *Inspection {
	out := &Inspection{
		Reading: in.Sentence, Tables: convertOrEmpty(in.Tables, publicTable), Networks: in.Networks, Network: in.Chosen,
		Notes: convertOrEmpty(in.Notes, publicNote), Choices: choicesIn(err), Shapes: Shapes(), Parts: convert(in.Parts, publicPart),
		Faults: convert(in.Faults(), func(f dataset.Fault) Fault { return publicFault(f, in.Tables) }),
	}
	if g := in.Graph; g != nil {
		out.Nodes, out.Edges, out.Labels = len(g.IDs), g.Edges, len(g.Tests)
		out.TotalWeight, out.LoopWeight = g.Weight(g.Total), g.Weight(g.Loops)
		out.Samples = convert(input.SampleEdges(&in.Network), publicEdge)
	}
	if in.Data != nil {
		out.Summaries = convert(summaries, publicSummary)
		out.Groups, out.Periods = input.Divisions(in)
	}
	return out
}

func publicTable(t read.TableInfo) Table {
	out := Table{
		Name: t.Name, File: t.File, Format: t.Format, Role: t.Role, Header: t.Header, Delimiter: t.Delimiter,
		Columns: []Column{}, Preview: append([][]string{}, t.Preview...), Used: t.Used, Merged: t.Merged,
		Skipped: convertOrEmpty(t.Skipped, func(s read.Skipped) Skipped { return Skipped{s.Reason, s.Count, s.First} }),
		Shape:   t.Shape, Outcomes: t.Outcomes, Reason: t.Reason, Reasons: t.Reasons, HeaderLine: t.HeaderLine, Codes: t.Codes,
		Top: convert(t.Top, func(l read.Line) Line { return Line(l) }),
	}
	for i, name := range t.Columns {
		out.Columns = append(out.Columns, Column{name, t.Uses[i]})
	}
	return out
}

func publicSummary(s input.Summary) ColumnSummary {
	values := convert(s.Common, func(v dataset.ValueCount) ValueCount { return ValueCount(v) })
	return ColumnSummary{s.Name, s.Fact, s.Distinct, values, s.Low, s.High, s.Dates, s.Partial}
}

func publicFault(f dataset.Fault, tables []read.TableInfo) Fault {
	mentions := func(list []dataset.Mention) []Mention {
		return convert(list, func(m dataset.Mention) Mention { return Mention(m) })
	}
	return Fault{
		Code: f.Code, Message: f.Message, File: f.File, Line: f.Line, Nodes: f.Individuals, Records: f.Records,
		NodeShare: f.IndividualShare, RecordShare: f.RecordShare, WeightShare: f.WeightShare,
		Groups: convert(f.Groups, mentions), Unlisted: mentions(f.Unlisted), Column: f.Column,
		Cells: convert(f.Cells, func(c dataset.OddCell) OddCell { return OddCell(c) }), Mend: mendOf(f, tables),
	}
}

// mendOf returns the options that would mend a fault, or nil.
func mendOf(f dataset.Fault, tables []read.TableInfo) *Options {
	// Text that a program passes is never parsed, so no use makes numbers of it.
	isParsed := func(t read.TableInfo) bool { return t.Name == f.File && t.Format != "values" }
	switch {
	case f.Code == dataset.SimilarIDs:
		aliases := map[string]string{}
		for _, group := range f.Groups {
			for _, variant := range group[1:] {
				aliases[variant.ID] = group[0].ID
			}
		}
		return &Options{Aliases: aliases}
	case slices.ContainsFunc(f.Unlisted, func(m dataset.Mention) bool { return !m.Listed }):
		return &Options{ListedOnly: true}
	case f.Use != "" && slices.ContainsFunc(tables, isParsed):
		return &Options{Tables: map[string]TableOptions{f.File: {Columns: map[string]string{f.Column: string(f.Use)}}}}
	}
	return nil
}
