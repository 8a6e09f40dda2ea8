package format

import (
	"errors"
	"testing"

	"tiertree/core/internal/fault"
)

const sampleSheet = `<w><row r="2"><c r="B2" t="inlineStr"><is><t>a_x0020_</t></is></c><c s="0"><v>2</v></c></row><row><c><v>1</v></c></row><mergeCell ref="B2:B3"/></w>`

// seeds has files for each parser.
var seeds = map[string][]string{
	"XML":          {sampleGraphML, sampleGEXF, sampleMathematica},
	"GML":          {sampleGML},
	"Pajek":        {samplePajek, "*Network n\n*Vertices 3 1\n*Edgeslist :1 \"x\"\n1 2\n*Matrix :2\n1 1\n"},
	"MatrixMarket": {"%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 4\n", "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n-2\n"},
	"NetworkX":     {sampleMultiline, "(0, 0) b {'weight': np.float64(2.5), 'k': [\"x\"]}\n", "a,b,\"{u'k': None}\"\n"},
	"JSON": {
		sampleNodeLink, sampleElements, `[{"a": 1}, {"b": {"c": [2]}}]`, `[[0, 1], [1, 0]]`, `{"graph": {"nodes": {"a": {}}, "edges": [[0, 1, 2]]}}`,
		`{"nodes": [{"name": "a"}], "adjacency": [[{"id": 0}]]}`,
	},
	"DOT":     {sampleDOT, "strict graph { a -- b -- a [k=1] } digraph { }"},
	"DL":      {sampleDLMatrices, sampleDLList, "dl nr=1 nc=2 format=nl2 row labels embedded col labels: x y data:\na 1 2", "dl n=2 format=uh labels embedded data: x y x 0 1 y 0"},
	"PrefLib": {samplePrefLib, sampleOldPrefLib},
	"Lists":   {`{"a": ["b", 1], "b": [], "c": null}`, `{"source": ["a", "b"], "target": ["b", "c"]}`},
	"Quotes":  {`"a";"b \"c\"; d"` + "\n" + `"e\"";f`},
	"SIF":     {sampleSIF},
	"PGN":     {samplePGN},
	"Exports": {sampleTagged, sampleTabs, sampleScopus + `Li C.,Moss on north walls,2001,,,,"Fern, B., Ferns (2005) J Moss, 1 (2), pp. 3-4",,2-s2.0-3`, sampleWorks},
	"Zip":     {zipped("a/b.csv", "a,b", "c.gz", gzipped("a"), "README", "")},
}

func samples() (all []string) {
	for _, texts := range seeds {
		all = append(all, texts...)
	}
	return all
}

// survives checks that a file gives either a fault or tables that hold together.
func survives(t *testing.T, text string) {
	d := newDecoder(t.Context())
	d.mostEdges, d.mostValues = 10_000, 10_000
	tables, err := d.open(texts(text))
	if _, isFault := errors.AsType[*fault.Error](err); err != nil && !isFault {
		t.Fatalf("%v is not a fault", err)
	}
	for _, table := range tables {
		if table.Stated.Shape != "" && len(table.Stated.Columns) != len(table.Columns) {
			t.Fatalf("%s states %d of %d columns", table.Name, len(table.Stated.Columns), len(table.Columns))
		}
		for c := table.Body.Fork(); table.Records && c.Next(); {
			for _, beyond := range c.Cells[min(len(c.Cells), len(table.Columns)):] {
				if beyond != "" {
					t.Fatalf("%s has the row %q under %q", table.Name, c.Cells, table.Columns)
				}
			}
		}
	}
}

func fuzz(f *testing.F, parser string) {
	for _, seed := range seeds[parser] {
		f.Add(seed)
	}
	f.Fuzz(survives)
}

func FuzzXML(f *testing.F)          { fuzz(f, "XML") }
func FuzzGML(f *testing.F)          { fuzz(f, "GML") }
func FuzzPajek(f *testing.F)        { fuzz(f, "Pajek") }
func FuzzMatrixMarket(f *testing.F) { fuzz(f, "MatrixMarket") }
func FuzzNetworkX(f *testing.F)     { fuzz(f, "NetworkX") }
func FuzzJSON(f *testing.F)         { fuzz(f, "JSON") }
func FuzzDOT(f *testing.F)          { fuzz(f, "DOT") }
func FuzzDL(f *testing.F)           { fuzz(f, "DL") }
func FuzzSIF(f *testing.F)          { fuzz(f, "SIF") }
func FuzzPGN(f *testing.F)          { fuzz(f, "PGN") }
func FuzzExports(f *testing.F)      { fuzz(f, "Exports") }
func FuzzPrefLib(f *testing.F)      { fuzz(f, "PrefLib") }
func FuzzJSONLists(f *testing.F)    { fuzz(f, "Lists") }
func FuzzQuotes(f *testing.F)       { fuzz(f, "Quotes") }
func FuzzZip(f *testing.F)          { fuzz(f, "Zip") }

func FuzzWorkbook(f *testing.F) {
	f.Add(sampleSheet, `<s><numFmt numFmtId="9" formatCode="[a]\d&quot;d&quot;ge"/><cellXfs><xf numFmtId="9"/></cellXfs></s>`)
	f.Fuzz(func(t *testing.T, sheet, styles string) { survives(t, bookOf(sheet, styles)) })
}
