package main

import (
	"errors"
	"flag"
	"strconv"
	"strings"

	"tiertree/core"
)

func (c *command) declareReading(f *flag.FlagSet) {
	o := &c.options
	f.BoolVar(&o.Reverse, "reverse", false, "flip every edge")
	f.StringVar(&o.Source, "source", "", "the `COL` of the sources, by name or position; COL+COL makes one id of several")
	f.StringVar(&o.Target, "target", "", "the `COL` of the targets")
	f.StringVar(&o.Weight, "weight", "", "the `COL` of the weights, or none")
	f.StringVar(&o.ID, "id", "", "the node table's `COL` of ids")
	f.Func("labels", "take labels from `COL,COL` only", func(list string) error {
		o.Labels = append(o.Labels, strings.Split(list, ",")...)
		return nil
	})
	f.Func("fact", "the two columns `COL,COL` hold one fact, about the source and the target; repeatable", func(pair string) error {
		source, target, ok := strings.Cut(pair, ",")
		if !ok {
			return errors.New("it needs two columns, with a comma between")
		}
		o.Facts = append(o.Facts, [2]string{source, target})
		return nil
	})
	f.StringVar(&o.Network, "network", "", "the `NAME` or position of the network, if the files hold several")
	f.BoolVar(&o.Directed, "directed", false, "read undirected edges as pointing from first to second")
	f.BoolVar(&o.KeepUnknown, "keep-unknown", false, "make nodes of references that have no row")
	f.StringVar(&o.Decimal, "decimal", "", "the decimal `MARK`, where a column leaves it open")
	f.StringVar(&o.Dates, "dates", "", "the `ORDER` of dates, dmy or mdy, where a column leaves it open")
	f.StringVar(&o.Encoding, "encoding", "", "the code page `NAME` of text that is not Unicode")
	f.Func("alias", "two names are one individual, as `NAME=ID`; repeatable", func(arg string) error {
		name, id, ok := strings.Cut(arg, "=")
		if !ok {
			return errors.New("it needs NAME=ID")
		}
		if o.Aliases == nil {
			o.Aliases = map[string]string{}
		}
		o.Aliases[name] = id
		return nil
	})
	f.Func("aliases", "a table of names and the ids that they stand for is in `FILE`", func(path string) error {
		c.aliasPaths = append(c.aliasPaths, path)
		return c.perTable(setRole)(path + "=aliases")
	})
	c.declareTables(f)
}

// declareTables declares the flags that override the guesses about single tables.
func (c *command) declareTables(f *flag.FlagSet) {
	c.options.Tables = map[string]core.TableOptions{}
	f.Func("role", "what a table is for, as `TABLE=ROLE`: edges, nodes, matrix, ranking, aliases or ignore", c.perTable(setRole))
	f.Func("shape", "how a table is laid out, as `[TABLE=]SHAPE`: "+strings.Join(shapeNames(), ", "), c.perTable(setShape))
	f.Func("delimiter", "what separates the cells, as `[TABLE=]NAME`: comma, semicolon, tab, pipe or space",
		c.perTable(setDelimiter))
	f.Func("header", "whether the first row names the columns, or the line that does, as `[TABLE=]yes|no|LINE`", c.perTable(setHeader))

	var table string
	f.StringVar(&table, "table", "", "apply the --use, --outcome, --split and --list flags that follow to this `TABLE` alone")
	f.Func("use", "what a column is for, as `COL=USE`: category, number, date, text, list, path, ignore, source-score, result, ...",
		c.perKey(&table, "COL=USE", func(t *core.TableOptions) *map[string]string { return &t.Columns }))
	f.Func("outcome", "what a result means, as `CODE=MEANING`: source or target for the winner, draw, or unplayed",
		c.perKey(&table, "CODE=MEANING", func(t *core.TableOptions) *map[string]string { return &t.Outcomes }))
	f.Func("split", "cut a column in two, as `COL=SEPARATOR`; the halves are the columns \"COL 1\" and \"COL 2\"",
		c.perKey(&table, "COL=SEPARATOR", func(t *core.TableOptions) *map[string]string { return &t.Split }))
	f.Func("list", "the cells of a column list several ends, as `COL=SEPARATOR`; none if they don't",
		c.perKey(&table, "COL=SEPARATOR", func(t *core.TableOptions) *map[string]string { return &t.Lists }))
}

func setRole(t *core.TableOptions, role string) error {
	t.Role = role
	return nil
}

func setShape(t *core.TableOptions, shape string) error {
	t.Shape = shape
	return nil
}

func setDelimiter(t *core.TableOptions, name string) error {
	t.Delimiter = name
	return nil
}

func setHeader(t *core.TableOptions, answer string) error {
	if line, err := strconv.Atoi(answer); err == nil && line > 0 {
		t.HeaderLine = line
		return nil
	}
	if answer != "yes" && answer != "no" {
		return errors.New("it needs yes, no or the number of a line")
	}
	t.Header = new(answer == "yes")
	return nil
}

// perKey returns the parser of a flag that takes KEY=VALUE for the current table.
func (c *command) perKey(table *string, form string, field func(t *core.TableOptions) *map[string]string) func(string) error {
	return func(arg string) error {
		key, value := cutLast(arg)
		if key == "" {
			return errors.New("it needs " + form)
		}
		t := c.options.Tables[*table]
		entries := field(&t)
		if *entries == nil {
			*entries = map[string]string{}
		}
		(*entries)[key] = value
		c.options.Tables[*table] = t
		return nil
	}
}

// perTable returns the parser of a flag that takes [TABLE=]VALUE.
func (c *command) perTable(set func(t *core.TableOptions, value string) error) func(string) error {
	return func(arg string) error {
		name, value := cutLast(arg)
		t := c.options.Tables[name]
		err := set(&t, value)
		c.options.Tables[name] = t
		return err
	}
}

// cutLast splits NAME=VALUE, where the name may be absent or hold an equals sign.
func cutLast(arg string) (name, value string) {
	at := strings.LastIndex(arg, "=")
	return arg[:max(0, at)], arg[at+1:]
}

func shapeNames() (names []string) {
	for _, shape := range core.Shapes() {
		names = append(names, shape.Name)
	}
	return names
}
