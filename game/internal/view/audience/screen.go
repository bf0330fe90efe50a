package audience

import (
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/sound"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
)

// Step is a press of a clicker that leads out of the room's own screens.
type Step int

// The steps.
const (
	Stay Step = iota
	Before
	After
)

// layout is where the parts of the lobby and of a round go.
type layout struct{ land, headline, green, strip, side paint.Rect }

func layOut(u *ui.UI, withStrip bool) (l layout) {
	r := u.Bounds.Inset(ui.Gap, ui.Gap)
	l.land = u.Bounds
	if u.Narrow() {
		l.side = r.CutBottom(paint.Clamp(r.H*0.36, 215*u.TextScale, 340))
		r.CutBottom(ui.Gap)
		l.land.H = l.side.Y + ui.Radius
	} else {
		l.side = r.CutRight(paint.Clamp(r.W*0.29, 250, 400))
		r.CutRight(ui.Gap)
	}
	l.headline = r.CutTop(slide.HeadlineHeight(u))
	if withStrip && r.H > 330 && r.W > 560 {
		l.strip = r.CutBottom(136)
	}
	l.green = r
	return l
}

// Draw lays the room over the whole screen. In a talk, its last page leads on instead of to another game.
func (r *Room) Draw(u *ui.UI, inTalk bool) (step Step) {
	g := r.Game
	if g.Phase != r.phase {
		r.phase, r.page = g.Phase, 0
		r.sound()
	}
	back := slide.Back(u)
	if g.Phase == rules.Over {
		step = r.results(u, back, inTalk)
	} else {
		l := layOut(u, true)
		r.green.draw(u, g, r.env.Sound, l.land, l.green)
		text := r.headline(u)
		slide.Headline(u, r.env, &l.headline, text)
		r.env.Announce(u.Plain(text))
		r.strip(u, l.strip)
		r.side(u, l.side)
		// Back first pauses a round, so that one slip of the thumb does not leave it.
		if back && (g.Phase == rules.Lobby || g.Paused) {
			step = Before
		} else if back || u.Key(" ") && g.Phase != rules.Lobby {
			g.SetPaused(!g.Paused)
		}
	}
	r.manage(u)
	return step
}

// DrawGathering shows people arriving and how to join, under a scene's own headline. The scene's
// buttons go in the row that it is handed.
func (r *Room) DrawGathering(u *ui.UI, headline string, buttons func(row paint.Rect)) {
	l := layOut(u, false)
	r.green.draw(u, r.Game, r.env.Sound, l.land, l.green)
	slide.Headline(u, r.env, &l.headline, headline)
	u.Panel(l.side)
	side := l.side.Inset(ui.Pad, ui.Pad)
	row := side.CutBottom(u.RowHeight())
	side.CutBottom(ui.Gap)
	r.invitation(u, side)
	r.manageButton(u, &row)
	buttons(row)
	r.manage(u)
}

func (r *Room) sound() {
	switch r.phase {
	case rules.Playing:
		r.env.Sound.Play(sound.Page)
	case rules.Over:
		r.env.Sound.Play(sound.Win)
	case rules.Reveal:
		if c := featured(r.Game); c >= 0 && r.Game.Now()[c].Understood() {
			r.env.Sound.Play(sound.Understood)
		} else {
			r.env.Sound.Play(sound.Misheard)
		}
	}
}
