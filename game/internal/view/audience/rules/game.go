// Package rules is the room's game, with no screen and no network. In each round
// everybody says one thing to a partner, and picks what the partner's word meant.
package rules

import (
	"errors"
	"slices"
)

// Rounds is how many a game has.
const Rounds = 10

// Phase is where a game is.
type Phase string

// The phases.
const (
	Lobby   Phase = "lobby"
	Playing Phase = "playing"
	Reveal  Phase = "reveal" // of the round just played
	Over    Phase = "over"
)

// State is all that has to be kept for a game to go on. The simulated minds follow from it.
type State struct {
	Seed     uint64  `json:"seed"`     // of names, faces and all that is dealt
	Language string  `json:"language"` // of the phrases
	Played   int     `json:"played"`   // games before this one
	Phase    Phase   `json:"phase"`
	Round    int     `json:"round"` // from 1; 0 in the lobby
	Clock    float32 `json:"clock"` // seconds into the phase
	Paused   bool    `json:"paused,omitempty"`
	Relaxed  bool    `json:"relaxed,omitempty"` // people get twice the time
	Podium   bool    `json:"podium,omitempty"`  // the winners have been shown
	Seats    []Seat  `json:"seats"`
	Chats    []Chat  `json:"chats"`
}

// Game is a room's game. Read its State, and change it only through its methods.
type Game struct {
	State
	Things [ThingCount]Thing
	// Revision changes with anything but the clock.
	Revision int

	own, twins minds // the room's villagers, and a village of simulated ones that is given the same chats
	first      int   // the first chat of this round
	summary    *Summary
}

// ErrDamaged says that a state is none that a game could have been in.
var ErrDamaged = errors.New("the saved room is damaged")

// New returns a game in its lobby, with only simulated villagers.
func New(seed uint64, language string) (*Game, error) {
	return Restore(State{Seed: seed, Language: language, Phase: Lobby, Seats: make([]Seat, simulated)})
}

// Restore returns the game that was in a state. Its phones count as offline.
func Restore(s State) (*Game, error) {
	s.Seats, s.Chats = slices.Clone(s.Seats), slices.Clone(s.Chats)
	g := &Game{State: s}
	if err := g.prepare(); err != nil {
		return nil, err
	}
	if !g.sound() {
		return nil, ErrDamaged
	}
	for round, end := 1, 0; round <= g.Round; round++ {
		for g.first = end; end < len(g.Chats) && g.Chats[end].Round == round; {
			end++
		}
		if round < g.Round || g.Phase != Playing {
			g.learn(g.Chats[g.first:end])
		}
	}
	return g, nil
}

// prepare picks the things and empties the minds.
func (g *Game) prepare() (err error) {
	g.summary = nil
	g.Revision++
	if g.own, err = newMinds(g.Seed); err != nil {
		return err
	}
	if g.twins, err = newMinds(g.Seed); err != nil {
		return err
	}
	g.Things, err = pickThings(g.Seed, g.Played, g.Language, g.own.language)
	return err
}

func (g *Game) sound() bool {
	isSeat := func(i int) bool { return i >= 0 && i < len(g.Seats) }
	round := 1
	for i, c := range g.Chats {
		if i^1 >= len(g.Chats) || g.Chats[i^1].Speaker != c.Listener || g.Chats[i^1].Round != c.Round {
			return false
		}
		open := c.Round == g.Round && g.Phase == Playing
		if c.Round < round || c.Round > g.Round || !isSeat(c.Speaker) || !isSeat(c.Listener) || c.Thing < 0 || c.Thing >= ThingCount ||
			c.Heard < Unheard || c.Heard >= ThingCount || c.Heard == Unheard && !open || !c.Said() && c.Heard != Unheard {
			return false
		}
		if round = c.Round; c.Said() && g.Things[c.Thing].Find(c.Word) < 0 {
			return false
		}
	}
	return slices.Contains([]Phase{Lobby, Playing, Reveal, Over}, g.Phase) && g.Round >= 0 && g.Round <= Rounds &&
		(g.Phase == Lobby) == (g.Round == 0) && g.Played >= 0 && len(g.Seats) >= simulated && len(g.Seats) <= mostSeats
}

// SetLanguage changes the language of the phrases, unless a game has begun in another.
func (g *Game) SetLanguage(tag string) error {
	if g.Phase != Lobby || tag == g.Language {
		return nil
	}
	g.Language = tag
	return g.prepare()
}

// Again goes back to the lobby, with the same people and other things.
func (g *Game) Again() error {
	g.State, g.first = State{Seed: g.Seed, Language: g.Language, Played: g.Played + 1, Phase: Lobby, Relaxed: g.Relaxed, Seats: g.Seats}, 0
	for i := range g.Seats {
		g.Seats[i].Missed = !g.Seats[i].Online
	}
	return g.prepare()
}

// SetPaused stops or restarts the clock. People may still answer while it stands.
func (g *Game) SetPaused(paused bool) {
	if paused != g.Paused {
		g.Paused = paused
		g.Revision++
	}
}

// SetRelaxed gives people twice the time, or takes that back.
func (g *Game) SetRelaxed(relaxed bool) {
	g.Relaxed = relaxed
	g.Revision++
}

// ShowPodium lets the phones know their places.
func (g *Game) ShowPodium() {
	if !g.Podium {
		g.Podium = true
		g.Revision++
	}
}

// Skip goes on to the next phase at once. Villagers finish the round for those who have not.
func (g *Game) Skip() {
	switch {
	case g.Phase == Playing:
		g.closeRound()
	case g.Phase == Over:
	case g.Round == Rounds:
		g.Phase = Over
	default:
		g.deal()
	}
	g.Clock, g.Paused = 0, false
	g.Revision++
}

// Finish ends a game early.
func (g *Game) Finish() {
	if g.Phase == Playing {
		g.Skip()
	}
	if g.Phase == Reveal {
		g.Phase, g.Paused = Over, false
		g.Revision++
	}
}
