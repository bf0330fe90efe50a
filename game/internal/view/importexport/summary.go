package importexport

import (
	"strings"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/world"
)

const topWords = 8

// summary shows what was read: how much, the commonest words, and how the file was understood.
func (d *importDialog) summary(u *ui.UI, column *paint.Rect) {
	w, report := d.outcome.world, &d.outcome.report
	u.Para(column, u.T("read.meanings", lang.Int("n", w.Len())), ui.Style{Size: ui.Large, Bold: true, ID: "meanings"})
	entries := "read.words"
	if report.Kind != world.KindText {
		entries = "read.rows"
	}
	kind := u.Join("read.kind.", string(report.Kind))
	if report.Format != "" {
		kind = u.Join("read.format.", report.Format)
	}
	u.Para(column, u.T("own.facts", lang.Str("kind", u.T(kind)),
		lang.Str("entries", u.T(entries, lang.Int("n", report.Entries))),
		lang.Str("encoding", u.T("read.encoding", lang.Str("encoding", string(report.Encoding))))),
		ui.Style{Size: ui.Small, Color: paint.Muted, ID: "facts"})
	if d.lacksGlyphs {
		column.CutTop(4)
		u.Para(column, u.T("own.font"), ui.Style{Size: ui.Small, Bold: true, Color: paint.Berry, ID: "font"})
	}
	column.CutTop(ui.Gap)
	for i := range min(w.Len(), topWords) {
		row, label, share := column.CutTop(u.LineHeight(ui.Body)+3), w.Meaning(i).Label, u.Percent(w.Probability(i), 1)
		u.Describe(u.ID("top", i), row, u.T("own.top", lang.Str("word", label), lang.Str("share", share)))
		u.Label(row.CutLeft(row.W*0.36), label, ui.Style{Elide: true, Quiet: true})
		u.Label(row.CutRight(64), share, ui.Style{Size: ui.Small, Align: ui.Right, Quiet: true})
		u.Meter(paint.Around(row.Center(), row.W-ui.Gap, 12), float32(w.Probability(i)/w.Probability(0)), paint.Teal)
	}
	column.CutTop(ui.Gap)
	remarks(u, column, report)
}

func remarks(u *ui.UI, column *paint.Rect, report *world.Report) {
	if report.Separator != 0 {
		u.Note(column, u.T(u.Join("read.separator.", report.SeparatorName())))
	}
	switch report.Kind {
	case world.KindTable:
		u.Note(column, u.T("read.columns", lang.Int("meaning", report.MeaningColumn), lang.Int("weight", report.WeightColumn)))
	case world.KindRanks, world.KindLines:
		u.Note(column, u.T(u.Join(u.Join("read.kind.", string(report.Kind)), ".about")))
	}
	switch report.Decimal {
	case '.':
		u.Note(column, u.T("read.decimal.point"))
	case ',':
		u.Note(column, u.T("read.decimal.comma"))
	}
	if report.Rounded {
		u.Note(column, u.T("read.rounded"))
	}
	if report.Repaired > 0 {
		u.Note(column, u.T("read.repaired", lang.Int("n", report.Repaired)))
	}
	if report.Skipped > 0 {
		u.Para(column, u.T("read.skipped", lang.Int("n", report.Skipped)), ui.Style{Size: ui.Small, Bold: true, Color: paint.Muted})
	}
	for _, skip := range report.Skips {
		u.Note(column, u.T(u.Join("read.skip.", string(skip.Reason)), lang.Int("line", skip.Line), lang.Str("value", skip.Text)))
	}
	if len(report.Omitted) > 0 {
		u.Para(column, u.T("read.omitted"), ui.Style{Size: ui.Small, Bold: true, Color: paint.Muted})
	}
	for _, o := range report.Omitted {
		u.Para(column, u.T("read.omission", lang.Str("what", u.T(u.Join("read.omitted.", o.What))), lang.Int("count", o.Count), lang.Str("value", o.Example)),
			ui.Style{Size: ui.Small, Color: paint.Muted, ID: u.Join("omitted-", o.What)})
	}
	column.CutTop(ui.Gap)
}

// leftOut says in a line what was left out, for a file that starts without its summary.
func leftOut(u *ui.UI, report *world.Report) string {
	var parts []string
	if report.Skipped > 0 {
		parts = append(parts, u.T("read.rows", lang.Int("n", report.Skipped)))
	}
	for _, o := range report.Omitted {
		parts = append(parts, u.T(u.Join("read.omitted.", o.What)))
	}
	if len(parts) == 0 {
		return ""
	}
	return u.T("read.omitted") + " " + strings.Join(parts, " · ")
}
