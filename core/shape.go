package core

import "tiertree/core/internal/read"

// Shape is a way for a table to hold edges or facts.
type Shape struct {
	// Name is the value for [TableOptions.Shape], and Title what to call it.
	Name  string `json:"name"`
	Title string `json:"title"`
	// Role is that of a table with this shape, as in [TableOptions].
	Role string `json:"role"`
	// Uses are those that its columns can have.
	Uses []string `json:"uses"`
}

// Shapes lists the shapes that a table can be given. docs/input.md describes them.
func Shapes() []Shape {
	var shapes []Shape
	for _, shape := range read.Shapes() {
		shapes = append(shapes, Shape(shape))
	}
	return shapes
}
