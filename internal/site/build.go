// Package site builds the static site from a checkout, with Go alone, and
// serves it.
package site

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Site is the built files, by name.
type Site map[string][]byte

// Build builds the site from the checkout at root.
//
// Every file that the page loads has a hash of its content in its name, and
// index.html names them all. So a browser can never combine parts of two
// releases, whatever it has cached.
func Build(root string) (Site, error) {
	b := &builder{root: root, site: Site{}}
	worker := b.bundle("worker/worker.js", script, nil)
	p := pageParts{
		wasm:    b.compile(),
		app:     b.bundle("app.js", script, map[string]any{"WORKER_SOURCE": string(worker)}),
		style:   b.bundle("style.css", script, nil),
		icon:    b.read("web/icon.svg"),
		notices: b.notices(),
	}
	wasmName := b.addHashed("tiertree.wasm", p.wasm)
	b.addModule(wasmName)
	b.addPage(p, wasmName)
	b.addSingleFile(p)
	return b.site, b.err
}

// pageParts are what both forms of the page are made of.
type pageParts struct{ wasm, app, style, icon, notices []byte }

// addModule adds the JavaScript module and its declarations.
func (b *builder) addModule(wasmName string) {
	b.site["tiertree.js"] = b.bundle("module/tiertree.js", module, map[string]any{"WASM_NAME": wasmName})
	b.site["tiertree.d.ts"] = b.read("web/module/tiertree.d.ts")
	b.site["core.d.ts"] = b.read("web/module/core.d.ts")
	b.site["package.json"] = []byte(`{ "type": "module" }` + "\n") // for Node, wherever the folder is copied
}

// addPage adds index.html, the files that it loads, the manual, and the service worker that keeps them all.
func (b *builder) addPage(p pageParts, wasmName string) {
	appName, styleName := b.addHashed("app.js", p.app), b.addHashed("style.css", p.style)
	b.site["NOTICES.txt"] = p.notices
	b.site["icon.svg"] = p.icon
	b.site["manifest.webmanifest"] = b.read("web/manifest.webmanifest")

	const policy = "script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'; " +
		"worker-src 'self' blob:; manifest-src 'self'; img-src 'self' blob:"
	head := `<link rel="icon" href="icon.svg"><link rel="manifest" href="manifest.webmanifest">` +
		fmt.Sprintf(`<link rel="stylesheet" href="%s">`, styleName)
	scripts := fmt.Sprintf(`<script id="solver" type="application/octet-stream" data-url="%s"></script>`, wasmName) +
		fmt.Sprintf(`<script src="%s"></script>`, appName)
	b.site["index.html"] = b.page(policy, head, scripts, `<a href="`+manualFolder+`tutorial.html" target="_blank">Read the tutorial.</a>`)

	manual := b.manual()
	maps.Copy(b.site, manual)
	manualNames := slices.Sorted(maps.Keys(manual))
	release := slices.Clone(b.site["index.html"])
	for _, name := range manualNames {
		release = append(release, manual[name]...)
	}
	b.site["sw.js"] = b.bundle("offline/sw.js", script, map[string]any{
		"RELEASE": digest(release),
		"MANUAL":  manualNames,
		"ASSETS":  []string{"./", appName, styleName, wasmName, "icon.svg", "manifest.webmanifest"},
	})
}

// addSingleFile adds tiertree.html, the page with all its parts inside it. It
// travels without the manual, so it has no link to the tutorial.
func (b *builder) addSingleFile(p pageParts) {
	inBase64 := base64.StdEncoding.EncodeToString
	policy := fmt.Sprintf("script-src %s 'wasm-unsafe-eval'; style-src %s; worker-src blob:; img-src data: blob:",
		hashSource(p.app), hashSource(p.style))
	head := fmt.Sprintf(`<link rel="icon" href="data:image/svg+xml;base64,%s"><style>%s</style>`, inBase64(p.icon), p.style)
	scripts := fmt.Sprintf(`<script id="solver" type="application/octet-stream">%s</script>`, inBase64(b.gzip(p.wasm))) +
		fmt.Sprintf(`<script>%s</script><script type="text/plain">%s</script>`, p.app, p.notices)
	b.site["tiertree.html"] = b.page(policy, head, scripts, "")
}

// builder keeps the first error, so that Build reads as a list of its parts.
type builder struct {
	root string
	site Site
	err  error
}

func (b *builder) check(err error) { b.err = cmp.Or(b.err, err) }

func (b *builder) read(path string) []byte {
	if !filepath.IsAbs(path) {
		path = filepath.Join(b.root, path)
	}
	data, err := os.ReadFile(path)
	b.check(err)
	return data
}

// addHashed adds a file with its hash in its name, and returns that name.
func (b *builder) addHashed(name string, data []byte) string {
	ext := filepath.Ext(name)
	name = strings.TrimSuffix(name, ext) + "-" + digest(data) + ext
	b.site[name] = data
	return name
}

// page fills in the gaps of index.html.
func (b *builder) page(policy, head, scripts, tutorial string) []byte {
	const denyTheRest = "default-src 'none'; base-uri 'none'; form-action 'none'; "
	return []byte(strings.NewReplacer(
		"<!-- policy -->", `<meta http-equiv="Content-Security-Policy" content="`+denyTheRest+policy+`">`,
		"<!-- head -->", head,
		"<!-- scripts -->", scripts,
		"<!-- tutorial -->", tutorial,
	).Replace(string(b.read("web/index.html"))))
}

func (b *builder) gzip(data []byte) []byte {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write(data)
	b.check(cmp.Or(err, w.Close()))
	return packed.Bytes()
}

// digest returns a short hash, of the length that hashedName expects.
func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:5])
}

// hashSource returns the Content-Security-Policy source for an inline script or style.
func hashSource(content []byte) string {
	sum := sha256.Sum256(content)
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
