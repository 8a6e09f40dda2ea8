package format

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// tooLarge returns the fault of a file past the limit.
func tooLarge(file string) error {
	return fault.At("too-large", file, 0, "the file holds more than the limit of %d MiB", limit.FileBytes>>20)
}

// unpack returns a file's content, gunzipped if need be, which may have so many
// bytes at most.
func unpack(f File, most int) ([]byte, error) {
	const gzipMark = "\x1f\x8b"
	if len(f.Data) > most {
		return nil, tooLarge(f.Name)
	}
	if !hasAt(f.Data, 0, gzipMark) {
		return f.Data, nil
	}
	// The trailer states the size, but only modulo 4 GiB and only of the last
	// member, and it may lie. A small claim is tried. Otherwise the size is
	// counted first, so that memory is never spent on a file that is refused.
	const trusted = 64 << 20
	if size := claimedSize(f.Data); size <= int64(min(trusted, most)) {
		if data, err := gunzip(f.Data, size); !errors.Is(err, io.ErrShortBuffer) {
			return data, gzipFault(f.Name, err)
		}
	}
	size, err := unpackedSize(f.Data, most)
	switch {
	case size > int64(most):
		return nil, tooLarge(f.Name)
	case err != nil:
		return nil, gzipFault(f.Name, err)
	}
	data, err := gunzip(f.Data, size)
	return data, gzipFault(f.Name, err)
}

// gzipFault words an error of compress/gzip, if there is one.
func gzipFault(file string, err error) error {
	if err == nil {
		return nil
	}
	return fault.At("bad-file", file, 0, "the gzip file is damaged or cut short (%v)", err)
}

// claimedSize returns the size in the trailer.
func claimedSize(packed []byte) int64 {
	if len(packed) < 4 {
		return 0
	}
	return int64(binary.LittleEndian.Uint32(packed[len(packed)-4:]))
}

// gunzip unpacks at most size bytes, or fails with io.ErrShortBuffer.
func gunzip(packed []byte, size int64) ([]byte, error) {
	z, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	data := make([]byte, size+1)
	for filled := 0; filled < len(data); {
		n, err := z.Read(data[filled:])
		filled += n
		ended := errors.Is(err, io.EOF)
		if err != nil && !ended {
			return nil, err
		}
		if ended && filled < len(data) {
			return data[:filled], nil
		}
	}
	return nil, io.ErrShortBuffer
}

// unpackedSize counts the unpacked bytes, and stops just past the limit.
func unpackedSize(packed []byte, most int) (int64, error) {
	z, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return 0, err
	}
	return io.Copy(io.Discard, io.LimitReader(z, int64(most)+1))
}
