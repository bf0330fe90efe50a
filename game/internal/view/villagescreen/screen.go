// Package villagescreen is the village screen: the stage, the controls of time, the chart
// and the dictionary. The opening scene and the sandbox are both built on it.
package villagescreen

import (
	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/driver"
	"github.com/babblebrook/babblebrook/game/internal/view/inspect"
	"github.com/babblebrook/babblebrook/game/internal/view/protocols"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/stage"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

// Screen shows one village at a time, and remembers the curves of earlier ones.
type Screen struct {
	Driver *driver.Driver
	Stage  *stage.Stage // the driver's
	Clock  driver.Clock
	// Held stops time without showing as paused, while a dialog needs a still village.
	Held bool
	// Asking keeps the Guide from inviting taps, while the player has a question to answer.
	Asking bool
	// Dialog, if set, is drawn over the screen until it closes.
	Dialog ui.Dialog
	// Age is for how many seconds this village has been running.
	Age float32
	// Adjust, if set, has the last word on the settings of a village that Start founds.
	Adjust func(*village.Config)

	env        *scene.Env
	reading    reading
	plot       plot
	dictionary dictionary
	stepping   bool // a word is open, and time waits for it
	inspected  bool // the player has opened a word
	announced  string
	wordsFirst bool // as last laid out
	bounds     paint.Rect
}

// Frame is what the owner of a Screen adds to it on one frame.
type Frame struct {
	// Hint is the line that says what to look at. A screen reader says it
	// whenever Topic changes.
	Hint, Topic string
	// Title, if any, stands over the hint.
	Title string
	// WordsFirst has a phone show the commonest words, and keep the chart and the controls of time in a dialog.
	WordsFirst bool
	// Card, if set, draws something CardHeight tall: over the green, or on a small screen in place of the figures.
	Card func(r paint.Rect)
	// Invitation, if it has an ID, is a button beside the hint.
	Invitation ui.Button
	// Tools are up to five more buttons, each with an icon and a one-word label.
	Tools []ui.Button
}

// Result is what the player did on one frame that is for the owner to act on.
type Result struct {
	Pressed string // the ID of the invitation or of a tool
	Bridge  *int   // a bridge that was tapped
}

// NewScreen returns a screen that shows v.
func NewScreen(env *scene.Env, v *village.Village) *Screen {
	s := &Screen{env: env, Clock: driver.Clock{Speed: driver.NormalSpeed}}
	s.Show(v)
	return s
}

// Village returns the village on show.
func (s *Screen) Village() *village.Village { return s.Stage.Village }

// Reading returns the figures on show, which change only a few times a second.
func (s *Screen) Reading() village.Reading { return s.reading.Reading }

// Show replaces the village. The old one's curve stays, faintly, if they share a world.
func (s *Screen) Show(v *village.Village) {
	if s.Driver != nil {
		s.plot.keepCurve(s.Village(), v)
	}
	s.Driver = driver.New(v)
	s.Stage = s.Driver.Stage
	s.Stage.Sound, s.Stage.Tappable = s.env.Sound, true
	s.Stage.Meters = !protocols.In(v).NeverShortens && !protocols.In(v).Unreliable // a full meter turns into a star
	s.Age, s.Dialog, s.stepping, s.Clock.Paused = 0, nil, false, false
	s.reading, s.dictionary = reading{}, dictionary{pinned: s.dictionary.pinned[:0]}
}

// Start founds a village and shows it. If that fails, the old one stays and the player is told.
func (s *Screen) Start(u *ui.UI, config village.Config) bool {
	if s.Adjust != nil {
		s.Adjust(&config)
	}
	v, err := village.New(s.Fitted(config))
	if err != nil {
		s.env.Toast(u.T("play.refused"))
		return false
	}
	if lostSpecials(s.Village().Config(), v.Config()) {
		s.env.Toast(u.T("special.dropped"))
	}
	s.Show(v)
	return true
}

// Switch starts the village again under another protocol.
func (s *Screen) Switch(u *ui.UI, p codec.Protocol) {
	config := s.Village().Config()
	config.Protocol = p
	s.Start(u, config)
}

// Translate starts the village again with its phrases in the player's language, if its
// world is a built-in one that no option has named.
func (s *Screen) Translate(u *ui.UI) {
	config := s.Village().Config()
	w, err := s.env.BuiltinWorld(config.World.Name())
	if err == nil && s.env.Options.World == "" && !words.OwnWorld(s.Village()) && w.Name() != config.World.Name() {
		config.World = w
		s.Start(u, config)
	}
}

// Tried reports whether a protocol is on the chart.
func (s *Screen) Tried(p codec.Protocol) bool {
	return p == s.Village().Config().Protocol || s.plot.indexOfEarlier(p) >= 0
}

// Update runs the village for a frame and draws the screen.
func (s *Screen) Update(u *ui.UI, f Frame) Result {
	s.runTime(u)
	s.reading.update(u, s.Village())
	if f.Topic != s.announced {
		s.announced = f.Topic
		s.env.Announce(u.Plain(f.Hint))
	}
	l := layOut(u, f, s.Village().Config().Hamlets > 1)
	if u.Bounds != s.bounds {
		s.bounds, s.Stage.Covered = u.Bounds, 0
	}
	s.Stage.Covered = max(s.Stage.Covered, l.covered) // it never shrinks, or the land would move with every hint
	s.wordsFirst = l.wordsFirst
	tap := s.Stage.Draw(u, l.stage, l.room)
	result := Result{Bridge: tap.Bridge}
	s.hintBar(u, l, f, &result)
	if !l.footer.Empty() {
		u.Panel(l.footer)
	}
	s.panel(u, l, f, &result)
	if f.Card != nil {
		if !l.cardInPanel {
			u.Panel(l.card.Inset(-10, -8))
		}
		f.Card(l.card)
	}
	if !l.wordsFirst {
		if !l.narrow && l.footer.Empty() {
			u.Panel(l.timeControls.Inset(-7, -5))
		}
		s.timeControls(u, l.timeControls)
	} else {
		step, restart := s.Clock.Keys(u)
		s.stepOrRestart(u, step, restart)
	}
	switch {
	case tap.Round != nil:
		s.Dialog, s.stepping, s.inspected = inspect.Word(s.Village(), *tap.Round), true, true
	case tap.Villager != nil:
		s.Dialog = inspect.Villager(s.Stage, *tap.Villager)
	}
	if open := s.Dialog; open != nil && open.Update(u) && s.Dialog == open {
		s.Dialog, s.stepping = nil, false
	}
	return result
}
