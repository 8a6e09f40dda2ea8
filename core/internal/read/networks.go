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
func (p *planner) chooseNetwork(rivalries [][]*candidate) error {
	names, networkOf := p.listNetworks()
	if len(names) == 0 || p.Network == "" && (len(names) == 1 || p.EveryNetwork) {
		return nil
	}
	p.networks = names
	plain := cell.Filter(rivalries, func(rivals []*candidate) bool {
		return rivals[0].part.view.Network == "" && networkOf[rivals[0].part] != ""
	})
	switch {
	case p.Network != "":
		p.network = findNetwork(names, p.Network)
		if p.network == "" {
			return fault.New("bad-option", "there is no network %s; the files hold %s", fault.Quote(p.Network), fault.Some(names))
		}
	case slices.ContainsFunc(plain, func(rivals []*candidate) bool { return networkOf[rivals[0].part] != names[0] }):
		return p.askForNetwork(plain, networkOf)
	default:
		if p.network = names[0]; len(plain) == 0 {
			p.network = p.richestNetwork(names)
		}
		p.notes.Add("network-chosen", "", 0, "the files hold %d networks (%s); %s was read, and you can choose another",
			len(names), fault.Some(names), fault.Quote(p.network))
	}
	for _, t := range p.parts {
		if network := cmp.Or(t.view.Network, networkOf[t]); network != "" && network != p.network {
			t.Shape, t.Reason = reading.Ignored, "another network was read"
		}
	}
	return nil
}

// listNetworks names the networks, and that of each table of edges. Each that a format
// describes stands alone. So does each of several matrices, unless its shape is stated,
// since it has all pairs of its nodes. All other tables together make one, which is
// named for the first of them.
func (p *planner) listNetworks() (names []string, networkOf map[*part]string) {
	networkOf = map[*part]string{}
	isWhole := func(t *part) bool { return t.role() == reading.RoleMatrix && t.asNodes != nil }
	severalMatrices := len(cell.Filter(p.parts, isWhole)) > 1
	var plain, described []string
	together := ""
	for _, t := range withRole(p.parts, reading.RoleEdges, reading.RoleMatrix) {
		list := &plain
		switch {
		case t.view.Network != "":
			networkOf[t], list = t.view.Network, &described
		case severalMatrices && isWhole(t):
			networkOf[t] = t.view.Name
		default:
			together = cmp.Or(together, t.view.Name)
			networkOf[t] = together
		}
		if !slices.Contains(*list, networkOf[t]) {
			*list = append(*list, networkOf[t])
		}
	}
	return append(plain, described...), networkOf
}

// askForNetwork returns the question of which of several plain networks is meant.
func (p *planner) askForNetwork(rivalries [][]*candidate, networkOf map[*part]string) error {
	a := &Ambiguous{error: fault.New("ambiguous", "the files hold %d networks (%s), which may be different groups, times or relations; "+
		"choose one with --network NAME, or keep them apart with --group :table", len(p.networks), fault.Some(p.networks))}
	sum := p.Options
	var offered []string
	for _, rivals := range rivalries {
		c := rivals[0]
		if c.Shape == reading.Matrix {
			sum = sum.withTable(c.part.view.Name, func(t *TableOptions) { t.Shape = string(c.Shape) })
		}
		if name := networkOf[c.part]; len(offered) < maxChoices-1 && !slices.Contains(offered, name) {
			offered = append(offered, name)
			o := p.Options
			o.Network = name
			choice := p.choiceOf(c, o)
			choice.Summary = "Only " + fault.Quote(baseName(name)) + " is read. " + choice.Summary
			a.Choices = append(a.Choices, choice)
		}
	}
	a.Choices = append(a.Choices, Choice{Summary: "The tables are parts of one network, and their edges are added together.", Options: sum})
	return a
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
