package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")
	prompt       = regexp.MustCompile(`(?m)^\$ `)
	argument     = regexp.MustCompile(`'[^']*'|\S+`)
)

// Every command in a console block of these pages must succeed, and print what is shown under it.
func TestTheManualShowsWhatTheCommandPrints(t *testing.T) {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	const cases = "core/testdata/cases/"
	for _, c := range []struct{ from, to string }{
		{"web/examples", "web/examples"}, {"web/examples", "."}, {cases + "formats/scopus", "."},
		{cases + "tables/rectangular-matrix", "."}, {cases + "tables/winner-names-a-side", "."},
	} {
		_ = os.Remove("right.json") // each case has one, and CopyFS does not overwrite
		if err := os.CopyFS(c.to, os.DirFS(filepath.Join(root, c.from))); err != nil {
			t.Fatal(err)
		}
	}
	for _, page := range []string{"README.md", "docs/tutorial.md", "docs/recipes.md"} {
		text, err := fs.ReadFile(os.DirFS(root), page)
		blocks := consoleBlock.FindAllStringSubmatch(string(text), -1)
		if len(blocks) == 0 {
			t.Fatalf("%s shows no command: %v", page, err)
		}
		for _, block := range blocks {
			for _, example := range prompt.Split(strings.ReplaceAll(block[1], "\\\n", ""), -1)[1:] {
				line, shown, _ := strings.Cut(example, "\n")
				var printed strings.Builder
				code := run(argumentsOf(line), strings.NewReader(""), &printed, &printed)
				if code != 0 || shown != "" && !abridges(shown, printed.String()) {
					t.Errorf("%s: %s\nexits with %d and prints:\n%s", page, line, code, &printed)
				}
			}
		}
	}
}

// argumentsOf does as much of a shell's work as the manual needs: single quotes, patterns, and a final redirection.
func argumentsOf(line string) (args []string) {
	_, line, _ = strings.Cut(line, "tiertree ")
	line, _, _ = strings.Cut(line, " > ")
	for _, word := range argument.FindAllString(line, -1) {
		if files, _ := filepath.Glob(word); files != nil {
			args = append(args, files...)
		} else {
			args = append(args, strings.Trim(word, "'"))
		}
	}
	return args
}

// abridges reports whether shown is the same as printed, where a line "…" stands for any lines.
func abridges(shown, printed string) bool {
	pattern := strings.ReplaceAll(regexp.QuoteMeta(shown), "…\n", `(?:.*\n)*`)
	return regexp.MustCompile("^" + pattern + "$").MatchString(printed)
}
