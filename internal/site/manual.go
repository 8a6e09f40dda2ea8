package site

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"net/url"
	"path"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// manualFolder is the folder of the site that holds the manual.
const manualFolder = "manual/"

// markdown aligns a table's cells by attribute, since the security policy forbids inline styles.
var markdown = goldmark.New(
	goldmark.WithParserOptions(parser.WithAutoHeadingID()),
	goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))),
)

// manual is the README and every file that its links lead to, so none of them is dead.
type manual struct {
	*builder
	files   Site
	sources map[string]string // for each name in the manual's folder, its path in the checkout
}

// manual returns the files of the manual, with its Markdown turned into HTML.
func (b *builder) manual() Site {
	m := manual{builder: b, files: Site{}, sources: map[string]string{}}
	m.include("web/manual/style.css")
	m.include("README.md")
	return m.files
}

// include adds a file of the checkout, unless it is there already, and returns its name in the manual's folder.
func (m manual) include(source string) string {
	name, isPage := strings.CutSuffix(path.Base(source), ".md")
	if isPage {
		name += ".html"
	}
	if earlier, ok := m.sources[name]; ok {
		if earlier != source {
			m.check(fmt.Errorf("the manual links to %s and to %s, which would both be called %s", earlier, source, name))
		}
		return name
	}
	m.sources[name] = source
	data := m.read(source)
	if isPage {
		data = m.render(data, path.Dir(source))
	}
	m.files[manualFolder+name] = data
	return name
}

// render makes a page of some Markdown whose links start from the folder dir.
func (m manual) render(source []byte, dir string) []byte {
	document := markdown.Parser().Parse(text.NewReader(source))
	var title string
	m.check(ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if entering {
			switch node := node.(type) {
			case *ast.Heading:
				title = cmp.Or(title, string(node.Lines().Value(source)))
			case *ast.Link:
				node.Destination = m.follow(node.Destination, dir)
			case *ast.Image:
				node.Destination = m.follow(node.Destination, dir)
			}
		}
		return ast.WalkContinue, nil
	}))
	var body bytes.Buffer
	m.check(markdown.Renderer().Render(&body, source, document))
	gaps := strings.NewReplacer("<!-- title -->", html.EscapeString(title), "<!-- text -->", body.String())
	return []byte(gaps.Replace(string(m.read("web/manual/page.html"))))
}

// follow includes the file that a link leads to, if that is in the checkout, and returns the link for the site.
func (m manual) follow(link []byte, dir string) []byte {
	address, err := url.Parse(string(link))
	m.check(err)
	if err != nil || address.IsAbs() || address.Path == "" {
		return link
	}
	address.Path = m.include(path.Join(dir, address.Path))
	return []byte(address.String())
}
