package read

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
	"unicode/utf16"
)

func TestOtherFilesInAnyEncoding(t *testing.T) {
	const names = "# ALTERNATIVE NAME 1: a\n# ALTERNATIVE NAME 2: b\n# ALTERNATIVE NAME 3: c\n# ALTERNATIVE NAME 4: é\n"
	inUTF16 := func(text string) string {
		var data []byte
		for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
			data = append(data, byte(unit), byte(unit>>8))
		}
		return string(data)
	}
	for _, c := range []struct{ name, text, want string }{
		{"PrefLib", "# DATA TYPE: toi\n" + names + "3: 2, {1, 3}\n2: 3,1\n", "b>a:3 b>c:3 c>a:2 | a b c é"},
		{"categories", "# DATA TYPE: cat\n" + names + "2: {1,2},{},4\n", "a>é:2 b>é:2 | a b c é"},
		{"old PrefLib", "3\n1,a\n2,b\n3,é\n5,5,2\n3,2,{1,3}\n2,3,1\n", "b>a:3 b>é:3 é>a:2 | a b é"},
		{"targets", "{\n\"a\": [\"b\", \"é\"],\n\"b\": [\"é\"],\n\"c\": null}", "a>b a>é b>é | a b c é"},
		{"a cycle of numbers", `{"1": [2], "2": [1]}`, "1>2 2>1 | 1 2"},
		{"columns", `{"winner": ["a", "b"], "loser": ["b", "c"]}`, "a>b b>c | a b c"},
		{"R's quotes", `"source","target"` + "\n" + `"a \"x\", y","b\""` + "\n", `a "x", y>b" | a "x", y b"`},
		{"a backslash at the end", `"source","target"` + "\n" + `"a\","b\"` + "\n", `a\>b\ | a\ b\`},
		{"Mathematica", "<graphml>\n<graph><edge source='a' target='é'><data key='EdgeWeight'>2.5`</data></edge></graph></graphml>", "a>é:2.5 | a é"},
	} {
		for variant, text := range map[string]string{
			"clean": c.text, "CRLF": strings.ReplaceAll(c.text, "\n", "\r\n"), "CR": strings.ReplaceAll(c.text, "\n", "\r"),
			"BOM": "\ufeff" + c.text, "UTF-16": inUTF16(c.text), "Windows-1252": strings.ReplaceAll(c.text, "é", "\xe9"),
		} {
			checkReadings(t, []readingCase{{name: c.name + ", " + variant, files: files(text), want: c.want}})
		}
	}
}

func TestFilesThatAreNamed(t *testing.T) {
	checkRefusals(t, []refusal{
		{name: "VOSviewer's map", files: files("id\tlabel\tx\ty\tweight<Links>\n1\ta\t0\t0\t1\n", "1\t2\t1\n"), code: "bad-file", says: "VOSviewer"},
		{name: "packed R data", files: []File{{Name: "x.RData", Data: []byte("BZh91AY&SY")}}, code: "binary-file", says: "this is R data"},
		{name: "SAS", files: files("HEADER RECORD*******LIBRARY HEADER"), code: "binary-file", says: "SAS"},
		{name: "Excel's XML", files: files(`<?xml version="1.0"?><Workbook/>`), code: "binary-file", says: "Excel"},
		{name: "columns or targets", files: files(`{"p": ["a", "b"], "q": ["b", "c"]}`), code: "bad-file", says: "its keys are"},
	})
}

func TestCutFiles(t *testing.T) {
	const start, vertices = ",a,b,c,d\na,0,1,2,0\nb,0,0,1,3\n", "*Vertices 3\n1 \"a\"\n2 \"b\"\n"
	checkRefusals(t, []refusal{
		{name: "in a row", files: files(start + "c,1"), code: "bad-row", line: 4, says: "cut short"},
		{name: "before a last cell", files: files(start + "c,1,0,0,"), code: "bad-row", line: 4, says: "cut short"},
		{name: "in the last row", files: files(start + "c,1,0,0,1\nd,0,1"), code: "bad-row", line: 5, says: "cut short"},
		{name: "without names", files: files("0 1 1 0 2\n1 0 3 0 1\n0 2 0 1 1\n1 0"), code: "bad-row", line: 4, says: "cut short"},
		{name: "Pajek", files: files(vertices, "id,age\n1,3\n2,4\n"), code: "bad-file", line: 3, says: "no *Arcs"},
		{name: "Pajek's matrix", files: files("*Vertices 2\n*Matrix\n0 1\n1"), code: "bad-file", line: 4, says: "3 of its 4"},
		{name: "a header of items", files: files("judge,tuna,eel,egg\n"), code: "empty-file", says: "only a header"},
		{name: "a header of years", files: files("country,2019,2020\n"), code: "empty-file", says: "only a header"},
		{name: "a header of sides", files: files("home,away\n"), code: "empty-file", says: "only a header"},
		{name: "a header of facts", files: files("a,b\nb,c\n", "name,age\n"), code: "empty-file", says: "only a header"},
	})
	checkReadings(t, []readingCase{
		{name: "one edge", files: files("ann,bob\n"), want: "ann>bob | ann bob"},
		{name: "one edge with a weight", files: files("ann,bob,2\n"), want: "ann>bob:2 | ann bob"},
		{name: "a triangle", files: files(",a,b,c\na\nb,1\nc,2,3"), want: "b>a c>a:2 c>b:3 | a b c"},
		{name: "no last diagonal", files: files(",a,b,c\na,,1,2\nb,0,,1\nc,3,0"), want: "a>b a>c:2 b>c c>a:3 | a b c"},
		{name: "between rows", files: files(start), want: "a>b a>c:2 b>c b>d:3 | a b c d", note: "missing-rows"},
	})
}

func TestPairsAreCountedFirst(t *testing.T) {
	const items, rows, mostMegabytes = 1200, 80, 300
	numbered := func(format string) string {
		var text []byte
		for i := range items {
			text = fmt.Appendf(text, format, i+1)
		}
		return string(text)
	}
	races, list := "race,driver,position\n", numbered("%d;")
	for race := range rows {
		races += numbered(fmt.Sprint("r", race, ",d%[1]d,%[1]d\n"))
	}
	for name, c := range map[string]struct {
		text string
		o    Options
	}{
		"rankings": {"judge" + numbered(",i%d") + strings.Repeat("\nj"+numbered(",%d"), rows), stating(TableOptions{Shape: "rankings"})},
		"races":    {text: races},
		"PrefLib":  {text: "# DATA TYPE: soi" + strings.Repeat("\n1: "+numbered("%d,"), rows)},
		"lists": {"source,target" + strings.Repeat("\n"+list+","+list, rows),
			stating(TableOptions{Lists: map[string]string{"source": ";", "target": ";"}})},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := Read(t.Context(), files(c.text), c.o)
		runtime.ReadMemStats(&after)
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; err == nil || !strings.Contains(err.Error(), "more edges") || used > mostMegabytes {
			t.Errorf("%s took %d MB and gave %v", name, used, err)
		}
	}
}
