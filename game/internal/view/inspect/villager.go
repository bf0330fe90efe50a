package inspect

import (
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/protocols"
	"github.com/babblebrook/babblebrook/game/internal/view/stage"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

// The pages of the villager inspector.
const (
	talliesPage = iota
	saysPage
	understandsPage
)

const (
	mostRows     = 48
	mostAccepted = 6
)

// villagerDialog looks into one head while the village goes on.
type villagerDialog struct {
	stage  *stage.Stage
	person village.Person
	page   int
	timer  timer
	rows   []knowledge
}

// knowledge is what a villager has of one meaning.
type knowledge struct {
	meaning      string
	count        int64
	share, truth float64
	says         words.Word
	understands  []words.Word
}

// Villager returns the inspector for someone on a stage.
func Villager(s *stage.Stage, p village.Person) ui.Dialog {
	return &villagerDialog{stage: s, person: p}
}

func (d *villagerDialog) Update(u *ui.UI) bool {
	v := d.stage.Village
	if d.timer.due(u, v) {
		d.refresh(0)
	}
	d.stage.Selected = d.person.ID
	sheet := ui.Sheet{ID: "villager", Title: character.Name(d.person.ID, v.Config().Seed), Width: 400, Tall: true, Clear: true}
	sheet.Footer = func(row paint.Rect) {
		if u.Button(row.Cell(0, 2, 1, ui.Gap), ui.Button{ID: "previous", Label: u.T("villager.previous"), Icon: "icons/back"}) {
			d.refresh(-1)
		}
		if u.Button(row.Cell(1, 2, 1, ui.Gap), ui.Button{ID: "following", Label: u.T("villager.next"), Icon: "icons/next"}) {
			d.refresh(1)
		}
	}
	closed := u.Sheet(sheet, func(column *paint.Rect) {
		d.header(u, column)
		d.pages(u, column)
	})
	if closed {
		d.stage.Selected = -1
	}
	return closed
}

// refresh reads the villager again, or the one that many places along. If they
// have left the village, what was last read stays.
func (d *villagerDialog) refresh(along int) {
	v := d.stage.Village
	people := v.People()
	at := slices.IndexFunc(people, func(p village.Person) bool { return p.ID == d.person.ID })
	if at < 0 && along == 0 {
		return
	}
	d.person = people[(max(at, 0)+along+len(people))%len(people)]
	mind, _ := v.Mind(d.person.ID)
	tallies, truth := mind.Tallies(), map[string]float64{}
	tallies = tallies[:min(len(tallies), mostRows)]
	for _, t := range tallies {
		truth[t.Meaning] = 0
	}
	for _, topic := range v.HamletTopics(d.person.Hamlet) {
		if _, wanted := truth[topic.Text]; wanted {
			truth[topic.Text] = topic.Probability
		}
	}
	d.rows = d.rows[:0]
	for _, t := range tallies {
		k := knowledge{meaning: t.Meaning, count: t.Count, share: float64(t.Count) / float64(d.person.Progress.Tallied), truth: truth[t.Meaning]}
		said := mind.Preview(t.Meaning, codec.Anyone)
		k.says = words.For(v, t.Meaning, said)
		if d.page == understandsPage && len(d.rows) < mostRows/4 {
			for _, bits := range mind.Accepts(t.Meaning, mostAccepted) {
				read := mind.Explain(bits, codec.Anyone) // words.OfBits would read the whole village for each
				k.understands = append(k.understands, words.For(v, t.Meaning, codec.Word{Bits: bits, Short: read.Short, Letters: read.Letters}))
			}
		}
		d.rows = append(d.rows, k)
	}
}

func (d *villagerDialog) header(u *ui.UI, column *paint.Rect) {
	const side = 76
	p, config := d.person.Progress, d.stage.Village.Config()
	body := *column
	portrait(u, paint.R(body.CutLeft(side+12).X, body.Y, side, side), stage.LookOf(d.stage.Village, d.person), character.Pose{Mood: character.Wave})
	status := "villager.learning"
	switch {
	case protocols.Of(config.Protocol).NeverShortens:
		status = "villager.static"
	case !config.Protocol.Switches():
	case p.Switched && d.stage.WordsGrow():
		status = "villager.switched.longer"
	case p.Switched:
		status = "villager.switched"
	case p.Building:
		status = "villager.building"
	case p.Spoken < p.NeedSpoken && p.NeedSpoken > 1e15:
		status = "villager.never"
	case p.Spoken < p.NeedSpoken:
		status = "villager.young"
	default:
		status = "villager.unsure"
	}
	body.CutTop(4)
	u.Meter(body.CutTop(10), float32(p.Fraction), paint.Teal)
	body.CutTop(6)
	text := u.T(status, lang.Int("spoken", p.Spoken), lang.Int("need", p.NeedSpoken), lang.Percent("covered", p.Covered, 1), lang.Percent("goal", p.NeedCovered, 1))
	style := ui.Style{Size: ui.Small, ID: "status"}
	u.Para(&body, text, style)
	// A steady height keeps the tabs still while the numbers run.
	column.CutTop(max(side, 20+4*u.LineHeight(ui.Small), body.Y-column.Y) + ui.Gap)
}
