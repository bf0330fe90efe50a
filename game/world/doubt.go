package world

import (
	"cmp"
	"math"
	"slices"
)

// Numbers that are not counts: the player is asked before any of these becomes a weight.

// doubt returns the question that a column of numbers raises, or "" if they may well be counts.
func (c column) doubt(meaning int) Problem {
	leads := c.index < meaning
	switch {
	case c.role == roleRank:
		return ProblemOnlyRanks
	case c.role == roleID, c.role == roleMeasure:
		return ProblemNotCounts
	case c.role.isWeight() && c.role != roleNumber, len(c.values) < 2:
		return ""
	case len(c.values) == 2 && (c.role == roleNumber || !c.whole || !c.looksLikeYearsOrIDs()):
		return ""
	case c.whole && c.looksLikeRanks(leads):
		return ProblemOnlyRanks
	case c.whole && leads && c.rises():
		return ProblemNotCounts // ids, or the numbers of the rows that a filter has left
	case c.role == roleNumber:
		return ""
	case c.whole && c.looksLikeYearsOrIDs(), !c.whole && c.looksLikeLogarithms():
		return ProblemNotCounts
	}
	return ""
}

// rises reports whether each number is above the one before.
func (c column) rises() bool {
	return slices.IsSorted(c.values) && len(slices.Compact(slices.Clone(c.values))) == len(c.values)
}

func (c column) falls() bool {
	return slices.IsSortedFunc(c.values, func(a, b float64) int { return cmp.Compare(b, a) })
}

// looksLikeRanks reports whether the numbers go up from the start, as a list of counts seldom does.
func (c column) looksLikeRanks(leads bool) bool {
	v, n := c.values, len(c.values)
	switch {
	case n < 4:
		return leads && c.countsRows() && c.rises()
	case slices.IsSorted(v): // counts in rising order would start with many ones
		return v[0] <= 1 && v[1] > v[0] && (c.rises() || v[n-1] <= float64(n) || n > 8) || c.rises() && v[n-1]-v[0] == float64(n-1)
	}
	return n > 4 && c.countsRows() && !c.falls()
}

// countsRows reports whether a column numbers its rows from 0 or 1, in any order.
func (c column) countsRows() bool {
	sorted := slices.Sorted(slices.Values(c.values))
	for i, v := range sorted {
		if v != sorted[0]+float64(i) {
			return false
		}
	}
	return len(sorted) > 1 && sorted[0] <= 1 && c.whole
}

// looksLikeYearsOrIDs reports whether the numbers are large and close together.
func (c column) looksLikeYearsOrIDs() bool {
	low, high := slices.Min(c.values), slices.Max(c.values)
	years := high <= 2100 && (low >= 1500 || low >= 1000 && !c.falls())
	return low < high && (years || low >= 1000 && high < 1.1*low && !c.falls())
}

// looksLikeLogarithms reports whether decimals are too large for shares of 1, and yet small.
func (c column) looksLikeLogarithms() bool {
	var sum float64
	for _, v := range c.values {
		sum += v
	}
	percentages := math.Abs(sum-100) < 1
	enough := len(c.values) > 3 || !slices.ContainsFunc(c.values, func(v float64) bool { return v == math.Trunc(v) })
	return enough && !c.percent && !percentages && slices.Min(c.values) >= 1 && slices.Max(c.values) < 20
}

// areRanks reports whether all the weights of a table are about 1 to n in no order,
// which a sample of a list sorted by its words cannot show.
func (s *weightRange) areRanks() bool {
	n := float64(s.count)
	return s.count > sampleRows/2 && s.finest >= 0 && s.rises && math.Abs(s.most/n-1) < 0.02 && math.Abs(2*s.total/(n*(n+1))-1) < 0.005
}
