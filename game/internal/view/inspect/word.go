package inspect

import (
	"strings"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/stage"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

// wordDialog takes one round's word apart.
type wordDialog struct {
	village           *village.Village
	round             village.Round
	speaker, listener character.Look
	letters           string
	digits            []string // of each field
	maths             bool
}

// Word returns the inspector for a round.
func Word(v *village.Village, round village.Round) ui.Dialog {
	d := &wordDialog{
		village: v, round: round, letters: words.OfRound(v, round).Letters,
		speaker: lookOf(v, round.Speaker), listener: lookOf(v, round.Listener),
	}
	for _, f := range round.Explanation.Fields {
		var digits strings.Builder
		for at := f.Start; at < f.End; at += 8 {
			digits.WriteString(round.Bits.Slice(at, min(at+8, f.End)).String() + " ")
		}
		d.digits = append(d.digits, strings.TrimSpace(digits.String()))
	}
	return d
}

func (d *wordDialog) Update(u *ui.UI) bool {
	return u.Sheet(ui.Sheet{ID: "word", Title: u.T("word.title"), Width: 600}, func(column *paint.Rect) {
		d.header(u, column)
		d.ribbon(u, column)
		if d.round.Letters == "" {
			u.Note(column, u.T("word.coined"))
			column.CutTop(4)
		}
		d.candidates(u, column)
		if d.round.RepairBits > 0 {
			u.Note(column, u.T("word.repaired", lang.Str("bits", words.Length(u, d.round.RepairBits))))
		}
		u.Rule(column)
		u.Heading(column, u.T("word.parts"))
		for i, f := range d.round.Explanation.Fields {
			d.field(u, column, i, f)
		}
		column.CutTop(ui.Gap)
		if u.Buttons(column, ui.Button{ID: "maths", Label: u.T("word.maths"), Icon: "icons/book", Toggle: true, On: d.maths}) == 0 {
			d.maths = !d.maths
		}
		if d.maths {
			column.CutTop(ui.Gap)
			u.Para(column, u.T(u.Join("maths.", string(d.village.Config().Protocol))), ui.Style{Size: ui.Small, ID: "formula"})
		}
	})
}

func (d *wordDialog) header(u *ui.UI, column *paint.Rect) {
	const side = 56
	text, style := stage.Tell(u, d.village, &d.round), ui.Style{Align: ui.Center, ID: "round"}
	row := column.CutTop(max(side, u.TextHeight(text, column.W-2*side-2*ui.Gap, style)))
	mood := [...]character.Mood{village.Understood: character.Nod, village.Misheard: character.Puzzled, village.Lost: character.Shrug}[d.round.Outcome]
	portrait(u, paint.Around(row.CutLeft(side).Center(), side, side), d.speaker, character.Pose{Facing: 1, Mood: character.Talk})
	portrait(u, paint.Around(row.CutRight(side).Center(), side, side), d.listener, character.Pose{Facing: -1, Mood: mood})
	u.Label(row.Inset(ui.Gap, 0), text, style)
	column.CutTop(ui.Gap)
}

func fieldColor(i int) paint.Color {
	return [...]paint.Color{paint.Ink, paint.Rust, paint.Plum, paint.Navy, paint.Teal, paint.Berry}[i%6]
}

func number(u *ui.UI, center paint.Point, i int) {
	r := paint.Around(center, u.LineHeight(ui.Small), u.LineHeight(ui.Small))
	u.Ellipse(r, fieldColor(i))
	u.Label(r, u.Number(float64(i+1), 0), ui.Style{Size: ui.Small, Bold: true, Color: paint.White, Align: ui.Center, Quiet: true})
}

// ribbon shows the whole word, cut into its numbered fields.
func (d *wordDialog) ribbon(u *ui.UI, column *paint.Rect) {
	const gap, least = 8, 16
	fields, style := d.round.Explanation.Fields, ui.Style{Size: ui.Title, Bold: true, Align: ui.Center, Quiet: true}
	if u.TextWidth(d.letters, style) > column.W-16 {
		style.Size = ui.Body
	}
	box := column.CutTop(u.TextHeight(d.letters, column.W-16, style) + 62)
	column.CutTop(ui.Gap)
	u.Rect(box, 12, paint.White)
	box = box.Inset(8, 6)
	u.Para(&box, d.letters, style)
	n := float32(len(fields))
	pitch := min(14, (box.W-n*(gap+least)+gap)/float32(max(1, d.round.Bits.Len())))
	width := func(f codec.Field) float32 { return max(least, pitch*float32(f.End-f.Start)) }
	x := box.Center().X + gap/2
	for _, f := range fields {
		x -= (width(f) + gap) / 2
	}
	for i, f := range fields {
		cell := paint.R(x, box.Y+4, width(f), 18)
		left := cell.Center().X - pitch*float32(f.End-f.Start)/2
		for at := f.Start; at < f.End; at++ {
			words.Bead(u, paint.R(left+pitch*(float32(at-f.Start)+0.1), cell.Y, pitch*0.8, cell.H), d.round.Bits.At(at), fieldColor(i))
		}
		u.Line(cell.At(0, 1.25), cell.At(1, 1.25), 2, fieldColor(i))
		number(u, cell.At(0.5, 1.95), i)
		x += cell.W + gap
	}
}

func (d *wordDialog) field(u *ui.UI, column *paint.Rect, i int, f codec.Field) {
	key := u.Join("field.", string(f.Kind))
	about := u.Join(key, ".about")
	switch {
	case f.Kind == codec.KindFlag && !d.round.Explanation.Short:
		about = "field.flag.spelled"
	case f.Kind == codec.KindChoice && len(d.round.Explanation.Fields) == 1:
		about = "field.choice.alone"
	case f.Kind == codec.KindSpelling && d.village.Config().Prior != nil:
		about = "field.spelling.prior"
	}
	body := *column
	number(u, paint.Pt(body.CutLeft(28).X+10, body.Y+u.LineHeight(ui.Body)/2), i)
	name := u.T("word.field", lang.Str("name", u.T(key)), lang.Str("bits", words.Length(u, f.End-f.Start)))
	title, digits := ui.Style{Bold: true, Color: fieldColor(i), ID: u.ID("field", i)}, ui.Style{Size: ui.Small, Color: fieldColor(i), Quiet: true}
	if u.TextWidth(name, title)+u.TextWidth(d.digits[i], digits)+ui.Pad < body.W {
		digits.Align = ui.Right
		u.Label(paint.R(body.X, body.Y, body.W, u.LineHeight(ui.Body)), d.digits[i], digits)
		u.Para(&body, name, title)
	} else {
		u.Para(&body, name, title)
		u.Para(&body, d.digits[i], digits)
	}
	u.Note(&body, u.T(about, lang.Int("n", f.Value), lang.Str("phrase", d.round.Meant), lang.Str("piece", d.letters)))
	column.CutTop(body.Y - column.Y + 4)
}
