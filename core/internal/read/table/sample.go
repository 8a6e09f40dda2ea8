package table

import (
	"cmp"
	"maps"
	"math"
	"math/bits"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/word"
)

// The size of a sample. So many rows show a value that one row in 500 has,
// and still find shared ids among a million nodes. Wide rows come fewer.
const (
	SampleRows  = 2048
	sampleCells = 1 << 14
	sampleBytes = 1 << 18
	fewestRows  = 40
)

// Sample is some of a table's rows: those whose text has the lowest hashes. So
// neither its rows nor their order depend on the order of the table's.
type Sample struct {
	Rows     []Row
	Total    int  // the rows of the table; exact if the sample is complete
	Complete bool // whether Rows are all of them
}

// sampler remembers the rows that were drawn, for all views of a table.
type sampler struct {
	done     bool
	drawn    []*span // by hash
	total    int     // the rows that are not blank
	complete bool    // whether none of them was left out
}

// span is a row that was drawn: a part of a text, or a row of a grid.
type span struct {
	hash       uint64
	start, end int // of its first occurrence
	count      int

	// rows are what it holds when it is cut at delimiter: one row, unless line endings are mixed.
	rows      []Row
	delimiter byte
}

// Sample returns up to so many of the rows from the table's body on. Choosing
// them takes one quick pass, which all views of a table share.
func (t *Table) Sample(most int) Sample {
	s := t.sampler
	if !s.done {
		s.draw(t.origin)
	}
	sample := Sample{Rows: make([]Row, 0, min(most, len(s.drawn))), Complete: s.complete && s.total <= most}
	var cells, bytes, above int
	for _, drawn := range s.drawn {
		if drawn.start < t.Body.pos {
			above += drawn.count
			continue
		}
		bulky := cells > sampleCells || bytes > sampleBytes
		if len(sample.Rows) >= most || (bulky && len(sample.Rows) >= fewestRows) {
			sample.Complete = false
			continue
		}
		copies := drawn.count
		if s.total > most {
			copies = min(copies, 2) // enough to show that it repeats
		}
		for _, row := range drawn.cut(t.origin) {
			for range copies {
				sample.Rows = append(sample.Rows, row)
			}
			cells += copies * len(row.Cells)
			for _, text := range row.Cells {
				bytes += len(text)
			}
		}
	}
	sample.Total = len(sample.Rows)
	if !sample.Complete {
		sample.Total = max(sample.Total, s.total-max(above, t.linesAbove()))
	}
	return sample
}

// cut returns the span's rows, as a cursor like the given one reads them.
func (s *span) cut(c Cursor) []Row {
	if s.rows != nil && s.delimiter == c.delimiter {
		return s.rows
	}
	c.pos = s.start
	if c.grid == nil {
		c.text = c.text[:s.end]
	}
	s.rows, s.delimiter = []Row{}, c.delimiter
	c.Cells = make([]string, 0, 4) // one allocation for the usual edge list
	for c.pos < s.end && c.Next() && cell.Filled(c.Cells) > 0 {
		s.rows = append(s.rows, Row{Cells: slices.Clip(c.Cells), offset: s.start})
		c.Cells = nil // so that Next does not write over them
	}
	return s.rows
}

// linesAbove counts the header and the rows above it.
func (t *Table) linesAbove() int {
	return t.Preamble.Count(SkipComment) + t.Preamble.Count(SkipTitle) + min(1, t.HeaderLine)
}

// DataSample returns the sample of the rows that are data.
func (t *Table) DataSample() Sample {
	const paddedCells = 1 << 20 // in the sample, once short rows are as wide as the table
	sample := t.Sample(SampleRows)
	if most := max(fewestRows, paddedCells/max(1, len(t.Columns))); len(sample.Rows) > most {
		sample.Rows, sample.Complete = sample.Rows[:most], false
	}
	sampled := len(sample.Rows)
	sample.Rows = slices.DeleteFunc(sample.Rows, func(row Row) bool { return t.whyNoData(row.Cells, false) != "" })
	sample.Total -= sampled - len(sample.Rows)
	return sample
}

// OfSample returns a table like t, whose only rows are some of a sample's.
func (t *Table) OfSample(rows []Row) *Table {
	grid := &Grid{Lines: make([]int, len(rows))}
	for _, row := range rows {
		grid.Rows = append(grid.Rows, row.Cells)
	}
	view := *t
	view.Body = Cursor{file: t.File, grid: grid, delimiter: t.Delimiter()}
	view.origin, view.sampler = view.Body, &sampler{}
	return &view
}

// draw keeps the SampleRows different rows with the lowest hashes.
func (s *sampler) draw(from Cursor) {
	kept := map[uint64]*span{}
	threshold := uint64(math.MaxUint64) // no row with a higher hash can be among them
	prune := func() {
		s.drawn = slices.SortedFunc(maps.Values(kept), func(a, b *span) int { return cmp.Compare(a.hash, b.hash) })
		if len(s.drawn) > SampleRows {
			for _, dropped := range s.drawn[SampleRows:] {
				delete(kept, dropped.hash)
			}
			s.drawn = s.drawn[:SampleRows]
			threshold = s.drawn[SampleRows-1].hash
		}
	}
	offer := func(hash uint64, start, end int) {
		s.total++
		if hash > threshold {
			return
		}
		if seen := kept[hash]; seen != nil {
			seen.count++
			return
		}
		kept[hash] = &span{hash: hash, start: start, end: end, count: 1}
		if len(kept) == 2*SampleRows {
			prune()
		}
	}
	if from.grid != nil {
		offerGrid(from.grid.Rows, offer)
	} else {
		offerText(from.text, from.pos, offer)
	}
	prune()
	s.done, s.complete = true, threshold == math.MaxUint64
}

func offerGrid(rows [][]string, offer func(hash uint64, start, end int)) {
	for i, row := range rows {
		var hash uint64
		for _, text := range row {
			hash = hashText(hash, text)
		}
		if cell.Filled(row) > 0 {
			offer(hash, i, i+1)
		}
	}
}

// offerText cuts text into rows without looking at cells, which is several
// times as fast as scanning it, and works before the delimiter is known.
func offerText(text string, pos int, offer func(hash uint64, start, end int)) {
	lineBreak := byte('\n')
	if strings.IndexByte(text, '\n') < 0 {
		lineBreak = '\r'
	}
	endOfLine := func(from int) int {
		if i := strings.IndexByte(text[from:], lineBreak); i >= 0 {
			return from + i
		}
		return len(text)
	}
	hasQuotes := strings.IndexByte(text, '"') >= 0
	for pos < len(text) {
		end := endOfLine(pos)
		if hasQuotes && opensQuote(text[pos:end]) {
			for open := true; open && end < len(text); {
				next := endOfLine(end + 1)
				open = strings.Count(text[end:next], `"`)%2 == 0
				end = next
			}
		}
		if row := strings.TrimSuffix(text[pos:end], "\r"); row != "" {
			offer(hashText(0, row), pos, end)
		}
		pos = end + 1
	}
}

// opensQuote reports whether a line ends within a quoted cell.
func opensQuote(line string) bool {
	if strings.Count(line, `"`)%2 == 0 || cell.IsComment(line) {
		return false
	}
	open := false
	for i := 0; i < len(line); i++ {
		switch {
		case line[i] != '"':
		case !open:
			open = i == 0 || strings.IndexByte(",;|\t ", line[i-1]) >= 0
		case i+1 < len(line) && line[i+1] == '"':
			i++
		default:
			open = false
		}
	}
	return open
}

// hashText mixes text into a hash, eight bytes at a time. The standard library's
// quick hash cannot be given a fixed seed.
func hashText(hash uint64, text string) uint64 {
	last := uint64(len(text))
	for ; len(text) > 8; text = text[8:] {
		hash = mix(hash ^ word.Eight(text, 0))
	}
	for i := range len(text) {
		last = bits.RotateLeft64(last, 8) ^ uint64(text[i])
	}
	return mix(hash ^ last)
}

// mix lets every bit change every other. Rows with equal hashes count as one, so
// rows that differ in a digit or two must not come out alike.
func mix(x uint64) uint64 {
	const spread = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio
	x = (x ^ x>>32) * spread
	x = (x ^ x>>29) * spread
	return x ^ x>>32
}

// Commonest returns the most frequent of some widths, the greatest of equals,
// and how often it occurs.
func Commonest(widths []int) (width, count int) {
	counts := map[int]int{}
	for _, n := range widths {
		counts[n]++
		if c := counts[n]; c > count || c == count && n > width {
			width, count = n, c
		}
	}
	return width, count
}
