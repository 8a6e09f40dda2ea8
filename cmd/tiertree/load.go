package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"

	"tiertree/core"
)

// load reads the files that the command line names.
func (c *command) load() (*core.Session, error) {
	var files []core.File
	for _, path := range slices.Concat(c.paths, c.aliasPaths) {
		f, err := c.readFile(path)
		if err != nil {
			return nil, err
		}
		files = append(files, f)
	}
	files, err := c.openProject(files)
	if err != nil {
		return nil, err
	}
	if c.ranksPath != "" {
		f, err := c.readFile(c.ranksPath)
		if err != nil {
			return nil, err
		}
		c.options.Ranks = &f
	}
	if c.modelPath != "" {
		f, err := c.readFile(c.modelPath)
		if err != nil {
			return nil, err
		}
		if c.options.Model, err = core.ParseModel(f); err != nil {
			return nil, err
		}
	}
	return core.NewSession(files), nil
}

func (c *command) readFile(path string) (core.File, error) {
	source, size := c.stdin, int64(0)
	if path == "-" {
		path = "standard input"
	} else {
		f, err := os.Open(path)
		if err != nil {
			return core.File{}, err
		}
		defer f.Close()
		if info, err := f.Stat(); err == nil {
			size = info.Size()
		}
		source = f
	}
	if size > core.MaxFileSize {
		return core.File{}, fmt.Errorf("%s: the file holds more than the limit of %d MiB", path, core.MaxFileSize>>20)
	}
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err := data.ReadFrom(io.LimitReader(source, core.MaxFileSize+1)) // core refuses what is cut short here
	return core.File{Name: path, Data: data.Bytes()}, err
}
