package format

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/vocabulary"
)

// archive is what a zip that the user gave has used of its limits, together with
// the zips and gzipped files within it.
type archive struct {
	name                string
	files, bytes, depth int
}

func isZip(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06"))
}

func openZip(f source) (*zip.Reader, error) {
	r, err := zip.NewReader(bytes.NewReader(f.Data), int64(len(f.Data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no name is ever used as a path
		return nil, fault.At("bad-file", f.Name, 0, "the zip or xlsx file is damaged or cut short (%v)", err)
	}
	return r, nil
}

// memberPath returns a member's name as valid text, with slashes between folders.
func memberPath(member *zip.File) string {
	return strings.TrimLeft(strings.ReplaceAll(strings.ToValidUTF8(member.Name, "\uFFFD"), `\`, "/"), "/")
}

// admitZip admits the files in a zip, as if the user had given them. Those that
// hold no data are left out, unless there are no others.
func (d *decoder) admitZip(f source, a *archive) error {
	if a == nil {
		a = &archive{name: f.Name}
	}
	a.depth++
	defer func() { a.depth-- }()
	files, documents, err := a.extract(d, f)
	if err != nil {
		return err
	}
	var unread []*fault.Error
	for _, member := range uniquelyNamed(files) {
		err := d.admit(member, a)
		if e, ok := errors.AsType[*fault.Error](err); ok && (e.Code == "binary-file" || e.Code == "empty-file") {
			unread = append(unread, e)
		} else if err != nil {
			return err
		}
	}
	switch {
	case len(files) == 0:
		return fault.At("empty-file", f.Name, 0, "the zip holds no table and no network")
	case len(unread) == len(files):
		return unread[0]
	case len(documents) > 0:
		d.notes.Add("skipped-file", f.Name, 0, "left out as no data: %s", fault.Some(documents))
	}
	for _, e := range unread {
		d.notes.Add("skipped-file", e.File, 0, "left out, as %s", e.Message)
	}
	return nil
}

// extract returns a zip's files of data, and the names of its documents. The
// sizes that it declares are held to the limit before anything is unpacked.
func (a *archive) extract(d *decoder, f source) (files []File, documents []string, err error) {
	r, err := openZip(f)
	if err != nil {
		return nil, nil, err
	}
	// Beside data, BibTeX says how to cite it. Without other data, it is an export of papers.
	hasData := slices.ContainsFunc(r.File, func(member *zip.File) bool {
		name := memberPath(member)
		return !isSystemFile(name) && !isDocument(name)
	})
	var members []*zip.File
	for _, member := range r.File {
		switch name := memberPath(member); {
		case isSystemFile(name):
		case isDocument(name) && (hasData || !strings.EqualFold(path.Ext(name), ".bib")):
			documents = append(documents, name)
		default:
			members = append(members, member)
			a.files++
			a.bytes += int(min(member.UncompressedSize64, limit.FileBytes+1))
		}
	}
	switch {
	case a.depth > limit.ZipDepth:
		return nil, nil, fault.At("too-large", a.name, 0, "zips are nested deeper than the limit of %d", limit.ZipDepth)
	case a.files > limit.ZipFiles:
		return nil, nil, fault.At("too-large", a.name, 0, "the zip holds more files than the limit of %d", limit.ZipFiles)
	case a.bytes > limit.FileBytes:
		return nil, nil, tooLarge(a.name)
	}
	for _, member := range members {
		file := File{Name: f.Name + within + memberPath(member)}
		if !d.Ignored(file.Name) {
			file.Data, err = readMember(file.Name, member)
		}
		if err = cmp.Or(err, d.ctx.Err()); err != nil {
			return nil, nil, err
		}
		files = append(files, file)
	}
	slices.Sort(documents)
	return files, documents, nil
}

func readMember(name string, member *zip.File) ([]byte, error) {
	const (
		encrypted = 1    // among a member's flags
		bestRatio = 1032 // that deflate can reach
	)
	if member.Flags&encrypted != 0 {
		return nil, fault.At("bad-file", name, 0, "the file has a password; unpack the zip first")
	}
	r, err := member.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, fault.At("bad-file", name, 0, "the file is packed by another method than Deflate; unpack the zip first")
	}
	var data bytes.Buffer
	if err == nil {
		defer r.Close()
		data.Grow(int(min(member.UncompressedSize64, bestRatio*member.CompressedSize64)) + bytes.MinRead)
		_, err = io.Copy(&data, r) // archive/zip fails on a member that is longer than it declares
	}
	if err != nil {
		return nil, fault.At("bad-file", name, 0, "the zip is damaged or cut short (%v)", err)
	}
	return data.Bytes(), nil
}

// unpack gunzips a member if need be, within what is left of the zip's limit.
func (a *archive) unpack(f File) ([]byte, error) {
	data, err := unpack(f, limit.FileBytes-a.bytes+len(f.Data))
	if err == nil {
		a.bytes += len(data) - len(f.Data)
	}
	return data, err
}

// isSystemFile reports whether a member is a folder, or hidden from users.
func isSystemFile(name string) bool {
	for part := range strings.SplitSeq(strings.ToLower(name), "/") {
		hidden := strings.HasPrefix(part, ".") && part != "." && part != ".."
		if hidden || strings.HasPrefix(part, "~$") || vocabulary.Among(part, "__macosx thumbs.db desktop.ini") {
			return true
		}
	}
	return name == "" || strings.HasSuffix(name, "/")
}

// isDocument reports whether a member's name says that it is for people to read,
// or is a picture or a program. No content would tell prose from a table.
func isDocument(name string) bool {
	const (
		stems      = "license licence licenses copying copyright changelog notice codebook"
		extensions = "md markdown rst rtf pdf doc docx odt ppt pptx tex bib cff htm html css png jpg jpeg gif svg " +
			"py ipynb r rmd rproj m do js sh log yml yaml toml"
	)
	base := strings.ToLower(path.Base(name))
	stem, _, _ := strings.Cut(base, ".")
	byName := strings.Contains(vocabulary.Squash(stem), "readme") || vocabulary.Among(stem, stems) || base == "citation"
	return byName || vocabulary.Among(strings.TrimPrefix(path.Ext(base), "."), extensions)
}

// baseName returns a file's own name, without its zip, its folders or ".gz".
func baseName(file string) string {
	if at := strings.LastIndex(file, within); at >= 0 {
		file = file[at+len(within):]
	}
	return path.Base(strings.TrimSuffix(file, ".gz"))
}
