package read

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"testing"

	"tiertree/core/internal/read/limit"
)

func TestWeightsFarApart(t *testing.T) {
	weighted := func(weights ...string) []File {
		text := "source,target,weight\n"
		for i, w := range weights {
			text += fmt.Sprintf("%d,%d,%s\n", i, i+1, w)
		}
		return files(text)
	}
	for _, list := range [][]File{weighted("1e17", "1", "2"), weighted("1e17", "2e17", "3e17", "1"), weighted("1", "1e-20", "2e-20")} {
		if _, err := Read(t.Context(), list, Options{}); err == nil || !strings.Contains(err.Error(), "too wide a range") {
			t.Errorf("%q gives %v", list[0].Data, err)
		}
	}
	checkReadings(t, []readingCase{
		{"large alike", weighted("1e17", "3e17"), Options{}, "0>1:1e+17 1>2:3e+17 | 0 1 2", ""},
		{"one negligible", weighted("0.5", "0.25", "1e-30"), Options{}, "0>1:0.5 1>2:0.25 2>3:1e-15 | 0 1 2 3", "rounded-weights"},
	})
}

func TestTheLimitOnARowsPairsIsExact(t *testing.T) {
	// 1,000 items tied in first place and some tied in second make a pair for each two.
	ranking := func(second int) []File {
		var header []string
		for i := range 1000 + second {
			header = append(header, fmt.Sprint("item", i))
		}
		return files(strings.Join(header, ",") + "\n" + strings.Repeat("1,", 1000) + strings.Repeat("2,", second-1) + "2\n")
	}
	o := stating(TableOptions{Shape: "rankings"})
	if in, err := Read(t.Context(), ranking(1000), o); err != nil || in.Graph.Edges != limit.RowPairs {
		t.Errorf("at the limit: %v", err)
	}
	checkRefusals(t, []refusal{{"past it", ranking(1001), o, "too-large", 2, "pairs"}})
}

// countdown is a context that ends after it has been asked so many times.
type countdown struct {
	context.Context
	limit int64
	asked atomic.Int64 // as tables load side by side
}

func (c *countdown) Err() error {
	if c.asked.Add(1) > c.limit {
		return context.Canceled
	}
	return nil
}

func TestReadingCanBeCancelledMidway(t *testing.T) {
	for _, name := range []string{"a row for each event", "two scores", "references in a cell"} {
		list, _ := write(forms[name], 2, 400, 60_000)
		const never = 1 << 30
		whole := &countdown{Context: t.Context(), limit: never}
		if _, err := Read(whole, list, Options{}); err != nil {
			t.Fatal(err)
		}
		checks := whole.asked.Load()
		for _, after := range []int64{0, checks / 2, checks - 1} {
			if _, err := Read(&countdown{Context: t.Context(), limit: after}, list, Options{}); !errors.Is(err, context.Canceled) {
				t.Errorf("%s, cancelled at check %d of %d: %v", name, after, checks, err)
			}
		}
	}
}

func TestOptionsFindTheirTablesAndColumns(t *testing.T) {
	const gml = `graph [ directed 1 node [ id 7 label "a" team "x" ] node [ id 8 label "b" ] edge [ source 7 target 8 ] ]`
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for _, member := range [][2]string{{"edges.csv", "from,to\na,b\n"}, {"teams.csv", "id,team\na,x\n"}} {
		part, _ := w.Create(member[0])
		_, _ = part.Write([]byte(member[1]))
	}
	_ = w.Close()
	checkReadings(t, []readingCase{
		{"an attribute by its position", files(gml), Options{Labels: []string{"3"}}, "a>b | a{team=x} b", ""},
		{"a file within a zip", files(packed.String()),
			Options{Tables: map[string]TableOptions{"teams.csv": {Role: "ignore"}}}, "a>b | a b", ""},
	})
}

func TestStatedUsesThatClashAreRefused(t *testing.T) {
	tables := func(shape string, columns map[string]string) map[string]TableOptions {
		return map[string]TableOptions{"": {Shape: shape, Columns: columns}}
	}
	season := files("home,away,home_score,away_score\na,b,2,1\nb,c,0,1\nc,a,3,3\n")
	results := files("home,away,result\na,b,1\nb,c,2\nc,a,1\n")
	checkRefusals(t, []refusal{
		{name: "the source is ignored", files: season, code: "bad-option", says: "source",
			o: Options{Source: "home", Target: "away", Tables: tables("", map[string]string{"home": "ignore"})}},
		{name: "a side is the weight", files: season, code: "bad-option", says: "target",
			o: Options{Target: "away", Tables: tables("contests", map[string]string{"away": "weight", "home_score": "result"})}},
		{name: "the heads of lists are ignored", files: files("a b c\nb c\nc\n"), code: "bad-option", says: "source",
			o: Options{Tables: tables("adjacency-list", map[string]string{"1": "ignore"})}},
		{name: "the first score is the weight", files: season, code: "bad-option", says: "both",
			o: Options{Weight: "home_score", Tables: tables("contests", nil)}},
		{name: "the second score is the weight", files: season, code: "bad-option", says: "both",
			o: Options{Weight: "away_score", Tables: tables("contests", nil)}},
		{name: "the result is the weight", files: results, code: "bad-option", says: "both",
			o: Options{Weight: "result", Tables: tables("contests", nil)}},
		{name: "one direction of all pairs", files: season, code: "bad-option", says: "go together",
			o: Options{Tables: tables("all-pairs", map[string]string{"home_score": "source-wins"})}},
	})
}

func TestSlipsAreNoted(t *testing.T) {
	const survey = "id,friend1,friend2,friend3\n1,2,3,%s\n2,3,4,1\n3,4,,\n4,1,2,\n"
	const named = "1>2 1>3 2>1 2>3 2>4 3>4 4>1 4>2 | 1 2 3 4"
	checkReadings(t, []readingCase{
		{"letter case", files("from,to\nDale,b\nDALE,b\n"), Options{}, "DALE>b Dale>b | DALE Dale b", "similar-ids"},
		{"a full stop", files("from,to\ndale,b\ndale.,b\n"), Options{}, "dale>b dale.>b | b dale dale.", "similar-ids"},
		{"NaN is nobody", files(fmt.Sprintf(survey, "NaN")), Options{}, named, ""},
		{"text among numbered pupils", files(fmt.Sprintf(survey, "#DIV/0!")), Options{}, named, "unknown-references"},
		{"a pupil who did not answer", files(fmt.Sprintf(survey, "7")),
			Options{}, strings.Replace(named, "1>3", "1>3 1>7", 1) + " 7", "named-without-row"},
	})
	checkRefusals(t, []refusal{{"only a header", files("Date,HomeTeam,AwayTeam,Result\n"), Options{}, "empty-file", 0, "no rows"}})
}
