package core_test

import (
	"errors"
	"strings"
	"testing"

	"tiertree/core"
)

func TestAChoiceKeepsTheGivenOptionsAndSettlesTheQuestion(t *testing.T) {
	files := []core.File{file("ties.csv", "from,to,calls,texts\na,b,2,5\nb,c,3,1\n")}
	_, err := core.Exact(t.Context(), files, core.Options{Reverse: true})
	fault, ok := errors.AsType[*core.Error](err)
	if !ok || fault.Code != "ambiguous" || len(fault.Choices()) != 3 || !strings.Contains(asJSON(fault), `"choices":[{"summary":`) {
		t.Fatalf("got %s", asJSON(err))
	}
	texts := fault.Choices()[1]
	r := must(core.Exact(t.Context(), files, texts.Options))
	if r.TotalWeight != 6 || asJSON(r.Ranks) != "[3,2,1]" || texts.Edges[0] != (core.Edge{Source: "b", Target: "a", Weight: 5}) {
		t.Errorf("%s gives the weight %v, the ranks %v and shows %v", texts.Summary, r.TotalWeight, r.Ranks, texts.Edges)
	}
}
