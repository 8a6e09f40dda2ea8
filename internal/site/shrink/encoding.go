package shrink

import (
	"encoding/binary"
	"fmt"
)

// unexpected is the panic that abandons a module which is not as we expect.
type unexpected struct{ error }

// expect abandons the module unless ok.
func expect(ok bool, what string) {
	if !ok {
		panic(unexpected{fmt.Errorf("expected %s", what)})
	}
}

// reader is the unread part of something in WebAssembly's binary format.
type reader []byte

func (r *reader) take(n int) []byte {
	expect(0 <= n && n <= len(*r), "more bytes")
	taken := (*r)[:n:n]
	*r = (*r)[n:]
	return taken
}

func (r *reader) byte() byte { return r.take(1)[0] }

// unsigned reads a 32-bit number in LEB128.
func (r *reader) unsigned() int {
	value, n := binary.Uvarint(*r)
	expect(n > 0 && value < 1<<32, "a number")
	r.take(n)
	return int(value)
}

// signed reads a number in signed LEB128.
func (r *reader) signed() int64 {
	var value int64
	for shift := 0; ; shift += 7 {
		b := r.byte()
		if b < 0x80 {
			signExtended := int8(b<<1) >> 1 // the last byte's seventh bit is the sign
			return value | int64(signExtended)<<shift
		}
		value |= int64(b&0x7f) << shift
	}
}

// sized reads bytes that follow their length.
func (r *reader) sized() reader { return r.take(r.unsigned()) }

func appendUnsigned(out []byte, value int) []byte { return binary.AppendUvarint(out, uint64(value)) }

func appendSigned(out []byte, value int64) []byte {
	for ; value < -0x40 || value >= 0x40; value >>= 7 {
		out = append(out, byte(value)|0x80)
	}
	return append(out, byte(value)&0x7f)
}

func appendSized(out, content []byte) []byte {
	return append(appendUnsigned(out, len(content)), content...)
}
