package format

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// withEdges makes, for each format, a file with so many edges.
var withEdges = map[string]func(n int) string{
	"Pajek":         repeated("*Vertices 2\n*Arcs\n", "1 2 3\n", ""),
	"Pajek list":    repeated("*Vertices 2\n*Arcslist\n1", " 2", ""),
	"GML":           repeated("graph [", "edge [ source 1 target 2 weight 3 ]", "]"),
	"GraphML":       repeated("<graphml><graph>", `<edge source="a" target="b"/>`, "</graph></graphml>"),
	"GEXF":          repeated("<gexf>", `<edge source="a" target="b" weight="3"/>`, "</gexf>"),
	"DOT":           repeated("digraph {", "a -> b\n", "}"),
	"DL":            repeated("dl n=2 format=edgelist1 data:\n", "1 2 3\n", ""),
	"SIF":           repeatedAfterOne("b pp a\n", "a pp b\n", ""),
	"PGN":           repeated("", "[White \"a\"]\n[Black \"b\"]\n", ""),
	"NetworkX":      repeated("", "a b {'weight': 3}\n", ""),
	"node-link":     repeatedAfterOne(`{"nodes": [], "links": [[1, 2]`, ",[1, 2]", "]}"),
	"Matrix Market": repeated("%%MatrixMarket matrix coordinate pattern general\n2 2 0\n%\n", "1 2\n", ""),
}

// withValues makes files with so many cells or attribute values.
var withValues = map[string]func(n int) string{
	"GML":              repeated("graph [", "node [ id 1 k 2 ]", "]"),
	"a list in GML":    repeated("graph [ node [ id 1", " k 2", " ] ]"),
	"GraphML defaults": repeated(`<graphml><key id="k" for="node"><default>1</default></key><graph>`, `<node id="a"/>`, "</graph></graphml>"),
	"GEXF":             repeated("<gexf>", `<node id="a" label="b"/>`, "</gexf>"),
	"DOT":              repeated("digraph { edge [k=1]", " a -> b", "}"),
	"JSON Lines":       repeated("", "{\"k\": 1}\n", ""),
	"Pajek":            func(n int) string { return fmt.Sprintf("*Vertices %d\n*Vector v\n", n) + strings.Repeat("1\n", n) },
	"xlsx":             func(n int) string { return bookOf("<w>"+strings.Repeat(rowsOf("a"), n)+"</w>", "<s/>") },
}

// repeated makes a text with n times its middle.
func repeated(start, middle, end string) func(n int) string {
	return func(n int) string { return start + strings.Repeat(middle, n) + end }
}

// repeatedAfterOne is like repeated, for a start that holds the first of the n.
func repeatedAfterOne(start, middle, end string) func(n int) string {
	return func(n int) string { return repeated(start, middle, end)(n - 1) }
}

func isTooLarge(err error) bool {
	f, ok := errors.AsType[*fault.Error](err)
	return ok && f.Code == "too-large" && f.File != ""
}

// checkExact checks that a size is allowed, and one more refused.
func checkExact(t *testing.T, name string, most int, file func(n int) string, prepare func(*decoder)) {
	t.Helper()
	for _, n := range []int{most, most + 1} {
		d := newDecoder(t.Context())
		prepare(d)
		_, err := d.open(texts(file(n)))
		if (n == most && err != nil) || (n > most && !isTooLarge(err)) {
			t.Errorf("%s at %d: %v", name, n, err)
		}
	}
}

func TestCountsAreExact(t *testing.T) {
	const most = 50
	for _, allowance := range []int{firstAllowance, -1 << 30} {
		for name, file := range withEdges {
			checkExact(t, name, most, file, func(d *decoder) { d.mostEdges, d.mostValues, d.allowance = most, 0, allowance })
		}
		for name, file := range withValues {
			checkExact(t, name, most, file, func(d *decoder) { d.mostValues, d.allowance = most, allowance })
		}
	}
}

func TestSizesAreExact(t *testing.T) {
	nested := func(start, opening, closing, end string) func(int) string {
		return func(n int) string { return start + strings.Repeat(opening, n-1) + strings.Repeat(closing, n-1) + end }
	}
	type size struct {
		most int
		file func(int) string
	}
	sizes := map[string]size{
		"depth of XML":  {limit.Depth, nested(`<gexf><node id="a"/>`, "<a>", "</a>", "</gexf>")},
		"depth of GML":  {limit.Depth, nested("graph [ node [ id 1 ]", " a [", " ]", " ]")},
		"depth of JSON": {limit.Depth, nested(`{"id": 1, "k":`, "[", "]", "}")},
		"depth of DOT":  {limit.Depth, nested("graph { a", "{", "}", "}")},
		"networks":      {limit.Networks, repeated("", "graph { a }", "")},
		"files in a zip": {limit.ZipFiles, func(n int) string {
			return zipped(append(strings.Split(strings.Repeat("e.csv|a,b|", n), "|")[:2*n], "README", "")...)
		}},
		"zips in zips": {limit.ZipDepth, func(n int) string {
			text := "a,b"
			for range n {
				text = zipped("in", text)
			}
			return text
		}},
	}
	if !testing.Short() {
		sizes["text in XML"] = size{limit.RowBytes, repeated(`<gexf><node id="a"/><a>`, "x", "</a></gexf>")}
		sizes["attribute in XML"] = size{limit.RowBytes, repeated(`<gexf><node id="`, "x", `"/></gexf>`)}
		sizes["statement in DOT"] = size{limit.RowBytes, repeated("graph { a; ", "x", "}")}
		sizes["declared in Pajek"] = size{limit.DeclaredNodes(0), func(n int) string { return fmt.Sprint("*Vertices ", n) }}
		sizes["declared in DL"] = size{limit.DeclaredNodes(0), func(n int) string { return fmt.Sprint("dl format=el1 n=", n, " data:") }}
	}
	for name, s := range sizes {
		checkExact(t, name, s.most, s.file, func(*decoder) {})
	}
}

// A file that is counted first gives what it gives at once.
func TestDecodingTwice(t *testing.T) {
	for _, text := range samples() {
		tables, notes, err := openFiles(t.Context(), texts(text))
		d := newDecoder(t.Context())
		d.allowance = -1 << 30
		again, errAgain := d.open(texts(text))
		if got, want := fmt.Sprint(showAll(again), *d.notes, errAgain), fmt.Sprint(showAll(tables), *notes, err); got != want {
			t.Errorf("\n got %s\nwant %s", got, want)
		}
	}
}

func TestRefusalsTakeLittleMemory(t *testing.T) {
	var declared strings.Builder
	archive := zip.NewWriter(&declared)
	for i, size := range []uint64{limit.FileBytes, 1} {
		_, _ = archive.CreateRaw(&zip.FileHeader{Name: fmt.Sprint(i), UncompressedSize64: size})
	}
	_ = archive.Close()
	var nodes strings.Builder
	for i := range 7072 { // whose square is just past the limit on edges
		fmt.Fprint(&nodes, i, " ")
	}
	const edges = 500_000
	for name, text := range map[string]string{
		"zip":           declared.String(),
		"DOT":           "digraph { {" + nodes.String() + "} -> {" + nodes.String() + "} }",
		"Matrix Market": "%%MatrixMarket matrix coordinate real general\n2 2 50000001\n",
		"Pajek":         withEdges["Pajek"](edges + 1),
	} {
		d, files := newDecoder(t.Context()), texts(text)
		if name == "Pajek" {
			d.mostEdges, d.allowance = edges, 1<<20
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := d.open(files)
		runtime.ReadMemStats(&after)
		if taken := after.TotalAlloc - before.TotalAlloc; !isTooLarge(err) || taken > 16<<20 {
			t.Errorf("%s took %d bytes, and gave %v", name, taken, err)
		}
	}
}

// lateContext ends once it has been asked a few times.
type lateContext struct {
	context.Context
	asked int
}

func (c *lateContext) Err() error {
	if c.asked++; c.asked > 2 {
		return context.Canceled
	}
	return nil
}

func TestCancelling(t *testing.T) {
	const edges = 20_000
	for name, file := range withEdges {
		d := newDecoder(&lateContext{Context: t.Context()})
		if _, err := d.open(texts(file(edges))); !errors.Is(err, context.Canceled) || d.steps > edges/2 {
			t.Errorf("%s gave %v after %d steps", name, err, d.steps)
		}
	}
}
