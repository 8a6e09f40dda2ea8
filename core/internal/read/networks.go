package read

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
)

// chooseNetwork keeps one network when the files hold several.
func (p *planner) chooseNetwork() error {
	names, plain := p.listNetworks()
	noChoice := len(names) == 1 && p.Network == ""
	if len(names) == 0 || noChoice {
		return nil
	}
	p.networks = names
	if p.Network != "" {
		p.network = findNetwork(names, p.Network)
		if p.network == "" {
			return fault.New("bad-option", "there is no network %s; the files hold %s", fault.Quote(p.Network), fault.Some(names))
		}
	} else {
		p.network = cmp.Or(plain, p.richestNetwork(names))
		p.notes.Add("network-chosen", "", 0, "the files hold %d networks (%s); %s was read, and you can choose another",
			len(names), fault.Some(names), fault.Quote(p.network))
	}
	for _, t := range p.parts {
		network := t.view.Network
		if network == "" && (t.role() == reading.RoleEdges || t.role() == reading.RoleMatrix) {
			network = plain
		}
		if network != "" && network != p.network {
			t.Shape, t.Reason = reading.Ignored, "another network was read"
		}
	}
	return nil
}

// listNetworks names the networks. Each that a format describes stands alone. All
// plain tables of edges together make one more, which is named for the first of them.
func (p *planner) listNetworks() (names []string, plain string) {
	for _, t := range withRole(p.parts, reading.RoleEdges, reading.RoleMatrix) {
		if t.view.Network != "" && !slices.Contains(names, t.view.Network) {
			names = append(names, t.view.Network)
		} else if t.view.Network == "" && plain == "" {
			plain = t.view.Name
			names = slices.Insert(names, 0, plain)
		}
	}
	return names, plain
}

// richestNetwork returns the network with the most columns of facts about its nodes.
func (p *planner) richestNetwork(names []string) string {
	columns := map[string]int{}
	for _, t := range withRole(p.parts, reading.RoleNodes) {
		for _, c := range t.Columns {
			if c.Suggested != reading.Ignore {
				columns[t.view.Network]++
			}
		}
	}
	return slices.MaxFunc(names, func(a, b string) int { return cmp.Compare(columns[a], columns[b]) })
}

// findNetwork returns the one of some names that an option names or numbers, or "".
func findNetwork(names []string, option string) string {
	want := cell.Fold(option)
	for _, name := range names {
		if cell.Fold(name) == want || strings.HasSuffix(cell.Fold(name), " › "+want) || cell.Fold(baseName(name)) == want {
			return name
		}
	}
	if n, ok := cell.WholeNumber(want); ok && n >= 1 && int(n) <= len(names) {
		return names[int(n)-1]
	}
	return ""
}
