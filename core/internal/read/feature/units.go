package feature

import (
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
)

// withoutUnit returns the number in a cell such as "36 cm", and any other cell as it is.
func withoutUnit(text string) string {
	number, _ := cell.CutUnit(text)
	return number
}

// units returns the units of a column of numbers, in order. It returns none for any
// other column.
func (v values) units() (units []string) {
	for _, text := range v.list {
		if _, unit := cell.CutUnit(text); unit != "" && !slices.Contains(units, unit) {
			units = append(units, unit)
		}
	}
	isAmount := func(text string) bool { return cell.IsNumber(withoutUnit(text)) }
	if len(units) == 0 || v.rowsWhere(isAmount) < mostRows {
		return nil
	}
	slices.Sort(units)
	return units
}

// numberPart returns the function that gives the number in each of a column's cells.
// A unit is dropped only if it is the column's only one, as nothing is converted.
func (m *maker) numberPart(v values) func(text string) string {
	units := v.units()
	if len(units) != 1 {
		return func(text string) string { return text }
	}
	m.notes.Add("unit-dropped", v.table.Name, 0, "the numbers in column %s were read without their unit, %s",
		fault.Quote(v.Name), fault.Quote(units[0]))
	return withoutUnit
}

// noteMixedUnits says why a column of amounts gives no thresholds.
func (m *maker) noteMixedUnits(v values) {
	if units := v.units(); len(units) > 1 {
		m.notes.Add("mixed-units", v.table.Name, 0,
			"column %s has several units (%s), so it was not read as numbers; give them all in one unit to test thresholds",
			fault.Quote(v.Name), fault.Some(units))
	}
}
