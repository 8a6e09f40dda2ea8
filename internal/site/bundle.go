package site

import (
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// The two kinds of bundle.
const (
	script = api.FormatIIFE
	module = api.FormatESModule
)

// goRuntime makes a module of Go's wasm_exec.js, which would otherwise define
// Go, fs, path and process on the host's global object. The parameter hides that
// object, and the variable stands for the one global that is used by bare name.
const goRuntime = `export function newGo(globalThis) {
%s
const fs = globalThis.fs;
return new globalThis.Go();
}`

// bundle returns a file of web/ with all that it imports, and with some global
// constants replaced.
func (b *builder) bundle(entry string, format api.Format, constants map[string]any) []byte {
	define := map[string]string{}
	for name, value := range constants {
		define[name] = asJSON(value)
	}
	minify := format == script
	loaders := map[string]api.Loader{".csv": api.LoaderText}
	if filepath.Ext(entry) == ".js" {
		loaders[".css"] = api.LoaderText // a sheet that a script imports is for a file that it writes
	}
	result := api.Build(api.BuildOptions{
		AbsWorkingDir: filepath.Join(b.root, "web"), EntryPoints: []string{"./" + entry}, Outdir: "out",
		Bundle: true, Format: format, Target: api.ES2022, Define: define, Charset: api.CharsetUTF8,
		MinifyWhitespace: minify, MinifyIdentifiers: minify, MinifySyntax: minify,
		Loader:  loaders,
		Plugins: []api.Plugin{{Name: "go-runtime", Setup: b.provideGoRuntime}},
	})
	if len(result.Errors) > 0 {
		messages := api.FormatMessages(result.Errors, api.FormatMessagesOptions{Kind: api.ErrorMessage})
		b.check(errors.New(strings.Join(messages, "")))
		return nil
	}
	return result.OutputFiles[0].Contents
}

// provideGoRuntime resolves the module go-runtime to the loader of the Go release
// that compiled the wasm; the two must match.
func (b *builder) provideGoRuntime(build api.PluginBuild) {
	build.OnResolve(api.OnResolveOptions{Filter: "^go-runtime$"}, func(api.OnResolveArgs) (api.OnResolveResult, error) {
		return api.OnResolveResult{Path: "wasm_exec.js", Namespace: "go"}, nil
	})
	build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: "go"}, func(api.OnLoadArgs) (api.OnLoadResult, error) {
		source := b.read(filepath.Join(b.goTool("env", "GOROOT"), "lib", "wasm", "wasm_exec.js"))
		return api.OnLoadResult{Contents: new(fmt.Sprintf(goRuntime, source))}, nil
	})
}

func asJSON(value any) string {
	text, _ := json.Marshal(value) // only strings and lists of them are passed
	return string(text)
}
