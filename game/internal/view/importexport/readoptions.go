package importexport

import (
	"cmp"
	"errors"
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/world"
)

// problem returns what stopped the last reading, if anything did.
func (d *importDialog) problem() world.Problem {
	if failure, ok := errors.AsType[*world.ReadError](d.outcome.err); ok {
		return failure.Problem
	}
	return ""
}

// asksColumns reports whether the player is asked which columns to use.
func asksColumns(problem world.Problem) bool {
	switch problem {
	case world.ProblemWhichColumn, world.ProblemWhichMeaning, world.ProblemOnlyRanks, world.ProblemNotCounts, world.ProblemNoCounts:
		return true
	}
	return false
}

// isQuestion reports whether a problem needs an answer, and not a change to the file.
func isQuestion(problem world.Problem) bool {
	switch problem {
	case world.ProblemEncoding, world.ProblemWhichDecimal, world.ProblemWhichKind, world.ProblemWhichSheet:
		return true
	}
	return asksColumns(problem)
}

// askOptions asks the one question that an ambiguous file leaves open, and keeps
// the other ways of overruling the reader behind a tap.
func (d *importDialog) askOptions(u *ui.UI, column *paint.Rect) {
	problem := d.problem()
	switch problem {
	case world.ProblemUnreadable, world.ProblemTooLarge, world.ProblemEmpty, world.ProblemFormat, world.ProblemBinary,
		world.ProblemDamaged, world.ProblemLocked, world.ProblemUnpacked:
		return
	}
	report, all := &d.outcome.report, d.adjusted
	var found world.Report // a guess that failed is not marked, so that it can be chosen
	if d.outcome.err == nil {
		found = *report
	}
	if problem == world.ProblemWhichSheet || all && len(report.Sheets) > 1 {
		d.askSheet(u, column)
	}
	if len(report.Columns) > 1 && (all || asksColumns(problem) || d.picker.used) {
		d.askColumns(u, column)
	}
	if problem == world.ProblemWhichDecimal || all && cmp.Or(d.options.Decimal, report.Decimal) != 0 {
		d.askDecimal(u, column, found.Decimal)
	}
	switch {
	case all:
		d.askKind(u, column, "own.choose.kind", found.Kind,
			[]world.Kind{world.KindText, world.KindTable, world.KindRanks, world.KindLines, world.KindPlain})
	case problem == world.ProblemWhichKind, len(report.Columns) < 2 && problem == world.ProblemNoCounts:
		d.askKind(u, column, "own.choose.kind", "", report.Offers)
	case len(report.Offers) > 0:
		d.askKind(u, column, "own.choose.offer", "", report.Offers)
	}
	if problem == world.ProblemEncoding || all && !slices.Contains([]string{"docx", "odt", "epub", "xlsx", "ods"}, report.Format) {
		d.askEncoding(u, column, found.Encoding)
	}
	if !all {
		d.adjusted = u.Buttons(column, ui.Button{ID: "adjust", Label: u.T("own.adjust"), Icon: "icons/sliders"}) == 0
	}
}

func (d *importDialog) askSheet(u *ui.UI, column *paint.Rect) {
	const most = 40
	u.Heading(column, u.T("own.choose.sheet"))
	report := &d.outcome.report
	for i, name := range report.Sheets[:min(len(report.Sheets), most)] {
		b := ui.Button{ID: u.ID("sheet", i+1), Label: name, Toggle: true, On: i+1 == report.Sheet}
		if u.Card(column, b, u.T("own.sheet", lang.Int("n", i+1))) {
			d.picker = columnPicker{}
			d.again(world.ReadOptions{Sheet: i + 1})
		}
	}
}

func (d *importDialog) askDecimal(u *ui.UI, column *paint.Rect, found rune) {
	u.Heading(column, u.T("own.choose.decimal"))
	options, marks := d.options, []rune{'.', ','}
	was := slices.Index(marks, cmp.Or(options.Decimal, found))
	if now := u.Choice(column, "decimal", was, u.T("read.decimal.point"), u.T("read.decimal.comma")); now != was {
		options.Decimal = marks[now]
		d.again(options)
	}
	column.CutTop(ui.Gap)
}

func (d *importDialog) askKind(u *ui.UI, column *paint.Rect, heading string, found world.Kind, kinds []world.Kind) {
	u.Heading(column, u.T(heading))
	for _, kind := range kinds {
		key := u.Join("read.kind.", string(kind))
		b := ui.Button{ID: u.Join("kind-", string(kind)), Label: u.T(key), Toggle: d.adjusted, On: d.adjusted && kind == cmp.Or(d.options.Kind, found)}
		if u.Card(column, b, u.T(u.Join(key, ".about"))) {
			options := d.options
			options.Kind, options.WeightColumn = kind, 0 // the column of counts is not that of ranks
			d.again(options)
		}
	}
}

// askEncoding shows a few of the file's words in each code page, the likeliest first.
func (d *importDialog) askEncoding(u *ui.UI, column *paint.Rect, found world.Encoding) {
	const likeliest = 4
	readings := d.outcome.report.Readings
	u.Heading(column, u.T("own.choose.encoding"))
	for i, reading := range readings {
		if i == likeliest && !d.allReadings {
			if d.allReadings = u.Buttons(column, ui.Button{ID: "more-encodings", Label: u.T("own.more")}) == 0; d.allReadings {
				u.Focus(u.ID("encoding", i))
			}
			column.CutTop(ui.Gap)
			return
		}
		b := ui.Button{ID: u.ID("encoding", i), Label: reading.Text, Toggle: true, On: reading.Encoding == cmp.Or(d.options.Encoding, found)}
		if u.Card(column, b, string(reading.Encoding)) {
			options := d.options
			options.Encoding = reading.Encoding
			d.again(options)
		}
	}
	options, unicode := d.options, []world.Encoding{world.UTF8, world.UTF16LE}
	was := slices.Index(unicode, cmp.Or(options.Encoding, found))
	if now := u.Choice(column, "unicode", was, string(world.UTF8), string(world.UTF16LE)); now != was {
		options.Encoding = unicode[now]
		d.again(options)
	}
	column.CutTop(ui.Gap)
}
