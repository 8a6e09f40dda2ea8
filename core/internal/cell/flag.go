package cell

import "strings"

// IsFlag reports whether a cell is 0 or 1, or true or false.
func IsFlag(cell string) bool {
	return IsSet(cell) || cell == "0" || cell == "0.0" || strings.EqualFold(cell, "false")
}

// IsSet reports whether a cell of a flag column says yes.
func IsSet(cell string) bool { return cell == "1" || cell == "1.0" || strings.EqualFold(cell, "true") }

// Truth reads a flag, or a yes or a no as a person writes it.
func Truth(cell string) (yes, ok bool) {
	switch strings.ToLower(cell) {
	case "1", "1.0", "true", "t", "yes", "y":
		return true, true
	case "0", "0.0", "false", "f", "no", "n":
		return false, true
	}
	return false, false
}
