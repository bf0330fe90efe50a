package audience

import (
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/chart"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/phones"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
)

// side is the panel with the way in, the state of play and the presenter's buttons.
func (r *Room) side(u *ui.UI, panel paint.Rect) {
	u.Panel(panel)
	area := panel.Inset(ui.Pad, ui.Pad)
	row := area.CutBottom(u.RowHeight())
	area.CutBottom(ui.Gap)
	if r.Game.Phase == rules.Lobby || r.link.Status == phones.Refused {
		r.invitation(u, area)
	} else {
		r.progress(u, area)
	}
	r.controls(u, row)
}

func (r *Room) controls(u *ui.UI, row paint.Rect) {
	g := r.Game
	r.manageButton(u, &row)
	if g.Phase == rules.Lobby {
		if u.Button(row, ui.Button{ID: "room-start", Label: u.T("room.start"), Icon: "icons/play", Primary: true, Default: true}) {
			g.Skip()
		}
		return
	}
	pause := ui.Button{ID: "room-pause", Label: u.T("room.pause"), Icon: "icons/pause", IconOnly: true, Toggle: true, On: g.Paused, Default: g.Paused}
	if g.Paused {
		pause.Icon = "icons/play"
	}
	if u.Button(row.CutLeft(row.H+10), pause) {
		g.SetPaused(!g.Paused)
	}
	row.CutLeft(ui.Gap)
	if u.Button(row, ui.Button{ID: "room-skip", Label: u.T("room.skip"), Default: !pause.On}) {
		g.Skip()
	}
}

func (r *Room) progress(u *ui.UI, area paint.Rect) {
	g := r.Game
	round := u.T("room.round", lang.Int("round", g.Round), lang.Int("rounds", rules.Rounds))
	tall := area.H > 420
	size, color := ui.Large, paint.Gold
	if tall {
		size = ui.Huge
	}
	if g.Phase == rules.Playing {
		color = paint.Teal
	}
	u.Label(area.CutTop(u.LineHeight(size)), round, ui.Style{Size: size, Bold: true, Align: ui.Center, ID: "room-round"})
	_, end := g.Deadlines()
	u.Meter(area.CutTop(16).Inset(0, 2), max(0, 1-g.Clock/end), color)
	if tall {
		r.latecomers(u, &area)
	} else if url := r.url(); url != "" {
		r.drawAddress(u, area.CutBottom(u.LineHeight(ui.Body)), url)
	}
	figure := area.CutTop(area.H * 0.5)
	if u.Narrow() {
		area.Y, area.H = figure.Y, 2*area.H
		figure = area.CutLeft(area.W * 0.4)
	}
	bits := g.Spelled()
	if curve := g.Summary().Curve; len(curve) > 0 {
		bits = float32(curve[len(curve)-1].Bits)
	}
	shown := u.Ease("room:figure", bits)
	slide.Figure(u, figure, u.Number(float64(shown), 0), u.T("room.figure"), paint.Teal)
	r.curves(u, false)
	u.Push()
	if tall {
		area = u.Magnify(area, 1.5)
	}
	r.plot.Chart.Draw(u, area)
	u.Pop()
}

// curves sets the plot to the room's curve, with the simulated village's if that is wanted.
func (r *Room) curves(u *ui.UI, withTwin bool) {
	g, p := r.Game, &r.plot
	var own, twin []paint.Point
	spelled, top := g.Spelled(), float32(0)
	p.Marks = p.Marks[:0]
	own, twin = append(own, paint.Pt(0, spelled)), append(twin, paint.Pt(0, spelled))
	for _, reading := range g.Summary().Curve {
		x := float32(reading.Round)
		if g.TwistOf(reading.Round) == rules.Goat {
			p.Marks = append(p.Marks, chart.Mark{X: x, Icon: "things/goat"})
		}
		own, twin = append(own, paint.Pt(x, float32(reading.Bits))), append(twin, paint.Pt(x, float32(reading.TwinBits)))
		top = max(top, float32(reading.Bits), float32(reading.TwinBits))
	}
	p.From, p.To, p.Top, p.Linear, p.Pictures = 0, rules.Rounds, 1.15*max(top, spelled), true, nil
	p.Curves = append(p.Curves[:0], chart.Curve{Label: u.T("room.spelling"), Color: paint.Rust, Stroke: chart.Dashed, Points: own[:1]})
	mine := chart.Curve{Color: paint.Teal, Stroke: chart.Bold, Points: own}
	if withTwin {
		mine.Label = u.T("room.curve.own")
		p.Curves = append(p.Curves, chart.Curve{Label: u.T("room.curve.twin"), Color: paint.Plum, Stroke: chart.Bold, Points: twin})
	}
	p.Curves = append(p.Curves, mine)
}
