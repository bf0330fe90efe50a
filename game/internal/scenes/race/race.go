// Package race is the scene in which two to four villages have the very same
// rounds, each under its own protocol.
package race

import (
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/chart"
	"github.com/babblebrook/babblebrook/game/internal/view/driver"
	"github.com/babblebrook/babblebrook/game/internal/view/protocols"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/stage"
	"github.com/babblebrook/babblebrook/game/internal/view/villagescreen"
	"github.com/babblebrook/babblebrook/game/village"
)

// The number of villages in a race.
const (
	fewestLanes = 2
	mostLanes   = 4
)

// defaultPlayers keeps faces large on a stage that has a part of the screen.
const defaultPlayers = 12

type race struct {
	env       *scene.Env
	config    village.Config
	entrants  []codec.Protocol
	lanes     []*lane
	driver    *driver.Driver
	clock     driver.Clock
	age       float32
	rate      float64
	due       float64 // when to read the figures again
	event     event
	chart     chart.Chart
	dialog    ui.Dialog
	announced string
}

// lane is one village in the race.
type lane struct {
	stage   *stage.Stage
	color   paint.Color
	reading village.Reading
	status  village.Status
	points  []paint.Point
}

func (l *lane) protocol() codec.Protocol { return l.stage.Village.Config().Protocol }

// Open returns the race, on the world of a village that it is opened with or else as the options say.
func Open(env *scene.Env, args scene.Args) (scene.Scene, error) {
	r := &race{env: env, clock: driver.Clock{Speed: driver.NormalSpeed}}
	var err error
	if r.config, err = villagescreen.Configure(village.Config{Seed: 1, Players: defaultPlayers}, env); err != nil {
		return nil, err
	}
	if v := args.Village; v != nil {
		r.config = villagescreen.Ordinary(v.Config())
		r.config.Hamlets, r.config.HalfLife = 1, 0
		if r.config.Players == village.DefaultPlayers {
			r.config.Players = defaultPlayers
		}
	}
	entrants := []codec.Protocol{codec.Nickname, codec.UncertainTight}
	if p := r.config.Protocol; p != "" && !slices.Contains(entrants, p) {
		entrants = append(entrants, p)
	}
	return r, r.start(entrants)
}

// start founds a village for each protocol. If one is refused, the race stays as it was.
func (r *race) start(entrants []codec.Protocol) error {
	var villages []*village.Village
	for _, p := range entrants {
		config := r.config
		config.Protocol, config.Players = p, min(config.Players, host.MaxPlayers/len(entrants))
		v, err := village.New(config)
		if err != nil {
			return err
		}
		villages = append(villages, v)
	}
	*r = race{env: r.env, config: r.config, entrants: entrants, driver: driver.New(villages...), clock: driver.Clock{Speed: r.clock.Speed}}
	r.driver.Sound = r.env.Sound // of the first village only, since more voices would be noise
	for i, s := range r.driver.Stages {
		p := protocols.Of(entrants[i])
		l := &lane{stage: s, color: p.Color}
		s.Meters, s.Bubbles = p.Protocol.Switches(), 2
		s.Props = func(u *ui.UI, _ paint.Rect) { r.drawCraze(u, l) }
		r.lanes = append(r.lanes, l)
		if p.Protocol.Switches() || p.PerPair && !r.driver.Village.Config().Protocol.Switches() {
			r.driver.Stage = s // the time-lapse waits for the slowest learner
		}
	}
	return nil
}

func (r *race) restart(u *ui.UI, entrants []codec.Protocol) {
	if r.start(entrants) != nil {
		r.env.Toast(u.T("play.refused"))
	}
}

func (r *race) Update(u *ui.UI) {
	if _, pasted := u.Pasted(); pasted && !r.env.Kiosk {
		r.env.Toast(u.T("race.paste"))
	}
	r.run(u)
	if u.Now >= r.due {
		r.read(u)
	}
	r.draw(u)
	if open := r.dialog; open != nil && open.Update(u) && r.dialog == open {
		r.dialog = nil
	}
}

func (r *race) run(u *ui.UI) {
	d := r.driver
	d.SetPaused(r.clock.Paused || r.env.MenuOpen)
	d.Pace.Override = r.event.rate(d.Village)
	if r.clock.Drive(u, d); !d.Paused && d.Map() != nil {
		r.age += u.DT
	}
}

// read takes the figures, a few times a second so that they can be read.
func (r *race) read(u *ui.UI) {
	const period = 0.3
	first := r.lanes[0]
	if played := first.stage.Village.Rounds() - first.reading.Round; played > 0 && r.due > 0 {
		r.rate = float64(played) / (u.Now - r.due + period)
	}
	r.due = u.Now + period
	for _, l := range r.lanes {
		v := l.stage.Village
		l.reading, l.status, l.points = v.Recent(), v.Status(), l.points[:0]
		for _, point := range villagescreen.CurveTo(v, l.reading) {
			l.points = append(l.points, paint.Pt(float32(point.LocalTime), float32(point.MeanBits)))
		}
	}
}

// leader returns the village with the shortest words among those that understand
// each other about as well as ε asks, or nil if none is clearly ahead.
func (r *race) leader() *lane {
	var best *lane
	tied := false
	for _, l := range r.lanes {
		switch now := l.reading; {
		case now.Rounds == 0 || now.ErrorRate > max(0.25, l.stage.Village.Config().Epsilon):
		case best == nil || now.MeanBits < 0.97*best.reading.MeanBits:
			best, tied = l, false
		case 0.97*now.MeanBits < best.reading.MeanBits:
			tied = true
		}
	}
	if tied {
		return nil
	}
	return best
}
