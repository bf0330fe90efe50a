package world

import (
	"slices"
	"strings"
)

// findHeader sets the sample's header and returns the index of the first row
// below the titles and headers. A first row with a faulty weight must not pass
// for a header where that can be told: it would be dropped silently.
func (s *sample) findHeader(rows []row) int {
	top := rows[:min(len(rows), maxPreamble)]
	start := 0
	for i, r := range top {
		if s.named > 0 && s.isData(r) {
			break
		}
		if named := s.knownNames(r); named > 0 && named >= s.named && s.mayBeTitles(rows[:i], named) {
			s.header, s.named, start = s.asHeader(r), named, i+1
		}
	}
	if s.named > 0 {
		for start < len(top) && isUnits(rows[start]) {
			start++
		}
		return start
	}
	if s.separator != ' ' && !slices.ContainsFunc(rows, func(r row) bool { return slices.ContainsFunc(r.cells, isNumber) }) {
		return s.findHeaderOfWords(top)
	}
	if len(rows) > 1 && namesYears(rows[0]) && s.separator != ' ' {
		s.header = rows[0]
		return 1
	}
	for start < len(top) && s.isAbove(rows[:start], rows[start:]) {
		start++
	}
	for _, r := range slices.Backward(rows[:start]) {
		if r = s.asHeader(r); len(r.cells) > 1 && !slices.ContainsFunc(r.cells, isNumber) {
			s.header = r
			break
		}
	}
	return start
}

// findHeaderOfWords is findHeader for a table with no numbers, where only a known name shows a header.
func (s *sample) findHeaderOfWords(top []row) int {
	isName := func(cell string) bool { return roleOf(cell).isMeaning() && len(nameWords(cell)) == 1 }
	for i, r := range top[:min(len(top), 4)] {
		if slices.ContainsFunc(r.cells, isName) && (i == 0 || r.afterGap || len(r.cells) > len(top[0].cells)) {
			s.header = r
			return i + 1
		}
	}
	return 0
}

// namesYears reports whether a row is a header such as "word,2023,2024".
func namesYears(r row) bool {
	return len(r.cells) > 1 && roleOf(r.cells[0]).isMeaning() && !slices.ContainsFunc(r.cells[1:], func(c string) bool { return !isYear(c) })
}

// mayBeTitles reports whether rows can be details of an export, such as
// "Rows,120", above a header with so many known names.
func (s *sample) mayBeTitles(rows []row, named int) bool {
	const most = 3 // for each known name
	return len(s.dataRows(rows)) <= most*named
}

// asHeader splits a row as a header: with spaces, each word is a name.
func (s *sample) asHeader(r row) row {
	if s.separator == ' ' {
		r.cells = strings.Fields(strings.TrimLeft(r.raw, "# "))
		if len(r.cells) != s.before+1+s.after {
			r.cells = nil
		}
	}
	return r
}

// knownNames returns what sample.named would be with r as the header.
func (s *sample) knownNames(r row) int {
	cells := s.asHeader(r).cells
	if len(cells) < 2 || slices.ContainsFunc(cells, isNumber) || slices.ContainsFunc(cells, isMissing) ||
		!slices.ContainsFunc(cells, func(c string) bool { return roleOf(c).isWeight() }) {
		return 0
	}
	if slices.ContainsFunc(cells, func(c string) bool { return roleOf(c).isMeaning() }) {
		return 2
	}
	return 1
}

// isAbove reports whether the first of rows is a title, or a header in words
// that the reader does not know.
func (s *sample) isAbove(above, rows []row) bool {
	r := rows[0]
	if s.isData(r) {
		return len(above) == 0 && len(rows) > 2 && (rows[1].afterGap || !s.isData(rows[1])) && looksLikeTitle(r.raw)
	}
	if r.isComment() || len(rows) < 2 || rows[1].afterGap {
		return true
	}
	if s.separator != ' ' && s.isData(rows[1]) {
		if len(r.cells) == 1 && strings.HasSuffix(r.raw, r.cells[0]+string(s.separator)) && !strings.Contains(r.raw, " ") && s.separator != ':' {
			return false // "fish," has lost its weight
		}
		if n := len(above); n > 0 && !r.afterGap && len(above[n-1].cells) == len(r.cells) && isBareHeader(above[n-1]) && !isUnits(r) {
			return false
		}
	}
	// Look where the next row has its numbers.
	for i, below := range rows[1].cells {
		if isNumber(below) && isFailedNumber(r.cell(i)) {
			return false
		}
	}
	return true
}

// isBareHeader reports whether a row is one word for each column, which no title is.
func isBareHeader(r row) bool {
	return len(r.cells) > 1 && !strings.Contains(r.raw, " ") && !slices.Contains(r.cells, "") && !slices.ContainsFunc(r.cells, isNumber)
}

// isFailedNumber reports whether a cell was more likely meant as a number than
// as a name.
func isFailedNumber(cell string) bool {
	// "12x" or "about 5", but not "Talk 2024".
	last := strings.TrimLeft(cell[strings.LastIndexByte(cell, ' ')+1:], "-+~<>$€£")
	return isMissing(cell) || last != "" && isDigit(last[0]) && !isYear(last) && !strings.ContainsAny(last, "-/:")
}

// isMissing reports whether a cell is what programs write in place of a number.
func isMissing(cell string) bool {
	cell = strings.ToLower(strings.TrimLeft(cell, "-+"))
	return listed(" nan inf infinity ∞ n/a na null none ? #n/a #div/0! #value! #ref! #num! #name? ", cell)
}

// isUnits reports whether a row below the header only gives units, as ",(times)".
func isUnits(r row) bool {
	return !slices.ContainsFunc(r.cells, func(c string) bool {
		return c != "" && c != "-" && c[0] != '(' && c[0] != '[' && !isUnit(c) || isNumber(c)
	})
}

func isUnit(cell string) bool {
	role := roleOf(cell)
	return role != roleUnknown && role != roleRemark
}
