package main

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
)

// pageCode is the page's styles and scripts. Each has its hash in its name, so
// that a page never meets one of another version.
type pageCode struct{ guard, style, script, unpacker, worklet file }

func (c pageCode) files() []file { return []file{c.guard, c.style, c.script, c.unpacker, c.worklet} }

// readPageCode makes the code from the sources in wasm/page and the toolchain's wasm_exec.js.
func readPageCode(sources fs.FS, support []byte) (pageCode, error) {
	script, err := pageScript(sources)
	read := func(name string) []byte {
		data, readErr := fs.ReadFile(sources, name)
		err = errors.Join(err, readErr)
		return data
	}
	compacted := func(stem string, source []byte) file {
		data, compactErr := compact(source)
		err = errors.Join(err, compactErr)
		return hashedFile(stem, ".js", data)
	}
	unpacker := slices.Concat([]byte("\"use strict\";\n"), read("unpack.js"), read("unpack-workers.js"), read("apart/unpack-worker.js"))
	code := pageCode{
		guard:    hashedFile("guard", ".js", read("apart/guard.js")),
		style:    hashedFile("page", ".css", read("page.css")),
		script:   compacted("page", slices.Concat(support, []byte(script))),
		unpacker: compacted("unpack", unpacker),
		worklet:  hashedFile("sound", ".js", read("apart/sound-worklet.js")),
	}
	return code, err
}

// compact drops indentation, and comments that have lines to themselves. They are a third of the scripts, and
// a first visit fetches those twice. Lines stay apart, so only a template that spans lines could change its meaning.
func compact(source []byte) ([]byte, error) {
	source = regexp.MustCompile(`(?m)^[ \t]*(?://.*|/\*(?:[^*]|\*+[^*/])*\*+/[ \t]*)$`).ReplaceAll(source, nil)
	var out []byte
	for line := range bytes.Lines(source) {
		if line = bytes.TrimSpace(line); bytes.Count(line, []byte("`"))%2 == 1 {
			return nil, fmt.Errorf("a template in the page's scripts spans lines: %s", line)
		} else if len(line) > 0 {
			out = append(append(out, line...), '\n')
		}
	}
	return out, nil
}

// pageScript joins the page's scripts in one scope. They only declare things,
// except main.js, which goes last and starts them.
func pageScript(scripts fs.FS) (string, error) {
	names, err := fs.Glob(scripts, "*.js")
	if err != nil {
		return "", err
	}
	var declarations, start []byte
	for _, name := range names {
		source, err := fs.ReadFile(scripts, name)
		if err != nil {
			return "", err
		}
		if name == "main.js" {
			start = source
		} else {
			declarations = append(declarations, source...)
		}
	}
	return fmt.Sprintf(";(() => {\n\"use strict\";\n%s%s})();\n", declarations, start), nil
}

func linkedElement(f file) string {
	if path.Ext(f.name) == ".css" {
		return `<link rel="stylesheet" href="` + f.name + `">`
	}
	return `<script src="` + f.name + `"></script>`
}

func inlineElement(f file) string {
	if path.Ext(f.name) == ".css" {
		return "<style>\n" + string(f.data) + "</style>"
	}
	return "<script>\n" + string(f.data) + "</script>"
}

// dataAddress holds a script. Unlike a blob: address, a page from a disk may load a worklet from it.
func dataAddress(f file) string {
	return "data:text/javascript;base64," + base64.StdEncoding.EncodeToString(f.data)
}
