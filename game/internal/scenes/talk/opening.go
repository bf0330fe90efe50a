package talk

import (
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
)

// people shows words that real people have cut down, one after another.
func (t *talk) people(u *ui.UI, area paint.Rect) finding {
	const examples = 3
	u.Panel(area)
	area = area.Inset(ui.Pad, ui.Pad)
	for i := range examples {
		row := area.Cell(i, 1, examples, 0)
		u.Push()
		u.Fade(examples*u.Entrance("talk:people", 2.4) - float32(i) + 0.3)
		style := ui.Style{Size: slide.Fitting(u, min(row.H, row.W/12)), Rich: true, Align: ui.Center, ID: u.ID("example", i)}
		if slide.Scale(u) == 2 {
			row = u.Magnify(row, 1.5)
		}
		u.Label(row, u.T(u.ID("talk.people.example", i)), style)
		u.Pop()
	}
	return finding{headline: u.T("talk.people")}
}

// spelling shows the commonest thing's whole word, bead for bead.
func (t *talk) spelling(u *ui.UI, area paint.Rect) finding {
	e := t.villages.spelling.Village.Dictionary(1)[0]
	u.Panel(area)
	area = area.Inset(ui.Pad, ui.Pad)
	top := area.CutTop(area.H * 0.52)
	words.DrawThing(u, top.Cell(0, 2, 1, 0), thingOf(e))
	slide.Figure(u, top.Cell(1, 2, 1, 0), u.Number(float64(e.Bits.Len()), 0), u.T("talk.beads"), paint.Rust)
	beads := area.CutBottom(min(area.H/3, 48))
	u.Label(area, e.Text, ui.Style{Size: slide.Fitting(u, area.H), Bold: true, Color: paint.Rust, Align: ui.Center})
	said := int(u.Entrance("talk:beads", 3) * float32(e.Bits.Len()))
	for i := range said {
		words.Bead(u, beads.Cell(i, e.Bits.Len(), 1, beads.W/600), e.Bits.At(i), paint.Rust)
	}
	return finding{headline: u.T("talk.spelling")}
}
