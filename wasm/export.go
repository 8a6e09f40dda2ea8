//go:build js && wasm

package main

import (
	"bytes"
	"encoding/json"
	"syscall/js"

	"tiertree/core"
)

var errNoReport = &core.Error{Code: "bad-option", Message: "the session has no ranking yet"}

// export takes a session and a format, and returns its latest ranking as bytes.
func export(args []js.Value) (reply, error) {
	report := sessionOf(args[0]).report
	if report == nil {
		return reply{}, errNoReport
	}
	var out bytes.Buffer
	err := report.Export(&out, args[1].String())
	return reply{bytes: out.Bytes()}, err
}

// explore takes a session and a question as JSON, and answers it of the latest ranking.
func explore(args []js.Value) (reply, error) {
	report := sessionOf(args[0]).report
	if report == nil {
		return reply{}, errNoReport
	}
	answer, err := report.Explore([]byte(args[1].String()))
	return reply{value: json.RawMessage(answer)}, err
}

// exportMeasures is export for the latest measures.
func exportMeasures(args []js.Value) (reply, error) {
	measures := sessionOf(args[0]).measures
	if measures == nil {
		return reply{}, &core.Error{Code: "bad-option", Message: "the session has no measures yet"}
	}
	var out bytes.Buffer
	err := measures.Export(&out, args[1].String())
	return reply{bytes: out.Bytes()}, err
}
