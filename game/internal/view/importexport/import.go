package importexport

import (
	"errors"
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/world"
)

// importDialog is the dialog that reads a file and shows what it made of it.
type importDialog struct {
	dialogs *Dialogs
	file    host.File
	named   bool // it was named at start-up, and so needs no tap if all is well
	options world.ReadOptions
	readJob *readJob

	read        bool
	outcome     outcome
	lacksGlyphs bool // the font cannot draw some of its words
	adjusted    bool // the controls that overrule the reader are open
	allReadings bool // and so are the less likely code pages
	picker      columnPicker
}

func (d *importDialog) Update(u *ui.UI) (closed bool) {
	if !d.read {
		select {
		case d.outcome = <-d.readJob.done:
			if d.read = true; d.finish(u) {
				return true
			}
		default:
			return waiting(u, u.T("own.reading"), shorten(d.file.Name), d.readJob.share())
		}
	}
	sheet := ui.Sheet{ID: "intake", Title: u.T("own.failed"), Width: 520, Footer: func(row paint.Rect) {
		closed = u.Button(row, ui.Button{ID: "back", Label: u.T("own.back")})
	}}
	if isQuestion(d.problem()) {
		sheet.Title = u.T("own.question")
	}
	if d.outcome.err == nil {
		sheet.Title, sheet.Footer = u.T("own.found"), func(row paint.Rect) {
			if u.Button(row, ui.Button{ID: "start", Label: u.T("own.start"), Icon: "icons/play", Primary: true, Default: true}) {
				d.dialogs.StartVillage(u, d.outcome.world)
			}
		}
	}
	return u.Sheet(sheet, func(column *paint.Rect) {
		u.Para(column, shorten(d.file.Name), ui.Style{Bold: true, Color: paint.Teal})
		column.CutTop(4)
		switch {
		case d.outcome.err == nil:
			d.summary(u, column)
		case isQuestion(d.problem()) && (u.Narrow() || u.Short()): // the answers must be in sight
			u.Para(column, explain(u, d.outcome.err), ui.Style{ID: "problem"})
			column.CutTop(ui.Gap)
		default:
			besideWren(u, column, "things/scroll", character.Puzzled, explain(u, d.outcome.err), "problem")
		}
		d.askOptions(u, column)
	}) || closed
}

// finish acts on a file that has just been read, and reports whether the dialog is done with.
func (d *importDialog) finish(u *ui.UI) bool {
	o, env := d.outcome, d.dialogs.env
	switch {
	case o.progress:
		env.Progress = &d.file
		return true
	case o.saved:
		d.dialogs.replay(o.record, o.err)
		return true
	case o.err != nil:
		env.Announce(explain(u, o.err))
		return false
	}
	d.lacksGlyphs = lacksGlyphs(u, o.world)
	summary := u.T("own.summary", lang.Str("file", shorten(d.file.Name)), lang.Str("things", u.T("read.meanings", lang.Int("n", o.world.Len()))))
	if !d.named || slices.Contains(o.report.Offers, world.KindTable) || !d.dialogs.StartVillage(u, o.world) {
		env.Announce(summary)
		return false
	}
	if left := leftOut(u, &o.report); left != "" {
		summary += "\n" + left
	}
	if d.lacksGlyphs {
		summary += "\n" + u.T("own.font")
	}
	env.Toast(summary)
	return true
}

// again reads the file once more, as the player now says that it should be read.
func (d *importDialog) again(options world.ReadOptions) {
	d.readJob.cancel()
	d.options, d.readJob = options, start(d.file, options)
	d.read, d.named = false, false
}

// explain names the line and the cause of a failure.
func explain(u *ui.UI, err error) string {
	problem, ok := errors.AsType[*world.ReadError](err)
	if !ok {
		problem = &world.ReadError{Problem: world.ProblemUnreadable, Value: err.Error()}
	}
	return u.T(u.Join("read.error.", string(problem.Problem)), lang.Int("line", problem.Line), lang.Str("value", problem.Value))
}

// lacksGlyphs reports whether every font lacks a letter of one of the commoner words.
func lacksGlyphs(u *ui.UI, w *world.World) bool {
	for i := range min(w.Len(), 2000) {
		for _, r := range w.Meaning(i).Label {
			if u.Family.Lacks(r) {
				return true
			}
		}
	}
	return false
}
