package read

import (
	"strings"
	"testing"

	"tiertree/core/internal/read/limit"
)

const (
	sampleGraphML = `<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="node" attr.name="team"><default>x</default></key><key id="d1" for="edge" attr.name="weight"/>
<graph edgedefault="directed">
<node id="a&amp;b"/><node id="c"><data key="d0">y</data><graph edgedefault="directed"><node id="d"/></graph></node>
<edge source="a&amp;b" target="c"><data key="d1">2.5</data></edge><edge source="c" target="d"/>
</graph></graphml>`
	sampleGEXF = `<?xml version="1.1" encoding="ISO-8859-1"?><gexf version="1.2"><graph defaultedgetype="directed">
<attributes class="node"><attribute id="0" title="team"><default>x</default></attribute></attributes>
<nodes><node id="a&amp;b"/><node id="c"><attvalues><attvalue for="0" value="y"/></attvalues></node><node id="d"/></nodes>
<edges><edge id="0" source="a&amp;b" target="c" weight="2.5"/><edge id="0" source="c" target="d"/></edges>
</graph></gexf>`
	sampleGML = `Creator "me" # a comment
graph [ node [ id 0 label "a&#38;b" team "x" graphics [ x 1 y 2 ] ]
node [ id 1 label "c" team "y" ] node [ id 2 label "d" team "x" ]
edge [ source 0 target 1 value 2.5 ] edge [ source 1 target 2 ] directed 1 ]`
	samplePajek = "% a comment\n*Network one\n*Vertices 3\n1 \"a b\" 0.1 0.2\n2 c\n3 d\n*Arcs\n1 2 2.5 c Red\n*Arcslist\n2 3\n" +
		"*Network two\n*Vertices 2\n*Matrix\n0 4\n0 0\n*Partition team\n*Vertices 3\n1\n2\n1\n*Vector size\n*Vertices 3\n1\n2\n2\n"
	sampleExport = "PT J\nAU Moss, A\nTI Walls\nDE damp; stone\nTC 1\nPY 2001\nDI 10.9999/a\nUT W:1\nER\n" +
		"PT J\nAU Fern, B\nTI Ferns\nCR Moss A, 2001, DOI 10.9999/a\nTC 0\nPY 2005\nUT W:2\nER\n"
	sampleGames        = "[White \"a\"]\n[Black \"b\"]\n[Result \"0-1\"]\n[WhiteElo \"1500\"]\n[BlackElo \"1900\"]\n0-1\n"
	sampleSIF          = "a pp b c\nb pd c\n"
	sampleNodeLink     = `{"nodes": [{"name": "a", "age": 40, "x": 1}, {"name": "b", "age": 50, "x": 2}], "links": [{"source": 1, "target": 0, "value": 2}]}`
	sampleDOT          = "digraph { node [color=red]; a [team=x]; b [team=x]; a -> {b c} [weight=2] }"
	sampleDL           = "dl n=2 nm=2 labels: a b matrix labels: likes fears data: 0 1 0 0 0 0 3 0"
	sampleMatrixMarket = "%%MatrixMarket matrix coordinate real symmetric\n3 3 1\n2 1 1.500\n"
)

func TestNetworkFiles(t *testing.T) {
	const want = "a&b>c:2.5 c>d | a&b{team=x} c{team=y} d{team=x}"
	undirected := files("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]")
	checkReadings(t, []readingCase{
		{"GraphML", files(sampleGraphML), Options{}, want, ""},
		{"GEXF", files(sampleGEXF), Options{}, want, ""},
		{"GML", files(sampleGML), Options{}, want, ""},
		{"gzipped", files(gzipped(sampleGEXF)), Options{}, want, ""},
		{"the same twice", files(sampleGML, sampleGEXF), Options{}, want, "network-chosen"},
		{"Pajek", files(samplePajek),
			Options{}, "a b>c:2.5 c>d | a b{size:1,team=1} c{size:2,team=2} d{size:2,team=1}", "network-chosen"},
		{"Pajek's other network", files(samplePajek), Options{Network: "two"}, "1>2:4 | 1 2", ""},
		{"Pajek partition file",
			[]File{{Name: "x.net", Data: []byte("*Vertices 2\n*Arcs\n1 2")}, {Name: "side.clu", Data: []byte("*Vertices 2\n7\n8")}},
			Options{}, "1>2 | 1{side=7} 2{side=8}", ""},
		{"a table by Pajek's numbers", files("*Vertices 2\n1 a\n2 b\n*Arcs\n1 2", "id,k\n2,x\n"),
			Options{}, "a>b | a b{k=x}", "matched-by-alias"},
		{"undirected", undirected, Options{}, "1>2 2>1 | 1 2", "undirected"},
		{"undirected read as directed", undirected, Options{Directed: true}, "1>2 | 1 2", ""},
	})
	checkRefusals(t, []refusal{
		{"XML cut short", files(sampleGraphML[:len(sampleGraphML)-12]), Options{}, "bad-file", 7, "malformed"},
		{"other XML", files("<?xml version=\"1.0\"?>\n<svg/>"), Options{}, "bad-file", 2, `"svg"`},
		{"bad weight", files(strings.Replace(sampleGEXF, "2.5", "-1", 1)), Options{}, "bad-weight", 4, "negative"},
		{"GML cut short", files(sampleGML[:len(sampleGML)-2]), Options{}, "bad-file", 4, "cut short"},
		{"Pajek vertex out of range", files("*Vertices 2\n*Arcs\n1 3\n"), Options{}, "bad-file", 3, "from 1 to 2"},
		{"unknown network", files(samplePajek), Options{Network: "three"}, "bad-option", 0, "two"},
		{"gzip cut short", files(gzipped(cleanEdges)[:30]), Options{}, "bad-file", 0, "gzip"},
	})
}

// What a format states must hold through the later stages.
func TestOtherToolsExports(t *testing.T) {
	checkReadings(t, []readingCase{
		{"papers", files(sampleExport),
			Options{}, "W:2>W:1 | W:1{keywords=damp,keywords=stone,title:wall,year:2001} W:2{title:fern,year:2005}",
			"references-matched"},
		{"citation counts on request", files(sampleExport),
			Options{Labels: []string{"citations"}}, "W:2>W:1 | W:1{citations:1} W:2{citations:0}", ""},
		{"papers with edges of one's own", files(sampleExport, "from,to\nW:1,W:2\n"),
			Options{Labels: []string{"year"}}, "W:1>W:2 | W:1{year:2001} W:2{year:2005}", ""},
		{"games add up", files(sampleGames, sampleGames), Options{}, "b>a:2 | a{elo:1500} b{elo:1900}", ""},
		{"all interactions", files(sampleSIF), Options{}, "a>b a>c b>c | a b c", "network-chosen"},
		{"one kind of interaction", files(sampleSIF), Options{Network: "pd"}, "b>c | b c", ""},
		{"node-link", files(sampleNodeLink), Options{}, "b>a:2 | a{age:40} b{age:50}", ""},
		{"two files of records",
			files(`{"id": "a", "age": 40}`+"\n"+`{"id": "b", "age": 50}`, `[{"winner": "b", "loser": "a"}]`), Options{},
			"b>a | a{age:40} b{age:50}", ""},
		{"DOT", files(sampleDOT), Options{}, "a>b:2 a>c:2 | a{team=x} b{team=x} c", ""},
		{"DL's other matrix", files(sampleDL), Options{Network: "fears"}, "b>a:3 | a b", ""},
		{"Matrix Market", files(sampleMatrixMarket), Options{}, "1>2:1.5 2>1:1.5 | 1 2 3", "undirected"},
	})
}

// Package format has a target for each parser. This one takes their tables further.
func FuzzFormats(f *testing.F) {
	for _, seed := range []string{
		sampleGraphML, sampleGEXF, sampleGML, samplePajek, sampleExport, sampleGames, sampleSIF, sampleNodeLink, sampleDOT, sampleDL,
		sampleMatrixMarket, `[[0, 1], [1, 0]]`, `[{"from": 1, "to": 2}]`, "a b {'weight': 2}",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) { survives(t, files(text), Options{}) })
}

func TestLimits(t *testing.T) {
	entities := `<!DOCTYPE graphml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "secret.txt">]>` + "\n<graphml><graph><node id=\"x\">"
	cases := []refusal{
		{"long line", files("a,b\n" + strings.Repeat("x", limit.RowBytes+1)), Options{}, "too-large", 2, "16 MiB"},
		{"many columns", files(strings.Repeat("x,", limit.Columns+1)), Options{}, "too-large", 1, "columns"},
		{"deep XML", files("<graphml>" + strings.Repeat("<a>", 1000)), Options{}, "too-large", 1, "nested"},
		{"deep GML", files(strings.Repeat("graph [ ", 1000)), Options{}, "too-large", 1, "nested"},
		{"declared vertices", files("*Vertices 2000000000\n"), Options{}, "too-large", 1, "vertices"},
		{"vertices in many relations", files("*Vertices 1000000\n*Arcs :1\n*Arcs :2\n"), Options{}, "too-large", 3, "vertices"},
		{"entity", files(entities + "&b;"), Options{}, "bad-file", 2, "entity"},
		{"external entity", files(entities + "&c;"), Options{}, "bad-file", 2, "entity"},
	}
	if !testing.Short() {
		bomb := strings.Repeat(gzipped(strings.Repeat("\n", 1<<20)), MaxFileSize>>20+1)
		cases = append(cases, refusal{"gzip bomb", files(bomb), Options{}, "too-large", 0, "1024 MiB"})
	}
	checkRefusals(t, cases)
}
