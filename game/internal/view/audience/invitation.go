package audience

import (
	"slices"
	"strings"

	qr "github.com/piglig/go-qr"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/phones"
)

// lonelyTime is after how many seconds with nobody the screen says what to try.
const lonelyTime = 40

// url returns the address that phones are to open, or "".
func (r *Room) url() string {
	if r.link.Status != phones.Open || len(r.link.Addresses) == 0 {
		return ""
	}
	return r.link.Addresses[max(0, slices.Index(r.link.Addresses, r.address))]
}

// short is an address as one would type it.
func short(url string) string {
	_, rest, _ := strings.Cut(url, "://")
	return rest
}

func isLoopback(url string) bool {
	return slices.ContainsFunc([]string{"127.", "localhost", "[::1]"}, func(p string) bool { return strings.HasPrefix(short(url), p) })
}

// invitation says how to join, or why nobody can.
func (r *Room) invitation(u *ui.UI, area paint.Rect) {
	url := r.url()
	if url == "" {
		r.trouble(u, area)
		return
	}
	var square paint.Rect
	if area.W > area.H*1.2 {
		square = area.CutLeft(min(area.H, area.W*0.45))
		area.CutLeft(ui.Gap)
	} else {
		square = area.CutTop(min(area.W, area.H*0.56))
	}
	r.code.draw(u, square, url)
	r.drawAddress(u, area.CutTop(area.H*0.36), url)
	count := area.CutBottom(min(area.H*0.4, 56))
	u.Label(count, u.T("room.count", lang.Int("n", len(r.Game.People()))), ui.Style{Size: ui.Title, Bold: true, Rich: true, Align: ui.Center, ID: "room-count"})
	note, style := "", ui.Style{Size: ui.Large, Color: paint.Muted, Align: ui.Center, ID: "room-advice"}
	switch {
	case isLoopback(url):
		note = u.T("room.loopback")
	case r.lonely > lonelyTime:
		note, style.Color = u.T("room.nobody"), paint.Berry
	case len(r.link.Addresses) > 1:
		note = u.T("room.several")
	case strings.HasPrefix(url, "http:"):
		note = u.T("room.wifi")
	}
	if u.Bounds.H < 600 || u.Narrow() {
		style.Size = ui.Small
	}
	u.Label(area, note, style)
}

// drawAddress breaks a long address before its code, and cuts it short only where even that will not do.
func (r *Room) drawAddress(u *ui.UI, box paint.Rect, url string) {
	u.Describe("room-address", box, url)
	style := ui.Style{Size: ui.Huge, Bold: true, Color: paint.Teal, Align: ui.Center, Quiet: true, Elide: true}
	text := short(url)
	cut := max(0, strings.LastIndex(text, "/"))
	oneLine := box.H < 2*u.Em(ui.Small)
	if oneLine {
		style.Size = ui.Small
	}
	for !oneLine && style.Size > ui.Tiny && (u.TextWidth(text[:cut], style) > box.W || 2*u.Em(style.Size) > box.H) {
		style.Size--
	}
	if oneLine || u.TextWidth(text, style) <= box.W {
		u.Label(box, text, style)
		return
	}
	box = paint.Around(box.Center(), box.W, 2.1*u.Em(style.Size))
	u.Label(box.CutTop(box.H/2), text[:cut], style)
	u.Label(box, text[cut:], style)
}

// latecomers keeps the way in at the foot of the panel.
func (r *Room) latecomers(u *ui.UI, area *paint.Rect) {
	if url := r.url(); url != "" {
		foot := area.CutBottom(128)
		area.CutBottom(ui.Gap)
		r.code.draw(u, foot.CutLeft(foot.H), url)
		foot.CutLeft(ui.Gap)
		u.Label(foot.CutTop(foot.H/2), u.T("room.count", lang.Int("n", len(r.Game.People()))), ui.Style{Size: ui.Large, Bold: true, Rich: true, Align: ui.Center, ID: "room-count"})
		r.drawAddress(u, foot, url)
	}
}

func (r *Room) trouble(u *ui.UI, area paint.Rect) {
	text := u.T("room.dialling")
	switch l := r.link; l.Status {
	case phones.Dialling:
		if l.Failures > 2 {
			text = u.T("room.unreachable")
		}
	case phones.NoRelay:
		text = u.T("room.no-relay")
	case phones.Refused:
		if text = u.T("room.refused", lang.Str("reason", l.Reason)); u.Has("room.refused." + l.Reason) {
			text = u.T("room.refused."+l.Reason, lang.Str("detail", ui.Literal(l.Detail)))
		}
		if u.Button(area.CutBottom(u.RowHeight()), ui.Button{ID: "room-retry", Label: u.T("room.retry"), Icon: "icons/restart"}) {
			r.Save()
			r.env.Failed(u, r.resume())
		}
		area.CutBottom(ui.Gap)
	}
	style := ui.Style{Rich: true, ID: "room-trouble"}
	if area.H > 400 {
		style.Size = ui.Large
	}
	u.Scroll("room-trouble-text", area, func(column *paint.Rect) { u.Para(column, text, style) })
}

// qrCode draws the code of the address that it was last given.
type qrCode struct {
	url  string
	side int
	runs []paint.Rect // of dark modules
}

func (q *qrCode) draw(u *ui.UI, r paint.Rect, url string) {
	if url != q.url {
		q.encode(url)
	}
	const margin = 3 // light modules round it; the paper adds more
	side := min(r.W, r.H)
	box, module := paint.Around(r.Center(), side, side), side/float32(q.side+2*margin)
	u.Rect(box, module, paint.White)
	for _, run := range q.runs {
		// They overlap by a hair, or smoothing would leave seams.
		u.Rect(paint.R(box.X+(run.X+margin)*module, box.Y+(run.Y+margin)*module, run.W*module, module).Inset(0, -module/20), 0, paint.Ink)
	}
}

func (q *qrCode) encode(url string) {
	*q = qrCode{url: url}
	code, err := qr.EncodeBinary([]byte(url), qr.Low)
	if err != nil {
		return // it is thousands of characters long, and the address is shown in words too
	}
	q.side = code.Size()
	for y := range q.side {
		for x := range q.side {
			if code.Module(x, y) && x > 0 && code.Module(x-1, y) {
				q.runs[len(q.runs)-1].W++
			} else if code.Module(x, y) {
				q.runs = append(q.runs, paint.R(float32(x), float32(y), 1, 1))
			}
		}
	}
}

// Address returns the room's address as one would type it, or "".
func (r *Room) Address() string { return short(r.url()) }
