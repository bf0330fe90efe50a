package kiosk

import (
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

// showcase follows the village's word for one meaning, drawn large enough to read across a room.
type showcase struct {
	meaning string
	entry   village.Entry
	word    words.Word
	read    float64
	shrank  float64
}

// follow reads the word again now and then.
func (s *showcase) follow(u *ui.UI, v *village.Village) {
	if s.read > 0 && u.Now-s.read < 0.5 {
		return
	}
	s.entry, _ = v.Entry(s.meaning)
	if s.entry.Bits.Len() < s.word.Bits.Len() {
		s.shrank = u.Now
	}
	s.word, s.read = words.OfEntry(v, s.entry), u.Now
}

// draw fills r with the picture, the word, its beads and its length. The beads
// keep one scale, that of the spelling, so that the gap they leave shows.
func (s *showcase) draw(u *ui.UI, r paint.Rect, v *village.Village) {
	m := words.Meaning(v, s.meaning)
	picture := words.Picture(u, m)
	u.Describe("showcase", r, words.Tell(u, m, s.word))
	u.Rect(r, 16, paint.White)
	if s.shrank > 0 {
		u.Rect(r, 16, paint.Gold.Alpha(0.5*(1-float32(u.Now-s.shrank)/1.2)))
	}
	r = r.Inset(ui.Pad, min(ui.Pad, r.H/10))
	side := r.CutLeft(min(r.H, r.W/5))
	u.Label(side.CutBottom(u.LineHeight(ui.Small)).Inset(-ui.Gap, 0), words.Label(u, m), ui.Style{Size: ui.Small, Align: ui.Center, Elide: true, Quiet: true})
	u.Symbol(picture, side.Inset(3, 3), paint.Teal)
	r.CutLeft(ui.Pad)

	beads, n := r.CutBottom(r.H*0.26), s.word.Bits.Len()
	r.CutBottom(4)
	length := ui.Style{Size: slide.Fitting(u, r.H*0.75), Bold: true, Color: s.word.Color(), Align: ui.Right, Quiet: true}
	if r.W < 420 {
		length.Size = ui.Large
	}
	bits := words.Length(u, n)
	u.Label(r.CutRight(u.TextWidth(bits, length)+ui.Gap), bits, length)
	letters := ui.Style{Size: slide.Fitting(u, r.H), Bold: true, Elide: true, Quiet: true}
	for letters.Size > ui.Body && u.TextWidth(s.word.Letters, letters) > r.W {
		letters.Size--
	}
	u.Label(paint.Around(r.Center(), r.W, 0), s.word.Letters, letters)

	full := max(n, s.entry.StaticBits+2)
	pitch := min(beads.H, beads.W/float32(full)*(1+2*(1-float32(n)/float32(full))))
	width := u.Ease("showcase:width", min(beads.W, pitch*float32(n)))
	if s.word.Short && width+12 < beads.W {
		u.Dashes(beads.At(1, 0.5), beads.At((width+8)/beads.W, 0.5), 3, 2, 8, paint.Sand.Mix(paint.Wood, 0.4))
	}
	for i := range n {
		words.Bead(u, paint.R(beads.X+width*float32(i)/float32(n), beads.Y, 0.8*min(pitch, width/float32(n)), beads.H), s.word.Bits.At(i), s.word.Color())
	}
}
