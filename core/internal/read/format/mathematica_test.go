package format

import "testing"

const sampleMathematica = "<graphml><graph><edge source='a' target='b'><data key='EdgeWeight'>1.5`20.*^-3</data></edge></graph></graphml>"

func TestMathematicaNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"0.98`": "0.98", "2.`": "2", "1.5`20.*^-3": "1.5e-3", "3*^2": "3e2", "1.5``7": "1.5", "Rational[1, 4]": "0.25",
		"Global`x": "Global`x", "5`s": "5`s", "Rational[1, 0]": "Rational[1, 0]", "List[1.`, 2.`]": "List[1.`, 2.`]", "2.": "2.",
	} {
		if got := fromMathematica(text); got != want {
			t.Errorf("%s gave %s, want %s", text, got, want)
		}
	}
}
