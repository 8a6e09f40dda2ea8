package shrink

import "slices"

type opcode byte

// The instructions that we tell apart, and the bounds of those that we don't.
const (
	opUnreachable  opcode = 0x00
	opNop          opcode = 0x01
	opBlock        opcode = 0x02
	opLoop         opcode = 0x03
	opIf           opcode = 0x04
	opElse         opcode = 0x05
	opEnd          opcode = 0x0b
	opBr           opcode = 0x0c
	opBrIf         opcode = 0x0d
	opBrTable      opcode = 0x0e
	opReturn       opcode = 0x0f
	opCall         opcode = 0x10
	opCallIndirect opcode = 0x11
	opDrop         opcode = 0x1a
	opSelect       opcode = 0x1b
	opLocalGet     opcode = 0x20
	opLocalSet     opcode = 0x21
	opLocalTee     opcode = 0x22
	opGlobalGet    opcode = 0x23
	opGlobalSet    opcode = 0x24
	opFirstLoad    opcode = 0x28
	opLastLoad     opcode = 0x35
	opI64Store     opcode = 0x37
	opLastStore    opcode = 0x3e
	opMemorySize   opcode = 0x3f
	opMemoryGrow   opcode = 0x40
	opI32Const     opcode = 0x41
	opI64Const     opcode = 0x42
	opF32Const     opcode = 0x43
	opF64Const     opcode = 0x44
	opFirstNumeric opcode = 0x45
	opI32Add       opcode = 0x6a
	opI64Add       opcode = 0x7c
	opWrap         opcode = 0xa7 // i32.wrap_i64
	opExtend       opcode = 0xad // i64.extend_i32_u
	opLastNumeric  opcode = 0xc4
	opPrefix       opcode = 0xfc
)

// The second bytes of the instructions that start with opPrefix.
const (
	lastTruncation = 7
	memoryCopy     = 10
	memoryFill     = 11
)

// mostAlignment is that of eight bytes, as a power of two.
const mostAlignment = 3

// Types.
const (
	typeNone = 0x40
	typeI32  = 0x7f
	typeI64  = 0x7e
	noResult = string(rune(typeNone))
)

// instruction names the target of a branch by a label, where the binary format
// counts blocks outwards, so that blocks can come and go around it.
type instruction struct {
	op opcode
	// arg is a constant, an index, an offset in memory, or the label of a block or branch.
	arg int64
	// raw is the other immediate bytes, which come before arg.
	raw string
	// table is the labels of a br_table, with the default last.
	table []int64
}

// function is a decoded body. Label 0 is the body itself, and the others rise
// in the order in which their blocks open.
type function struct {
	locals []localGroup
	code   []instruction
}

type localGroup struct {
	count int
	kind  byte
}

func (op opcode) opensBlock() bool     { return opBlock <= op && op <= opIf }
func (op opcode) accessesMemory() bool { return opFirstLoad <= op && op <= opLastStore }
func (op opcode) takesIndex() bool     { return op == opCall || (opLocalGet <= op && op <= opGlobalSet) }
func (op opcode) namesLocal() bool     { return opLocalGet <= op && op <= opLocalTee }

func (in instruction) branchesTo(label int64) bool {
	if in.op == opBr || in.op == opBrIf {
		return in.arg == label
	}
	return slices.Contains(in.table, label)
}

func decodeFunction(r reader) *function {
	f := &function{}
	for range r.unsigned() {
		f.locals = append(f.locals, localGroup{r.unsigned(), r.byte()})
	}
	open := []int64{0}
	label := func() int64 {
		depth := r.unsigned()
		expect(depth < len(open), "a branch to an open block")
		return open[len(open)-1-depth]
	}
	for len(open) > 0 {
		in := instruction{op: opcode(r.byte())}
		switch op := in.op; {
		case op.opensBlock():
			in.arg = int64(len(f.code) + 1) // a new label
			in.raw = string(r.take(1))
			expect(typeNone <= in.raw[0] && in.raw[0] <= typeI32, "a block without parameters")
			open = append(open, in.arg)
		case op == opEnd:
			in.arg, open = open[len(open)-1], open[:len(open)-1]
		case op == opBr, op == opBrIf:
			in.arg = label()
		case op == opBrTable:
			for range r.unsigned() + 1 {
				in.table = append(in.table, label())
			}
		case op.takesIndex():
			in.arg = int64(r.unsigned())
		case op.accessesMemory():
			in.raw = string(r.take(1))
			expect(in.raw[0] <= mostAlignment, "an alignment")
			in.arg = int64(r.unsigned())
		case op == opI32Const, op == opI64Const:
			in.arg = r.signed()
		default:
			in.raw = string(r.take(rawLength(op, r)))
		}
		f.code = append(f.code, in)
	}
	expect(len(r) == 0, "nothing after a function's end")
	return f
}

// rawLength returns the length of the immediates at the start of r, for an
// instruction that we only copy.
func rawLength(op opcode, r reader) int {
	switch op {
	case opUnreachable, opNop, opElse, opReturn, opDrop, opSelect:
		return 0
	case opMemorySize, opMemoryGrow:
		return 1
	case opF32Const:
		return 4
	case opF64Const:
		return 8
	case opCallIndirect:
		before := len(r)
		r.unsigned() // the type
		r.unsigned() // the table
		return before - len(r)
	case opPrefix:
		switch second := r.byte(); second {
		case memoryCopy:
			return 3
		case memoryFill:
			return 2
		default:
			expect(second <= lastTruncation, "a known instruction")
			return 1
		}
	default:
		expect(opFirstNumeric <= op && op <= opLastNumeric, "a known instruction")
		return 0
	}
}

func (f *function) encode() []byte {
	out := appendUnsigned(nil, len(f.locals))
	for _, group := range f.locals {
		out = append(appendUnsigned(out, group.count), group.kind)
	}
	open := []int64{0}
	appendDepth := func(label int64) {
		i := slices.Index(open, label)
		expect(i >= 0, "a branch to an open block")
		out = appendUnsigned(out, len(open)-1-i)
	}
	for _, in := range f.code {
		out = append(append(out, byte(in.op)), in.raw...)
		switch op := in.op; {
		case op.opensBlock():
			open = append(open, in.arg)
		case op == opEnd:
			open = open[:len(open)-1]
		case op == opBr, op == opBrIf:
			appendDepth(in.arg)
		case op == opBrTable:
			out = appendUnsigned(out, len(in.table)-1)
			for _, label := range in.table {
				appendDepth(label)
			}
		case op.takesIndex(), op.accessesMemory():
			out = appendUnsigned(out, int(in.arg))
		case op == opI32Const, op == opI64Const:
			out = appendSigned(out, in.arg)
		}
	}
	return out
}
