package write

import (
	"bufio"
	"fmt"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/view"
)

// Tree writes the tree as indented text.
func Tree(w *bufio.Writer, r *view.Result) {
	const deepest = 40 // past this, a number gives the depth, or the text would grow quadratically
	type item struct {
		at           int32
		depth        int
		indent, fork string
	}
	for stack := []item{{}}; len(stack) > 0; {
		it := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		fmt.Fprint(w, it.indent)
		if it.depth > deepest {
			fmt.Fprintf(w, "[%d] ", it.depth)
		}
		n := r.Outline()[it.at]
		if n.IsLeaf() {
			fmt.Fprintf(w, "%s%s (%s)\n", it.fork, Visible(r.TierTitle(n.Tier)), fault.Count(n.Nodes, "node"))
			continue
		}
		fmt.Fprintf(w, "%s%s?\n", it.fork, Visible(r.ForkQuestion(it.at)))
		if it.depth > 0 && it.depth < deepest {
			if strings.HasPrefix(it.fork, "├") {
				it.indent += "│  "
			} else {
				it.indent += "   "
			}
		}
		upper, lower := n.Children()
		upperAnswer, lowerAnswer := "yes: ", no(r, it.at)+": "
		if upper == n.No {
			upperAnswer, lowerAnswer = lowerAnswer, upperAnswer
		}
		stack = append(stack,
			item{lower, it.depth + 1, it.indent, "└─ " + lowerAnswer},
			item{upper, it.depth + 1, it.indent, "├─ " + upperAnswer})
	}
}

// no returns the words for the "no" branch of a fork.
func no(r *view.Result, at int32) string {
	if r.MissingSayNo(at) {
		return "no, or missing"
	}
	return "no"
}
