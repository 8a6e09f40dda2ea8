package main

import (
	"cmp"
	"errors"
	"fmt"
	"go/constant"
	"go/token"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// declarer is the state of one call of declare.
type declarer struct {
	*program
	home         *types.Package
	exceptions   map[string]exception
	exportedAs   map[*types.Named]*types.TypeName // the name in home of a type that it defines or aliases
	owners       map[string]*types.Named          // by TypeScript name
	declarations map[string]string                // likewise
	errs         []error
}

// declare returns the TypeScript file for a package.
func declare(source *program, home *types.Package, exceptions map[string]exception) (string, error) {
	d := &declarer{
		program: source, home: home, exceptions: exceptions,
		exportedAs:   map[*types.Named]*types.TypeName{},
		owners:       map[string]*types.Named{},
		declarations: map[string]string{},
	}
	for _, root := range d.findRoots() {
		d.typeScript(root)
	}

	text := fmt.Sprintf("// Code generated from %s by \"go run ./scripts/types\". DO NOT EDIT.\n", home.Path())
	for _, name := range slices.Sorted(maps.Keys(d.declarations)) {
		text += "\n" + d.declarations[name] + "\n"
	}
	return text, errors.Join(d.errs...)
}

// findRoots returns the types of the package that are declared whether or not another
// reaches them. It also records the name under which each type is exported.
func (d *declarer) findRoots() (roots []*types.Named) {
	for _, name := range d.home.Scope().Names() {
		object, ok := d.home.Scope().Lookup(name).(*types.TypeName)
		if !ok || !object.Exported() {
			continue
		}
		named, ok := types.Unalias(object.Type()).(*types.Named)
		if !ok || named.TypeParams() != nil {
			continue
		}
		if d.exportedAs[named] == nil || !object.IsAlias() {
			d.exportedAs[named] = object
		}
		if hasTags(named) || len(constants(named)) > 0 {
			roots = append(roots, named)
		}
	}
	return roots
}

// fail records an error, and returns a type to carry on with.
func (d *declarer) fail(format string, args ...any) string {
	d.errs = append(d.errs, fmt.Errorf(format, args...))
	return "never"
}

// typeScript returns the type of t's JSON, and declares the names that it uses.
func (d *declarer) typeScript(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return d.named(t)
	case *types.Basic:
		switch {
		case t.Info()&types.IsBoolean != 0:
			return "boolean"
		case t.Info()&types.IsString != 0:
			return "string"
		case t.Info()&(types.IsInteger|types.IsFloat) != 0:
			return "number"
		}
	case *types.Pointer:
		return d.typeScript(t.Elem()) + " | null"
	case *types.Slice:
		if types.Identical(t.Elem().Underlying(), types.Typ[types.Byte]) {
			return "string" // in base64
		}
		element := d.typeScript(t.Elem())
		if strings.Contains(element, " | ") {
			element = "(" + element + ")"
		}
		return element + "[]"
	case *types.Array:
		return "[" + strings.Join(slices.Repeat([]string{d.typeScript(t.Elem())}, int(t.Len())), ", ") + "]"
	case *types.Map:
		if key, ok := types.Unalias(t.Key()).(*types.Named); ok && len(constants(key)) > 0 {
			return fmt.Sprintf("{ [key in %s]?: %s }", d.typeScript(key), d.typeScript(t.Elem()))
		}
		return fmt.Sprintf("{ [key: string]: %s }", d.typeScript(t.Elem()))
	case *types.Struct:
		return d.object(t)
	case *types.Interface:
		return "unknown"
	}
	return d.fail(`%s has no JSON; tag its field json:"-"`, t)
}

// named is typeScript for a type with a name.
func (d *declarer) named(t *types.Named) string {
	switch exception := d.exceptions[goName(t)]; {
	case exception.typeScript != "":
		return exception.typeScript
	case exception.field != "":
		field, _, _ := types.LookupFieldOrMethod(t, true, t.Obj().Pkg(), exception.field)
		if field == nil {
			return d.fail("%s has no field %s; mend scripts/types/exceptions.go", goName(t), exception.field)
		}
		target, _ := dereference(field.Type())
		return d.typeScript(target)
	case goName(t) == "json.RawMessage", goName(t) == "jsontext.Value": // the same type, from Go 1.27 on
		return "unknown"
	case hasMethod(t, "MarshalText"):
		return "string"
	case hasMethod(t, "MarshalJSON"):
		return d.fail("%s writes its own JSON; give its type in scripts/types/exceptions.go", goName(t))
	case t.TypeArgs() != nil, !isStruct(t) && len(constants(t)) == 0:
		return d.typeScript(t.Underlying())
	}
	return d.declareOnce(t)
}

// declareOnce declares a type unless that has been done, and returns its name.
func (d *declarer) declareOnce(t *types.Named) string {
	object := cmp.Or(d.exportedAs[t], t.Obj())
	name := d.nameOf(object)
	switch owner := d.owners[name]; {
	case owner == nil:
		d.owners[name] = t // first, as t may reach itself
		d.declarations[name] = d.declaration(t, name, cmp.Or(d.comments[object.Pos()], d.comments[t.Obj().Pos()]))
	case owner != t:
		d.fail("%s and %s would both be called %s", goName(owner), goName(t), name)
	}
	return name
}

func (d *declarer) nameOf(object *types.TypeName) string {
	capitalise := func(word string) string { return strings.ToUpper(word[:1]) + word[1:] }
	name, prefix := capitalise(object.Name()), capitalise(object.Pkg().Name())
	if object.Pkg() == d.home || name == prefix {
		return name
	}
	return prefix + name
}

func (d *declarer) declaration(t *types.Named, name, comment string) string {
	comment = reword(comment, t.Obj().Pkg(), nil)
	if isStruct(t) {
		return fmt.Sprintf("%sexport interface %s %s", jsDoc(comment), name, d.object(t))
	}
	var values []string
	for _, c := range constants(t) {
		if slices.Contains(values, literal(c)) {
			continue
		}
		values = append(values, literal(c))
		if about := d.comments[c.Pos()]; about != "" {
			comment += fmt.Sprintf("\n- `%s`: %s", literal(c), strings.ReplaceAll(reword(about, c.Pkg(), nil), "\n", "\n  "))
		}
	}
	return fmt.Sprintf("%sexport type %s =\n  | %s;", jsDoc(comment), name, strings.Join(values, "\n  | "))
}

// object returns the properties of a struct, in braces.
func (d *declarer) object(t types.Type) string {
	all := properties(t)
	var body, previous string
	for _, p := range all {
		comment := d.comments[p.field.Pos()]
		if comment == "" && mentions(previous, p.field.Name()) {
			comment = previous // Go gives a run of fields one comment
		}
		previous = comment

		name := p.name
		if !token.IsIdentifier(name) && !token.IsKeyword(name) {
			name = strconv.Quote(name)
		}
		if p.optional {
			name += "?"
		}
		body += jsDoc(reword(comment, p.field.Pkg(), all))
		body += fmt.Sprintf("%s: %s;\n", name, d.propertyType(p, comment))
	}
	return "{\n" + indent(body, "  ") + "}"
}

var quotation = regexp.MustCompile(`"[^"\n]*"`)

func (d *declarer) propertyType(p property, comment string) string {
	name := p.owner + "." + p.field.Name()
	t := p.field.Type()
	if p.optional {
		t, _ = dereference(t) // nil is left out
	}
	switch exception := d.exceptions[name]; {
	case exception.typeScript != "":
		return exception.typeScript
	case exception.quoted && types.Identical(t, types.Typ[types.String]):
		var values []string
		for _, value := range quotation.FindAllString(comment, -1) {
			if !slices.Contains(values, value) {
				values = append(values, value)
			}
		}
		if values == nil {
			return d.fail("the comment on %s must quote each of its values", name)
		}
		return strings.Join(values, " | ")
	case p.asString:
		return "string"
	}
	return d.typeScript(t)
}

// constants returns the exported constants of a string type, in the order of the source.
func constants(t *types.Named) (found []*types.Const) {
	if t.Obj().Pkg() == nil {
		return nil
	}
	scope := t.Obj().Pkg().Scope()
	for _, name := range scope.Names() {
		c, ok := scope.Lookup(name).(*types.Const)
		if ok && c.Exported() && c.Val().Kind() == constant.String && types.Identical(c.Type(), t) {
			found = append(found, c)
		}
	}
	slices.SortFunc(found, func(a, b *types.Const) int { return cmp.Compare(a.Pos(), b.Pos()) })
	return found
}

func literal(c *types.Const) string { return c.Val().ExactString() }

func hasMethod(t types.Type, name string) bool {
	return types.NewMethodSet(types.NewPointer(t)).Lookup(nil, name) != nil
}
