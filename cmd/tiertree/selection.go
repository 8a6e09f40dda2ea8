package main

import "flag"

func (c *command) declareSelection(f *flag.FlagSet) {
	o := &c.options
	f.Func("where", "keep the records that meet a `CONDITION`, such as 'kind=bite|chase' or 'date>=2014'; "+
		"a fact must hold for both ends; repeatable", appendTo(&o.Where))
	f.BoolVar(&o.ListedOnly, "listed-only", false, "keep the records whose two ends are in the node table")
}
