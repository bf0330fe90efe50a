package audience

import (
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/sound"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
)

// bubbleTime is for how many seconds a bubble stays if others are waiting.
const bubbleTime = 2.5

// mostBubbles leaves the people in sight.
const mostBubbles = 8

// chatter shows the round's words as they are said. Those that find no room take turns.
type chatter struct {
	turn    int // of the round
	bubbles []bubble
	shown   map[int]int // how often each chat has had a bubble
}

type bubble struct {
	chat int
	box  paint.Rect
	age  float32
	word string
}

func (t *chatter) draw(u *ui.UI, g *rules.Game, n *green, mixer *sound.Mixer) {
	if turn, _ := g.Turns(); turn != t.turn || g.Phase != rules.Playing {
		t.turn, t.bubbles, t.shown = turn, t.bubbles[:0], nil
	}
	if g.Phase != rules.Playing {
		return
	}
	style := ui.Style{Size: min(ui.Title, slide.Fitting(u, n.area.H/12)), Bold: true, Color: paint.Teal, Align: ui.Center, Quiet: true}
	t.admit(u, g, n, mixer, style)
	for i := range t.bubbles {
		b := &t.bubbles[i]
		b.age += u.DT
		if a := n.bySeat[g.Now()[b.chat].Speaker]; a != nil {
			u.Push()
			popUp(u, a.head(), b.age)
			words.Balloon(u, b.box, a.head(), paint.Paper)
			u.Label(b.box, b.word, style)
			u.Pop()
		}
	}
}

func (a *actor) head() paint.Point { return a.goal.Add(paint.Pt(0, -a.size*1.02)) }

// admit gives a bubble to one of the chats that have been shown least, if it fits or those in its way have had their time.
func (t *chatter) admit(u *ui.UI, g *rules.Game, n *green, mixer *sound.Mixer, style ui.Style) {
	if len(t.bubbles) > 0 && t.bubbles[len(t.bubbles)-1].age < 0.15 || len(t.bubbles) == mostBubbles && t.bubbles[0].age < bubbleTime {
		return
	}
	best := bubble{chat: -1}
	for i, c := range g.Now() {
		a := n.bySeat[c.Speaker]
		if !c.Said() || a == nil || a.leaving || a.at != a.goal || best.chat >= 0 && t.shown[i] >= t.shown[best.chat] ||
			slices.ContainsFunc(t.bubbles, func(b bubble) bool { return b.chat == i }) {
			continue
		}
		width, height := min(n.area.W, max(56, u.TextWidth(c.Word, style)+2*ui.Pad)), u.LineHeight(style.Size)+4
		next := bubble{chat: i, word: c.Word, box: paint.Around(a.head().Sub(paint.Pt(0, height/2+6)), width, height)}
		// Partners' bubbles lean away from each other.
		next.box = next.box.Move(-a.side*max(0, next.box.W/2-a.size*0.36), 0).Within(n.area)
		if !slices.ContainsFunc(t.bubbles, func(b bubble) bool { return b.age < bubbleTime && b.overlaps(next) }) {
			best = next
		}
	}
	if best.chat < 0 {
		return
	}
	if t.shown == nil {
		t.shown = map[int]int{}
	}
	if t.shown[best.chat]++; t.shown[best.chat] == 1 {
		mixer.Say(g.Now()[best.chat].Speaker, best.word, float64(2*(best.box.Center().X-n.area.X)/n.area.W-1))
	}
	t.bubbles = append(slices.DeleteFunc(t.bubbles, best.overlaps), best)
	t.bubbles = slices.Delete(t.bubbles, 0, max(0, len(t.bubbles)-mostBubbles))
}

func (b bubble) overlaps(other bubble) bool { return !b.box.Inset(0, -6).Intersect(other.box).Empty() }

// popUp has what is drawn next grow out of a point.
func popUp(u *ui.UI, from paint.Point, age float32) {
	if !u.ReducedMotion {
		u.Zoom(from, paint.Pop(age/0.25))
	}
}
