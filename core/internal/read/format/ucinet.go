package format

import (
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// ucinetFormat is UCINET's data language, DL. Each matrix is an alternative.
var ucinetFormat = format{Sniff: func(f source) bool { return isDL(f.Text) }, Decode: decodeDL}

// decodeDL reads a matrix that is not square as facts, if it has a row for each
// node of another file's network. That is how UCINET keeps attributes.
func decodeDL(d *decoder, files []source) ([]Table, error) {
	headers, squares := map[string]dlHeader{}, map[int]dlHeader{}
	for _, f := range files {
		h, err := readDLHeader(f)
		if err != nil {
			return nil, err
		}
		headers[f.Name] = h
		if h.rows == h.columns {
			squares[h.rows] = h
		}
	}
	return eachFile(func(d *decoder, f source) ([]Table, error) {
		h := headers[f.Name]
		p := &dlParser{dlHeader: h, decoder: d, file: f.Name, line: h.dataLine}
		if square, ok := squares[h.rows]; ok && h.rows != h.columns && h.layout == fullMatrix && h.matrices == 1 {
			return p.readFacts(square.rowLabels)
		}
		if err := p.readNetworks(len(f.Text)); err != nil {
			return nil, err
		}
		return alternatives(f.Name, p.networks)
	})(d, files)
}

const dlName = "UCINET DL"

// dlAxis is the rows or the columns of the matrices.
type dlAxis struct {
	size     int  // 0 if the file does not say
	embedded bool // whether its labels stand among the data
	labels   []string
	byLabel  map[string]int // in upper case, as UCINET has them
	ids      []string
}

// dlParser is the state of reading the data. Until all labels are known, the ends
// of its edges are positions.
type dlParser struct {
	dlHeader
	decoder   *decoder
	file      string
	line      int
	linesRead int     // of the data
	unread    string  // of the current line
	from, to  *dlAxis // the same, unless the matrices have two modes
	networks  []*network
	numbers   []string // the positions as text
}

func (p *dlParser) readNetworks(fileSize int) (err error) {
	sizedByLabels := p.isList() && (p.rowsEmbedded || p.rowLabels != nil)
	if p.rows == 0 && !sizedByLabels {
		return p.broken("the header must give the number of nodes, as in N=5")
	}
	tooMany := func(labels []string, size int) bool { return size > 0 && len(labels) > size }
	if tooMany(p.rowLabels, p.rows) || tooMany(p.columnLabels, p.columns) {
		return p.broken("there are more labels than nodes; a label that holds a space needs quotes")
	}
	p.from, p.to = newDLAxis(p.rows, p.rowsEmbedded, p.rowLabels), newDLAxis(p.columns, p.columnsEmbedded, p.columnLabels)
	if p.isList() && p.mayBeOneMode() {
		p.from = newDLAxis(p.rows, p.rowsEmbedded || p.columnsEmbedded, longer(p.rowLabels, p.columnLabels))
		p.to = p.from
	}
	if p.isList() {
		err = p.readLists()
	} else {
		err = p.readMatrices()
	}
	if err != nil {
		return err
	}
	return p.nameNodes(fileSize)
}

func longer(a, b []string) []string {
	if len(b) > len(a) {
		return b
	}
	return a
}

func newDLAxis(size int, embedded bool, labels []string) *dlAxis {
	a := &dlAxis{size: size, embedded: embedded, labels: slices.Clip(labels), byLabel: map[string]int{}}
	for i, label := range slices.Backward(labels) {
		a.byLabel[strings.ToUpper(label)], a.byLabel[label] = i, i
	}
	return a
}

func (p *dlParser) broken(format string, args ...any) error {
	return fault.At("bad-file", p.file, p.line, format, args...)
}

func (p *dlParser) startMatrix() {
	n := p.decoder.newNetwork(p.file, dlName)
	n.title = "matrix " + strconv.Itoa(len(p.networks)+1)
	if len(p.networks) < len(p.matrixLabels) {
		n.title = p.matrixLabels[len(p.networks)]
	}
	p.networks = append(p.networks, n)
}

// addEdge adds an entry to the last matrix, unless it is zero or missing.
func (p *dlParser) addEdge(row, column int, entry string) {
	if isZero(entry) || isDLMissing(entry) {
		return
	}
	for len(p.numbers) <= max(row, column) {
		p.numbers = append(p.numbers, strconv.Itoa(len(p.numbers)))
	}
	p.networks[len(p.networks)-1].addEdge(p.line, p.numbers[row], p.numbers[column], entry, !p.isHalf())
}

func isDLMissing(entry string) bool {
	const missingFrom = 1e37 // UCINET stores a missing value as 1e38
	x, _ := cell.PlainNumber(entry)
	return x >= missingFrom || (entry != "" && cell.IsMissing(entry))
}

// nextLine moves to the next line of data that is not blank, if there is one.
func (p *dlParser) nextLine() bool {
	for p.data != "" && !p.decoder.halted() {
		p.unread, p.data = nextLine(p.data)
		p.unread = strings.TrimSpace(p.unread)
		p.linesRead++
		if p.unread != "" {
			p.line = p.dataLine + p.linesRead - 1
			return true
		}
	}
	return false
}

// identify gives the rows or columns ids: their labels if all have a different
// one, and otherwise numbers after an offset. Nodes that no list names are dropped.
func (a *dlAxis) identify(offset int) {
	a.ids = a.labels
	tooFew := !a.embedded && len(a.labels) < a.size
	repeated := len(cell.Distinct(a.labels)) < len(a.labels)
	if tooFew || repeated || slices.Contains(a.labels, "") {
		a.ids = countTo(offset + max(a.size, len(a.labels)))[offset:]
	}
}

// nameNodes gives every matrix the nodes, and its edges their ids. A row and a
// column are one node if they have one label, or if the matrix is square and only
// one of them has labels.
func (p *dlParser) nameNodes(fileSize int) error {
	if p.mayBeOneMode() && (p.from.labels == nil || p.to.labels == nil || slices.Equal(p.from.labels, p.to.labels)) {
		p.from.labels = longer(p.from.labels, p.to.labels)
		p.to = p.from
	}
	axes := slices.Compact([]*dlAxis{p.from, p.to})
	var ids []string
	labels := map[string]string{}
	for _, a := range axes {
		a.identify(len(ids))
		ids = append(ids, a.ids...)
		for i, label := range a.labels {
			labels[a.ids[i]] = label
		}
	}
	ids = cell.WithoutRepeats(ids)
	if len(ids)*len(p.networks) > limit.DeclaredNodes(fileSize) {
		return tooManyDeclared(p.file, 0)
	}
	for _, n := range p.networks {
		for _, id := range ids {
			row := n.nodes.start(p.dataLine, id)
			if labels[id] != id {
				row.set("label", labels[id])
			}
			row.end()
		}
		for _, cells := range n.edges.grid.Rows {
			row, _ := strconv.Atoi(cells[sourceCell])
			column, _ := strconv.Atoi(cells[targetCell])
			cells[sourceCell], cells[targetCell] = p.from.ids[row], p.to.ids[column]
		}
	}
	return nil
}
