package inspect

import (
	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/protocols"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

// candidates shows what the listener weighed, and why one won.
func (d *wordDialog) candidates(u *ui.UI, column *paint.Rect) {
	all := d.round.Explanation.Candidates
	name := lang.Str("name", character.Name(d.round.Listener, d.village.Config().Seed))
	u.Heading(column, u.T("word.guess", name))
	fitting, most := 0, 1e-9
	for _, c := range all {
		if most = max(most, c.Weight); c.Fits {
			fitting++
		}
	}
	var why string
	switch {
	case d.round.Outcome == village.Lost:
		why = "word.why.lost"
	case !d.round.Explanation.Short:
		why = "word.why.spelled"
	case protocols.In(d.village).Raffles && fitting > 1:
		why = "word.why.raffle"
	case d.round.Outcome == village.Misheard && fitting <= 1:
		why = "word.why.wrong"
	case d.round.Letters != "" && fitting <= 1:
		why = "word.why.piece.only"
	case d.round.Letters != "":
		why = "word.why.piece"
	case fitting <= 1:
		why = "word.why.only"
	case protocols.In(d.village).WordByWord:
		why = "word.why.heaviest"
	default:
		why = "word.why.commonest"
	}
	heard := lang.Str("heard", words.Label(u, words.Meaning(d.village, d.round.Heard)))
	u.Para(column, u.T(why, name, heard, lang.Str("piece", d.round.Letters)), ui.Style{ID: "why"})
	if len(all) > 0 && protocols.In(d.village).WordByWord {
		u.Note(column, u.T("word.why.weight"))
	}
	column.CutTop(4)
	const mostFitting, mostMisses = 3, 2 // enough to see why, and few enough to leave the parts in sight
	for i, c := range all {
		if c.Fits && i < mostFitting || !c.Fits && i < fitting+mostMisses || c.Meaning == d.round.Meant {
			d.candidate(u, column, i, c, most)
		}
	}
}

func (d *wordDialog) candidate(u *ui.UI, column *paint.Rect, i int, c codec.Candidate, most float64) {
	phrase, style := "", ui.Style{Rich: true, ID: u.ID("phrase", i)}
	if d.round.Letters != "" {
		phrase = words.Stress(u, c.Meaning, d.round.Letters)
	}
	under := u.TextHeight(phrase, column.W-36, style)
	row := column.CutTop(u.LineHeight(ui.Small)*2 + 4 + under)
	meaning := words.Meaning(d.village, c.Meaning)
	verdict, color := "word.misses", paint.Muted
	if c.Fits {
		verdict, color = "word.fits", paint.Ink
		if c.Meaning == d.round.Heard {
			verdict, color = "word.wins", paint.Teal
			u.Rect(row.Inset(-4, 1), 10, paint.Mint)
		}
	}
	met := u.T("word.met", lang.Int("n", c.Count))
	u.Describe(u.ID("candidate", i), row, u.T("word.candidate", lang.Str("thing", words.Label(u, meaning)), lang.Str("met", met), lang.Str("verdict", u.T(verdict))))
	if line := row.CutBottom(under); phrase != "" {
		line.CutLeft(36)
		u.Label(line.Move(0, -4), phrase, style)
	}
	thing(u, &row, meaning, row.W*0.24)
	side := row.CutRight(row.W * 0.44)
	row.CutRight(ui.Gap)
	u.Label(row.CutTop(row.H*0.6), met, ui.Style{Size: ui.Small, Color: paint.Muted, Quiet: true, Elide: true})
	u.Meter(row.CutTop(7), float32(c.Weight/most), color)
	u.Label(side.CutTop(side.H*0.6), u.T(verdict), ui.Style{Size: ui.Small, Bold: c.Fits, Color: color, Quiet: true})
	if phrase == "" {
		words.Beads(u, side.CutTop(9), c.Bits, color)
	}
}
