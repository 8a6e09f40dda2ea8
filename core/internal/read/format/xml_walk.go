package format

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// element is an open XML element.
type element struct {
	name  string // without its namespace
	attrs []xml.Attr
	line  int
	text  []byte // its own character data so far

	hasChildren bool
}

func (e *element) attr(name string) string {
	for _, a := range e.attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// xmlPath is the open elements, the outermost first.
type xmlPath []element

// at returns the element some levels out from the innermost, or a blank one.
func (p xmlPath) at(up int) *element {
	if up >= len(p) {
		return &element{}
	}
	return &p[len(p)-1-up]
}

// tokenReader ends a token that cannot be within the limit on a value, before
// encoding/xml has collected all of it.
type tokenReader struct {
	*bufio.Reader
	taken int // by the current token
}

var errLongToken = errors.New("the token is too long")

func (r *tokenReader) ReadByte() (byte, error) {
	const longestEscape = len("&quot;")
	if r.taken++; r.taken > (longestEscape+1)*limit.RowBytes {
		return 0, errLongToken
	}
	return r.Reader.ReadByte()
}

// walkXML calls visit as each element opens and again as it closes. The source
// is in UTF-8, whatever it declares.
//
// encoding/xml reads no document type definition, so an entity is never
// fetched or expanded; using one other than XML's own five is a syntax error.
func (d *decoder) walkXML(file string, source io.Reader, visit func(p xmlPath, closing bool) error) error {
	tokens := &tokenReader{Reader: bufio.NewReader(source)}
	parser := xml.NewDecoder(tokens)
	parser.CharsetReader = func(string, io.Reader) (io.Reader, error) { return tokens, nil }
	var path xmlPath
	for !d.halted() {
		tokens.taken = 0
		token, err := parser.Token()
		line, _ := parser.InputPos()
		if err != nil {
			return xmlFault(file, line, err)
		}
		switch t := token.(type) {
		case xml.StartElement:
			path.at(0).hasChildren = true
			if path = append(path, element{name: t.Name.Local, attrs: t.Attr, line: line}); len(path) > limit.Depth {
				return tooDeep(file, line, "elements")
			}
			if slices.ContainsFunc(t.Attr, func(a xml.Attr) bool { return len(a.Value) > limit.RowBytes }) {
				return xmlFault(file, line, errLongToken)
			}
			err = visit(path, false)
		case xml.CharData:
			// The space between elements is no value, and could add up to any length.
			if e := path.at(0); !e.hasChildren || len(bytes.TrimSpace(t)) > 0 {
				if len(e.text)+len(t) > limit.RowBytes {
					return xmlFault(file, line, errLongToken)
				}
				e.text = append(e.text, t...)
			}
		case xml.EndElement:
			err = visit(path, true)
			path = path[:len(path)-1]
		}
		if err != nil {
			return err
		}
	}
	return d.refusal
}

// xmlFault words an error of the parser. The end of the input is none.
func xmlFault(file string, line int, err error) error {
	syntax, malformed := errors.AsType[*xml.SyntaxError](err)
	switch {
	case errors.Is(err, io.EOF):
		return nil
	case errors.Is(err, errLongToken):
		return fault.At("too-large", file, line, "a value is longer than the limit of %d MiB", limit.RowBytes>>20)
	case malformed:
		return fault.At("bad-file", file, syntax.Line, "the XML is malformed: %s", syntax.Msg)
	}
	return fault.At("bad-file", file, line, "the XML cannot be read: %v", err)
}
