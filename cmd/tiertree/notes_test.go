package main

import (
	"os"
	"strings"
	"testing"
)

// enterFaultyStudy moves to a folder whose files have a fault of each kind, a repeated
// edge, and a missing weight.
func enterFaultyStudy(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"e.csv": "source,target,weight\nAl Roe,Bob,1\nAl Roe,Bob,\nal roe,Cyd,3\nCyd,Dee,1\nDee,Eve,1\nEve,who,1\nFlo,Gus,9\n",
		"n.csv": "id,age,sex\nAl Roe,1,m\nBob,2,m\nCyd,3,f\nDee,4,f\nEve,5,f\nFlo,9+,f\nGus,9+,m\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func TestTheReadingAndTheFaultsComeFirst(t *testing.T) {
	enterFaultyStudy(t)
	_, json, stderr := runHere(strings.Fields("exact e.csv n.csv --json"))
	starts := []string{
		"note: Each row", `warning: n.csv: column "age"`, "warning: there is no row of facts for 2 ids",
		"warning: 1 name looks like another", "note: e.csv: 1 row without a weight", "note: 2 routine notes held back",
	}
	lines := strings.Split(strings.TrimSpace(stderr), "\n")
	for i, start := range starts {
		if len(lines) != len(starts) || !strings.HasPrefix(lines[i], start) {
			t.Fatalf("line %d should start with %q:\n%s", i+1, start, stderr)
		}
	}
	if !strings.Contains(json, `"merged-edges"`) {
		t.Errorf("the JSON lacks a routine note: %s", json)
	}
}

func TestRoutineNotesComeOnRequest(t *testing.T) {
	enterFaultyStudy(t)
	for _, line := range []string{"fit", "exact", "inspect", "measure --points-only", "validate --checks bounds"} {
		for _, asked := range []bool{false, true} {
			args := strings.Fields(line + " e.csv n.csv")
			if asked {
				args = append(args, "--notes")
			}
			_, _, stderr := runHere(args)
			if strings.Contains(stderr, "repeated an earlier one") != asked || strings.Contains(stderr, "held back") == asked {
				t.Errorf("%s:\n%s", args, stderr)
			}
		}
	}
}

func TestInspectGivesTheMendsAsFlags(t *testing.T) {
	enterFaultyStudy(t)
	_, stdout, _ := runHere(strings.Fields("inspect e.csv n.csv"))
	rest := stdout
	for _, want := range []string{"9+", "--table n.csv --use age=number", "who", "--listed-only", "--alias 'al roe=Al Roe'"} {
		var found bool
		if _, rest, found = strings.Cut(rest, want); !found {
			t.Fatalf("%q is missing, or out of order:\n%s", want, stdout)
		}
	}
	mended := strings.Fields("inspect e.csv n.csv --table n.csv --use age=number --listed-only --alias")
	code, stdout, stderr := runHere(append(mended, "al roe=Al Roe"))
	if code != 0 || strings.Count(stderr, "warning:") != 1 || !strings.Contains(stderr, "counted as missing") {
		t.Errorf("once mended:\n%s%s", stderr, stdout)
	}
}
