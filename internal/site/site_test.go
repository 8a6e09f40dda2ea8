package site

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func write(t *testing.T, root string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(root, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestServerIsNeverStaleAndServesOnlyTheSite(t *testing.T) {
	root, builds := t.TempDir(), 0
	write(t, root, map[string]string{
		"go.mod": "", "core/a.go": "", "internal/shell/a.go": "", "wasm/a.go": "", "web/index.html": "one",
		"docs/a.md": "", "README.md": "", "CONTRIBUTING.md": "",
	})
	server := &Server{Root: root, Build: func(root string) (Site, error) {
		builds++
		page, err := os.ReadFile(filepath.Join(root, "web/index.html"))
		if string(page) == "broken" {
			return nil, errors.New("syntax error")
		}
		return Site{"index.html": page}, err
	}}
	expect := func(path string, status int, body string, wantBuilds int) {
		t.Helper()
		w := httptest.NewRecorder()
		server.ServeHTTP(w, httptest.NewRequest(http.MethodGet, path, nil))
		if w.Code != status || !strings.Contains(w.Body.String(), body) || builds != wantBuilds {
			t.Errorf("%s: %d %q after %d builds", path, w.Code, w.Body, builds)
		}
	}
	expect("/", http.StatusOK, "one", 1)
	expect("/index.html", http.StatusOK, "one", 1)
	for _, path := range []string{"/go.mod", "/web/index.html", "/../go.mod"} {
		expect(path, http.StatusNotFound, "", 1)
	}
	write(t, root, map[string]string{"web/index.html": "two"})
	expect("/", http.StatusOK, "two", 2)
	write(t, root, map[string]string{"web/index.html": "broken"})
	expect("/", http.StatusInternalServerError, "syntax error", 3)
	write(t, root, map[string]string{"web/index.html": "two", "docs/a.md": "new"})
	expect("/", http.StatusOK, "two", 4)
}

func TestSaveRemovesOnlyOldBuilds(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, map[string]string{"app-0123456789.js": "", "CNAME": ""})
	if err := (Site{"app-abcdef0123.js": []byte("x")}).Save(dir); err != nil {
		t.Fatal(err)
	}
	left, _ := filepath.Glob(filepath.Join(dir, "*"))
	if !slices.Equal(left, []string{filepath.Join(dir, "CNAME"), filepath.Join(dir, "app-abcdef0123.js"), filepath.Join(dir, manualFolder)}) {
		t.Errorf("the folder holds %v", left)
	}
}
