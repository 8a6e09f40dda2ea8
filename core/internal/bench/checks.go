package main

import (
	"path/filepath"

	"tiertree/core"
)

func init() { sections["checks"] = benchChecks }

func benchChecks(dir string) {
	name, files := citations()
	auto := fitting(files, core.Options{Method: core.Auto})
	shared := core.Options{Method: core.Shared}
	compare("`auto` on "+name, "`shared`", 15, auto, fitting(files, shared))
	compare("`auto` on "+name+", on two cores", "one core", twoCoresTarget, onCores(2, auto), onCores(1, auto))
	everyCheck := validating(files)
	compare("`validate` on "+name+", on two cores", "one core", twoCoresTarget, onCores(2, everyCheck), onCores(1, everyCheck))

	name, files = reference("clean/vis-titles", "labels.csv", 3753, 18_000)
	compare("the verdict on "+name, "`shared`", 10, validating(files, core.VerdictCheck), fitting(files, shared))

	name, files = reference("newcomers/hyenas-talek-1989", "nodes.csv", 68, 1250)
	folder := save(dir, "small", files)
	args := []string{
		"validate", filepath.Join(folder, files[0].Name), filepath.Join(folder, files[1].Name),
		"--method", "shared", "--checks", "bounds,heldOut,permutation,stability",
	}
	current, released := builtCommands(dir)
	compare("`validate --method shared`, with the first release's four checks, on "+name, "released", 0.2,
		running(current, args...), running(released, args...))
}

func validating(files []core.File, checks ...core.Check) func() {
	return func() { must(core.Validate(ctx, files, core.Options{Checks: checks})) }
}
