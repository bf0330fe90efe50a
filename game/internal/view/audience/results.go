package audience

import (
	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
)

// The pages of the results.
const (
	dictionaryPage = iota
	lengthsPage
	curvesPage
	scoresPage
)

// results is the pages that a game ends on.
func (r *Room) results(u *ui.UI, back, inTalk bool) Step {
	g, area := r.Game, u.Bounds.Inset(ui.Gap, ui.Gap)
	last := scoresPage
	if len(g.Summary().Ranking) == 0 {
		last = curvesPage
	}
	r.page = min(r.page, last)
	page := [...]struct {
		headline func(*ui.UI) string
		draw     func(*ui.UI, paint.Rect)
	}{{r.dictionaryLine, r.dictionary}, {r.lengthsLine, r.lengths}, {r.curvesLine, r.comparison}, {r.scoresLine, r.scores}}[r.page]
	u.Rect(u.Bounds, 0, paint.Grass)
	text := page.headline(u)
	slide.Headline(u, r.env, &area, text)
	r.env.Announce(u.Plain(text))
	row := area.CutBottom(u.RowHeight())
	area.CutBottom(ui.Gap)
	u.Panel(area)
	page.draw(u, area.Inset(ui.Pad, ui.Gap))

	r.manageButton(u, &row)
	if !r.env.Kiosk {
		csv := ui.Button{ID: "room-csv", Label: u.T("room.csv"), Icon: "icons/download", IconOnly: row.W < 600}
		if u.Button(row.CutLeft(u.ButtonWidth(csv)), csv) {
			format := r.env.CSVFormat(u)
			r.env.Export(u, "babblebrook-room.csv", g.CSV(format.DecimalComma || format.Semicolons), "")
		}
		row.CutLeft(ui.Gap)
	}
	row = row.CutRight(min(row.W, 320))
	back = u.Button(row.CutLeft(row.H), ui.Button{ID: "back", Label: u.T("talk.back"), Icon: "icons/back", IconOnly: true, Disabled: r.page == 0 && !inTalk}) || back
	row.CutLeft(ui.Gap)
	next := ui.Button{ID: "next", Label: u.T("talk.next"), Primary: true, Default: true}
	if r.page == last && !inTalk { // not the default, or one click too many would wipe the results
		next = ui.Button{ID: "room-again", Label: u.T("room.again"), Primary: true}
	}
	switch pressed := u.Button(row, next); {
	case pressed && r.page < last:
		r.page++
	case pressed && inTalk:
		return After
	case pressed:
		r.env.Failed(u, g.Again())
	case back && r.page == 0:
		return Before
	case back:
		r.page--
	}
	return Stay
}

func (r *Room) dictionaryLine(u *ui.UI) string {
	if r.Game.Summary().OfPeople {
		return u.T("room.dictionary")
	}
	return u.T("room.dictionary.simulated")
}

func (r *Room) dictionary(u *ui.UI, area paint.Rect) {
	g := r.Game
	columns, rows := slide.Grid(area, rules.ThingCount, 2.6)
	for i := range g.Things {
		t, e, cell := &g.Things[i], g.Summary().Dictionary[i], area.Cell(i, columns, rows, ui.Gap)
		whole := cell
		u.Rect(cell, 14, paint.White)
		cell = cell.Inset(ui.Gap, min(ui.Gap, cell.H/16))
		words.DrawThing(u, cell.CutLeft(min(cell.H, cell.W*0.28)), t.Meaning)
		cell.CutLeft(ui.Gap)
		word := u.T("room.no-word")
		if e.Word >= 0 {
			word = t.Words[e.Word].Letters
		}
		u.Describe(u.ID("room-word", i), whole, u.T("room.entry", lang.Str("thing", words.Label(u, t.Meaning)), lang.Str("word", word)))
		if cell.H > 110 {
			u.Label(cell.CutBottom(cell.H*0.32), words.Stress(u, t.Text, word), ui.Style{Size: ui.Title, Rich: true, Color: paint.Ink, Align: ui.Center, Quiet: true})
		}
		if e.Word < 0 {
			u.Label(cell, word, ui.Style{Size: ui.Title, Color: paint.Muted, Align: ui.Center, Quiet: true})
		} else {
			slide.Word(u, cell, wordOf(t, e.Word), ui.Giant)
		}
	}
}

// lengthsLine compares the two common things with the rest, and claims only what the figures show.
func (r *Room) lengthsLine(u *ui.UI) string {
	var bits, things [2]float64 // rare, common
	for i, e := range r.Game.Summary().Dictionary {
		if kind := min(1, r.Game.Things[i].Weight-1); e.Said > 0 {
			bits[kind], things[kind] = bits[kind]+e.Bits, things[kind]+1
		}
	}
	if things[0] == 0 || things[1] == 0 {
		return u.T("room.lengths.few")
	}
	rare, common, key := bits[0]/things[0], bits[1]/things[1], "room.lengths.flat"
	if common < 0.9*rare {
		key = "room.lengths.law"
	}
	return u.T(key, lang.Num("common", common, 0), lang.Num("rare", rare, 0))
}

func (r *Room) lengths(u *ui.UI, area paint.Rect) {
	p := &r.plot
	p.Up, p.Along, p.Curves, p.Marks, p.Pictures = u.T("room.axis.beads"), u.T("room.axis.often"), nil, nil, p.Pictures[:0]
	p.From, p.To, p.Top, p.Linear = 0, 5, 10, true
	for i, e := range r.Game.Summary().Dictionary {
		if at := paint.Pt(float32(e.Said), float32(e.Bits)); e.Said > 0 {
			p.Pictures = append(p.Pictures, slide.Picture{Art: words.Picture(u, r.Game.Things[i].Meaning), At: at})
			p.To, p.Top = max(p.To, at.X*1.15), max(p.Top, at.Y*1.25)
		}
	}
	p.Draw(u, area)
}

func (r *Room) curvesLine(u *ui.UI) string {
	s := r.Game.Summary()
	if len(s.Curve) == 0 {
		return u.T("room.lengths.few")
	}
	last := s.Curve[len(s.Curve)-1]
	own, ownShare := lang.Num("own", last.Bits, 0), lang.Percent("share", last.Understood, 0)
	if !s.OfPeople {
		return u.T("room.curves.simulated", own, ownShare)
	}
	return u.T("room.curves", own, ownShare, lang.Num("twin", last.TwinBits, 0), lang.Percent("twinshare", last.TwinUnderstood, 0))
}

func (r *Room) comparison(u *ui.UI, area paint.Rect) {
	r.curves(u, r.Game.Summary().OfPeople)
	r.plot.Up, r.plot.Along = u.T("room.axis.beads"), u.T("room.axis.round")
	r.plot.Draw(u, area)
}

func (r *Room) scoresLine(u *ui.UI) string { return u.T("room.scores") }

// scores is a podium for the best three.
func (r *Room) scores(u *ui.UI, area paint.Rect) {
	g, s := r.Game, r.Game.Summary()
	g.ShowPodium()
	area = paint.Around(area.Center(), min(area.W, area.H*1.8), area.H)
	for i, seat := range s.Ranking[:min(3, len(s.Ranking))] {
		cell, rank, name := area.Cell([...]int{1, 0, 2}[i], 3, 1, ui.Gap), s.Rank(seat), character.Name(seat, g.Seed)
		u.Describe(u.ID("room-rank", i), cell, u.T("room.rank", lang.Int("rank", rank), lang.Str("name", name), lang.Int("n", s.Scores[seat])))
		height := min(cell.H*0.4, cell.W)
		block := cell.CutBottom(cell.H * (0.58 - 0.08*float32(rank)))
		u.Box(block, 10, medal(rank))
		pose := character.Pose{Time: u.Clock() + float64(i), Mood: character.Cheer, MoodTime: 1 + u.Clock()}
		character.Draw(&u.Canvas, block.At(0.5, 0), height, character.LookFor(seat, g.Seed), pose)
		block = paint.Around(block.Center(), block.W-8, min(block.H-4, 130))
		style := ui.Style{Size: slide.Fitting(u, block.H/2), Bold: true, Align: ui.Center, Quiet: true}
		u.Label(block.CutTop(block.H/2), name, style)
		u.Label(block, u.Number(float64(s.Scores[seat]), 0), style)
	}
}
