package core_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"tiertree/core"
)

// must fails the test, by a panic, on an error.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func file(name, text string) core.File { return core.File{Name: name, Data: []byte(text)} }

// load reads the files in a folder that match some patterns.
func load(dir string, patterns ...string) (files []core.File) {
	for _, pattern := range patterns {
		for _, path := range must(filepath.Glob(filepath.Join(dir, pattern))) {
			files = append(files, core.File{Name: filepath.Base(path), Data: must(os.ReadFile(path))})
		}
	}
	return files
}

func exported(t *testing.T, r *core.Report, format string) string {
	t.Helper()
	var out bytes.Buffer
	if err := r.Export(&out, format); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func asJSON(value any) string { return string(must(json.Marshal(value))) }

func hasNote(notes []core.Note, code string) bool {
	return slices.ContainsFunc(notes, func(n core.Note) bool { return n.Code == code })
}

func toy() []core.File { return load("../web/examples", "toy-*") }
