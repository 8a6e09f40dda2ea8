package format

import (
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// prefLibFormat takes PrefLib's orders (.soc, .soi, .toc and .toi) and its ordered
// categories (.cat). They become race results, with an event for each order, so that
// the pairs are made in one place.
var prefLibFormat = format{
	Sniff:  func(f source) bool { _, ok := prefLibHeaderOf(f.Text); return ok },
	Decode: eachFile(readPrefLib),
}

// prefLibHeader is what a file says before its orders.
type prefLibHeader struct {
	alternatives []attribute // the number of each, and what it is called
	kind         string      // such as "soc"; "" if it is not given
	orders       int         // 0 if it is not given
	lines        int         // that the header takes
	afterCount   string      // stands between the count of an order and its alternatives
}

func prefLibHeaderOf(text string) (prefLibHeader, bool) {
	if strings.HasPrefix(strings.TrimSpace(text), "#") {
		return prefLibMetadata(text)
	}
	return oldPrefLibHeader(text)
}

// prefLibMetadata reads lines such as "# ALTERNATIVE NAME 1: Ann".
func prefLibMetadata(text string) (h prefLibHeader, ok bool) {
	h.afterCount = ":"
	for number, line := range numberedLines(text) {
		key, value, _ := strings.Cut(line, ":")
		if line != "" && line[0] != '#' {
			ok = ok || h.alternatives != nil && cell.IsDigits(strings.TrimSpace(key))
			break
		}
		h.lines = number
		key, value = strings.TrimLeft(key, "# "), strings.TrimSpace(value)
		switch alternative, isName := strings.CutPrefix(key, "ALTERNATIVE NAME "); {
		case isName:
			h.alternatives = append(h.alternatives, attribute{strings.TrimSpace(alternative), value})
		case key == "DATA TYPE":
			h.kind, ok = value, vocabulary.Among(value, "soc soi toc toi cat")
		case key == "NUMBER UNIQUE ORDERS", key == "NUMBER UNIQUE PREFERENCES":
			h.orders, _ = strconv.Atoi(value)
		}
	}
	return h, ok
}

// oldPrefLibHeader reads PrefLib's first layout: the number of alternatives, a line
// such as "1,Ann" for each, and then the numbers of voters, of votes and of orders.
func oldPrefLibHeader(text string) (h prefLibHeader, ok bool) {
	h.afterCount = ","
	size := 0
	for number, line := range numberedLines(text) {
		first, rest, hasComma := strings.Cut(line, ",")
		switch {
		case line == "":
		case size == 0:
			if size, _ = strconv.Atoi(line); size < 2 {
				return h, false
			}
		case len(h.alternatives) < size:
			if !hasComma || first != strconv.Itoa(len(h.alternatives)+1) {
				return h, false
			}
			h.alternatives = append(h.alternatives, attribute{first, strings.Trim(rest, ` "`)})
		default:
			votes, orders, _ := strings.Cut(strings.ReplaceAll(rest, " ", ""), ",")
			h.lines = number
			h.orders, _ = strconv.Atoi(orders)
			return h, cell.IsDigits(first) && cell.IsDigits(votes) && cell.IsDigits(orders)
		}
	}
	return h, false
}

// prefLib is the state of reading the orders of one file.
type prefLib struct {
	prefLibHeader
	*network
	ids    map[string]string // of the alternatives, by their numbers
	places *records
	read   int // the orders so far
	placed int // the alternatives in the last of them
}

func readPrefLib(d *decoder, f source) ([]Table, error) {
	p := prefLib{network: d.newNetwork(f.Name, "PrefLib"), places: newRecords(&d.quota, "order", "alternative", "place", "voters")}
	p.prefLibHeader, _ = prefLibHeaderOf(f.Text)
	p.addAlternatives()
	last := p.lines
	for number, line := range numberedLines(f.Text) {
		if number <= p.lines || line == "" || line[0] == '#' {
			continue
		}
		if err := p.addOrder(number, line); err != nil || d.halted() {
			return nil, err
		}
		last = number
	}
	switch {
	case p.read == 0:
		return nil, fault.At("bad-file", f.Name, last, "the file ends before its first order, so it seems to be cut short")
	case vocabulary.Among(p.kind, "soc toc") && p.placed < len(p.alternatives):
		return nil, fault.At("bad-row", f.Name, last, "the last order lacks some alternatives, so the file seems to be cut short")
	case p.read < p.orders:
		return nil, fault.At("bad-file", f.Name, last,
			"the file has only %d of the %d orders that it declares, so it seems to be cut short; if it is whole, correct that number",
			p.read, p.orders)
	}
	orders := stated(p.places.asTable(f.Name+within+"orders", f.Name, p.format), reading.Races)
	orders.setUses(reading.Event, reading.Entrant, reading.Place)
	orders.Stated.Columns[len(orders.Columns)-1].Suggested = reading.Weight
	orders.Network = f.Name
	return []Table{orders, p.tables()[1]}, nil
}

// addAlternatives makes the nodes, whose ids are their names if all differ.
func (p *prefLib) addAlternatives() {
	p.ids = map[string]string{}
	for _, a := range p.alternatives {
		p.ids[a.name] = a.name
		row := p.nodes.start(p.lines, a.name)
		row.set("label", a.value)
		row.end()
	}
	if labels := p.distinctLabels(); labels != nil && !p.nodes.quota.countsOnly {
		p.ids = labels
		p.labelsAsIDs()
	}
}

// addOrder reads a line such as "13: 1, {4, 3}, 2", in which braces hold a tie.
func (p *prefLib) addOrder(number int, line string) error {
	broken := func(format string, args ...any) error { return fault.At("bad-row", p.file, number, format, args...) }
	count, list, found := strings.Cut(line, p.afterCount)
	if count = strings.TrimSpace(count); !found || !cell.IsDigits(count) {
		return broken("a line must have a number of voters, then %q, and then their order", p.afterCount)
	}
	p.read++
	p.placed = 0
	order, place, tied := strconv.Itoa(p.read), 0, false
	for item := range strings.SplitSeq(list, ",") {
		item, opens := strings.CutPrefix(strings.TrimSpace(item), "{")
		item, closes := strings.CutSuffix(item, "}")
		if opens && tied || closes && !opens && !tied {
			return broken("the braces of the order do not match")
		}
		if !tied {
			place++
		}
		tied = (tied || opens) && !closes
		if item = strings.TrimSpace(item); item == "" {
			continue // an empty category, or an empty ballot
		}
		id, known := p.ids[item]
		if len(p.alternatives) == 0 {
			id, known = item, cell.IsDigits(item)
		}
		if !known {
			return broken("%s is not the number of an alternative", fault.Quote(item))
		}
		p.placed++
		p.places.quota.countValues(number, 1)
		p.places.add(number, order, id, strconv.Itoa(place), count)
	}
	if tied {
		return broken("the order ends within braces, so it seems to be cut short")
	}
	return nil
}
