package main

import (
	"cmp"
	"go/types"
	"reflect"
	"slices"
	"strings"
)

// property is a field as encoding/json writes it.
type property struct {
	name     string
	field    *types.Var
	owner    string // the package.Type that declares the field
	depth    int    // the number of embedded structs around it
	optional bool
	asString bool // the tag's option "string"
}

// properties returns those of a struct, with the ones that it embeds.
// Of several with one name, the least deep wins.
func properties(t types.Type) []property {
	all := allProperties(t)
	return slices.DeleteFunc(slices.Clone(all), func(p property) bool {
		return slices.ContainsFunc(all, func(other property) bool { return other.name == p.name && other.depth < p.depth })
	})
}

func allProperties(t types.Type) (all []property) {
	fields, ok := t.Underlying().(*types.Struct)
	if !ok {
		return nil
	}
	for i := range fields.NumFields() {
		field, tag := fields.Field(i), jsonTag(fields, i)
		parts := strings.Split(tag, ",")
		name, options := parts[0], parts[1:]
		target, isPointer := dereference(field.Type())
		switch {
		case tag == "-":
		case field.Embedded() && name == "" && isStruct(target):
			for _, p := range allProperties(target) {
				p.depth++
				p.optional = p.optional || isPointer
				all = append(all, p)
			}
		case field.Exported():
			omitsEmpty := slices.Contains(options, "omitempty") && !isStruct(field.Type()) // a struct is never empty
			all = append(all, property{
				name:     cmp.Or(name, field.Name()),
				field:    field,
				owner:    goName(t),
				optional: omitsEmpty || slices.Contains(options, "omitzero"),
				asString: slices.Contains(options, "string"),
			})
		}
	}
	return all
}

// hasTags reports whether t is a struct with a json tag, perhaps in one that it embeds.
func hasTags(t types.Type) bool {
	fields, ok := t.Underlying().(*types.Struct)
	if !ok {
		return false
	}
	for i := range fields.NumFields() {
		field := fields.Field(i)
		if jsonTag(fields, i) != "" || (field.Embedded() && hasTags(field.Type())) {
			return true
		}
	}
	return false
}

func jsonTag(fields *types.Struct, i int) string { return reflect.StructTag(fields.Tag(i)).Get("json") }

func isStruct(t types.Type) bool {
	_, ok := t.Underlying().(*types.Struct)
	return ok
}

func dereference(t types.Type) (target types.Type, isPointer bool) {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		return pointer.Elem(), true
	}
	return t, false
}

// goName returns a type's name as package.Type.
func goName(t types.Type) string { return types.TypeString(types.Unalias(t), (*types.Package).Name) }
