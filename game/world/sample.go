package world

import (
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/wrapper"
)

// Limits on how much of a file decides its layout.
const (
	sampleRows  = 150
	sampleBytes = 24 << 10
	maxPreamble = 30 // rows above a table
	// maxRowWords is the mean length beyond which rows are taken for sentences.
	maxRowWords = 9
)

// sample is the start of a file, split as one dialect would split it.
type sample struct {
	dialect
	preamble []row // titles and headers
	header   row   // one of the preamble, if it has cells
	body     []row
	data     []row // those of the body that have a text and a number
	// named is 1 if the header has a known name for weights, and 2 if it has
	// one for meanings too.
	named int
}

// findTable returns the likeliest reading of a text as a table, if it is one.
func (rd *fileReader) findTable(text string) (best sample, found bool, err error) {
	opts := rd.opts
	candidates, sure := separators, opts.wantsTable()
	if opts.Separator != 0 {
		candidates = string(opts.Separator)
	} else if declared := declaredSeparator(text); declared != "" {
		candidates = declared
	}
	rd.progress.begin(0.26, len(candidates)*progressStride)
	for i, separator := range []byte(candidates) {
		if err := rd.progress.update(i * progressStride); err != nil {
			return sample{}, false, err
		}
		s := takeSample(text, separator)
		if (sure || s.isTable(text)) && (!found || s.beats(best)) {
			best, found = s, true
		}
	}
	return best, found, nil
}

func (s sample) score() int { return len(s.data) + s.named }

func (s sample) beats(other sample) bool {
	splits := func(s sample) bool { return len(s.body) > 0 && len(s.body[0].cells) > 1 }
	return s.score() > other.score() || other.score() == 0 && splits(s) && !splits(other)
}

// firstRows returns the first rows of a text that are not blank.
func firstRows(text string, d dialect) []row {
	var rows []row
	sc := scanner{dialect: d, text: text}
	afterGap := false
	for len(rows) < sampleRows && sc.pos < sampleBytes {
		r, ok := sc.next()
		if !ok {
			break
		}
		if len(r.cells) > 0 {
			r.cells, r.afterGap = slices.Clone(r.cells), afterGap
			rows = append(rows, r)
		}
		afterGap = len(r.cells) == 0
	}
	return rows
}

func takeSample(text string, separator byte) sample {
	s := sample{dialect: dialect{separator: separator}}
	rows := firstRows(text, s.dialect)
	if separator == ' ' {
		s.dialect = fitSpaces(rows)
		rows = firstRows(text, s.dialect)
	}
	start := s.findHeader(rows)
	s.preamble, s.body = rows[:start], rows[start:]
	s.data = s.dataRows(s.body)
	return s
}

func (d dialect) dataRows(rows []row) []row {
	return slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return !d.isData(r) })
}

// isData reports whether a row has a number and something to go with it.
func (d dialect) isData(r row) bool {
	if d.separator == ' ' {
		return len(r.cells) > d.before+d.after && !endsInOtherSeparator(r.cells[d.before]) && !isRemark(r) &&
			(d.before > 0 && isNumber(r.cells[0]) || d.after > 0 && isNumber(r.cells[len(r.cells)-1]))
	}
	if d.separator == ':' && endsInClock(r) {
		return false
	}
	return slices.ContainsFunc(r.cells, isNumber) && !isRemark(r) &&
		slices.ContainsFunc(r.cells, func(c string) bool { return c != "" && !isNumber(c) })
}

// endsInClock reports whether a row split at colons ends like "at 10:30".
func endsInClock(r row) bool {
	n := len(r.cells)
	if n < 2 || len(r.cells[n-1]) != 2 || strings.HasSuffix(r.raw, " "+r.cells[n-1]) {
		return false
	}
	hour := r.cells[n-2][strings.LastIndexByte(r.cells[n-2], ' ')+1:]
	return hour != "" && len(hour) <= 2 && allDigits(hour)
}

// isRemark reports whether a row is a comment even if it has a number.
func isRemark(r row) bool {
	return strings.HasPrefix(r.raw, "# ") && len(strings.Fields(r.raw)) > 2
}

// isTable weighs the evidence that the text, whose sample s is, is a table.
func (s sample) isTable(text string) bool {
	if s.named == 2 && len(s.preamble) == 1 && (s.separator != ' ' || len(s.body) == 0) {
		return true
	}
	rows := len(s.body)
	for _, r := range s.body {
		if r.isComment() && !s.isData(r) {
			rows--
		}
	}
	headed := s.named > 0 || isBareHeader(s.header)
	if len(s.data) == 0 || 2*s.score() < rows || !headed && len(s.data) < min(3, len(s.preamble)) {
		return false
	}
	if s.separator == ' ' && s.score() == 1 { // "3 blind mice"
		return false
	}
	if s.separator == ' ' && s.named == 0 && 3*len(s.data) < 2*rows { // "Day 1" over each paragraph
		return false
	}
	words := 0
	for _, r := range s.data {
		words += len(strings.Fields(strings.Join(r.cells, " ")))
	}
	regular := s.separator != ' ' && len(s.data) > 2 && len(s.data[0].cells) == len(s.data[2].cells)
	if s.named == 0 && !regular && words > maxRowWords*len(s.data) && !s.hasFallingCounts() {
		return false
	}
	if s.named > 0 || len(s.preamble)+len(s.body) < sampleRows && len(text) < sampleBytes {
		return true
	}
	// A book may open with a table of contents, so look at its middle too.
	_, rest, _ := strings.Cut(text[len(text)/2:], "\n")
	middle := firstRows(rest, s.dialect)
	return 2*len(s.dataRows(middle)) >= len(middle)
}

// mayBeText reports whether what passes for a table could as well be sentences that
// happen to have numbers: no header says otherwise, nor do the numbers fall as counts would.
func (s sample) mayBeText() bool {
	if s.named > 0 || s.separator != ' ' && s.separator != ':' {
		return false
	}
	sentences := 0
	for _, r := range s.data {
		if slices.ContainsFunc(r.cells, wrapper.IsSentence) {
			sentences++
		}
	}
	return 2*sentences > len(s.data) && !s.hasFallingCounts()
}

// hasFallingCounts reports whether a column goes from large to small, which numbers in a text seldom do.
func (s sample) hasFallingCounts() bool {
	return slices.ContainsFunc(s.columns(), func(c column) bool {
		return c.Numeric && c.distinct > 1 && len(c.values) > 2 && c.falls() && c.doubt(s.before) == ""
	})
}
