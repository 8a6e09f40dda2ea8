package profile

import (
	"iter"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/table"
)

// DecimalMark decides between a decimal point and a decimal comma for a column.
// Cells that only one of them can read settle it. Otherwise the chosen mark does,
// or else the custom for the table's delimiter, with a note.
func DecimalMark(t *table.Table, column string, cells iter.Seq[string], chosen string, notes *fault.Notes) byte {
	if t.Network != "" {
		return '.'
	}
	mark, unclear := cell.DecimalMark(cells)
	hasComma := strings.Contains(unclear, ",")
	switch {
	case mark != 0:
		return mark
	case t.Delimiter() == 0 && !hasComma: // a program wrote the number
		return '.'
	case chosen != "":
		return chosen[0]
	}
	mark, other := byte('.'), ","
	if t.Delimiter() == ';' && hasComma {
		mark, other = ',', "."
	}
	if hasComma || t.Delimiter() == ';' {
		x, _ := cell.ParseNumber(unclear, mark)
		notes.Add("decimal-assumed", t.Name, 0,
			"in column %s, %s was read as %s; if that is wrong, choose %q as the decimal mark",
			fault.Quote(column), fault.Quote(unclear), strconv.FormatFloat(x, 'f', -1, 64), other)
	}
	return mark
}

// DateOrder decides between day first and month first for a column, as
// DecimalMark does for numbers. It returns "" if the order makes no difference.
func DateOrder(t *table.Table, column string, cells []string, chosen string, notes *fault.Notes) string {
	order, unclear := cell.DateOrder(cells)
	switch {
	case unclear == "":
		return order
	case chosen != "":
		return chosen
	}
	order, first, other := "dmy", "day", "mdy"
	if strings.Contains(unclear, "/") && t.Delimiter() != ';' {
		order, first, other = "mdy", "month", "dmy"
	}
	notes.Add("dates-assumed", t.Name, 0,
		"in column %s, %s was read with the %s first; if that is wrong, choose %q as the order of dates",
		fault.Quote(column), fault.Quote(unclear), first, other)
	return order
}
