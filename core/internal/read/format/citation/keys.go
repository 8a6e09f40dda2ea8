package citation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// plainLetters holds the letters from U+00C0 to U+017F without their accents, as
// references often have them. A space stands for a sign.
const plainLetters = "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty" +
	"aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll" +
	"lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs"

// appendSquashed adds a letter or a digit in lower case and without its accent.
func appendSquashed(to []byte, c rune) []byte {
	const firstAccented = 0xC0
	switch {
	case c >= 'a' && c <= 'z', c >= '0' && c <= '9':
		return append(to, byte(c))
	case c >= 'A' && c <= 'Z':
		return append(to, byte(c-'A'+'a'))
	case c < firstAccented, !unicode.IsLetter(c) && !unicode.IsDigit(c):
		return to
	case int(c) < firstAccented+len(plainLetters):
		return append(to, plainLetters[c-firstAccented])
	}
	return utf8.AppendRune(to, unicode.ToLower(c))
}

// squash reduces text to what all its spellings share.
func squash(text string) string {
	out := make([]byte, 0, len(text))
	for _, c := range text {
		out = appendSquashed(out, c)
	}
	return string(out)
}

// idKey returns an id without the address that OpenAlex puts before it, and without
// the prefixes that Web of Science and bibliometrix spell in several ways.
func idKey(id string) string {
	if _, short, found := strings.Cut(id, "openalex.org/"); found {
		return strings.TrimPrefix(short, "works/")
	}
	if strings.HasPrefix(id, "WOS") || strings.HasPrefix(id, "ISI") {
		return strings.TrimPrefix(id[len("WOS"):], ":")
	}
	if number, found := strings.CutPrefix(id, "2-S2.0-"); found {
		return "2-s2.0-" + number
	}
	return id
}

// cutDOI returns the first DOI in a text in lower case, or "", and what follows it.
func cutDOI(text string) (doi, rest string) {
	const fewestDigits = 4 // of the registrant
	for {
		at := strings.Index(text, "10.")
		if at < 0 {
			return "", ""
		}
		text = text[at:]
		suffix := strings.TrimLeft(text[len("10."):], "0123456789.")
		if len(text)-len(suffix) < len("10.")+fewestDigits || !strings.HasPrefix(suffix, "/") {
			text = suffix
			continue
		}
		end := strings.IndexAny(text, " |\r\n")
		if end < 0 {
			end = len(text)
		}
		return strings.ToLower(strings.TrimRight(text[:end], ".,;])")), text[end:]
	}
}

func doiKey(text string) string {
	doi, _ := cutDOI(text)
	return doi
}
