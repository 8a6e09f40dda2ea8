package dataset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Punctuation that people put in or leave out of a name as they please. Other signs,
// as in "C#" and "A+", are part of it.
const (
	looseMarks = `.,;?!()"“”` // anywhere
	innerMarks = "-_/:'’‘‐–—" // but not at either end, as in "A-" and "B'"
)

// plainLetters undoes the accents that Unicode does not take apart.
var plainLetters = strings.NewReplacer("ø", "o", "Ø", "O", "ł", "l", "Ł", "L", "đ", "d", "Đ", "D", "ı", "i",
	"ß", "ss", "ς", "σ", "æ", "ae", "Æ", "AE", "œ", "oe", "Œ", "OE")

// withoutAccents returns a name in ordinary letters, without what cannot be seen. It
// keeps the marks that other scripts spell with, such as the vowels of Devanagari.
func withoutAccents(name string) string {
	if !strings.ContainsFunc(name, func(c rune) bool { return c >= utf8.RuneSelf }) {
		return name
	}
	const firstAccent, lastAccent = 0x300, 0x36F
	return plainLetters.Replace(strings.Map(func(c rune) rune {
		if firstAccent <= c && c <= lastAccent || unicode.Is(unicode.Cf, c) {
			return -1
		}
		return c
	}, norm.NFKD.String(name)))
}

// skeleton returns a name without its accents, spaces and punctuation. Marks between
// digits, or before a number, stay: 1.5 is not 15, and -1 is not 1.
func skeleton(name string) string {
	if isAlphanumeric(name) {
		return name
	}
	name = withoutAccents(name)
	var out strings.Builder
	out.Grow(len(name))
	end, afterDigit := 0, true // of the last character that was kept
	for i, c := range name {
		if !unicode.IsLetter(c) && (unicode.IsSpace(c) || strings.ContainsRune(looseMarks+innerMarks, c)) {
			continue
		}
		switch gap, isDigit := name[end:i], unicode.IsDigit(c); {
		case end == 0 && isDigit && strings.HasSuffix(gap, "."), end > 0 && afterDigit && isDigit:
			out.WriteString(gap)
		case end == 0:
			out.WriteString(onlyInnerMarks(gap))
		}
		_, size := utf8.DecodeRuneInString(name[i:])
		out.WriteString(name[i : i+size])
		end, afterDigit = i+size, unicode.IsDigit(c)
	}
	if end == 0 { // such as "?", which has nothing else
		return name
	}
	out.WriteString(onlyInnerMarks(name[end:]))
	return out.String()
}

func onlyInnerMarks(gap string) string {
	return strings.Map(func(c rune) rune {
		if strings.ContainsRune(innerMarks, c) {
			return c
		}
		return -1
	}, gap)
}

// inCapitals evens out case just as [strings.ToLower] does, but writes A to Z as capitals.
func inCapitals(name string) string {
	return strings.Map(func(c rune) rune {
		if c = unicode.ToLower(c); 'a' <= c && c <= 'z' {
			return c - 'a' + 'A'
		}
		return c
	}, name)
}

// isAlphanumeric reports whether a name has only ASCII letters and digits.
func isAlphanumeric(name string) bool {
	for i := range len(name) {
		if c := name[i]; c-'0' > 9 && (c|0x20)-'a' > 'z'-'a' {
			return false
		}
	}
	return true
}

// appearance is the same for names that differ only in what can hardly be seen: in the
// kind and number of their spaces, in width, or in how an accent is encoded.
func appearance(name string) string {
	return strings.Join(strings.Fields(strings.Map(func(c rune) rune {
		if unicode.Is(unicode.Cf, c) {
			return -1
		}
		return c
	}, norm.NFKC.String(name))), " ")
}

// hasInnerCapital reports whether a capital follows a small letter, as in "aB3".
func hasInnerCapital(name string) bool {
	for i := 1; i < len(name); i++ {
		if name[i]-'A' <= 'Z'-'A' && name[i-1]-'a' <= 'z'-'a' {
			return true
		}
	}
	return false
}
