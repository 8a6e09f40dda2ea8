package read

import (
	"strings"
	"testing"
)

type entries = map[string]string

func TestColumnsMadeOfOthers(t *testing.T) {
	scores := stating(TableOptions{
		Split:   entries{"game": "/", "goals": ","},
		Columns: entries{"game 1": "source", "game 2": "target", "goals 1": "source-score", "goals 2": "target-score"},
	})
	checkReadings(t, []readingCase{
		{"two ends and two scores", files("game;goals\na/b;[2, 1]\nb / c;[0, 3]\n"), scores, "a>b c>b | a b c", ""},
		{"a cell without the separator", files("game;goals\na/b;2,1\nb/c;put off\n"), scores, "a>b | a b c", "not-split"},
		{"a word within a name", files("bout,result\nEve Vs Avsa,1-0\nAvsa v. Di,1-0\n"), Options{}, "Avsa>Di Eve>Avsa | Avsa Di Eve", ""},
		{"ids of two columns", files("pen,winner,loser\n1,a,b\n2,a,b\n2,b,\n", "pen,tag,kg\n1,a,30\n2,a,41\n"),
			Options{Source: "pen+winner", Target: "pen+loser", ID: "pen+tag", Labels: []string{"kg"}},
			"1 a>1 b 2 a>2 b | 1 a{kg:30} 1 b 2 a{kg:41} 2 b", ""},
		{"a plus sign in a name", files("a+b,a,b\nx,y,z\n"), Options{Source: "a+b", Target: "b"}, "x>z | x z", ""},
	})
	checkRefusals(t, []refusal{
		{"nothing to cut", files("from,to\na,b\n"), stating(TableOptions{Split: entries{"to": "vs"}}), "bad-option", 0, `no cell of column "to"`},
		{"no such column", files("from,to\na,b\n"), stating(TableOptions{Split: entries{"game": "vs"}}), "missing-column", 1, `"game"`},
	})
}

func TestListsOfEnds(t *testing.T) {
	checkReadings(t, []readingCase{
		{"doubles", files("home,away,result\na/b,c/d,0-1\n"), stating(TableOptions{Lists: entries{"home": "/", "away": "/"}}),
			"c>a c>b d>a d>b | a b c d", "list-of-targets"},
		{"no list", files("from,to\na,b;c\nb,c\n"), stating(TableOptions{Lists: entries{"to": "none"}}), "a>b;c b>c | a b b;c c", ""},
		{"known ids", files("from,to\na,b\nb,c\na & b,c\n"), Options{}, "a>b a>c b>c:2 | a b c", "list-of-targets"},
		{"a name with an ampersand", files("from,to\na,b\nb,c\nA&M,c\n"), Options{}, "A&M>c a>b b>c | A&M a b c", ""},
	})
}

func TestTheHeadersLine(t *testing.T) {
	list := files("site,North,2031\nobserver,Team two,dry\nbiter,bitten,n\na,b,2\n")
	checkReadings(t, []readingCase{
		{"under rows like data", list, stating(TableOptions{HeaderLine: 3}), "a>b:2 | a b", ""},
		{"of a matrix", files("x,1,2\n,a,b\na,0,2\nb,0,0\n"), stating(TableOptions{HeaderLine: 2}), "a>b:2 | a b", ""},
	})
	checkRefusals(t, []refusal{{"past the end", list, stating(TableOptions{HeaderLine: 9}), "bad-option", 9, "no row starts"}})
}

func TestAliases(t *testing.T) {
	const edges, nodes = "from,to\nAlan,bo\nal,Bob\n", "id,kg\nal,30\nBobby,41\n"
	const want = "al>bo:2 | al{kg:30} bo{kg:41}"
	inTable := Options{Tables: map[string]TableOptions{"c.txt": {Role: "aliases"}}}
	checkReadings(t, []readingCase{
		{"in a chain", files(edges, nodes), Options{Aliases: entries{"Alan": "al", "Bobby": "Bob", "Bob": "bo"}}, want, ""},
		{"in a table", files(edges, nodes, "Alan,al\nBob,bo\nBobby,bo\n"), inTable, want, ""},
		{"with the id first", files(edges, nodes, "id,alias\nal,Alan\nbo,Bob\nbo,Bobby\n"), inTable, want, ""},
		{"among links", files("id,manager\nal,\nbo,Alan\ncy,al\n"), Options{Aliases: entries{"Alan": "al"}}, "al>bo al>cy | al bo cy", ""},
		{"of nobody", files("from,to\na,b\n"), Options{Aliases: entries{"z": "a"}}, "a>b | a b", "alias-unused"},
	})
	checkRefusals(t, []refusal{
		{"a circle", files(edges), Options{Aliases: entries{"al": "bo", "bo": "al"}}, "bad-option", 0, "circle"},
		{"of two ids", files(edges, nodes, "Bob,bo\nBob,al\n"), inTable, "bad-row", 2, `alias of both "bo" and "al"`},
	})
}

func TestIDsWithAPrefix(t *testing.T) {
	checkReadings(t, []readingCase{
		{"in the node table", files("from,to\n7,12\n", "id,kg\nid7,30\nid12,41\n"), Options{}, "7>12 | 7{kg:30} 12{kg:41}", "prefix-ignored"},
		{"in the edges", files("from,to\nsp_elk,sp_eel\n", "id,kg\nelk,300\neel,2\n"), Options{},
			"sp_elk>sp_eel | sp_eel{kg:2} sp_elk{kg:300}", "prefix-ignored"},
		{"before a digit that all have", files("from,to\nn11,n12\n", "id,kg\n11,30\n12,41\n"), Options{},
			"n11>n12 | n11{kg:30} n12{kg:41}", "prefix-ignored"},
	})
	checkRefusals(t, []refusal{
		{"a different one on each side", files("from,to\np1,p2\n", "id,kg\nt1,30\nt2,41\n"), Options{}, "no-match", 0, "none of its ids"},
	})
}

func TestAFactBesideDatedRecordsIsItsEarliest(t *testing.T) {
	const header = "date,winner,loser,winner_elo,loser_elo,winner_club,loser_club\n"
	rows := []string{"2031-03-09,a,b,1516,1484,x,z\n", "2031-03-01,a,b,1500,,y,z\n", "2031-03-20,a,b,1530,1470,x,z\n"}
	const want = "a>b:3 | a{club=y,elo:1500} b{club=z,elo:1484}"
	checkReadings(t, []readingCase{
		{"in one order", files(header + strings.Join(rows, "")), Options{}, want, "several-values"},
		{"in another", files(header + rows[2] + rows[0] + rows[1]), Options{}, want, ""},
		{"unless a node table has it", files(header+strings.Join(rows, ""), "id,elo\nb,1600\n"), Options{},
			"a>b:3 | a{club=y,elo:1500} b{club=z,elo:1600}", ""},
	})
}

func TestRaces(t *testing.T) {
	const header = "race,runner,place\n"
	checkReadings(t, []readingCase{
		{"ties and drop-outs", files(header + "x,a,1\nx,b,=2\nx,c,=2\nx,d,DNF\ny,c,1st\ny,a,2nd\n"), Options{}, "a>b a>c c>a | a b c d", ""},
		{"ranks by year beside edges are facts", files("from,to\na,b\n", "year,name,rank\n2030,a,1\n2030,b,2\n2031,a,2\n2031,b,1\n"),
			Options{ID: "name", Labels: []string{"rank"}}, "a>b | a{rank:1} b{rank:1}", ""},
	})
}

func TestTheMarginsOfAMatrix(t *testing.T) {
	checkReadings(t, []readingCase{
		{"by their sums", files(",a,b,c,Out\na,0,2,1,3\nb,1,0,4,5\nc,3,1,0,4\nIn,4,3,5,12\n"), Options{},
			"a>b:2 a>c b>a b>c:4 c>a:3 c>b | a b c", "skipped-column"},
		{"in the first place", files("from,All,a,b,c\nAll,12,4,3,5\na,3,0,2,1\nb,5,1,0,4\nc,4,3,1,0\n"), Options{},
			"a>b:2 a>c b>a b>c:4 c>a:3 c>b | a b c", "skipped-column"},
		{"facts without ids", files(",a,b,c\na,0,2,0\nb,0,0,1\nc,0,0,0\n", "age,kg\n3,30\n3,41\n5,52\n"), Options{},
			"a>b:2 b>c | a{age:3,kg:30} b{age:3,kg:41} c{age:5,kg:52}", "joined-by-position"},
	})
}
