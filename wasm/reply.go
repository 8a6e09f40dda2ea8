//go:build js && wasm

package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"syscall/js"

	"tiertree/core"
)

// reply is what a function returns; either part may be nil.
type reply struct {
	value any
	bytes []byte
}

// respond calls a function, and returns its reply, error or panic as an object for JavaScript.
func respond(f function, args []js.Value) (out map[string]any) {
	out = map[string]any{}
	defer func() {
		if p := recover(); p != nil {
			out["error"] = errorJSON(fmt.Errorf("%v", p))
		}
	}()
	r, err := f(args)
	if raw, ok := r.value.(json.RawMessage); ok {
		out["json"] = string(raw)
	} else if r.value != nil {
		text, marshalErr := json.Marshal(r.value)
		out["json"] = string(text)
		err = errors.Join(err, marshalErr)
	}
	if r.bytes != nil {
		array := js.Global().Get("Uint8Array").New(len(r.bytes))
		js.CopyBytesToJS(array, r.bytes)
		out["bytes"] = array
	}
	if err != nil {
		out["error"] = errorJSON(err)
	}
	return out
}

// errorJSON returns an error's fields, with its place and cause together as text.
func errorJSON(err error) string {
	fault, ok := errors.AsType[*core.Error](err)
	if !ok {
		fault = &core.Error{Code: "internal", Message: "Tiertree failed, through no fault of your files: " + err.Error()}
	}
	type fields core.Error // without its own MarshalJSON
	text, _ := json.Marshal(struct {
		*fields
		Choices []core.Choice `json:"choices,omitempty"`
		Text    string        `json:"text"`
	}{(*fields)(fault), fault.Choices(), fault.Error()})
	return string(text)
}

// joinFiles returns each file's name and size, and their bytes end to end, since a
// reply has room for one array of bytes.
func joinFiles(files []core.File) (sizes [][2]any, joined []byte) {
	var contents [][]byte
	for _, f := range files {
		sizes = append(sizes, [2]any{f.Name, len(f.Data)})
		contents = append(contents, f.Data)
	}
	return sizes, bytes.Join(contents, nil)
}
