package audience

import (
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/phones"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
)

func (r *Room) manageButton(u *ui.UI, row *paint.Rect) {
	if u.Button(row.CutLeft(row.H+10), ui.Button{ID: "room-manage", Label: u.T("room.manage"), Icon: "icons/people", IconOnly: true}) {
		r.managing = true
	}
	row.CutLeft(ui.Gap)
}

// manage is the presenter's sheet: the pace, the people, and help with getting in.
func (r *Room) manage(u *ui.UI) {
	if r.managing && u.Sheet(ui.Sheet{ID: "room", Title: u.T("room.manage"), Width: 520, Clear: true}, func(column *paint.Rect) {
		r.settings(u, column)
		if r.link.Status == phones.Open {
			r.ways(u, column)
			r.people(u, column)
		}
	}) {
		r.managing = false
	}
}

func (r *Room) settings(u *ui.UI, column *paint.Rect) {
	g := r.Game
	if u.Card(column, ui.Button{ID: "room-relaxed", Label: u.T("room.relaxed"), Toggle: true, On: g.Relaxed}, u.T("room.relaxed.about")) {
		g.SetRelaxed(!g.Relaxed)
	}
	if g.Phase == rules.Playing || g.Phase == rules.Reveal {
		if u.Card(column, ui.Button{ID: "room-finish", Label: u.T("room.finish"), Icon: "icons/flag"}, u.T("room.finish.about")) {
			g.Finish()
			r.managing = false
		}
	} else if r.link.Status == phones.Open && u.Card(column, ui.Button{ID: "room-new", Label: u.T("room.new"), Icon: "icons/restart"}, u.T("room.new.about")) {
		r.env.Failed(u, r.renew())
	}
}

func (r *Room) people(u *ui.UI, column *paint.Rect) {
	g := r.Game
	var seats []int
	for seat, s := range g.Seats {
		if s.Phone != "" && (s.Online || s.Removed || !s.Missed) {
			seats = append(seats, seat)
		}
	}
	if seats == nil {
		return
	}
	slices.SortFunc(seats, func(a, b int) int { return strings.Compare(character.Name(a, g.Seed), character.Name(b, g.Seed)) })
	u.Rule(column)
	u.Heading(column, u.T("room.people"))
	for _, seat := range seats {
		row, name := column.CutTop(u.RowHeight()), character.Name(seat, g.Seed)
		column.CutTop(4)
		if face := row.CutLeft(row.H); !u.Visible(face).Empty() {
			character.Portrait(&u.Canvas, face, character.LookFor(seat, g.Seed), character.Pose{Time: 1})
		}
		row.CutLeft(ui.Gap)
		if g.Seats[seat].Removed {
			if u.Button(row, ui.Button{ID: u.ID("room-allow", seat), Label: u.T("room.allow", lang.Str("name", name)), Flat: true}) {
				g.SetRemoved(seat, false)
			}
		} else if u.Button(row, ui.Button{ID: u.ID("room-remove", seat), Label: u.T("room.remove", lang.Str("name", name))}) {
			r.link.Remove(g, seat)
		}
	}
}

func (r *Room) ways(u *ui.UI, column *paint.Rect) {
	u.Rule(column)
	u.Heading(column, u.T("room.help"))
	u.Para(column, u.T("room.help.text"), ui.Style{Rich: true, ID: "room-help"})

	column.CutTop(ui.Gap)
	for i, url := range r.link.Addresses {
		if u.Buttons(column, ui.Button{ID: u.ID("room-address", i), Label: short(url), Toggle: true, On: url == r.url()}) == 0 {
			r.address = url
		}
	}
}
