package input

import (
	"context"
	"maps"
	"reflect"
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/memory"
	"tiertree/core/internal/read"
	"tiertree/core/internal/read/limit"
)

// valueLimits are the limits on files that apply to values too.
var valueLimits = memory.Limits{Records: limit.Edges, Columns: limit.Columns, Cells: limit.Cells, TextBytes: limit.RowBytes}

// LoadFrames is [read.Read] for tables that a program holds.
func LoadFrames(ctx context.Context, edges, nodes memory.Frame, r read.Options) (*read.Input, error) {
	o, err := memoryOptions(r)
	if err != nil {
		return &read.Input{}, err
	}
	loaded, err := memory.Load(ctx, edges, nodes, o)
	in := &read.Input{Network: loaded.Network, Sentence: loaded.Sentence, Describe: loaded.Describe, HasEdges: edges.Rows > 0}
	for _, t := range loaded.Tables {
		in.Tables = append(in.Tables, frameInfo(t))
	}
	return in, err
}

// memoryOptions returns the options that concern values. It refuses those that would
// give files another network, rather than pass over them.
func memoryOptions(r read.Options) (memory.Options, error) {
	o := memory.Options{
		Reverse: r.Reverse, Source: r.Source, Target: r.Target, Weight: r.Weight, ID: r.ID, Labels: r.Labels,
		Aliases: r.Aliases, Model: r.Model, Tables: map[string]memory.TableOptions{}, Limits: valueLimits,
	}
	if len(r.Facts) > 0 || r.Network != "" {
		return o, fault.New("bad-option", "the options facts and network are for files, not for values")
	}
	for name, t := range r.Tables {
		o.Tables[name] = memory.TableOptions{Columns: t.Columns, Outcomes: t.Outcomes}
		if t.Columns, t.Outcomes = nil, nil; !reflect.ValueOf(t).IsZero() {
			return o, fault.New("bad-option", "a table of values has only the options columns and outcomes")
		}
	}
	return o, nil
}

// frameInfo describes a frame as the reader does a file's table.
func frameInfo(t *memory.Table) read.TableInfo {
	const previewRows = 5
	info := read.TableInfo{Name: t.Name, File: t.Name, Format: "values", Role: t.Name, Header: true, Preview: t.First(previewRows)}
	info.Used, info.Merged = t.Used, t.Merged
	for _, c := range t.Columns {
		info.Columns, info.Uses, info.Reasons = append(info.Columns, c.Name), append(info.Uses, string(c.Use)), append(info.Reasons, c.Reason)
	}
	for _, reason := range slices.Sorted(maps.Keys(t.Skipped)) {
		info.Skipped = append(info.Skipped, read.Skipped{Reason: reason, Lines: *t.Skipped[reason]})
	}
	return info
}
