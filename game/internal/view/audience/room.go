// Package audience is a room on the big screen: people on the green, the round that they
// are playing, and what came of it. Package rules has the game, and phones the connection.
package audience

import (
	"math/rand/v2"
	"slices"
	"time"

	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/platform/save"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/phones"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
)

const (
	documentName    = "room"
	documentVersion = 1
	// keptFor is how long a room waits for its screen to come back. After that, a new one opens.
	keptFor = 12 * time.Hour
	// savePeriod is in seconds. A phone sends again any move that a crash has lost.
	savePeriod = 1
)

// document is what a screen needs to carry on after a reload.
type document struct {
	phones.Room
	Saved int64       `json:"saved"` // Unix time
	Game  rules.State `json:"game"`
}

// milestone is what no phone could supply again, and so is saved before any is told of it.
type milestone struct {
	phones.Room
	phase       rules.Phase
	turn, seats int
}

func (r *Room) milestone() milestone {
	turn, _ := r.Game.Turns()
	return milestone{r.link.Room, r.Game.Phase, turn, len(r.Game.Seats)}
}

// Room is a game, its phones and its picture.
type Room struct {
	Game *rules.Game

	env  *scene.Env
	link *phones.Link

	saved         milestone
	savedRevision int
	savedClock    float32
	sinceSaved    float32
	phase         rules.Phase // as last drawn
	page          int         // of the results
	lonely        float32     // seconds for which the room has been open and empty
	address       string      // the one that the presenter chose
	managing      bool

	green green
	code  qrCode
	plot  slide.Plot
}

// Open goes back into the room that was last on this device, or else opens a new one.
func Open(env *scene.Env) (*Room, error) {
	r := &Room{env: env}
	return r, r.resume()
}

func (r *Room) resume() error {
	d := save.Load[document](r.env.Store, documentName, documentVersion)
	if time.Since(time.Unix(d.Saved, 0)) < keptFor {
		if g, err := rules.Restore(d.Game); err == nil {
			r.connect(g, d.Room)
			return nil
		}
	}
	return r.renew()
}

// renew opens an empty room at a new address.
func (r *Room) renew() error {
	seed := r.env.Options.Seed
	if !r.env.Options.Given("seed") {
		seed = uint64(rand.Uint32())
	}
	g, err := rules.New(seed, r.env.Settings.Language)
	if err == nil {
		r.connect(g, phones.NewRoom())
	}
	return err
}

func (r *Room) connect(g *rules.Game, room phones.Room) {
	var platform host.Platform // a kiosk's visitors may not open a port
	if !r.env.Kiosk {
		platform = r.env.Platform
	}
	*r = Room{Game: g, env: r.env, link: phones.New(platform, room), phase: g.Phase}
}

// CanOpen reports whether phones could join a room here.
func CanOpen(env *scene.Env) bool {
	relay, ok := env.Platform.(host.Relay)
	return ok && !env.Kiosk && relay.HasRelay()
}

// Close hangs up. The room is kept, and its phones wait.
func (r *Room) Close() { r.link.Close() }

// Save keeps the room, unless another tab has taken it over. A hidden tab has not
// heard of that yet, but then it has not changed either.
func (r *Room) Save() {
	g := r.Game
	changed := r.saved != r.milestone() || r.savedRevision != g.Revision || r.savedClock != g.Clock
	r.saved, r.savedRevision, r.savedClock, r.sinceSaved = r.milestone(), g.Revision, g.Clock, 0
	if changed && r.link.Reason != "replaced" {
		r.env.Store.Save(documentName, documentVersion, document{r.link.Room, time.Now().Unix(), r.Game.State})
	}
}

// Update runs the room for a frame. With a poll, the phones show that and the game stands still.
func (r *Room) Update(u *ui.UI, poll *phones.Poll) {
	g := r.Game
	r.env.Failed(u, g.SetLanguage(u.Tag()))
	r.link.Receive(u, g, poll)
	if poll == nil && !r.cutOff() {
		g.Advance(u.DT)
	}
	if r.lonely += u.DT; r.link.Status != phones.Open || len(g.People()) > 0 {
		r.lonely = 0
	}
	r.sinceSaved += u.DT
	if r.saved != r.milestone() || r.savedRevision != g.Revision && r.sinceSaved > savePeriod {
		r.Save()
	}
	r.link.Tell(u, g, poll)
}

// cutOff reports whether people are playing whom the screen cannot reach. Their time does not run meanwhile.
func (r *Room) cutOff() bool {
	return r.link.Status != phones.Open && r.link.Status != phones.NoRelay &&
		slices.ContainsFunc(r.Game.Now(), func(c rules.Chat) bool { return r.Game.Seats[c.Speaker].IsPerson() })
}
