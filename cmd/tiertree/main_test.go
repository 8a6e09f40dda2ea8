package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"tiertree/core"
)

// commandLine is a run of the program, and what it should give. Each output must
// hold its text, and be empty if that is.
type commandLine struct {
	line           string
	code           int
	stdout, stderr string
}

// anything matches any output.
const anything = "*"

// newcomer is the standard input of every command line.
const newcomer = "node,label\nnew,green\n"

// enterExample moves to a new folder with the toy network, and some other files.
func enterExample(t *testing.T) {
	t.Helper()
	files := map[string]string{
		"bad.csv":   "source,target,weight\na,b,x\n",
		"odd.txt":   "from;to;n;m\na;b;1,5;7\na;b;1;7\nb;c;1;7\n",
		"open.csv":  "a,b,c\nx,y,z\ny,z,x\nx,z,y\nz,x,y\nx,y,z\n",
		"facts.csv": "size,who,code\n3,a,10\n2,b,20\n1,c,10\n",
	}
	copies := map[string]string{
		"edges.csv": "toy-edges.csv", "labels.csv": "toy-labels.csv",
		"-edges.csv": "toy-edges.csv", "help": "toy-edges.csv", // names that look like a flag and a command
	}
	for name, example := range copies {
		data, err := os.ReadFile(filepath.Join("../../web/examples", example))
		if err != nil {
			t.Fatal(err)
		}
		files[name] = string(data)
	}
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func runHere(args []string) (code int, stdout, stderr string) {
	var out, errs strings.Builder
	code = run(args, strings.NewReader(newcomer), &out, &errs)
	return code, out.String(), errs.String()
}

// checkLines runs command lines in order, so later ones may use the files that
// earlier ones write.
func checkLines(t *testing.T, run func(args []string) (code int, stdout, stderr string), lines []commandLine) {
	t.Helper()
	enterExample(t)
	holds := func(got, want string) bool {
		if want == "" {
			return got == ""
		}
		return want == anything || strings.Contains(got, want)
	}
	for _, want := range lines {
		code, stdout, stderr := run(strings.Fields(want.line))
		if code != want.code || !holds(stdout, want.stdout) || !holds(stderr, want.stderr) {
			t.Errorf("tiertree %s: exit %d\nstdout: %s\nstderr: %s", want.line, code, stdout, stderr)
		}
	}
}

func TestMeasure(t *testing.T) {
	checkLines(t, runHere, []commandLine{
		{"measure edges.csv", 0, "95% intervals come from 999 resamples", anything},
		{"measure edges.csv labels.csv --max-tiers 2 --points-only", 0, "tree's tiers", anything},
		{"measure edges.csv --points-only --format csv", 0, "node,component,david,davidRank,springRank,", anything},
		{"measure -json edges.csv --resamples 40 --permutations 19 --seed 3", 0, `"permutations":19`, anything},
		{"measure odd.txt --source to --target from --weight m --json", 0, `"david":[-2,0,2]`, "never lost"},
		{"measure edges.csv --format dot", exitUsage, "", "text or csv"},
		{"measure bad.csv", exitInput, "", "bad.csv, line 2"},
	})
}

func TestEveryCommandThatSearchesTakesASeed(t *testing.T) {
	checkLines(t, runHere, []commandLine{
		{"fit edges.csv labels.csv --method auto --seed 3 --json", 0, `"method":"auto"`, anything},
		{"validate edges.csv labels.csv --method auto --checks bounds --seed 3 --json", 0, `"bounds":`, anything},
		{"measure edges.csv --points-only --seed 3 --json", 0, `"seed":3`, anything},
	})
}

func TestAnAmbiguousReadingListsItsChoices(t *testing.T) {
	checkLines(t, runHere, []commandLine{
		{"exact open.csv", exitInput, "", "\n  2. "},
		{"measure open.csv --json", exitInput, `"choices":[`, "--shape open.csv="},
	})
}

func TestNamesReachTheText(t *testing.T) {
	checkLines(t, runHere, []commandLine{
		{"fit edges.csv labels.csv --tier-names Chiefs,Middle,Rest", 0, "Chiefs", anything},
		{"exact edges.csv --edge-name beats", 0, "who beats whom", anything},
	})
}

func TestHelpAndAdvice(t *testing.T) {
	checkLines(t, runHere, []commandLine{
		{"--version", 0, "tiertree " + core.Version + "\n", ""},
		{"-version", 0, core.Version, ""},
		{"help", 0, "\nFind a hierarchy:\n  explain ", ""},
		{"fit --help", 0, "\nExamples:\n  tiertree fit ", ""},
		{"validate --help", 0, "\nReading the files:\n", ""},
		{"fti edges.csv", exitUsage, "", "did you mean fit?"},
		{"help mesure", exitUsage, "", "did you mean measure?"},
		{"fit edges.csv --max-tier 2", exitUsage, "", "did you mean --max-tiers?"},
		{"fit edges.csv -jsno", exitUsage, "", "did you mean --json?"},
		{"fit edges.csv --folds 2", exitUsage, "", "it is for validate"},
		{"fit edges.csv --nothing-like-it", exitUsage, "", `see "tiertree fit --help"`},
		{"--", exitUsage, "", "give a command"},
	})
}

func TestCompletion(t *testing.T) {
	const files, noFiles, folders = ":0\n", ":4\n", ":16\n"
	checkLines(t, runHere, []commandLine{
		{"completion bash", 0, "__start_tiertree", ""},
		{"completion zsh", 0, "#compdef tiertree", ""},
		{"completion csh", exitUsage, "", "needs a shell"},
		{"__complete me", 0, "measure\t", anything},
		{"__complete help va", 0, "validate\t", anything},
		{"__complete fit --max-t", 0, "--max-tiers\t", anything},
		{"__complete fit --method sh", 0, "shared\n" + noFiles, anything},
		{"__complete measure --format c", 0, "csv\n" + noFiles, anything},
		{"__complete validate --checks bounds,he", 0, "bounds,heldOut\n", anything},
		{"__complete fit ed", 0, files, anything},
		{"__complete score --model m", 0, files, anything},
		{"__complete synth --out d", 0, folders, anything},
	})
}

func TestOfferedValuesAreAccepted(t *testing.T) {
	enterExample(t)
	for name, values := range flagValues {
		for _, value := range values {
			code, _, stderr := runHere([]string{"validate", "edges.csv", "labels.csv", "--checks", "bounds", "--" + name, value})
			if code == exitUsage {
				t.Errorf("--%s %s: %s", name, value, stderr)
			}
		}
	}
}

func TestExamplesParse(t *testing.T) {
	t.Chdir(t.TempDir()) // where their files are missing, which is no fault of usage
	examples := firstExamples
	for _, s := range subcommands {
		examples += "\n" + s.example
	}
	for line := range strings.Lines(examples) {
		if end := strings.IndexAny(line, ">#"); end >= 0 {
			line = line[:end]
		}
		if code, _, stderr := runHere(strings.Fields(line)[1:]); code == exitUsage {
			t.Errorf("%s: %s", line, stderr)
		}
	}
}
