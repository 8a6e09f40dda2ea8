package format

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// The samples describe the same three invented papers.
const (
	sampleBibTeX = `% Encoding: UTF-8, ask moss@walls {or not}
@string{moss = "J Moss"}
@article{ WOS:1,
Author = {M{\"u}ller, Ann and Fern,
   Bo},
Title = {{Moss \& fern on \textit{north}
   walls}},
Abstract = {A brace { that is never closed},
Journal = moss, Year = 2001,
Volume = {3},
Pages = {12--19},
}

@Article(WOS:2, author = "Bo Férn", title = "Ferns" # { of the east}, year = {2005}, DOI = {10.9999/a\_b},
Cited-References = {Muller A, 2001, J MOSS, V3, P12.
   {[}Anonymous], 1990, ROCKS.})
@comment{nothing}
@article{L{\'i}2009,
Author = {Li, C},
Title = {Lichen},
Abstract = {One } too many},
Year = {2009},
Cited-References = {Fern B, 2005, J MOSS, DOI 10.9999/a\_b.},
Unique-ID = {WOS:3}
}
`
	sampleRIS = `Provider: a publisher

TY  - JOUR
AU  - Muller, A.
TI  - Moss &amp; fern on north
walls
T2  - J Moss
PY  - 2001///
VL  - 3
SP  - 12
N1  - Export Date: 1 May 2020; Cited By: 4
UR  - https://www.scopus.com/inward/record.uri?eid=2-s2.0-1&x=y
ER  - 

TY  - JOUR
AU  - Férn, B.
TI  - Ferns of the east
PY  - 2005
DO  - 10.9999/a_b
N1  - References: Rocks (1990);
Muller, A., (2001) J Moss, 3, p. 12
UR  - https://www.scopus.com/pages/publications/2
ER  -
TY  - JOUR
AU  - Li, C
TI  - Lichen
PY  - 2009
CR  - Other A, 1990, ROCKS
CR  - Fern B, 2005, J MOSS, DOI 10.9999/a_b
WE  - An indexAN  - WOS:3
ER  -
`
	sampleDimensions = `"About the data: a search, of today"
Publication ID,DOI,Title,Source title,PubYear,Authors,Cited references
pub.1,,Moss & fern on north walls,J Moss,2001,"Muller, Ann; Fern, Bo",
pub.2,10.9999/a_b,Ferns of the east,,2005,"Férn, Bo","[Other, A; Else, B]|[]|Rocks|1990|||||pub.9|1;[Muller, Ann]|[]|J Moss|2001|3||12||pub.1|4"
pub.3,,Lichen,,2009,"Li, C",[Fern]|[]|J Moss|2005|||||pub.2|1
`
	sampleLens = `Lens ID,Title,Publication Year,Source Title,Author/s,References
0-1,Moss & fern on north walls,2001,J Moss,Ann Muller; Bo Fern,
0-2,Ferns of the east,2005,,Bo Férn,0-9; 0-1
0-3,Lichen,2009,,C Li,0-2
`
	sampleBibliometrix = `"","AU","TI","SO","PY","VL","PP","DI","CR","UT","DB","SR"
"a","MULLER AB;FERN B","Moss & fern on north walls","J Moss",2001,3,"12-19",NA,NA,"2-S2.0-1","ISI","a"
"b","FÉRN B","Ferns of the east",NA,2005,NA,NA,"10.9999/a_b","ROCKS (1990);MULLER, A., (2001) J MOSS, 3, PP. 12-19","2-S2.0-2","ISI","b"
"c","LI C","Lichen",NA,2009,NA,NA,NA,"OTHER A, 1990, ROCKS;FERN B, 2005, J MOSS, DOI 10.9999/A_B","WOS3","ISI","c"
`
	samplePubMed = "PMID- 7\nTI  - Moss on\n      walls\nLID - S1 [pii]\nLID - 10.9999/a [doi]\nDP  - 2001 May\nFAU - Fern, Bo\nMH  - Moss\nMH  - Walls\n\nPMID- 8\nTI  - Ferns"
	sampleCSL    = `[{"id": "k", "title": "Moss", "DOI": "10.9999/a", "author": [{"family": "Fern"}], "issued": {"date-parts": [["2001", 5]]}}]`
)

// threePapers returns the tables of the samples, given the papers' ids and what follows their venue.
func threePapers(a, b, c, more string) string {
	return b + ">" + a + " " + c + ">" + b + " | " +
		a + "{name=Muller 2001,title=Moss & fern on north walls,year=2001,venue=J Moss" + more + "} " +
		b + "{name=Férn 2005,title=Ferns of the east,year=2005" + more + "} " + c + "{name=Li 2009,title=Lichen,year=2009" + more + "}"
}

func TestExportsHoweverSaved(t *testing.T) {
	for _, c := range []opening{
		{"BibTeX", sampleBibTeX, threePapers("WOS:1", "WOS:2", "WOS:3", ",type=article")},
		{"RIS", sampleRIS, threePapers("2-s2.0-1", "2-s2.0-2", "WOS:3", ",type=JOUR")},
		{"Dimensions", sampleDimensions, threePapers("pub.1", "pub.2", "pub.3", "")},
		{"Lens", sampleLens, threePapers("0-1", "0-2", "0-3", "")},
		{"bibliometrix", sampleBibliometrix, threePapers("2-S2.0-1", "2-S2.0-2", "WOS3", "")},
	} {
		wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(c.text)
		narrow, _ := charmap.Windows1252.NewEncoder().String(c.text)
		for way, text := range map[string]string{
			"as it is": c.text, "CR LF": strings.ReplaceAll(c.text, "\n", "\r\n"), "CR": strings.ReplaceAll(c.text, "\n", "\r"),
			"with a mark": byteOrderMark + c.text, "UTF-16": wide, "Windows-1252": narrow, "joined": c.text + byteOrderMark + c.text,
		} {
			t.Run(c.name+"/"+way, func(t *testing.T) { checkTables(t, texts(text), c.want) })
		}
	}
}

func sheetOf(text string) string {
	return bookOf("<w>"+rowsOf(strings.Split(strings.ReplaceAll(text, "&", "&amp;"), "\n")...)+"</w>", "<s/>")
}

func TestExportInAWorkbook(t *testing.T) {
	want := threePapers("0-1", "0-2", "0-3", "")
	checkTables(t, texts(sheetOf("A title\n"+sampleLens+"Total,,6015")), want)
	checkTables(t, texts(sheetOf(sampleLens), sampleLens), want)
	full := strings.Replace(sampleLens, "C Li,0-2", "C Li,0-2;"+strings.Repeat("x", 32_767-len("0-2;")), 1)
	checkNote(t, checkTables(t, texts(sheetOf(full)), want), "no-references", "Excel's limit")
	checkTables(t, texts(sheetOf("Lens ID,Title\n0-1,Moss"), "a,b"), "Lens ID,Title 0-1,Moss | a,b")
}

func TestExportStatedToBeAPlainTable(t *testing.T) {
	for _, file := range []string{sampleLens, sheetOf(sampleLens)} {
		d := newDecoder(t.Context())
		d.Shaped = func(string) bool { return true }
		if tables, err := d.open(texts(file)); err != nil || len(tables) != 1 || tables[0].Records {
			t.Errorf("got %s (%v)", showAll(tables), err)
		}
	}
}

func TestFundingCellsOfScopus(t *testing.T) {
	const header = "Title,Year,Funding Text 1,References,EID\nFerns of the eastern valleys,2001,,,2-s2.0-1\n"
	checkTables(t, texts(header+`Moss,2002,a,b,c,Ferns of the eastern valleys (2001),2-s2.0-2`),
		"2-s2.0-2>2-s2.0-1 | 2-s2.0-1{name=Ferns of the… 2001,title=Ferns of the eastern valleys,year=2001} 2-s2.0-2{name=Moss 2002,title=Moss,year=2002}")
	checkRefusals(t, []refusal{{"a comma in a title", header + "Moss, fern,2002,,,2-s2.0-2", "bad-row", 3, "6 cells"}})
}

func TestListsOfPapersAreNamed(t *testing.T) {
	var cases []refusal
	for _, c := range [][2]string{
		{"export of PubMed", samplePubMed},
		{"export of PubMed", "PMID,Title,Authors,Citation,First Author,Journal/Book\n7,Moss,,,,"},
		{"PubMed's summaries", "1: Fern B. Moss. J Moss. 2001.\nPMID: 7."},
		{"PubMed in XML", "<?xml version=\"1.0\"?>\n<!DOCTYPE PubmedArticleSet>\n<PubmedArticleSet/>"},
		{"Zotero library", "Key,Item Type,Publication Year,Author,Title\nK,book,2001,,Moss"},
		{"IEEE Xplore", "Document Title,Publication Title,IEEE Terms\nMoss,,"},
		{"in BibTeX", "@book{k, title = {Moss}}"},
		{"in RIS", "TY  - BOOK\nTI  - Moss\nER  - "},
		{"in RIS", "TI  - Moss\nER  - "},
		{"in CSL JSON", sampleCSL},
		{"EndNote's tagged", "%0 Journal Article\n%T Moss"},
		{"EndNote's XML", `<?xml version="1.0"?><xml><records></records></xml>`},
		{"RefWorks", "RT Journal Article\nA1 Fern, B"},
		{"Cochrane", "Record #1 of 2\nID: CN-1"},
		{"Scopus as plain text", "Scopus\nEXPORT DATE: 1 May 2024\n\nFern B.\nMoss"},
		{"Include references", "Scopus\nEXPORT DATE: 1 May 2024\n\n@ARTICLE{k,\ntitle = {Moss},\nsource = {Scopus}\n}"},
		{"Full Record", "TY  - JOUR\nTI  - Moss\nAN  - WOS:1\nER  -"},
		{"bibliometric mapping", "Publication ID,Title,PubYear\npub.1,Moss,2001"},
		{"API", "Work ID,Title,Cites\nW1,Moss,2\nW2,Fern,1"},
	} {
		cases = append(cases, refusal{c[0], c[1], "missing-column", 0, c[0]})
	}
	checkRefusals(t, cases)
	checkPlainText(t, "@ann @bo\n@bo @cy\n", "@ann (x),@bo\n", "TY - AB\nAB - TY\n", "PMID,Title\n1,Moss\n", "Scopus,Lens\n")
}

func TestListsOfPapersGiveFacts(t *testing.T) {
	checkTables(t, texts(samplePubMed, "7,8"), "7{name=Fern 2001,title=Moss on walls,year=2001,keywords=moss;walls} 8{name=Ferns,title=Ferns} | 7,8")
	checkTables(t, texts(sampleCSL, "k,m"), "k{name=Fern 2001,title=Moss,year=2001} | k,m")
	// Scopus gives both of these one key.
	const entry = "@article{Li2001,\ntitle={%},source={Scopus},doi={10.9999/%}}\n"
	checkTables(t, texts(strings.ReplaceAll(entry, "%", "a")+strings.ReplaceAll(entry, "%", "b"), "k,m"),
		"10.9999/b{name=b,title=b,type=article} 10.9999/a{name=a,title=a,type=article} | k,m")
}

func TestExportsCutShort(t *testing.T) {
	checkRefusals(t, []refusal{
		{"RIS", strings.TrimSuffix(sampleRIS, "ER  -\n"), "bad-file", 24, "cut short"},
		{"BibTeX in a value", sampleBibTeX[:len(sampleBibTeX)-6], "bad-file", 18, "cut short"},
		{"BibTeX after a value", strings.TrimSuffix(sampleBibTeX, "}\n"), "bad-file", 18, "cut short"},
		{"BibTeX within the file", strings.Replace(sampleBibTeX, "19},\n}", "19},", 1), "bad-file", 3, "a brace"},
	})
}

func fuzzExport(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(survives)
}

func FuzzBibTeX(f *testing.F) { fuzzExport(f, sampleBibTeX) }
func FuzzRIS(f *testing.F)    { fuzzExport(f, sampleRIS, samplePubMed) }
func FuzzExportTables(f *testing.F) {
	fuzzExport(f, sampleDimensions, sampleLens, sampleBibliometrix, sampleCSL, "Title,Funding Text 1,References,EID\na,b,c,d,2-s2.0-1")
}
