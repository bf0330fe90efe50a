package world

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// table is a text whose layout is known.
type table struct {
	sample
	text            string
	meaning, weight int // columns; weight is -1 if there is none
	width           int
	odd             oddRows
}

// previewRows is how many rows a report shows.
const previewRows = 4

// describe puts a table's columns and first rows in the report.
func (rd *fileReader) describe(s sample, columns []column) {
	rd.report.Kind = cmp.Or(rd.opts.Kind, KindTable)
	for _, c := range columns {
		rd.report.Columns = append(rd.report.Columns, c.Column)
	}
	for _, r := range s.body[:min(len(s.body), previewRows)] {
		cells := make([]string, len(columns))
		for i := range cells {
			cells[i] = excerpt(r.cell(i))
		}
		rd.report.Rows = append(rd.report.Rows, cells)
	}
}

// chooseColumns finds the columns that the options leave open. A table of KindLines or KindRanks may have no weights.
func (rd *fileReader) chooseColumns(t *table, columns []column) (err error) {
	opts := rd.opts
	if opts.Kind == KindLines {
		opts.WeightColumn = 0
	}
	if asked := max(opts.MeaningColumn, opts.WeightColumn); asked > len(columns) {
		return &ReadError{Problem: ProblemNoColumn, Value: strconv.Itoa(asked)}
	}
	if len(t.body) == 0 || len(columns) < 2 && opts.WeightColumn > 0 {
		return &ReadError{Problem: ProblemNoRows}
	}
	if t.meaning, t.weight = opts.MeaningColumn-1, opts.WeightColumn-1; t.meaning < 0 {
		if t.meaning, err = t.meaningColumn(keep(columns, func(c column) bool { return c.index != t.weight })); err != nil {
			return err
		}
	}
	rd.report.MeaningColumn = t.meaning + 1
	switch others := keep(columns, func(c column) bool { return c.index != t.meaning }); {
	case t.weight >= 0, opts.Kind == KindLines:
	case opts.Kind == KindRanks:
		t.weight = rankColumn(others, t.meaning)
	default:
		if t.weight, err = t.weightColumn(others, columns[t.meaning]); err != nil {
			return err
		}
	}
	rd.report.WeightColumn = t.weight + 1
	return nil
}

// readTable goes through a table twice: to check the weights and learn how they
// are written, and then to add them up.
func (rd *fileReader) readTable(text string, s sample) error {
	t, columns := &table{sample: s, text: text, width: s.width()}, s.columns()
	rd.describe(s, columns)
	rd.namedWeights = s.named > 0
	if err := rd.chooseColumns(t, columns); err != nil {
		return err
	}
	var weights weightStats
	if err := rd.checkRows(t, &weights); err != nil {
		return err
	}
	if t.weight < 0 {
		return rd.addRows(t, '.', &weights)
	}
	role := columns[t.weight].role
	if rd.opts.Kind == KindRanks {
		role = roleCount // they are whole too
	}
	decimal, err := weights.decimal(byte(rd.opts.Decimal), s.separator, role)
	if err != nil {
		return err
	}
	if weights.marked {
		rd.report.Decimal = rune(decimal)
	}
	if rd.opts.WeightColumn == 0 && (role == roleNumber || !role.isWeight()) && weights.with(decimal).areRanks() {
		rd.report.WeightColumn = 0
		return s.askAbout(ProblemOnlyRanks, columns[t.weight])
	}
	return rd.addRows(t, decimal, &weights)
}

// checkRows finds the odd rows, and adds the weights of the others to the statistics.
func (rd *fileReader) checkRows(t *table, weights *weightStats) error {
	rd.progress.begin(0.6, len(t.text))
	err := t.walk(&rd.progress, &Report{}, func(r row) error {
		err := t.check(r)
		if err == nil && t.weight >= 0 {
			err = weights.add(cellRef{r.line, r.cell(t.weight)})
		}
		if err != nil {
			return t.odd.add(err)
		}
		t.odd.good, t.odd.lastGood = t.odd.good+1, r.line
		return nil
	})
	return cmp.Or(err, t.odd.verdict())
}

func (rd *fileReader) addRows(t *table, decimal byte, weights *weightStats) error {
	all, oddLines := weights.with(decimal), t.odd.lines
	unit := all.unit()
	rd.progress.begin(countedAt, len(t.text))
	err := t.walk(&rd.progress, &rd.report, func(r row) error {
		if len(oddLines) > 0 && oddLines[0] == r.line {
			oddLines = oddLines[1:]
			rd.report.skip(r.line, SkipOdd, r.raw)
			return nil
		}
		meaning := unescapeFormula(compose(r.cell(t.meaning)))
		n, _ := parseNumber(r.cell(t.weight), decimal) // the first pass has checked it
		counted, atEdge := !rd.opts.wantsList(), r.line == t.odd.lastGood || rd.report.Entries == 0
		switch {
		case counted && n.digits == 0:
			rd.report.skip(r.line, SkipZero, r.raw)
		case counted && atEdge && all.count > 2 && math.Abs(all.total/n.float()-2) < 0.02 && namesTotal(meaning):
			rd.report.skip(r.line, SkipTotal, r.raw)
		case meaning == "" && !counted:
			rd.report.skip(r.line, SkipOdd, r.raw)
		case meaning == "":
			rd.report.skip(r.line, SkipUnnamed, r.raw)
			t.odd.good--
			return t.odd.add(problemAt(r.line, ProblemNoMeaning, r.cell(t.weight)))
		case len(meaning) > MaxTextBytes:
			rd.report.skip(r.line, SkipTooLong, r.raw)
			t.odd.good--
			return t.odd.add(problemAt(r.line, ProblemTooLong, meaning))
		case counted:
			count, exact := n.in(unit)
			rd.report.Rounded = rd.report.Rounded || !exact
			return rd.add(meaning, max(1, count), r.line)
		case t.weight < 0:
			return rd.add(meaning, rd.listWeight(uint64(rd.report.Entries+1)), r.line)
		default:
			rank := uint64(min(n.float(), 1<<32))
			if all.count < weights.rows { // some rank is 0
				rank++
			}
			return rd.add(meaning, rd.listWeight(max(1, rank)), r.line)
		}
		return nil
	})
	if err = cmp.Or(err, t.odd.verdict()); err == nil && rd.report.Entries == 0 {
		return &ReadError{Problem: ProblemNoRows}
	}
	return err
}

// width returns the number of columns that a row should have.
func (s sample) width() int {
	if len(s.header.cells) > 0 || len(s.data) == 0 {
		return len(s.header.cells)
	}
	return len(slices.MinFunc(s.data, func(a, b row) int { return len(a.cells) - len(b.cells) }).cells)
}

// walk visits the rows that should hold a meaning, and notes the others in report.
func (t *table) walk(m *progressMeter, report *Report, visit func(row) error) error {
	sc := scanner{dialect: t.dialect, text: t.text}
	for r, ok := sc.next(); ok; r, ok = sc.next() {
		if err := m.update(sc.pos); err != nil {
			return err
		}
		if len(r.cells) == 0 {
			continue
		}
		if reason := t.whySkip(r); reason != "" {
			report.skip(r.line, reason, r.raw)
			continue
		}
		if err := visit(r); err != nil {
			return err
		}
	}
	return nil
}

func (t *table) whySkip(r row) SkipReason {
	above := r.line < t.body[0].line
	switch {
	case r.raw == t.header.raw, above && t.header.line > 0 && r.line > t.header.line:
		return SkipHeader // files joined end to end repeat it
	case r.isComment() && (isRemark(r) || t.weight >= 0 && !isNumber(r.cell(t.weight))):
		return SkipComment
	case above:
		return SkipTitle
	case t.separator == ' ' && t.after == 0 && len(r.cells) == 1 && isNumber(r.cells[0]):
		return SkipUnnamed
	}
	return ""
}

func (t *table) check(r row) error {
	switch next := r.cell(t.weight + 1); {
	case r.fault != "":
		return problemAt(r.line, r.fault, r.raw)
	case t.weight < 0:
	case r.cell(t.weight) == "":
		return problemAt(r.line, ProblemNoWeight, r.raw)
	case t.separator == ',' && len(r.cells) > t.width && t.weight < t.width && next != "" && isDigit(next[0]):
		if t.meaning < t.weight && isNumber(r.cell(t.meaning)) { // the word "1,000" and its count
			return problemAt(r.line, ProblemNoWeight, r.raw)
		}
		return problemAt(r.line, ProblemExtraCell, r.raw)
	}
	return nil
}

// unescapeFormula removes the apostrophe that keeps a spreadsheet from running a cell
// as a formula, so that an exported dictionary reads back unchanged.
func unescapeFormula(cell string) string {
	if len(cell) > 1 && cell[0] == '\'' && strings.IndexByte("=+-@", cell[1]) >= 0 {
		return cell[1:]
	}
	return cell
}
