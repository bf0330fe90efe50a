package talk

import (
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// The steps that look into the settled village's dictionary.

func thingOf(e village.Entry) world.Meaning {
	return world.Meaning{Text: e.Text, Label: e.Label, Picture: e.Picture}
}

// ends is how many things at each end of the dictionary are compared.
const ends = 8

func (t *talk) lengths(u *ui.UI, area paint.Rect) finding {
	r := &t.villages.clipping
	r.finish()
	bars := []slide.Bar{{Label: u.T("talk.lengths.common", lang.Int("things", ends)), Marked: true}, {Label: u.T("talk.lengths.rare", lang.Int("things", ends))}}
	for i := range ends {
		for j, e := range [...]village.Entry{r.entries[i], r.entries[len(r.entries)-1-i]} {
			bars[j].Value += e.MeanBits / ends
			bars[j].Pictures = append(bars[j].Pictures, words.Picture(u, thingOf(e)))
		}
	}
	u.Panel(area)
	slide.Bars(u, area.Inset(ui.Pad, ui.Pad), bars)
	common, rare := bars[0].Value, bars[1].Value
	return finding{u.T("talk.lengths.found", lang.Num("common", common, 0), lang.Num("rare", rare, 0)), nearest(common/rare, 0.75, 1, 1.25)}
}

// compared is how many of the commonest things two villages are compared on.
const compared = 12

func (t *talk) dialects(u *ui.UI, area paint.Rect) finding {
	villages := [2]*run{&t.villages.clipping, &t.villages.neighbour}
	villages[0].finish()
	villages[1].finish()
	u.Panel(area)
	area = area.Inset(ui.Gap, ui.Gap)
	columns, rows := slide.Grid(area, compared, 2.2)
	differ := 0
	for i := range compared {
		cell, ours, theirs := area.Cell(i, columns, rows, 4), villages[0].entries[i], villages[1].entries[i]
		if ours.Letters != theirs.Letters {
			differ++
			u.Box(cell, 10, paint.Blush)
		}
		thing := thingOf(ours)
		u.Describe(u.ID("dialect", i), cell, u.T("talk.dialects.entry", lang.Str("thing", words.Label(u, thing)), lang.Str("here", ours.Letters), lang.Str("there", theirs.Letters)))
		cell = cell.Inset(4, 3)
		words.DrawThing(u, cell.CutLeft(min(cell.H, cell.W*0.34)), thing)
		for j, e := range [...]village.Entry{ours, theirs} {
			style := ui.Style{Size: slide.Fitting(u, cell.H*0.45), Bold: true, Color: [...]paint.Color{paint.Teal, paint.Plum}[j], Align: ui.Center, Quiet: true}
			for style.Size > ui.Tiny && u.TextWidth(e.Letters, style) > cell.W {
				style.Size--
			}
			style.Elide = true
			u.Label(cell.Cell(j, 1, 2, 0), e.Letters, style)
		}
	}
	answer := 1
	switch differ {
	case 0:
		answer = 0
	case compared:
		answer = 2
	}
	return finding{u.T("talk.dialects.found", lang.Int("differ", differ), lang.Int("all", compared)), answer}
}
