package talk

import (
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/driver"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/stage"
	"github.com/babblebrook/babblebrook/game/village"
)

// The steps that show a village on its green.

// green draws a village in an area, and returns the inside of a panel beside it.
func green(u *ui.UI, area paint.Rect, d *driver.Driver, lapse bool) paint.Rect {
	var panel paint.Rect
	if u.Narrow() {
		panel = area.CutBottom(max(area.H*0.36, 110))
		area.CutBottom(ui.Gap)
	} else {
		panel = area.CutRight(area.W * 0.32)
		area.CutRight(ui.Gap)
	}
	drawVillage(u, area, d, lapse)
	u.Panel(panel)
	return panel.Inset(ui.Pad, ui.Gap)
}

func drawVillage(u *ui.UI, area paint.Rect, d *driver.Driver, lapse bool) {
	u.Push()
	inner := u.Magnify(area, min(slide.Scale(u), 1.5))
	d.Draw(u, inner, inner.Inset(4, 4))
	if lapse {
		stage.DrawTimelapseTag(u, inner.Inset(4, 4))
	}
	u.Pop()
	u.Frame(area.Inset(-4, -4), ui.Radius, 7, paint.Grass) // rounds its corners off
	u.Frame(area, ui.Radius-4, 2, paint.Ink)
}

func (t *talk) title(u *ui.UI, area paint.Rect) finding {
	t.villages.spelling.Run(u, chatterRate, driver.Never)
	drawVillage(u, area, t.villages.spelling, false)
	return finding{headline: u.T("talk.title")}
}

// lapse plays a village's time-lapse, with its length and its success beside it.
func (t *talk) lapse(u *ui.UI, area paint.Rect, r *run) {
	r.play(u, t.hurried > 0)
	panel := green(u, area, r.Driver, !r.done())
	chats := r.Village.LocalTime()
	if r.done() {
		chats = r.reading.LocalTime
	}
	u.Label(panel.CutTop(min(panel.H/5, 64)), u.T("talk.chats", lang.Int("chats", int64(lang.TwoFigures(chats)))), ui.Style{Size: ui.Title, Align: ui.Center, ID: "talk-chats"})
	if r.reading.Rounds == 0 {
		return
	}
	columns, rows := slide.Grid(panel, 2, 1.5)
	color := paint.Teal
	if r.reading.Understood() < 1-village.DefaultEpsilon {
		color = paint.Berry
	}
	slide.Figure(u, panel.Cell(0, columns, rows, 0), u.Number(r.reading.MeanBits, 0), u.T("room.figure"), paint.Teal)
	slide.Figure(u, panel.Cell(1, columns, rows, 0), u.Percent(lang.FloorPercent(r.reading.Understood())/100, 0), u.T("talk.understood"), color)
}

func (t *talk) shrink(u *ui.UI, area paint.Rect) finding {
	r := &t.villages.clipping
	if t.lapse(u, area, r); !r.done() {
		return finding{u.T("talk.shrink.watch"), unknown}
	}
	return finding{
		u.T("talk.shrink.found", lang.Num("was", r.reading.StaticBits, 0), lang.Num("now", r.reading.MeanBits, 0)),
		nearest(r.reading.MeanBits/r.reading.StaticBits, 0.9, 0.5, 0.2),
	}
}

func (t *talk) babel(u *ui.UI, area paint.Rect) finding {
	r := &t.villages.naive
	if t.lapse(u, area, r); !r.done() {
		return finding{u.T("talk.babel.watch"), unknown}
	}
	share := r.reading.Understood()
	return finding{u.T("talk.babel.found", lang.Percent("share", lang.FloorPercent(share)/100, 0)), nearest(share, 0.95, 0.33, 0.05)}
}

func (t *talk) paper(u *ui.UI, area paint.Rect) finding {
	r := &t.villages.theory
	if t.lapse(u, area, r); !r.done() {
		return finding{u.T("talk.paper"), unknown}
	}
	return finding{headline: u.T("talk.paper.found", lang.Num("was", r.reading.StaticBits, 0), lang.Num("now", r.reading.MeanBits, 0))}
}

func (t *talk) end(u *ui.UI, area paint.Rect) finding {
	r := &t.villages.clipping
	r.finish()
	r.play(u, false)
	u.Label(green(u, area, r.Driver, false), u.T("talk.credit"), ui.Style{Size: ui.Title, Rich: true, Align: ui.Center, ID: "talk-credit"})
	return finding{headline: u.T("talk.end")}
}
