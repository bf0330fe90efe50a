package audience

import (
	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/sound"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/phones"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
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
type layout struct{ land, headline, green, things, side paint.Rect }

func layOut(u *ui.UI, withThings bool) (l layout) {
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
	if withThings && r.H > 330 && r.W > 560 {
		l.things = r.CutBottom(136)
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
		r.things(u, l.things)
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

func (r *Room) headline(u *ui.UI) string {
	g := r.Game
	switch {
	case r.cutOff():
		return u.T("room.cut-off")
	case g.Phase == rules.Lobby && r.link.Status == phones.NoRelay:
		return u.T("room.alone")
	case g.Phase == rules.Lobby && len(g.People()) == 0:
		return u.T("room.welcome")
	case g.Phase == rules.Lobby:
		return u.T("room.rules")
	case g.Phase == rules.Reveal:
		return r.story(u)
	case g.Paused:
		return u.T("room.paused")
	case len(g.People()) == 0:
		return u.T("room.simulated")
	}
	return u.T(u.ID("room.prompt", [...]int{0, 0, 1, 2, 3, 2, 4, 3, 2, 4, 5}[g.Round]))
}

// story tells of the chat that the green is acting out.
func (r *Room) story(u *ui.UI) string {
	g := r.Game
	i := featured(g)
	if i < 0 {
		return u.T("room.paused")
	}
	c := g.Now()[i]
	args := []lang.Arg{
		lang.Str("speaker", character.Name(c.Speaker, g.Seed)), lang.Str("listener", character.Name(c.Listener, g.Seed)),
		lang.Str("word", c.Word), lang.Str("meant", words.Label(u, g.Things[c.Thing].Meaning)),
	}
	if c.Understood() {
		return u.T("room.understood", args...)
	} else if c.Heard == rules.Lost {
		return u.T("room.lost", args...)
	}
	return u.T("room.misheard", append(args, lang.Str("heard", words.Label(u, g.Things[c.Heard].Meaning)))...)
}

// things shows the six phrases, and between rounds the room's words. While people listen, those would be a crib.
func (r *Room) things(u *ui.UI, strip paint.Rect) {
	if strip.Empty() {
		return
	}
	g := r.Game
	u.Panel(strip)
	for i := range g.Things {
		t, cell := &g.Things[i], strip.Inset(ui.Gap, ui.Gap).Cell(i, rules.ThingCount, 1, ui.Gap)
		words.DrawThing(u, cell.CutTop(54), t.Meaning)
		switch word := g.Summary().Dictionary[i].Word; {
		case g.Phase == rules.Lobby:
			u.Label(cell, t.Text, ui.Style{Size: ui.Large, Bold: true, Color: paint.Rust, Align: ui.Center})
		case g.Phase == rules.Reveal && word >= 0:
			slide.Word(u, cell.Inset(4, 0), wordOf(t, word), ui.Huge)
		case g.Phase == rules.Reveal:
			u.Label(cell, "?", ui.Style{Size: ui.Huge, Bold: true, Color: paint.Muted.Alpha(0.5), Align: ui.Center, Quiet: true})
		}
	}
	if g.Phase == rules.Playing {
		var spoken, picked int
		for _, c := range g.Now() {
			if c.Said() && g.Seats[c.Speaker].IsPerson() {
				spoken++
			}
			if c.Picked {
				picked++
			}
		}
		text := u.T("room.moves", lang.Int("spoken", spoken), lang.Int("picked", picked))
		if len(g.People()) == 0 {
			text = u.T("room.no-phones")
		}
		u.Label(strip.CutBottom(70), text, ui.Style{Size: ui.Title, Bold: true, Rich: true, Align: ui.Center, Quiet: true})
	}
}

func wordOf(t *rules.Thing, i int) words.Word {
	if i == t.Whole {
		return words.Spelled(t.Words[i].Bits, t.Text)
	}
	return words.Clipped(t.Words[i].Bits, t.Words[i].Letters)
}
