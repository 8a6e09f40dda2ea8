package site

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path"
	"strings"
	"sync"
	"time"
)

// Server serves the built site from memory, and nothing else. It builds again
// when a page is asked for and the source has changed.
type Server struct {
	Root  string
	Build func(root string) (Site, error)

	mu    sync.Mutex
	site  Site
	stamp string // the fingerprint of the source that site was built from
}

// Refresh returns the site as the source now stands.
func (s *Server) Refresh() (Site, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	stamp, err := fingerprint(s.Root)
	if err != nil || stamp == s.stamp {
		return s.site, err
	}
	site, err := s.Build(s.Root)
	if err == nil {
		s.site, s.stamp = site, stamp
	}
	return site, err
}

// siteFor returns the site to serve a file from. A name with a hash belongs to the
// build that the page came from, so asking for it starts no other.
func (s *Server) siteFor(name string) (Site, error) {
	if !hashedName.MatchString(name) {
		return s.Refresh()
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.site, nil
}

// mediaTypes are given here because the system's own table may be wrong.
var mediaTypes = map[string]string{
	".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".wasm": "application/wasm",
	".webmanifest": "application/manifest+json", ".ts": "text/plain; charset=utf-8", ".csv": "text/csv; charset=utf-8",
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" {
		name = "index.html"
	}
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		http.Error(w, "this server only hands out files", http.StatusMethodNotAllowed)
		return
	}
	site, err := s.siteFor(name)
	if err != nil {
		http.Error(w, "The build failed.\n\n"+err.Error(), http.StatusInternalServerError)
		return
	}
	if site[name] == nil {
		http.NotFound(w, r)
		return
	}
	if kind := mediaTypes[path.Ext(name)]; kind != "" {
		w.Header().Set("Content-Type", kind)
	}
	w.Header().Set("Cache-Control", "no-store")
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(site[name]))
}

// fingerprint changes whenever a file that the build reads does.
func fingerprint(root string) (string, error) {
	sum, source := sha256.New(), os.DirFS(root)
	for _, top := range []string{"core", "internal/shell", "wasm", "web", "go.mod", "docs", "README.md", "CONTRIBUTING.md"} {
		err := fs.WalkDir(source, top, func(name string, e fs.DirEntry, err error) error {
			if err != nil || !e.Type().IsRegular() {
				return err
			}
			data, err := fs.ReadFile(source, name)
			fmt.Fprintln(sum, name, len(data))
			sum.Write(data)
			return err
		})
		if err != nil {
			return "", fmt.Errorf("%w; run this from the top of Tiertree's source", err)
		}
	}
	return string(sum.Sum(nil)), nil
}
