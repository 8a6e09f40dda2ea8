package main

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"tiertree/core"
)

func TestFlagsOutrankAProjectsSelection(t *testing.T) {
	project := core.Project{
		Files: []core.File{
			{Name: "games.csv", Data: []byte("date,league,home,away,home_score,away_score\n" +
				"2020-05-01,x,a,b,1,0\n2021-05-01,x,b,a,2,2\n2021-06-01,y,a,c,0,3\n2021-07-01,y,a,b,4,1\n")},
			{Name: "teams.csv", Data: []byte("id,born\na,1900-01-01\nb,1950-01-01\n")},
		},
		Options: core.Options{Where: []string{"league=x"}, ListedOnly: true, Period: "date:year", Draws: "half"},
	}
	var saved bytes.Buffer
	if err := project.Save(t.Context(), &saved); err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if err := os.WriteFile("p.zip", saved.Bytes(), 0o666); err != nil {
		t.Fatal(err)
	}
	for flags, want := range map[string]string{
		"":                                     "4 nodes, 3 edges, total weight 2,",
		"--draws skip":                         "4 nodes, 1 edges, total weight 1,",
		"--period=":                            "2 nodes, 2 edges, total weight 2,",
		"--where league=y":                     "2 nodes, 1 edges, total weight 1,",
		"--where league=y --listed-only=false": "3 nodes, 2 edges, total weight 2,",
		"--where= --group league":              "6 nodes, 4 edges, total weight 3,",
		"--age-at 1990 --where age<50 --where league=x|y": "the filter leaves nothing",
	} {
		var out strings.Builder
		run(strings.Fields("inspect p.zip "+flags), strings.NewReader(""), &out, &out)
		if !strings.Contains(out.String(), want) {
			t.Errorf("%q gives\n%s\nwant %s", flags, &out, want)
		}
	}
}
