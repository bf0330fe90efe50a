package talk

import (
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

// riddle is a word that the village used on its way, for the audience to guess.
type riddle struct {
	things []village.Entry
	meant  int
	word   string
	forms  []string // of the thing that is meant, from its spelling to its word now
}

// findRiddle takes the longest single word that a common thing went by, since an audience has a chance at that.
func findRiddle(r *run) (found riddle) {
	r.finish()
	const options = 3
	first := r.entries[0]
	found = riddle{things: r.entries[:options], word: first.Letters, forms: []string{first.Text, first.Letters}}
	for i, e := range r.entries[:compared] {
		forms := []string{e.Text} // only those that its word now was cut from
		for _, f := range r.Village.History(e.Text) {
			if f.Round <= r.until && len(f.Letters) < len(forms[len(forms)-1]) && words.PieceAt(f.Letters, e.Letters) >= 0 {
				forms = append(forms, f.Letters)
			}
		}
		for _, word := range forms {
			if !strings.Contains(word, " ") && len(word) > len(found.word) {
				found = riddle{r.entries[i-i%options:][:options], i % options, word, forms}
			}
		}
	}
	return found
}

func (t *talk) askGuess(u *ui.UI) question {
	r := &t.villages.riddle
	if r.things == nil {
		*r = findRiddle(&t.villages.clipping)
	}
	q := question{text: u.T("talk.guess.ask", lang.Str("word", r.word))}
	for _, e := range r.things {
		q.options = append(q.options, option{label: words.Label(u, thingOf(e)), thing: thingOf(e)})
	}
	return q
}

func (t *talk) guess(u *ui.UI, area paint.Rect) finding {
	r := &t.villages.riddle
	u.Panel(area)
	area = area.Inset(ui.Pad, ui.Gap)
	words.DrawThing(u, area.CutLeft(min(area.H, area.W/4)), thingOf(r.things[r.meant]))
	area.CutLeft(ui.Gap)
	forms := slices.Compact([]string{r.forms[0], r.forms[slices.Index(r.forms, r.word)/2], r.word, r.forms[len(r.forms)-1]})
	for i, form := range forms {
		row, color := area.Cell(i, 1, len(forms), 0), paint.Teal
		if i == 0 {
			color = paint.Rust
		}
		u.Push()
		u.Fade(3*u.Entrance("talk:forms", 3) - float32(i) + 1)
		u.Label(row, form, ui.Style{Size: slide.Fitting(u, min(row.H, row.W/12)), Bold: true, Color: color, Align: ui.Center, ID: u.ID("form", i)})
		u.Pop()
	}
	return finding{u.T("talk.guess.found"), r.meant}
}
