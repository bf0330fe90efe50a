package slide

import (
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/chart"
)

// Plot is a chart with large labels, which may have pictures for points.
type Plot struct {
	chart.Chart
	Up, Along string // what the axes show
	Pictures  []Picture

	boxes  []paint.Rect
	spread chart.Spread
}

// Picture is a point of a Plot.
type Picture struct {
	Art string
	At  paint.Point
}

// Draw fills r with the plot.
func (p *Plot) Draw(u *ui.UI, r paint.Rect) {
	u.Push()
	defer u.Pop()
	r = u.Magnify(r, Scale(u))
	axis := ui.Style{Size: ui.Small, Bold: true, Color: paint.Muted, Quiet: true}
	u.Label(r.CutTop(u.LineHeight(ui.Small)), p.Up, axis)
	axis.Align = ui.Right
	u.Label(r.CutBottom(u.LineHeight(ui.Small)), p.Along, axis)
	p.Chart.Draw(u, r)
	side := paint.Clamp(r.H/float32(3+len(p.Pictures)/6), 16, 48)
	p.boxes = p.boxes[:0]
	for _, picture := range p.Pictures {
		p.boxes = append(p.boxes, paint.Around(p.At(picture.At), side, side))
	}
	placed := p.spread.Place(p.boxes, p.Area())
	for i, box := range placed {
		if spot := p.boxes[i].Center(); !box.Contains(spot) { // it has made way for another
			u.Line(spot, box.Center(), 1, paint.Muted.Alpha(0.5))
			u.Circle(spot, 2, paint.Muted)
		}
	}
	for i, box := range placed {
		u.Image(p.Pictures[i].Art, box)
	}
}
