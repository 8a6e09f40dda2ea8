package core

import (
	"context"
	"fmt"
	"io"
	"reflect"
	"strconv"
	"strings"

	"tiertree/core/internal/project"
)

// Project is an analysis that can be saved and taken up again: the inputs, the
// options and the user's words. Its file, which docs/project.md describes,
// opens in every later release.
type Project struct {
	// Files are the inputs. A ranking to compare with is one of them:
	// [Options.Ranks] is not saved.
	Files []File `json:"-"`
	// Options say how to read the files and what to fit.
	Options Options `json:"options"`
	// Names are the user's words, which change no result.
	Names ProjectNames `json:"names,omitzero"`
	// Recommended reports that the tree on show, whose tiers Names are for, is that of
	// [Explain], where the options or the names would otherwise stand for that of [Fit].
	Recommended bool `json:"recommended,omitempty"`
	// Title names the data, if the files' names don't.
	Title string `json:"title,omitempty"`
	// Invented marks data that was made up.
	Invented bool `json:"invented,omitempty"`
	// Notes are set by [OpenProject] if the files no longer give the network
	// that they gave when the project was saved.
	Notes []Note `json:"notes,omitempty"`
}

// ProjectNames are the user's words for the parts of a hierarchy.
type ProjectNames struct {
	// Edges is the verb that an edge stands for, such as "beats".
	Edges string `json:"edges,omitempty"`
	// Tiers names the tiers from the top. An empty name stands for the number.
	Tiers []string `json:"tiers,omitempty"`
}

// savedAnalysis is the part of a project's manifest that follows its files.
type savedAnalysis struct {
	Project
	Reading *savedReading `json:"reading,omitempty"`
}

// projectLimits leave a WebAssembly program, which has 4 GiB, room to work.
var projectLimits = project.Limits{Entry: MaxFileSize, Total: 2 * MaxFileSize}

// IsProject reports whether a file is a project, whole or damaged, rather than
// an input.
func IsProject(f File) bool { return project.Is(f.Data) }

// OpenProject reads a project file. Where this release would guess otherwise
// about the inputs than the one that saved it, the options state the saved reading.
func OpenProject(ctx context.Context, f File) (*Project, error) {
	files, saved, err := project.Read[savedAnalysis](project.File(f), projectLimits)
	if err != nil {
		return nil, publicError(err)
	}
	p := &saved.Project
	p.Files = convert(files, func(f project.File) File { return File(f) })
	if saved.Reading != nil {
		saved.Reading.restore(ctx, p)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return p, nil
}

// Save writes the project's file, with a record of how the inputs are read.
// Inputs that cannot be read are saved all the same.
func (p *Project) Save(ctx context.Context, w io.Writer) error {
	saved := savedAnalysis{Project: *p}
	saved.Notes = nil
	if inspection, err := Inspect(ctx, p.Files, p.Options); err == nil {
		saved.Reading = readingOf(inspection)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return project.Write(w, Version, convert(p.Files, func(f File) project.File { return project.File(f) }), saved)
}

// savedReading is how a project's files were read when it was saved. It keeps
// the project's meaning when a later release guesses differently.
type savedReading struct {
	// Tables has, by table, the options that state its reading in full.
	Tables      map[string]TableOptions `json:"tables"`
	Nodes       int                     `json:"nodes"`
	Edges       int                     `json:"edges"`
	TotalWeight float64                 `json:"totalWeight"`
}

func readingOf(in *Inspection) *savedReading {
	r := &savedReading{Tables: map[string]TableOptions{}, Nodes: in.Nodes, Edges: in.Edges, TotalWeight: in.TotalWeight}
	for _, t := range in.Tables {
		// The other formats say for themselves what their tables are. A file that
		// the options leave out is never opened, and so has no format.
		guessed := t.Format == "text" || t.Format == "xlsx" || t.Format == ""
		if guessed && t.Role != "model" {
			r.Tables[t.Name] = explicitOptions(t)
		}
	}
	return r
}

// explicitOptions returns the options that leave nothing about a table to guess.
func explicitOptions(t Table) TableOptions {
	if t.Role == "ignore" {
		return TableOptions{Role: t.Role}
	}
	o := TableOptions{Role: t.Role, Header: new(t.Header), Delimiter: t.Delimiter, Shape: t.Shape, Outcomes: t.Outcomes}
	if t.Role == "matrix" {
		return o // its columns are nodes
	}
	timesNamed := map[string]int{}
	for _, c := range t.Columns {
		timesNamed[strings.ToLower(c.Name)]++
	}
	o.Columns = map[string]string{}
	for i, c := range t.Columns {
		key := c.Name
		if key == "" || timesNamed[strings.ToLower(key)] > 1 {
			key = strconv.Itoa(i + 1)
		}
		o.Columns[key] = c.Use
	}
	return o
}

// restore states, in a project's options, the saved reading of each table that
// is now read otherwise. It adds a note if the network differs even so.
func (r *savedReading) restore(ctx context.Context, p *Project) {
	session := NewSession(p.Files)
	inspection, err := session.Inspect(ctx, p.Options)
	now := readingOf(inspection)
	for name, saved := range r.Tables {
		current := now.Tables[name]
		if err == nil && reflect.DeepEqual(current, saved) {
			continue
		}
		if p.Options.Tables == nil {
			p.Options.Tables = map[string]TableOptions{}
		}
		if reflect.DeepEqual(current.Header, saved.Header) {
			// Only a guess can find a header that lies in a comment, so it stands while it agrees.
			saved.Header = p.Options.Tables[name].Header
		}
		p.Options.Tables[name] = saved
	}
	// With the options unchanged, the session does not read again.
	in, err := session.Inspect(ctx, p.Options)
	if err == nil && (in.Nodes != r.Nodes || in.Edges != r.Edges || in.TotalWeight != r.TotalWeight) {
		const size = "%d nodes, %d edges and a total weight of %g"
		p.Notes = append(p.Notes, Note{Code: "project-changed", Message: fmt.Sprintf(
			"this release reads the project's files as "+size+"; when it was saved, they gave "+size,
			in.Nodes, in.Edges, in.TotalWeight, r.Nodes, r.Edges, r.TotalWeight)})
	}
}
