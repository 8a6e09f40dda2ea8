//go:build js && wasm

package main

import (
	"runtime"
	"syscall/js"

	"tiertree/core"
)

// session is an open set of files or frames, and the latest ranking and measures of them.
type session struct {
	*core.Session
	report   *core.Report
	measures *core.Measures
}

var (
	sessions   = map[int]*session{}
	lastHandle int
)

// sessionOf returns the open session with a number, or a new one on a list of files or
// on an object with the frames edges and nodes.
func sessionOf(arg js.Value) *session {
	if arg.Type() == js.TypeNumber {
		return sessions[arg.Int()]
	}
	runtime.GC() // so that new files reuse the memory of old ones
	if edges := arg.Get("edges"); edges.Truthy() {
		return &session{Session: core.NewFrameSession(frameOf(edges), frameOf(arg.Get("nodes")))}
	}
	return &session{Session: core.NewSession(filesOf(arg))}
}

// openSession takes files or frames, and returns the number of a new session on them.
func openSession(args []js.Value) (reply, error) {
	lastHandle++
	sessions[lastHandle] = sessionOf(args[0])
	return reply{value: lastHandle}, nil
}

func closeSession(args []js.Value) (reply, error) {
	delete(sessions, args[0].Int())
	return reply{}, nil
}
