package ui

import (
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
)

// Focused returns the ID of the control with the keyboard focus, if any.
func (u *UI) Focused() string { return u.focus }

// Focus moves the keyboard focus to a control, and scrolls it into sight.
func (u *UI) Focus(id string) {
	if u.focus != "" && u.focus != id {
		u.earlier = slices.DeleteFunc(u.earlier, func(old string) bool { return old == u.focus })
		u.earlier = append(u.earlier, u.focus)
		u.earlier = slices.Delete(u.earlier, 0, max(0, len(u.earlier)-64))
	}
	u.focus = id
	if c := find(u.previous, id); c != nil && c.scroll != nil {
		c.scroll.reveal(c.whole)
	}
}

func (u *UI) focused() *control { return find(u.previous, u.focus) }

// navigate carries out the actions that move or use the focus.
func (u *UI) navigate(a host.Action) (handled bool) {
	now := u.focused()
	if u.ArrowsTurnPages && !u.keyboard && u.topLayer == 0 {
		switch a {
		case host.ActionLeft:
			return false
		case host.ActionRight:
			a = host.ActionPageOn
		}
	}
	switch a {
	case host.ActionNext, host.ActionPrevious:
		u.keyboard = true
		u.cycle(a == host.ActionNext)
	case host.ActionLeft, host.ActionRight:
		if now != nil && (now.Role == host.RoleSlider || now.Role == host.RoleField) {
			return false
		}
		u.steer(now, paint.Pt(sign(a == host.ActionRight), 0))
	case host.ActionUp, host.ActionDown:
		u.steer(now, paint.Pt(0, sign(a == host.ActionDown)))
	case host.ActionConfirm:
		if now == nil || now.Role == host.RoleSlider {
			now = defaultOf(u.previous)
		}
		u.activate(now)
		return now != nil
	case host.ActionPageOn:
		u.activate(defaultOf(u.previous))
		return u.tapped != "" || u.page(now, 1)
	case host.ActionPageBack:
		return defaultOf(u.previous) == nil && u.page(now, -1)
	default:
		return false
	}
	return true
}

func sign(positive bool) float32 {
	if positive {
		return 1
	}
	return -1
}

func defaultOf(controls []control) *control {
	for i := range controls {
		if controls[i].Default && controls[i].focusable() {
			return &controls[i]
		}
	}
	return nil
}

// cycle follows the reading order, in which scenery comes last.
func (u *UI) cycle(forward bool) {
	var order []string
	for _, scenery := range []bool{false, true} {
		for i := range u.previous {
			if c := &u.previous[i]; c.focusable() && c.Scenery == scenery {
				order = append(order, c.ID)
			}
		}
	}
	if len(order) == 0 {
		return
	}
	if !forward {
		slices.Reverse(order)
	}
	u.Focus(order[(slices.Index(order, u.focus)+1)%len(order)])
}

// steer moves the focus to the nearest control in a direction. Where that would
// skip text that has not been in sight, it scrolls instead.
func (u *UI) steer(from *control, direction paint.Point) {
	u.keyboard = true
	if from == nil {
		u.cycle(true)
		return
	}
	var best *control
	var bestCost float32
	for i := range u.previous {
		c := &u.previous[i]
		d := c.whole.Center().Sub(from.whole.Center())
		along := d.X*direction.X + d.Y*direction.Y
		aside := max(0, c.whole.X-from.whole.Right(), from.whole.X-c.whole.Right())
		if direction.X != 0 {
			aside = max(0, c.whole.Y-from.whole.Bottom()+Gap, from.whole.Y-c.whole.Bottom()+Gap)
		}
		cost := along + 4*aside + d.Len()/10
		if from.scroll != c.scroll && (from.scroll != nil || c.shown.Empty()) { // stay in a list, but enter one that is in sight
			cost += 2000
		}
		if c.focusable() && along > 4 && (best == nil || cost < bestCost) {
			best, bestCost = c, cost
		}
	}
	if s := u.scrollFor(from); s != nil && direction.Y != 0 {
		near := best != nil && (best.scroll == s && !best.whole.Intersect(s.view.Inset(0, -60)).Empty() || best.scroll != s && from.scroll != s)
		if !near && s.scrollBy(60*direction.Y) {
			return
		}
	}
	if best != nil {
		u.Focus(best.ID)
	}
}

// scrollFor returns the area that keys scroll: the one round c, or else the topmost.
func (u *UI) scrollFor(c *control) *memory {
	if c != nil && c.scroll != nil {
		return c.scroll
	}
	for i := len(u.previous) - 1; i >= 0; i-- {
		if s := u.previous[i].scroll; s != nil {
			return s
		}
	}
	return nil
}

func (u *UI) page(c *control, direction float32) bool {
	s := u.scrollFor(c)
	return s != nil && s.scrollBy(direction*s.view.H*0.8)
}

// settleFocus finds the focus a new home when its control has gone, and draws its ring.
func (u *UI) settleFocus() {
	c := find(u.controls, u.focus)
	if c == nil || !c.focusable() && !c.Resting {
		if c = nil; u.keyboard {
			c = u.heir()
		}
		if c == nil {
			u.Focus("")
			return
		}
		u.Focus(c.ID)
		if c.scroll != nil && c.Default {
			c.scroll.reveal(c.whole)
		}
	}
	if u.keyboard && !c.shown.Empty() {
		ring := c.shown.Inset(-3, -3)
		u.Frame(ring.Inset(-4, -4), 20, 7, paint.White)
		u.Frame(ring.Inset(-2.5, -2.5), 18, 4, paint.Navy)
	}
}

// heir picks who gets a lost focus: after a dialog, whoever had it before;
// otherwise the default control, or the first that is new, or the first.
func (u *UI) heir() *control {
	if u.layer < u.topLayer {
		for _, id := range slices.Backward(u.earlier) {
			if c := find(u.controls, id); c != nil && c.focusable() {
				return c
			}
		}
	}
	if c := defaultOf(u.controls); c != nil {
		return c
	}
	var first *control
	for i := range u.controls {
		c := &u.controls[i]
		if !c.focusable() || c.Scenery {
			continue
		}
		if find(u.previous, c.ID) == nil {
			return c
		}
		if first == nil {
			first = c
		}
	}
	return first
}
