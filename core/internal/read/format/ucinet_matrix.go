package format

import (
	"cmp"
	"strconv"

	"tiertree/core/internal/read/reading"
)

// nextEntry returns the next entry of the matrices, however they are spread over
// lines. It reports false at the end.
func (p *dlParser) nextEntry() (string, bool) {
	for {
		entry, rest, ok := cutField(p.unread, ',')
		p.unread = rest
		if ok && !isDLBreak(entry) {
			return entry, true
		}
		if !ok && !p.nextLine() {
			return "", false
		}
	}
}

// isDLBreak reports whether text is a mark between two matrices.
func isDLBreak(text string) bool { return text == "!" || text == "|" }

func (p *dlParser) readMatrices() error {
	for range p.matrices {
		p.startMatrix()
		if err := p.readMatrix(p.addEdge); err != nil || p.decoder.halted() {
			return err
		}
	}
	return p.checkEnd()
}

func (p *dlParser) checkEnd() error {
	if _, more := p.nextEntry(); more {
		return p.broken("there is more data than the header's sizes allow")
	}
	return nil
}

// readFacts returns a matrix as a node table. Rows without labels of their own
// take those of the network.
func (p *dlParser) readFacts(nodeLabels []string) ([]Table, error) {
	nodes := newRecords(&p.decoder.quota, "id")
	p.from, p.to = newDLAxis(p.rows, p.rowsEmbedded, p.rowLabels), newDLAxis(p.columns, p.columnsEmbedded, p.columnLabels)
	var rows []*record
	err := p.readMatrix(func(row, column int, entry string) {
		for len(rows) <= row {
			rows = append(rows, nodes.start(p.line, ""))
		}
		name := "column " + strconv.Itoa(column+1)
		if column < len(p.to.labels) {
			name = p.to.labels[column]
		}
		if !isDLMissing(entry) {
			rows[row].set(name, entry)
		}
	})
	if p.from.labels == nil {
		p.from.labels = nodeLabels
	}
	p.from.identify(0)
	for i, row := range rows[:min(len(rows), len(p.from.ids))] {
		row.cells[0] = p.from.ids[i]
		row.end()
	}
	t := stated(nodes.asTable(p.file, p.file, dlName), reading.Nodes)
	t.setUses(reading.ID)
	return []Table{t}, cmp.Or(err, p.checkEnd())
}

func (p *dlParser) readMatrix(visit func(row, column int, entry string)) error {
	// Each matrix repeats its embedded labels, and the first ones are kept.
	readLabel := func(a *dlAxis, at int) {
		if text, _ := p.nextEntry(); at == len(a.labels) {
			a.labels = append(a.labels, text)
		}
	}
	for column := 0; p.to.embedded && column < p.columns; column++ {
		readLabel(p.to, column)
	}
	for row := range p.rows {
		if p.from.embedded {
			readLabel(p.from, row)
		}
		first, end := 0, p.columns
		switch p.layout {
		case "upperhalf":
			first = row
		case "lowerhalf":
			end = min(end, row+1)
		}
		for column := first; column < end; column++ {
			if column == row && p.noDiagonal {
				continue
			}
			entry, ok := p.nextEntry()
			if !ok || p.decoder.halted() {
				return p.broken("the data ends in row %d of %d, so the file seems to be cut short", row+1, p.rows)
			}
			visit(row, column, entry)
		}
	}
	return nil
}
