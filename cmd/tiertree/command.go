package main

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/pflag"

	"tiertree/core"
)

// command is one run of a subcommand.
type command struct {
	subcommand
	flagSets       []*pflag.FlagSet // one for each group of flags
	stdin          io.Reader
	stdout, stderr io.Writer

	// The command line sets these.
	paths                 []string
	options               core.Options
	synth                 core.SynthOptions
	names                 names
	aliasPaths            []string
	modelPath, ranksPath  string // to read
	saveModelPath, outDir string // to write
	format                string
	json, allNotes        bool
}

// question is one of the methods of a session.
type question[Answer any] func(*core.Session, context.Context, core.Options) (*Answer, error)

// ask loads the files, and shows progress while a session on them answers.
func ask[Answer any](ctx context.Context, c *command, q question[Answer]) (*Answer, error) {
	session, err := c.load()
	if err != nil {
		return nil, err
	}
	removeProgress := c.showProgress()
	defer removeProgress()
	return q(session, ctx, c.options)
}

// ranking returns the work of a command that ends in a report.
func ranking(q question[core.Report]) func(*command, context.Context) error {
	return func(c *command, ctx context.Context) error {
		report, err := ask(ctx, c, q)
		if err != nil {
			return err
		}
		if err := c.nameAndSave(report); err != nil {
			return err
		}
		return c.export(report, report.Notes, cmp.Or(c.format, "text"))
	}
}

// nameAndSave gives a report the user's own names, and saves its model if that was asked for.
func (c *command) nameAndSave(report *core.Report) error {
	report.SetNames(c.names.Edges, c.names.Tiers)
	if c.saveModelPath == "" {
		return nil
	}
	var model bytes.Buffer
	if err := report.Export(&model, "model"); err != nil {
		return err
	}
	return writeFiles(core.File{Name: c.saveModelPath, Data: model.Bytes()})
}

func (c *command) score(ctx context.Context) error {
	if c.modelPath != "" && c.ranksPath != "" {
		return misuse("score takes --model or --ranks, not both")
	}
	return ranking((*core.Session).Score)(c, ctx)
}

func (c *command) apply(ctx context.Context) error {
	c.format = cmp.Or(c.format, "csv") // the tier of each newcomer is the point
	return ranking((*core.Session).Apply)(c, ctx)
}

func (c *command) validate(ctx context.Context) error {
	validation, err := ask(ctx, c, (*core.Session).Validate)
	if err != nil {
		return err
	}
	return c.print(validation, validation.Notes, func() { printValidation(c.stdout, validation) })
}

// inspect shows what was understood, also after an error.
func (c *command) inspect(ctx context.Context) error {
	inspection, err := ask(ctx, c, (*core.Session).Inspect)
	if inspection == nil {
		return err
	}
	return cmp.Or(err, c.print(inspection, inspection.Notes, func() { printInspection(c.stdout, inspection) }))
}

func (c *command) writeSynth(context.Context) error {
	files, err := core.Synth(c.synth)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(c.outDir, 0o777); err != nil {
		return err
	}
	for i, f := range files {
		files[i].Name = filepath.Join(c.outDir, f.Name)
	}
	return writeFiles(files...)
}
