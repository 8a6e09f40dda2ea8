package format

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf16"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
)

// Day 0 of a workbook's dates, in days since 1970.
const (
	epoch1900 = -25569
	epoch1904 = -24107
)

// numberStyle is how a cell shows its number.
type numberStyle int

const (
	asNumber numberStyle = iota
	asDate
	asDateOrTime // which of them depends on the language of whoever opens the file
)

// builtInStyle returns the style of a number format that a workbook only names by
// its id. Those from 27 to 58 are East Asian, and those from 71 on are Thai.
func builtInStyle(id int) numberStyle {
	switch {
	case id == 34, id == 35, id == 52, id == 53, id == 55, id == 56:
		return asDateOrTime
	case id >= 14 && id <= 17, id == 22,
		id >= 27 && id <= 31, id == 36, id >= 50 && id <= 58,
		id >= 71 && id <= 74, id == 77, id == 81:
		return asDate
	}
	return asNumber
}

var generalFormats = strings.NewReplacer("general", "", "standard", "")

// customStyle tells a date by a day, a month's name, a year or the year of an era,
// outside the format's literal text.
func customStyle(code string) numberStyle {
	code = generalFormats.Replace(strings.ToLower(code))
	for i := 0; i < len(code); i++ {
		switch rest := code[i+1:]; code[i] {
		case '\\', '_', '*':
			i++
		case '"':
			i += 1 + max(0, strings.IndexByte(rest, '"'))
		case '[':
			i += max(0, strings.IndexByte(rest, ']'))
		case 'd', 'y':
			return asDate
		case 'g', 'm': // fewer than three m's may be minutes
			if strings.HasPrefix(code[i:], "ge") || strings.HasPrefix(code[i:], "mmm") {
				return asDate
			}
		}
	}
	return asNumber
}

// sheetText returns a string of a workbook without its escapes, in which _x0020_
// stands for a unit of UTF-16.
func sheetText(raw []byte) string {
	const escapeLength = len("_x0020_")
	rest := string(raw)
	if !strings.Contains(rest, "_x") {
		return cell.Clean(rest)
	}
	var out strings.Builder
	for rest != "" {
		var units []uint16
		for len(rest) >= escapeLength && strings.HasPrefix(rest, "_x") && rest[escapeLength-1] == '_' {
			unit, err := strconv.ParseUint(rest[len("_x"):escapeLength-1], 16, 16)
			if err != nil {
				break
			}
			units = append(units, uint16(unit))
			rest = rest[escapeLength:]
		}
		out.WriteString(string(utf16.Decode(units)))
		if units == nil {
			out.WriteByte(rest[0])
			rest = rest[1:]
		}
	}
	return cell.Clean(lineEnds.Replace(out.String()))
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// value returns a cell as a CSV file would hold it. It reports false if the cell
// refers to a string that is not there.
func (w *workbook) value(e *element, raw []byte) (string, bool) {
	text := sheetText(raw)
	switch kind := e.attr("t"); {
	case text == "", kind == "e": // an error, such as #DIV/0!, is a missing value
		return "", true
	case kind == "s":
		i, err := strconv.Atoi(text)
		if err != nil || i < 0 || i >= len(w.strings) {
			return "", false
		}
		return w.strings[i], true
	case kind == "b":
		return strconv.FormatBool(cell.IsSet(text)), true
	case kind == "", kind == "n":
		style := asNumber
		if i, _ := strconv.Atoi(e.attr("s")); i >= 0 && i < len(w.styles) {
			style = w.styles[i]
		}
		return w.number(text, style), true
	}
	return text, true
}

func (w *workbook) number(text string, style numberStyle) string {
	const falseLeapDay = 60 // Excel counts a 29 February 1900
	switch x, ok := cell.PlainNumber(text); {
	case !ok:
	case style == asDate, style == asDateOrTime && x >= 1:
		if w.epoch == epoch1900 && x >= 1 && x < falseLeapDay {
			x++
		}
		return model.FormatValue(x+w.epoch, true)
	case x != math.Floor(x) || strings.ContainsAny(text, ".eE"):
		// Excel stores 17 digits and shows 15: 0.1 is not 0.10000000000000001.
		x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 15, 64), 64)
		return model.FormatValue(x, false)
	}
	return text
}
