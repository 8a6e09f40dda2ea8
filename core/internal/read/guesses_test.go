package read

import (
	"fmt"
	"strings"
	"testing"

	"tiertree/core/internal/model"
)

func TestNamesOnlySupportTheValues(t *testing.T) {
	const edges = "source,target\na,b\n"
	checkReadings(t, []readingCase{
		{"a count of calls by phone", files("from,to,kind,phone_call_count\na,b,x,5\nb,c,x,2\n"),
			Options{}, "a>b:5 b>c:2 | a b c", "weight-assumed"},
		{"a phone number is no weight", files("from,to,phone_number\na,b,5551234\nb,c,5554321\n"),
			Options{}, "a>b b>c | a b c", ""},
		{"calls per day are no time", files("from,to,calls_per_day\na,b,5\nb,c,2\n"), Options{}, "a>b:5 b>c:2 | a b c", ""},
		{"a timestamp is no weight", files("1 2 1082040961\n2 3 1082155839\n"), Options{}, "1>2 2>3 | 1 2 3", ""},
		{"the amount among a year and a distance", files("from,to,year,distance,migrants\na,b,2001,50,7\nb,c,2001,80,3\n"),
			Options{}, "a>b:7 b>c:3 | a b c", ""},
		{"a team's budget is no code", files(edges, "id,team_budget\na,900\nb,300\n"),
			Options{}, "a>b | a{team_budget:900} b{team_budget:300}", ""},
		{"levels are said to be categories", files(edges, "id,level\na,1\nb,2\nc,3\nd,3\n"),
			Options{}, "a>b | a{level=1} b{level=2} c{level=3} d{level=3}", "numbers-as-categories"},
	})
}

// The first release read all of these so.
func TestAChoiceLeavesTheOtherColumnsAlone(t *testing.T) {
	// No row repeats a name, as in a table of rankings.
	rows := strings.Repeat("a,b,c\nb,c,a\nc,a,b\nb,a,c\n", 3)
	mail := files("from,to,cc\n" + rows)
	checkReadings(t, []readingCase{
		{"no choice", mail, Options{}, "a>b:3 b>a:3 b>c:3 c>a:3 | a b c", ""},
		{"both ends", files("caller,callee,listener\n" + rows), Options{Source: "1", Target: "3"}, "a>c:3 b>a:3 b>c:3 c>b:3 | a b c", ""},
		{"another target", mail, Options{Target: "cc"}, "a>c:3 b>a:3 b>c:3 c>b:3 | a b c", ""},
		{"another source", mail, Options{Source: "cc"}, "a>c:3 b>a:3 c>a:3 c>b:3 | a b c", ""},
		{"by its use", mail, stating(TableOptions{Columns: map[string]string{"cc": "target"}}), "a>c:3 b>a:3 b>c:3 c>b:3 | a b c", ""},
		{"two weights", files("from,to,calls,texts\na,b,2,5\n"),
			stating(TableOptions{Columns: map[string]string{"calls": "weight", "texts": "weight"}}), "a>b:2 | a b", "weight-unused"},
	})
}

func TestUnitsAreNoted(t *testing.T) {
	const edges = "from,to\na,b\n"
	checkReadings(t, []readingCase{
		{"one", files(edges, "id,horn\na,36 cm\nb,7.5 cm\n"), Options{}, "a>b | a{horn:36} b{horn:7.5}", "unit-dropped"},
		{"two", files(edges, "id,horn\na,36 cm\nb,75 mm\n"), Options{}, "a>b | a{horn=36 cm} b{horn=75 mm}", "mixed-units"},
	})
}

func TestHeadingsAboveTheHeader(t *testing.T) {
	const (
		edges = "from,to\nal,bo\nbo,cy\n"
		nodes = "goat,coat,horn\nal,pied,36\nbo,pied,40\ncy,black,52\n"
		want  = "al>bo bo>cy | al{coat=pied,horn:36} bo{coat=pied,horn:40} cy{coat=black,horn:52}"
	)
	checkReadings(t, []readingCase{
		{"two groups", files(edges, "Details,,Measured\n"+nodes), Options{}, want, ""},
		{"one group", files(edges, ",Looks,\n"+nodes), Options{}, want, ""},
		{"over edges", files("Pair,,Seen\nbiter,bitten,count\nal,bo,2\nbo,cy,3\n"), Options{Source: "biter", Target: "bitten"},
			"al>bo:2 bo>cy:3 | al bo cy", ""},
		{"a header with a gap, above a slip", files(edges, "goat,,horn\nal,x,broken\nbo,y,40\ncy,y,52\n"),
			Options{}, "al>bo bo>cy | al{column 2=x,horn=broken} bo{column 2=y,horn=40} cy{column 2=y,horn=52}", ""},
	})
}

func TestIDsThatAProgramRewrote(t *testing.T) {
	checkReadings(t, []readingCase{
		{"R's exponent", files("from,to\n100000,2\n", "id,k\n1e+05,x\n2,y\n"),
			Options{}, "100000>2 | 2{k=y} 100000{k=x}", "loose-match"},
		{"lost zeros", files("from,to\n0704.0010,0704.0020\n", "id,k\n704.001,x\n704.002,y\n"),
			Options{}, "0704.0010>0704.0020 | 0704.0010{k=x} 0704.0020{k=y}", "loose-match"},
		{"one end as floats", files("source,target\n1,2.0\n2,3.0\n3,\n4,1.0\n"), Options{}, "1>2 2>3 4>1 | 1 2 3 4", ""},
		{"a quoted NA is a node", files("\"from\",\"to\"\n\"NA\",\"b\"\nNA,\"c\"\n"), Options{}, "NA>b | NA b c", ""},
		{"a bare NA in a node table", files("from,to\na,b\n", "\"id\",\"k\"\n\"a\",\"x\"\nNA,\"y\"\n"),
			Options{}, "a>b | a{k=x} b", "skipped-rows"},
		{"lists that start late", files("source,target\n" + strings.Repeat("a,b\n", 4) + "b,c;a\n"),
			Options{}, "a>b:4 b>a b>c | a b c", "list-of-targets"},
	})
}

func TestMatricesAsPeopleSaveThem(t *testing.T) {
	const want = "a>b:2 b>c | a b c"
	checkReadings(t, []readingCase{
		{"under captions",
			files("Table 1. Wins,,,,\n,,Loser,,\n,,a,b,c\nWinner,a,-,2,0\n,b,0,-,1\n,c,0,0,-\n\nNote: two days\n"), Options{},
			want, ""},
		{"a source in the corner", files("\"Smith, J. (1990) A pond\",b,c,,\na,2,0,,\nb,0,1,,\n,,,,\n"), Options{}, want, ""},
		{"numbered and named rows", files(",,a,b,c\n1,a,0,2,0\n2,b,0,0,1\n3,c,0,0,0\n"), Options{}, want, ""},
		{"a fact after the entries", files(",a,b,c,sex\na,0,2,0,f\nb,0,0,1,m\nc,0,0,0,f\n"), Options{}, want, "skipped-column"},
		{"R's names, in another order", files(",c,New.York\nNew York,1,0\nc,0,0\n"), Options{}, "New York>c | New York c", ""},
		{"no name on both sides", files("plant,bee,fly\nrose,1,0\nlily,0,3\n"),
			Options{}, "lily>fly:3 rose>bee | bee fly lily rose", ""},
		{"a name twice", files(",a,b,b\na,0,1,1\nb,0,0,0\n"), Options{}, "a>b:2 | a b", "repeated-name"},
		{"logical", files(",a,b\na,FALSE,TRUE\nb,FALSE,FALSE\n"), Options{}, "a>b | a b", ""},
		{"flags beside edges are facts", files("from,to\na,b\n", ",tall,old\na,1,0\nb,0,1\n"),
			Options{}, "a>b | a{tall} b{old}", ""},
	})
	checkRefusals(t, []refusal{
		{"a bad cell", files(",a,b\na,0,oops\nb,1,0\n"), Options{}, "bad-weight", 2,
			`"oops" is not a finite number, in row "a" and column "b"`},
	})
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
		{"by name", files("nick,diet,species\nw,meat,wolf\nd,leaves,deer\n"),
			Options{NodesOnly: true, Model: tests("species")}, want, ""},
		{"an older model", table, Options{NodesOnly: true, Model: tests("")}, want, ""},
		{"by row", files("diet,legs\nmeat,4\nmeat,2\n"),
			Options{NodesOnly: true, Model: tests(model.NoID)}, "| 1{diet=meat} 2{diet=meat}", ""},
		{"beside an unrelated table", append(files("title,units\nPond,kg\n"), File{Name: "z", Data: table[0].Data}),
			Options{NodesOnly: true, Model: tests("species")}, want, "unrelated-table"},
	})
}
