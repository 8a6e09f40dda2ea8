package format

import (
	"strings"
	"testing"
)

const (
	samplePrefLib = `# DATA TYPE: toi
# NUMBER UNIQUE ORDERS: 2
# ALTERNATIVE NAME 1: a
# ALTERNATIVE NAME 2: b
# ALTERNATIVE NAME 3: c
3: 2, {1, 3}
1: {}, 3
`
	sampleOldPrefLib = "3\n1,a\n2,b \n3,c\n4,4,2\n3,2,{1,3}\n1,3\n"
)

func TestPrefLibRefusals(t *testing.T) {
	with := func(old, replacement string) string { return strings.Replace(samplePrefLib, old, replacement, 1) }
	checkRefusals(t, []refusal{
		{"an order is missing", with("1: {}, 3\n", ""), "bad-file", 6, "1 of the 2"},
		{"no orders", "# DATA TYPE: soc\n", "bad-file", 1, "cut short"},
		{"cut in a tie", with("{}, 3\n", "{3,"), "bad-row", 7, "cut short"},
		{"cut in a complete order", with("toi", "toc"), "bad-row", 7, "cut short"},
		{"nested braces", with("2, {1", "{2, {1"), "bad-row", 6, "braces"},
		{"a stranger", with("3: 2", "3: 7"), "bad-row", 6, `"7"`},
		{"no count", with("3: 2", "2"), "bad-row", 6, "number of voters"},
	})
	checkPlainText(t, "# DATA TYPE: wmd\n# ALTERNATIVE NAME 1: a\n1,2,0.5\n", "2\n1,2\n2,1\n", "# a note\n1: 2 3\n")
}
