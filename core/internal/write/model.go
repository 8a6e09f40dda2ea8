package write

import (
	"bufio"
	"encoding/json"
	"fmt"

	"tiertree/core/internal/view"
)

// Model writes the saved model with one node to a line, so that it reads and
// compares well.
func Model(w *bufio.Writer, r *view.Result) {
	m := r.Fitted
	fmt.Fprintf(w, "{\n  \"format\": %q,\n  \"version\": %d,\n", m.Format, m.Version)
	jsonList(w, "columns", m.Columns, ",")
	jsonList(w, "nodes", m.Nodes, "")
	fmt.Fprint(w, "}\n")
}

func jsonList[T any](w *bufio.Writer, key string, items []T, after string) {
	fmt.Fprintf(w, "  %q: [", key)
	for i, item := range items {
		line, _ := json.Marshal(item) // strings and finite numbers cannot fail
		if i > 0 {
			fmt.Fprint(w, ",")
		}
		fmt.Fprintf(w, "\n    %s", line)
	}
	fmt.Fprintf(w, "\n  ]%s\n", after)
}
