package model

import (
	"errors"
	"strings"
	"testing"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graphtest"
)

const head = `{"format": "tiertree-model", "version": 1, ` +
	`"columns": [{"name": "label", "use": "label"}, {"name": "age", "use": "number"}], "nodes": `

var broken = map[string]string{
	"{\n\n\"format\": oops":                        "line 3: the model is not valid JSON",
	`{"nodes": []}`:                                "not a Tiertree model",
	`{"format": "tiertree-model", "version": 99}`:  "version 99",
	`{"format": "tiertree-model", "version": "1"}`: "version cannot be a string",
	head + `[]}`:                                   "no nodes",
	head + "\n[{\"tier\": \"top\"}]}":              "line 2: the model's nodes.tier cannot be a string",
	head + `[{"tier": 0}]}`:                        "leaf 0 needs a tier",
	head + `[{"tier": 1}, {"tier": 2}]}`:           "no split leads to node 1",
	head + `[{"column": "label", "label": "a", "yes": 1, "no": 1}, {"tier": 1}]}`:             "not a later node of its own",
	head + `[{"column": "label", "label": "a", "yes": 0, "no": 1}, {"tier": 1}]}`:             "not a later node of its own",
	head + `[{"column": "label", "label": "a", "yes": 1, "no": 7}, {"tier": 1}]}`:             "leads to node 7",
	head + `[{"column": "label", "yes": 1, "no": 2}, {"tier": 1}, {"tier": 2}]}`:              "either a label or a threshold",
	head + `[{"column": "size", "atMost": 1, "yes": 1, "no": 2}, {"tier": 1}, {"tier": 2}]}`:  "not among its columns",
	head + `[{"column": "label", "atMost": 1, "yes": 1, "no": 2}, {"tier": 1}, {"tier": 2}]}`: "not numeric",
}

func TestBrokenModelsNameTheirFault(t *testing.T) {
	for text, want := range broken {
		_, err := Parse("m.json", []byte(text))
		f, ok := errors.AsType[*fault.Error](err)
		if !ok || f.Code != "bad-model" || f.File != "m.json" || !strings.Contains(f.Error(), want) {
			t.Errorf("%s\ngave %v, want %q", text, err, want)
		}
	}
}

const sample = head + `[
	{"column": "age", "atMost": 6, "yes": 1, "no": 4},
	{"column": "age", "atMost": 3, "yes": 2, "no": 3}, {"tier": 1}, {"tier": 2},
	{"column": "label", "label": "red", "yes": 5, "no": 6}, {"tier": 1},
	{"column": "label", "label": "blue", "yes": 7, "no": 8}, {"tier": 3}, {"tier": 4}]}`

func FuzzParse(f *testing.F) {
	f.Add(sample)
	for text := range broken {
		f.Add(text)
	}
	g := graphtest.Chain(3).Graph()
	f.Fuzz(func(t *testing.T, text string) {
		m, err := Parse("", []byte(text))
		if err != nil {
			return
		}
		bound := m.Bind(g)
		for _, leaf := range bound.Place(g).Leaf {
			if bound[leaf].Tier < 1 || NewRules(m, g, spelling).Leaf(leaf) == "" {
				t.Errorf("a node ends at %+v", bound[leaf])
			}
		}
	})
}
