package core_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"tiertree/core"
)

// creature has a fact of each kind. A mass of 0 and an empty clan are missing.
type creature struct {
	mass  float64
	clan  string
	tags  []string
	flags []string
}

// drawCreatures draws whole masses and known clans, unless they may be anything.
func drawCreatures(random *rand.Rand, count int, anything bool) (all []creature, data core.Data) {
	for v := range count {
		c := creature{mass: float64(1 + random.IntN(9)), clan: fmt.Sprint("c", random.IntN(6))}
		c.tags = []string{fmt.Sprint("t", random.IntN(4))}
		facts := map[string]any{"old": false, "bold": false}
		for _, flag := range []string{"old", "bold"} {
			if random.IntN(3) == 0 && (anything || c.flags == nil) {
				c.flags, facts[flag] = append(c.flags, flag), true
			}
		}
		if anything {
			c.mass, c.clan = float64(random.IntN(22))/2, []string{c.clan, c.clan, c.clan, "c9", ""}[random.IntN(5)]
			c.tags = append(c.tags, fmt.Sprint("t", random.IntN(5)))[:random.IntN(3)]
		}
		if facts["clan"], facts["tags"] = c.clan, c.tags; c.mass > 0 {
			facts["mass"] = c.mass
		}
		all, data.Individuals = append(all, c), append(data.Individuals, core.Individual{ID: fmt.Sprint(v), Facts: facts})
	}
	return all, data
}

var (
	conditionStart = regexp.MustCompile(`,? and (\(|[\d.]+ <|mass|clan|tags|not |neither |old|bold)`)
	rangeWords     = regexp.MustCompile(`^\(?(?:([\d.]+) < )?mass (?:≤ ([\d.]+)|> ([\d.]+)( or missing\))?)$`)
	itemWords      = regexp.MustCompile(`\b([ct]\d|b?old)\b`)
)

// meets reads a printed rule as a person would.
func (c creature) meets(rule string) bool {
	return slices.ContainsFunc(strings.Split(rule, "; or "), func(all string) bool {
		conditions := strings.Split(conditionStart.ReplaceAllString(all, "\n$1"), "\n")
		return !slices.ContainsFunc(conditions, func(words string) bool { return !c.meetsOne(words) })
	})
}

func (c creature) meetsOne(words string) bool {
	if m := rangeWords.FindStringSubmatch(words); m != nil {
		low, _ := strconv.ParseFloat(m[1]+m[3], 64)
		if c.mass == 0 {
			return m[4] != ""
		}
		return c.mass > low && (m[2] == "" || c.mass <= must(strconv.ParseFloat(m[2], 64)))
	}
	items, own := itemWords.FindAllString(words, -1), slices.Concat(c.tags, c.flags, []string{c.clan})
	held := len(slices.DeleteFunc(slices.Clone(items), func(item string) bool { return !slices.Contains(own, item) }))
	switch has := func(word string) bool { return strings.Contains(words, word) }; {
	case has("not ") || has("neither ") || has("none of "):
		return held == 0
	case has(" or "):
		return held > 0
	}
	return held == len(items) && (held > 0 || words == "every node")
}

func TestOneRuleHoldsForAnyNodeAndGivesItsTier(t *testing.T) {
	t.Parallel()
	joined := 0
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 3))
		seen, data := drawCreatures(random, 60, seed%2 == 1)
		ofClan, ofTag := random.Perm(10), random.Perm(5)
		level := func(c creature) int {
			level := ofClan[must(strconv.Atoi("0"+strings.TrimPrefix(c.clan, "c")))]%3 + len(c.flags)*int(seed%3) + int(c.mass)/4*int(seed/2%2)
			for _, tag := range c.tags {
				level += ofTag[tag[1]-'0'] % 2 * int(seed/4%2)
			}
			return level
		}
		for range 500 {
			if u, v := random.IntN(60), random.IntN(60); level(seen[u]) > level(seen[v]) {
				data.Records = append(data.Records, core.Record{Source: fmt.Sprint(u), Target: fmt.Sprint(v)})
			}
		}
		method := []core.Method{core.Greedy, core.Shared, core.Shared}[seed%3]
		fit := must(core.NewDataSession(data).Fit(t.Context(), core.Options{Method: method, MaxLeaves: 12}))
		if regexp.MustCompile(` or [ct]\d\?`).MatchString(exported(t, fit, "text")) {
			joined++
		}
		newcomers, table := drawCreatures(random, 100, true)
		applied := must(core.NewDataSession(table).Apply(t.Context(), core.Options{Model: fit.Model}))
		for tier := 1; tier <= fit.Tiers; tier++ {
			for _, rule := range []string{fit.Rule(tier), applied.Rule(tier)} {
				for v, c := range newcomers {
					if c.meets(rule) != (int(applied.Ranks[v]) == tier) {
						t.Fatalf("seed %d: %+v is in tier %d, and the rule of tier %d is %q", seed, c, applied.Ranks[v], tier, rule)
					}
				}
			}
		}
	}
	if joined < 5 {
		t.Errorf("only %d trees had a question about several values", joined)
	}
}

func TestATreeJoinsQuestionsAndShowsMissingValues(t *testing.T) {
	model := must(core.ParseModel(file("m.json", `{"format": "tiertree-model", "version": 1,
		"columns": [{"name": "line", "use": "category"}, {"name": "mass", "use": "number"}], "nodes": [
		{"column": "line", "label": "line=a", "yes": 1, "no": 2}, {"tier": 1},
		{"column": "line", "label": "line=x", "yes": 3, "no": 4}, {"tier": 2},
		{"column": "line", "label": "line=b", "yes": 5, "no": 6}, {"tier": 1},
		{"column": "line", "label": "line=c", "yes": 7, "no": 8}, {"tier": 1},
		{"column": "mass", "atMost": 5, "yes": 9, "no": 10}, {"tier": 3}, {"tier": 4}]}`)))
	nodes := file("n.csv", "id,line,mass\n1,A,1\n2,B,\n3,C,3\n4,X,4\n5,Y,5\n6,Y,\n")
	r := must(core.Apply(t.Context(), []core.File{nodes}, core.Options{Model: model}))
	const tree = `line is A, B or C?
├─ yes: tier 1 (3 nodes)
└─ no: line is X?
   ├─ yes: tier 2 (1 node)
   └─ no: mass ≤ 5?
      ├─ yes: tier 3 (1 node)
      └─ no, or missing: tier 4 (1 node)
`
	if text := exported(t, r, "text"); !strings.HasPrefix(text, tree) {
		t.Error(text)
	}
	for got, wanted := range map[string][]string{
		exported(t, r, "csv"): {`2,1,"line is A, B or C"`},
		exported(t, r, "dot"): {"n2 -> n8 [label=no,", `n8 -> n10 [label="no, or missing"`},
		string(must(r.Explore([]byte(`{"ask": "overview"}`)))):        {`"path":"nn","question":"mass ≤ 5","split":"nnnn","missing":true`},
		string(must(r.Explore([]byte(`{"ask": "node", "node": 2}`)))): {`"path":"y"`},
	} {
		for _, want := range wanted {
			if !strings.Contains(got, want) {
				t.Errorf("%s lacks %s", got, want)
			}
		}
	}
}
