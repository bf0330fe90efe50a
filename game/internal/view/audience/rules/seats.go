package rules

import "slices"

const (
	// simulated is how many of the first seats have no phone. They fill the green up to that many.
	simulated = 10
	// mostSeats bounds the phones that a room remembers. The relay lets in 200 at a time.
	mostSeats = simulated + 1000
)

// Seat is a villager. Its place in State.Seats gives its name and its face.
type Seat struct {
	Phone   string `json:"phone,omitempty"` // the relay's id; empty if the villager is simulated
	Removed bool   `json:"removed,omitempty"`
	Missed  bool   `json:"missed,omitempty"` // they let their last round go by, so nobody waits for them
	Online  bool   `json:"-"`
}

// IsPerson reports whether a phone plays the seat.
func (s Seat) IsPerson() bool { return s.Phone != "" && !s.Removed }

// SeatOf returns a phone's seat, or -1.
func (g *Game) SeatOf(phone string) int {
	return slices.IndexFunc(g.Seats, func(s Seat) bool { return s.Phone == phone && phone != "" })
}

// Join returns the seat of a phone that has connected, which may be one that was removed. It is -1 if none is left.
func (g *Game) Join(phone string) int {
	i := g.SeatOf(phone)
	if i < 0 {
		if len(g.Seats) == mostSeats || phone == "" {
			return -1
		}
		i, g.Seats = len(g.Seats), append(g.Seats, Seat{Phone: phone})
	}
	g.Seats[i].Online, g.Seats[i].Missed = !g.Seats[i].Removed, false
	if says, _ := g.ChatsOf(i); says != nil && g.Phase == Playing {
		says.Awaited = true
	}
	g.Revision++
	return i
}

// Leave notes that a seat's phone has gone, perhaps for a moment. Its turn stays open.
func (g *Game) Leave(seat int) {
	g.Seats[seat].Online = false
	g.Revision++
}

// SetRemoved sends a person out, or lets them join again. Their villager finishes the round.
func (g *Game) SetRemoved(seat int, removed bool) {
	g.Seats[seat].Removed, g.summary = removed, nil
	g.Leave(seat)
}

// People returns the seats whose phones are connected.
func (g *Game) People() (seats []int) {
	for i, s := range g.Seats {
		if s.IsPerson() && s.Online {
			seats = append(seats, i)
		}
	}
	return seats
}

// Present returns who is on the green. During a round partners come one after the other, and latecomers last.
func (g *Game) Present() (seats []int) {
	people := g.People()
	if g.Phase == Lobby || g.Phase == Over {
		for i := range max(0, simulated-len(people)) {
			people = append(people, i)
		}
		return people
	}
	for _, c := range g.Now() {
		seats = append(seats, c.Speaker)
	}
	return append(seats, slices.DeleteFunc(people, func(seat int) bool { return slices.Contains(seats, seat) })...)
}
