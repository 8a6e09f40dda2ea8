package read

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"tiertree/core/internal/fault"
)

var propertyRounds = flag.Int("rounds", 150, "networks to write in each form")

// edgesByName is a network as the weight of each "source>target".
type edgesByName map[string]float64

func edgesIn(in *Input) edgesByName {
	g, edges := in.Graph, edgesByName{}
	for u := range g.Len() {
		nodes, weights := g.Out.Of(u)
		for i, v := range nodes {
			edges[g.IDs[u]+">"+g.IDs[v]] = g.Weight(weights[i])
		}
		if g.Loop[u] > 0 {
			edges[g.IDs[u]+">"+g.IDs[u]] = g.Weight(g.Loop[u])
		}
	}
	return edges
}

// readOrChoose reads files, and if asked tries every choice. It returns what is
// wrong, or "".
func readOrChoose(t *testing.T, list []File, o Options, want edgesByName) (asked bool, problem string) {
	in, err := Read(t.Context(), list, o)
	question, ok := errors.AsType[*Ambiguous](err)
	switch {
	case ok && len(o.Tables) > 1:
		return true, "it asks again and again"
	case ok && len(question.Choices) > maxChoices:
		return true, "it offers too many choices"
	case ok:
		var summaries []string
		for _, choice := range question.Choices {
			if _, problem := readOrChoose(t, list, choice.Options, want); problem == "" {
				return true, ""
			}
			summaries = append(summaries, choice.Summary)
		}
		return true, "no choice gives the network: " + strings.Join(summaries, " / ")
	case err != nil:
		return false, err.Error()
	case !maps.Equal(edgesIn(in), want):
		return false, fmt.Sprintf("another network, of %d edges for %d: %s", in.Graph.Edges, len(want), in.Sentence)
	}
	return false, ""
}

// Whatever the form, the names, the order and the padding, the reader gives the
// network back or asks; and if it asks, one of its choices gives it.
func TestEveryShapeGivesTheNetworkBackOrAsks(t *testing.T) {
	t.Parallel()
	rounds, asked := *propertyRounds, 0
	if testing.Short() {
		rounds /= 5
	}
	for _, name := range slices.Sorted(maps.Keys(forms)) {
		questions, failures := 0, 0
		for seed := range uint64(rounds) {
			nodes := 5 + int(seed%16)
			list, want := write(forms[name], seed, nodes, nodes*(2+int(seed%3)))
			question, problem := readOrChoose(t, list, Options{}, want)
			questions += oneIf(question)
			if problem == "" {
				continue
			}
			failures++
			if failures <= 3 {
				t.Errorf("%s, seed %d: %s", name, seed, problem)
				for _, f := range list {
					t.Logf("%.300s", f.Data)
				}
			}
		}
		t.Logf("%-28s asked %3d times in %d, and wrong %d times", name, questions, rounds, failures)
		asked += questions
	}
	t.Logf("asked in %.1f%% of %d readings", 100*float64(asked)/float64(rounds*len(forms)), rounds*len(forms))
	if 4*asked > rounds*len(forms) {
		t.Error("asking so often is no way to be right")
	}
}

// unknownForms are layouts that no shape knows. Each could be taken for some edge list.
var unknownForms = map[string]func(a *author) sheet{
	"a result in words of its own": func(a *author) sheet {
		won, lost := []string{a.word(), a.word(), a.word()}, []string{a.word(), a.word(), a.word()}
		return a.contests(a.sheet("home,away,result", "player1,player2,outcome", "?,?,winner"), func(outcome int, _ [2]string) []string {
			return []string{a.pick([][]string{won, lost, {"draw"}}[outcome]...)}
		})
	},
	"the winner at the end of a sentence": func(a *author) sheet {
		return a.contests(a.sheet("white,black,result", "team_a,team_b,verdict"), func(outcome int, sides [2]string) []string {
			return []string{"it went to " + append(sides[:], "nobody")[outcome]}
		})
	},
	"names in two columns": func(a *author) sheet {
		s := a.sheet("make1,size1,make2,size2,result", "left_font,left_weighting,right_font,right_weighting,winner")
		name := func(id string) []string {
			i := slices.Index(a.nodes, id)
			return []string{[]string{"oak", "elm", "ash", "yew"}[i%4], []string{"tiny", "small", "middling", "large", "huge"}[i/4]}
		}
		for _, b := range a.bouts {
			side := a.IntN(2)
			s.rows = append(s.rows, slices.Concat(name(b[side]), name(b[1-side]), []string{[]string{"1-0", "0-1"}[side]}))
		}
		return s
	},
	"a row for each side of a match": func(a *author) sheet {
		s := a.sheet("meeting,team,outcome", "?,player,result")
		for i, b := range a.bouts {
			s.rows = append(s.rows, []string{fmt.Sprint("m", i), b[0], "won"}, []string{fmt.Sprint("m", i), b[1], "lost"})
		}
		return s
	},
	"marks for the start of a watch": func(a *author) sheet {
		s, mark := a.sheet("winner,loser,act", "from,to,notes"), a.pick("START", "begin", "new session")
		for i, b := range a.bouts {
			if s.rows = append(s.rows, []string{b[0], b[1], "push"}); i%7 == 0 {
				s.rows = append(s.rows, []string{mark, mark, mark})
			}
		}
		return s
	},
}

// No network comes of a layout that the reader doesn't know. It stops, and says how to go on.
func TestUnknownLayoutsStop(t *testing.T) {
	t.Parallel()
	for _, name := range slices.Sorted(maps.Keys(unknownForms)) {
		for seed := range uint64(*propertyRounds / 3) {
			nodes := 8 + int(seed%12)
			list, _ := write(unknownForms[name], seed, nodes, 4*nodes)
			in, err := Read(t.Context(), list, Options{})
			if err == nil && len(in.Doubts) > 0 {
				err = in.Doubts[0].Err
			}
			if f, ok := errors.AsType[*fault.Error](err); !ok || f.Code != unrecognised || !strings.Contains(f.Message, " --") {
				t.Errorf("%s, seed %d: %v. %s\n%.200s\n%.200s", name, seed, err, in.Sentence, list[0].Data, list[len(list)-1].Data)
				break
			}
		}
	}
}

// Beyond the size of the sample, every order of the rows is still read alike.
func TestRowOrderDecidesNothingInLargeTables(t *testing.T) {
	for _, name := range []string{"edge list", "edge list without a header", "two scores", "a result code", "a winner's id"} {
		a := newAuthor(1, 300, 6000)
		s := forms[name](a)
		s.fixedRows, s.fixedColumns = true, true
		var outcomes []string
		slices.SortFunc(s.rows, slices.Compare)
		for range 2 {
			slices.Reverse(s.rows)
			in, err := Read(t.Context(), files(newAuthor(1, 2, 0).save(s)), Options{})
			table := in.Tables[0]
			outcomes = append(outcomes, fmt.Sprint(err, in.Sentence, table.Shape, table.Reason, table.Uses, table.Reasons))
			if err == nil && !maps.Equal(edgesIn(in), a.want) {
				t.Errorf("%s gives another network: %s", name, in.Sentence)
			}
		}
		if outcomes[0] != outcomes[1] {
			t.Errorf("%s is read as\n%s\nand as\n%s", name, outcomes[0], outcomes[1])
		}
	}
}

// What an inspection says, given back as options, repeats the result.
func TestAReadingStatedOutrightRepeatsItself(t *testing.T) {
	t.Parallel()
	for _, name := range slices.Sorted(maps.Keys(forms)) {
		for seed := range uint64(25) {
			list, _ := write(forms[name], seed, 8, 24)
			first, err := Read(t.Context(), list, Options{})
			if err != nil {
				continue
			}
			o := Options{Tables: map[string]TableOptions{}}
			for _, table := range first.Tables {
				stated := TableOptions{
					Shape: table.Shape, Header: new(table.Header), Delimiter: table.Delimiter,
					Outcomes: table.Outcomes, Columns: map[string]string{},
				}
				for i, column := range table.Columns {
					if table.Shape != "matrix" {
						stated.Columns[column] = table.Uses[i]
					}
				}
				o.Tables[table.Name] = stated
			}
			if again, err := Read(t.Context(), list, o); err != nil || describe(again) != describe(first) {
				t.Errorf("%s, seed %d: %v: %s, after %s\n%.200s", name, seed, err, again.Sentence, first.Sentence, list[0].Data)
				break
			}
		}
	}
}
