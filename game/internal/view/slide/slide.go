// Package slide draws things so that they can be read from the back row.
package slide

import (
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
)

// Scale returns by how much to magnify what was made for arm's length. A small screen has no room for that.
func Scale(u *ui.UI) float32 {
	switch {
	case u.Bounds.W >= 1000 && u.Bounds.H >= 600:
		return 2
	case u.Bounds.W >= 760 && u.Bounds.H >= 500:
		return 1.5
	}
	return 1
}

// Back reports whether a clicker's back button was pressed. Its forward button presses the default control.
func Back(u *ui.UI) bool {
	u.ArrowsTurnPages = true
	return !u.Covered() && (u.Action(host.ActionPageBack) || u.Action(host.ActionLeft))
}

// Headline cuts a banner off the top of an area, with the menu's button and a rich text whose ID is "hint".
func Headline(u *ui.UI, env *scene.Env, area *paint.Rect, text string) {
	r := area.CutTop(HeadlineHeight(u))
	area.CutTop(ui.Gap)
	u.Panel(r)
	r = r.Inset(ui.Gap, 4)
	env.MenuButton(u, paint.Around(r.CutLeft(ui.Touch+2).Center(), ui.Touch+2, ui.Touch+2))
	u.Label(r.Inset(ui.Gap, 0), text, ui.Style{Size: ui.Huge, Bold: true, Rich: true, Align: ui.Center, ID: "hint", Heading: true})
}

// HeadlineHeight returns the height of the banner.
func HeadlineHeight(u *ui.UI) float32 {
	if u.Narrow() {
		return 96 * u.TextScale
	}
	return paint.Clamp(u.Bounds.H*0.17, 62*u.TextScale, 112*u.TextScale)
}

// Figure fills r with one number, as large as fits, over what it counts.
func Figure(u *ui.UI, r paint.Rect, number, unit string, color paint.Color) {
	u.Describe("", r, u.Join(u.Join(number, " "), unit))
	u.Label(r.CutBottom(min(r.H*0.4, 64)), unit, ui.Style{Size: ui.Title, Bold: true, Align: ui.Center, Quiet: true})
	style := ui.Style{Size: ui.Giant, Bold: true, Align: ui.Center, Color: color, Quiet: true}
	u.Push()
	if r.H >= 2*u.Em(ui.Giant) && r.W >= 2*u.TextWidth(number, style) {
		r = u.Magnify(r, 2)
	}
	style.Size = Fitting(u, r.H)
	u.Label(r, number, style)
	u.Pop()
}

// Word fills r with a word's letters over its beads.
func Word(u *ui.UI, r paint.Rect, w words.Word, size ui.Size) {
	beads := paint.Clamp(r.H/6, 6, 20)
	style := ui.Style{Size: min(size, Fitting(u, r.H-beads)), Bold: true, Color: w.Color(), Align: ui.Center, Quiet: true}
	row := r.CutBottom(beads)
	u.Label(r, w.Letters, style)
	words.Beads(u, paint.Around(row.Center(), min(row.W, words.BeadsWidth(w.Bits.Len())*beads/9), beads), w.Bits, w.Color())
}

// Grid returns the columns and rows in which n boxes of a shape (width over height) fill r best.
func Grid(r paint.Rect, n int, shape float32) (columns, rows int) {
	var best float32
	columns, rows = 1, max(n, 1)
	for c := 1; c <= n; c++ {
		down := (n + c - 1) / c
		if size := min(r.W/float32(c)/shape, r.H/float32(down)); size > best && n%c == 0 {
			best, columns, rows = size, c, down
		}
	}
	return columns, rows
}

// Fitting returns the largest size of text that is no taller than a height.
func Fitting(u *ui.UI, height float32) ui.Size {
	size := ui.Giant
	for size > ui.Small && u.Em(size) > height {
		size--
	}
	return size
}
