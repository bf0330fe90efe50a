package world

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// column is what a sample shows of one column.
type column struct {
	Column
	index    int
	role     role
	values   []float64 // of its numbers, roughly
	whole    bool      // none of them has decimals
	percent  bool      // they have percent signs
	distinct int
	codes    bool // most of its cells are like "A-12" or "NOUN"
}

// maxColumns bounds the columns that are considered.
const maxColumns = 256

func (s sample) columns() []column {
	rows := s.data
	if len(rows) == 0 {
		rows = s.body
	}
	width := len(s.header.cells)
	for _, r := range rows {
		width = max(width, len(r.cells))
	}
	columns := make([]column, min(width, maxColumns))
	for i := range columns {
		name := s.header.cell(i)
		c := column{Column: Column{Name: excerpt(name)}, index: i, role: roleOf(name), whole: true}
		seen, codes := map[string]bool{}, 0
		for _, r := range rows {
			cell := r.cell(i)
			if cell == "" {
				continue
			}
			if len(seen) == 0 {
				c.Example = excerpt(cell)
			}
			seen[cell] = true
			if n, ok := roughNumber(cell); ok {
				c.values = append(c.values, n.float())
				c.whole, c.percent = c.whole && n.exponent >= 0, n.percent
			} else if strings.ContainsAny(cell, "0123456789") || len(cell) < 6 && isASCII(cell) && cell == strings.ToUpper(cell) {
				codes++
			}
		}
		c.distinct, c.Numeric, c.codes = len(seen), 2*len(c.values) > len(rows), 2*codes > len(rows)
		columns[i] = c
	}
	return columns
}

// follows reports whether c is in proportion to another column, as rounded
// percentages are to their counts.
func (c column) follows(other column) bool {
	if len(c.values) != len(other.values) || len(c.values) == 0 {
		return false
	}
	top, otherTop := slices.Max(c.values), slices.Max(other.values)
	for i, v := range c.values {
		if !(math.Abs(v/top-other.values[i]/otherTop) <= 0.03) {
			return false
		}
	}
	return true
}

func keep(columns []column, wanted func(column) bool) []column {
	return slices.DeleteFunc(slices.Clone(columns), func(c column) bool { return !wanted(c) })
}

// prefer narrows columns to the wanted ones, unless there are none.
func prefer(columns []column, wanted func(column) bool) []column {
	if kept := keep(columns, wanted); len(kept) > 0 {
		return kept
	}
	return columns
}

// askAbout returns a question about some columns.
func (s sample) askAbout(problem Problem, columns ...column) error {
	var numbers []string
	for _, c := range columns {
		numbers = append(numbers, strconv.Itoa(c.index+1))
	}
	return problemAt(s.body[0].line, problem, strings.Join(numbers, ", "))
}

// meaningColumn takes the column so named, or else the most varied one of text, and asks if two are alike.
func (s sample) meaningColumn(columns []column) (int, error) {
	columns = prefer(columns, func(c column) bool { return c.role == roleMeaning && (!c.Numeric || len(nameWords(c.Name)) == 1) })
	columns = prefer(columns, func(c column) bool { return c.distinct > 0 })
	columns = prefer(columns, func(c column) bool { return !c.Numeric })
	columns = prefer(columns, func(c column) bool { return c.role != roleRank && c.role != roleID && c.role != roleRemark })
	columns = prefer(columns, func(c column) bool { return !c.codes })
	best := slices.MaxFunc(columns, func(a, b column) int { return a.distinct - b.distinct })
	rivals := keep(columns, func(c column) bool { return c.distinct == best.distinct })
	if len(rivals) > 1 && best.distinct > 2 && best.role != roleMeaning && !best.Numeric {
		return 0, s.askAbout(ProblemWhichMeaning, rivals...)
	}
	return best.index, nil
}

// weightColumn takes the one column that its name or its numbers show to be counts, and otherwise asks.
func (s sample) weightColumn(columns []column, meaning column) (int, error) {
	numeric := keep(columns, func(c column) bool { return c.Numeric || c.role == roleWeight })
	if len(numeric) == 0 { // then its rows will say what is wrong with them
		numeric = keep(columns, func(c column) bool { return c.role.isWeight() || len(c.values) > 0 })
	}
	if len(numeric) == 0 {
		return 0, &ReadError{Problem: ProblemNoCounts}
	}
	if !slices.ContainsFunc(numeric, func(c column) bool { return c.doubt(meaning.index) == "" }) {
		doubted := prefer(numeric, func(c column) bool { return c.doubt(meaning.index) == ProblemOnlyRanks })[0]
		return 0, s.askAbout(doubted.doubt(meaning.index), doubted)
	}
	// Small decimals only may be logarithms, so they stay rivals of the others.
	columns = keep(numeric, func(c column) bool { return c.doubt(meaning.index) == "" || c.role == roleUnknown && !c.whole })
	columns = prefer(columns, func(c column) bool { return c.role != roleNumber || !c.rises() })
	ownFormat := strings.EqualFold(meaning.Name, "meaning")
	columns = prefer(columns, func(c column) bool { return ownFormat && c.role == roleWeight })
	columns = prefer(columns, func(c column) bool { return c.role > roleShare })
	columns = prefer(columns, func(c column) bool { return c.role.isWeight() })
	columns = prefer(columns, func(c column) bool { return !c.countsRows() || c.role.isWeight() })
	// Of counts and their percentages, the counts are the more exact.
	first := slices.MaxFunc(prefer(columns, func(c column) bool { return c.whole }), func(a, b column) int {
		return slices.Compare(a.values, b.values)
	})
	if slices.ContainsFunc(columns, func(c column) bool { return c.Numeric && c.index != first.index && !c.follows(first) }) {
		return 0, s.askAbout(ProblemWhichColumn, columns...)
	}
	if first.role == roleUnknown && first.Name != "" && 4*meaning.distinct <= 3*len(s.data) { // a catalogue, with a row for each find
		return 0, s.askAbout(ProblemNotCounts, first)
	}
	return first.index, nil
}

// rankColumn returns the column of ranks, or -1 if the order of the rows must do.
func rankColumn(columns []column, meaning int) int {
	columns = keep(columns, func(c column) bool {
		return c.Numeric && (c.role == roleRank || c.role == roleUnknown && c.whole || c.doubt(meaning) == ProblemOnlyRanks)
	})
	if len(columns) > 1 {
		columns = keep(columns, func(c column) bool { return c.doubt(meaning) == ProblemOnlyRanks })
		columns = prefer(columns, func(c column) bool { return listed(rankNames, strings.ToLower(c.Name)) && len(c.Name) > 3 })
	}
	if len(columns) == 0 {
		return -1
	}
	return columns[0].index
}
