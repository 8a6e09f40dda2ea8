package site

import (
	"bytes"
	"cmp"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const checkout = "../.."

func TestEveryLinkInTheManualResolves(t *testing.T) {
	b := &builder{root: checkout}
	files := b.manual()
	if b.err != nil {
		t.Fatal(b.err)
	}
	link := regexp.MustCompile(`(?:href|src)="([^"#:]*)(?:#([^"]*))?"`)
	for name, page := range files {
		if path.Ext(name) != ".html" {
			continue
		}
		for _, match := range link.FindAllStringSubmatch(string(page), -1) {
			if strings.HasPrefix(match[1], "../") {
				continue // the app itself, which the page's tests follow
			}
			target, anchor := files[manualFolder+cmp.Or(match[1], path.Base(name))], match[2]
			if target == nil || anchor != "" && !bytes.Contains(target, []byte(` id="`+anchor+`"`)) {
				t.Errorf("%s: %s leads nowhere", name, match[0])
			}
		}
	}
	docs, err := os.ReadDir(path.Join(checkout, "docs"))
	if err != nil {
		t.Fatal(err)
	}
	for _, doc := range docs {
		if files[manualFolder+strings.Replace(doc.Name(), ".md", ".html", 1)] == nil {
			t.Errorf("no link leads from the README to docs/%s", doc.Name())
		}
	}
}

func TestTheCodeMentionsOnlyDocsThatExist(t *testing.T) {
	source, mention := os.DirFS(checkout), regexp.MustCompile(`docs/[\w-]+\.md`)
	for _, top := range []string{"cmd", "core", "scripts", "tests", "wasm", "web"} {
		err := fs.WalkDir(source, top, func(name string, _ fs.DirEntry, err error) error {
			if err != nil || !slices.Contains([]string{".go", ".js", ".ts", ".sh"}, path.Ext(name)) {
				return err
			}
			code, err := fs.ReadFile(source, name)
			for _, doc := range mention.FindAllString(string(code), -1) {
				if _, err := fs.Stat(source, doc); err != nil {
					t.Errorf("%s: %v", name, err)
				}
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestTheManualRefusesALinkThatItCannotKeep(t *testing.T) {
	for readme, want := range map[string]string{
		"[a](gone.md)":               "gone.md",
		"![a](a/x.png) [b](b/x.png)": "both be called x.png",
	} {
		b := &builder{root: t.TempDir()}
		write(t, b.root, map[string]string{
			"README.md": readme, "a/x.png": "", "b/x.png": "", "web/manual/style.css": "", "web/manual/page.html": "",
		})
		if b.manual(); b.err == nil || !strings.Contains(b.err.Error(), want) {
			t.Errorf("%s: the error is %v", readme, b.err)
		}
	}
}
