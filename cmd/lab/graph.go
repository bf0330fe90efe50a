package main

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"unicode"

	"github.com/babblebrook/babblebrook/game/village"
)

const (
	completeGraph = "complete"
	graphHelp     = "who can meet whom, as a `graph`: complete, ring[:N] with N neighbours on either side (1),\n" +
		"small-world[:N[:PERCENT]] with that share of such a ring rewired (2, 10),\nor a file with an edge on each line, such as \"0 5\""
)

// parseGraph reads the value of -graph. A built-in name wins over a file's.
func parseGraph(value string) (*village.Graph, error) {
	parts := strings.Split(value, ":")
	var g village.Graph
	var numbers []*int
	switch parts[0] {
	case completeGraph:
	case "ring":
		g.Reach, numbers = 1, []*int{&g.Reach}
	case "small-world":
		g.Reach, g.Rewire, numbers = 2, 10, []*int{&g.Reach, &g.Rewire}
	default:
		return readEdges(value)
	}
	if !parseNumbers(parts[1:], numbers) {
		return nil, usagef("-graph cannot be %q: write complete, ring[:N] or small-world[:N[:PERCENT]], with whole numbers", value)
	}
	if parts[0] == completeGraph {
		return nil, nil
	}
	return &g, nil
}

// parseNumbers fills the first targets, and reports false for too many fields or one that is no whole number.
func parseNumbers(fields []string, targets []*int) bool {
	for i, field := range fields {
		n, err := strconv.Atoi(field)
		if err != nil || i >= len(targets) {
			return false
		}
		*targets[i] = n
	}
	return true
}

// readEdges reads two villagers' numbers a line, with spaces, a comma or a semicolon between them. A #
// starts a comment.
func readEdges(name string) (*village.Graph, error) {
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, usagef("-graph %q is neither a file nor one of complete, ring, small-world", name)
	} else if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	var g village.Graph
	lines := bufio.NewScanner(file)
	for n := 1; lines.Scan(); n++ {
		line, _, _ := strings.Cut(strings.TrimPrefix(lines.Text(), "\uFEFF"), "#")
		fields := strings.FieldsFunc(line, func(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == ';' })
		var e [2]int
		switch {
		case len(fields) == 0:
		case len(fields) != 2 || !parseNumbers(fields, []*int{&e[0], &e[1]}):
			return nil, fmt.Errorf("%s: line %d: an edge is two whole numbers, such as \"0 5\", not %.40q", name, n, line)
		case len(g.Edges) == village.MaxEdges:
			return nil, fmt.Errorf("%s: a graph has at most %d edges", name, village.MaxEdges)
		default:
			g.Edges = append(g.Edges, e)
		}
	}
	if err := lines.Err(); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if len(g.Edges) == 0 {
		return nil, fmt.Errorf("%s: it lists no edges", name)
	}
	return &g, nil
}
