package villagescreen

import (
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/chart"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/driver"
	"github.com/babblebrook/babblebrook/game/internal/view/events"
	"github.com/babblebrook/babblebrook/game/internal/view/protocols"
	"github.com/babblebrook/babblebrook/game/village"
)

const mostEarlier = 4

// plot is the learning curve of the village on show, over those of earlier ones.
type plot struct {
	chart                chart.Chart
	earlier              []earlierRun
	mean, spelled, limit []paint.Point
	reading              village.Reading // the one that the points end with
	events               int
	horizon              float32
	closeUp              bool // only this run and the limit are in the picture
}

// earlierRun is an earlier run.
type earlierRun struct {
	protocol codec.Protocol
	points   []paint.Point
}

func (p *plot) indexOfEarlier(protocol codec.Protocol) int {
	return slices.IndexFunc(p.earlier, func(g earlierRun) bool { return g.protocol == protocol })
}

// bestRival returns the earlier run, of another protocol, that ended on the
// shortest words. Naive does not count, since its words are not understood.
func (p *plot) bestRival(now codec.Protocol) (rival codec.Protocol, bits float64, found bool) {
	for _, g := range p.earlier {
		if last := float64(g.points[len(g.points)-1].Y); g.protocol != now && !protocols.Of(g.protocol).Unreliable && (!found || last < bits) {
			rival, bits, found = g.protocol, last, true
		}
	}
	return rival, bits, found
}

// keepCurve keeps the curve of a village that is being replaced. Of two runs of one protocol the longer stays.
func (p *plot) keepCurve(old, next *village.Village) {
	p.read(old, old.Recent())
	if len(p.chart.Marks) > 0 { // what events did to it is no guide to a village without them
		events := old.Events()
		first := float32(2*events[slices.IndexFunc(events, func(e village.Event) bool { return !e.Kind.IsTurn() })].Round) / float32(old.Config().Players)
		p.mean = slices.DeleteFunc(p.mean, func(point paint.Point) bool { return point.X > first })
	}
	was, now := old.Config(), next.Config()
	i := p.indexOfEarlier(was.Protocol)
	switch {
	case was.World.Name() != now.World.Name() || was.World.Entropy() != now.World.Entropy() || was.Hamlets != now.Hamlets,
		!sameSpecials(was, now):
		p.earlier = nil
	case len(p.mean) < 2:
	case i < 0:
		p.earlier = append(p.earlier[max(0, len(p.earlier)+1-mostEarlier):], earlierRun{was.Protocol, slices.Clone(p.mean)})
	case end(p.mean) > end(p.earlier[i].points)/2:
		p.earlier[i].points = slices.Clone(p.mean)
	}
	*p = plot{earlier: p.earlier}
}

func end(points []paint.Point) float32 { return points[len(points)-1].X }

func (p *plot) read(v *village.Village, now village.Reading) {
	if p.horizon == 0 {
		// Room for the whole story from the start keeps the axis still.
		if p.horizon = float32(min(3*driver.SwitchTime(v), 1e9)); p.horizon < 1000 || p.horizon == 1e9 {
			p.horizon = 10_000
		}
	}
	if now == p.reading && len(v.Events()) == p.events {
		return
	}
	p.reading, p.events = now, len(v.Events())
	p.mean, p.spelled, p.limit = p.mean[:0], p.spelled[:0], p.limit[:0]
	for _, r := range CurveTo(v, now) {
		x := float32(r.LocalTime)
		p.mean = append(p.mean, paint.Pt(x, float32(r.MeanBits)))
		p.spelled = append(p.spelled, paint.Pt(x, float32(r.StaticBits)))
		p.limit = append(p.limit, paint.Pt(x, float32(r.Entropy)))
	}
	p.chart.Marks = events.Marks(p.chart.Marks[:0], v)
}

// frame sets the axes. After events they close in on the time since, or their effects would be too thin to see.
func (p *plot) frame(u *ui.UI, v *village.Village) {
	now := float32(v.LocalTime())
	from, to, top := float32(1), max(p.horizon, 1.3*now), float32(1)
	for _, g := range p.earlier {
		to = max(to, end(g.points))
	}
	if marks := p.chart.Marks; len(marks) > 0 {
		from, to = events.Since(marks[len(marks)-1].X, now)
	}
	raise := func(points []paint.Point) {
		for _, point := range points {
			if point.X >= from {
				top = max(top, point.Y)
			}
		}
	}
	raise(p.mean)
	// A change of a few bits would be lost under a line at a hundred.
	p.closeUp = len(p.chart.Marks) > 0 && len(p.spelled) > 0 && top < p.spelled[len(p.spelled)-1].Y/2.5
	if !p.closeUp {
		raise(p.spelled)
		for _, g := range p.earlier {
			raise(g.points)
		}
	}
	top = u.Ease("chart:top", top)
	p.chart.From, p.chart.To, p.chart.Top = u.Ease("chart:from", from), u.Ease("chart:to", to), top*1.18
}

func (p *plot) draw(u *ui.UI, r paint.Rect, v *village.Village, now village.Reading, captioned bool) {
	p.read(v, now)
	p.frame(u, v)
	if len(p.mean) > 0 {
		u.Describe("curve", r, u.T("play.chart.tell", lang.Mean("first", float64(p.mean[0].Y)), lang.Mean("n", now.MeanBits),
			lang.Str("time", u.Count(now.LocalTime)), lang.Mean("limit", now.Entropy)))
	}
	if captioned {
		caption := u.T("play.chart.axis", lang.Str("time", u.Count(lang.TwoFigures(v.LocalTime()))))
		u.Label(r.CutBottom(u.LineHeight(ui.Tiny)), caption, ui.Style{Size: ui.Tiny, Color: paint.Muted, Align: ui.Right, ID: "chats"})
	}
	p.chart.Curves = append(p.chart.Curves[:0],
		chart.Curve{Label: u.T("play.chart.spelled"), Color: paint.Rust, Stroke: chart.Dashed, Points: p.spelled},
		chart.Curve{Label: u.T("play.chart.limit"), Color: paint.Ink, Stroke: chart.Dotted, Points: p.limit})
	live := chart.Curve{Color: paint.Teal, Points: p.mean}
	for _, g := range p.earlier {
		curve := chart.Curve{Color: protocols.Of(g.protocol).Color, Stroke: chart.Faint, Points: g.points}
		if captioned {
			curve.Label, live.Label = protocols.Of(g.protocol).Name(u), u.T("play.chart.now")
		}
		p.chart.Curves = append(p.chart.Curves, curve)
	}
	if p.closeUp {
		p.chart.Curves, live.Label = p.chart.Curves[:2], ""
		p.chart.Curves = slices.Delete(p.chart.Curves, 0, 1) // only the limit is left to compare with
	}
	if Failing(now) {
		live.Color = paint.Berry
	}
	p.chart.Curves = append(p.chart.Curves, live)
	p.chart.Draw(u, r)
}
