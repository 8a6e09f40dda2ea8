package main

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"tiertree/core"
)

func TestAProjectStandsForItsFilesAndFlags(t *testing.T) {
	project := core.Project{Options: core.Options{
		Reverse: true, MaxTiers: 3,
		Tables: map[string]core.TableOptions{
			"org-staff.csv":    {Columns: map[string]string{"years": "ignore", "site": "ignore"}},
			"org-requests.csv": {Columns: map[string]string{"count": "weight"}},
		},
	}}
	for _, name := range []string{"org-requests.csv", "org-staff.csv"} {
		data, err := os.ReadFile("../../web/examples/" + name)
		if err != nil {
			t.Fatal(err)
		}
		project.Files = append(project.Files, core.File{Name: name, Data: data})
	}
	var saved bytes.Buffer
	if err := project.Save(t.Context(), &saved); err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	mended := append(bytes.Clone(project.Files[0].Data), "Agent 1,Chief executive,2\n"...)
	for name, data := range map[string][]byte{
		"p.zip": saved.Bytes(), "cut.zip": saved.Bytes()[:saved.Len()/2],
		"e.csv": project.Files[0].Data, "n.csv": project.Files[1].Data, "org-requests.csv": mended,
	} {
		if err := os.WriteFile(name, data, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	fit := func(args string) (output string, code int) {
		var stdout, stderr strings.Builder
		code = run(strings.Fields("fit "+args), strings.NewReader(""), &stdout, &stderr)
		if code != 0 {
			return stderr.String(), code
		}
		return stdout.String(), code
	}

	const same = " n.csv --reverse --max-tiers 3 --use years=ignore --use site=ignore "
	outputs := map[string]bool{}
	for beside, plain := range map[string]string{
		"":                   "e.csv" + same,
		"--max-tiers 2":      "e.csv" + same + "--max-tiers 2",
		"--use YEARS=number": "e.csv n.csv --reverse --max-tiers 3 --use site=ignore",
		"--reverse=false":    "e.csv n.csv --max-tiers 3 --use years=ignore --use site=ignore",
		"--weight none":      "e.csv" + same + "--weight none",
		"org-requests.csv":   "org-requests.csv" + same,
	} {
		got, code := fit("p.zip " + beside)
		if want, _ := fit(plain); code != 0 || got != want {
			t.Errorf("the project with %q gives\n%s\nand its files give\n%s", beside, got, want)
		}
		if outputs[got] {
			t.Errorf("%q changes nothing, so it tests nothing", beside)
		}
		outputs[got] = true
	}

	if message, code := fit("cut.zip"); code != exitInput || !strings.Contains(message, "cut.zip: the project file is damaged") {
		t.Errorf("a damaged project: exit %d, %s", code, message)
	}
	if message, code := fit("p.zip p.zip"); code != exitUsage {
		t.Errorf("two projects: exit %d, %s", code, message)
	}
}

// A flag must win over the saved option that it contradicts, and leave the others alone.
func TestFlagsOutrankAProjectsReadingOfATable(t *testing.T) {
	games := core.File{Name: "games.csv", Data: []byte("home,away,result\na,b,p\nb,c,q\nc,d,r\na,d,p\n")}
	ties := core.File{Name: "ties.csv", Data: []byte("from,to,calls,texts\na,b,2,5\nb,c,3,1\n")}
	asContests := core.TableOptions{
		Shape:    "contests",
		Columns:  map[string]string{"home": "source", "away": "target", "result": "result"},
		Outcomes: map[string]string{"p": "source", "q": "target", "r": "draw"},
	}
	byCalls := core.TableOptions{Shape: "edge-list", Columns: map[string]string{"from": "source", "to": "target", "calls": "weight"}}
	t.Chdir(t.TempDir())
	for _, c := range []struct {
		file        core.File
		saved       core.TableOptions
		flags, want string
	}{
		{games, asContests, "", `"totalWeight":3,`},
		{games, asContests, "--outcome R=source", `"totalWeight":4,`},
		{games, asContests, "--table games.csv --outcome r=source", `"totalWeight":4,`},
		{games, asContests, "--role games.csv=ignore", `"totalWeight":0,`},
		{games, asContests, "--role games.csv=edges", `"totalWeight":3,`},
		{ties, byCalls, "", `"totalWeight":5,`},
		{ties, byCalls, "--use texts=weight", `"totalWeight":6,`},
		{ties, byCalls, "--table ties.csv --use texts=weight", `"totalWeight":6,`},
		{core.File{Name: "survey/ties.csv", Data: ties.Data}, byCalls, "--table ties.csv --use texts=weight", `"totalWeight":6,`},
	} {
		project := core.Project{Files: []core.File{c.file}}
		project.Options.Tables = map[string]core.TableOptions{c.file.Name: c.saved}
		var saved bytes.Buffer
		if err := project.Save(t.Context(), &saved); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile("p.zip", saved.Bytes(), 0o666); err != nil {
			t.Fatal(err)
		}
		if _, stdout, stderr := runHere(strings.Fields("inspect p.zip --json " + c.flags)); !strings.Contains(stdout, c.want) {
			t.Errorf("%s with %q lacks %s:\n%s%s", c.file.Name, c.flags, c.want, stdout, stderr)
		}
	}
}
