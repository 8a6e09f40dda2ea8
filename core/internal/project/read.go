package project

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"tiertree/core/internal/fault"
)

// Limits are the most bytes that a project may unpack to.
type Limits struct{ Entry, Total uint64 }

// Read returns the files in a project file, and decodes the manifest's analysis.
func Read[Analysis any](f File, limits Limits) (files []File, analysis Analysis, err error) {
	r := &reader{name: f.Name, limits: limits}
	archive, err := zip.NewReader(bytes.NewReader(f.Data), int64(len(f.Data)))
	if err != nil {
		return nil, analysis, r.damaged("it is cut short, or no zip archive")
	}
	entry := findManifest(archive)
	if entry == nil {
		return nil, analysis, r.damaged("it lacks " + manifestName)
	}
	var m manifest[Analysis]
	if err := r.decode(entry, &m); err != nil {
		return nil, analysis, err
	}
	entries := map[string]*zip.File{}
	for _, e := range archive.File {
		entries[e.Name] = e
	}
	for _, listed := range m.Files {
		e := entries[path.Join(path.Dir(entry.Name), listed.Entry)]
		if e == nil {
			return nil, analysis, r.damaged("it lacks the file " + fault.Quote(listed.Name))
		}
		data, err := r.unpack(e)
		if err != nil {
			return nil, analysis, err
		}
		files = append(files, File{listed.Name, data})
	}
	if len(files) == 0 {
		return nil, analysis, r.damaged("it lists no files")
	}
	return files, m.Analysis, nil
}

// reader unpacks the entries of one project file, within the limits.
type reader struct {
	name     string
	limits   Limits
	unpacked uint64
}

func (r *reader) damaged(cause string) error {
	return fault.At("bad-project", r.name, 0, "the project file is damaged: %s", cause)
}

func (r *reader) tooNew(what string, h heading) error {
	return fault.At("bad-project", r.name, 0, "the project file %s; open it with the Tiertree that saved it, %s, or a newer one",
		what, fault.Quote(h.Release))
}

// decode checks the manifest's heading first, since the rest depends on the
// version. It refuses a field that it doesn't know, which might change the result.
func (r *reader) decode(entry *zip.File, into any) error {
	text, err := r.unpack(entry)
	if err != nil {
		return err
	}
	var h heading
	switch {
	case json.Unmarshal(text, &h) != nil || h.Format != format || h.Version < 1:
		return r.damaged(manifestName + " is not a manifest")
	case h.Version > version:
		return r.tooNew(fmt.Sprintf("is of version %d, and this release reads up to version %d", h.Version, version), h)
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		if field, unknown := strings.CutPrefix(err.Error(), "json: unknown field "); unknown {
			return r.tooNew("has the setting "+field+", which this release lacks", h)
		}
		return r.damaged(strings.TrimPrefix(err.Error(), "json: "))
	}
	return nil
}

func (r *reader) unpack(entry *zip.File) ([]byte, error) {
	// The zip package stops at the stated size, so checking that is enough.
	size := entry.UncompressedSize64
	r.unpacked += size
	if size > r.limits.Entry || r.unpacked > r.limits.Total {
		return nil, fault.At("too-large", r.name, 0, "the project holds more than the limit of %d MiB in one file, or %d MiB in all",
			r.limits.Entry>>20, r.limits.Total>>20)
	}
	const trusted = 64 << 20 // a damaged size must not claim much memory
	data := bytes.NewBuffer(make([]byte, 0, min(size, trusted)+bytes.MinRead))
	content, err := entry.Open()
	if err == nil {
		_, err = io.Copy(data, content)
		err = errors.Join(err, content.Close())
	}
	if err != nil {
		return nil, r.damaged(fault.Quote(entry.Name) + " cannot be unpacked")
	}
	return data.Bytes(), nil
}
