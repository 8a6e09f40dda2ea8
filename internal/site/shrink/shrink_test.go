package shrink

import (
	"bytes"
	"compress/gzip"
	"errors"
	"go/version"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
)

// program is testdata/program, as the linker writes it.
var program = sync.OnceValues(func() ([]byte, error) {
	dir, err := os.MkdirTemp("", "shrink")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	out := filepath.Join(dir, "program.wasm")
	cmd := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", out, "./testdata/program")
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if text, err := cmd.CombinedOutput(); err != nil {
		return nil, errors.New(string(text))
	}
	return os.ReadFile(out)
})

func linked(t *testing.T) []byte {
	t.Helper()
	if testing.Short() {
		t.Skip("builds a program for wasm")
	}
	if version.Lang(runtime.Version()) != checkedRelease {
		t.Skip("the tables have only been checked against", checkedRelease)
	}
	wasm, err := program()
	if err != nil {
		t.Fatal(err)
	}
	return bytes.Clone(wasm)
}

func shrunk(t *testing.T) []byte {
	t.Helper()
	wasm, err := Module(linked(t))
	if err != nil {
		t.Fatal(err)
	}
	return wasm
}

// run returns all that a module prints in Node, and whether it succeeded.
func run(t *testing.T, wasm []byte, args ...string) (string, bool) {
	t.Helper()
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("Node.js is missing")
	}
	root, err := exec.Command("go", "env", "GOROOT").Output()
	path := filepath.Join(t.TempDir(), "program.wasm")
	if err := errors.Join(err, os.WriteFile(path, wasm, 0o600)); err != nil {
		t.Fatal(err)
	}
	loader := filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec_node.js")
	cmd := exec.Command("node", append([]string{loader, path}, args...)...)
	cmd.Env = []string{"GODEBUG=clobberfree=1"} // so that an object freed too soon shows
	out, err := cmd.CombinedOutput()
	return string(out), err == nil
}

func TestProgramBehavesAsBefore(t *testing.T) {
	want, ok := run(t, linked(t))
	if !ok || !strings.HasSuffix(want, "done\n") {
		t.Fatalf("the program fails as it is:\n%s", want)
	}
	if got, ok := run(t, shrunk(t)); !ok || got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestCrashNamesItsCauseAndFunction(t *testing.T) {
	got, ok := run(t, shrunk(t), "crash")
	if ok || !strings.Contains(got, "index out of range [3] with length 0") || !strings.Contains(got, "main.at(") {
		t.Errorf("got:\n%s", got)
	}
}

func TestModuleCompressesBetter(t *testing.T) {
	size := func(wasm []byte) float64 {
		var out bytes.Buffer
		w := gzip.NewWriter(&out)
		_, err := w.Write(wasm)
		if err := errors.Join(err, w.Close()); err != nil {
			t.Fatal(err)
		}
		return float64(out.Len())
	}
	if ratio := size(shrunk(t)) / size(linked(t)); ratio > 0.75 {
		t.Errorf("compresses to %.2f of what it did", ratio)
	}
}

func TestDecodingLosesNothing(t *testing.T) {
	code := decodeModule(linked(t)).find(codeSection).content
	for i := range code.unsigned() {
		body := code.sized()
		// The linker pads a few numbers, so compare what the bytes mean.
		f := decodeFunction(body)
		if again := f.encode(); len(again) > len(body) || !reflect.DeepEqual(decodeFunction(again), f) {
			t.Fatalf("function %d changed", i)
		}
	}
}

func TestAnotherGoKeepsItsTables(t *testing.T) {
	before := bytes.ReplaceAll(linked(t), []byte(checkedRelease), []byte("go1.99"))
	after, err := Module(before)
	if err == nil || !strings.Contains(err.Error(), "go1.99") {
		t.Errorf("error: %v", err)
	}
	image := func(wasm []byte) []byte {
		return bytes.TrimRight(decodeMemory(decodeModule(wasm).find(dataSection).content), "\x00")
	}
	if !bytes.Equal(image(after), image(before)) {
		t.Error("the memory changed")
	}
}

func TestUnknownInstructionKeepsTheCode(t *testing.T) {
	m := decodeModule(linked(t))
	code := m.find(codeSection).content
	code[len(code)-1] = 0xfd // the prefix of vector instructions
	after, err := Module(m.encode())
	if err == nil || !bytes.Equal(decodeModule(after).find(codeSection).content, code) {
		t.Errorf("the code changed, or gave no error: %v", err)
	}
}

func TestWhatIsNoModuleIsReturned(t *testing.T) {
	for _, before := range []string{"", "text", "\x00asm\x02\x00\x00\x00", header, header + "\x0a\x7f"} {
		if after, err := Module([]byte(before)); err == nil || string(after) != before {
			t.Errorf("%q became %q, with error %v", before, after, err)
		}
	}
}

func TestSegmentsHoldTheSameMemory(t *testing.T) {
	gaps := []int{0, 1, minGap - 1, minGap, 3 * minGap}
	for _, first := range gaps {
		for _, second := range gaps {
			m := slices.Concat(make(memory, first), memory{1}, make(memory, second), memory{2})
			if !bytes.Equal(decodeMemory(m.encode()), m) {
				t.Errorf("the memory changed, with gaps of %d and %d", first, second)
			}
		}
	}
}

func TestSignedNumbers(t *testing.T) {
	for value, want := range map[int64]string{
		63: "\x3f", 64: "\xc0\x00", -64: "\x40", -65: "\xbf\x7f", math.MinInt64: strings.Repeat("\x80", 9) + "\x7f",
	} {
		r := reader(want)
		if got := appendSigned(nil, value); string(got) != want || r.signed() != value {
			t.Errorf("%d is written as %x, or misread", value, got)
		}
	}
}
