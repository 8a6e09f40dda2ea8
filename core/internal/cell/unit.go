package cell

import (
	"slices"
	"strings"
)

// units are the usual units of measure, in lower case and in the singular.
var units = strings.Fields(`µm mm cm m km in ft yd mi m² km² ha  mg g kg t oz lb  ml l
	ms s sec second min minute h hr hour d day wk week mo month y yr year
	° °c °f km/h mph m/s kcal w kw kwh hz kb mb gb tb  usd eur gbp chf jpy`)

// CutUnit splits a cell such as "36 cm" into its number and its unit, which it spells
// in one way. Any other cell is returned whole. A unit of one letter must be small and
// stand apart, since "1990s" and "12 D" are labels.
func CutUnit(cell string) (number, unit string) {
	const longest = 32 // which spares the work on long texts
	if len(cell) > longest {
		return cell, ""
	}
	end := strings.LastIndexAny(cell, "0123456789") + 1
	if end == 0 || end == len(cell) {
		return cell, ""
	}
	number, typed := cell[:end], strings.TrimSpace(cell[end:])
	unit = strings.ToLower(typed)
	if len(unit) > len("ms") && !slices.Contains(units, unit) {
		unit = strings.TrimSuffix(unit, "s")
	}
	mayBeLabel := len(unit) == 1 && (unit != typed || number+typed == cell)
	if mayBeLabel || !slices.Contains(units, unit) || !IsNumber(number) {
		return cell, ""
	}
	return number, unit
}
