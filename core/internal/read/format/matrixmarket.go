package format

import (
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// matrixMarketFormat is NIST's exchange format for matrices. An entry is an edge
// from its row to its column, and the nodes are their numbers.
var matrixMarketFormat = format{
	Sniff:  func(f source) bool { return matrixMarketBanner(f.Text) != nil },
	Decode: eachFile(readMatrixMarket),
}

// matrixMarketBanner returns the words of a banner in lower case, or nil.
func matrixMarketBanner(text string) []string {
	const longest = 1024 // of any line, says the specification
	line, _ := nextLine(strings.TrimSpace(text[:min(len(text), longest)]))
	words := strings.Fields(strings.ToLower(strings.TrimLeft(line, "%")))
	if len(words) == 0 || words[0] != "matrixmarket" || line[0] != '%' {
		return nil
	}
	return words
}

// matrixMarket is the state of reading one file.
type matrixMarket struct {
	*network
	text            string
	array           bool // whether every entry is listed, column by column, without its position
	symmetric, skew bool
	rows, columns   int
	announced       int // the number of entries
	sizeLine        int
}

func readMatrixMarket(d *decoder, f source) ([]Table, error) {
	banner := matrixMarketBanner(f.Text)
	says := func(word string) bool { return slices.Contains(banner, word) }
	if says("complex") || says("vector") {
		return nil, fault.At("bad-file", f.Name, 1,
			"a network needs a matrix of real numbers, and the banner says %s", fault.Quote(strings.Join(banner[1:], " ")))
	}
	m := &matrixMarket{
		network: d.newNetwork(f.Name, "Matrix Market"), text: f.Text,
		array: says("array"), symmetric: says("symmetric") || says("hermitian"), skew: says("skew-symmetric"),
	}
	body := table.FromText(f.Name, f.Text, ' ').Body.Fork()
	if err := m.readSize(body); err != nil {
		return nil, err
	}
	if m.rows != m.columns {
		d.notes.Add("matrix", f.Name, m.sizeLine,
			"the matrix has %d rows and %d columns; a row and a column of one number were taken for one node", m.rows, m.columns)
	}
	if !m.array {
		d.expectEdges(m.sizeLine, m.announced)
	}
	edges, weighted := 0, false
	plain, err := m.eachEntry(d, body.Fork(), func(line, _, _ int, value string) {
		edges++
		weighted = weighted || value != ""
		d.expectEdges(line, edges)
	})
	if err != nil || d.halted() {
		return nil, err
	}
	ids := countTo(max(m.rows, m.columns))
	for _, id := range ids {
		m.nodes.add(m.sizeLine, id)
	}
	if plain {
		d.countEdges(m.sizeLine, edges)
		return []Table{m.entriesInPlace(weighted), m.tables()[1]}, nil
	}
	_, err = m.eachEntry(d, body, func(line, row, column int, value string) {
		m.addEdge(line, ids[row-1], ids[column-1], value, !m.symmetric)
	})
	return m.tables(), err
}

// readSize moves the cursor past the comments and the line of sizes.
func (m *matrixMarket) readSize(c *table.Cursor) error {
	for c.Next() {
		if cell.Filled(c.Cells) > 0 && !cell.IsComment(c.Cells[0]) {
			return m.setSize(c.Line, c.Cells)
		}
	}
	if c.Err != nil {
		return c.Err
	}
	return fault.At("empty-file", m.file, 0, "the file has a banner and no matrix")
}

func (m *matrixMarket) setSize(line int, cells []string) error {
	sizes, wanted := []*int{&m.rows, &m.columns, &m.announced}, "rows, columns and entries"
	if m.array {
		sizes, wanted = sizes[:2], "rows and columns"
	}
	cells = cell.Padded(cells, len(sizes))
	for i, size := range sizes {
		n, err := strconv.Atoi(cells[i])
		if err != nil || n < 0 {
			return fault.At("bad-file", m.file, line, "this line must give the numbers of %s", wanted)
		}
		*size = n
	}
	m.sizeLine = line
	if max(m.rows, m.columns) > limit.DeclaredNodes(len(m.text)) {
		return tooManyDeclared(m.file, line)
	}
	if !m.array {
		return nil
	}
	if (m.symmetric || m.skew) && m.rows != m.columns {
		return fault.At("bad-file", m.file, line, "a symmetric matrix must be square")
	}
	for column := 1; column <= m.columns; column++ {
		m.announced += m.rows + 1 - m.firstRow(column)
	}
	return nil
}

// firstRow returns where an array starts a column, as it lists only the lower
// triangle of a symmetric matrix.
func (m *matrixMarket) firstRow(column int) int {
	switch {
	case m.skew:
		return column + 1
	case m.symmetric:
		return column
	}
	return 1
}

// entryVisitor takes an entry of a matrix, whose rows and columns count from 1.
type entryVisitor func(line, row, column int, value string)

// eachEntry calls edge for each entry, but for an array's zeros. It reports
// whether the lines after the size are an edge list as they stand.
func (m *matrixMarket) eachEntry(d *decoder, c *table.Cursor, edge entryVisitor) (plain bool, err error) {
	plain = !m.array && !m.skew
	entries := 0
	row, column := m.firstRow(1)-1, 1 // of the last entry; an array's first comes just below
	emit := func(value string) {
		if size, negative := strings.CutPrefix(value, "-"); negative && m.skew {
			edge(c.Line, column, row, size) // the positive entry is the one that is left out
		} else {
			edge(c.Line, row, column, value)
		}
	}
	for c.Next() && !d.halted() {
		switch {
		case cell.Filled(c.Cells) == 0:
		case cell.IsComment(c.Cells[0]):
			plain = false
		case m.array:
			for _, value := range c.Cells {
				if entries++; entries > m.announced {
					return false, fault.At("bad-file", m.file, c.Line,
						"the array has more than the %d entries that its size allows", m.announced)
				}
				if row++; row > m.rows {
					column++
					row = m.firstRow(column)
				}
				if !isZero(value) {
					emit(value)
				}
			}
		default:
			entries++
			var cells [3]string
			copy(cells[:], c.Cells)
			row, _ = strconv.Atoi(cells[0])
			column, _ = strconv.Atoi(cells[1])
			if row < 1 || row > m.rows || column < 1 || column > m.columns {
				return false, fault.At("bad-file", m.file, c.Line,
					"an entry must start with a row from 1 to %d and a column from 1 to %d", m.rows, m.columns)
			}
			spelledAsIDs := cells[0][0] > '0' && cells[1][0] > '0' // without a plus sign or a leading zero
			plain = plain && len(c.Cells) <= len(cells) && spelledAsIDs
			emit(cells[2])
		}
	}
	if c.Err == nil && entries < m.announced {
		return false, fault.At("bad-file", m.file, c.Line,
			"the file has %d of its %d entries, so it seems to be cut short", entries, m.announced)
	}
	return plain, c.Err
}

// entriesInPlace returns the edge table whose rows are the file's own lines,
// which takes no memory.
func (m *matrixMarket) entriesInPlace(weighted bool) Table {
	header := []string{"source", "target"}
	if weighted {
		header = append(header, weightColumn)
	}
	layout := table.Layout{Header: header, HeaderLine: m.sizeLine, DataLine: m.sizeLine + 1, Width: len(header)}
	t := table.FromText(m.file, m.text, ' ').With(layout)
	t.Name = m.file + within + "edges"
	t.Format = m.format
	t.Network = m.file
	t.Records = true
	edges := stated(t, reading.EdgeList)
	edges.setUses(reading.Source, reading.Target)
	edges.Stated.Undirected = m.symmetric
	return edges
}

// isZero reports whether an entry of a matrix stands for no edge.
func isZero(entry string) bool {
	x, ok := cell.PlainNumber(entry)
	return ok && x == 0
}
