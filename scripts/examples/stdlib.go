package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"strconv"
	"strings"
)

// standardLibrary returns the imports among Go's standard packages on
// linux/amd64, and facts about each package.
func standardLibrary() (imports, packages [][]string, err error) {
	cmd := exec.Command("go", "list", "-json=ImportPath,Imports,GoFiles,SFiles", "std")
	cmd.Env = append(os.Environ(), "GOOS=linux", "GOARCH=amd64", "CGO_ENABLED=0")
	out, err := cmd.Output()
	if err != nil {
		return nil, nil, err
	}
	imports = [][]string{{"source", "target"}}
	packages = [][]string{{"id", "family", "internal", "assembly", "file count"}}
	vendored := func(path string) bool { return strings.HasPrefix(path, "vendor/") }
	for d := json.NewDecoder(bytes.NewReader(out)); d.More(); {
		var p struct {
			ImportPath               string
			Imports, GoFiles, SFiles []string
		}
		if err := d.Decode(&p); err != nil {
			return nil, nil, err
		}
		if vendored(p.ImportPath) || len(p.GoFiles) == 0 {
			continue
		}
		family, _, _ := strings.Cut(strings.TrimPrefix(p.ImportPath, "internal/"), "/")
		packages = append(packages, []string{
			p.ImportPath, family, strconv.FormatBool(strings.Contains(p.ImportPath, "internal")),
			strconv.FormatBool(len(p.SFiles) > 0), strconv.Itoa(len(p.GoFiles)),
		})
		for _, target := range p.Imports {
			if !vendored(target) {
				imports = append(imports, []string{p.ImportPath, target})
			}
		}
	}
	return imports, packages, nil
}
