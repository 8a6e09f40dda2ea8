package core

import (
	"context"
	"io"

	"tiertree/core/internal/project"
)

// Project is an analysis that can be saved and taken up again: the inputs, the
// options and the user's words. Its file, which docs/project.md describes,
// opens in every later release.
type Project struct {
	// Files are the inputs. A ranking to compare with is one of them:
	// [Options.Ranks] is not saved.
	Files []File `json:"-"`
	// Options say how to read the files and what to fit.
	Options Options `json:"options"`
	// Names are the user's words, which change no result.
	Names ProjectNames `json:"names,omitzero"`
	// Recommended reports that the tree on show, whose tiers Names are for, is that of
	// [Explain], where the options or the names would otherwise stand for that of [Fit].
	Recommended bool `json:"recommended,omitempty"`
	// Title names the data, if the files' names don't.
	Title string `json:"title,omitempty"`
	// Invented marks data that was made up.
	Invented bool `json:"invented,omitempty"`
	// Notes are set by [OpenProject] if the files no longer give the network
	// that they gave when the project was saved.
	Notes []Note `json:"notes,omitempty"`
}

// ProjectNames are the user's words for the parts of a hierarchy.
type ProjectNames struct {
	// Edges is the verb that an edge stands for, such as "beats".
	Edges string `json:"edges,omitempty"`
	// Tiers names the tiers from the top. An empty name stands for the number.
	Tiers []string `json:"tiers,omitempty"`
}

// savedAnalysis is the part of a project's manifest that follows its files.
type savedAnalysis struct {
	Project
	Reading *savedReading `json:"reading,omitempty"`
}

// projectLimits leave a WebAssembly program, which has 4 GiB, room to work.
var projectLimits = project.Limits{Entry: MaxFileSize, Total: 2 * MaxFileSize}

// IsProject reports whether a file is a project, whole or damaged, rather than
// an input.
func IsProject(f File) bool { return project.Is(f.Data) }

// OpenProject reads a project file. Where this release would guess otherwise
// about the inputs than the one that saved it, the options state the saved reading.
func OpenProject(ctx context.Context, f File) (*Project, error) {
	files, saved, err := project.Read[savedAnalysis](project.File(f), projectLimits)
	if err != nil {
		return nil, publicError(err)
	}
	p := &saved.Project
	for _, f := range files {
		p.Files = append(p.Files, File(f))
	}
	if saved.Reading != nil {
		saved.Reading.restore(ctx, p)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return p, nil
}

// Save writes the project's file, with a record of how the inputs are read.
// Inputs that cannot be read are saved all the same.
func (p *Project) Save(ctx context.Context, w io.Writer) error {
	saved := savedAnalysis{Project: *p}
	saved.Notes = nil
	if inspection, err := Inspect(ctx, p.Files, p.Options); err == nil {
		saved.Reading = readingOf(inspection)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	var files []project.File
	for _, f := range p.Files {
		files = append(files, project.File(f))
	}
	return project.Write(w, Version, files, saved)
}
