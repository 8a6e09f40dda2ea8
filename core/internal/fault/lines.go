package fault

import (
	"strconv"
	"strings"
)

// Lines counts some rows of a table, for a note about them.
type Lines struct {
	Count int
	First []int // the lines of the first hundred
}

// Add counts the row at a line.
func (s *Lines) Add(line int) {
	const keptLines = 100
	if s.Count++; s.Count <= keptLines {
		s.First = append(s.First, line)
	}
}

// Where words the first few lines.
func (s *Lines) Where() string {
	const few = 5
	var lines []string
	for _, line := range s.First[:min(len(s.First), few)] {
		lines = append(lines, strconv.Itoa(line))
	}
	if s.Count == 1 {
		return "line " + lines[0]
	}
	if s.Count > few {
		lines = append(lines, "…")
	}
	return "lines " + strings.Join(lines, ", ")
}
