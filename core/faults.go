package core

import (
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/read"
)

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

func publicFaults(in *read.Input) (list []Fault) {
	for _, f := range in.Faults() {
		out := Fault{
			Code: f.Code, Message: f.Message, File: f.File, Line: f.Line, Nodes: f.Individuals, Records: f.Records,
			NodeShare: f.IndividualShare, RecordShare: f.RecordShare, WeightShare: f.WeightShare,
			Unlisted: publicMentions(f.Unlisted), Column: f.Column, Mend: mendOf(f, in.Tables),
		}
		for _, group := range f.Groups {
			out.Groups = append(out.Groups, publicMentions(group))
		}
		for _, c := range f.Cells {
			out.Cells = append(out.Cells, OddCell(c))
		}
		list = append(list, out)
	}
	return list
}

func publicMentions(mentions []dataset.Mention) (list []Mention) {
	for _, m := range mentions {
		list = append(list, Mention(m))
	}
	return list
}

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
