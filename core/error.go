package core

import (
	"encoding/json"
	"errors"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read"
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

// publicError turns a fault from an internal package into an [Error]. Any other error stays as it is.
func publicError(err error) error {
	f, ok := errors.AsType[*fault.Error](err)
	if !ok {
		return err
	}
	e := &Error{Code: f.Code, File: f.File, Line: f.Line, Message: f.Message}
	if a, ok := errors.AsType[*read.Ambiguous](err); ok {
		e.choices = new(publicChoices(a.Choices))
	}
	return e
}
