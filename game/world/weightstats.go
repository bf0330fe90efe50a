package world

import (
	"math"
	"strings"
)

// weightStats describes all the weights of a table before any is counted, because
// only the others can tell whether "1,234" has decimals or thousands.
type weightStats struct {
	point, comma weightRange
	rows         int
	// What the weights show of the decimal mark.
	marked        bool    // some weight has a point or a comma
	ambiguous     cellRef // the first that reads two ways
	ambiguousMark byte
	ambiguousRows int
	bothMarks     bool // among the ambiguous weights
	trailingZeros bool // an ambiguous weight ends in 0
	// Percentages may stand among fractions of 1, but not among counts.
	percents bool
	plain    cellRef
}

// cellRef is a cell to name in an error.
type cellRef struct {
	line int
	cell string
}

// weightRange sums up the weights as they read with one decimal mark.
type weightRange struct {
	failed          cellRef // the first that does not read so
	finest, largest int     // the least exponent and the greatest magnitude
	count           int
	total, previous float64
	most            float64
	rises           bool
}

func (s *weightRange) add(n number, ok bool, at cellRef) {
	if !ok && s.failed.line == 0 {
		s.failed = at
	}
	if !ok || n.digits == 0 {
		return
	}
	if s.count++; s.count == 1 {
		s.finest, s.largest, s.previous = n.exponent, n.magnitude(), math.Inf(1)
	}
	s.finest, s.largest = min(s.finest, n.exponent), max(s.largest, n.magnitude())
	value := float64(n.float()) // the conversion forbids a fused multiply-add
	s.rises = s.rises || value > s.previous
	s.total, s.previous, s.most = s.total+value, value, max(s.most, value)
}

// unit returns the finest power of ten in which all the weights can be added up.
func (s *weightRange) unit() int {
	return max(s.finest, s.largest+countDigits(uint64(s.count))-maxDigits)
}

func (s *weightStats) add(at cellRef) error {
	point, okPoint := parseNumber(at.cell, '.')
	comma, okComma := point, okPoint
	mark := max(strings.IndexByte(at.cell, '.'), strings.IndexByte(at.cell, ','))
	if mark >= 0 {
		s.marked = true
		comma, okComma = parseNumber(at.cell, ',')
	}
	n := point
	if !okPoint {
		n = comma
	}
	switch {
	case !okPoint && !okComma:
		return problemAt(at.line, ProblemNotNumber, at.cell)
	case n.negative:
		return problemAt(at.line, ProblemNegative, at.cell)
	case okPoint && okComma && point != comma:
		if s.ambiguousRows++; s.ambiguousRows == 1 {
			s.ambiguous, s.ambiguousMark = at, at.cell[mark]
		}
		s.bothMarks = s.bothMarks || at.cell[mark] != s.ambiguousMark
		s.trailingZeros = s.trailingZeros || strings.HasSuffix(at.cell, "0")
	}
	s.percents = s.percents || n.percent
	if !n.percent && n.float() > 1 && s.plain.line == 0 {
		s.plain = at
	}
	s.rows++
	s.point.add(point, okPoint, at)
	s.comma.add(comma, okComma, at)
	return nil
}

func (s *weightStats) with(decimal byte) *weightRange {
	if decimal == ',' {
		return &s.comma
	}
	return &s.point
}

// decimal returns the decimal mark. asked is the caller's choice, or 0.
func (s *weightStats) decimal(asked, separator byte, column role) (byte, error) {
	if s.percents && s.plain.line > 0 {
		return 0, problemAt(s.plain.line, ProblemMixedPercent, s.plain.cell)
	}
	mark := asked
	switch p, c := s.point.failed.line, s.comma.failed.line; {
	case asked != 0:
	case p > 0 && (c == 0 || p < c): // the first clear weight decides
		mark = ','
	case c > 0 || s.ambiguousRows == 0:
		mark = '.'
	default:
		if mark = s.guessDecimal(separator, column); mark == 0 {
			return 0, problemAt(s.ambiguous.line, ProblemWhichDecimal, s.ambiguous.cell)
		}
	}
	if failed := s.with(mark).failed; failed.line > 0 {
		return 0, problemAt(failed.line, ProblemMixedDecimals, failed.cell)
	}
	return mark, nil
}

// guessDecimal picks the decimal mark when every weight with a mark is like "1,234".
// It returns 0 if nothing decides.
func (s *weightStats) guessDecimal(separator byte, column role) byte {
	decimals, thousands := s.ambiguousMark, '.'+','-s.ambiguousMark
	switch {
	case s.percents:
		return decimals
	case s.bothMarks && separator != ',':
		return 0
	case (column == roleCount || column == roleNumber) && !s.bothMarks: // counts are whole
		return thousands
	case separator == ',', s.ambiguousRows == s.rows: // in the latter case, both give the same world
		return '.'
	case s.trailingZeros: // whoever wrote 1,200 for 1.2 would have written 56 as 56,000
		return thousands
	case s.rows > 2 && s.point.rises != s.comma.rises: // one reading has the list in order
		if s.point.rises {
			return ','
		}
		return '.'
	}
	return 0
}
