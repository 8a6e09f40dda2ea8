package site

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// notices returns the licences of all the code in the site.
func (b *builder) notices() []byte {
	modules := strings.Split(b.goTool("list", "-deps", "-f", "{{with .Module}}{{.Path}}\t{{.Dir}}{{end}}", "./wasm"), "\n")
	slices.Sort(modules)
	modules = append(slices.Compact(modules), "The Go runtime and standard library\t"+b.goTool("env", "GOROOT"))
	var out bytes.Buffer
	for _, line := range modules {
		if name, dir, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok {
			fmt.Fprintf(&out, "%s\n%s\n\n%s\n\n", name, strings.Repeat("=", len(name)), b.licence(dir))
		}
	}
	return out.Bytes()
}

// licence returns the text of the licence in a module's folder.
func (b *builder) licence(dir string) []byte {
	entries, err := os.ReadDir(dir)
	b.check(err)
	for _, entry := range entries {
		if strings.HasPrefix(strings.ToUpper(entry.Name()), "LICENSE") {
			return bytes.TrimSpace(b.read(filepath.Join(dir, entry.Name())))
		}
	}
	return []byte("See its own distribution for its licence.") // some distributions of Go keep it elsewhere
}
