package core

import (
	"encoding/json"
	"errors"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read"
	"tiertree/core/internal/read/shape"
)

// Error is a fault in the input or the options. Apart from the error of a
// context or of a writer, it is the only kind that this package returns.
type Error struct {
	// Code names the kind of fault, such as "bad-weight". docs/api.md lists them.
	Code string `json:"code"`
	// File and Line, counted from 1, say where it is. Either may be zero.
	File string `json:"file,omitempty"`
	Line int    `json:"line,omitempty"`
	// Message gives the cause, without the place.
	Message string `json:"message"`

	choices *[]Choice // behind a pointer, so that errors stay comparable
}

// Error returns the place and the cause.
func (e *Error) Error() string {
	return (&fault.Error{Code: e.Code, File: e.File, Line: e.Line, Message: e.Message}).Error()
}

// Choices returns the ways to read the files if the code is "ambiguous", and
// otherwise nil. To settle the question, ask again with the options of one.
func (e *Error) Choices() []Choice {
	if e.choices == nil {
		return nil
	}
	return *e.choices
}

// MarshalJSON writes the fields, and any choices as "choices".
func (e *Error) MarshalJSON() ([]byte, error) {
	type fields Error // without this method
	return json.Marshal(struct {
		*fields
		Choices []Choice `json:"choices,omitempty"`
	}{(*fields)(e), e.Choices()})
}

// Choice is one way to read files that can be read in several.
type Choice struct {
	// Summary states the reading in a sentence.
	Summary string `json:"summary"`
	// Options are the options for reading that were given, together with those
	// that settle the question.
	Options Options `json:"options"`
	// Edges are up to three of the edges that it gives.
	Edges []Edge `json:"edges"`
}

// Edge says that Source ranks above Target.
type Edge struct {
	Source string  `json:"source"`
	Target string  `json:"target"`
	Weight float64 `json:"weight"`
}

// errDetached is for a result that lacks its private part, as one decoded from JSON does.
var errDetached = &Error{Code: "bad-option", Message: "the report was not made by this package, so it has no network"}

// publicError turns a fault from an internal package into an [Error]. Any other error stays as it is.
func publicError(err error) error {
	f, ok := errors.AsType[*fault.Error](err)
	if !ok {
		return err
	}
	e := &Error{Code: f.Code, File: f.File, Line: f.Line, Message: f.Message}
	if choices := choicesIn(err); choices != nil {
		e.choices = &choices
	}
	return e
}

// choicesIn returns the ways to read the files that an error offers, if any.
func choicesIn(err error) []Choice {
	ambiguous, ok := errors.AsType[*read.Ambiguous](err)
	if !ok {
		return nil
	}
	return convert(ambiguous.Choices, func(c read.Choice) Choice {
		return Choice{c.Summary, publicOptions(c.Options), convertOrEmpty(c.Edges, publicEdge)}
	})
}

func publicEdge(e shape.Edge) Edge { return Edge(e) }
