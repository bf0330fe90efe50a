package villagescreen

import (
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/village"
)

// specials says which a village has of the settings that only the lab can give it. The rest of the
// game takes it that there are none, so the player is told of each.
type specials struct{ prior, delta, graph, text bool }

func specialsOf(c village.Config) specials {
	return specials{c.Prior != nil, c.Delta > 1 && c.Protocol == codec.SharedDictionary, c.Graph != nil, c.Text != nil}
}

// Special reports whether a village has settings that only the lab can give it.
func Special(c village.Config) bool { return specialsOf(c) != specials{} }

// Ordinary returns settings without those.
func Ordinary(c village.Config) village.Config {
	c.Prior, c.PriorSkew, c.Delta, c.Graph, c.Text = nil, nil, 0, nil, nil
	return c
}

// Fitted takes settings made from those of the village on show, and drops the special ones that no longer suit the rest.
func (s *Screen) Fitted(c village.Config) village.Config {
	was := s.Village().Config()
	if c.World != was.World {
		c.Prior, c.PriorSkew, c.Text = nil, nil, nil
	}
	if c.Skew != nil || c.Hamlets > 1 {
		c.Text = nil
	}
	if c.Graph != nil && (c.Hamlets > 1 || len(c.Graph.Edges) > 0 && c.Players != was.Players) {
		c.Graph = nil
	}
	return c
}

// lostSpecials reports whether a village has less of the special settings than the one that it replaces.
func lostSpecials(old, next village.Config) bool {
	was, now := specialsOf(old), specialsOf(next)
	return was.prior && !now.prior || was.graph && !now.graph || was.text && !now.text || was.delta && next.Delta != old.Delta
}

// sameSpecials reports whether two villages' curves can be compared, as far as these settings go.
func sameSpecials(a, b village.Config) bool {
	if specialsOf(a).graph != specialsOf(b).graph || a.Prior != b.Prior || a.Text != b.Text {
		return false
	}
	// A prior's skew needs no look: the game changes none, and a village from a link has its own Prior.
	g, h := a.Graph, b.Graph
	return g == nil || g.Reach == h.Reach && g.Rewire == h.Rewire && slices.Equal(g.Edges, h.Edges)
}

// ListSpecials says what is special about a village.
func ListSpecials(u *ui.UI, column *paint.Rect, c village.Config) {
	has := specialsOf(c)
	for _, line := range [...]struct {
		key   string
		shown bool
	}{{"special.prior", has.prior}, {"special.graph", has.graph}, {"special.text", has.text}, {"special.delta", has.delta}} {
		if line.shown {
			u.Para(column, u.T(line.key, lang.Int("n", c.Delta)), ui.Style{Rich: true, ID: line.key})
			column.CutTop(ui.Gap)
		}
	}
}

// TellSpecials opens the list of what is special about the village on show, if anything is.
func (s *Screen) TellSpecials() {
	if c := s.Village().Config(); Special(c) {
		s.Dialog = &specialsDialog{c}
	}
}

func (s *Screen) specialsButton(u *ui.UI, column *paint.Rect) {
	if Special(s.Village().Config()) && u.Buttons(column, ui.Button{ID: "special", Label: u.T("special.title"), Icon: "icons/sparkle"}) == 0 {
		s.TellSpecials()
	}
}

type specialsDialog struct{ config village.Config }

func (d *specialsDialog) Update(u *ui.UI) bool {
	return u.Sheet(ui.Sheet{ID: "specials", Title: u.T("special.title")}, func(column *paint.Rect) { ListSpecials(u, column, d.config) })
}
