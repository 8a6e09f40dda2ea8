package read

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func gzipped(text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return packed.String()
}

// dialects are ways to save a file that must not change its meaning.
func dialects() map[string]func(string) string {
	replace := func(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }
	before := func(lines string) func(string) string { return func(s string) string { return lines + s } }
	encoded := func(e encoding.Encoding) func(string) string {
		return func(s string) string {
			out, _ := e.NewEncoder().String(s)
			return out
		}
	}
	return map[string]func(string) string{
		"semicolons":         replace(",", ";"),
		"tabs":               replace(",", "\t"),
		"pipes":              replace(",", "|"),
		"runs of spaces":     replace(",", "   ", "\n", " \n  "),
		"CRLF":               replace("\n", "\r\n"),
		"bare CR":            replace("\n", "\r"),
		"padded cells":       replace(",", " ,\u00a0 ", "\n", "\t\n"),
		"blank rows":         replace("\n", "\n\n,,\n"),
		"blank columns":      func(s string) string { return "," + strings.ReplaceAll(s, "\n", ",,\n,") },
		"all quoted":         func(s string) string { return strings.TrimSuffix(`"`+replace(",", `","`, "\n", "\"\n\"")(s), `"`) },
		"decimal commas":     replace(",", ";", "1250.5", "1.250,5", ".", ","),
		"thousands":          replace("1250.5", `"1,250.5"`),
		"thousands by space": replace("1250.5", "1\u202f250.5"),
		"sep line":           func(s string) string { return "sep=;\n" + strings.ReplaceAll(s, ",", ";") },
		"byte-order mark":    before("\uFEFF"),
		"title":              before("Results of the study\n\n"),
		"padded title":       before("Results,,\nMade on May 5, 2020,\n"),
		"comments":           before("# made by hand, \"carefully\n% second note\n"),
		"UTF-16":             encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16 unmarked":    encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"Windows-1252":       encoded(charmap.Windows1252),
		"Markdown fence":     func(s string) string { return "```csv\n" + s + "```\n" },
		"gzip":               gzipped,
		"gzip in two parts":  func(s string) string { return gzipped(s[:30]) + gzipped(s[30:]) },
	}
}

const (
	cleanEdges = "source,target,weight\nZoë,bob,1250.5\nbob,cy,2\ncy,di,0.25\n"
	cleanNodes = "id,team,height\nZoë,café,1.75\nbob,bar,1250.5\ncy,café,2\n"
)

func TestDialectsGiveTheCleanResult(t *testing.T) {
	const want = "Zoë>bob:1250.5 bob>cy:2 cy>di:0.25 | Zoë{height:1.75,team=café} bob{height:1250.5,team=bar} cy{height:2,team=café} di"
	var cases []readingCase
	for name, save := range dialects() {
		cases = append(cases, readingCase{name: name, files: files(save(cleanEdges), save(cleanNodes)), want: want})
	}
	checkReadings(t, cases)
}

func TestAmbiguityIsNotedAndCanBeSettled(t *testing.T) {
	unclear := files("source\ttarget\tweight\na\tb\t610,086\n")
	dates := files("source,target\na,b\n", "id,born\na,01/02/2024\n")
	checkReadings(t, []readingCase{
		{"thousands", unclear, Options{}, "a>b:610086 | a b", "decimal-assumed"},
		{"decimal", unclear, Options{Decimal: ","}, "a>b:610.086 | a b", ""},
		{"settled by a later row", files("source\ttarget\tweight\na\tb\t610,086\nb\tc\t0,5\n"),
			Options{}, "a>b:610.086 b>c:0.5 | a b c", ""},
		{"month first", dates, Options{}, "a>b | a{born:2024-01-02} b", "dates-assumed"},
		{"day first", dates, Options{Dates: "dmy"}, "a>b | a{born:2024-02-01} b", ""},
		{"code page", files("source,target\n\xe0,b\n"), Options{}, "à>b | b à", "encoding"},
		{"stray byte", files("source,target\néé,\xe0\n"), Options{}, "éé>à | à éé", "encoding"},
		{"other code page", files("source,target\n\xe0,b\n"), Options{Encoding: "windows-1251"}, "а>b | b а", ""},
		{"quoted line break", files("source,target\n\"a\r\nb\",\"say \"\"hi\"\"\"\n"),
			Options{}, "a\nb>say \"hi\" | a\nb say \"hi\"", ""},
		{"quotes within a cell", files("source,target\n\"Weird\" Al,5\" nail\n"),
			Options{}, `"Weird" Al>5" nail | "Weird" Al 5" nail`, ""},
	})
}
