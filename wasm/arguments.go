//go:build js && wasm

package main

import (
	"encoding/json"
	"strings"
	"syscall/js"

	"tiertree/core"
)

// bytesOf copies a Uint8Array into Go's memory.
func bytesOf(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

func fileOf(f js.Value) core.File {
	return core.File{Name: f.Get("name").String(), Data: bytesOf(f.Get("data"))}
}

func filesOf(list js.Value) []core.File {
	files := make([]core.File, list.Length())
	for i := range files {
		files[i] = fileOf(list.Index(i))
	}
	return files
}

// decode reads JSON, and refuses a field that it doesn't know.
func decode(text js.Value, into any) error {
	d := json.NewDecoder(strings.NewReader(text.String()))
	d.DisallowUnknownFields()
	if err := d.Decode(into); err != nil {
		return &core.Error{Code: "bad-option", Message: "the options are wrong: " + strings.TrimPrefix(err.Error(), "json: ")}
	}
	return nil
}

// options reads the options' JSON, and those that JSON cannot carry.
func options(text, extra js.Value) (o core.Options, err error) {
	if err := decode(text, &o); err != nil {
		return o, err
	}
	if ranks := extra.Get("ranks"); ranks.Truthy() {
		o.Ranks = new(fileOf(ranks))
	}
	if progress := extra.Get("onProgress"); progress.Truthy() {
		o.Progress = func(stage string, done float64) { progress.Invoke(stage, done) }
	}
	if model := extra.Get("model"); model.Truthy() {
		o.Model, err = core.ParseModel(fileOf(model))
	}
	return o, err
}
