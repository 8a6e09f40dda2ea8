package read

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/model"
)

// open splits the files into tables, in an order of their own.
func (r *reader) open(files []File) error {
	files = slices.Clone(files)
	slices.SortStableFunc(files, func(a, b File) int {
		if c := strings.Compare(a.Name, b.Name); c != 0 {
			return c
		}
		return bytes.Compare(a.Data, b.Data)
	})
	var project pajek
	uses := map[string]int{}
	for _, f := range files {
		f.Name = cmp.Or(f.Name, "input")
		if uses[f.Name]++; uses[f.Name] > 1 {
			f.Name = fmt.Sprintf("%s (%d)", f.Name, uses[f.Name])
		}
		if Role(r.choices(f.Name).Role) == roleIgnore {
			r.tables = append(r.tables, &table{name: f.Name, file: f.Name, role: roleIgnore})
		} else if err := r.openFile(f, &project); err != nil {
			return err
		}
	}
	networks, err := project.networks()
	for _, n := range networks {
		r.tables = append(r.tables, n.tables()...)
	}
	return err
}

// openFile tells a file's format by its content, whatever its name.
func (r *reader) openFile(f File, project *pajek) error {
	data, err := unpack(f)
	if err != nil {
		return err
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		sheets, err := readWorkbook(f.Name, data)
		r.tables = append(r.tables, sheets...)
		return err
	}
	text, err := r.decode(f.Name, data)
	if err != nil {
		return err
	}
	var n *network
	switch {
	case isJSON(text):
		r.tables = append(r.tables, &table{name: f.Name, file: f.Name, format: "JSON", role: roleModel})
		r.Input.Model, err = model.Parse(f.Name, []byte(text))
	case isXML(text):
		n, err = readXML(f.Name, text)
	case isPajek(text):
		err = project.read(f.Name, text)
	case isGML(text):
		n, err = readGML(f.Name, text)
	default:
		var t *table
		if t, err = delimited(f.Name, text, r.choices(f.Name).Delimiter); err == nil {
			r.tables = append(r.tables, t)
		}
	}
	if n != nil && err == nil {
		r.tables = append(r.tables, n.tables()...)
	}
	return err
}

// isJSON reports whether text opens a JSON object or a list of such, rather than
// a table whose first id is in braces.
func isJSON(text string) bool {
	rest, ok := strings.CutPrefix(strings.TrimLeft(text, "[ \t\r\n"), "{")
	rest = strings.TrimSpace(rest)
	return ok && (rest == "" || rest[0] == '"' || rest[0] == '}')
}

// ParseModel reads a model file, however it was saved.
func ParseModel(f File) (*model.Model, error) {
	data, err := unpack(f)
	if err != nil {
		return nil, err
	}
	text, err := new(reader).decode(f.Name, data)
	if err != nil {
		return nil, err
	}
	return model.Parse(f.Name, []byte(text))
}
