package world

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	// maxDigits is how many significant digits fit a uint64 with room to round.
	maxDigits = 18
	// maxNumberBytes leaves room for any float64 written out in full.
	maxNumberBytes = 400
)

// number is digits × 10^exponent, with no trailing zeros in digits. Weights
// stay decimal so that 0.1 is exact.
type number struct {
	digits            uint64
	exponent          int
	negative, percent bool
}

// float is for judging a column, never for a weight.
func (n number) float() float64 { return float64(n.digits) * math.Pow10(n.exponent) }

// magnitude returns the least m with n < 10^m.
func (n number) magnitude() int { return countDigits(n.digits) + n.exponent }

func countDigits(v uint64) int {
	n := 0
	for ; v > 0; v /= 10 {
		n++
	}
	return n
}

// in returns n as a count of 10^unit, which must fit, and whether that is exact.
func (n number) in(unit int) (count uint64, exact bool) {
	count = n.digits
	for e := n.exponent; e > unit; e-- {
		count *= 10
	}
	for e := n.exponent; e < unit && count > 0; e++ {
		if e == unit-1 {
			count += 5
		}
		count /= 10
	}
	return count, n.exponent >= unit
}

func isNumber(cell string) bool {
	_, ok := roughNumber(cell)
	return ok
}

// roughNumber reads a cell with whichever decimal mark fits, and takes "1.234"
// and "1,234" for thousands.
func roughNumber(cell string) (number, bool) {
	point, okPoint := parseNumber(cell, '.')
	if !strings.ContainsAny(cell, ".,") {
		return point, okPoint
	}
	comma, okComma := parseNumber(cell, ',')
	if okComma && (!okPoint || comma.exponent > point.exponent) {
		return comma, true
	}
	return point, okPoint
}

// parseNumber reads a cell such as "1 234,5", "12%" or "1.5e-3".
func parseNumber(cell string, decimal byte) (n number, ok bool) {
	if cell == "" || len(cell) > maxNumberBytes || cell[0] > '9' && cell[0] < utf8.RuneSelf {
		return n, false
	}
	if !isASCII(cell) {
		cell = strings.Map(plainDigit, cell)
	}
	if cell, n.percent = strings.CutSuffix(cell, "%"); n.percent {
		cell, n.exponent = strings.TrimSuffix(cell, " "), -2
	}
	if cell, n.negative = strings.CutPrefix(cell, "-"); !n.negative {
		cell = strings.TrimPrefix(cell, "+")
	}
	if i := max(strings.IndexByte(cell, 'e'), strings.IndexByte(cell, 'E')); i >= 0 {
		power, err := strconv.Atoi(cell[i+1:])
		if err != nil || power < -maxNumberBytes || power > maxNumberBytes {
			return n, false
		}
		cell, n.exponent = cell[:i], n.exponent+power
	}
	whole, fraction := cell, ""
	if i := strings.IndexByte(cell, decimal); i >= 0 {
		whole, fraction = cell[:i], cell[i+1:]
	}
	if whole == "" && fraction == "" || !allDigits(fraction) || !allDigits(whole) && !isGrouped(whole) {
		return n, false
	}
	n.exponent -= len(fraction)
	n.push(whole)
	n.push(fraction)
	if n.digits == 0 {
		return number{}, true
	}
	for n.digits%10 == 0 {
		n.digits, n.exponent = n.digits/10, n.exponent+1
	}
	return n, true
}

func (n *number) push(digits string) {
	for _, c := range []byte(digits) {
		switch {
		case !isDigit(c):
		case n.digits < 1e17:
			n.digits = n.digits*10 + uint64(c-'0')
		default:
			n.exponent++
		}
	}
}

// plainDigit maps Arabic, Persian and Devanagari digits to ASCII.
func plainDigit(r rune) rune {
	switch {
	case r == groupSpace:
		return ' '
	case r >= 0x660 && r <= 0x669, r >= 0x6F0 && r <= 0x6F9:
		return '0' + r&0xF
	case r >= 0x966 && r <= 0x96F:
		return '0' + r - 0x966
	}
	return r
}

func allDigits(s string) bool {
	for i := range len(s) {
		if !isDigit(s[i]) {
			return false
		}
	}
	return true
}

// isGrouped reports whether s is a whole number in groups of three digits, or
// in the Indian manner (12,34,567).
func isGrouped(s string) bool {
	i := 0
	for i < len(s) && isDigit(s[i]) {
		i++
	}
	if i < 1 || i > 3 || len(s) < i+4 || s[0] == '0' || strings.IndexByte(".,' _", s[i]) < 0 {
		return false
	}
	size := 0
	for group := range strings.SplitSeq(s[i+1:], s[i:i+1]) {
		if size = len(group); size != 3 && (size != 2 || s[i] != ',') || !allDigits(group) {
			return false
		}
	}
	return size == 3
}
