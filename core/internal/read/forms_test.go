package read

import (
	"fmt"
	"slices"
	"strings"
)

// forms write an author's network in each form of each shape, and record the edges
// that reading it must give. Made-up names say nothing of direction, so under
// them the columns keep their order.
var forms = map[string]func(a *author) sheet{
	"edge list": func(a *author) sheet {
		s := a.sheet("source,target,weight", "winner,loser,count", "from,to,email_count", "sender,recipient,?",
			"actor,target,n_wins", "?,?,weight", "country_orig,country_dest,flow")
		for _, p := range a.wantBouts() {
			s.rows = append(s.rows, []string{p[0], p[1], a.weight(p[0], p[1])})
		}
		if a.madeUp[s.header[2]] {
			return s
		}
		return a.withExtras(s)
	},
	"a row for each event": func(a *author) sheet {
		s := a.sheet("source,target", "Winner,Loser", "predator,prey", "?,?")
		a.wantBouts()
		for _, b := range a.bouts {
			s.rows = append(s.rows, []string{b[0], b[1]})
		}
		return a.withExtras(s)
	},
	"edge list without a header": func(a *author) sheet {
		s := sheet{fixedColumns: true}
		for _, p := range a.wantBouts() {
			s.rows = append(s.rows, []string{p[0], p[1], a.weight(p[0], p[1])})
		}
		return s
	},
	"two scores": func(a *author) sheet {
		s := a.sheet("HomeTeam,AwayTeam,FTHG,FTAG", "home_team,away_team,home_score,away_score", "team1,team2,score1,score2",
			"?,?,goals1,goals2", "?,?,?,?")
		s.fixedColumns = s.fixedColumns || a.madeUp[s.header[0]]
		base := a.IntN(2) * 70
		return a.contests(s, func(outcome int, _ [2]string) []string {
			low := base + a.IntN(3)
			high := low + 1 + a.IntN(3)
			scores := [][2]int{{high, low}, {low, high}, {low, low}}[outcome]
			return []string{fmt.Sprint(scores[0]), fmt.Sprint(scores[1])}
		})
	},
	"a result code": func(a *author) sheet {
		style := a.IntN(5)
		sides := []string{"White,Black,", "Home,Away,", "player1,player2,", "team,opponent,", "team_a,team_b,"}[style]
		s := a.sheet(sides + a.pick("Result", "outcome", "?"))
		s.fixedColumns = false
		codes := strings.Fields([]string{"1-0 0-1 1/2-1/2", "H A D", "1 0 0.5", "W L T", "3:1 0:2 1:1"}[style])
		if style == 4 {
			s.header[2] = "score"
		}
		return a.contests(s, func(outcome int, _ [2]string) []string { return codes[outcome : outcome+1] })
	},
	"a winner's id": func(a *author) sheet {
		s := a.sheet("team1,team2,winner", "first_player,second_player,Winner", "?,?,winner", "from,to,winner", "home,away,?")
		return a.contests(s, func(outcome int, sides [2]string) []string { return []string{append(sides[:], "draw")[outcome]} })
	},
	"a winner's side": func(a *author) sheet {
		s := a.sheet("model_a,model_b,winner", "left,right,winner", "?,?,winner", "left,right,?")
		return a.contests(s, func(outcome int, _ [2]string) []string {
			return []string{[]string{s.header[0], s.header[1], "tie"}[outcome]}
		})
	},
	"wins for each side": func(a *author) sheet {
		return a.bothWays(a.sheet("player1,player2,win1,win2", "home.team,away.team,home.wins,away.wins", "?,?,?,?"), false)
	},
	"a draw flag": func(a *author) sheet {
		s := a.sheet("winner,loser,draw", "Winner,Loser,is_tie")
		marks := strings.Split(a.pick("FALSE,TRUE", "0,1", ",x", "no,yes"), ",")
		a.wantBouts()
		for _, b := range a.bouts {
			s.rows = append(s.rows, []string{b[0], b[1], marks[0]})
			if a.IntN(4) == 0 {
				s.rows = append(s.rows, []string{b[1], b[0], marks[1]})
			}
		}
		return a.withExtras(s)
	},
	"facts beside contests": func(a *author) sheet {
		s := a.sheet("White,Black,Result,WhiteElo,BlackElo", "home,away,result,home_city,away_city")
		return a.contests(s, func(outcome int, sides [2]string) []string {
			fact := func(id string) string { return fmt.Sprint(1400 + 50*(slices.Index(a.nodes, id)/2)) }
			return []string{[]string{"1-0", "0-1", "1/2-1/2"}[outcome], fact(sides[0]), fact(sides[1])}
		})
	},
	"square matrix": func(a *author) sheet {
		a.wantBouts()
		return a.matrix(a.nodes, a.shuffled(a.nodes))
	},
	"rectangular matrix": func(a *author) sheet {
		var sides [2][]string
		for _, p := range a.wantBouts() {
			sides[0], sides[1] = append(sides[0], p[0]), append(sides[1], p[1])
		}
		distinct := func(ids []string) []string { return slices.Compact(slices.Sorted(slices.Values(ids))) }
		return a.matrix(distinct(sides[0]), a.shuffled(distinct(sides[1])))
	},
	"matrix without row names": func(a *author) sheet {
		a.wantBouts()
		s := sheet{header: a.nodes, fixedRows: true, fixedColumns: true}
		for _, u := range a.nodes {
			var row []string
			for _, v := range a.nodes {
				row = append(row, a.weight(u, v))
			}
			s.rows = append(s.rows, row)
		}
		return s
	},
	"nominations": func(a *author) sheet {
		s := a.sheet("id", "respondent", "?")
		stem := a.pick("friend", "Choice ", "nominee_", a.word())
		s.header = append(s.header, stem+"1", stem+"2", stem+"3", "age")
		s.fixedColumns = false
		nobody := a.pick("", "NA")
		for _, u := range a.nodes {
			row := append([]string{u}, a.namedBy(u, 1+a.IntN(3))...)
			unanswered := slices.Repeat([]string{nobody}, 4-len(row))
			age := fmt.Sprint(30 + a.IntN(20))
			s.rows = append(s.rows, slices.Concat(row, unanswered, []string{age}))
		}
		return s
	},
	"adjacency list": func(a *author) sheet {
		s := sheet{fixedColumns: true}
		for _, u := range a.nodes {
			s.rows = append(s.rows, append([]string{u}, a.namedBy(u, a.IntN(5))...))
		}
		return s
	},
	"all pairs by relation": func(a *author) sheet {
		s := a.sheet("ego,alter,advice", "from,to,?,?", "?,?,?", "i,j,friend_tie,advice_tie")
		truth := strings.Split(a.pick("0,1", "FALSE,TRUE"), ",")
		for _, p := range a.wantBouts() {
			a.want[p[0]+">"+p[1]] = 1
		}
		for _, u := range a.nodes {
			for _, v := range a.nodes {
				wanted := truth[oneIf(a.want[u+">"+v] > 0)]
				otherRelation := truth[oneIf(u != v && a.IntN(3) == 0)]
				s.rows = append(s.rows, []string{u, v, wanted, otherRelation}[:len(s.header)])
			}
		}
		return s
	},
	"all pairs by direction": func(a *author) sheet {
		return a.bothWays(a.sheet("a,b,a_to_b,b_to_a", "node1,node2,flow12,flow21", "i,j,wij,wji", "ego,alter,sent,received"), true)
	},
	"places in each row": func(a *author) sheet {
		items, unranked := a.nodes[:min(len(a.nodes), 4+a.IntN(4))], a.pick("", "0", "NA")
		s := sheet{header: items}
		for range 12 + a.IntN(20) {
			row := slices.Repeat([]string{unranked}, len(items))
			for place, id := range a.ranking(items, len(items)-a.IntN(3)) {
				row[slices.Index(items, id)] = fmt.Sprint(place + 1)
			}
			s.rows = append(s.rows, row)
		}
		return s
	},
	"choices in each row": func(a *author) sheet {
		s := a.sheet("first,second,third,fourth", "rank1,rank2,rank3,rank4", "1st choice,2nd choice,3rd choice,4th choice", "?,?,?,?")
		for range 12 + a.IntN(20) {
			s.rows = append(s.rows, append(a.ranking(a.nodes, 3+a.IntN(2)), "")[:4])
		}
		return s
	},
	"race results": func(a *author) sheet {
		s := a.sheet("race,driver,position", "heat,runner,place", "judge,item,rank")
		for range 8 + a.IntN(8) {
			race := a.word()
			for place, id := range a.ranking(a.nodes, 3+a.IntN(3)) {
				s.rows = append(s.rows, []string{race, id, fmt.Sprint(place + 1)})
			}
		}
		return s
	},
	"a flow each way": func(a *author) sheet {
		return a.bothWays(a.sheet("state1,state2,flow1,flow2", "city_a,city_b,trips_a,trips_b"), a.IntN(2) == 0)
	},
	"a column for the direction": func(a *author) sheet {
		s, words := a.sheet("firm,partner,direction", "?,?,?"), strings.Split(a.pick("out,in", "Export,Import", "sent,received"), ",")
		a.wantBouts()
		for i, b := range a.bouts {
			s.rows = append(s.rows, []string{b[i%2], b[1-i%2], words[i%2]})
		}
		return a.withExtras(s)
	},
	"both sides in one cell": func(a *author) sheet {
		s, between := a.sheet("bout,result", "?,score"), a.pick(" vs ", " v. ", " Versus ")
		a.wantBouts()
		for i, b := range a.bouts {
			s.rows = append(s.rows, []string{b[i%2] + between + b[1-i%2], []string{"2-1", "0-3"}[i%2]})
		}
		return s
	},
	"references in a cell": func(a *author) sheet {
		s := a.sheet("id,year,references", "?,year,cites", "key,published,?")
		separator := a.pick(";", "|", "; ")
		outside := a.IntN(2) * 4 // references to papers without a row
		s.fixedColumns = false
		for i, u := range a.nodes {
			list := a.namedBy(u, min(i, 2+a.IntN(2)))
			for range outside {
				list = append(list, u+fmt.Sprint(10000+a.IntN(90000)))
			}
			s.rows = append(s.rows, []string{u, fmt.Sprint(1990 + a.IntN(9)), strings.Join(a.shuffled(list), separator)})
		}
		return s
	},
}

// sheet starts a sheet under one of some headers.
func (a *author) sheet(headers ...string) sheet {
	header := a.names(headers...)
	vague := a.madeUp[header[0]] || header[0] == "actor" || len(header) > 3 && a.madeUp[header[1]]
	return sheet{header: header, fixedColumns: vague}
}

func (a *author) shuffled(list []string) []string {
	list = slices.Clone(list)
	a.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list
}

// contests writes each bout with its sides in either order, and adds some draws.
// The outcome is 0 or 1 for the side that won, or 2.
func (a *author) contests(s sheet, cells func(outcome int, sides [2]string) []string) sheet {
	a.wantBouts()
	for i, b := range a.bouts {
		winner := (i + oneIf(a.rarely())) % 2
		sides := [2]string{b[winner], b[1-winner]}
		s.rows = append(s.rows, append(sides[:], cells(winner, sides)...))
		if a.IntN(6) == 0 {
			s.rows = append(s.rows, append(sides[:], cells(2, sides)...))
		}
	}
	return a.withExtras(s)
}

// bothWays writes a row for each pair, with the weight in each direction.
func (a *author) bothWays(s sheet, everyPair bool) sheet {
	a.wantBouts()
	for i, u := range a.nodes {
		for _, v := range a.nodes[:i] {
			pair := a.shuffled([]string{u, v})
			if everyPair || a.want[u+">"+v]+a.want[v+">"+u] > 0 {
				s.rows = append(s.rows, append(pair, a.weight(pair[0], pair[1]), a.weight(pair[1], pair[0])))
			}
		}
	}
	return s
}

func (a *author) matrix(rows, columns []string) sheet {
	s := sheet{header: append([]string{a.pick("", "", "name", "Winner", a.word())}, columns...), fixedColumns: true}
	diagonal, zero := a.pick("0", "", "NA", "-", "x"), a.pick("0", "0", "")
	for _, u := range rows {
		row := []string{u}
		for _, v := range columns {
			switch weight := a.weight(u, v); {
			case u == v:
				row = append(row, diagonal)
			case weight == "0":
				row = append(row, zero)
			default:
				row = append(row, weight)
			}
		}
		s.rows = append(s.rows, row)
	}
	return s
}

// namedBy returns some nodes other than u, and wants an edge from u to each.
func (a *author) namedBy(u string, most int) []string {
	named := slices.DeleteFunc(a.shuffled(a.nodes), func(v string) bool { return v == u })[:most]
	for _, v := range named {
		a.want[u+">"+v]++
	}
	return named
}

// ranking returns some of the items in order, and wants an edge for each pair.
func (a *author) ranking(items []string, length int) []string {
	order := a.shuffled(items)[:length]
	for i, u := range order {
		for _, v := range order[i+1:] {
			a.want[u+">"+v]++
		}
	}
	return order
}
