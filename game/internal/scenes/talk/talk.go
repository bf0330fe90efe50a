// Package talk is the ten-minute demo as one sequence, for a presenter with a clicker.
package talk

import (
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/save"
	"github.com/babblebrook/babblebrook/game/internal/sound"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/audience"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/phones"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
)

const (
	documentName    = "talk"
	documentVersion = 1
)

// place is how far the talk has got, for a reload.
type place struct {
	Step   string                 `json:"step"`
	Answer bool                   `json:"answer,omitempty"` // its vote is over
	Phones bool                   `json:"phones,omitempty"`
	Played bool                   `json:"played,omitempty"` // the room's game is this talk's
	Votes  map[string]map[int]int `json:"votes,omitempty"`  // by step and seat
}

// hurryTime is for how many seconds after hurrying a time-lapse another click is taken for impatience, so that its result is not skipped.
const hurryTime = 2.5

type talk struct {
	env *scene.Env
	place
	room *audience.Room // nil without phones
	poll *phones.Poll   // what they show, or nil for the room's game

	language string
	villages *villages

	hurried float64 // when the presenter asked for the time-lapse to finish, or 0
}

// Open starts the talk, or after a reload goes on with it.
func Open(env *scene.Env, args scene.Args) (scene.Scene, error) {
	t := &talk{env: env}
	if args.Resume {
		t.place = save.Load[place](env.Store, documentName, documentVersion)
	}
	if t.Votes == nil {
		t.Votes = map[string]map[int]int{}
	}
	if err := t.setPhones(t.Phones); err != nil {
		return nil, err
	}
	return t, t.found()
}

// found makes the villages, in the player's language.
func (t *talk) found() (err error) {
	t.language, t.poll = t.env.Settings.Language, nil
	villages, err := newVillages(t.env)
	if err == nil {
		t.villages = villages
	}
	return err
}

func (t *talk) setPhones(on bool) (err error) {
	t.Close()
	if t.room, t.Phones = nil, on && audience.CanOpen(t.env); t.Phones {
		if t.room, err = audience.Open(t.env); err != nil {
			t.room, t.Phones = nil, false
		}
	}
	return err
}

// Save implements scene.Saver.
func (t *talk) Save() {
	t.env.Store.Save(documentName, documentVersion, t.place)
	if t.room != nil {
		t.room.Save()
	}
}

// Close implements scene.Closer.
func (t *talk) Close() {
	if t.room != nil {
		t.room.Close()
	}
}

// current returns the steps of this talk, and which is on show.
func (t *talk) current() (all []step, at int) {
	all = slices.DeleteFunc(steps(), func(s step) bool { return s.when == withPhones && !t.Phones || s.when == withoutPhones && t.Phones })
	return all, max(0, slices.IndexFunc(all, func(s step) bool { return s.name == t.Step }))
}

// move goes a screen on (1) or back (-1). A question and its answer are two screens.
func (t *talk) move(u *ui.UI, by int) {
	all, at := t.current()
	switch to := at + by; {
	case all[at].ask != nil && t.Answer == (by < 0):
		t.Answer = !t.Answer
	case to < 0 || to == len(all):
		return
	default:
		t.Step, t.Answer = all[to].name, by < 0 && all[to].ask != nil
	}
	if t.Step == gameStep && !t.Played {
		if t.Played = true; t.room.Game.Phase != rules.Lobby {
			t.env.Failed(u, t.room.Game.Again())
		}
	}
	t.poll, t.hurried = nil, 0
	t.env.Sound.Hush()
	t.env.Sound.Play(sound.Page)
	t.Save()
}

func (t *talk) Update(u *ui.UI) {
	if t.language != t.env.Settings.Language {
		t.env.Failed(u, t.found())
	}
	all, at := t.current()
	s := all[at]
	if s.name == gameStep {
		t.room.Update(u, nil)
		if by := map[audience.Step]int{audience.Before: -1, audience.After: 1}[t.room.Draw(u, true)]; by != 0 {
			t.move(u, by)
		}
		return
	}
	if t.poll == nil {
		t.poll = &phones.Poll{Number: 2 * at}
	}
	poll := t.poll
	back := slide.Back(u)
	controls := func(row paint.Rect, waiting bool) {
		switch by := t.controls(u, row, at, len(all), back); {
		case by > 0 && waiting && t.hurried == 0:
			t.hurried = u.Now
		case by > 0 && t.hurried > 0 && u.Now < t.hurried+hurryTime:
		case by != 0:
			t.move(u, by)
		}
	}
	if s.name == joinStep {
		t.room.DrawGathering(u, u.T("talk.join"), func(row paint.Rect) { controls(row, false) })
	} else {
		t.slide(u, s, controls)
	}
	if t.room != nil {
		t.room.Update(u, poll)
	}
}

// controls draws the presenter's buttons, and returns which way they ask to go. On the first screen, back is the way to the phones.
func (t *talk) controls(u *ui.UI, row paint.Rect, at, steps int, back bool) int {
	next := ui.Button{ID: "next", Label: u.T("talk.next"), Primary: true, Default: true}
	if at == steps-1 { // not the default, so that one click too many does not leave the talk
		next = ui.Button{ID: "talk-play", Label: u.T("talk.play"), Primary: true}
	}
	right := row.CutRight(min(row.W-row.H-ui.Gap, max(u.ButtonWidth(next), min(200, row.W*0.3))))
	row.CutRight(ui.Gap)
	if at == 0 && !t.env.Kiosk {
		invite := ui.Button{ID: "talk-phones", Label: u.T("talk.phones"), Icon: "icons/back", Toggle: true, On: t.Phones}
		if u.Button(row.CutRight(min(row.W, u.ButtonWidth(invite))), invite) || back {
			t.togglePhones(u)
		}
		back = false
	} else {
		back = u.Button(row.CutRight(row.H), ui.Button{ID: "back", Label: u.T("talk.back"), Icon: "icons/back", IconOnly: true, Disabled: at == 0}) || back
		if row.CutRight(ui.Pad); t.room != nil && row.W > 500 { // for latecomers
			u.Label(row, t.room.Address(), ui.Style{Size: ui.Title, Bold: true, Elide: true})
		} else if row.W > 60 {
			u.Meter(paint.Around(row.Center(), row.W, 12), float32(at)/float32(steps-1), paint.Teal)
		}
	}
	switch pressed := u.Button(right, next); {
	case pressed && at == steps-1:
		t.env.Go(scene.Year)
	case pressed:
		return 1
	case back:
		return -1
	}
	return 0
}

func (t *talk) togglePhones(u *ui.UI) {
	if !audience.CanOpen(t.env) {
		t.env.Toast(u.T("talk.no-relay"))
	} else if !t.env.Failed(u, t.setPhones(!t.Phones)) && t.Phones {
		t.move(u, 1)
	}
}
