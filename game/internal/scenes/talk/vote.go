package talk

import (
	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/phones"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
)

// slide lays out a step: its question, or what it shows, over the presenter's controls.
func (t *talk) slide(u *ui.UI, s step, controls func(row paint.Rect, waiting bool)) {
	u.Rect(u.Bounds, 0, paint.Grass)
	body := u.Bounds.Inset(ui.Gap, ui.Gap)
	top := body.CutTop(slide.HeadlineHeight(u) + ui.Gap)
	row := body.CutBottom(u.RowHeight())
	body.CutBottom(ui.Gap)
	var q question
	if s.ask != nil {
		q = s.ask(t, u)
		t.offer(u, s.name, q)
	}
	found := finding{headline: q.text}
	switch {
	case s.ask == nil:
		found = s.show(t, u, body)
	case t.Answer:
		strip := body.CutBottom(paint.Clamp(body.H*0.15, 44, 72))
		body.CutBottom(ui.Gap)
		found = s.show(t, u, body)
		t.poll.Close(found.answer)
		t.verdict(u, strip, q, found.answer)
	default:
		t.ballot(u, body, q)
	}
	slide.Headline(u, t.env, &top, found.headline)
	t.env.Announce(u.Plain(found.headline))
	controls(row, found.answer == unknown)
}

// offer puts a question on the phones.
func (t *talk) offer(u *ui.UI, name string, q question) {
	if t.poll.Options != nil {
		return
	}
	if t.Votes[name] == nil {
		t.Votes[name] = map[int]int{}
	}
	t.poll.Question, t.poll.Votes = q.text, t.Votes[name]
	for _, o := range q.options {
		t.poll.Options = append(t.poll.Options, phones.Option{Label: o.label, Picture: o.thing.Picture})
	}
}

// ballot shows the options. It says how many have voted but not for what, which would lead the rest.
func (t *talk) ballot(u *ui.UI, body paint.Rect, q question) {
	call := u.T("talk.hands")
	if t.Phones {
		call = u.T("talk.votes", lang.Int("n", len(t.poll.Votes)))
	}
	u.Label(body.CutBottom(min(body.H/6, 64)), call, ui.Style{Size: ui.Huge, Bold: true, Align: ui.Center, ID: "talk-call"})
	columns, rows := slide.Grid(body, len(q.options), 1.1)
	for i, o := range q.options {
		card := body.Cell(i, columns, rows, ui.Gap)
		u.Panel(card)
		u.Describe(u.ID("option", i), card, o.label)
		card = card.Inset(ui.Pad, ui.Gap)
		var badge paint.Rect
		if columns == 1 {
			badge = card.CutLeft(min(card.H, card.W*0.25))
			card.CutLeft(ui.Gap)
		} else {
			badge = card.CutTop(card.H * 0.52)
		}
		if o.thing.Picture != "" {
			words.DrawThing(u, badge, o.thing)
		} else {
			if columns > 1 && badge.H > 100 { // room for someone who votes for it
				pose := character.Pose{Time: u.Clock() + float64(i), Mood: character.Wave, MoodTime: 1 + u.Clock()}
				character.Draw(&u.Canvas, badge.CutLeft(badge.W/2).At(0.6, 1), min(badge.H*0.85, badge.W), character.LookFor(3*t.poll.Number+i, 1), pose)
			}
			side := min(badge.W, badge.H, 130) * 0.85
			u.Box(paint.Around(badge.Center(), side, side), side/2, paint.Gold)
			u.Label(badge, u.Number(float64(i+1), 0), ui.Style{Size: slide.Fitting(u, side*0.7), Bold: true, Align: ui.Center, Quiet: true})
		}
		if o.about != "" {
			u.Label(card.CutBottom(card.H*0.55), o.about, ui.Style{Size: slide.Fitting(u, min(card.H, 40)), Rich: true, Align: ui.Center})
		}
		u.Label(card, o.label, ui.Style{Size: slide.Fitting(u, card.H), Bold: true, Align: ui.Center, Quiet: true})
	}
}

// verdict lists the options again, with their votes, and ticks the right one once it is known.
func (t *talk) verdict(u *ui.UI, strip paint.Rect, q question, answer int) {
	for i, o := range q.options {
		chip, fill, text := strip.Cell(i, len(q.options), 1, ui.Gap), paint.Paper, o.label
		if len(t.poll.Votes) > 0 {
			text = u.T("talk.tally", lang.Str("option", text), lang.Int("n", t.poll.Count(i)))
		}
		if i == answer {
			fill = paint.Gold
			u.Describe("talk-answer", chip, u.T("talk.answer", lang.Str("answer", o.label)))
		}
		u.Box(chip, 14, fill)
		if votes := t.poll.Count(i); votes > 0 {
			bar := chip.Inset(ui.Pad, 3)
			bar = bar.CutBottom(7)
			u.Rect(bar.CutLeft(bar.W*float32(votes)/float32(len(t.poll.Votes))), 3, paint.Teal)
		}
		chip = chip.Inset(6, 2)
		size := slide.Fitting(u, min(chip.H*0.7, chip.W/12))
		if i == answer {
			u.Icon("icons/check", chip.CutLeft(min(chip.H*0.7, chip.W/7)), paint.Ink)
		}
		u.Label(chip, text, ui.Style{Size: size, Bold: true, Rich: true, Align: ui.Center, ID: u.ID("option", i)})
	}
}
