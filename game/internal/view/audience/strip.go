package audience

import (
	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
)

// strip is the band under the green. It has the riddles in the lobby, and the room's words between
// rounds. During one those would be a crib for the listeners, so it has the leaders.
func (r *Room) strip(u *ui.UI, area paint.Rect) {
	if area.Empty() {
		return
	}
	g := r.Game
	u.Panel(area)
	if area = area.Inset(ui.Gap, ui.Gap); g.Phase == rules.Playing && len(g.People()) > 0 {
		r.leaders(u, area)
		return
	}
	riddle := ui.Style{Size: ui.Large, Bold: true, Color: paint.Rust, Align: ui.Center}
	for _, t := range g.Things { // all in the size that the longest needs
		for riddle.Size > ui.Small && u.TextHeight(t.Text, area.W/rules.ThingCount-2*ui.Gap, riddle) > 3*u.LineHeight(ui.Body)+12 {
			riddle.Size--
		}
	}
	for i := range g.Things {
		t, cell := &g.Things[i], area.Cell(i, rules.ThingCount, 1, 2*ui.Gap)
		words.DrawThing(u, cell.CutTop(50), t.Meaning)
		if word := g.Summary().Dictionary[i].Word; word >= 0 {
			slide.Word(u, cell, wordOf(t, word), ui.Huge)
		} else {
			u.Label(cell, t.Text, riddle)
		}
	}
}

func (r *Room) leaders(u *ui.UI, area paint.Rect) {
	g, s := r.Game, r.Game.Summary()
	var spoken, picked int
	for _, c := range g.Now() {
		if c.Spoke {
			spoken++
		}
		if c.Picked {
			picked++
		}
	}
	moves := ui.Style{Size: ui.Huge, Bold: true, Rich: true, Align: ui.Center, Quiet: true}
	row := area
	if len(s.Ranking) > 0 {
		row, moves.Size = area.CutBottom(36), ui.Title
	}
	u.Label(row, u.T("room.moves", lang.Int("spoken", spoken), lang.Int("picked", picked)), moves)
	for i, seat := range s.Ranking[:min(3, len(s.Ranking))] {
		cell, name := area.Cell(i, 3, 1, ui.Gap), character.Name(seat, g.Seed)
		u.Describe(u.ID("room-rank", i), cell, u.T("room.rank", lang.Int("rank", s.Rank(seat)), lang.Str("name", name), lang.Int("n", s.Scores[seat])))
		u.Rect(cell, 14, medal(s.Rank(seat)))
		character.Portrait(&u.Canvas, cell.CutLeft(min(cell.H, cell.W/3)), character.LookFor(seat, g.Seed), character.Pose{Time: u.Clock()})
		style := ui.Style{Size: slide.Fitting(u, cell.H/2), Bold: true, Align: ui.Center, Quiet: true}
		u.Label(cell.CutTop(cell.H/2), name, style)
		u.Label(cell, u.Number(float64(s.Scores[seat]), 0), style)
	}
}

// medal is the colour of a place from 1 to 3.
func medal(rank int) paint.Color {
	return [...]paint.Color{paint.Gold, paint.Sand, paint.Blush}[rank-1]
}

func wordOf(t *rules.Thing, i int) words.Word {
	if i == t.Whole {
		return words.Spelled(t.Words[i].Bits, t.Text)
	}
	return words.Clipped(t.Words[i].Bits, t.Words[i].Letters)
}
