// Package fused has the mistake that TestNoMultiplicationIsFused looks for, to show that it is seen.
package fused

func MultiplyAdd(x, y, z float64) float64 { return x*y + z }
