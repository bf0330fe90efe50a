package talk

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/stage"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

// clue is a word that fits several things, and how one listener takes it.
type clue struct {
	word, listener string
	look           character.Look
	rivals         []codec.Candidate // in the order of the alphabet, which tells nothing
	winner         int
}

// findClue takes the first whole word that two or three common phrases share. Its listener is the
// first who knows them, and whose plain tallies rank them as their weights do, so that the bars explain the choice.
func findClue(v *village.Village) (found clue) {
	for _, topic := range v.Topics() {
		for word := range strings.FieldsSeq(topic.Text) {
			bits, err := v.Clip(word)
			if err != nil || utf8.RuneCountInString(word) < 5 {
				continue
			}
			for _, p := range v.People() {
				mind, _ := v.Mind(p.ID)
				rivals := mind.Explain(bits, codec.Anyone).Candidates
				if len(rivals) < 2 || len(rivals) > 3 || rivals[0].Count <= max(rivals[1].Count, rivals[len(rivals)-1].Count) {
					continue
				}
				meant := rivals[0].Meaning
				slices.SortFunc(rivals, func(a, b codec.Candidate) int { return strings.Compare(a.Meaning, b.Meaning) })
				winner := slices.IndexFunc(rivals, func(c codec.Candidate) bool { return c.Meaning == meant })
				return clue{word, character.Name(p.ID, v.Config().Seed), stage.LookOf(v, p), rivals, winner}
			}
		}
	}
	return found
}

func (t *talk) askClue(u *ui.UI) question {
	c := &t.villages.clue
	q := question{text: u.T("talk.clue.ask", lang.Str("name", c.listener), lang.Str("word", c.word))}
	for _, rival := range c.rivals {
		thing := words.Meaning(t.villages.young, rival.Meaning)
		q.options = append(q.options, option{words.Label(u, thing), thing, words.Stress(u, thing.Text, c.word)})
	}
	return q
}

func (t *talk) clue(u *ui.UI, area paint.Rect) finding {
	c := &t.villages.clue
	u.Panel(area)
	if area = area.Inset(ui.Pad, ui.Gap); !u.Narrow() {
		figure := area.CutLeft(area.W * 0.24)
		pose := character.Pose{Time: u.Clock(), Mood: character.Nod, MoodTime: 1, Facing: 1}
		character.Draw(&u.Canvas, figure.At(0.5, 0.9), min(figure.H*0.7, figure.W*1.1), c.look, pose)
	}
	u.Label(area.CutTop(min(area.H/4, 64)), u.T("talk.clue.tallies", lang.Str("name", c.listener)), ui.Style{Size: ui.Huge, Bold: true, Color: paint.Muted})
	var bars []slide.Bar
	for i, rival := range c.rivals {
		thing := words.Meaning(t.villages.young, rival.Meaning)
		bars = append(bars, slide.Bar{Label: words.Label(u, thing), Pictures: []string{words.Picture(u, thing)}, Value: float64(rival.Count), Marked: i == c.winner})
	}
	slide.Bars(u, area, bars)
	return finding{u.T("talk.clue.found"), c.winner}
}
