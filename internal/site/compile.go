package site

import (
	"bytes"
	"fmt"
	"go/version"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// goTool runs the go command for the wasm target, and returns what it prints.
func (b *builder) goTool(args ...string) string {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env = b.root, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if version.Lang(runtime.Version()) == "go1.27" {
		// Its new engine for encoding/json adds 0.2 MB to the download, and the wasm needs nothing of it.
		cmd.Env = append(cmd.Env, "GOEXPERIMENT=nojsonv2")
	}
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		b.check(fmt.Errorf("go %s: %w\n%s", args[0], err, &stderr))
	}
	return strings.TrimSpace(string(out))
}

// inlined are the packages that hold the inner loops, and what those call. Elsewhere
// inlining adds much to the wasm's size and little to its speed.
var inlined = []string{
	"runtime", "internal/...", "sync/...", "math", "math/bits", "math/rand/v2", "cmp", "slices", "sort", "iter", "maps",
	"bytes", "strings", "strconv", "unicode/...", "encoding/binary", "compress/...",
	solver + "word", solver + "portable", solver + "cell", solver + "read/table", solver + "graph", solver + "agony", solver + "tree",
	solver + "search", solver + "resample", solver + "predict", solver + "stats", solver + "measure", solver + "dataset",
}

const solver = "tiertree/core/internal/"

// compile returns the wasm.
func (b *builder) compile() []byte {
	dir, err := os.MkdirTemp("", "tiertree")
	if err != nil {
		b.check(err)
		return nil
	}
	defer os.RemoveAll(dir)
	out := filepath.Join(dir, "tiertree.wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-gcflags=all=-l", "-o", out}
	for _, pattern := range inlined {
		args = append(args, "-gcflags="+pattern+"=")
	}
	b.goTool(append(args, "./wasm")...)
	return b.read(out)
}
