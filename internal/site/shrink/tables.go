package shrink

import (
	"bytes"
	"encoding/binary"
	"go/version"
	"maps"
	"slices"
	"strings"
)

// checkedRelease is the release of Go whose runtime this file describes. Before
// moving to another, compare the layouts below with runtime/symtab.go and _func
// in runtime/runtime2.go, and see who reads each PCDATA_ and FUNCDATA_ table.
const checkedRelease = "go1.26"

// pcHeaderStart is how runtime.pcHeader starts in wasm.
const pcHeaderStart = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// The words of runtime.pcHeader.
const (
	headerFunctions = 1
	headerNames     = 4
	headerUnits     = 5
	headerFiles     = 6
	headerPCTables  = 7
	headerRecords   = 8
)

// The words of runtime.moduledata. A slice's length follows its address.
const (
	moduleUnits    = 4
	moduleFiles    = 7
	modulePCTables = 10
	moduleRecords  = 13
	moduleBuckets  = 19 // findfunctab, which follows the funcdata
	moduleFuncdata = 40
)

// The offsets in runtime._func, a function's record. It ends in two lists of
// offsets: of its pcdata tables, and of its funcdata.
const (
	recordStackTable    = 16
	recordFileTable     = 20
	recordLineTable     = 24
	recordPCDataCount   = 28
	recordUnit          = 32
	recordStartLine     = 36
	recordFuncID        = 40
	recordFuncdataCount = 43
	recordLists         = 44
)

// The offsets that stand for none.
const (
	noPCData   = 0
	noFuncdata = ^uint32(0)
)

// need says which functions need a table.
type need int

const (
	never need = iota
	always
	// inSpecial is for inlined calls. Recover counts the frames between itself and
	// the panic, apart from wrappers, and so must see what a wrapper has inlined.
	inSpecial
)

// The needs of each table, in the order of internal/abi.
var (
	pcdataNeeds = []need{
		never,     // UnsafePoint: wasm is never preempted by a signal
		always,    // StackMapIndex
		inSpecial, // InlTreeIndex
		never,     // ArgLiveIndex
		always,    // PanicBounds
	}
	funcdataNeeds = []need{
		always,    // ArgsPointerMaps
		always,    // LocalsPointerMaps
		always,    // StackObjects
		inSpecial, // InlTree
		always,    // OpenCodedDeferInfo
		never,     // ArgInfo
		never,     // ArgLiveInfo
		never,     // WrapInfo
	}
)

// tables are the parts of memory in which the runtime describes the functions.
type tables struct {
	functions                                 int
	units, files, pcTables, records, funcdata memory
}

// withoutTraceTables returns a copy of m without what only stack traces read.
func withoutTraceTables(m memory, goVersion string) memory {
	release, _, _ := strings.Cut(goVersion, " ")
	expect(version.Lang(release) == checkedRelease, checkedRelease+", not "+goVersion)
	m = slices.Clone(m)
	t := findTables(m)
	kept := pcTableSet{from: t.pcTables, packed: []byte{noPCData}, moved: map[uint32]uint32{noPCData: noPCData}}
	usedFuncdata := map[uint32]bool{}
	for i := range t.functions {
		// The records start with an index, of each one's entry and offset.
		offset := t.records.uint32(8*i + 4)
		trimRecord(t.records.from(int(offset)), &kept, usedFuncdata)
	}
	expect(len(kept.packed) <= len(t.pcTables), "tables that don't overlap")
	copy(t.pcTables, kept.packed)
	clear(t.pcTables[len(kept.packed):])
	clearUnused(t.funcdata, usedFuncdata)
	clear(t.units)
	clear(t.files)
	return m
}

// findTables finds the tables' header by its first bytes, and the runtime's
// description of the module by its first two pointers. The two must agree.
func findTables(m memory) tables {
	start := findOnce(m, []byte(pcHeaderStart), "one header of the tables")
	head := m.from(start)
	pointers := binary.LittleEndian.AppendUint64(nil, uint64(start))
	pointers = binary.LittleEndian.AppendUint64(pointers, uint64(start+head.word(headerNames)))
	description := m.from(findOnce(m, pointers, "one description of the module"))
	table := func(inHeader, inModule int) memory {
		expect(start+head.word(inHeader) == description.word(inModule), "a table where its header says")
		return m.span(description.word(inModule), description.word(inModule+1))
	}
	funcdata := description.word(moduleFuncdata)
	t := tables{
		functions: head.word(headerFunctions),
		units:     m.span(description.word(moduleUnits), head.word(headerFiles)-head.word(headerUnits)),
		files:     table(headerFiles, moduleFiles),
		pcTables:  table(headerPCTables, modulePCTables),
		records:   table(headerRecords, moduleRecords),
		funcdata:  m.span(funcdata, description.word(moduleBuckets)-funcdata),
	}
	expect(start+head.word(headerUnits) == description.word(moduleUnits), "the units where their header says")
	expect(description.word(moduleRecords)+len(t.records) <= funcdata, "funcdata after the records")
	return t
}

func findOnce(m memory, pattern []byte, what string) int {
	at := bytes.Index(m, pattern)
	expect(at >= 0 && at == bytes.LastIndex(m, pattern), what)
	return at
}

// trimRecord makes a function's record forget the tables that it doesn't need,
// and notes those that it does.
func trimRecord(record memory, kept *pcTableSet, usedFuncdata map[uint32]bool) {
	fixed := record.span(0, recordLists)
	pcdata, funcdata := int(fixed.uint32(recordPCDataCount)), int(fixed[recordFuncdataCount])
	expect(pcdata <= len(pcdataNeeds) && funcdata <= len(funcdataNeeds), "only known kinds of table")
	isSpecial := fixed[recordFuncID] != 0 // a wrapper, or another function that the runtime knows by its id
	needs := func(n need) bool { return n == always || (n == inSpecial && isSpecial) }

	for _, field := range []int{recordFileTable, recordLineTable, recordUnit, recordStartLine} {
		record.setUint32(field, 0)
	}
	record.setUint32(recordStackTable, kept.add(record.uint32(recordStackTable)))
	at := recordLists
	for _, n := range pcdataNeeds[:pcdata] {
		offset := uint32(noPCData)
		if needs(n) {
			offset = kept.add(record.uint32(at))
		}
		record.setUint32(at, offset)
		at += 4
	}
	for _, n := range funcdataNeeds[:funcdata] {
		if offset := record.uint32(at); offset != noFuncdata {
			usedFuncdata[offset] = usedFuncdata[offset] || needs(n)
		}
		if !needs(n) {
			record.setUint32(at, noFuncdata)
		}
		at += 4
	}
}

// pcTableSet gathers tables, each of which maps a function's resume points to values.
type pcTableSet struct {
	from   memory
	packed []byte
	moved  map[uint32]uint32
}

// add copies the table at an offset, unless it has before, and returns its new offset.
func (s *pcTableSet) add(offset uint32) uint32 {
	if _, ok := s.moved[offset]; !ok {
		s.moved[offset] = uint32(len(s.packed))
		s.packed = append(s.packed, pcTable(s.from, offset)...)
	}
	return s.moved[offset]
}

// pcTable returns the table at an offset: pairs of a change in value and a
// length, up to a change of zero that is not the first.
func pcTable(all memory, offset uint32) memory {
	start := all.from(int(offset))
	r := reader(start)
	for first := true; r.unsigned() != 0 || first; first = false {
		r.unsigned()
	}
	return start[:len(start)-len(r)]
}

// clearUnused zeroes each piece of funcdata that no function needs. A piece
// reaches to the start of the next.
func clearUnused(funcdata memory, used map[uint32]bool) {
	starts := append(slices.Sorted(maps.Keys(used)), uint32(len(funcdata)))
	for i, start := range starts[:len(used)] {
		piece := funcdata.span(int(start), int(starts[i+1])-int(start))
		if !used[start] {
			clear(piece)
		}
	}
}
