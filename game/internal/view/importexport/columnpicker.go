package importexport

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/world"
)

// columnPicker is the state of the table in which a player taps the column of things and the column of counts.
type columnPicker struct {
	ready    bool // what a tap means has been set from the question
	forThing bool // a tap chooses the things, and not the counts
	used     bool // the table stays after a tap, so that it can be corrected
	first    int  // the first column on show, where not all fit
}

const columnGap = 4

// askColumns shows a table's first rows. Each column is one large button.
func (d *importDialog) askColumns(u *ui.UI, column *paint.Rect) {
	report, p := &d.outcome.report, &d.picker
	fit := max(2, int((column.W+columnGap)/(76*u.TextScale+columnGap)))
	if !p.ready {
		p.ready, p.forThing = true, report.MeaningColumn == 0 || d.problem() == world.ProblemNoCounts
		p.first = max(0, report.MeaningColumn-1) / fit * fit
	}
	p.forThing = p.forThing || report.Kind == world.KindLines
	counts := u.T("own.role.counts")
	if report.Kind == world.KindRanks {
		counts = u.T("own.role.ranks")
	}
	if report.Kind != world.KindLines {
		pressed := u.Buttons(column,
			ui.Button{ID: "pick-things", Label: u.T("own.role.things"), Toggle: true, On: p.forThing},
			ui.Button{ID: "pick-counts", Label: counts, Toggle: true, On: !p.forThing})
		p.forThing = pressed == 0 || p.forThing && pressed < 0
		column.CutTop(4)
	}
	prompt := "own.tap.counts"
	if p.forThing {
		prompt = "own.tap.things"
	} else if report.Kind == world.KindRanks {
		prompt = "own.tap.ranks"
	}
	u.Para(column, u.T(prompt), ui.Style{Bold: true, ID: "tap"})
	column.CutTop(4)

	shown := min(fit, len(report.Columns))
	p.first = max(0, min(p.first, len(report.Columns)-shown))
	table := column.CutTop(float32(len(report.Rows)+2)*(u.LineHeight(ui.Small)+2) + 14)
	for i := p.first; i < p.first+shown; i++ {
		role := ""
		switch i + 1 {
		case report.MeaningColumn:
			role = u.T("own.role.things")
		case report.WeightColumn:
			role = counts
		}
		if columnButton(u, table.Cell(i-p.first, shown, 1, columnGap), report, i, role) {
			d.chooseColumn(i + 1)
		}
	}
	column.CutTop(ui.Gap)
	if shown < len(report.Columns) {
		label := u.T("own.columns.more", lang.Int("first", p.first+1), lang.Int("last", p.first+shown), lang.Int("all", len(report.Columns)))
		if u.Buttons(column, ui.Button{ID: "more-columns", Label: label}) == 0 {
			if p.first += shown; p.first >= len(report.Columns) {
				p.first = 0
			}
		}
		column.CutTop(ui.Gap)
	}
}

// columnButton draws column i under its role, if it has one, and reports whether it was tapped.
func columnButton(u *ui.UI, r paint.Rect, report *world.Report, i int, role string) bool {
	c := report.Columns[i]
	name := cmp.Or(c.Name, u.T("own.column", lang.Int("n", i+1)))
	cells := make([]string, len(report.Rows))
	for row := range cells {
		cells[row] = report.Rows[row][i]
	}
	state := u.Target(r, ui.Control{
		ID: u.ID("column", i+1), Role: host.RoleToggle, On: role != "",
		Label: strings.TrimSuffix(name+": "+role, ": "), Text: strings.Join(cells, ", "),
	})
	fill := paint.White
	if role != "" {
		fill = paint.Mint
	}
	r = u.Key3D(r, 10, fill, state, false).Inset(5, 5)
	line, style := u.LineHeight(ui.Small)+2, ui.Style{Size: ui.Small, Bold: true, Align: ui.Center, Elide: true, Quiet: true}
	if badge := r.CutTop(line); role != "" {
		u.Rect(badge, 6, paint.Teal)
		style.Color = paint.White
		u.Label(badge, role, style)
	} else if c.Name != "" { // a question names columns by number
		style.Color = paint.Muted
		u.Label(badge, strconv.Itoa(i+1), style)
	}
	style.Color = paint.Ink
	u.Label(r.CutTop(line), name, style)
	u.Rect(paint.R(r.X, r.Y-1, r.W, 1), 0, paint.Muted)
	style.Bold = false
	for _, cell := range cells {
		u.Label(r.CutTop(line), cell, style)
	}
	return state.Tapped
}

// chooseColumn reads the file again with a column, from 1, in the role that a tap now gives.
func (d *importDialog) chooseColumn(n int) {
	options, p := d.options, &d.picker
	chosen, other := &options.WeightColumn, &options.MeaningColumn
	if p.forThing {
		chosen, other = other, chosen
	}
	if *chosen = n; *other == n {
		*other = 0
	}
	// The things come first, and the counts next.
	p.used, p.forThing = true, false
	d.again(options)
}
