//go:build js && wasm

// Wasm hands the core package to JavaScript, as the functions of the global
// object tiertree. web/module/runtime.js is the other side.
//
// Each function returns an object with json, bytes, or both; or with error,
// which is JSON too. Where a function works on a session, its first argument is
// the number that open returned, or a list of files to use just once.
package main

import (
	"runtime"
	"runtime/debug"
	"syscall/js"

	"tiertree/core"
)

// function is one that JavaScript can call.
type function func(args []js.Value) (reply, error)

// functions are those of the global object, by name.
var functions = map[string]function{
	"version": constant(core.Version),
	"methods": constant(core.Methods()),

	"open":  openSession,
	"close": closeSession,

	"explain":     explain,
	"inspect":     asking((*core.Session).Inspect),
	"validate":    asking((*core.Session).Validate),
	"fit":         ranking((*core.Session).Fit),
	"exact":       ranking((*core.Session).Exact),
	"provisional": ranking((*core.Session).Provisional),
	"score":       ranking((*core.Session).Score),
	"apply":       ranking((*core.Session).Apply),
	"measure":     measure,

	"export":         export,
	"exportMeasures": exportMeasures,
	"explore":        explore,

	"openProject": openProject,
	"saveProject": saveProject,
	"synth":       synth,
}

func constant(value any) function {
	return func([]js.Value) (reply, error) { return reply{value: value}, nil }
}

// ballast is never touched. It puts off the first collection until a middling
// network has been read: with one thread, marking goes on for as long as the work
// does, and its write barriers then take a third of the time.
var ballast []byte

const (
	ballastBytes = 48 << 20
	// memoryLimit is where the collector starts to work harder, since a wasm heap
	// never shrinks and stops at 4 GiB.
	memoryLimit = 2 << 30
)

func main() {
	ballast = make([]byte, ballastBytes)
	runtime.KeepAlive(ballast)
	debug.SetMemoryLimit(memoryLimit)
	api := map[string]any{}
	for name, f := range functions {
		api[name] = js.FuncOf(func(_ js.Value, args []js.Value) any { return respond(f, args) })
	}
	js.Global().Set("tiertree", api)
	select {} // the functions can be called only while the program runs
}
