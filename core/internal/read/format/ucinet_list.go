package format

import (
	"cmp"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
)

func (p *dlParser) readLists() error {
	p.startMatrix()
	implied := 0 // the row, in the layout whose lines start with a count
	for p.nextLine() {
		line := p.unread
		if isDLBreak(line) {
			p.startMatrix()
			implied = 0
			continue
		}
		first, rest, _ := cutField(line, ',')
		if p.layout == "nodelist1b" {
			implied++
			first = strconv.Itoa(implied)
		}
		row, err := p.position(p.from, first)
		if err == nil {
			err = p.readTargets(row, rest)
		}
		if err != nil {
			return err
		}
	}
	if last := len(p.networks) - 1; last >= p.matrices && p.networks[last].edges.count == 0 {
		p.networks = p.networks[:last] // the last matrix may end with a mark too
	}
	return nil
}

// readTargets reads the rest of a line: a target and its weight, or many targets.
func (p *dlParser) readTargets(row int, line string) error {
	for {
		target, rest, ok := cutField(line, ',')
		if !ok || p.decoder.halted() {
			return nil
		}
		column, err := p.position(p.to, target)
		if err != nil {
			return err
		}
		if strings.HasPrefix(p.layout, "edgelist") {
			weight, _, _ := cutField(rest, ',')
			p.addEdge(row, column, weight)
			return nil
		}
		p.addEdge(row, column, "")
		line = rest
	}
}

// position returns the row or column that a list names by its label or its number.
func (p *dlParser) position(a *dlAxis, name string) (int, error) {
	size := cmp.Or(a.size, len(a.labels))
	if number, err := strconv.Atoi(name); !a.embedded && err == nil && number >= 1 && number <= size {
		return number - 1, nil
	}
	at, known := a.byLabel[name]
	if !known {
		at, known = a.byLabel[strings.ToUpper(name)]
	}
	switch {
	case known:
		return at, nil
	case !a.embedded || name == "":
		return 0, p.broken(`%s is not a node from 1 to %d; if it is a label, the header must say "labels embedded"`,
			fault.Quote(name), size)
	}
	at = len(a.labels)
	a.byLabel[strings.ToUpper(name)] = at
	a.labels = append(a.labels, name)
	return at, nil
}
