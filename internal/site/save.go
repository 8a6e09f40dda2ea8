package site

import (
	"archive/zip"
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"
)

// hashedName matches the files whose names change with their content.
var hashedName = regexp.MustCompile(`^(app|style|tiertree)-[0-9a-f]{10}\.(js|css|wasm)$`)

// Save writes the site to a folder, or to an archive if path ends in .zip.
// From a folder it removes the leftovers of earlier builds, and nothing else.
func (s Site) Save(path string) error {
	if filepath.Ext(path) == ".zip" {
		return s.saveZip(path)
	}
	if err := os.MkdirAll(filepath.Join(path, manualFolder), 0o777); err != nil {
		return err
	}
	for name, data := range s {
		if err := os.WriteFile(filepath.Join(path, name), data, 0o666); err != nil {
			return err
		}
	}
	return s.removeLeftovers(path)
}

func (s Site) removeLeftovers(dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, e := range entries {
		if s[e.Name()] == nil && hashedName.MatchString(e.Name()) {
			if err := os.Remove(filepath.Join(dir, e.Name())); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s Site) saveZip(path string) error {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	date := time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC) // fixed, so that the same source gives the same archive
	for _, name := range slices.Sorted(maps.Keys(s)) {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: date})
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
