package audience

import (
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/turn"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
)

// featured returns the place of the round's chat that makes the best story, or -1. People come
// before villagers, and a mix-up before a triumph, except in every third round. Of those, the shortest word wins.
func featured(g *rules.Game) int {
	best, most := -1, 0
	for i, c := range g.Now() {
		if !c.Said() || g.Seats[c.Speaker].Removed || g.Seats[c.Listener].Removed {
			continue
		}
		interest := g.WordOf(c).Points
		for weight, has := range [...]bool{c.Heard != rules.Lost, c.Understood() == (g.Round%3 == 0), c.Picked, c.Spoke} {
			if has {
				interest += 1000 << weight
			}
		}
		if interest > most {
			best, most = i, interest
		}
	}
	return best
}

// feature calls that chat's two to the front.
func (n *green) feature(g *rules.Game) {
	if n.featured = featured(g); n.featured < 0 {
		return
	}
	c, size := g.Now()[n.featured], n.featuredSize()
	for i, seat := range [...]int{c.Speaker, c.Listener} {
		a := n.bySeat[seat]
		a.side = float32(1 - 2*i)
		a.goal = n.area.At(0.47, 0.9).Add(paint.Pt(-a.side*size*0.75, 0))
	}
}

func (n *green) featuredSize() float32 { return min(n.area.H*0.48, n.area.W/4.2, 220) }

func (n *green) isFeatured(g *rules.Game, a *actor) bool {
	if n.featured < 0 {
		return false
	}
	c := g.Now()[n.featured]
	return slices.Contains([]int{c.Speaker, c.Listener}, a.seat)
}

// actOut has the featured speaker say their word, and get what the listener took it for.
func (n *green) actOut(u *ui.UI, g *rules.Game) {
	const walkTime = 1.2
	c := g.Now()[n.featured]
	speaker, listener := n.bySeat[c.Speaker], n.bySeat[c.Listener]
	age := u.Age(u.ID("room:feature", g.Round)) - walkTime
	if u.ReducedMotion {
		age = 0.5
	}
	u.Rect(u.Bounds, 0, paint.Paper.Alpha(0.72*paint.Smooth(age+walkTime)))
	stand := func(a *actor) { character.Draw(&u.Canvas, a.at, a.size, a.look, a.pose) }
	stand(listener)
	size := speaker.size
	switch {
	case age < 0 || c.Heard == rules.Lost:
		stand(speaker)
	case c.Understood():
		stand(speaker)
		at := listener.at.Lerp(speaker.at, paint.Smooth(age/0.6)*0.62).Add(paint.Pt(0, -size*0.45))
		words.DrawThing(u, paint.Around(at, size*0.55, size*0.55), g.Things[c.Heard].Meaning)
	default:
		mishap := turn.Mishap{
			Thing: g.Things[c.Heard].Picture, Look: speaker.look, Feet: speaker.at, Height: size, Run: size * 0.5,
			From: listener.at.Add(paint.Pt(0, -size/2)), Within: n.area,
		}
		mishap.Draw(u, age, func() { stand(speaker) })
	}
	for _, a := range [...]*actor{speaker, listener} {
		pill := ui.Pill{Text: a.name, Size: ui.Large, Fill: paint.Paper, Outline: true}
		u.Pill(u.PillBox(pill, a.at.Add(paint.Pt(0, 14)), n.area), pill)
	}
	t := &g.Things[c.Thing]
	bubble := words.Bubble{Picture: words.Picture(u, t.Meaning), Word: wordOf(t, t.Find(c.Word))}
	tip := speaker.at.Add(paint.Pt(-size*0.3, -size*1.05))
	scale := slide.Scale(u)
	extent := bubble.Size(u, min(n.area.W/scale, 300)).Mul(scale)
	box := paint.R(tip.X-size*0.3-extent.X/2, tip.Y-size*0.36-extent.Y, extent.X, extent.Y).Within(n.area)
	u.Push()
	popUp(u, tip, age+walkTime)
	bubble.Draw(u, u.Magnify(box, scale), box.At(0, 0).Lerp(tip, 1/scale))
	u.Pop()
}
