module tiertree

go 1.26.0

ignore node_modules

require (
	github.com/evanw/esbuild v0.28.2 // indirect
	github.com/kljensen/snowball v0.10.0 // indirect
	golang.org/x/text v0.45.0 // indirect
	pgregory.net/rapid v1.3.0 // indirect
)
