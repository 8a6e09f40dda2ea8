package read

import (
	"reflect"
	"testing"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/table"
)

func TestEdgeLists(t *testing.T) {
	const want = "ann>bob:2 bob>cy | ann bob cy"
	var cases []readingCase
	for name, text := range map[string]string{
		"usual":               "source,target,weight\nann,bob,2\nbob,cy,1\n",
		"no header":           "ann,bob,2\nbob,cy,1",
		"from and to":         "FROM,To,Count\nann,bob,2\nbob,cy,1\n",
		"among others":        "date,loser_id,venue,winner_id\n2020,bob,x,ann\n2021,bob,y,ann\n2021,cy,x,bob\n",
		"u and v":             "w,v,u\n2,bob,ann\n1,cy,bob\n",
		"sender":              "SenderID,ReceiverID,n\nann,bob,2\nbob,cy,1\n",
		"unknown names":       "boss,worker,hours\nann,bob,2\nbob,cy,1\n",
		"a year is no weight": "ego,alter,year\nann,bob,2001\nann,bob,2002\nbob,cy,2001\n",
		"R row names":         "\"\",\"from\",\"to\",\"weight\"\n\"1\",\"ann\",\"bob\",2\n\"2\",\"bob\",\"cy\",1\n",
		"R short header":      "\"from\" \"to\" \"weight\"\n\"1\" \"ann\" \"bob\" 2\n\"2\" \"bob\" \"cy\" 1\n",
		"commented header":    "# A network\n# Nodes: 3\n# FromNodeId\tToNodeId\nann\tbob\nann\tbob\nbob\tcy\n",
		"KONECT":              "% asym posweighted\n% 2 3 3\nann bob 2 1200000000\nbob cy 1 1200000001\n",
		"row of totals":       "source,target,weight\nann,bob,2\nbob,cy,1\nTotal,,3\n",
		"NetworkX":            "ann bob {'color': 'red', 'weight': 2}\nbob cy {}\n",
		"adjacency list":      "ann bob bob\nbob cy\ncy\n",
		"repeated header":     "source,target\nann,bob\nsource,target\nann,bob\nbob,cy\n",
		"list of targets":     "source,targets\nann,bob;bob\nbob,cy\n",
	} {
		cases = append(cases, readingCase{name: name, files: files(text), want: want})
	}
	checkReadings(t, append(cases,
		readingCase{"Matrix Market", files("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 3\n"),
			Options{}, "1>2 2>3 | 1 2 3", ""},
		readingCase{"ids that look alike", files("source,target\na b,a\u00a0b\n"),
			Options{}, "a b>a\u00a0b | a b a\u00a0b", "similar-ids"},
		readingCase{"reversed", files("source,target\na,b\n"), Options{Reverse: true}, "b>a | a b", ""},
		readingCase{"chosen columns", files("x,y,z\na,b,3\n"), Options{Source: "Y", Target: "1", Weight: "z"}, "b>a:3 | a b", ""},
		readingCase{"one end chosen", files("source,target\na,b\n"), Options{Source: "target"}, "b>a | a b", ""},
		readingCase{"no weight", files("a,b,3\n"), Options{Weight: "none"}, "a>b | a b", ""},
		readingCase{"weight zero", files("source,target,weight\na,b,0\nb,c,1\n"), Options{}, "b>c | a b c", "skipped-rows"},
		readingCase{"weight missing", files("source,target,weight\na,b,\nb,c,2\n"),
			Options{}, "a>b b>c:2 | a b c", "missing-weight"},
		readingCase{"two files", files("source,target\na,b\n", "from,to\nb,c\n"), Options{}, "a>b b>c | a b c", "edges-combined"},
		readingCase{"nodes called u and v", files("u,v\nv,w\nw,u\n"), Options{}, "u>v v>w w>u | u v w", ""},
		readingCase{"first ids appear once", files("otter,eel\nheron,crab\ncrab,worm\n"),
			Options{}, "crab>worm heron>crab otter>eel | crab eel heron otter worm", "header-assumed"},
		readingCase{"unknown header over text", files("boss,worker\nann,bob\nbob,cy\nann,cy\n"),
			Options{}, "ann>bob ann>cy bob>cy | ann bob cy", "header-assumed"},
		readingCase{"header denied", files("source,target\na,b\n"),
			stating(TableOptions{Header: new(false)}), "a>b source>target | a b source target", ""},
	))
}

func TestNodeTables(t *testing.T) {
	const edges = "source,target\na,b\nb,c\n"
	with := func(name, text, want string) readingCase {
		return readingCase{name: name, files: files(edges, text), want: "a>b b>c | " + want}
	}
	checkReadings(t, []readingCase{
		with("label list", "node,label\na,Red\na,Big\nb,Red\nd,\n", "a{Big,Red} b{Red} c d"),
		with("label list without header", "a,red\nb,blue\nc,red\n", "a{red} b{blue} c{red}"),
		with("a label for each node", "node,label\na,x\nb,y\nc,z\n", "a{x} b{y} c{z}"),
		with("labels in a cell", "node,labels\na,x;y\nb,y\n", "a{x,y} b{y} c"),
		with("row of totals", "id,size\na,1\nb,2\nTotal,3\n", "a{size:1} b{size:2} c"),
		with("a column named like a value", "id,x\na,x\nb,y\n", "a{x=x} b{x=y} c"),
		with("id last", "colour,who\nred,a\nred,b\nblue,c\n", "a{colour=red} b{colour=red} c{colour=blue}"),
		with("pandas index", ",name,team\n0,a,x\n1,b,x\n2,c,y\n", "a{team=x} b{team=x} c{team=y}"),
		with("R row names", "\"\",\"team\"\n\"a\",\"x\"\n\"b\",\"y\"\n", "a{team=x} b{team=y} c"),
		{"a stray full stop", files(edges, "id,team\na,Red\nb,red.\n"),
			Options{}, "a>b b>c | a{team=red} b{team=red.} c", "similar-values"},
		{"full-width letters", files(edges, "id,team\na,red\nb,ｒｅｄ\n"),
			Options{}, "a>b b>c | a{team=red} b{team=ｒｅｄ} c", "similar-values"},
		{"no headers at all", files("1,2\n2,2\n3,1\n4,1\n", "1,2\n1,3\n2,4\n3,4\n"),
			Options{}, "1>2 1>3 2>4 3>4 | 1{2} 2{2} 3{1} 4{1}", ""},
		{"edges in a cell", files("id,team,cites\na,x,\"b, C\"\nb,x,c\nc,y,zz\n"),
			Options{}, "a>b a>c b>c | a{team=x} b{team=x} c{team=y}", "unknown-references"},
		{"unknown kept", files("id,team,cites\na,x,b|zz\nb,x,\n"),
			Options{KeepUnknown: true}, "a>b a>zz | a{team=x} b{team=x} zz", ""},
		{"edges in a chosen cell", files("key,team,out\n1,x,2\n2,x,3\n3,y,\n"),
			Options{Target: "out"}, "1>2 2>3 | 1{team=x} 2{team=x} 3{team=y}", "links"},
		{"edges separated by spaces", files("id,team,needs\na,x,b c\nb,x,c\nc,y,\n"),
			Options{}, "a>b a>c b>c | a{team=x} b{team=x} c{team=y}", "links"},
		{"edges with ids of their own", files("id,fan,idol\n1,a,b\n2,b,a\n3,a,b\n", "id,k\na,x\nb,y\n"),
			Options{}, "a>b:2 b>a | a{k=x} b{k=y}", "ends-assumed"},
		{"manager column", files("employee,manager,team\nann,,x\nbob,ann,x\ncy,ann,y\ndi,cy,y\n"),
			Options{}, "ann>bob ann>cy cy>di | ann{team=x} bob{team=x} cy{team=y} di{team=y}", "links"},
		{"facts beside edges", files("winner,winner_country,loser,loser_country\na,FI,b,SE\nb,SE,c,SE\n"),
			Options{}, "a>b b>c | a{country=fi} b{country=se} c{country=se}", ""},
		{"chosen labels", files(edges, "id,x,y\na,p,q\n"), Options{Labels: []string{"Y"}}, "a>b b>c | a{y=q} b c", ""},
	})
}

func TestMatrices(t *testing.T) {
	const named = "a>b:2 b>c | a b c"
	checkReadings(t, []readingCase{
		{"row and column names", files(",a,b,c\na,0,2,0\nb,0,0,1\nc,0,0,0\n"), Options{}, named, "matrix"},
		{"rows in another order", files("id,a,b,c\nc,,,\nb,,,1\na,,2,\n"), Options{}, named, ""},
		{"R without a corner", files("a b c\na 0 2 0\nb 0 0 1\nc 0 0 0\n"), Options{}, named, ""},
		{"column names", files("a,b,c\n0,2,0\n0,0,1\n0,0,0\n"), Options{}, named, ""},
		{"numbers as names", files(",7,8,9\n7,0,1,0\n8,0,0,1\n9,0,0,0\n"), Options{}, "7>8 8>9 | 7 8 9", ""},
		{"names that R rewrote", files("\"\",X1,X2\n1,0,3\n2,0,0\n"), Options{}, "1>2:3 | 1 2", ""},
		{"totals", files(",a,b,c,Total\na,0,2,0,2\nb,0,0,1,1\nc,0,0,0,0\nTotal,0,2,1,3\n"), Options{}, named, "skipped-column"},
		{"bare", files("0 1 0\n0 0 1\n0 0 0\n"), Options{}, "1>2 2>3 | 1 2 3", ""},
		{"bare with a table", files("0,2,0\n0,0,1\n0,0,0\n", "id,team\na,x\nb,x\nc,y\n"),
			Options{}, "a>b:2 b>c | a{team=x} b{team=x} c{team=y}", "joined-by-position"},
		{"a table without ids", files("V1,V2,V3\n0,1,0\n0,0,1\n0,0,0\n", "team,age\nx,30\nx,41\ny,52\n"),
			Options{}, "V1>V2 V2>V3 | V1{age:30,team=x} V2{age:41,team=x} V3{age:52,team=y}", "joined-by-position"},
		{"column names with a table", files("a,b,c\n0,2,0\n0,0,1\n0,0,0\n", "id,team\nc,y\nb,x\na,x\n"),
			Options{}, "a>b:2 b>c | a{team=x} b{team=x} c{team=y}", ""},
		{"three weighted edges are none", files("1,2,1\n2,3,1\n1,3,5\n"), Options{}, "1>2 1>3:5 2>3 | 1 2 3", ""},
	})
}

// One test for each trap that other tools have fallen into.
func TestKnownTraps(t *testing.T) {
	checkReadings(t, []readingCase{
		{"ids stay as typed", files("source,target\n01,001\n1,12345678901\n"),
			Options{}, "01>001 1>12345678901 | 001 01 1 12345678901", ""},
		{"loose match", files("source,target\n1,007\nAnn,1\n", "id,k\n1.0,x\n7,y\nann,z\n"),
			Options{}, "1>007 Ann>1 | 1{k=x} 007{k=y} Ann{k=z}", "loose-match"},
		{"no loose match among several", files("source,target\n01,001\na,01\n", "id,k\n1,x\na,y\n"),
			Options{}, "01>001 a>01 | 001 01 1{k=x} a{k=y}", ""},
		{"a third number is the weight", files("1 2 5\n2 3 7\n"), Options{}, "1>2:5 2>3:7 | 1 2 3", "weight-assumed"},
		{"empty target", files("source,target\na,b\nc,\n"), Options{}, "a>b | a b c", "isolated-node"},
		{"hash in an id", files("C#,F#\n#go,C#\n# a comment\n"), Options{}, "#go>C# C#>F# | #go C# F#", ""},
		{"NA", files("source,target\nNA,b\nc,d\n", "id,age\nNA,3\nb,NA\nc,.\nd,\n"),
			Options{}, "NA>b c>d | NA{age:3} b c d", "na-node"},
		{"zeros in a matrix", files(",a,b,z\na,0,1,0\nb,0,0,0\nz,0,0,0\n"), Options{}, "a>b | a b z", ""},
		{"edge ids repeat", files("Id,Source,Target\n0,a,b\n0,b,c\n0,a,b\n"), Options{}, "a>b:2 b>c | a b c", ""},
		{"Gephi's Label", files("Source,Target\n1,2\n", "Id,Label\n1,Ann\n2,Bob\n"), Options{}, "1>2 | 1 2", ""},
		{"undirected", files("Source,Target,Type\na,b,Undirected\n"), Options{}, "a>b b>a | a b", "undirected"},
		{"mirrored", files("source,target\na,b\nb,a\n"), Options{}, "a>b b>a | a b", "undirected"},
	})
	checkRefusals(t, []refusal{
		{"no id matches", files("source,target\na,b\n", "id,k\nx,1\ny,2\n"),
			Options{}, "no-match", 0, `has "x", "y", and the edges have "a", "b"`},
	})
}

func TestBadInput(t *testing.T) {
	weighted := func(weight string) []File { return files("source,target,weight\na,b,1\n\nb,c," + weight + "\n") }
	checkRefusals(t, []refusal{
		{"empty", files(" \n"), Options{}, "empty-file", 0, "empty"},
		{"only a header", files("source,target\n"), Options{}, "empty-file", 0, "no rows"},
		{"binary", files("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR"), Options{}, "binary-file", 0, "binary"},
		{"old Excel", files("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), Options{}, "binary-file", 0, "xlsx"},
		{"negative", weighted("-2"), Options{}, "bad-weight", 4, "negative"},
		{"NaN", weighted("NaN"), Options{}, "bad-weight", 4, "finite"},
		{"infinite", weighted("Inf"), Options{}, "bad-weight", 4, "finite"},
		{"overflow", weighted("1e999"), Options{}, "bad-weight", 4, "finite"},
		{"words", weighted("heavy"), Options{}, "bad-weight", 4, `"heavy"`},
		{"words without a header", files("a,b,1\nb,c,oops\nc,d,2\n"), Options{}, "bad-weight", 2, `"oops"`},
		{"no target", files("source,weight\na,1\n", "node,label\na,x\n"), Options{}, "missing-column", 1, "target"},
		{"no target, alone", files("source,weight\na,1\n"), Options{}, "missing-column", 1, "target"},
		{"short row", files("source,target\na,b\nc\n"), Options{}, "missing-column", 3, "target"},
		{"long row", files("source,target\na,b\nReno, NV,b\nc,d\n"), Options{}, "bad-row", 3, "quotes"},
		{"open quote", files("source,target\na,b\n\"c,d\ne,f\n"), Options{}, "bad-quote", 3, "never closed"},
		{"unknown column", weighted("1"), Options{Weight: "mass"}, "missing-column", 1, `"mass"`},
		{"unknown table", weighted("1"), Options{Tables: map[string]TableOptions{"z": {}}}, "bad-option", 0, `"z"`},
		{"broken model", files(`{"format": "tiertree-model",` + "\n\"version\": }"), Options{}, "bad-model", 2, "JSON"},
	})
}

func TestEveryRowIsAccountedFor(t *testing.T) {
	in, err := Read(t.Context(), files("My network\n# made today\nsource,target,weight\na,b,1\n\na,b,2\nb,c,0\n,,4\nb,d,1\n"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	want := []Skipped{}
	for i, reason := range []string{table.SkipTitle, table.SkipComment, table.SkipBlank, shape.SkipZero, shape.SkipNoEnds} {
		want = append(want, Skipped{Reason: reason, Lines: fault.Lines{Count: 1, First: []int{[]int{1, 2, 5, 7, 8}[i]}}})
	}
	if got := in.Tables[0]; got.Used != 2 || got.Merged != 1 || !reflect.DeepEqual(got.Skipped, want) {
		t.Errorf("%d used, %d merged, skipped %v", got.Used, got.Merged, got.Skipped)
	}
}
