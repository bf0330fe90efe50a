package talk

import (
	"errors"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/driver"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// Local times: how many chats each villager has had.
const (
	youngTime   = 150
	settledTime = 3000
)

// lapseTime is how many seconds a time-lapse takes.
const lapseTime = 12

// chatterRate is the rounds a second of a village that is only there to be looked at.
const chatterRate = 3

// villages are those that the talk shows. They differ only in their rule, except that the neighbour has another seed.
type villages struct {
	spelling                           *driver.Driver
	clipping, neighbour, naive, theory run
	young                              *village.Village
	clue                               clue
	riddle                             riddle // once it has been asked for
}

// run is a village that plays up to a set round. What it shows is read there, so it does not depend on the presenter's pace.
type run struct {
	*driver.Driver
	until   int64
	reading village.Reading
	entries []village.Entry // once it is there
}

func newVillages(env *scene.Env) (*villages, error) {
	w, err := env.BuiltinWorld(world.Default)
	if err != nil {
		return nil, err
	}
	seed := uint64(1)
	if env.Options.Given("seed") {
		seed = env.Options.Seed
	}
	start := func(protocol codec.Protocol, seed uint64) run {
		d, startErr := driver.Start(village.Config{World: w, Protocol: protocol, Seed: seed})
		if err = errors.Join(err, startErr); startErr == nil {
			d.Sound, d.InBeads, d.Bubbles = env.Sound, true, 3
		}
		return run{Driver: d, until: rounds(settledTime)}
	}
	v := &villages{
		spelling: start(codec.Static, seed).Driver, clipping: start(codec.Clipping, seed), neighbour: start(codec.Clipping, seed+1),
		naive: start(codec.Naive, seed), theory: start(codec.Uncertain, seed),
	}
	young := start(codec.Clipping, seed)
	if err != nil {
		return nil, err
	}
	v.young, v.theory.until = young.Village, rounds(1.5*driver.SwitchTime(v.theory.Village))
	v.young.Run(rounds(youngTime))
	v.clue = findClue(v.young)
	return v, nil
}

func rounds(localTime float64) int64 { return int64(localTime * village.DefaultPlayers / 2) }

func (r *run) done() bool { return r.entries != nil }

// play runs the time-lapse for a frame, and afterwards lets the villagers chat on.
func (r *run) play(u *ui.UI, hurried bool) {
	switch {
	case r.done():
		r.Run(u, chatterRate, driver.Never)
	case hurried:
		r.read(r.Seek(u, r.until))
	default:
		r.read(r.Run(u, driver.RampRate(r.Rounds(), r.until, lapseTime), r.until))
	}
}

// finish plays what is left at once, for a step that needs the outcome and does not show the village.
func (r *run) finish() {
	if !r.done() {
		r.Village.Run(r.until - r.Rounds())
		r.read(true)
	}
}

func (r *run) read(there bool) {
	if r.reading = r.Village.Recent(); there {
		r.entries = r.Village.Dictionary(len(r.Village.Topics()))
		r.Clear() // a bubble from on the way would belie the figure
	}
}
