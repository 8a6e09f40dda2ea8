package read

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"tiertree/core/internal/model"
	"tiertree/core/internal/read/limit"
)

func TestNamesOnlySupportTheValues(t *testing.T) {
	const edges = "source,target\na,b\n"
	checkReadings(t, []readingCase{
		{"a count of calls by phone", files("from,to,kind,phone_call_count\na,b,x,5\nb,c,x,2\n"), Options{}, "a>b:5 b>c:2 | a b c", "weight-assumed"},
		{"a phone number is no weight", files("from,to,phone_number\na,b,5551234\nb,c,5554321\n"), Options{}, "a>b b>c | a b c", ""},
		{"calls per day are no time", files("from,to,calls_per_day\na,b,5\nb,c,2\n"), Options{}, "a>b:5 b>c:2 | a b c", ""},
		{"a timestamp is no weight", files("1 2 1082040961\n2 3 1082155839\n"), Options{}, "1>2 2>3 | 1 2 3", ""},
		{"the amount among a year and a distance", files("from,to,year,distance,migrants\na,b,2001,50,7\nb,c,2001,80,3\n"), Options{}, "a>b:7 b>c:3 | a b c", ""},
		{"a team's budget is no code", files(edges, "id,team_budget\na,900\nb,300\n"), Options{}, "a>b | a{team_budget:900} b{team_budget:300}", ""},
		{"levels are said to be categories", files(edges, "id,level\na,1\nb,2\nc,3\nd,3\n"), Options{}, "a>b | a{level=1} b{level=2} c{level=3} d{level=3}", "numbers-as-categories"},
	})
}

func TestIDsThatAProgramRewrote(t *testing.T) {
	checkReadings(t, []readingCase{
		{"R's exponent", files("from,to\n100000,2\n", "id,k\n1e+05,x\n2,y\n"), Options{}, "100000>2 | 2{k=y} 100000{k=x}", "loose-match"},
		{"lost zeros", files("from,to\n0704.0010,0704.0020\n", "id,k\n704.001,x\n704.002,y\n"), Options{}, "0704.0010>0704.0020 | 0704.0010{k=x} 0704.0020{k=y}", "loose-match"},
		{"one end as floats", files("source,target\n1,2.0\n2,3.0\n3,\n4,1.0\n"), Options{}, "1>2 2>3 4>1 | 1 2 3 4", ""},
		{"a quoted NA is a node", files("\"from\",\"to\"\n\"NA\",\"b\"\nNA,\"c\"\n"), Options{}, "NA>b | NA b c", ""},
		{"a bare NA in a node table", files("from,to\na,b\n", "\"id\",\"k\"\n\"a\",\"x\"\nNA,\"y\"\n"), Options{}, "a>b | a{k=x} b", "skipped-rows"},
		{"lists that start late", files("source,target\n" + strings.Repeat("a,b\n", 4) + "b,c;a\n"), Options{}, "a>b:4 b>a b>c | a b c", "list-of-targets"},
	})
}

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

func TestMatricesAsPeopleSaveThem(t *testing.T) {
	const want = "a>b:2 b>c | a b c"
	checkReadings(t, []readingCase{
		{"under captions", files("Table 1. Wins,,,,\n,,Loser,,\n,,a,b,c\nWinner,a,-,2,0\n,b,0,-,1\n,c,0,0,-\n\nNote: two days\n"), Options{}, want, ""},
		{"a source in the corner", files("\"Smith, J. (1990) A pond\",b,c,,\na,2,0,,\nb,0,1,,\n,,,,\n"), Options{}, want, ""},
		{"numbered and named rows", files(",,a,b,c\n1,a,0,2,0\n2,b,0,0,1\n3,c,0,0,0\n"), Options{}, want, ""},
		{"a fact after the entries", files(",a,b,c,sex\na,0,2,0,f\nb,0,0,1,m\nc,0,0,0,f\n"), Options{}, want, "skipped-column"},
		{"R's names, in another order", files(",c,New.York\nNew York,1,0\nc,0,0\n"), Options{}, "New York>c | New York c", ""},
		{"no name on both sides", files("plant,bee,fly\nrose,1,0\nlily,0,3\n"), Options{}, "lily>fly:3 rose>bee | bee fly lily rose", ""},
		{"a name twice", files(",a,b,b\na,0,1,1\nb,0,0,0\n"), Options{}, "a>b:2 | a b", "repeated-name"},
		{"logical", files(",a,b\na,FALSE,TRUE\nb,FALSE,FALSE\n"), Options{}, "a>b | a b", ""},
		{"flags beside edges are facts", files("from,to\na,b\n", ",tall,old\na,1,0\nb,0,1\n"), Options{}, "a>b | a{tall} b{old}", ""},
	})
	checkRefusals(t, []refusal{{"a bad cell", files(",a,b\na,0,oops\nb,1,0\n"), Options{}, "bad-weight", 2, `"oops" is not a finite number, in row "a" and column "b"`}})
}

func TestALoneNodeTableGivesNoEdges(t *testing.T) {
	for _, row := range []func(i int) string{
		func(i int) string { return fmt.Sprintf("%d,%d", i, 1+i%3) },
		func(i int) string { return fmt.Sprintf("%d,class%d,%c", i, i%4, "MF"[i%2]) },
	} {
		for _, header := range []string{"", "id,q1,q2\n"} {
			text := header
			for i := 1; i <= 40; i++ {
				text += row(i) + "\n"
			}
			if in, err := Read(t.Context(), files(text), Options{}); err != nil || in.HasEdges {
				t.Errorf("%.40q: %v, %s", text, err, in.Sentence)
			}
		}
	}
}

func TestAModelFindsItsTablesIDs(t *testing.T) {
	table := files("score,diet,species\n9,meat,wolf\n3,leaves,deer\n")
	tests := func(id string) *model.Model {
		return &model.Model{Columns: []model.Column{{Name: "diet", Use: model.Category, ID: id}}}
	}
	const want = "| deer{diet=leaves} wolf{diet=meat}"
	checkReadings(t, []readingCase{
		{"by name", files("nick,diet,species\nw,meat,wolf\nd,leaves,deer\n"), Options{NodesOnly: true, Model: tests("species")}, want, ""},
		{"an older model", table, Options{NodesOnly: true, Model: tests("")}, want, ""},
		{"by row", files("diet,legs\nmeat,4\nmeat,2\n"), Options{NodesOnly: true, Model: tests(model.NoID)}, "| 1{diet=meat} 2{diet=meat}", ""},
		{"beside an unrelated table", append(files("title,units\nPond,kg\n"), File{Name: "z", Data: table[0].Data}), Options{NodesOnly: true, Model: tests("species")}, want, "unrelated-table"},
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
	o := Options{Tables: map[string]TableOptions{"": {Shape: "rankings"}}}
	if in, err := Read(t.Context(), ranking(1000), o); err != nil || in.Graph.Edges != limit.RowPairs {
		t.Errorf("at the limit: %v", err)
	}
	checkRefusals(t, []refusal{{"past it", ranking(1001), o, "too-large", 2, "pairs"}})
}

// countdown is a context that ends after it has been asked so many times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestReadingCanBeCancelledMidway(t *testing.T) {
	for _, name := range []string{"a row for each event", "two scores", "references in a cell"} {
		list, _ := write(forms[name], 2, 400, 60_000)
		whole := &countdown{t.Context(), 1 << 30}
		if _, err := Read(whole, list, Options{}); err != nil {
			t.Fatal(err)
		}
		checks := 1<<30 - whole.left
		for _, after := range []int{0, checks / 2, checks - 1} {
			if _, err := Read(&countdown{t.Context(), after}, list, Options{}); !errors.Is(err, context.Canceled) {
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
		{"a file within a zip", files(packed.String()), Options{Tables: map[string]TableOptions{"teams.csv": {Role: "ignore"}}}, "a>b | a b", ""},
	})
}

func TestStatedUsesThatClashAreRefused(t *testing.T) {
	stating := func(shape string, columns map[string]string) map[string]TableOptions {
		return map[string]TableOptions{"": {Shape: shape, Columns: columns}}
	}
	season := files("home,away,home_score,away_score\na,b,2,1\nb,c,0,1\nc,a,3,3\n")
	results := files("home,away,result\na,b,1\nb,c,2\nc,a,1\n")
	checkRefusals(t, []refusal{
		{name: "the source is ignored", files: season, code: "bad-option", says: "source",
			o: Options{Source: "home", Target: "away", Tables: stating("", map[string]string{"home": "ignore"})}},
		{name: "a side is the weight", files: season, code: "bad-option", says: "target",
			o: Options{Target: "away", Tables: stating("contests", map[string]string{"away": "weight", "home_score": "result"})}},
		{name: "the heads of lists are ignored", files: files("a b c\nb c\nc\n"), code: "bad-option", says: "source",
			o: Options{Tables: stating("adjacency-list", map[string]string{"1": "ignore"})}},
		{name: "the first score is the weight", files: season, code: "bad-option", says: "both",
			o: Options{Weight: "home_score", Tables: stating("contests", nil)}},
		{name: "the second score is the weight", files: season, code: "bad-option", says: "both",
			o: Options{Weight: "away_score", Tables: stating("contests", nil)}},
		{name: "the result is the weight", files: results, code: "bad-option", says: "both",
			o: Options{Weight: "result", Tables: stating("contests", nil)}},
		{name: "one direction of all pairs", files: season, code: "bad-option", says: "go together",
			o: Options{Tables: stating("all-pairs", map[string]string{"home_score": "source-wins"})}},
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
		{"a pupil who did not answer", files(fmt.Sprintf(survey, "7")), Options{}, strings.Replace(named, "1>3", "1>3 1>7", 1) + " 7", "named-without-row"},
	})
	checkRefusals(t, []refusal{{"only a header", files("Date,HomeTeam,AwayTeam,Result\n"), Options{}, "empty-file", 0, "no rows"}})
}
