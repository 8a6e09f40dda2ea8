package read

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

func TestContests(t *testing.T) {
	const want = "ann>bob ann>cy bob>cy | ann bob cy"
	var cases []readingCase
	for name, text := range map[string]string{
		"half-time scores lose to final ones": "HomeTeam,AwayTeam,HTHG,HTAG,FTHG,FTAG\nann,bob,0,1,2,1\ncy,ann,1,0,1,3\nbob,cy,0,0,1,0\nbob,ann,1,0,1,1\n",
		"a repeated name for the scores":      "Visitor,PTS,Home,PTS\nann,99,bob,90\ncy,80,ann,101\nbob,77,cy,70\n",
		"a winner decides a level match":      "team1,team2,score1,score2,winner\nann,bob,1,1,ann\ncy,ann,0,2,ann\nbob,cy,3,0,bob\n",
		"the toss is no result":               "team1,team2,toss_winner,winner\nann,bob,bob,ann\ncy,ann,cy,ann\nbob,cy,bob,bob\nbob,ann,ann,\n",
		"captions above the header":           "Details,,Values,\nHomeTeam,AwayTeam,HomeGoals,AwayGoals\nann,bob,2,1\ncy,ann,0,1\nbob,cy,1,0\n",
		"a loser's id":                        "a,b,loser\nann,bob,bob\ncy,ann,cy\nbob,cy,cy\n",
		"one column for each outcome":         "model_a,model_b,winner_model_a,winner_model_b,winner_tie\nann,bob,1,0,0\ncy,ann,0,1,0\nbob,cy,1,0,0\nbob,ann,0,0,1\n",
		"corners by their initials":           "R_fighter,B_fighter,Winner\nann,bob,Red\ncy,ann,Blue\nbob,cy,Red\n",
		"how the second side fared":           "home,away,away_won\nann,bob,0\ncy,ann,1\nbob,cy,0\n",
		"1, X and 2":                          "home,away,result\nann,bob,1\ncy,ann,2\nbob,cy,1\nbob,ann,X\n",
		"a draw in place of both":             "team1,team2,winner,loser\nann,bob,ann,bob\ncy,ann,ann,cy\nbob,cy,bob,cy\nbob,ann,draw,draw\n",
		"a count of overtimes is no weight":   "WTeamID,LTeamID,DayNum,NumOT\nann,bob,3,0\nann,cy,4,1\nbob,cy,5,0\n",
	} {
		cases = append(cases, readingCase{name: name, files: files(text), want: want})
	}
	unnamed := files("p,q,x,y\nann,bob,2,1\ncy,ann,0,3\nbob,cy,1,0\n")
	checkReadings(t, append(cases,
		readingCase{"stated scores", unnamed,
			stating(TableOptions{Columns: map[string]string{"x": "source-score", "y": "target-score"}}), want, ""},
		readingCase{"stated wins", unnamed,
			stating(TableOptions{Columns: map[string]string{"x": "source-wins", "y": "target-wins"}}),
			"ann>bob:2 ann>cy:3 bob>ann bob>cy | ann bob cy", ""},
		readingCase{"stated codes", files("p,q,r\nann,bob,S\ncy,ann,N\nbob,cy,S\nbob,ann,U\n"),
			stating(TableOptions{Outcomes: map[string]string{"S": "source", "N": "target", "U": "draw"}}), want, ""},
		readingCase{"stated ends are an edge list", files("home,away,home_score,away_score\na,b,0,1\nb,c,0,2\n"),
			Options{Source: "home", Target: "away"}, "a>b b>c | a b c", "outcome-unused"},
		readingCase{"a shape for whichever table has it",
			files("home,away,result\nann,bob,H\ncy,ann,A\nbob,cy,H\n", "id,k\nann,x\n"),
			stating(TableOptions{Shape: "contests"}), "ann>bob ann>cy bob>cy | ann{k=x} bob cy", ""},
	))
	checkRefusals(t, []refusal{
		{"a bad score", files("home,away,home_score,away_score\n" + strings.Repeat("a,b,2,1\nb,c,0,1\n", 10) + "a,c,two,1\n"),
			Options{}, "bad-weight", 22, `"two"`},
		{"one score alone", unnamed,
			stating(TableOptions{Columns: map[string]string{"x": "source-score"}}), "bad-option", 0, "go together"},
		{"contests without an outcome", files("a,b\nx,y\ny,z\n"),
			stating(TableOptions{Shape: "contests", Header: new(true)}), "missing-column", 1, "who won"},
	})
}

func TestTheSentence(t *testing.T) {
	season := files("Home,Away,HomeGoals,AwayGoals\nBrook,Avon,1,2\nBrook,Cliff,0,0\nCliff,Avon,3,3\nCliff,Brook,0,1\nAvon,Cliff,,\n")
	for _, c := range []struct {
		files   []File
		reverse bool
		want    string
	}{
		{season, false,
			"Each row is a match, and the higher score ranks above: Avon beat Brook 2–1. 2 draws and 1 unplayed match give no edge."},
		{season, true,
			"Each row is a match, and the lower score ranks above: Brook lost to Avon 1–2. 2 draws and 1 unplayed match give no edge."},
		{files("from,to,n\nb,c,1\na,c,4\n"), false,
			`Each row is an edge, with "from" ranked above "to", and "n" is its weight: a above c, with weight 4.`},
		{files("from,to\nb,c\na,c\n"), true,
			`Each row is an edge, with "to" ranked above "from": c above a.`},
		{files("from,to\n1,2\n", "id,name\n1,Ann\n2,Bob\n"), false,
			`Each row is an edge, with "from" ranked above "to": Ann above Bob.`},
		{files(",a,b\na,0,2\nb,0,0\n"), false,
			"The table is a matrix, and each cell ranks its row above its column: a above b, with weight 2."},
		{files("id,manager,team\nann,,x\nbob,ann,x\n"), false,
			`Each row is a node, which ranks below those that it names in "manager": ann above bob.`},
	} {
		in, err := Read(t.Context(), c.files, Options{Reverse: c.reverse})
		if err != nil || in.Sentence != c.want || in.Notes[0] != (Note{Code: "reading", Message: c.want}) {
			t.Errorf("got %q (%v)\nwant %q", in.Sentence, err, c.want)
		}
	}
}

func TestFactsBesideEdges(t *testing.T) {
	checkReadings(t, []readingCase{
		{"markers of their own", files("from,to,age.x,age.y\na,b,30,20\nb,c,20,10\n"),
			Options{}, "a>b b>c | a{age:30} b{age:20} c{age:10}", ""},
		{"unknown markers, in the other order", files("from,to,q_age,p_age\na,b,20,30\nb,c,10,20\na,c,10,30\n"),
			Options{}, "a>b a>c b>c | a{age:30} b{age:20} c{age:10}", ""},
		{"a number that changes", files("White,Black,Result,WhiteElo,BlackElo\na,b,1-0,1510,1400\nb,a,0-1,1390,1520\n"),
			Options{}, "a>b:2 | a{elo:1510} b{elo:1390}", "several-values"},
		{"a category that changes", files("winner,loser,winner_club,loser_club\na,b,x,y\na,b,x,y\na,b,x,z\n"),
			Options{}, "a>b:3 | a{club=x} b{club=y,club=z}", "several-values"},
		{"no outcome is a fact",
			files("winner,loser,winner_score,loser_score,winner_rating_diff,loser_rating_diff\na,b,3,1,8,-8\nb,c,2,0,5,-5\n"),
			Options{}, "a>b b>c | a b c", ""},
		{"stated", files("from,to,old,young\na,b,30,20\n"),
			Options{Facts: [][2]string{{"old", "young"}}}, "a>b | a{old:30} b{old:20}", ""},
	})
}

func TestAFactTakesNoColumnFromTheEdges(t *testing.T) {
	list := files("from,to,from_calls,to_calls\na,b,3,2\nb,c,2,1\n")
	for want, o := range map[string]Options{
		"source target ignore weight": {Weight: "to_calls"},
		"source target weight ignore": {Weight: "from_calls", Facts: [][2]string{{"to_calls", "from"}}},
	} {
		in, err := Read(t.Context(), list, o)
		if got := strings.Join(in.Tables[0].Uses, " "); err != nil || got != want {
			t.Errorf("%+v gives the uses %s (%v), want %s", o, got, err, want)
		}
	}
}

func TestQuestions(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		want []string // what each choice gives
	}{
		"two amounts":         {"from,to,calls,texts\na,b,2,5\nb,c,3,1\n", []string{"a>b:2 b>c:3", "a>b:5 b>c", "a>b b>c"}},
		"0 or 1 as a winner":  {"left,right,winner\na,b,0\nb,c,0\na,c,1\n", []string{"a>c b>a c>b", "a>b b>c c>a"}},
		"a header or an edge": {"elk,yak\nann,bob\nbob,cyd\nann,cyd\n", []string{"ann>bob ann>cyd bob>cyd", "ann>bob ann>cyd bob>cyd elk>yak"}},
		"two questions":       {"id,likes1,likes2,fears1,fears2\na,b,,c,\nb,c,a,,\nc,,,a,b\n", []string{"a>b b>a b>c", "a>c c>a c>b"}},
	} {
		_, err := Read(t.Context(), files(c.text), Options{})
		question, ok := errors.AsType[*Ambiguous](err)
		if !ok {
			t.Errorf("%s: got %v, and no question", name, err)
			continue
		}
		var got []string
		for _, choice := range question.Choices {
			in, err := Read(t.Context(), files(c.text), choice.Options)
			if err != nil {
				t.Fatalf("%s: %s: %v", name, choice.Summary, err)
			}
			edges, _, _ := strings.Cut(describe(in), " |")
			got = append(got, edges)
			for _, e := range choice.Edges {
				if edgesIn(in)[e.Source+">"+e.Target] != e.Weight {
					t.Errorf("%s: %v is shown for a choice that gives %s", name, e, edges)
				}
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: the choices give %q, want %q", name, got, c.want)
		}
	}
}
