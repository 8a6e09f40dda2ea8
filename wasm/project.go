//go:build js && wasm

package main

import (
	"bytes"
	"context"
	"syscall/js"

	"tiertree/core"
)

// openProject takes a file, and returns nothing unless it is a project. The
// bytes of the project's files come end to end, and the value gives their sizes.
func openProject(args []js.Value) (reply, error) {
	f := fileOf(args[0])
	if !core.IsProject(f) {
		return reply{}, nil
	}
	p, err := core.OpenProject(context.Background(), f)
	if err != nil {
		return reply{}, err
	}
	sizes, joined := joinFiles(p.Files)
	return reply{value: map[string]any{"project": p, "sizes": sizes}, bytes: joined}, nil
}

// saveProject takes a list of files, and the rest of a project as JSON.
func saveProject(args []js.Value) (reply, error) {
	var p core.Project
	if err := decode(args[1], &p); err != nil {
		return reply{}, err
	}
	p.Files = filesOf(args[0])
	var out bytes.Buffer
	err := p.Save(context.Background(), &out)
	return reply{bytes: out.Bytes()}, err
}
