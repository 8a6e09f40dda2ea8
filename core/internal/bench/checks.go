package main

import (
	"tiertree/core"
)

func init() { sections["checks"] = benchChecks }

func benchChecks(string) {
	name, files := citations()
	auto := fitting(files, core.Options{Method: core.Auto})
	shared := core.Options{Method: core.Shared}
	compare("`auto` on "+name, "`shared`", 15, auto, fitting(files, shared))
	compare("`auto` on "+name+", on two cores", "one core", twoCoresTarget, onCores(2, auto), onCores(1, auto))
	everyCheck := validating(files)
	compare("`validate` on "+name+", on two cores", "one core", twoCoresTarget, onCores(2, everyCheck), onCores(1, everyCheck))

	name, files = reference("clean/vis-titles", "labels.csv", 3753, 18_000)
	compare("the verdict on "+name, "`shared`", 10, validating(files, core.VerdictCheck), fitting(files, shared))
}

func validating(files []core.File, checks ...core.Check) func() {
	return func() { must(core.Validate(ctx, files, core.Options{Checks: checks})) }
}
