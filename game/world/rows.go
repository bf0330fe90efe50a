package world

import (
	"strings"
)

const (
	// separators lists what may stand between columns. Where two fit a file
	// equally well the earlier wins, since the later also occur inside cells.
	separators = "\t;| ,:"
	// fence surrounds text that was copied from a chat or a README.
	fence = "```"
	// maxRowBytes bounds the work done between two progress reports.
	maxRowBytes = 64 << 10
)

// row is one record of a table.
type row struct {
	line  int
	raw   string
	cells []string // trimmed, without empty ones at the end; none if the row is blank
	fault Problem
	// afterGap is set in a sample if blank rows came just before.
	afterGap bool
}

func (r row) cell(i int) string {
	if i < 0 || i >= len(r.cells) {
		return ""
	}
	return r.cells[i]
}

// isComment reports whether a row starts like a comment. With a weight in the
// right place, such as "#hashtag,12", it is data all the same.
func (r row) isComment() bool {
	return strings.HasPrefix(r.raw, "#") || strings.HasPrefix(r.raw, "//") || r.line == 1 && declaredSeparator(r.raw) != ""
}

// declaredSeparator returns the separator that a first line such as "sep=;"
// tells Excel to use, or "".
func declaredSeparator(text string) string {
	if len(text) >= 5 && strings.EqualFold(text[:4], "sep=") && strings.Contains(separators, text[4:5]) && (len(text) == 5 || text[5] == '\n') {
		return text[4:5]
	}
	return ""
}

// dialect says how lines split into cells.
type dialect struct {
	separator byte
	// With spaces as the separator, a meaning may hold spaces too: it is what
	// remains between this many numbers before it and after it.
	before, after int
}

// scanner splits a text into rows. encoding/csv would not do: it cannot split
// on runs of spaces, nor bound the time spent on one record.
type scanner struct {
	dialect
	text      string
	pos, line int
	cells     []string
}

// next returns the next row, whose cells last until the following call.
func (s *scanner) next() (row, bool) {
	if s.pos >= len(s.text) {
		return row{}, false
	}
	s.line++
	window := s.text[s.pos:min(len(s.text), s.pos+maxRowBytes)]
	r := row{line: s.line, cells: s.cells[:0]}
	r.raw, _, _ = strings.Cut(window, "\n")
	switch {
	case isDecoration(r.raw):
	case s.separator == ' ':
		r.cells = s.splitSpaced(r.cells, r.raw)
	default:
		s.splitDelimited(&r, window)
		s.line += strings.Count(r.raw, "\n")
	}
	if len(r.raw) == maxRowBytes {
		r.fault = ProblemTooLong
		rest, _, _ := strings.Cut(s.text[s.pos+len(r.raw):], "\n")
		s.pos += len(rest)
	}
	s.pos += len(r.raw) + 1
	s.cells = r.cells
	for len(r.cells) > 0 && r.cells[len(r.cells)-1] == "" {
		r.cells = r.cells[:len(r.cells)-1]
	}
	return r, true
}

// isDecoration reports whether a line is blank, a rule or a code fence.
func isDecoration(line string) bool {
	if strings.HasPrefix(line, fence) && !strings.ContainsAny(line, "0123456789") {
		return true
	}
	return strings.TrimLeft(line, separators+"-=+_") == ""
}

// splitDelimited reads one record from the start of window, as in CSV.
func (s *scanner) splitDelimited(r *row, window string) {
	for i := 0; ; i++ {
		for i < len(window) && window[i] == ' ' {
			i++
		}
		cell, size, ok := s.quoted(window[i:])
		isWord := ok && strings.Contains(cell, "\n") && s.swallowsRow(window, i)
		if !ok || isWord {
			size = 0
			for i+size < len(window) && window[i+size] != s.separator && window[i+size] != '\n' {
				size++
			}
			cell = window[i : i+size]
			// Only CSV quotes reliably; elsewhere a quotation mark may be a word.
			if !isWord && len(cell) > 1 && strings.HasPrefix(cell, `"`) && strings.Count(cell, `"`) == 1 && (s.separator == ',' || s.separator == ';') {
				r.fault = ProblemQuote
			}
		}
		r.cells = append(r.cells, collapseSpaces(cell))
		if i += size; i == len(window) || window[i] == '\n' {
			r.raw = window[:i]
			return
		}
	}
}

// swallowsRow reports whether a quotation of several lines, which opens at start, runs from one row into the next,
// both with a number in the same place. Its marks are then words, or parts of words, in a list that was written without quoting.
func (s *scanner) swallowsRow(window string, start int) bool {
	first, rest, _ := strings.Cut(window, "\n")
	if start > len(first) {
		return false
	}
	second, _, _ := strings.Cut(strings.TrimLeft(rest, "\n"), "\n")
	above, below := strings.Split(first, string(s.separator)), strings.Split(second, string(s.separator))
	for i := range min(len(above), len(below)) {
		if len(below) > 1 && isNumber(strings.TrimSpace(above[i])) && isNumber(strings.TrimSpace(below[i])) {
			return true
		}
	}
	return false
}

// quoted reads a cell that is wholly in quotation marks from the start of text.
func (s *scanner) quoted(text string) (cell string, size int, ok bool) {
	if !strings.HasPrefix(text, `"`) {
		return "", 0, false
	}
	for i := 1; ; i++ {
		n := strings.IndexByte(text[i:], '"')
		if n < 0 {
			return "", 0, false
		}
		if i += n + 1; i < len(text) && text[i] == '"' {
			continue
		}
		rest := strings.TrimLeft(text[i:], " ")
		if rest != "" && rest[0] != s.separator && rest[0] != '\n' {
			return "", 0, false
		}
		return strings.ReplaceAll(text[1:i-1], `""`, `"`), len(text) - len(rest), true
	}
}
