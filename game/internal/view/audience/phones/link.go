// Package phones is the screen's side of a room's connection: it seats the phones
// that join, takes their moves, and tells each what to show.
package phones

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"

	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
)

// Status is how a link stands.
type Status int

// The statuses.
const (
	NoRelay Status = iota
	Dialling
	Open
	Refused // it will not try again by itself; Link.Reason says why
)

// Room is what a screen opens a room with, and gets back into it with.
type Room struct {
	Code string `json:"code"` // the phones' address ends in it
	Key  string `json:"key"`  // known only to the screen
}

// NewRoom draws a code and a key. Go's own generator is ChaCha8 seeded by the system,
// which cannot be predicted, and spares the download package crypto/rand.
func NewRoom() Room {
	return Room{fmt.Sprint(10_000 + rand.IntN(90_000)), fmt.Sprintf("%016x%016x", rand.Uint64(), rand.Uint64())}
}

// message is the part of the relay's messages that a screen sends and reads.
type message struct {
	Type      string   `json:"type"`
	Key       string   `json:"key,omitempty"`
	Lang      string   `json:"lang,omitempty"`
	Phone     string   `json:"phone,omitempty"`
	Phones    []string `json:"phones,omitempty"`
	Turn      int      `json:"turn,omitempty"`
	Choice    int      `json:"choice,omitempty"`
	Body      *view    `json:"body,omitempty"`
	Reason    string   `json:"reason,omitempty"`
	Detail    string   `json:"detail,omitempty"`
	Addresses []string `json:"addresses,omitempty"`
}

// redialTime is the seconds between tries.
const redialTime = 1.5

// Link joins a game to its phones.
type Link struct {
	Room      Room
	Status    Status
	Addresses []string // that phones can open, likeliest first
	// Reason is the relay's word for its last refusal, and Detail the system's.
	Reason, Detail string
	Failures       int // since it was last open

	relay   host.Relay
	dialled bool
	wait    float32
	told    map[int]stamp // what each seat's phone was last told
	seen    moment
	faces   faces
}

// New returns a link, which dials on its first Update if the platform has a relay.
func New(platform host.Platform, room Room) *Link {
	l := &Link{Room: room, told: map[int]stamp{}}
	if relay, ok := platform.(host.Relay); ok && relay.HasRelay() {
		l.relay, l.Status = relay, Dialling
	}
	return l
}

// Close hangs up.
func (l *Link) Close() {
	if l.relay != nil {
		l.relay.HangUpRelay()
	}
}

// Receive applies what phones have sent. While there is a poll, moves are votes.
func (l *Link) Receive(u *ui.UI, g *rules.Game, poll *Poll) {
	if l.Status == NoRelay || l.Status == Refused {
		return
	}
	if l.wait -= u.DT; !l.dialled && l.wait <= 0 {
		l.dialled = true
		l.relay.DialRelay(l.Room.Code, encode(message{Type: "open", Key: l.Room.Key, Lang: u.Tag()}))
	}
	for _, data := range l.relay.ReceiveRelay() {
		var m message
		if l.dialled && json.Unmarshal(data, &m) == nil {
			l.take(g, poll, m)
		}
	}
}

func (l *Link) take(g *rules.Game, poll *Poll, m message) {
	switch seat := g.SeatOf(m.Phone); {
	case m.Type == "addresses":
		l.Addresses = m.Addresses
	case m.Type == "opened":
		l.Status, l.Reason, l.Detail, l.Failures = Open, "", "", 0
		for _, seat := range g.People() {
			g.Leave(seat)
		}
		for _, phone := range m.Phones {
			l.seat(g, phone)
		}
	case m.Type == "refused":
		l.refused(m)
	case m.Type == "joined":
		l.seat(g, m.Phone)
	case seat < 0:
	case m.Type == "left":
		g.Leave(seat)
	case m.Type == "move" && poll == nil:
		g.Move(seat, m.Turn, m.Choice)
	case m.Type == "move" && g.Seats[seat].IsPerson():
		poll.vote(seat, m.Turn, m.Choice)
	}
}

func (l *Link) seat(g *rules.Game, phone string) {
	switch seat := g.Join(phone); {
	case seat < 0:
		l.send(message{Type: "remove", Phone: phone, Reason: "full"})
	case g.Seats[seat].Removed:
		l.send(message{Type: "remove", Phone: phone, Reason: "removed"})
	default:
		delete(l.told, seat)
	}
}

func (l *Link) refused(m message) {
	l.relay.HangUpRelay()
	l.Failures++
	l.Status, l.Reason, l.Detail, l.dialled, l.wait = Dialling, m.Reason, m.Detail, false, redialTime
	switch m.Reason {
	case "", "too-fast":
	case "taken":
		l.Room, l.wait = NewRoom(), 0
	default:
		l.Status = Refused
	}
}

// Remove sends a person out.
func (l *Link) Remove(g *rules.Game, seat int) {
	g.SetRemoved(seat, true)
	l.send(message{Type: "remove", Phone: g.Seats[seat].Phone, Reason: "removed"})
}

// moment is all that any phone's view depends on, but the clock.
type moment struct {
	game        *rules.Game
	revision    int
	poll        *Poll
	pollChanges int
	lang        string
}

// Tell sends its whole state to each phone for which that has changed, or which has just connected.
func (l *Link) Tell(u *ui.UI, g *rules.Game, poll *Poll) {
	now := moment{g, g.Revision, poll, poll.changes(), u.Tag()}
	if l.Status != Open || now == l.seen {
		return
	}
	l.seen = now
	for _, seat := range g.People() {
		if s := stampOf(u, g, poll, seat); s != l.told[seat] {
			l.told[seat] = s
			l.send(message{Type: "tell", Phone: g.Seats[seat].Phone, Body: l.viewOf(u, g, poll, seat, s)})
		}
	}
}

func (l *Link) send(m message) {
	if l.Status == Open {
		l.relay.SendRelay(encode(m))
	}
}

func encode(m message) []byte {
	data, _ := json.Marshal(m) // it holds nothing that can fail
	return data
}
