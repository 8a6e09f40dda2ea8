// Package shrink rewrites the WebAssembly that Go's linker writes, so that it
// does the same and compresses to under three quarters of the size.
//
//   - Code (code.go). Go sends every jump through a table at the head of the
//     function, and surrounds every call with numbers that occur nowhere else.
//     Forward jumps become plain branches, which is also faster, and calls are
//     made to look alike. No check is removed.
//   - Data (memory.go). The linker cuts the data at every eight zeros, into as
//     many as 100,000 segments, whose addresses don't compress. They are joined.
//   - The runtime's tables (tables.go). What only a printed stack trace reads is
//     dropped: files, lines, inlined calls and arguments. A trace still names its
//     functions. All that the garbage collector, the growth of stacks, defer and
//     recover read is kept, and nothing else in memory moves.
//
// The first two rest on the WebAssembly specification alone. The third rests on
// the runtime's internals, and so is done only for the releases of Go that it
// was checked against. A section that holds anything unexpected is left as it is.
package shrink

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
)

const header = "\x00asm\x01\x00\x00\x00"

// The ids of sections.
const (
	customSection    = 0
	typeSection      = 1
	functionSection  = 3
	codeSection      = 10
	dataSection      = 11
	dataCountSection = 12
)

type section struct {
	id      byte
	content reader
}

type module []section

// Module returns a module that does what the given one does. The result can be
// used even if there is an error, which says what had to be left as it was.
func Module(wasm []byte) ([]byte, error) {
	var m module
	if err := attempt("module", func() { m = decodeModule(wasm) }); err != nil {
		return wasm, err
	}
	codeErr := attempt("code", func() {
		code := m.find(codeSection)
		code.content = rewriteCode(code.content, m.parameters())
	})
	var tablesErr error
	dataErr := attempt("data", func() {
		expect(!m.has(dataCountSection), "no code that refers to segments")
		data := m.find(dataSection)
		image := decodeMemory(data.content)
		tablesErr = attempt("runtime's tables", func() { image = withoutTraceTables(image, m.goVersion()) })
		data.content = image.encode()
	})
	return m.encode(), errors.Join(codeErr, dataErr, tablesErr)
}

// attempt runs a step, and returns the expectation that failed in it, if any.
func attempt(part string, step func()) (err error) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case unexpected:
			err = fmt.Errorf("left the %s unchanged: %w", part, p.error)
		default:
			panic(p)
		}
	}()
	step()
	return nil
}

func decodeModule(r reader) module {
	expect(string(r.take(len(header))) == header, "version 1 of WebAssembly")
	var m module
	for len(r) > 0 {
		m = append(m, section{r.byte(), r.sized()})
	}
	return m
}

func (m module) encode() []byte {
	out := []byte(header)
	for _, s := range m {
		out = appendSized(append(out, s.id), s.content)
	}
	return out
}

func (m module) index(id byte) int {
	return slices.IndexFunc(m, func(s section) bool { return s.id == id })
}

func (m module) has(id byte) bool { return m.index(id) >= 0 }

func (m module) find(id byte) *section {
	expect(m.has(id), fmt.Sprint("section ", id))
	return &m[m.index(id)]
}

// parameters returns the number of parameters of each function that has a body.
func (m module) parameters() []int {
	const functionType = 0x60
	var ofType, ofFunction []int
	types := m.find(typeSection).content
	for range types.unsigned() {
		expect(types.byte() == functionType, "a function's type")
		ofType = append(ofType, len(types.sized()))
		types.sized() // the results
	}
	expect(len(types) == 0, "types of one byte each")
	functions := m.find(functionSection).content
	for range functions.unsigned() {
		i := functions.unsigned()
		expect(i < len(ofType), "a declared type")
		ofFunction = append(ofFunction, ofType[i])
	}
	return ofFunction
}

// goVersion returns the version of Go that the linker recorded, if any.
func (m module) goVersion() string {
	for _, s := range m {
		if s.id == customSection && string(s.content.sized()) == "producers" {
			if _, rest, ok := bytes.Cut(s.content, []byte("\x08language\x01\x02Go")); ok {
				return string((*reader)(&rest).sized())
			}
		}
	}
	return ""
}
