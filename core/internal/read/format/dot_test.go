package format

import (
	"fmt"
	"strings"
	"testing"
)

const sampleDOT = `/* made by hand */ DiGraph "deps" {
  rankdir = LR; NODE [shape=box, kind=lib]
  app [kind="pro" + "gram", label=<<b>The</b> app &amp; co>, color=red]
  app:out:s -> {log; "net \"2\""} -> os [weight=2][style=bold]
  subgraph cluster_0 { label="Core"; node [kind=core]; edge [weight=3]; os; mem -> cpu }
  -1.5, x -> y // the end
}`

func TestDOT(t *testing.T) {
	checkOpenings(t, []opening{
		{"everything", sampleDOT, `app>log{weight=2} app>net "2"{weight=2} log>os{weight=2} net "2">os{weight=2} mem>cpu{weight=3} -1.5>y x>y | ` +
			`app{kind=program,label=The app & co} log{kind=lib} net "2"{kind=lib} os{kind=lib,cluster=Core} mem{kind=core,cluster=Core} cpu{kind=core,cluster=Core} ` +
			`-1.5{kind=lib} x{kind=lib} y{kind=lib}`},
		{"strict", "strict graph { a -- b [weight=1]; b -- c; b -- a [weight=5]; c -- b }", "a-b{weight=5} b-c | a b c"},
		{"a subgraph opened again", "digraph { subgraph s { a } x -> subgraph s { b } }", "x>a x>b | a x b"},
		{"within one statement", "digraph { subgraph s { a } -> subgraph s { b } }", "a>a a>b b>a b>b | a b"},
		{"not GML", "digraph {\ngraph [bgcolor=red]\na -> b }", "a>b | a b"},
		{"labels", `digraph { node [label="\N"]; a; b [label="two\nlines"] }`, "| a{label=a} b{label=two lines}"},
		{"entities", `digraph { a [label="&lt;&#38;&#x26;&eacute;&#59; R&D ?a=1&notes=2 &notes; &nothing"] }`,
			"| a{label=<&&é; R&D ?a=1&notes=2 &notes; &nothing}"},
		{"two graphs", "digraph p { a -> b }\ngraph q { c -- d }", "a › p: a>b | a b | a › q: c-d | c d"},
	})
	checkRefusals(t, []refusal{
		{"cut short", "digraph {\na -> b", "bad-file", 2, "never closed"},
		{"an open quote", "digraph {\na -> \"b\n}", "bad-file", 2, "never closed"},
		{"an id without its quotes", "digraph {\na -> b\nc -> net/http\n}", "bad-file", 3, `"/"`},
		{"an edge without its end", "digraph {\na ->\n}", "bad-file", 3, `"}"`},
		{"defaults without a list", "digraph {\nnode a }", "bad-file", 2, `"a"`},
		{"an attribute without its value", "digraph {\na [k] }", "bad-file", 2, `"]"`},
		{"an open bracket", "digraph {\na [k=v", "bad-file", 2, "never closed"},
		{"a subgraph without its braces", "digraph { a ->\nsubgraph s; }", "bad-file", 2, `";"`},
		{"more after the end", "digraph { a }\nb", "bad-file", 2, "has ended"},
	})
	checkPlainText(t, "graph theory\ntheory proof\n", "digraph,a\n")
}

// Statements need nothing between them, and defaults outlast them.
func TestDOTStatementsOfEveryForm(t *testing.T) {
	var text, edges strings.Builder
	for i := range 16 {
		fmt.Fprintf(&text, []string{"%d\n->\n%d ", "%d -> subgraph s%[1]d {%d}", "{%d} -> %d [a=\"\"]\n[b=\"\"] k = v ", "%d -> %d; "}[i%4], i, i+1)
		fmt.Fprintf(&edges, "%d>%d{weight=2} ", i, i+1)
	}
	tables, _, err := openFiles(t.Context(), texts("digraph { edge [weight=2] "+text.String()+"}"))
	if err != nil || show(tables[0])+" " != edges.String() {
		t.Errorf("the edges differ (%v)", err)
	}
}
