package dataset

import (
	"maps"
	"slices"

	"tiertree/core/internal/fault"
)

// Aliases give, for each name that stands for another, the id that it stands for.
type Aliases map[string]string

// NewAliases follows each of some names through any chain of others to its end.
func NewAliases(names map[string]string) (Aliases, error) {
	aliases := Aliases{}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		id := name
		for steps := 0; ; steps++ {
			next, ok := aliases[id]
			if !ok {
				next, ok = names[id]
			}
			switch {
			case ok && (id == "" || next == ""):
				return nil, fault.New("bad-option", "an alias needs two names, and %s has one", fault.Quote(id+next))
			case steps > len(names):
				return nil, fault.New("bad-option", "the aliases of %s lead round in a circle", fault.Quote(name))
			}
			if !ok || next == id {
				break
			}
			id = next
		}
		aliases[name] = id
	}
	return aliases, nil
}

// Of returns the id that a name stands for, which is mostly the name itself.
func (a Aliases) Of(name string) string {
	if id, ok := a[name]; ok {
		return id
	}
	return name
}
