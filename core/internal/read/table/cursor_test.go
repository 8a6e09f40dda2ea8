package table

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/graphtest"
)

// agreesWithCSV compares the scanner with encoding/csv on text that the latter
// accepts. The scanner also trims cells, and reports blank rows.
func agreesWithCSV(t interface{ Fatalf(string, ...any) }, text string) {
	oracle := csv.NewReader(strings.NewReader(text))
	oracle.FieldsPerRecord = -1
	c := FromText("", text, ',').Body.Fork()
	for {
		want, err := oracle.Read()
		if err != nil {
			return
		}
		for i := range want {
			want[i] = cell.Clean(want[i])
		}
		if cell.Filled(want) == 0 {
			continue
		}
		for c.Next() && cell.Filled(c.Cells) == 0 {
			continue
		}
		if line, _ := oracle.FieldPos(0); !slices.Equal(c.Cells, want) || c.Line != line || c.Err != nil {
			t.Fatalf("%q: got %q at line %d (%v), want %q at line %d", text, c.Cells, c.Line, c.Err, want, line)
		}
	}
}

func TestScannerAgreesWithEncodingCSV(t *testing.T) {
	var try func(text string)
	try = func(text string) { // every short text
		agreesWithCSV(t, text)
		if len(text) < 7 {
			for _, piece := range []string{"a", ",", `"`, "\n", " ", "\r\n"} {
				try(text + piece)
			}
		}
	}
	try("")
	graphtest.Check(t, func(t *rapid.T) {
		var text strings.Builder
		value := rapid.StringOf(rapid.RuneFrom([]rune("ab,\" \n\t'=é#\x01")))
		_ = csv.NewWriter(&text).WriteAll(rapid.SliceOf(rapid.SliceOfN(value, 1, 5)).Draw(t, "rows"))
		agreesWithCSV(t, text.String())
	})
}

func FuzzScanner(f *testing.F) {
	f.Add("a,\"b\"\"\nc\", d \r\n\n\"\",'=x\n")
	f.Fuzz(func(t *testing.T, text string) {
		if !strings.Contains(strings.ReplaceAll(text, "\r\n", ""), "\r") { // encoding/csv takes no bare CR for a line break
			agreesWithCSV(t, text)
		}
		for _, delimiter := range []byte(", \t") {
			_, _ = FromText("", text, delimiter).Top() // which scans each row again, and must not panic
		}
	})
}

// Whichever rows PlainRows takes, it reads as Next would, and Next goes on rightly after them.
func TestPlainRowsAgreeWithNext(t *testing.T) {
	pieces := []string{"a", "b ", "7", "12345678", "a", "7", "é", "x y", " ", "\"", "#", "\t", "\r", "'=", "id", ""}
	taken := 0
	graphtest.Check(t, func(t *rapid.T) {
		delimiter := rapid.SampledFrom([]byte(", \t")).Draw(t, "delimiter")
		var text strings.Builder
		for range rapid.IntRange(1, 12).Draw(t, "rows") {
			for column := range rapid.SampledFrom([]int{2, 2, 2, 2, 1, 3}).Draw(t, "width") {
				if column > 0 {
					text.WriteByte(delimiter)
				}
				text.WriteString(strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 2).Draw(t, "cell"), ""))
			}
			text.WriteString(rapid.SampledFrom([]string{"\n", "\n", "\r\n", "\r"}).Draw(t, "end"))
		}
		table := FromText("", text.String(), delimiter).With(Layout{Header: []string{"id", "x"}, Width: 2})
		quick, careful := table.Body.Fork(), table.Body.Fork()
		columns := [][]string{make([]string, 3), make([]string, 3)}
		for more := true; more; {
			for row := range table.PlainRows(quick, columns) {
				taken++
				got := []string{columns[0][row], columns[1][row]}
				if !careful.Next() || !slices.Equal(got, careful.Cells) || !table.Regular(got) {
					t.Fatalf("%q: got %q for %q", text.String(), got, careful.Cells)
				}
			}
			more = quick.Next()
			bothAgree := more == careful.Next()
			if bothAgree && more {
				bothAgree = slices.Equal(quick.Cells, careful.Cells) && quick.Line == careful.Line
			}
			if !bothAgree {
				t.Fatalf("%q: got %q at line %d for %q at line %d",
					text.String(), quick.Cells, quick.Line, careful.Cells, careful.Line)
			}
		}
	})
	if taken == 0 {
		t.Error("no row was plain")
	}
}

// A quote that a comment leaves open is text, on the last line as on any other.
func TestQuotedInAComment(t *testing.T) {
	for _, text := range []string{`# a "b c`, "# a \"b c\n", "# a \"b c\nx y\n"} {
		rows, err := FromText("", text, ' ').Top()
		if err != nil || !slices.Equal(rows[0].Cells, []string{"#", "a", `"b`, "c"}) || rows[0].Quoted {
			t.Errorf("%q: got %v (%v)", text, rows, err)
		}
	}
}
