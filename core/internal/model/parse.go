package model

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
)

// maxTier keeps sums of tiers far from overflow.
const maxTier = 1 << 30

// Parse reads and checks the model in a file of UTF-8 text.
func Parse(file string, data []byte) (*Model, error) {
	broken := func(offset int64, format string, args ...any) error {
		line := 0
		if offset > 0 {
			line = 1 + bytes.Count(data[:min(int(offset), len(data))], []byte("\n"))
		}
		return fault.At("bad-model", file, line, format, args...)
	}
	var m Model
	err := json.Unmarshal(data, &m)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, broken(syntax.Offset, "the model is not valid JSON: %v", syntax)
	}
	if m.Format != Format {
		return nil, broken(0, `this JSON is not a Tiertree model, which has "format": %q`, Format)
	}
	// A later version may use a field in another way, so that is said first, unless
	// the version itself may be the field that could not be read.
	versionRead := m.Version != 0 || err == nil
	if versionRead && m.Version != Version && m.Version != ScoringVersion {
		return nil, broken(0, "the model has version %d, and this release reads versions %d and %d", m.Version, Version, ScoringVersion)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		// From Go 1.27 on, the path also has the positions in lists.
		isPosition := func(step string) bool { return strings.Trim(step, "0123456789") == "" }
		field := strings.Join(slices.DeleteFunc(strings.Split(wrong.Field, "."), isPosition), ".")
		return nil, broken(wrong.Offset, "the model's %s cannot be a %s", field, wrong.Value)
	}
	if m.Version == Version {
		m.Scoring = nil // to version 1, a field like any other that it does not know
	}
	if err == nil {
		err = m.check()
	}
	if err == nil && m.Scoring != nil {
		err = m.checkScoring()
	}
	if err != nil {
		return nil, broken(0, "the model is broken: %v", err)
	}
	return &m, nil
}

// check verifies that the nodes form one tree and that its tests make sense.
func (m *Model) check() error {
	slices.SortStableFunc(m.Columns, func(a, b Column) int { return byName(a, b.Name) })
	for _, c := range m.Columns {
		if !slices.Contains(Uses, c.Use) {
			return fmt.Errorf("column %s has the unknown use %s", fault.Quote(c.Name), fault.Quote(string(c.Use)))
		}
	}
	if len(m.Nodes) == 0 {
		return errors.New("it has no nodes")
	}
	reached := make([]bool, len(m.Nodes))
	reached[0] = true
	for i, n := range m.Nodes {
		if !reached[i] {
			return fmt.Errorf("no split leads to node %d", i)
		}
		isLeaf := n.Yes == 0 && n.No == 0 && n.Label == "" && n.AtMost == nil
		if isLeaf {
			if n.Tier < 1 || n.Tier > maxTier {
				return fmt.Errorf("leaf %d needs a tier from 1 to %d", i, maxTier)
			}
			continue
		}
		if (n.Label == "") == (n.AtMost == nil) {
			return fmt.Errorf("split %d needs either a label or a threshold", i)
		}
		at, found := slices.BinarySearchFunc(m.Columns, n.Column, byName)
		if !found {
			return fmt.Errorf("split %d names column %s, which is not among its columns", i, fault.Quote(n.Column))
		}
		if use := m.Columns[at].Use; n.AtMost != nil && use != Number && use != Date {
			return fmt.Errorf("split %d has a threshold on column %s, which is not numeric", i, fault.Quote(n.Column))
		}
		for _, child := range []int32{n.Yes, n.No} {
			if int(child) <= i || int(child) >= len(m.Nodes) || reached[child] {
				return fmt.Errorf("split %d leads to node %d, which is not a later node of its own", i, child)
			}
			reached[child] = true
		}
	}
	return nil
}
