package main

import (
	"context"
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"tiertree/core"
)

// openProject puts the inputs of a project file, if there is one, in its place,
// and lays the flags over its options.
func (c *command) openProject(files []core.File) ([]core.File, error) {
	at := slices.IndexFunc(files, core.IsProject)
	if at < 0 {
		return files, nil
	}
	beside := slices.Concat(files[:at], files[at+1:])
	if slices.ContainsFunc(beside, core.IsProject) {
		return nil, misuse("give one project file at a time")
	}
	project, err := core.OpenProject(context.Background(), files[at])
	if err != nil {
		return nil, err
	}
	for _, note := range project.Notes {
		fmt.Fprintln(c.stderr, "note:", printable(note.Message))
	}
	c.names.complete(project.Names)
	c.clearGiven(&project.Options)
	c.options = overlay(project.Options, c.options)
	return withFilesBeside(project.Files, beside), nil
}

// withFilesBeside adds files to a project's own, each in the place of any with its name.
func withFilesBeside(own, beside []core.File) []core.File {
	files := slices.Clone(own)
	for _, f := range beside {
		isNamesake := func(saved core.File) bool { return saved.Name == filepath.Base(f.Name) }
		if i := slices.IndexFunc(own, isNamesake); i >= 0 {
			files[i].Data = f.Data
		} else {
			files = append(files, f)
		}
	}
	return files
}

// clearGiven zeroes each option whose flag was given, so that a flag such as
// --reverse=false wins too. An option is named like its flag.
func (c *command) clearGiven(o *core.Options) {
	for _, set := range c.flagSets {
		set.VisitAll(func(f *pflag.Flag) {
			field := reflect.ValueOf(o).Elem().FieldByNameFunc(func(name string) bool {
				return strings.EqualFold(name, strings.ReplaceAll(f.Name, "-", ""))
			})
			if f.Changed && field.IsValid() {
				field.SetZero()
			}
		})
	}
}
