package villagescreen

import (
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/art/land"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/inspect"
	"github.com/babblebrook/babblebrook/game/internal/view/stage"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

const (
	mostEntries  = 48
	alwaysListed = 12 // for the keyboard and screen readers, even when out of sight
	mostPinned   = 3
	glowTime     = 1.6 // seconds for which a word that has shrunk is lit
)

// dictionary is the village's words, commonest first. Asking everyone for a word
// is costly, so rows take turns to be read again, about one on each frame.
type dictionary struct {
	pinned []string
	rows   map[rowKey]*entry
	order  []rowKey
	busy   float64 // the frame, by its time, in which a row was last read
}

// rowKey names a row: a meaning as one hamlet says it, or as the whole village does.
type rowKey struct {
	meaning string
	hamlet  int
}

const wholeVillage = -1

type entry struct {
	word   words.Word
	seen   stage.Moment // when it was read
	read   float64
	shrank float64
}

// Pin keeps a meaning at the top of the dictionary, where its word can be watched.
func (s *Screen) Pin(meaning string) {
	d := &s.dictionary
	d.pinned = slices.Insert(slices.DeleteFunc(d.pinned, func(old string) bool { return old == meaning }), 0, meaning)
	d.pinned = d.pinned[:min(len(d.pinned), mostPinned)]
}

// Word returns the village's word for a meaning, just as the dictionary shows it.
func (s *Screen) Word(u *ui.UI, meaning string) words.Word {
	return s.dictionary.look(u.Now, s.Village(), rowKey{meaning, wholeVillage}, true).word
}

// list returns the rows. Where there are hamlets, they take turns.
func (d *dictionary) list(v *village.Village) []rowKey {
	d.order = d.order[:0]
	hamlets := v.Config().Hamlets
	for _, meaning := range d.pinned {
		leads := false // it is at the top anyway, under its hamlet's flag
		for h := range hamlets {
			leads = leads || hamlets > 1 && v.HamletTopics(h)[0].Text == meaning
		}
		if !leads {
			d.order = append(d.order, rowKey{meaning, wholeVillage})
		}
	}
	for i := range min(len(v.Topics())*hamlets, mostEntries) {
		if hamlets > 1 {
			d.order = append(d.order, rowKey{v.HamletTopics(i % hamlets)[i/hamlets].Text, i % hamlets})
		} else if text := v.Topics()[i].Text; !slices.Contains(d.pinned, text) {
			d.order = append(d.order, rowKey{text, wholeVillage})
		}
	}
	return d.order
}

// due reports whether a row that has waited so many seconds is to be read again. One that is out
// of sight waits longest. Each gives way to another that was read in this frame, but not for ever.
func (d *dictionary) due(now, waited float64, h rowKey, inSight bool) bool {
	wait, patience := 1.0, 2.5
	if inSight {
		if wait, patience = 0.5, 1.5; slices.Contains(d.pinned, h.meaning) {
			wait = 0.2
		}
	}
	return waited >= patience || waited >= wait && d.busy != now
}

// look returns a row, read again if the village has moved on and the row has had its wait.
func (d *dictionary) look(now float64, v *village.Village, h rowKey, inSight bool) *entry {
	if d.rows == nil || len(d.rows) > 4*mostEntries {
		d.rows = map[rowKey]*entry{}
	}
	e := d.rows[h]
	if e == nil {
		e = &entry{shrank: -glowTime}
		d.rows[h] = e
	} else if e.seen == stage.MomentOf(v) || !d.due(now, now-e.read, h, inSight) {
		return e
	}
	fresh := h.ask(v)
	if fresh.Bits.Len() < e.word.Bits.Len() && !fresh.Varies || fresh.Short && !e.word.Short && e.read > 0 {
		e.shrank = now
	}
	if fresh.Bits != e.word.Bits {
		e.word = words.OfEntry(v, fresh)
	}
	e.seen, e.read, d.busy = stage.MomentOf(v), now, now
	return e
}

func (h rowKey) ask(v *village.Village) village.Entry {
	if h.hamlet == wholeVillage {
		e, _ := v.Entry(h.meaning)
		return e
	}
	rank := slices.IndexFunc(v.HamletTopics(h.hamlet), func(t village.Topic) bool { return t.Text == h.meaning })
	return v.HamletDictionary(h.hamlet, rank+1)[rank]
}

func (s *Screen) dictionaryPage(u *ui.UI, column *paint.Rect) {
	s.specialsButton(u, column)
	about, style := "play.dictionary.about", ui.Style{Size: ui.Tiny, Color: paint.Muted}
	if Failing(s.Reading()) {
		about, style.Color = "play.dictionary.failing", paint.Berry
	}
	u.Para(column, u.T(about), style)
	s.entries(u, column)
}

func (s *Screen) entries(u *ui.UI, column *paint.Rect) {
	v, d := s.Village(), &s.dictionary
	for i, h := range d.list(v) {
		row := column.CutTop(max(ui.Touch, words.Height(u)+12))
		inSight := !u.Visible(row).Empty()
		if i >= alwaysListed && !inSight {
			continue
		}
		e, m := d.look(u.Now, v, h, inSight), words.Meaning(v, h.meaning)
		control := ui.Control{ID: u.ID("entry", i), Label: words.Tell(u, m, e.word)}
		if h.hamlet != wholeVillage {
			control.Text = stage.HamletName(u, h.hamlet)
		}
		state := u.Target(row, control)
		if state.Tapped {
			s.Dialog = inspect.Meaning(v, h.meaning)
		}
		if state.Hovered || state.Held || slices.Contains(d.pinned, h.meaning) {
			u.Rect(row.Inset(-4, 1), 10, paint.Sand.Alpha(0.6))
		}
		if !Failing(s.Reading()) {
			u.Rect(row.Inset(-4, 1), 10, paint.Gold.Alpha(0.45*(1-float32(u.Now-e.shrank)/glowTime)))
		}
		if h.hamlet != wholeVillage {
			u.Icon(land.Banner(h.hamlet), row.CutLeft(26).Inset(2, 0), land.Accent(h.hamlet))
		}
		drawEntry(u, row, m, e.word)
	}
}

func drawEntry(u *ui.UI, row paint.Rect, m world.Meaning, w words.Word) {
	if u.Visible(row).Empty() {
		return
	}
	if m.Picture == "" { // its name stands where the picture would
		name := row.CutLeft(row.W * 0.3)
		u.Label(paint.Around(name.Center(), name.W, 0), words.Label(u, m), ui.Style{Elide: true, Quiet: true})
		u.Label(row.CutRight(52), words.Length(u, w.Bits.Len()), ui.Style{Size: ui.Tiny, Color: paint.Muted, Align: ui.Right, Elide: true, Quiet: true})
		w.Draw(u, row.Inset(4, 0))
		return
	}
	u.Image(words.Picture(u, m), row.CutLeft(34))
	row.CutLeft(ui.Gap)
	side := row.CutRight(78).Inset(0, 4)
	style := ui.Style{Size: ui.Small, Align: ui.Right, Elide: true, Quiet: true}
	u.Label(side.CutTop(side.H/2), words.Label(u, m), style)
	style.Size, style.Color = ui.Tiny, paint.Muted
	u.Label(side, words.Length(u, w.Bits.Len()), style)
	w.Draw(u, row)
}
