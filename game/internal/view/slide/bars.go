package slide

import (
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
)

// Bar is one line of Bars.
type Bar struct {
	Label    string   // over it, if any
	Pictures []string // before it
	Value    float64
	Marked   bool
}

// Bars fills r with bars that grow to their values, each followed by its number.
func Bars(u *ui.UI, r paint.Rect, bars []Bar) {
	var most float64
	for _, b := range bars {
		most = max(most, b.Value)
	}
	grown := paint.Smooth(u.Entrance("slide:bars", 1.2))
	for i, b := range bars {
		row, number := r.Cell(i, 1, len(bars), ui.Gap), u.Number(b.Value, 0)
		u.Describe(u.ID("bar", i), row, u.Join(u.Join(b.Label, ": "), number))
		title := row.CutTop(min(row.H*0.3, 52))
		u.Label(title, b.Label, ui.Style{Size: Fitting(u, title.H), Bold: true, Quiet: true})
		side := min(row.H, row.W/float32(len(b.Pictures)*3/2+4), 130)
		for _, picture := range b.Pictures {
			u.Image(picture, row.CutLeft(side))
		}
		row.CutLeft(ui.Gap)
		room := max(side, 2*u.Em(ui.Title))
		bar, fill := row.CutLeft(max(8, (row.W-room)*grown*float32(b.Value/most))), paint.Sand
		if b.Marked {
			fill = paint.Teal
		}
		u.Box(paint.Around(bar.Center(), bar.W, min(row.H*0.7, 80)), 4, fill)
		u.Label(row.CutLeft(room), number, ui.Style{Size: Fitting(u, min(row.H, room*0.6)), Bold: true, Align: ui.Center, Quiet: true})
	}
}
