package profile_test

import (
	"slices"
	"strings"
	"testing"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/table"
)

func TestFindLayout(t *testing.T) {
	const ring = "ann,bob\nbob,cyd\ncyd,ann\n"
	other := []*table.Table{table.FromText("other.csv", "eve,x\nfay,y\n", ',')}
	for _, c := range []struct {
		name, text string
		hints      profile.HeaderHints
		header     string
		dataLine   int
		certainty  profile.Certainty
	}{
		{name: "usual names", text: "source,target\n" + ring, header: "source,target", dataLine: 2},
		{name: "text over numbers", text: "tier,masse\nann,3\nbob,4\n", header: "tier,masse", dataLine: 2},
		{name: "numbers throughout", text: "1,2\n2,3\n3,4\n", dataLine: 1},
		{name: "names that recur", text: ring, dataLine: 1},
		{name: "usual names that are nodes", text: "i,j\nj,k\nk,i\n", dataLine: 1},
		{name: "comments", text: "# made today\n% by hand\nfrom,to\n" + ring, header: "from,to", dataLine: 4},
		{name: "a header in a comment", text: "# u,v,weight\n1,2,3\n2,3,1\n", header: "u,v,weight", dataLine: 2},
		{name: "a title", text: "Contests of 1999\n\nwinner,loser\n" + ring, header: "winner,loser", dataLine: 4},
		{name: "a padded title", text: "Our herd,,\nid,age,sex\na,3,f\nb,4,m\n", header: "id,age,sex", dataLine: 3},
		{name: "headings over groups", text: ",Body,,Home,\ntag,masse,hoehe,ort,zone\na,3,7,x,p\nb,4,8,y,q\n",
			header: "tag,masse,hoehe,ort,zone", dataLine: 3},
		{name: "R's row names", text: "wer,wen\n1,ann,bob\n2,bob,cyd\n", header: ",wer,wen", dataLine: 2},
		{name: "an empty corner", text: ",wer,wen\nx,ann,bob\ny,bob,cyd\n", header: ",wer,wen", dataLine: 2},
		{name: "words unlike the rows'", text: "Wer Oben,Wer Unten\n" + ring, header: "Wer Oben,Wer Unten", dataLine: 2, certainty: profile.Assumed},
		{name: "a short table", text: "eve,fay\n" + ring, header: "eve,fay", dataLine: 2, certainty: profile.Doubtful},
		{name: "names that another table has", text: "eve,fay\n" + ring, hints: profile.HeaderHints{Others: other}, dataLine: 1},
		{name: "a name that the user mentions", text: "eve,fay\n" + ring, hints: profile.HeaderHints{Names: []string{"FAY"}},
			header: "eve,fay", dataLine: 2},
		{name: "a header is stated", text: "1,2\n2,3\n", hints: profile.HeaderHints{Stated: new(true)}, header: "1,2", dataLine: 2},
		{name: "none is stated", text: "source,target\n" + ring, hints: profile.HeaderHints{Stated: new(false)}, dataLine: 1},
		{name: "no rows", text: "\n\n"},
	} {
		got, certainty, err := profile.FindLayout(table.FromText("t.csv", c.text, ','), c.hints)
		if err != nil || strings.Join(got.Header, ",") != c.header || got.DataLine != c.dataLine || certainty != c.certainty {
			t.Errorf("%s: got %+v with certainty %d, and %v", c.name, got, certainty, err)
		}
	}
}

func TestCellsSettleTheirMarksBeforeTheUserAndCustom(t *testing.T) {
	decimalMark := func(t *table.Table, cells []string, chosen string, notes *fault.Notes) string {
		return string(profile.DecimalMark(t, "x", slices.Values(cells), chosen, notes))
	}
	dateOrder := func(t *table.Table, cells []string, chosen string, notes *fault.Notes) string {
		return profile.DateOrder(t, "x", cells, chosen, notes)
	}
	for _, c := range []struct {
		settle             func(*table.Table, []string, string, *fault.Notes) string
		delimiter          byte
		cells, chosen      string
		want, noteThatSays string
	}{
		{decimalMark, ',', "610,086 1,5", ".", ",", ""},
		{decimalMark, ';', "610,086 1.5", ",", ".", ""},
		{decimalMark, ',', "610,086", ",", ",", ""},
		{decimalMark, ',', "610,086", "", ".", "read as 610086"},
		{decimalMark, ';', "610,086", "", ",", "read as 610.086"},
		{decimalMark, ',', "610.086 7", "", ".", ""},
		{dateOrder, ',', "01/02/2024 13/02/2024", "mdy", "dmy", ""},
		{dateOrder, ';', "01/02/2024 02/13/2024", "", "mdy", ""},
		{dateOrder, ',', "01/02/2024", "dmy", "dmy", ""},
		{dateOrder, ',', "01/02/2024", "", "mdy", "month first"},
		{dateOrder, ';', "01/02/2024", "", "dmy", "day first"},
		{dateOrder, ',', "2024-02-01", "", "", ""},
	} {
		var notes fault.Notes
		got := c.settle(table.FromText("t.csv", "", c.delimiter), strings.Fields(c.cells), c.chosen, &notes)
		if got != c.want || (notes != nil) != (c.noteThatSays != "") || notes != nil && !strings.Contains(notes[0].Message, c.noteThatSays) {
			t.Errorf("%s between %q, with %q chosen: got %q and %v", c.cells, c.delimiter, c.chosen, got, notes)
		}
	}
}
