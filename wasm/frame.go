//go:build js && wasm

package main

import (
	"encoding/binary"
	"encoding/json"
	"math"
	"strings"
	"syscall/js"
	"time"

	"tiertree/core"
)

// What the number in a cell stands for. web/module/frame.js has the same; 0 is missing.
const (
	numberCell = iota + 1
	dateCell   // milliseconds since 1970
	entryCell  // a place in the column's dictionary
)

// frameOf copies a table of typed columns into Go's memory.
func frameOf(table js.Value) core.Frame {
	f := core.Frame{Rows: table.Get("rows").Int(), Columns: map[string]func(int) any{}}
	columns := table.Get("columns")
	for i := range columns.Length() {
		column := columns.Index(i)
		f.Columns[column.Get("name").String()] = columnOf(column)
	}
	return f
}

func columnOf(column js.Value) func(row int) any {
	kinds, numbers := bytesOf(column.Get("kinds")), bytesOf(column.Get("numbers"))
	var dictionary []any
	d := json.NewDecoder(strings.NewReader(column.Get("dictionary").String()))
	d.UseNumber() // which keeps the digits of a BigInt
	if err := d.Decode(&dictionary); err != nil {
		panic(err)
	}
	return func(row int) any {
		x := math.Float64frombits(binary.LittleEndian.Uint64(numbers[8*row:]))
		switch kinds[row] {
		case numberCell:
			return x
		case dateCell:
			return time.UnixMilli(int64(x))
		case entryCell:
			return dictionary[int(x)]
		}
		return nil
	}
}
