//go:build js && wasm

package main

import (
	"syscall/js"

	"tiertree/core"
)

// synth takes its options as JSON, and returns the files joined.
func synth(args []js.Value) (reply, error) {
	var o core.SynthOptions
	if err := decode(args[0], &o); err != nil {
		return reply{}, err
	}
	files, err := core.Synth(o)
	if err != nil {
		return reply{}, err
	}
	sizes, joined := joinFiles(files)
	return reply{value: sizes, bytes: joined}, nil
}
