package core

import (
	"context"
	"fmt"
	"reflect"
	"strconv"
	"strings"
)

// savedReading is how a project's files were read when it was saved. It keeps
// the project's meaning when a later release guesses differently.
type savedReading struct {
	// Tables has, by table, the options that state its reading outright.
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
			r.Tables[t.Name] = statedOutright(t)
		}
	}
	return r
}

// statedOutright returns the options that leave nothing about a table to guess.
func statedOutright(t Table) TableOptions {
	if t.Role == "ignore" {
		return TableOptions{Role: t.Role}
	}
	o := TableOptions{Role: t.Role, Header: new(t.Header), Delimiter: t.Delimiter, Shape: t.Shape, Outcomes: t.Outcomes}
	if t.Role == "matrix" {
		return o // its columns are nodes
	}
	namesakes := map[string]int{}
	for _, c := range t.Columns {
		namesakes[strings.ToLower(c.Name)]++
	}
	o.Columns = map[string]string{}
	for i, c := range t.Columns {
		key := c.Name
		if key == "" || namesakes[strings.ToLower(key)] > 1 {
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
	if err == nil && !r.hasSizeOf(in) {
		const size = "%d nodes, %d edges and a total weight of %g"
		p.Notes = append(p.Notes, Note{Code: "project-changed", Message: fmt.Sprintf(
			"this release reads the project's files as "+size+"; when it was saved, they gave "+size,
			in.Nodes, in.Edges, in.TotalWeight, r.Nodes, r.Edges, r.TotalWeight)})
	}
}

func (r *savedReading) hasSizeOf(in *Inspection) bool {
	return in.Nodes == r.Nodes && in.Edges == r.Edges && in.TotalWeight == r.TotalWeight
}
