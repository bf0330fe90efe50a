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
	u.Label(area.CutTop(min(area.H/4, 64)), u.T("talk.clue.tallies", lang.Str("name", c.listener)), ui.Style{Size: ui.Huge, Bold: true})
	grown := paint.Smooth(u.Entrance("talk:bars", 1.2))
	for i, rival := range c.rivals {
		row, thing := area.Cell(i, 1, len(c.rivals), ui.Gap), words.Meaning(t.villages.young, rival.Meaning)
		u.Describe(u.ID("tally", i), row, u.T("talk.clue.tally", lang.Str("thing", words.Label(u, thing)), lang.Int("count", rival.Count)))
		side := min(row.H, row.W/4, 140)
		words.DrawThing(u, row.CutLeft(side), thing)
		row.CutLeft(ui.Gap)
		width := (row.W - side) * grown * float32(rival.Count) / float32(c.rivals[c.winner].Count)
		bar, fill := row.CutLeft(max(width, 8)), paint.Sand
		if i == c.winner {
			fill = paint.Teal
		}
		u.Box(paint.Around(bar.Center(), bar.W, side*0.6), 4, fill)
		u.Label(row.CutLeft(side), u.Number(float64(rival.Count), 0), ui.Style{Size: slide.Fitting(u, side*0.6), Bold: true, Align: ui.Center, Quiet: true})
	}
	return finding{u.T("talk.clue.found"), c.winner}
}
