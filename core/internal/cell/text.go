package cell

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Composed returns s in Unicode's composed form, so that é is é however typed.
func Composed(s string) string {
	if isASCII(s) {
		return s
	}
	return norm.NFC.String(s)
}

// BareSpelling returns s without a closing full stop, and with ordinary letters
// for full-width ones and ligatures.
func BareSpelling(s string) string { return strings.TrimSuffix(norm.NFKC.String(s), ".") }

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// Fold evens out letter case and spacing.
func Fold(s string) string {
	for i := range len(s) {
		b := s[i]
		straySpace := b == ' ' && (i == 0 || i == len(s)-1 || s[i-1] == ' ')
		if straySpace || b < ' ' || b >= utf8.RuneSelf {
			return strings.ToLower(strings.Join(strings.Fields(Composed(s)), " "))
		}
	}
	return strings.ToLower(s)
}

// HasDigit reports whether s holds a digit of any script.
func HasDigit(s string) bool { return strings.ContainsFunc(s, unicode.IsDigit) }

// PathParts splits a dotted or slashed name.
func PathParts(s string) []string {
	return strings.FieldsFunc(s, func(c rune) bool { return c == '.' || c == '/' || c == '\\' || c == ':' })
}

// IsAddress reports whether a cell is a URL, a host name or an email address.
func IsAddress(cell string) bool {
	if strings.Contains(cell, " ") {
		return false
	}
	if strings.Contains(cell, "://") || strings.HasPrefix(cell, "www.") {
		return true
	}
	host, _, _ := strings.Cut(cell, "/")
	dot := strings.LastIndexByte(host, '.')
	if dot < 0 {
		return false
	}
	isEmail := strings.Contains(host, "@")
	// With more slashes it may be the path of a package, such as golang.org/x/text.
	isSite := slices.Contains([]string{"com", "org", "net", "edu", "gov"}, host[dot+1:]) && strings.Count(cell, "/") < 2
	return isEmail || isSite
}
