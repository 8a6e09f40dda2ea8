package read

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

// rowsOf writes a table whose rows are made from their numbers.
func rowsOf(header string, count int, row func(i int) string) string {
	lines := []string{header}
	for i := range count {
		lines = append(lines, row(i))
	}
	return strings.TrimSpace(strings.Join(lines, "\n")) + "\n"
}

// pair returns two of six names, which differ.
func pair(i int) string {
	names := strings.Fields("ash bay cob dun elm fir")
	return names[i%6] + "," + names[(i%6+1+i/6%5)%6]
}

func TestTheAuditRejects(t *testing.T) {
	checkRefusals(t, []refusal{
		{"results as nodes", files(rowsOf("judge,side,seconds", 12, func(i int) string {
			return fmt.Sprintf("j%d,%s,%d.5", i%3, []string{"left", "right"}[i%2], i)
		})), Options{}, unrecognised, 0, "--source"},
		{"an unused outcome", files(rowsOf("home,away,result", 12, func(i int) string {
			return pair(i) + "," + []string{"romp", "scrape", "upset", "rout"}[i%4]
		})), Options{}, unrecognised, 0, `"result" looks like an outcome`},
		{"half a name", files(rowsOf("make1,size1,make2,size2,result", 12, func(i int) string {
			return fmt.Sprintf("%s,small,%s,large,%s", []string{"oak", "elm"}[i%2], []string{"oak", "elm", "ash"}[i%3], []string{"1-0", "0-1"}[i/3%2])
		})), Options{}, unrecognised, 0, `--source "make1+size1"`},
	})
}

func TestWhatIsStatedIsObeyed(t *testing.T) {
	list := files(rowsOf("home,away,result", 6, func(i int) string { return pair(i) + "," + []string{"romp", "scrape", "upset", "rout"}[i%4] }))
	checkReadings(t, []readingCase{{"both ends", list, Options{Source: "home", Target: "away"},
		"ash>bay bay>cob cob>dun dun>elm elm>fir fir>ash | ash bay cob dun elm fir", "outcome-unused"}})
}

func TestDoubtsThatASelectionSettles(t *testing.T) {
	ranked := rowsOf("winner,loser,act", 30, func(i int) string { // the names follow the ranks, and one act has an upset
		a, b, _ := strings.Cut(pair(i), ",")
		if i == 0 {
			return b + "," + a + ",bite"
		}
		return min(a, b) + "," + max(a, b) + "," + []string{"bite", "chase"}[i/15]
	})
	oneGroup := rowsOf("winner,loser", 6, pair)
	others := strings.ToUpper(strings.TrimPrefix(oneGroup, "winner,loser"))
	for name, c := range map[string]struct {
		files     []File
		settledBy string // "" if there must be no doubt
	}{
		"an undirected relation": {files(rowsOf("from,to,relation", 45, func(i int) string {
			if a, b, _ := strings.Cut(pair(i), ","); i >= 30 {
				return min(a, b) + "," + max(a, b) + ",office"
			}
			return pair(i) + ",advice"
		})), "relation"},
		"ids that follow the ranks":      {files(ranked), ""},
		"a cannibal without other links": {files(oneGroup + "gum,gum\n"), ""},
		"strangers in another layout":    {files(oneGroup, "citing,cited"+others), GroupByTable},
		"a file for each group":          {files(oneGroup, "winner,loser"+others), ""},
		"ids that start afresh":          {files("from,to\n1,2\n2,3\n", "id,pen,kg\n1,x,30\n2,x,31\n3,x,32\n1,y,33\n2,y,34\n3,y,35\n"), "pen"},
		"a row for each year":            {files("from,to\n1,2\n2,3\n", "id,year,kg\n1,2030,30\n2,2030,31\n3,2030,32\n1,2031,33\n2,2031,34\n3,2031,35\n"), ""},
	} {
		in, err := Read(t.Context(), c.files, Options{})
		switch {
		case err != nil:
			t.Errorf("%s: %v", name, err)
		case c.settledBy == "" && len(in.Doubts) > 0:
			t.Errorf("%s: %v", name, in.Doubts[0].Err)
		case c.settledBy != "" && (len(in.Doubts) != 1 || !in.Doubts[0].IsSettledBy([]string{c.settledBy}) || in.Doubts[0].IsSettledBy(nil)):
			t.Errorf("%s: the doubts are %v", name, in.Doubts)
		}
	}
}

func TestASecondLogIsNotTakenForFacts(t *testing.T) {
	list := files("from,to\nash,bay\n", rowsOf("place,biter,bitten", 12, func(i int) string { return "den," + pair(i) }))
	_, err := Read(t.Context(), list, Options{})
	question, ok := errors.AsType[*Ambiguous](err)
	if !ok {
		t.Fatalf("got %v, and no question", err)
	}
	if in, err := Read(t.Context(), list, question.Choices[0].Options); err != nil || in.Graph.Total != 13 {
		t.Errorf("its first choice gives %v, %s", err, in.Sentence)
	}
}
