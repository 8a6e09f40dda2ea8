package format

import (
	"slices"
	"strings"
	"testing"
)

func TestZip(t *testing.T) {
	files := texts(zipped(
		"study/", "", "study/nodes.csv.gz", gzipped("id,k\na,1"), "study/edges.csv", "a,b", "study/READ_ME.txt", "Some words.",
		"__MACOSX/study/._edges.csv", "\x00\x05", "study/.DS_Store", "\x00", "study/fit.rds", gzipped("X\n\x00\x00\x00\x03"),
		"more.zip", zipped("book.xlsx", bookOf(rowsOf("c,d"), "<s/>")), "blank.csv", "",
	))
	notes := checkTables(t, files, "c,d | a,b | id,k a,1")
	checkNote(t, notes, "skipped-file", "READ_ME")
	checkNote(t, notes, "skipped-file", "readRDS")

	d := newDecoder(t.Context())
	d.Ignored = func(file string) bool { return strings.HasSuffix(file, ".gz") }
	tables, _ := d.open(files)
	var names []string
	for _, table := range tables {
		names = append(names, table.Name+string(table.Stated.Shape))
	}
	if want := []string{"a › more.zip › book.xlsx › S", "a › study/edges.csv", "a › study/nodes.csv.gzignore"}; !slices.Equal(names, want) {
		t.Errorf("got %q, want %q", names, want)
	}

	locked := []byte(zipped("e.csv", "a,b"))
	locked[strings.Index(string(locked), "PK\x01\x02")+8] |= 1
	checkRefusals(t, []refusal{
		{"only documents", zipped("README", "Hello"), "empty-file", 0, "no table"},
		{"empty", zipped(), "empty-file", 0, "no table"},
		{"only a foreign file", zipped("x.sav", "$FL2"), "binary-file", 0, "SPSS"},
		{"a broken member", zipped("e.csv", "a,b", "n.gml", "graph ["), "bad-file", 1, "cut short"},
		{"cut short", zipped("e.csv", "a,b")[:50], "bad-file", 0, "damaged"},
		{"password", string(locked), "bad-file", 0, "password"},
	})
}

func TestFilesGetDifferentNames(t *testing.T) {
	var names []string
	for _, f := range uniquelyNamed([]File{{Name: "e"}, {Name: "e (2)"}, {Name: "e"}}) {
		names = append(names, f.Name)
	}
	if want := []string{"e", "e (3)", "e (2)"}; !slices.Equal(names, want) {
		t.Errorf("got %q, want %q", names, want)
	}
}

func TestForeignFormats(t *testing.T) {
	var cases []refusal
	for says, text := range map[string]string{
		".xls":            "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
		"LibreOffice":     "PK\x03\x04" + strings.Repeat("\x00", 26) + "mimetypeapplication/vnd.oasis.opendocument.spreadsheet",
		"readRDS":         gzipped("X\n\x00\x00\x00\x03\x00\x04"),
		".rds":            "A\n3\n262657\n197888\n5\nUTF-8\n",
		"load(":           gzipped("RDX3\nX\n"),
		"read_parquet":    "PAR1\x15\x04\x15PAR1",
		"SPSS":            "$FL2@(#) IBM SPSS",
		"export delimite": "<stata_dta><header>",
		"Stata":           "\x72\x02\x01\x00\x03\x00",
		"read_pickle":     "\x80\x04\x95\x10.",
		"pickle":          "(dp0\nVa\np1\nI1\ns.",
		"unpack":          "\xfd7zXZ\x00\x00",
	} {
		cases = append(cases, refusal{says, text, "binary-file", 0, says})
	}
	checkRefusals(t, cases)
	checkPlainText(t, "PAR1,PAR2\nPAR2,PAR1", "A\n2\n3\n4\n5\n", "X\nY\n", "BZh,a\n")
}

func TestBibTeXInAZipIsDataOnlyWithoutOtherData(t *testing.T) {
	const entry = "@article{a,\n title = {Ranks},\n year = {2001}\n}"
	checkNote(t, checkTables(t, texts(zipped("cite.bib", entry, "e.csv", "a,b")), "a,b"), "skipped-file", "cite.bib")

	_, alone := newDecoder(t.Context()).open(texts(entry))
	_, packed := newDecoder(t.Context()).open(texts(zipped("README", "Hello", "search.bib", entry)))
	if alone == nil || packed == nil || !strings.Contains(packed.Error(), "search.bib") {
		t.Errorf("a library without references gives %v alone, and %v in a zip", alone, packed)
	}
}
