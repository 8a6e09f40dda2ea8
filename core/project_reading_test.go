package core

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"
)

// A saved reading only takes effect in a later release, so this states it in this one.
func TestAStatedReadingRepeatsTheGuess(t *testing.T) {
	t.Parallel()
	patterns := []string{"../web/examples/org-*", "../web/examples/toy-*", "../web/examples/go-*"}
	folders, _ := filepath.Glob("testdata/cases/*/*")
	if data := os.Getenv("TIERTREE_DATA"); data != "" {
		raw, _ := filepath.Glob(filepath.Join(data, "raw", "*"))
		folders = append(folders, raw...)
	}
	for _, folder := range folders {
		patterns = append(patterns, filepath.Join(folder, "*"))
	}
	for _, pattern := range patterns {
		var files []File
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			if data, err := os.ReadFile(path); err == nil && filepath.Ext(path) != ".md" && filepath.Base(path) != "right.json" {
				files = append(files, File{filepath.Base(path), data})
			}
		}
		guessed, err := Inspect(t.Context(), files, Options{})
		if err != nil {
			continue // a project keeps no reading then
		}
		reading := readingOf(guessed)
		tables := map[string]TableOptions{}
		for name, table := range reading.Tables {
			table.Header = nil // as restore leaves it
			tables[name] = table
		}
		stated, err := Inspect(t.Context(), files, Options{Tables: tables})
		if err != nil || !reflect.DeepEqual(readingOf(stated), reading) || stated.Labels != guessed.Labels {
			t.Errorf("%s: %v\nguessed %+v, %d labels\nstated  %+v, %d labels",
				pattern, err, reading, guessed.Labels, readingOf(stated), stated.Labels)
		}
	}
}
