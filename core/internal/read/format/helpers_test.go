package format

import (
	"archive/zip"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// texts names its arguments a, b and so on, which gives no hint of their format.
func texts(contents ...string) (files []File) {
	for i, content := range contents {
		files = append(files, File{string(rune('a' + i)), []byte(content)})
	}
	return files
}

func newDecoder(ctx context.Context) *decoder {
	o := Options{Delimiter: func(string) string { return "" }, Ignored: func(string) bool { return false }}
	return &decoder{Options: o, quota: newQuota(), ctx: ctx, notes: new(fault.Notes)}
}

func openFiles(ctx context.Context, files []File) ([]Table, *fault.Notes, error) {
	d := newDecoder(ctx)
	tables, err := d.open(files)
	return tables, d.notes, err
}

func checkNote(t *testing.T, notes *fault.Notes, code, says string) {
	t.Helper()
	if !slices.ContainsFunc(*notes, func(n fault.Note) bool { return n.Code == code && strings.Contains(n.Message, says) }) {
		t.Errorf("no note %s with %q among %v", code, says, *notes)
	}
}

// zipped returns a zip of names and contents in turn.
func zipped(members ...string) string {
	var data strings.Builder
	archive := zip.NewWriter(&data)
	for i := 0; i < len(members); i += 2 {
		w, _ := archive.Create(members[i])
		_, _ = io.WriteString(w, members[i+1])
	}
	_ = archive.Close()
	return data.String()
}

func gzipped(text string) string {
	var data strings.Builder
	w := gzip.NewWriter(&data)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return data.String()
}

// show writes a table's rows as "a>b{weight=2} b-c" if they are edges, and as
// "a{team=x} b" if they are nodes. It leaves out the columns that are to be
// ignored.
func show(t Table) string {
	var rows []string
	for c := t.Body.Fork(); c.Next(); {
		if t.Records && strings.Join(c.Cells, "") == "" {
			continue
		}
		if t.Stated.Columns == nil && !t.Records {
			rows = append(rows, strings.Join(c.Cells, ","))
			continue
		}
		var ends, values []string
		joint := ">"
		if t.Stated.Undirected {
			joint = "-"
		}
		for i, value := range c.Cells {
			var column reading.Column
			if i < len(t.Stated.Columns) {
				column = t.Stated.Columns[i]
			}
			ignored := column.Use == reading.Direction || column.Use == reading.Ignore || column.Suggested == reading.Ignore
			switch {
			case column.Use == reading.ID, column.Use == reading.Source, column.Use == reading.Target:
				ends = append(ends, value)
			case column.Use == reading.Direction && value == "undirected":
				joint = "-"
			case value != "" && i < len(t.Columns) && !ignored:
				values = append(values, t.Columns[i]+"="+value)
			}
		}
		rows = append(rows, strings.TrimSuffix(strings.Join(ends, joint)+"{"+strings.Join(values, ",")+"}", "{}"))
	}
	return strings.Join(rows, " ")
}

// showAll writes tables with bars between them, and the name of each network if
// there are several.
func showAll(tables []Table) string {
	networks := map[string]bool{"": true}
	for _, t := range tables {
		networks[t.Network] = true
	}
	several := len(networks) > 2
	var shown []string
	for i, t := range tables {
		text := show(t)
		if several && t.Network != "" && (i == 0 || t.Network != tables[i-1].Network) {
			text = t.Network + ": " + text
		}
		shown = append(shown, text)
	}
	return strings.TrimSpace(strings.Join(shown, " | "))
}

// opening is a test: a file, and the tables that it gives.
type opening struct{ name, text, want string }

func checkOpenings(t *testing.T, cases []opening) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) { checkTables(t, texts(c.text), c.want) })
	}
}

func checkTables(t *testing.T, files []File, want string) *fault.Notes {
	t.Helper()
	tables, notes, err := openFiles(t.Context(), files)
	if err != nil {
		t.Fatal(err)
	}
	if got := showAll(tables); got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
	return notes
}

// checkPlainText checks that no format claims some texts.
func checkPlainText(t *testing.T, contents ...string) {
	t.Helper()
	for _, content := range contents {
		if tables, _, err := openFiles(t.Context(), texts(content)); err != nil || tables[0].Format != table.Text {
			t.Errorf("%q was not read as delimited text (%v)", content, err)
		}
	}
}

// refusal is a test: a file, and the fault that it gives.
type refusal struct {
	name, text, code string
	line             int
	says             string
}

func checkRefusals(t *testing.T, cases []refusal) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			_, _, err := openFiles(t.Context(), texts(c.text))
			f, ok := errors.AsType[*fault.Error](err)
			if !ok || f.Code != c.code || f.Line != c.line || f.File == "" || !strings.Contains(f.Message, c.says) {
				t.Errorf("got %#v, want %s at line %d with %q", err, c.code, c.line, c.says)
			}
		})
	}
}
