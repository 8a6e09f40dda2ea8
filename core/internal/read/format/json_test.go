package format

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"tiertree/core/internal/read/limit"
)

const (
	sampleNodeLink = `{"directed": true, "multigraph": false, "graph": {},
"nodes": [{"id": "a", "mass": NaN, "tags": ["x", "y"], "x": 1.5}, {"id": "b\u00e9", "home": {"town": "Oslo"}}],
"links": [{"source": "a", "target": "bé", "weight": 2.50}]}`
	sampleElements = `{"data": {"name": "n"}, "elements": {"nodes": [{"data": {"id": "a", "SUID": 7, "k": 1}, "position": {"x": 1}, "selected": false}],
"edges": [{"data": {"id": "e", "source": "a", "target": "b", "weight": 2}}]}}`
)

func TestJSONNetworks(t *testing.T) {
	checkOpenings(t, []opening{
		{"NetworkX", sampleNodeLink, "a>bé{weight=2.50} | a{tags=x;y} bé{home.town=Oslo}"},
		{"undirected, edges first", `{"edges": [{"from": 1, "to": 2}], "nodes": [{"id": 2}, {"id": 1}], "directed": false}`, "1-2 | 2 1"},
		{"positions", `{"nodes": [{"name": "a", "group": 1}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 3}]}`, "b>a{value=3} | a{group=1} b"},
		{"positions among numbered nodes", `{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}`, "1>2 | 1 2"},
		{"names that repeat", `{"nodes": [{"name": "a"}, {"name": "a"}], "links": [{"source": 0, "target": 1}]}`, "0>1 | 0{name=a} 1{name=a}"},
		{"ends by name", `{"nodes": [{"id": 1, "name": "a"}, {"id": 2, "name": "b"}], "links": [{"source": "a", "target": "b"}]}`, "a>b | a{id 2=1} b{id 2=2}"},
		{"after a simulation", `{"nodes": [{"id": "a", "index": 0, "vx": 1}], "links": [{"source": {"id": "a"}, "target": {"id": "b"}}]}`, "a>b | a"},
		{"tuples", `{"nodes": [{"id": [0, 1]}], "links": [{"source": [0, 1], "target": [0,1]}]}`, "(0, 1)>(0, 1) | (0, 1)"},
		{"pairs", `{"nodes": ["a", "b"], "edges": [["a", "b", 2], ["b", "a", {"weight": 3}]]}`, "a>b{weight=2} b>a{weight=3} | a b"},
		{"adjacency", `{"directed": false, "nodes": [{"id": "a"}, {"id": "b"}], "adjacency": [[{"id": "b", "weight": 2}], [{"id": "a", "weight": 2}]]}`, "a-b{weight=2} | a b"},
		{"Cytoscape", sampleElements, "a>b{weight=2} | a{k=1}"},
		{"Cytoscape's list", `[{"group": "edges", "data": {"source": "a", "target": "b"}}, {"group": "nodes", "data": {"id": "a"}}]`, "a>b{group=edges} | a"},
		{"graphology", `{"nodes": [{"key": "a", "attributes": {"k": 1}}], "edges": [{"source": "a", "target": "a", "undirected": true}]}`, "a-a | a{k=1}"},
		{"JSON Graph Format", `{"graphs": [{"id": "p", "nodes": {"a": {"metadata": {"k": 1}}}, "edges": [{"source": "a", "target": "b"}]}, {"id": "q", "nodes": {"c": {}}, "edges": []}]}`,
			"a › p: a>b | a{k=1} | a › q:  | c"},
	})
}

func TestJSONRecords(t *testing.T) {
	const want = "{from=a,to=b} {from=b,to=c,n=12345678901234567890}"
	checkOpenings(t, []opening{
		{"array", `[{"from": "a", "to": "b", "n": null}, {"n": 12345678901234567890, "to": "c", "from": "b"}]`, want},
		{"lines", "{\"from\": \"a\", \"to\": \"b\"}\r\n\r\n{\"from\": \"b\", \"to\": \"c\", \"n\": 12345678901234567890}\r\n", want},
		{"one line", `{"source": "a", "target": "b"}`, "{source=a,target=b}"},
		{"wrapped", `{"count": 1, "games": [{"winner": "a"}], "players": [{"id": "a"}]}`, "{winner=a} | {id=a}"},
		{"ends with other names", `{"nodes": [{"id": "a"}], "edges": [{"winner": "a", "loser": "b"}]}`, "{id=a} | {winner=a,loser=b}"},
		{"rows", `[[0, 1], [2, 0]]`, "0,1 2,0"},
	})
	checkRefusals(t, []refusal{
		{"cut short", "[{\"a\": 1},\n{\"a\"", "bad-file", 2, "cut short"},
		{"malformed", "[{\"a\": 1},\n{\"a\": 'x'}]", "bad-file", 2, `'x'`},
		{"something else", `{"version": 3}`, "bad-file", 0, `"version"`},
		{"a stray item", "[{\"a\": 1},\n2]", "bad-row", 2, "record"},
		{"no end", "{\"nodes\": [], \"links\": [{\"source\": 1, \"target\": 2},\n{\"source\": 1}]}", "bad-file", 2, "target"},
		{"records without values", "[{}]", "empty-file", 0, "no values"},
		{"empty", "[]", "empty-file", 0, "no records"},
		{"broken model", `{"format" : "tiertree-model",` + "\n\"version\": }", "bad-model", 2, "JSON"},
		{"model without nodes", `{"nodes": [], "version": 1, "format": "tiertree-model"}`, "bad-model", 0, "no nodes"},
	})
	checkPlainText(t, "{a},{b}\n", "[[Main Page]],[[Help]]\n", "[[1984]],[[Orwell]]\n")
}

// decoded returns what encoding/json makes of a value that v's methods take apart.
func decoded(v jsonValue) (value any) {
	switch {
	case v.isObject():
		object := map[string]any{}
		for key, member := range v.members {
			object[key] = decoded(member)
		}
		return object
	case v.isArray():
		array := []any{}
		for item := range v.items {
			array = append(array, decoded(item))
		}
		return array
	case v.text[0] == '"':
		return v.scalar()
	}
	_ = json.Unmarshal([]byte(v.text), &value)
	return value
}

func FuzzJSONValue(f *testing.F) {
	f.Add(sampleElements)
	f.Add(` [-1.5e3, "\"\\\ud83d\ude00", {"": [[], {}], "a,:": null}, true] `)
	f.Fuzz(func(t *testing.T, text string) {
		all, err := newDecoder(t.Context()).parseJSON(source{Text: text})
		var want any
		mayBeTooDeep := strings.Count(text, "[")+strings.Count(text, "{") > limit.Depth
		if json.Unmarshal([]byte(text), &want) != nil || !utf8.ValidString(text) || mayBeTooDeep {
			for v := range all.sequence {
				decoded(v) // what is accepted besides must not panic
			}
		} else if err != nil {
			t.Fatal(err)
		} else if got := decoded(firstOf(all.sequence)); !reflect.DeepEqual(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	})
}
