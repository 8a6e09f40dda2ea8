package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// withRowNames reads the table as a matrix with names on both sides, under one of
// the top rows.
func (g grid) withRowNames(at int) *Proposal {
	b := g.blockFrom(at + 1)
	if g.Records {
		b.total++ // their header is not among the rows
	}
	if b.firstInUse() < 0 {
		return nil
	}
	header := g.top[at].Cells
	noCorner := g.Format == table.Text && b.lacksCorner(header)
	if noCorner {
		header = slices.Concat([]string{""}, header)
	}
	width := max(len(header), len(b.filled))
	header = padded(header, width)
	id, firstEntry := b.nameColumn(header)
	if i := g.Stated.With(reading.ID); i >= 0 && i < width {
		id, firstEntry = i, max(firstEntry, i+1)
	}

	p := g.proposal(header, at, width)
	p.Set(id, reading.ID, "it names the rows")
	m := &namedMatrix{block: b, header: header, corner: header[id], noCorner: noCorner, rowNames: b.cells(id)}
	m.isRow = namesAmong(m.rowNames)
	for j := firstEntry; j < width; j++ {
		if p.Free(j) {
			g.placeColumn(p, m, j)
		}
	}
	p.Evidence = g.weigh(m)
	if p.Evidence == nil {
		return nil
	}
	return p
}

// lacksCorner reports whether every row is one cell longer than the header, as
// when R writes nothing for the corner.
func (b block) lacksCorner(header []string) bool {
	width := len(b.filled)
	if len(header)+1 != width || header[0] == "" || b.filled[width-1] == 0 {
		return false
	}
	return !slices.ContainsFunc(b.rows, func(row table.Row) bool { return len(row.Cells) != width })
}

// nameColumn returns the column that names the rows, and the first that may hold
// entries. Rows may have a number and a name, or a caption beside them.
func (b block) nameColumn(header []string) (id, firstEntry int) {
	const searched = 3 // a caption, a number and a name
	isColumn := namesAmong(header)
	start := b.firstInUse()
	id, firstEntry = start, start+1
	for j := start + 1; j < min(start+searched, len(header)-1) && b.isText(j); j++ {
		firstEntry = j + 1
		matchesBetter := cell.Share(b.cells(j), isColumn) > cell.Share(b.cells(id), isColumn)
		muchFuller := b.filled[j] > 2*b.filled[id]
		if matchesBetter || muchFuller {
			id = j
		}
	}
	return id, firstEntry
}

// namesAmong returns the test of whether a name is one of some, but for how a
// program may have rewritten either: R puts an X or a V before a number.
func namesAmong(names []string) func(string) bool {
	known := make(map[string]bool, len(names))
	for _, name := range names {
		known[name], known[vocabulary.Squash(name)] = true, true
	}
	delete(known, "")
	startsWithDigit := func(text string) bool { return text != "" && cell.HasDigit(text[:1]) }
	return func(name string) bool {
		plain := vocabulary.Squash(name)
		switch {
		case known[name], known[plain]:
			return true
		case strings.HasPrefix(plain, "x"), strings.HasPrefix(plain, "v"):
			return startsWithDigit(plain[1:]) && known[plain[1:]]
		}
		return startsWithDigit(plain) && known["x"+plain]
	}
}

// placeColumn makes a column part of the matrix, or leaves it out.
func (g grid) placeColumn(p *Proposal, m *namedMatrix, column int) {
	name := m.header[column]
	empty := column >= len(m.filled) || m.zeros[column] == len(m.rows)
	holdsFacts := m.isText(column) && m.filled[column] > 1 && !m.isRow(name)
	switch {
	case name == "" && empty: // padding
	case name == "", holdsFacts:
		m.strayColumns++
		p.Set(column, reading.Ignore, "it has no name, or no numbers")
		p.Notes.Add("skipped-column", g.Name, p.Layout.HeaderLine,
			"column %d has no name or no numbers, so it was left out of the matrix", column+1)
	case vocabulary.IsTotal(name), vocabulary.Is(name, "rowtotal rowsum wins rank") && !m.isRow(name):
		p.Set(column, reading.Ignore, "it sums up the rows")
		p.Notes.Add("skipped-column", g.Name, p.Layout.HeaderLine, "its column %q was taken for totals, and left out", name)
	default:
		p.Set(column, reading.Weight, "it is a column of the matrix")
		m.addColumn(column)
	}
}

// namedMatrix is what there is to weigh about a matrix with names on both sides.
type namedMatrix struct {
	block
	header                []string
	corner                string
	noCorner              bool // whether the header has no cell for it
	rowNames, columnNames []string
	isRow                 func(name string) bool

	sharedNames  int // columns that name a row
	strayColumns int // columns that were left out
	entryCells   int
	badCells     int // that are filled, and no entries
	zeroCells    int // that give no edge
}

func (m *namedMatrix) addColumn(column int) {
	name := m.header[column]
	m.columnNames = append(m.columnNames, name)
	m.sharedNames += oneIf(m.isRow(name))
	if column >= len(m.filled) {
		m.zeroCells += len(m.rows)
		return
	}
	m.entryCells += m.entries[column]
	m.badCells += m.filled[column] - m.entries[column]
	m.zeroCells += m.zeros[column]
}

func (m *namedMatrix) cellCount() int { return len(m.columnNames) * len(m.rows) }

// overlap returns the share of the shorter side's names that the other side has.
func (m *namedMatrix) overlap() float64 {
	return cell.Fraction(m.sharedNames, min(len(m.columnNames), len(m.rowNames)))
}

// distinctRows returns the share of the rows' names that are different.
func (m *namedMatrix) distinctRows() float64 {
	return cell.Fraction(len(cell.Distinct(m.rowNames)), len(m.rowNames))
}

func (m *namedMatrix) hasNumberedColumns() bool {
	return cell.Share(m.columnNames, cell.IsNumber) >= half
}

// hasFreeCorner reports whether the corner is blank or holds a title, and so is not
// the name of a column of ids.
func (m *namedMatrix) hasFreeCorner() bool {
	return m.corner == "" || m.noCorner || strings.Count(m.corner, " ") > 1 || strings.ContainsAny(m.corner, `/\`)
}

func (m *namedMatrix) isSparse() bool {
	const sparse = 0.25 // of the cells are zero in all but the densest networks
	return cell.Fraction(m.zeroCells, m.cellCount()) >= sparse
}

func (m *namedMatrix) isTypical() bool { return m.hasFreeCorner() && m.isSparse() }

// weigh returns the evidence for a matrix with names, or nil if it is none. The
// clearest signs come first, and each later one must get past more doubts.
func (g grid) weigh(m *namedMatrix) (e Evidence) {
	if len(m.columnNames) == 0 || len(m.rowNames) == 0 || m.entryCells == 0 {
		return nil
	}
	numbered := m.hasNumberedColumns()
	rowsHaveNames := func() bool { return cell.Share(m.rowNames, cell.IsValue) < half }
	switch {
	case m.isMisshapen(g.stated), m.hasTooManyBadCells(), numbered && m.headerMayBeData():
		// no matrix, whatever its names
	case m.overlap() >= most && m.sharedNames > 1:
		e.Add(2*decisive+fair, "its rows and its columns name the same nodes")
	case m.mayBeEdgeList():
		// a few shared names prove nothing
	case m.sharedNames > 0 && (m.overlap() >= beyondChance || m.hasFreeCorner() || m.isSparse()):
		e.Add(2*decisive-fair, "its rows and its columns name some of the same nodes")
	case !numbered && g.namesKnownNodes(m.columnNames) && g.namesKnownNodes(m.rowNames):
		e.Add(2*decisive-fair, "its rows and its columns name nodes of another table")
	case g.mayBeNodeTable(m):
		// its looks alone prove nothing
	case m.isTypical() && len(g.Others()) == 0 && rowsHaveNames():
		e.Add(decisive+good, "it is a sparse block of numbers with names on both sides")
	case m.hasFreeCorner(), m.isSparse() && m.distinctRows() >= most && m.strayColumns == 0 && rowsHaveNames():
		e.Add(Firm-slight, "it is a block of numbers with names on both sides")
	}
	if e == nil && g.stated && cell.Filled(m.header) > 1 {
		e.Add(pointsIf(!numbered, Credible)-pointsIf(m.badCells > 0, slight), "it is stated")
	}
	return e
}

// isMisshapen reports whether too few columns or rows have names of their own.
// Less will do for a table that is stated to be a matrix.
func (m *namedMatrix) isMisshapen(stated bool) bool {
	if m.strayColumns > len(m.columnNames) || 2*len(m.rowNames) < len(m.rows) {
		return true
	}
	return !stated && (len(m.columnNames) < 2 || m.distinctRows() < half)
}

// hasTooManyBadCells reports whether more cells are no entries than slips explain.
// Where the names match, up to half may be.
func (m *namedMatrix) hasTooManyBadCells() bool {
	const slips = 0.05 // of the cells, which loading then points out
	if m.badCells <= max(1, int(slips*float64(m.cellCount()))) {
		return false
	}
	return m.overlap() < most || 2*m.badCells >= m.cellCount()
}

// headerMayBeData reports whether a header of numbers is as likely the first row of
// a table of numbers.
func (m *namedMatrix) headerMayBeData() bool {
	namesRepeat := len(cell.Distinct(m.columnNames)) < len(m.columnNames) || m.distinctRows() < nearlyAll
	cornerIsData := cell.IsValue(m.corner) || m.isRow(m.corner)
	tall := m.total > 2*len(m.columnNames)
	return namesRepeat || cornerIsData || tall && !m.isTypical()
}

// mayBeEdgeList reports whether the header could name two ends, or be an edge.
func (m *namedMatrix) mayBeEdgeList() bool {
	if m.hasFreeCorner() {
		return false
	}
	convincing := len(m.columnNames) > edgeListWidth && m.isSparse() && m.badCells == 0
	if vocabulary.NamesEnds(m.header) && !convincing {
		return true
	}
	return m.hasNumberedColumns() && m.overlap() < half
}

// mayBeNodeTable reports whether the columns could be facts about the rows.
func (g grid) mayBeNodeTable(m *namedMatrix) bool {
	usualNames := cell.Share(firstFew(m.columnNames, table.SampleRows), vocabulary.IsUsual) >= half || vocabulary.Is(m.corner, vocabulary.IDs)
	mixedColumns := m.badCells > 0 && m.strayColumns > 0
	besideOtherTables := len(g.Others()) > 0 && !m.isTypical()
	rowsOnlyNumbered := m.corner == "" && cell.Share(m.rowNames, cell.IsWhole) == 1 && !m.isSparse()
	return usualNames || mixedColumns || besideOtherTables || rowsOnlyNumbered
}

// namesKnownNodes reports whether most of some names are ids in another table.
func (g grid) namesKnownNodes(names []string) bool {
	return slices.ContainsFunc(g.idColumnsElsewhere(), func(ids *profile.Column) bool {
		return cell.Share(names, func(name string) bool { return ids.Counts[name] > 0 }) >= most
	})
}
