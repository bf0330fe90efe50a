package world

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Advice returns, in English and one to a line, the options that would answer the
// question in an error from Read, or else the other readings on offer. The error may
// be nil, and the advice empty. spell writes a name and a value of [ReadOptions.Set]
// as the user would give them.
func (r Report) Advice(err error, spell func(name, value string) string) string {
	var advice strings.Builder
	offer := func(name, value, about string) { fmt.Fprintf(&advice, "\n  %s  %s", spell(name, value), about) }
	columns := func(name, use string, numeric bool) {
		for i, c := range r.Columns[:min(len(r.Columns), 20)] {
			if c.Numeric == numeric && c.Example != "" {
				offer(name, strconv.Itoa(i+1), fmt.Sprintf("%s %q", use, strings.TrimPrefix(c.Name+": "+r.examples(i), ": ")))
			}
		}
	}
	var problem Problem
	if e, ok := errors.AsType[*ReadError](err); ok {
		problem = e.Problem
	}
	switch problem {
	case ProblemEncoding:
		for _, reading := range r.Readings[:min(len(r.Readings), 6)] {
			offer(optionEncoding, strings.ToLower(string(reading.Encoding)), fmt.Sprintf("reads %q", reading.Text))
		}
	case ProblemWhichSheet, ProblemNoSheet:
		for i, name := range r.Sheets[:min(len(r.Sheets), 20)] {
			offer(optionSheet, strconv.Itoa(i+1), fmt.Sprintf("reads %q", name))
		}
	case ProblemWhichColumn, ProblemOnlyRanks, ProblemNotCounts:
		columns(optionWeight, "takes as counts", true)
	case ProblemWhichMeaning:
		columns(optionMeaning, "takes as meanings", false)
	case ProblemWhichDecimal:
		offer(optionDecimal, "point", "reads 1.5 as one and a half")
		offer(optionDecimal, "comma", "reads 1,5 as one and a half")
	}
	for _, kind := range r.Offers {
		offer(optionKind, string(kind), map[Kind]string{
			KindText:  "counts the words of running text",
			KindTable: "takes the numbers as counts",
			KindRanks: "gives Zipf's weights by rank or order",
			KindLines: "counts each line as one meaning",
		}[kind])
	}
	return advice.String()
}

// examples lists the first cells of a column.
func (r Report) examples(column int) string {
	var cells []string
	for _, row := range r.Rows[:min(len(r.Rows), 3)] {
		cells = append(cells, row[column])
	}
	return strings.Join(cells, " | ")
}
