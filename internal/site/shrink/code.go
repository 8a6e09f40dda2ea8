package shrink

import "slices"

// resumeLocal is the parameter in which a Go function is told where to resume.
const resumeLocal = 0

// A return address is the function's place in the table of functions, followed
// by the bits of a resume point.
const (
	firstTableIndex = 0x1000
	resumeBits      = 16
)

// rewriteCode returns the code section, given each function's number of
// parameters. Each step keeps the meaning of any valid function, so one that is
// not shaped like Go's only gains less.
func rewriteCode(section reader, parameters []int) []byte {
	expect(section.unsigned() == len(parameters), "a body for each function")
	out := appendUnsigned(nil, len(parameters))
	for i, count := range parameters {
		f := decodeFunction(section.sized())
		f.jumpDirectly()
		f.unwindInPlace()
		f.shareAddresses(int64(firstTableIndex+i)<<resumeBits, count)
		f.rewrite(shorten)
		out = appendSized(out, f.encode())
	}
	expect(len(section) == 0, "nothing after the last function")
	return out
}

// startsWith reports whether code starts with the given instructions.
func startsWith(code []instruction, ops ...opcode) bool {
	hasOpcode := func(in instruction, op opcode) bool { return in.op == op }
	return len(code) >= len(ops) && slices.EqualFunc(code[:len(ops)], ops, hasOpcode)
}

// rewrite offers each position in the code to a rule, which returns how many
// instructions it replaces there, and with what.
func (f *function) rewrite(rule func(code []instruction) (int, []instruction)) {
	out := make([]instruction, 0, len(f.code))
	for code := f.code; len(code) > 0; {
		n, replacement := rule(code)
		if n == 0 {
			n, replacement = 1, code[:1]
		}
		out = append(out, replacement...)
		code = code[n:]
	}
	f.code = out
}

// dispatcher finds the loop through which Go sends every jump, and the table at
// its head. It finds none unless every jump sets the resume point afresh, and
// only that table reads it.
func (f *function) dispatcher() (loop int64, table []int64) {
	start := slices.IndexFunc(f.code, func(in instruction) bool { return in.op == opLoop })
	if start < 0 {
		return 0, nil
	}
	head := start + 1
	for f.code[head].op == opBlock && f.code[head].raw == noResult {
		head++
	}
	if !startsWith(f.code[head:], opLocalGet, opBrTable) || f.code[head].arg != resumeLocal {
		return 0, nil
	}
	loop = f.code[start].arg
	for i, in := range f.code {
		before := f.code[max(0, i-2):i]
		switch {
		case in.op == opLocalGet && in.arg == resumeLocal && i != head:
			// An indirect call parks its callee there for one instruction.
			if !startsWith(before, opLocalSet, opI32Const) || before[0].arg != resumeLocal {
				return 0, nil
			}
		case in.branchesTo(loop):
			if !startsWith(before, opI32Const, opLocalSet) || before[1].arg != resumeLocal {
				return 0, nil
			}
		}
	}
	return loop, f.code[head+1].table
}

// jumpDirectly turns each forward jump through the dispatcher into a branch to
// the block that the dispatcher would choose.
func (f *function) jumpDirectly() {
	loop, table := f.dispatcher()
	if table == nil {
		return
	}
	ended := map[int64]bool{}
	f.rewrite(func(code []instruction) (int, []instruction) {
		if code[0].op == opEnd {
			ended[code[0].arg] = true
		}
		if !startsWith(code, opI32Const, opLocalSet, opBr) || code[1].arg != resumeLocal || code[2].arg != loop {
			return 0, nil
		}
		target := table[min(uint64(code[0].arg), uint64(len(table)-1))] // past the end is the default, as in br_table
		if ended[target] || target <= loop {                            // a jump backwards, or out of the loop
			return 0, nil
		}
		return 3, []instruction{{op: opBr, arg: target}}
	})
}

// unwindInPlace replaces the branch to the function's exit that follows each call,
// whose depth differs every time, with a copy of the exit, which never does.
func (f *function) unwindInPlace() {
	n := len(f.code)
	if n < 4 || !startsWith(f.code[n-4:], opUnreachable, opEnd, opI32Const, opEnd) {
		return
	}
	exit, result := f.code[n-3].arg, f.code[n-2]
	if !f.isPlainBlock(exit) {
		return
	}
	const unused = -1 // no branch names these blocks
	inPlace := []instruction{{op: opIf, arg: unused, raw: noResult}, result, {op: opReturn}, {op: opEnd, arg: unused}}
	f.rewrite(func(code []instruction) (int, []instruction) {
		if code[0].op != opBrIf || code[0].arg != exit {
			return 0, nil
		}
		return 1, inPlace
	})
}

// isPlainBlock reports whether a branch to the label goes forwards, without a value.
func (f *function) isPlainBlock(label int64) bool {
	return slices.ContainsFunc(f.code, func(in instruction) bool {
		return in.op == opBlock && in.arg == label && in.raw == noResult
	})
}

// shareAddresses keeps the function's entry in a new first local, and writes each
// return address as an offset from it, so that calls look alike in all functions.
func (f *function) shareAddresses(entry int64, parameters int) {
	local := int64(parameters)
	f.locals = slices.Insert(f.locals, 0, localGroup{1, typeI64})
	for i, in := range f.code {
		if in.op.namesLocal() && in.arg >= local {
			f.code[i].arg++
		}
	}
	used := false
	f.rewrite(func(code []instruction) (int, []instruction) {
		if !startsWith(code, opI64Const, opI64Store) || code[0].arg>>resumeBits != entry>>resumeBits {
			return 0, nil
		}
		used = true
		return 1, []instruction{{op: opLocalGet, arg: local}, {op: opI64Const, arg: code[0].arg - entry}, {op: opI64Add}}
	})
	if used {
		f.code = slices.Insert(f.code, 0, instruction{op: opI64Const, arg: entry}, instruction{op: opLocalSet, arg: local})
	}
}

// shorten is the rule that replaces a few instructions with fewer.
func shorten(code []instruction) (int, []instruction) {
	switch {
	case code[0].op == opNop:
		return 1, nil
	case startsWith(code, opExtend, opWrap):
		return 2, nil
	case startsWith(code, opExtend, opI64Const, opI64Add, opWrap):
		return 4, []instruction{{op: opI32Const, arg: int64(int32(code[1].arg))}, {op: opI32Add}}
	case startsWith(code, opIf, opBr, opEnd) && code[1].arg != code[0].arg:
		return 3, []instruction{{op: opBrIf, arg: code[1].arg}}
	}
	return 0, nil
}
