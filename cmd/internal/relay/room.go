package relay

import (
	"maps"
	"slices"
	"sync"
	"time"
)

// room is one screen and its phones.
type room struct {
	limits    *Limits
	code, key string
	expiry    *time.Timer

	mu     sync.Mutex
	lang   string
	screen *peer // nil while it is away
	phones map[string]*peer
	joins  bucket
	closed bool
}

func (r *room) language() string {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.lang
}

func (r *room) close(why refusal) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.closed = true
	r.expiry.Stop()
	if r.screen != nil {
		r.screen.end(why)
	}
	for _, phone := range r.phones {
		phone.end(why)
	}
	r.screen = nil
	clear(r.phones)
}

func (r *room) attach(screen *peer, lang string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.screen != nil {
		r.screen.end(replaced)
	}
	r.screen, r.lang = screen, lang
	r.expiry.Reset(r.limits.Idle)
	screen.send(message{Type: "opened", Phones: slices.Sorted(maps.Keys(r.phones))}.encode())
}

func (r *room) detach(screen *peer) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.screen != screen {
		return
	}
	r.screen = nil
	r.expiry.Reset(r.limits.Deserted)
	away := message{Type: "screen-away"}.encode()
	for _, phone := range r.phones {
		phone.send(away)
	}
}

// join lets a phone in. It takes the place of an earlier connection with its id, which may be one that hangs.
func (r *room) join(id string, phone *peer) refusal {
	r.mu.Lock()
	defer r.mu.Unlock()
	earlier := r.phones[id]
	switch {
	case r.closed:
		return noRoom
	case earlier == nil && len(r.phones) >= r.limits.Phones:
		return full
	case !r.joins.take():
		return tooFast
	case earlier != nil:
		earlier.end(replaced)
	}
	r.phones[id] = phone
	if r.screen == nil {
		phone.send(message{Type: "screen-away"}.encode())
	}
	r.tellScreen(message{Type: "joined", Phone: id})
	return ""
}

func (r *room) leave(id string, phone *peer) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.phones[id] == phone {
		delete(r.phones, id)
		r.tellScreen(message{Type: "left", Phone: id})
	}
}

// fromPhone passes on a move under the id of the connection that it came by.
func (r *room) fromPhone(id string, phone *peer, m message) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if m.Type == "move" && r.phones[id] == phone {
		m.Phone = id
		r.tellScreen(m)
	}
}

func (r *room) fromScreen(screen *peer, m message) {
	r.mu.Lock()
	defer r.mu.Unlock()
	phone := r.phones[m.Phone]
	switch {
	case r.screen != screen || phone == nil:
	case m.Type == "tell":
		r.expiry.Reset(r.limits.Idle)
		phone.send(slices.Concat([]byte(`{"type":"state","body":`), m.Body, []byte("}")))
	case m.Type == "remove":
		delete(r.phones, m.Phone)
		phone.end(m.Reason)
	}
}

func (r *room) tellScreen(m message) {
	if r.screen != nil {
		r.screen.send(m.encode())
	}
}
