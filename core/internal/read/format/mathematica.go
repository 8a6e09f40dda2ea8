package format

import (
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
)

// mathematicaDrawing lists the attributes with which Mathematica draws a node.
var mathematicaDrawing = []string{"VertexCoordinates", "VertexShape", "VertexShapeFunction", "VertexSize", "VertexStyle", "VertexLabelStyle"}

// fromMathematica rewrites a number that is in Mathematica's notation, and returns
// any other text as it is. There, 1.5`20.*^-3 is 1.5e-3 with 20 digits of precision,
// and Rational[1, 2] is a half.
func fromMathematica(text string) string {
	value := strings.TrimSpace(text)
	if fraction, ok := strings.CutPrefix(value, "Rational["); ok {
		above, below, _ := strings.Cut(strings.TrimSuffix(fraction, "]"), ",")
		x, isNumber := cell.PlainNumber(above)
		if y, _ := cell.PlainNumber(strings.TrimSpace(below)); isNumber && y >= 1 {
			return strconv.FormatFloat(x/y, 'g', -1, 64)
		}
	}
	value, exponent, scaled := strings.Cut(value, "*^")
	value, precision, marked := strings.Cut(value, "`")
	if !scaled && !marked || strings.Trim(precision, "`.0123456789") != "" {
		return text
	}
	if value = strings.TrimSuffix(value, "."); scaled {
		value += "e" + exponent
	}
	if !cell.IsPlainNumber(value) {
		return text
	}
	return value
}
