package read

import (
	"maps"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// loadAliases gathers the aliases in the tables of them, and then those in the options.
func (l *loading) loadAliases() (err error) {
	names := map[string]string{}
	for _, t := range withRole(l.parts, reading.RoleAliases) {
		if err := l.readAliases(t, names); err != nil {
			return err
		}
	}
	maps.Copy(names, l.Aliases)
	l.aliases, err = dataset.NewAliases(names)
	return err
}

// readAliases reads a table with a name, and then the id that it stands for. Under a
// header such as "id,alias" they are the other way round.
func (l *loading) readAliases(t *part, names map[string]string) error {
	columns := t.profile.Leading()
	if len(columns) < 2 {
		return t.view.Missing("second column, with the id that each name stands for")
	}
	alias, id := columns[0], columns[1]
	if namesAliases(t.view.Columns[id]) && !namesAliases(t.view.Columns[alias]) {
		alias, id = id, alias
	}
	t.Set(alias, reading.Name, "it holds the names to replace")
	t.Set(id, reading.ID, "it holds the ids that they stand for")
	return t.view.Each(l.ctx, &t.ledger, table.Refuse, func(c *table.Cursor) error {
		name, own := c.Cells[alias], c.Cells[id]
		switch earlier, known := names[name]; {
		case name == "" || own == "":
			t.ledger.Skip(table.SkipNoID, c.Line)
		case known && earlier != own:
			return t.view.Fault("bad-row", c.Line, "%s is an alias of both %s and %s", fault.Quote(name), fault.Quote(earlier), fault.Quote(own))
		default:
			names[name] = own
			t.ledger.Used++
		}
		return nil
	})
}

func namesAliases(name string) bool {
	return vocabulary.Mentions(name, "alias aliases nickname variant synonym misspelling typo wrong old raw")
}

// noteUnusedAliases tells of the options' aliases that replaced nothing, as a slip of
// the keyboard would.
func (l *loading) noteUnusedAliases() {
	unused := slices.DeleteFunc(slices.Sorted(maps.Keys(l.Aliases)), func(name string) bool { return l.metAliases[name] })
	if len(unused) > 0 {
		l.notes.Add("alias-unused", "", 0, "no id is spelled %s, so nothing was replaced", fault.Some(unused))
	}
}

// withAliases returns the ids that some names stand for.
func (l *loading) withAliases(names []string) []string {
	if len(l.aliases) == 0 {
		return names
	}
	ids := make([]string, len(names))
	for i, name := range names {
		ids[i] = l.idOf(name)
	}
	return ids
}

// idOf returns the id that a name stands for, and remembers that the name occurred.
func (l *loading) idOf(name string) string {
	id, ok := l.aliases[name]
	if !ok {
		return name
	}
	l.metAliases[name] = true
	return id
}
