package format

import "strings"

// cutOutside is like strings.Cut, but passes over what stands in brackets, and
// with quotes also over what stands in those.
func cutOutside(text, separator string, quotes bool) (before, after string, found bool) {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch b := text[i]; {
		case depth == 0 && strings.HasPrefix(text[i:], separator):
			return text[:i], text[i+len(separator):], true
		case b == '(' || b == '[' || b == '{':
			depth++
		case b == ')' || b == ']' || b == '}':
			depth = max(0, depth-1)
		case quotes && (b == '\'' || b == '"'):
			for i++; i < len(text) && text[i] != b; i++ {
				if text[i] == '\\' {
					i++
				}
			}
		}
	}
	return text, "", false
}

// eachPythonItem calls item for each pair in a dictionary as Python prints it.
// It reports false if the text is none.
func eachPythonItem(dictionary string, item func(key, value string)) bool {
	rest, opened := strings.CutPrefix(dictionary, "{")
	rest, closed := strings.CutSuffix(rest, "}")
	for opened && closed && strings.TrimSpace(rest) != "" {
		var pair string
		pair, rest, _ = cutOutside(rest, ",", true)
		key, value, found := cutOutside(pair, ":", true)
		if !found {
			return false
		}
		item(pythonValue(key), pythonValue(value))
	}
	return opened && closed
}

var pythonEscapes = strings.NewReplacer(`\\`, `\`, `\'`, `'`, `\"`, `"`, `\n`, "\n", `\t`, "\t")

// pythonValue returns a value as a cell would hold it: without quotes, and
// without the type that NumPy and Decimal print around it.
func pythonValue(text string) string {
	text = strings.TrimSpace(text)
	if kind, inner, _ := strings.Cut(text, "("); strings.HasSuffix(inner, ")") && isPythonScalar(kind) {
		text = inner[:len(inner)-1]
	}
	if strings.HasPrefix(text, "u'") { // Python 2
		text = text[1:]
	}
	switch last := len(text) - 1; {
	case last > 0 && text[0] == text[last] && (text[0] == '\'' || text[0] == '"'):
		return pythonEscapes.Replace(text[1:last])
	case text == "None":
		return ""
	case text == "np.True_", text == "np.False_":
		return text[len("np."):last]
	}
	return text
}

func isPythonScalar(kind string) bool {
	return strings.HasPrefix(kind, "np.") || strings.HasPrefix(kind, "numpy.") || kind == "Decimal"
}
