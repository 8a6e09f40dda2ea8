package write

import (
	"bufio"
	"encoding/json"
	"fmt"

	"tiertree/core/internal/view"
)

// writeModel writes the saved model with one node to a line, so that it reads and
// compares well.
func writeModel(w *bufio.Writer, r *view.Result) {
	m := r.Fitted
	fmt.Fprintf(w, "{\n  \"format\": %q,\n  \"version\": %d,\n", m.Format, m.Version)
	jsonList(w, "  ", "columns", m.Columns, ",")
	if s := m.Scoring; s == nil {
		jsonList(w, "  ", "nodes", m.Nodes, "")
	} else {
		jsonList(w, "  ", "nodes", m.Nodes, ",")
		fmt.Fprintf(w, "  \"scoring\": {\n    \"weak\": %t,\n    \"centre\": %s,\n    \"places\": %d,\n", s.Weak, number(s.Centre), s.Places)
		jsonList(w, "    ", "bands", s.Bands, ",")
		jsonList(w, "    ", "effects", s.Effects, ",")
		jsonList(w, "    ", "products", s.Products, "")
		fmt.Fprint(w, "  }\n")
	}
	fmt.Fprint(w, "}\n")
}

func jsonList[T any](w *bufio.Writer, indent, key string, items []T, after string) {
	fmt.Fprintf(w, "%s%q: [", indent, key)
	for i, item := range items {
		line, _ := json.Marshal(item) // strings and finite numbers cannot fail
		if i > 0 {
			fmt.Fprint(w, ",")
		}
		fmt.Fprintf(w, "\n%s  %s", indent, line)
	}
	fmt.Fprintf(w, "\n%s]%s\n", indent, after)
}
