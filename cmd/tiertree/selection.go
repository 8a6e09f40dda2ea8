package main

import "flag"

func (c *command) declareSelection(f *flag.FlagSet) {
	o := &c.options
	f.Func("where", "keep the records that meet a `CONDITION`, such as 'kind=bite|chase' or 'date>=2014'; "+
		"a fact must hold for both ends; repeatable", func(condition string) error {
		if condition != "" { // an empty one only clears those of a project
			o.Where = append(o.Where, condition)
		}
		return nil
	})
	f.BoolVar(&o.ListedOnly, "listed-only", false, "keep the records whose two ends are in the node table")
	f.StringVar(&o.Group, "group", "", "keep the groups in `COL` apart; :table takes each file, sheet or network as one")
	f.StringVar(&o.Period, "period", "", "keep the periods in `COL` apart; for dates, COL:year, or quarter, month, week or day")
	f.StringVar(&o.AgeAt, "age-at", "", "take ages from dates of birth at this `DATE`, not in the middle of each period")
	f.StringVar(&o.Draws, "draws", "", "what a draw is, as a `RULE`: half for half a win each way, or skip (the default)")
}
