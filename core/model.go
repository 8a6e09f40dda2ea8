package core

import (
	"encoding/json"

	"tiertree/core/internal/model"
	"tiertree/core/internal/read"
)

// Model is a label tree that can be saved, and applied to other nodes.
// Its JSON form, which docs/model.md describes, opens in every later release.
type Model struct{ saved *model.Model }

// ParseModel reads a saved model. Unlike [json.Unmarshal], it accepts any
// encoding, and its errors name the file.
func ParseModel(f File) (*Model, error) {
	m, err := read.ParseModel(read.File(f))
	if err != nil {
		return nil, publicError(err)
	}
	return &Model{m}, nil
}

// MarshalJSON returns the model's saved form.
func (m *Model) MarshalJSON() ([]byte, error) { return json.Marshal(m.saved) }

// UnmarshalJSON reads and checks a model's saved form.
func (m *Model) UnmarshalJSON(data []byte) (err error) {
	m.saved, err = model.Parse("", data)
	return publicError(err)
}
