package site

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"time"
)

var hashedName = regexp.MustCompile(`^(app|style|tiertree)-[0-9a-f]{10}\.(js|css|wasm)$`)

// Save writes the site to a folder, or to an archive if path ends in .zip.
// From a folder it removes the leftovers of earlier builds, and nothing else.
func (s Site) Save(path string) error {
	if filepath.Ext(path) == ".zip" {
		return s.saveZip(path)
	}
	if err := os.MkdirAll(path, 0o777); err != nil {
		return err
	}
	for name, data := range s {
		if err := os.WriteFile(filepath.Join(path, name), data, 0o666); err != nil {
			return err
		}
	}
	entries, err := os.ReadDir(path)
	for _, e := range entries {
		if err == nil && s[e.Name()] == nil && hashedName.MatchString(e.Name()) {
			err = os.Remove(filepath.Join(path, e.Name()))
		}
	}
	return err
}

func (s Site) saveZip(path string) error {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range s.names() {
		// A fixed date makes the archive the same for the same source.
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)})
		if err == nil {
			_, err = w.Write(s[name])
		}
		if err != nil {
			return err
		}
	}
	if err := archive.Close(); err != nil {
		return err
	}
	return os.WriteFile(path, out.Bytes(), 0o666)
}
