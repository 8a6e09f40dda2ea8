package format

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"tiertree/core/internal/fault"
)

// codePages are the encodings for text that is not Unicode.
var codePages = map[string]encoding.Encoding{
	"windows-1250": charmap.Windows1250,
	"windows-1251": charmap.Windows1251,
	"windows-1252": charmap.Windows1252,
	"iso-8859-1":   charmap.Windows1252,
	"iso-8859-2":   charmap.ISO8859_2,
	"iso-8859-15":  charmap.ISO8859_15,
	"macintosh":    charmap.Macintosh,
}

const byteOrderMark = "\uFEFF"

// Encodings lists the names of the code pages.
func Encodings() []string { return slices.Sorted(maps.Keys(codePages)) }

// text returns a file's text in UTF-8. If it is that already, the text
// shares the file's memory.
func (d *decoder) text(file string, data []byte) (string, error) {
	if enc := wideEncoding(data); enc != nil {
		var err error
		if data, err = enc.NewDecoder().Bytes(data); err != nil {
			return "", fault.At("bad-file", file, 0, "the text cannot be decoded (%v)", err)
		}
	}
	for hasAt(data, 0, byteOrderMark) {
		data = data[len(byteOrderMark):]
	}
	data = bytes.TrimSuffix(data, []byte{0x1a}) // the end-of-file mark of DOS
	if len(bytes.TrimSpace(data)) == 0 {
		return "", fault.At("empty-file", file, 0, "the file is empty")
	}
	if isBinary(data) {
		return "", fault.At("binary-file", file, 0, "the file is binary, not a table or a network; "+
			"Tiertree reads CSV and similar text, xlsx, JSON, zip, and network files such as GraphML")
	}
	var err error
	switch {
	case utf8.Valid(data):
	case d.Encoding == "" && mostlyUTF8(data):
		data = d.repairUTF8(file, data)
	default:
		data, err = d.fromCodePage(file, data)
	}
	return unsafe.String(unsafe.SliceData(data), len(data)), err
}

// fromCodePage decodes text by the code page that the user or the file names.
func (d *decoder) fromCodePage(file string, data []byte) ([]byte, error) {
	name := cmp.Or(d.Encoding, declaredEncoding(data))
	if name == "" {
		name = "windows-1252"
		d.notes.Add("encoding", file, 0,
			"the text is not UTF-8, so it was read as Windows-1252; if letters look wrong, choose its encoding")
	}
	if codePages[name] == nil {
		return nil, fault.At("bad-file", file, 1,
			"the text is not valid in its declared encoding %s, or that is not supported; save it as UTF-8", fault.Quote(name))
	}
	data, _ = codePages[name].NewDecoder().Bytes(data) // every byte has a meaning in a code page
	return data, nil
}

// mostlyUTF8 reports whether text has more letters in UTF-8 than bytes that
// cannot be. Text in a code page has hardly any.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for len(data) > 0 {
		c, size := utf8.DecodeRune(data)
		data = data[size:]
		if size > 1 {
			balance++
		} else if c == utf8.RuneError {
			balance--
		}
	}
	return balance > 0
}

// repairUTF8 reads the stray bytes in UTF-8 text as Windows-1252, which is where
// they mostly come from.
func (d *decoder) repairUTF8(file string, data []byte) []byte {
	out, line := make([]byte, 0, len(data)), 0
	for len(data) > 0 {
		c, size := utf8.DecodeRune(data)
		if c == utf8.RuneError && size == 1 {
			c = charmap.Windows1252.DecodeByte(data[0])
			if line == 0 {
				line = 1 + bytes.Count(out, []byte("\n"))
			}
		}
		out = utf8.AppendRune(out, c)
		data = data[size:]
	}
	d.notes.Add("encoding", file, line, "the text is UTF-8 but for some bytes, first on line %d, which were read as Windows-1252", line)
	return out
}

// wideEncoding recognises UTF-16 and UTF-32, by a byte-order mark or by the
// zero in every other byte.
func wideEncoding(data []byte) encoding.Encoding {
	const searched = 512
	start := data[:min(len(data), searched)]
	var zeros [2]int // at even and at odd positions
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	// Letters beyond Latin have no zero, or now and then one in the other byte.
	zerosAt := func(parity int) bool { return zeros[parity] > len(start)/5 && zeros[1-parity] <= zeros[parity]/10 }
	switch {
	case hasAt(data, 0, "\xff\xfe\x00\x00"), hasAt(data, 0, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case hasAt(data, 0, "\xff\xfe"), zerosAt(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case hasAt(data, 0, "\xfe\xff"), zerosAt(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// isBinary reports whether data is no text in any of the encodings of one byte or in UTF-8.
func isBinary(data []byte) bool {
	const searched = 4096
	start := data[:min(len(data), searched)]
	if bytes.IndexByte(start, 0) >= 0 || hasAt(start, 0, "%PDF-") {
		return true
	}
	controls := 0
	for _, b := range start {
		if b < ' ' && b != '\t' && b != '\n' && b != '\r' {
			controls++
		}
	}
	// One random byte in nine is a control. Valid UTF-8 is hardly random, so it may have more.
	several, many := controls > len(start)/50, controls > len(start)/3
	return many || (several && !utf8.Valid(data))
}

// longestDeclaration is how much of an XML file is searched for its encoding.
const longestDeclaration = 200

// declaredEncoding returns the encoding that an XML declaration names.
func declaredEncoding(data []byte) string {
	declaration, _, _ := strings.Cut(string(data[:min(len(data), longestDeclaration)]), "?>")
	_, rest, found := strings.Cut(declaration, "encoding=")
	if !found || !strings.HasPrefix(declaration, "<?xml") {
		return ""
	}
	name, _, _ := strings.Cut(strings.ReplaceAll(strings.TrimLeft(rest, `"'`), "'", `"`), `"`)
	return strings.ToLower(name)
}
