package read

import (
	"fmt"
	"strings"
	"testing"

	"tiertree/core/internal/model"
	"tiertree/core/internal/read/reading"
)

// tableWithColumn returns a table of 24 nodes whose one column cycles through some
// values, with %d standing for the row's number.
func tableWithColumn(name string, values ...string) []File {
	text := "id\t" + name + "\tother\n"
	for i := range 24 {
		text += fmt.Sprintf("n%d\t%s\t\n", i, strings.ReplaceAll(values[i%len(values)], "%d", fmt.Sprint(i)))
	}
	return files("source,target\nn0,n1\n", text)
}

func TestColumnsBecomeTests(t *testing.T) {
	for _, c := range []struct {
		name   string
		values []string
		use    model.Use
		first  string // the tests of the first node
	}{
		{"Home Region", []string{"North  East", "north east", "South"}, model.Category, "{home region=north east}"},
		{"age", []string{"1", "2", "3"}, model.Number, "{age:1}"},
		{"level", []string{"1", "2.0", "3"}, model.Category, "{level=1}"},
		{"dept", []string{"10", "20", "30", "40", "50", "60", "70", "80", "90"}, model.Category, "{dept=10}"},
		{"mass", []string{"1%d.5", "NA"}, model.Number, "{mass:10.5}"},
		{"price", []string{"$1%d,200.50", "($3.00)"}, model.Number, "{price:10200.5}"},
		{"horn", []string{"1%d cm", "2%d\u00a0CM", "3%d"}, model.Number, "{horn:10}"},
		{"mass", []string{"1%d,5kg", "NA"}, model.Number, "{mass:10.5}"},
		{"tenure", []string{"1 year", "2 years", "3 years"}, model.Number, "{tenure:1}"},
		{"tenure", []string{"1 year", "2 months"}, model.Category, "{tenure=1 year}"},
		{"class", []string{"60 kg", "66 kg"}, model.Category, "{class=60 kg}"},
		{"born", []string{"1980s", "1990s"}, model.Category, "{born=1980s}"},
		{"seat", []string{"12 D", "14 D"}, model.Category, "{seat=12 d}"},
		{"smoker", []string{"1", "0"}, model.Flag, "{smoker}"},
		{"joined", []string{"2020-03-04T10:30:00Z", "2021-05-06"}, model.Date, "{joined:2020-03-04 10:30:00}"},
		{"joined", []string{"03.04.2020", "25.12.2020"}, model.Date, "{joined:2020-04-03}"},
		{"joined", []string{"Mar 4, 2020", "5 May 2021"}, model.Date, "{joined:2020-03-04}"},
		{"skills", []string{"Go; SQL", "SQL", "Go;Rust"}, model.List, "{skills=go,skills=sql}"},
		{"skills", []string{"Go|SQL", "SQL"}, model.List, "{skills=go,skills=sql}"},
		{"skills", []string{"go, sql", "sql", "go", "go, rust", "rust"}, model.List, "{skills=go,skills=sql}"},
		{"skills", []string{"['go', 'sql']", "['go']"}, model.List, "{skills=go,skills=sql}"},
		{"city", []string{"Reno, Nevada", "Austin, Texas", "Salem, Oregon"}, model.Category, "{city=reno, nevada}"},
		{"title", []string{"The ranking of labeled networks %d"}, model.Words, "{title:label,title:network,title:rank}"},
		{"title", []string{"网络排序 %d a"}, model.Words, "{title:排序,title:络排,title:网络}"},
		{"module", []string{"java.awt.T%d", "java/io/T%d"}, model.Path, "{module:awt,module:java,module:t0}"},
		{"name", []string{"Person %d"}, reading.Name, ""},
		{"other_id", []string{"100%d"}, reading.Ignore, ""},
		{"page", []string{"https://example.org/%d"}, reading.Ignore, ""},
		{"serial", []string{"AX%dB"}, reading.Ignore, ""},
	} {
		in, err := Read(t.Context(), tableWithColumn(c.name, c.values...), Options{})
		if err != nil {
			t.Fatal(err)
		}
		first := strings.TrimPrefix(describe(in), "n0>n1 | n0")
		if use := model.Use(in.Tables[1].Uses[1]); use != c.use || !strings.HasPrefix(first, c.first+" n1") {
			t.Errorf("%s %q is used as %s, giving %.60s; want %s, giving %s", c.name, c.values, use, first, c.use, c.first)
		}
	}
}

func TestStemsAreShownAsWords(t *testing.T) {
	list := tableWithColumn("title", "On visualizing graphs %d", "A visualization of trees %d", "More visualization here %d")
	in, err := Read(t.Context(), list, Options{})
	if err != nil {
		t.Fatal(err)
	}
	tests := in.Graph.Tests
	if _, text := in.Origin(tests[len(tests)-1]); text != "title has “visualization”" {
		t.Errorf("%v is shown as %q", tests[len(tests)-1], text)
	}
}

func TestTheUserOrAModelOverridesTheGuess(t *testing.T) {
	table := files("id,level,born\na,1,01/02/2024\nb,1,\n")
	chosen := map[string]TableOptions{"a.txt": {Columns: map[string]string{"level": "number", "born": "ignore"}}}
	saved := &model.Model{Columns: []model.Column{{Name: "born", Use: model.Date, Dates: "dmy"}, {Name: "level", Use: model.Category}}}
	checkReadings(t, []readingCase{
		{"user", table, Options{NodesOnly: true, Tables: chosen}, "| a{level:1} b{level:1}", ""},
		{"model", table, Options{NodesOnly: true, Model: saved}, "| a{born:2024-02-01,level=1} b{level=1}", ""},
	})
	checkRefusals(t, []refusal{
		{"model's column is missing", files("id,level,x\na,1,2\n"),
			Options{NodesOnly: true, Model: saved}, "missing-column", 1, `"born"`},
	})
}
