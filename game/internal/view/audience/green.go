package audience

import (
	"cmp"
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/art/land"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/sound"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/stage"
	"github.com/babblebrook/babblebrook/game/internal/view/turn"
	"github.com/babblebrook/babblebrook/game/village"
)

// green is the room's people in the landscape, each beside their partner.
type green struct {
	land   *land.Map
	bounds paint.Rect
	area   paint.Rect    // that is not under a panel
	spots  []paint.Point // one for each pair
	unit   float32       // a villager's height

	revision int
	actors   []*actor // back to front
	bySeat   map[int]*actor
	featured int // the chat that is acted out, or -1
	chatter  chatter
}

// actor is a villager's body.
type actor struct {
	seat     int
	name     string
	look     character.Look
	pose     character.Pose
	at, goal paint.Point
	size     float32
	side     float32 // which way their partner is
	leaving  bool
}

func (n *green) draw(u *ui.UI, g *rules.Game, mixer *sound.Mixer, bounds, area paint.Rect) {
	if n.land == nil || bounds != n.bounds || area != n.area {
		n.layOut(bounds, area, g.Seed)
	}
	if n.revision != g.Revision {
		n.sync(g)
	}
	n.move(u, g)
	weather := land.Weather{Time: u.Clock(), Season: land.Summer}
	u.Rect(u.Bounds, 0, paint.Grass)
	n.land.DrawAbove(&u.Canvas, weather, 0)
	n.land.Draw(&u.Canvas, weather)
	for _, a := range n.actors {
		if !n.isFeatured(g, a) {
			character.Draw(&u.Canvas, a.at, a.size, a.look, a.pose)
		}
	}
	n.labels(u, g)
	n.chatter.draw(u, g, n, mixer)
	if n.featured >= 0 {
		n.actOut(u, g)
	} else if g.Phase == rules.Playing && g.TwistOf(g.Round) == rules.Goat {
		side, stroll := area.H/5, 0.25*u.Clock()
		turn.DrawBeast(u, "goat", paint.Around(area.At(0.5+0.38*paint.Sin(stroll), 0.88), side, side), paint.Cos(stroll) > 0)
	}
}

// layOut makes a landscape so large that its green fills the area, and the rest shows round the edges.
func (n *green) layOut(bounds, area paint.Rect, seed uint64) {
	whole := bounds
	for range 4 {
		n.land = land.New(whole, 1, nil, seed)
		open := n.land.Green(0)
		k := paint.Clamp(min(area.W/open.W, area.H*0.86/open.H), 0.8, 1.25)
		centre := area.At(0.5, 0.57).Sub(open.Center().Sub(whole.Center()).Mul(k))
		whole = paint.Around(centre, whole.W*k, whole.H*k)
		// It must still cover the screen.
		whole.W, whole.H = max(whole.W, bounds.Right()-min(whole.X, 0), whole.Right()), max(whole.H, bounds.Bottom()-whole.Y)
		whole.X = min(whole.X, 0)
	}
	n.bounds, n.area, n.spots, n.revision, n.chatter.bubbles = bounds, area, nil, -1, nil
}

// arrange finds the largest villagers of whom so many pairs fit on the green, in staggered rows from the middle out.
func (n *green) arrange(pairs int) {
	open := n.land.Green(0).Intersect(n.area.Inset(0, 4))
	if open.Empty() {
		open = n.area
	}
	for n.unit = paint.Clamp(n.area.H/4.2, 8, 110); ; n.unit *= 0.95 {
		n.spots = n.spots[:0]
		across, down := 2*n.unit, 1.5*n.unit
		if pairs > 20 { // no room for names
			across, down = 1.55*n.unit, 0.85*n.unit
		}
		columns, rows := int(open.W/across), 1+int(max(0, open.H-n.unit*0.9)/down)
		for row := range rows {
			y := (float32(row) - float32(rows-1)/2) * down
			for column := range columns - row%2 {
				x := (float32(column) - float32(columns-row%2-1)/2) * across
				if dx, dy := 2*x/open.W, 2*y/open.H; dx*dx+dy*dy <= 1 {
					n.spots = append(n.spots, open.Center().Add(paint.Pt(x, y+n.unit*0.2)))
				}
			}
		}
		if len(n.spots) >= pairs || n.unit < 2 {
			break
		}
	}
	slices.SortStableFunc(n.spots, func(a, b paint.Point) int { return cmp.Compare(a.Sub(open.Center()).Len(), b.Sub(open.Center()).Len()) })
	for len(n.spots) < pairs {
		n.spots = append(n.spots, open.Center())
	}
	n.spots = n.spots[:pairs]
}

// sync gives everyone present a place, and sends the others off.
func (n *green) sync(g *rules.Game) {
	present, first := g.Present(), n.bySeat == nil
	if pairs := (len(present) + 1) / 2; pairs != len(n.spots) {
		n.arrange(pairs)
	}
	if n.revision, n.featured = g.Revision, -1; first {
		n.bySeat = map[int]*actor{}
	}
	gate := n.land.Entrance(0)
	for _, a := range n.actors {
		a.leaving, a.goal = true, gate
	}
	for i, seat := range present {
		if g.Seats[seat].Removed {
			continue
		}
		a := n.bySeat[seat]
		if a == nil {
			a = &actor{seat: seat, name: character.Name(seat, g.Seed), look: character.LookFor(seat, g.Seed), at: gate, size: n.unit}
			a.pose.Mood = character.Wave
			n.actors, n.bySeat[seat] = append(n.actors, a), a
		}
		a.leaving, a.side = false, float32(1-2*(i%2))
		if a.goal = n.spots[i/2].Add(paint.Pt(-a.side*n.unit*0.38, 0)); first {
			a.at = a.goal
		}
	}
	if g.Phase == rules.Reveal {
		n.feature(g)
	}
}

func (n *green) move(u *ui.UI, g *rules.Game) {
	for _, a := range n.actors {
		way, size := a.goal.Sub(a.at), n.unit
		if n.isFeatured(g, a) {
			size = n.featuredSize()
		}
		distance, stride, facing := way.Len(), float32(0), a.side
		// Those with far to go run, so that everybody is in place within a second or two.
		if step := max(2*n.unit, 2.2*distance) * u.DT; distance <= step || u.ReducedMotion {
			a.at = a.goal
		} else {
			a.at, stride, facing = a.at.Add(way.Mul(step/distance)), 1, paint.Clamp(way.X, -1, 1)
		}
		if a.size = paint.Approach(a.size, size, 6, u.DT); u.ReducedMotion {
			a.size = size
		}
		p := &a.pose
		p.Facing, p.Walk = paint.Approach(p.Facing, facing, 12, u.DT), paint.Approach(p.Walk, stride, 12, u.DT)
		p.Time, p.MoodTime = u.Clock()+float64(a.seat), p.MoodTime+float64(u.DT)
		if mood := n.moodOf(g, a); mood != p.Mood && (p.Mood != character.Wave || p.MoodTime > 3 || g.Phase != rules.Lobby) {
			p.Before, p.Mood, p.MoodTime = p.Mood, mood, 0
		}
		if a.leaving {
			p.Fade += u.DT
		} else {
			p.Fade = max(0, p.Fade-2*u.DT)
		}
		if p.Fade >= 1 {
			delete(n.bySeat, a.seat)
		}
	}
	n.actors = slices.DeleteFunc(n.actors, func(a *actor) bool { return a.pose.Fade >= 1 })
	slices.SortStableFunc(n.actors, func(a, b *actor) int { return cmp.Compare(a.at.Y, b.at.Y) })
}

func (n *green) moodOf(g *rules.Game, a *actor) character.Mood {
	says, hears := g.ChatsOf(a.seat)
	if n.isFeatured(g, a) { // they act out one chat, whatever came of the other
		says, hears = &g.Now()[n.featured], &g.Now()[n.featured]
	}
	switch {
	case says == nil || g.Phase == rules.Over:
		return character.Idle
	case g.Phase == rules.Reveal && !hears.Understood():
		return character.Shrug
	case g.Phase == rules.Reveal && !says.Understood():
		return character.Puzzled
	case g.Phase == rules.Reveal:
		return character.Cheer
	case !says.Said():
		return character.Idle
	case hears.Heard == rules.Unheard && hears.Said():
		return character.Listen
	case hears.Heard == rules.Unheard:
		return character.Talk
	}
	return character.Nod
}

// labels names the people, where there is room, and between rounds marks who understood.
func (n *green) labels(u *ui.UI, g *rules.Game) {
	size := ui.Small
	if n.unit > 75 {
		size = ui.Large
	} else if n.unit > 55 {
		size = ui.Body
	}
	for i, a := range n.actors {
		if a.leaving || n.isFeatured(g, a) {
			continue
		}
		// In a crowd, a newcomer's name shows while they wave.
		if s := g.Seats[a.seat]; s.IsPerson() && a.at == a.goal && g.Phase != rules.Reveal && (len(n.spots) <= 20 && n.unit > 44 || a.pose.Mood == character.Wave && i%2 == 0) {
			pill := ui.Pill{Text: a.name, Size: size, Fill: paint.Paper}
			if !s.Online || s.Missed {
				pill.Color = paint.Muted.Alpha(0.6)
			}
			box := u.PillBox(pill, a.at.Add(paint.Pt(0, u.Em(size)*0.6)), n.area)
			u.Pill(box.Move(-a.side*max(0, box.W/2-n.unit*0.37), 0), pill)
		}
		if _, hears := g.ChatsOf(a.seat); hears != nil && g.Phase == rules.Reveal {
			drawOutcome(u, paint.Around(a.at.Add(paint.Pt(-a.side*a.size*0.3, -a.size*0.9)), a.size*0.36, a.size*0.36), hears.Understood())
		}
	}
}

func drawOutcome(u *ui.UI, r paint.Rect, understood bool) {
	outcome := village.Misheard
	if understood {
		outcome = village.Understood
	}
	icon, color, fill := stage.Mark(outcome)
	u.Ellipse(r.Inset(-1.5, -1.5), paint.Ink)
	u.Ellipse(r, fill)
	u.Icon(icon, r.Inset(r.W/7, r.H/7), color)
}
