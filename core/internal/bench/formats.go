package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"log"
	"math/rand/v2"
	"strings"

	"tiertree/core"
)

func init() { sections["formats"] = benchFormats }

// The smaller size of each format's file, and how many edges each node has.
const (
	formatNodes  = 5000
	formatDegree = 8
)

// benchFormats reads one network in each format, at two sizes.
func benchFormats(string) {
	for _, f := range formatWriters {
		reading := func(nodes int) func() {
			files := []core.File{{Name: f.file, Data: f.write(citing(nodes))}}
			return func() {
				got := must(core.Inspect(ctx, files, core.Options{})).Edges
				if want := edgesAmong(nodes); got != want {
					log.Fatalf("%s has %d edges, not %d", f.name, got, want)
				}
			}
		}
		large, small := reading(10*formatNodes), reading(formatNodes)
		work, against := f.name+", 50,000 nodes", "5,000"
		compare("reading "+work, against, tenfoldTarget, large, small)
		ours, theirs := megabytesAllocated(large), megabytesAllocated(small)
		printRow("memory allocated for "+work, against,
			fmt.Sprintf("%.0f MB", ours), fmt.Sprintf("%.1f MB", theirs), ours/theirs, tenfoldTarget)
	}
}

// targetLists gives each node's targets. Nodes are numbered from 1.
type targetLists [][]int

// citing returns a network in which each node but the first few has edges to
// different earlier ones.
func citing(nodes int) targetLists {
	random, lists := rand.New(rand.NewPCG(1, 1)), make(targetLists, nodes)
	for u := formatDegree; u < nodes; u++ {
		for band, width := 0, u/formatDegree; band < formatDegree; band++ {
			lists[u] = append(lists[u], 1+band*width+random.IntN(width))
		}
	}
	return lists
}

// edgesAmong counts the edges that citing gives.
func edgesAmong(nodes int) int { return formatDegree * (nodes - formatDegree) }

// text writes a part for each node, and then one for each edge. Their patterns get
// a node and its team, or two ends.
func (lists targetLists) text(start, node, middle, edge, end string) []byte {
	const teams = 7
	out := []byte(start)
	for u := 0; u < len(lists) && node != ""; u++ {
		out = fmt.Appendf(out, node, u+1, u%teams)
	}
	out = append(bytes.TrimSuffix(out, []byte(",")), middle...)
	for u := 0; u < len(lists) && edge != ""; u++ {
		for _, v := range lists[u] {
			out = fmt.Appendf(out, edge, u+1, v)
		}
	}
	return append(bytes.TrimSuffix(out, []byte(",")), end...)
}

// patterned returns a writer that calls text, with the counts for NODES and EDGES in its start.
func patterned(start, node, middle, edge, end string) func(targetLists) []byte {
	return func(lists targetLists) []byte {
		sizes := strings.NewReplacer("NODES", fmt.Sprint(len(lists)), "EDGES", fmt.Sprint(edgesAmong(len(lists))))
		return lists.text(sizes.Replace(start), node, middle, edge, end)
	}
}

// exported writes a record for each paper, with as many references to papers
// outside the export as within. The patterns get a paper's number, surname, year,
// volume and title, and a record also its references.
func exported(start, record, reference, joint string) func(targetLists) []byte {
	describe := func(paper int) []any {
		words := strings.Fields("moss fern lichen wall stone damp north growth rival light spore cover")
		title := "On"
		for rest := paper + 1e5; rest > 0; rest /= len(words) {
			title += " the " + words[rest%len(words)]
		}
		return []any{paper, "Mc" + words[paper%len(words)], 1990 + paper%31, 1 + paper%53, title}
	}
	return func(lists targetLists) []byte {
		out := []byte(start)
		for u, targets := range lists {
			var references []string
			for _, v := range targets {
				references = append(references, fmt.Sprintf(reference, describe(v)...))
				references = append(references, fmt.Sprintf(reference, describe(v+len(lists))...))
			}
			out = fmt.Appendf(out, record, append(describe(u+1), strings.Join(references, joint))...)
		}
		return out
	}
}

func zipOf(members map[string][]byte) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for name, data := range members {
		must(io.Copy(must(archive.Create(name)), bytes.NewReader(data)))
	}
	must(0, archive.Close())
	return out.Bytes()
}

var formatWriters = []struct {
	name, file string
	write      func(targetLists) []byte
}{
	{"Web of Science, matched by author and page", "savedrecs.txt", exported("FN Export\nVR 1.0\n",
		"PT J\nAU %[2]s, A\nTI %[5]s\nCR %[6]s\nPY %[3]d\nVL %[4]d\nBP %[1]d\nUT WOS:%[1]d\nER\n\n",
		"%[2]s A, %[3]d, J MOSS, V%[4]d, P%[1]d", "\n   ")},
	{"Web of Science with tabs, matched by DOI", "savedrecs.txt", exported("PT\tAU\tTI\tCR\tPY\tDI\tUT\n",
		"J\t%[2]s, A\t%[5]s\t%[6]s\t%[3]d\t10.9999/%[1]d\tWOS:%[1]d\n", "%[2]s A, %[3]d, J MOSS, DOI 10.9999/%[1]d", "; ")},
	{"Scopus, matched by title", "scopus.csv", exported("Authors,Title,Year,References,EID\n",
		"%[2]s A.,%[5]s,%[3]d,\"%[6]s\",2-s2.0-%[1]d\n",
		"%[2]s A., Fern B., %[5]s, J Moss, %[4]d, pp. %[1]d-9, (%[3]d)", "; ")},
	{"BibTeX of Web of Science", "savedrecs.bib", exported("",
		"@article{ WOS:%[1]d,\nAuthor = {%[2]s, A},\nTitle = {{%[5]s}},\nYear = {%[3]d},\nVolume = {%[4]d},\nPages = {%[1]d-9},\n"+
			"Cited-References = {%[6]s},\n}\n\n", "%[2]s A, %[3]d, J MOSS \\& FERN, V%[4]d, P%[1]d.", "\n   ")},
	{"RIS of Scopus", "scopus.ris", exported("",
		"TY  - JOUR\nAU  - %[2]s, A.\nTI  - %[5]s\nPY  - %[3]d\nN1  - References: %[6]s\nUR  - ?eid=2-s2.0-%[1]d\nER  - \n\n",
		"%[2]s, A., %[5]s (%[3]d) J Moss, %[4]d, pp. %[1]d-9", ";\n")},
	{"Dimensions", "dimensions.csv", exported("About the data\nPublication ID,Title,Authors,PubYear,Cited references\n",
		"pub.%[1]d,%[5]s,%[2]s,%[3]d,%[6]s\n", "[%[2]s]|[]|J Moss|%[3]d|%[4]d||||pub.%[1]d|1", ";")},
	{"OpenAlex CSV", "works.csv", exported("Work ID,Title,Author,Year,Cites\n",
		"W%[1]d,%[5]s,Ann %[2]s,%[3]d,%[6]s\n", "W%[1]d", "|")},
	{"OpenAlex JSON", "works.jsonl", exported("",
		`{"id": "https://openalex.org/W%[1]d", "title": "%[5]s", "publication_year": %[3]d, "referenced_works": [%[6]s]}`+"\n",
		`"https://openalex.org/W%[1]d"`, ", ")},
	{"node-link JSON", "g.json", patterned(`{"nodes": [`, `{"id": %d, "team": "t%d"},`,
		`], "links": [`, `{"source": %d, "target": %d},`, "]}")},
	{"JSON Lines", "g.jsonl", patterned("", "", "", `{"source": %d, "target": %d}`+"\n", "")},
	{"DOT", "g.dot", patterned("digraph {\n", "%d [team=t%d];\n", "", "%d -> %d;\n", "}")},
	{"UCINET DL", "g.dl", patterned("dl n=NODES format=edgelist1\ndata:\n", "", "", "%d %d\n", "")},
	{"SIF", "g.sif", patterned("", "", "", "g%d pd g%d\n", "")},
	{"PGN", "g.pgn", patterned("", "", "", "[White \"p%d\"]\n[Black \"p%d\"]\n[Result \"1-0\"]\n\n1. e4 {best} e5 1-0\n\n", "")},
	{"Pajek", "g.net", patterned("*Vertices NODES\n", "%[1]d \"v%[1]d\"\n", "*Arcs\n", "%d %d 2\n", "")},
	{"GML", "g.gml", patterned("graph [ directed 1\n", "node [ id %d team \"t%d\" ]\n",
		"", "edge [ source %d target %d ]\n", "]")},
	{"GraphML", "g.graphml", patterned("<graphml><graph>", `<node id="%d"><data key="team">t%d</data></node>`,
		"", `<edge source="%d" target="%d"/>`, "</graph></graphml>")},
	{"GEXF", "g.gexf", patterned(`<gexf><graph defaultedgetype="directed">`, `<node id="%d" label="t%d"/>`,
		"", `<edge source="%d" target="%d"/>`, "</graph></gexf>")},
	{"Matrix Market", "g.mtx", patterned("%%MatrixMarket matrix coordinate pattern general\nNODES NODES EDGES\n",
		"", "", "%d %d\n", "")},
	{"NetworkX's edge list", "g.edgelist", patterned("", "", "", "%d %d {'weight': 2.5}\n", "")},
	{"a zip of two tables", "g.zip", func(lists targetLists) []byte {
		return zipOf(map[string][]byte{
			"nodes.csv": lists.text("id,team\n", "%d,t%d\n", "", "", ""),
			"edges.csv": lists.text("source,target\n", "", "", "%d,%d\n", ""),
		})
	}},
	{"xlsx", "g.xlsx", func(lists targetLists) []byte {
		const header = `<worksheet><row><c t="str"><v>source</v></c><c t="str"><v>target</v></c></row>`
		return zipOf(map[string][]byte{
			"xl/workbook.xml":            []byte(`<workbook><sheet name="Edges" id="1"/></workbook>`),
			"xl/_rels/workbook.xml.rels": []byte(`<Relationship Id="1" Type="/worksheet" Target="sheet.xml"/>`),
			"xl/sheet.xml":               lists.text(header, "", "", "<row><c><v>%d</v></c><c><v>%d</v></c></row>", "</worksheet>"),
		})
	}},
}
