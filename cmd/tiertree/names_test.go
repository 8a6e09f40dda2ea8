package main

import (
	"flag"
	"io"
	"slices"
	"testing"

	"tiertree/core"
)

func TestFlagsOutrankAProjectsNames(t *testing.T) {
	saved := core.ProjectNames{Edges: "cites", Tiers: []string{"Old"}}
	for _, c := range []struct {
		args []string
		want *names
	}{
		{[]string{"--edge-name", "beats"}, &names{"beats", []string{"Old"}}},
		{[]string{"--tier-names", `Top, "Middle, upper",,Low`}, &names{"cites", []string{"Top", "Middle, upper", "", "Low"}}},
		{[]string{"--tier-names", ""}, &names{Edges: "cites"}},
		{[]string{"--tier-names", `"Top`}, nil},
	} {
		var got names
		f := flag.NewFlagSet("", flag.ContinueOnError)
		f.SetOutput(io.Discard)
		got.declare(f)
		err := f.Parse(c.args)
		got.complete(saved)
		right := err != nil
		if c.want != nil {
			right = err == nil && got.Edges == c.want.Edges && slices.Equal(got.Tiers, c.want.Tiers)
		}
		if !right {
			t.Errorf("%q gives %q, and %v", c.args, got, err)
		}
	}
}
