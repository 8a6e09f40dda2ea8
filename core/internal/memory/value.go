package memory

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// kind is a sort of value, whatever its exact type.
type kind uint8

const (
	missing kind = iota
	text
	number
	boolean
	date
	list
	unsupported
)

// value is one of the caller's values.
type value struct {
	kind   kind
	text   string   // also the digits of an integer that number only comes near, and what an unsupported value is
	number float64  // for a date, days since 1970; for a boolean, 0 or 1
	items  []string // of a list
}

// mostExact is the size from which a float64 no longer holds every whole number.
const mostExact = 1 << 53

// valueOf returns a value by its type. A pointer stands for what it points to.
func valueOf(x any) value {
	switch x := x.(type) { // the commonest types, without reflection
	case string:
		return textValue(x)
	case *string:
		if x != nil {
			return textValue(*x)
		}
	case float64:
		return numberValue(x)
	}
	v := pointee(reflect.ValueOf(x))
	if k := v.Kind(); (k == reflect.Slice || k == reflect.Array) && v.Type().Elem().Kind() != reflect.Uint8 {
		return listValue(v)
	}
	return singleValue(v)
}

// pointee looks through an interface and then through a pointer. Nil gives the zero Value.
func pointee(v reflect.Value) reflect.Value {
	if v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return reflect.Indirect(v)
}

func singleValue(v reflect.Value) value {
	switch {
	case !v.IsValid():
		return value{}
	case v.Type() == reflect.TypeFor[json.Number]():
		return decimalValue(v.String())
	case v.Type() == reflect.TypeFor[time.Time]():
		return dateValue(v.Interface().(time.Time))
	case v.Type() == reflect.TypeFor[map[string]any]():
		return value{kind: unsupported, text: "an object"} // as JSON and JavaScript call it
	case v.Kind() == reflect.String:
		return textValue(v.String())
	case v.Kind() == reflect.Bool && v.Bool():
		return value{kind: boolean, text: "true", number: 1}
	case v.Kind() == reflect.Bool:
		return value{kind: boolean, text: "false"}
	case v.Kind() == reflect.Float32: // so that float32(0.1) is 0.1, and passes the same tests
		return decimalValue(strconv.FormatFloat(v.Float(), 'e', -1, 32))
	case v.CanFloat():
		return numberValue(v.Float())
	case v.CanInt() && -mostExact < v.Int() && v.Int() < mostExact:
		return numberValue(float64(v.Int()))
	case v.CanInt():
		return decimalValue(strconv.FormatInt(v.Int(), 10))
	case v.CanUint():
		return decimalValue(strconv.FormatUint(v.Uint(), 10))
	}
	return value{kind: unsupported, text: fmt.Sprintf("a value of type %s", v.Type())}
}

func textValue(s string) value {
	if s == "" {
		return value{}
	}
	return value{kind: text, text: s}
}

func numberValue(x float64) value {
	switch {
	case math.IsNaN(x):
		return value{number: x}
	case x == 0:
		return value{kind: number} // not -0
	}
	return value{kind: number, number: x}
}

// decimalValue returns a number, given as Go writes it. A large integer keeps its digits.
func decimalValue(digits string) value {
	x, err := strconv.ParseFloat(digits, 64)
	if err != nil && !math.IsInf(x, 0) {
		return textValue(digits)
	}
	v := numberValue(x)
	if math.Abs(x) >= mostExact && !strings.ContainsAny(digits, ".eE") {
		v.text = digits
	}
	return v
}

// dateValue keeps whole seconds, as the dates in files do.
func dateValue(t time.Time) value {
	const secondsPerDay = 24 * 60 * 60
	if t.IsZero() {
		return value{}
	}
	return value{kind: date, number: float64(t.Unix()) / secondsPerDay}
}

func listValue(items reflect.Value) value {
	v := value{kind: list}
	for i := range items.Len() {
		switch item := singleValue(pointee(items.Index(i))); item.kind {
		case missing:
		case unsupported:
			return value{kind: unsupported, text: "a list within which is a list or an object"}
		default:
			v.items = append(v.items, item.String())
		}
	}
	if v.items == nil {
		return value{}
	}
	return v
}

// String returns the value as labels and exports show it, or "" if they cannot.
func (v value) String() string {
	switch {
	case v.kind == unsupported:
		return ""
	case v.kind == list:
		return strings.Join(v.items, cell.ListSeparators[0])
	case v.kind == missing, v.text != "":
		return v.text
	case v.kind == number && v.number == math.Trunc(v.number) && math.Abs(v.number) < mostExact:
		return strconv.FormatInt(int64(v.number), 10) // which is much quicker for numbered nodes
	}
	return model.FormatValue(v.number, v.kind == date)
}

// described returns the value and its kind, for a message.
func (v value) described() string {
	switch v.kind {
	case missing:
		return "empty"
	case text:
		return "the text " + fault.Quote(v.text)
	case number:
		return "the number " + v.String()
	case date:
		return "the date " + v.String()
	case list:
		return "a list"
	}
	return v.text
}

// isRounded reports whether the value is an integer that a float64 does not hold.
func (v value) isRounded() bool {
	return v.kind == number && v.text != "" && v.text != strconv.FormatFloat(v.number, 'f', 0, 64)
}

// size returns the bytes of text in the value.
func (v value) size() int {
	size := len(v.text)
	for _, item := range v.items {
		size += len(item)
	}
	return size
}
