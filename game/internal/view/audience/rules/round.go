package rules

// What Chat.Heard holds in place of a thing.
const (
	Unheard = -2 // the listener has yet to pick
	Lost    = -1
)

// Chat is one word from one villager to another.
type Chat struct {
	Round    int    `json:"round"`
	Speaker  int    `json:"speaker"`
	Listener int    `json:"listener"`
	Thing    int    `json:"thing"`
	Word     string `json:"word,omitempty"` // its letters; empty until it is said
	Heard    int    `json:"heard"`
	// Spoke and Picked say that a person did so, and not their villager for them.
	Spoke   bool `json:"spoke,omitempty"`
	Picked  bool `json:"picked,omitempty"`
	Awaited bool `json:"awaited,omitempty"` // the round does not end early without the speaker's two moves

	twin twinChat
}

// Said reports whether the speaker has spoken.
func (c Chat) Said() bool { return c.Word != "" }

// Understood reports whether the listener picked what was meant.
func (c Chat) Understood() bool { return c.Heard == c.Thing }

// WordOf returns the word of a chat that has been said.
func (g *Game) WordOf(c Chat) Word {
	t := &g.Things[c.Thing]
	return t.Words[t.Find(c.Word)]
}

// Now returns the chats of the present round. Those at 2i and 2i+1 are between the same two villagers.
func (g *Game) Now() []Chat { return g.Chats[g.first:] }

// ChatsOf returns what a seat says and hears in this round, or nil if it is not in it.
func (g *Game) ChatsOf(seat int) (says, hears *Chat) {
	now := g.Now()
	for i := range now {
		if now[i].Speaker == seat {
			says = &now[i]
		} else if now[i].Listener == seat {
			hears = &now[i]
		}
	}
	if says == nil || hears == nil {
		return nil, nil
	}
	return says, hears
}

// Turns returns the numbers of this round's turns to speak and to listen. No other round has them.
func (g *Game) Turns() (speak, listen int) {
	n := 2 * (g.Played*Rounds + g.Round)
	return n, n + 1
}

// Move takes a person's choice of a word or a thing. It reports false, and leaves the
// chats as they are, unless that turn is theirs and open. So a move may safely come twice.
func (g *Game) Move(seat, turn, choice int) bool {
	if !g.Seats[seat].IsPerson() {
		return false
	}
	g.Seats[seat].Missed = false // even a late move shows that they are there
	says, hears := g.ChatsOf(seat)
	speak, listen := g.Turns()
	switch {
	case g.Phase != Playing || says == nil || choice < 0:
		return false
	case turn == speak && !says.Said() && choice < len(g.Things[says.Thing].Words) && g.Worth(says.Thing, choice) > 0:
		says.Word, says.Spoke = g.Things[says.Thing].Words[choice].Letters, true
	case turn == listen && says.Said() && hears.Said() && hears.Heard == Unheard && choice < ThingCount:
		hears.Heard, hears.Picked = choice, true
	default:
		return false
	}
	g.Revision++
	return true
}

// Times in seconds.
const (
	shortestRound = 4 // so that the simulated villagers are seen to talk
	revealTime    = 8
)

// Deadlines returns how many seconds into this phase the speaking ends, and the phase itself.
func (g *Game) Deadlines() (speak, end float32) {
	if g.Phase == Reveal {
		speak, end = 0, revealTime
	} else { // the first rounds leave time to read and to find the controls
		speak, end = 14, 23
		switch twist := g.TwistOf(g.Round); {
		case twist == Goat:
			speak, end = 20, 32
		case twist == Rush:
			speak, end = 7, 12
		case g.Round < 3:
			speak, end = 45-12*float32(g.Round), 60-15*float32(g.Round)
		}
	}
	if g.Relaxed {
		return 2 * speak, 2 * end
	}
	return speak, end
}

// Advance lets some seconds pass.
func (g *Game) Advance(dt float32) {
	if g.Paused || g.Phase == Lobby || g.Phase == Over {
		return
	}
	g.Clock += dt
	speak, end := g.Deadlines()
	if g.Phase == Playing {
		g.standIn(g.Clock >= speak)
		if g.Clock < end && (g.Clock < shortestRound || g.waits()) {
			return
		}
		now := g.Now()
		for i, c := range now {
			if seat := &g.Seats[c.Speaker]; c.Awaited || !seat.Online {
				seat.Missed = seat.IsPerson() && !c.Spoke && !now[i^1].Picked
			}
		}
	} else if g.Clock < end {
		return
	}
	g.Skip()
}

// standIn has the villagers with no person take their turns, a few at a time, and all speak if time is up.
func (g *Game) standIn(timeUp bool) {
	now := g.Now()
	for i := range now {
		c, due := &now[i], 0.8+0.15*float32(i%10)
		if !c.Said() && (timeUp || !g.Seats[c.Speaker].IsPerson() && g.Clock >= due) {
			g.speakFor(c)
		}
		if c.Said() && c.Heard == Unheard && !g.Seats[c.Listener].IsPerson() && g.Clock >= due+1 {
			g.pickFor(c)
		}
	}
}

// waits reports whether the round should go on for someone. If nobody is awaited, it waits for any person.
func (g *Game) waits() bool {
	now := g.Now()
	var anyAwaited, awaitedBusy, anyBusy bool
	for i, c := range now {
		if !g.Seats[c.Speaker].IsPerson() {
			continue
		}
		busy, awaited := now[i^1].Heard == Unheard, c.Awaited || c.Spoke
		anyAwaited, awaitedBusy, anyBusy = anyAwaited || awaited, awaitedBusy || awaited && busy, anyBusy || busy
	}
	return awaitedBusy || !anyAwaited && anyBusy
}

func (g *Game) closeRound() {
	now := g.Now()
	for i := range now {
		if !now[i].Said() {
			g.speakFor(&now[i])
		}
		if now[i].Heard == Unheard {
			g.pickFor(&now[i])
		}
	}
	g.learn(now)
	g.Phase = Reveal
}
