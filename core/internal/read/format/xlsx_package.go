package format

import (
	"archive/zip"
	"bufio"
	"cmp"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// officePackage is a zip whose parts name each other through relationships, as
// the Open Packaging Conventions have it.
type officePackage struct {
	decoder *decoder
	file    string
	parts   map[string]*zip.File // by their names in lower case
}

// The part that names the main one, and where that usually is in a workbook.
const (
	rootRelationships = "_rels/.rels"
	usualWorkbook     = "xl/workbook.xml"
)

func isOfficePackage(f source) bool {
	if !isZip(f.Data) {
		return false
	}
	r, err := openZip(f)
	return err == nil && slices.ContainsFunc(r.File, func(member *zip.File) bool {
		name := strings.ToLower(memberPath(member))
		return name == rootRelationships || name == usualWorkbook
	})
}

func (d *decoder) openPackage(f source) (*officePackage, error) {
	r, err := openZip(f)
	if err != nil {
		return nil, err
	}
	p := &officePackage{decoder: d, file: f.Name, parts: map[string]*zip.File{}}
	var size uint64
	for _, part := range r.File {
		// archive/zip fails on a part that is longer than it claims.
		if size += min(part.UncompressedSize64, limit.FileBytes+1); size > limit.FileBytes {
			return nil, tooLarge(f.Name)
		}
		p.parts[strings.ToLower(memberPath(part))] = part
	}
	return p, nil
}

func (p *officePackage) part(name string) *zip.File {
	return cmp.Or(p.parts[strings.ToLower(name)], p.parts[strings.ToLower(withoutPercents(name))])
}

// withoutPercents replaces escapes such as %20. net/url would too, but it is large
// for the wasm.
func withoutPercents(name string) string {
	const length = len("%20")
	var out []byte
	for ; name != ""; name = name[1:] {
		b := name[0]
		if b == '%' && len(name) >= length {
			if code, err := strconv.ParseUint(name[1:length], 16, 8); err == nil {
				b, name = byte(code), name[length-1:]
			}
		}
		out = append(out, b)
	}
	return string(out)
}

// walk calls visit as each element of a part closes.
func (p *officePackage) walk(name string, visit func(path xmlPath) error) error {
	part := p.part(name)
	if part == nil {
		return fault.At("bad-file", p.file, 0, "the workbook lacks its part %s", fault.Quote(name))
	}
	packed, err := part.Open()
	if err != nil {
		return fault.At("bad-file", p.file, 0, "the xlsx file is damaged (%v)", err)
	}
	defer packed.Close()
	return p.decoder.walkXML(p.file, asUTF8(bufio.NewReader(packed)), func(path xmlPath, closing bool) error {
		if closing {
			return visit(path)
		}
		return nil
	})
}

// asUTF8 decodes a part that is in UTF-16, or declares a code page.
func asUTF8(part *bufio.Reader) io.Reader {
	start, _ := part.Peek(longestDeclaration) // an error comes again with the first read
	if enc := cmp.Or(wideEncoding(start), codePages[declaredEncoding(start)]); enc != nil {
		return enc.NewDecoder().Reader(part)
	}
	return part
}

// relationship leads to a part.
type relationship struct {
	kind string // the last word of its type, such as "worksheet"
	part string
}

// relationships returns those of a part by their ids, or for "" the package's own.
func (p *officePackage) relationships(of string) (map[string]relationship, error) {
	folder, base := path.Split(of)
	found := map[string]relationship{}
	return found, p.walk(folder+"_rels/"+base+".rels", func(open xmlPath) error {
		e := open.at(0)
		target, absolute := strings.CutPrefix(strings.ReplaceAll(e.attr("Target"), `\`, "/"), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		hasRoom := len(found) < len(p.parts)+limit.Columns // or a small zip could fill the memory with them
		if e.attr("Target") != "" && hasRoom {
			found[e.attr("Id")] = relationship{path.Base(e.attr("Type")), target}
		}
		return nil
	})
}

// partOfKind returns the part that some relationships give for a kind, or "" if
// the package has none.
func (p *officePackage) partOfKind(relationships map[string]relationship, kind string) (part string) {
	for _, r := range relationships {
		if r.kind == kind && p.part(r.part) != nil {
			part = max(part, r.part)
		}
	}
	return part
}

// mainPart returns the name of the part that stands for the whole document.
func (p *officePackage) mainPart() (string, error) {
	if p.part(rootRelationships) == nil {
		return usualWorkbook, nil
	}
	root, err := p.relationships("")
	return cmp.Or(p.partOfKind(root, "officeDocument"), usualWorkbook), err
}
