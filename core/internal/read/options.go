package read

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// Options override the reader's guesses. The core package documents them.
type Options struct {
	Reverse, Directed, KeepUnknown bool
	Source, Target, Weight, ID     string
	Labels                         []string
	Network                        string
	Decimal, Dates, Encoding       string
	Tables                         map[string]TableOptions

	// Model, if set, dictates how columns become labels. Otherwise a model
	// among the files does, if UseModel is set.
	Model    *model.Model
	UseModel bool `json:"-"`
	// NodesOnly says that no edges are expected.
	NodesOnly bool
	// WantRanking says that a ranking is expected among the files.
	WantRanking bool
}

// TableOptions override the guesses about one table.
type TableOptions struct {
	Role      string
	Header    *bool
	Delimiter string
	Columns   map[string]string
}

// choices returns the user's word on a table: the entry for its name, or for
// that without its folder, over the entry for all tables.
func (r *reader) choices(table string) TableOptions {
	own, ok := r.Options.Tables[table]
	if !ok {
		own = r.Options.Tables[baseName(table)]
	}
	all := r.Options.Tables[""]
	return TableOptions{cmp.Or(own.Role, all.Role), cmp.Or(own.Header, all.Header), cmp.Or(own.Delimiter, all.Delimiter), own.Columns}
}

func baseName(name string) string { return name[strings.LastIndexAny(name, `/\`)+1:] }

func (r *reader) checkOptions() error {
	oneOf := func(what, value string, allowed ...string) error {
		if value == "" || slices.Contains(allowed, value) {
			return nil
		}
		return fault.New("bad-option", "%s cannot be %s; use one of: %s", what, fault.Quote(value), strings.Join(allowed, " "))
	}
	err := cmp.Or(
		oneOf("the decimal mark", r.Decimal, ".", ","),
		oneOf("the order of dates", r.Dates, "dmy", "mdy"),
		oneOf("the encoding", r.Encoding, encodingNames()...),
	)
	for _, t := range r.Options.Tables {
		err = cmp.Or(err,
			oneOf("a table's role", t.Role, "edges", "nodes", "matrix", "ranking", "ignore"),
			oneOf("a delimiter", t.Delimiter, "comma", "semicolon", "tab", "pipe", "space"))
		for _, use := range t.Columns {
			err = cmp.Or(err, oneOf("a column's use", use, useNames()...))
		}
	}
	return err
}
