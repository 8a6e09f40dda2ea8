package core

import (
	"context"
	"slices"

	"tiertree/core/internal/dataset"
)

// OtherGroups is how the method's trees do in a group that they never saw.
type OtherGroups struct {
	// All is for the groups together.
	All Unseen `json:"all"`
	// Groups names them, and Each has the result in each.
	Groups []string `json:"groups"`
	Each   []Unseen `json:"each"`
}

// LaterPeriods is how the method's tree for the earlier half of the periods does in the rest.
// It may have seen the same individuals before.
type LaterPeriods struct {
	// From is the first period that was held out.
	From string `json:"from"`
	// Later is the result in it and those after it.
	Later Unseen `json:"later"`
}

func (v *validator) otherGroups(ctx context.Context) error {
	if !v.hasSeveral(v.study.Group, OtherGroupsCheck, "groups") {
		return nil
	}
	all, each, err := v.trial(ctx, "holding out groups").OtherGroups(ctx)
	if err != nil {
		return err
	}
	v.OtherGroups = &OtherGroups{All: publicUnseen(all)}
	for _, p := range v.in.Parts {
		if p.GroupIndex == len(v.OtherGroups.Groups) {
			v.OtherGroups.Groups = append(v.OtherGroups.Groups, p.Group)
			v.OtherGroups.Each = append(v.OtherGroups.Each, publicUnseen(each[p.GroupIndex]))
		}
	}
	return nil
}

func (v *validator) laterPeriods(ctx context.Context) error {
	if !v.hasSeveral(v.study.Period, LaterPeriodsCheck, "periods") {
		return nil
	}
	later, from, err := v.trial(ctx, "holding out periods").LaterPeriods(ctx)
	if err != nil {
		return err
	}
	first := slices.IndexFunc(v.in.Parts, func(p dataset.Part) bool { return p.PeriodIndex == int(from) })
	v.LaterPeriods = &LaterPeriods{From: v.in.Parts[first].Period, Later: publicUnseen(later)}
	return nil
}

// hasSeveral reports whether the parts have several groups or periods, given each one's. If
// not, and the check was asked for by name, it says why that has no result.
func (v *validator) hasSeveral(indexes []int32, check Check, what string) bool {
	several := len(indexes) > 0 && slices.Max(indexes) > 0
	if !several && slices.Contains(v.options.Checks, check) {
		v.note("check-skipped", "the check "+string(check)+" needs two or more "+what)
	}
	return several
}
