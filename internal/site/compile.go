package site

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// goTool runs the go command for the wasm target, and returns what it prints.
func (b *builder) goTool(args ...string) string {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env = b.root, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		b.check(fmt.Errorf("go %s: %w\n%s", args[0], err, &stderr))
	}
	return strings.TrimSpace(string(out))
}

// notInlined are the packages in which inlining adds much to the wasm's size
// and little to its speed.
var notInlined = []string{
	"encoding/...", "archive/zip", "fmt", "reflect", "regexp/...", "time", "os", "flag", "testing", "github.com/...", "gonum.org/...",
	"tiertree/wasm", "tiertree/core", "tiertree/core/internal/model", "tiertree/core/internal/view", "tiertree/core/internal/write",
	"tiertree/core/internal/read", "tiertree/core/internal/read/format/...", "tiertree/core/internal/read/vocabulary",
	"tiertree/core/internal/read/shape", "tiertree/core/internal/read/feature", "tiertree/core/internal/read/profile",
	"tiertree/core/internal/dataset", "tiertree/core/internal/memory", "tiertree/core/internal/timeline", "tiertree/core/internal/diagnose",
	"tiertree/core/internal/facts", "tiertree/core/internal/finding", "tiertree/core/internal/explain",
}

// compile returns the wasm.
func (b *builder) compile() []byte {
	dir, err := os.MkdirTemp("", "tiertree")
	if err != nil {
		b.check(err)
		return nil
	}
	defer os.RemoveAll(dir)
	out := filepath.Join(dir, "tiertree.wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", out}
	for _, pattern := range notInlined {
		args = append(args, "-gcflags="+pattern+"=-l")
	}
	b.goTool(append(args, "./wasm")...)
	return b.read(out)
}
