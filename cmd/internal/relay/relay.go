// Package relay passes messages between a room's screen and its phones, and
// serves the phones' page. The screen holds the game. The relay knows only who
// is connected, stores nothing and logs nothing. docs/room.md has its messages.
package relay

import (
	"crypto/sha256"
	"crypto/subtle"
	"encoding/hex"
	"sync"
	"time"
)

// Limits bounds what a relay takes on. None is per address, since a class shares one.
type Limits struct {
	Rooms  int
	Phones int // in one room
	// Strangers are connections that have not yet said who they are.
	Strangers int

	PhoneBytes, ScreenBytes int64 // in one message
	PhoneRate, ScreenRate   Rate  // of messages
	JoinRate                Rate  // of phones joining one room
	PhoneQueue, ScreenQueue int   // messages that may wait for a slow reader

	Greeting  time.Duration // for the first message
	Heartbeat time.Duration // between pings
	Silence   time.Duration // without any message, the answer to a ping included
	Deserted  time.Duration // for a room without its screen
	Idle      time.Duration // for a room whose screen tells nobody anything
}

// DefaultLimits returns the limits that the manual states.
func DefaultLimits() Limits {
	return Limits{
		Rooms: 100, Phones: 200, Strangers: 2000,
		PhoneBytes: 256, ScreenBytes: 16 << 10,
		PhoneRate: Rate{10, 30}, ScreenRate: Rate{2000, 10_000}, JoinRate: Rate{100, 1000},
		PhoneQueue: 32, ScreenQueue: 4096,
		Greeting: 10 * time.Second, Heartbeat: 5 * time.Second, Silence: 30 * time.Second,
		Deserted: 15 * time.Minute, Idle: 2 * time.Hour,
	}
}

// Relay is a set of independent rooms.
type Relay struct {
	limits    Limits
	strangers chan struct{}

	mu    sync.Mutex // taken before any room's
	rooms map[string]*room
}

// New returns a relay with no rooms.
func New(limits Limits) *Relay {
	return &Relay{limits: limits, strangers: make(chan struct{}, limits.Strangers), rooms: map[string]*room{}}
}

// Close ends every room. Phones and screens see a lost connection, and so try again.
func (r *Relay) Close() {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, room := range r.rooms {
		room.close("")
	}
	clear(r.rooms)
}

func (r *Relay) find(code string) *room {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.rooms[code]
}

// open makes a peer the screen of a room, which it founds unless the key shows that it did so before.
func (r *Relay) open(code string, hello message, screen *peer) (*room, refusal) {
	r.mu.Lock()
	defer r.mu.Unlock()
	found := r.rooms[code]
	switch {
	case found == nil && len(r.rooms) >= r.limits.Rooms:
		return nil, tooManyRooms
	case found == nil:
		found = &room{limits: &r.limits, code: code, key: hello.Key, phones: map[string]*peer{}, joins: newBucket(r.limits.JoinRate)}
		found.expiry = time.AfterFunc(r.limits.Idle, func() { r.expire(found) })
		r.rooms[code] = found
	case subtle.ConstantTimeCompare([]byte(found.key), []byte(hello.Key)) != 1:
		return nil, taken
	}
	found.attach(screen, hello.Lang)
	return found, ""
}

func (r *Relay) expire(room *room) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.rooms[room.code] == room {
		delete(r.rooms, room.code)
	}
	room.close(idle)
}

// phoneID is what the screen knows a phone by. It follows from the phone's secret token, so it
// outlasts a restart of the relay, and it differs from room to room.
func phoneID(code, token string) string {
	sum := sha256.Sum256([]byte(code + token))
	return hex.EncodeToString(sum[:idDigits/2])
}
