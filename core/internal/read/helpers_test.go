package read

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// files names texts a.txt, b.txt and so on, which gives no hint of their roles.
func files(texts ...string) (list []File) {
	for i, text := range texts {
		list = append(list, File{Name: string(rune('a'+i)) + ".txt", Data: []byte(text)})
	}
	return list
}

// stating returns the options that say one thing of all tables.
func stating(t TableOptions) Options { return Options{Tables: map[string]TableOptions{"": t}} }

// describe writes a graph as "a>b:2 | a{x,age:3} b{}".
func describe(in *Input) string {
	g := in.Graph
	var edges, nodes []string
	for u := range g.Len() {
		ends, weights := g.Out.Of(u)
		if g.Loop[u] > 0 {
			ends, weights = append(slices.Clip(ends), u), append(slices.Clip(weights), g.Loop[u])
		}
		for i, v := range ends {
			edges = append(edges, strings.TrimSuffix(fmt.Sprintf("%s>%s:%v", g.IDs[u], g.IDs[v], g.Weight(weights[i])), ":1"))
		}
		var features []string
		for _, t := range g.FeaturesOf(u) {
			if test := g.Tests[t]; test.Numeric {
				column, _ := in.Origin(test)
				features = append(features, test.Name+":"+model.FormatValue(test.Value, column.Use == model.Date))
			} else {
				features = append(features, test.Name)
			}
		}
		nodes = append(nodes, strings.TrimSuffix(g.IDs[u]+"{"+strings.Join(features, ",")+"}", "{}"))
	}
	return strings.TrimSpace(strings.Join(edges, " ") + " | " + strings.Join(nodes, " "))
}

// readingCase is a test: some files, and the graph and the note that they give.
type readingCase struct {
	name  string
	files []File
	o     Options
	want  string
	note  string
}

func checkReadings(t *testing.T, cases []readingCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			in, err := Read(t.Context(), c.files, c.o)
			if err != nil {
				t.Fatal(err)
			}
			if got := describe(in); got != c.want {
				t.Errorf("\n got %s\nwant %s\nnotes %v", got, c.want, in.Notes)
			}
			if c.note != "" && !slices.ContainsFunc(in.Notes, func(n Note) bool { return n.Code == c.note }) {
				t.Errorf("no note %s among %v", c.note, in.Notes)
			}
		})
	}
}

// refusal is a test: some files, and the fault that they give.
type refusal struct {
	name  string
	files []File
	o     Options
	code  string
	line  int
	says  string
}

func checkRefusals(t *testing.T, cases []refusal) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			_, err := Read(t.Context(), c.files, c.o)
			f, ok := errors.AsType[*fault.Error](err)
			if !ok {
				t.Fatalf("got %v, want the fault %s", err, c.code)
			}
			if f.File == "" && c.code != "bad-option" {
				t.Errorf("%v names no file", err)
			}
			if f.Code != c.code || f.Line != c.line || !strings.Contains(f.Message, c.says) {
				t.Errorf("got %#v, want %s at line %d with %q", err, c.code, c.line, c.says)
			}
		})
	}
}
