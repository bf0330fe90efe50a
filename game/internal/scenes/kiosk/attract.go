package kiosk

import (
	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/driver"
	"github.com/babblebrook/babblebrook/game/internal/view/menu"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

// Times in the attract loop, in seconds.
const (
	calmTime = 6  // the spelled word stays, so that a passer-by sees how long it is
	loopTime = 40 // then a new village begins
)

// attract is a village that plays itself, without voices, until someone touches it.
type attract struct {
	env       *scene.Env
	stage     *driver.Driver
	showcase  showcase
	languages menu.Languages
	language  string // of the village's phrases
	loops     uint64
	age       float32
}

// OpenAttract returns the attract loop.
func OpenAttract(env *scene.Env, _ scene.Args) (scene.Scene, error) {
	a := &attract{env: env, loops: env.Visit}
	return a, a.begin()
}

func (a *attract) begin() error {
	a.loops++
	config := village.Config{Protocol: codec.Clipping, Players: 14, Seed: a.loops}
	var err error
	if config.World, err = a.env.DefaultWorld(); err != nil {
		return err
	}
	if config.World == a.env.World {
		config.Protocol = codec.Nickname // as for any world of one's own
	}
	s, err := driver.Start(config)
	if err != nil {
		return err
	}
	topics := s.Village.Topics()
	a.stage, a.age, a.language = s, 0, a.env.Settings.Language
	a.showcase = showcase{meaning: topics[int((a.loops-1)%4)%len(topics)].Text}
	return nil
}

func (a *attract) Update(u *ui.UI) {
	if a.age += u.DT; a.age > loopTime || a.language != a.env.Settings.Language {
		_ = a.begin() // it worked with another seed, and if not the old village goes on
	}
	if a.age > calmTime {
		a.stage.Timelapse(u, 0.8)
	} else {
		a.stage.OneByOne(u)
	}
	a.showcase.follow(u, a.stage.Village)

	green := u.Bounds
	call, languages := a.footer(u)
	banner := green.CutBottom(u.Bounds.H - call.Y + paint.Clamp(u.Bounds.H*0.18, 76, 150) + 2*ui.Gap)
	headline := green.CutTop(paint.Clamp(u.Bounds.H*0.12, 52, 90))
	room := green.Inset(ui.Gap, ui.Gap)
	green = green.Inset(0, -ui.Radius)
	a.stage.Draw(u, green, room)
	u.Rect(green, 0, paint.Paper.Alpha(max(1-a.age/0.6, 1-(loopTime-a.age)/0.6)))
	u.Panel(paint.R(-2, -2*ui.Radius, headline.W+4, headline.H+2*ui.Radius))
	u.Label(headline.Inset(ui.Pad, 4), a.caption(u), ui.Style{Size: slide.Fitting(u, min(headline.H*0.66, headline.W/13)), Bold: true, Align: ui.Center, Rich: true, ID: "hint"})
	u.Panel(paint.R(-2, banner.Y, banner.W+4, banner.H+2*ui.Radius))
	// Anywhere that is not a language starts the tour.
	start := u.Target(u.Bounds, ui.Control{ID: "anywhere", Quiet: true}).Tapped
	a.showcase.draw(u, banner.CutTop(call.Y-banner.Y).Inset(ui.Gap, ui.Gap), a.stage.Village)
	start = invite(u, call) || start
	if !languages.Empty() && a.languages.Choose(u, a.env, &languages) || start {
		a.env.Go(scene.Tour)
	}
}

func (a *attract) caption(u *ui.UI) string {
	thing := lang.Str("thing", ui.Literal(words.Label(u, words.Meaning(a.stage.Village, a.showcase.meaning))))
	switch {
	case a.age < calmTime:
		return u.T("attract.long", thing)
	case a.age < loopTime*0.62:
		return u.T("attract.shrinking")
	}
	return u.T("attract.nobody")
}

// footer returns the places of the call to touch and of the languages, which a small screen leaves to the menu.
func (a *attract) footer(u *ui.UI) (call, languages paint.Rect) {
	const height, callWidth = 60, 420
	r := u.Bounds.Inset(ui.Gap, ui.Gap)
	switch {
	case r.W > 900:
		rows := a.languages.Height(u, r.W-callWidth-ui.Pad)
		r = r.CutBottom(max(height, rows))
		call = r.CutLeft(callWidth)
		r.CutLeft(ui.Pad)
		return call, paint.Around(r.Center(), r.W, rows)
	case r.H > 700:
		languages = r.CutBottom(a.languages.Height(u, r.W))
		r.CutBottom(ui.Pad)
	}
	return r.CutBottom(height), languages
}

func invite(u *ui.UI, r paint.Rect) bool {
	state := u.Target(r, ui.Control{ID: "start", Label: u.T("attract.touch"), Default: true})
	u.Highlight(r.Inset(3, 3), 16)
	face := u.Key3D(r, 16, paint.Gold, state, false).Inset(ui.Pad, 2)
	u.Icon("icons/hand", face.CutLeft(36), paint.Ink)
	u.Label(face, u.T("attract.touch"), ui.Style{Size: ui.Title, Bold: true, Align: ui.Center, Quiet: true})
	return state.Tapped
}
