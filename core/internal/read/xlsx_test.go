package read

import (
	"archive/zip"
	"bytes"
	"fmt"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

func TestWorkbookFromAnotherWriter(t *testing.T) {
	book := excelize.NewFile()
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	for sheet, rows := range map[string][][]any{
		"People": {{"id", "born", "active", "team"}, {12345678901, time.Date(2020, 2, 3, 0, 0, 0, 0, time.UTC), true, "x"}, {"007", nil, false}},
		"Ties":   {{"Survey of 2020"}, {}, {"From", "To", "Weight"}, {12345678901, "007", 0.1 + 0.2}},
		"Old":    {{"From", "To"}, {"no", "way"}},
	} {
		_, err := book.NewSheet(sheet)
		check(err)
		for i, row := range rows {
			check(book.SetSheetRow(sheet, fmt.Sprint("B", i+2), &row))
		}
	}
	check(book.SetSheetVisible("Old", false))
	runs := []excelize.RichTextRun{{Text: "two "}, {Text: "runs", Font: &excelize.Font{Bold: true}}}
	check(book.SetCellRichText("People", "E4", runs))
	data, err := book.WriteToBuffer()
	check(err)
	checkReadings(t, []readingCase{{
		name: "sheets", files: files(data.String()),
		want: "12345678901>007:0.3 | 007{team=two runs} 12345678901{active,born:2020-02-03,team=x}",
	}})
}

// workbookOf returns a workbook with one sheet, from the XML of its parts.
func workbookOf(sheet, strings string) []File {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, text := range map[string]string{
		"xl/workbook.xml":            `<workbook><sheets><sheet name="S" id="1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<R><r Id="1" Type="/worksheet" Target="/xl/s.xml"/><r Id="2" Type="/sharedStrings" Target="t.xml"/></R>`,
		"xl/s.xml":                   sheet,
		"xl/t.xml":                   strings,
	} {
		w, _ := archive.Create(name)
		_, _ = w.Write([]byte(text))
	}
	_ = archive.Close()
	return files(data.String())
}

const (
	sampleStrings = `<sst count="99999999999"><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si></sst>`
	sampleSheet   = `<w><row><c t="s"><v>0</v></c><c t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r></is></c><c><v>2</v></c></row></w>`
)

func TestWorkbookOddities(t *testing.T) {
	checkReadings(t, []readingCase{
		{name: "runs and phonetic hints", files: workbookOf(sampleSheet, sampleStrings), want: "東京>ab:2 | ab 東京"},
	})
	checkRefusals(t, []refusal{
		{"sheet cut short", workbookOf(sampleSheet[:len(sampleSheet)-4], sampleStrings), Options{}, "bad-file", 1, "malformed"},
		{"string out of range", workbookOf(`<w><row><c r="A1" t="s"><v>-1</v></c></row></w>`, sampleStrings),
			Options{}, "bad-file", 1, `"A1"`},
		{"not a zip", files("PK\x03\x04 and no more"), Options{}, "bad-file", 0, "damaged"},
	})
}

func FuzzWorkbook(f *testing.F) {
	f.Add(sampleSheet, sampleStrings)
	f.Fuzz(func(t *testing.T, sheet, strings string) { survives(t, workbookOf(sheet, strings), Options{}) })
}
