package relay

import (
	"cmp"
	"net"
	"net/http"
	"slices"
	"time"
)

// usualAddress is tried first, so that phones find a game again after it has been restarted.
const usualAddress = ":8318"

// BuiltIn is the relay inside the desktop game, and implements its host.Relay. It has one room,
// whose screen is in the same process: no other can open one. It listens only while that room is open.
type BuiltIn struct {
	// Listen is the host:port to listen on. Empty means every interface.
	Listen string

	relay     *Relay
	server    *http.Server
	listener  net.Listener
	bound     *net.TCPAddr
	room      *room
	screen    *peer
	notices   [][]byte // for the screen, from this type itself
	addresses []string
	listed    time.Time
}

// HasRelay reports that rooms can be opened.
func (*BuiltIn) HasRelay() bool { return true }

// DialRelay starts listening, and opens the room with a code.
func (b *BuiltIn) DialRelay(code string, hello []byte) {
	b.HangUpRelay()
	m, ok := parse(hello, screenHello)
	if !ok || !isCode(code) {
		b.notify(message{Type: "refused", Reason: malformed})
		return
	}
	listener, err := b.listen()
	if err != nil {
		b.notify(message{Type: "refused", Reason: cannotListen, Detail: err.Error()})
		return
	}
	limits := DefaultLimits()
	b.relay, b.screen = New(limits), newPeer(limits.ScreenQueue)
	b.room, _ = b.relay.open(code, m, b.screen) // a new relay has room for it
	server := NewServer(b.relay.handler(false, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/" {
			redirect(w, code)
		} else {
			http.NotFound(w, r)
		}
	})))
	b.server, b.listener = server, listener
	go func() { _ = server.Serve(listener) }()
}

// listen keeps to the port that it had before, which the phones know.
func (b *BuiltIn) listen() (listener net.Listener, err error) {
	choices := []string{cmp.Or(b.Listen, usualAddress)}
	if b.Listen == "" {
		choices = append(choices, ":0")
	}
	if b.bound != nil {
		choices = slices.Insert(choices, 0, b.bound.String())
	}
	for _, address := range choices {
		if listener, err = net.Listen("tcp", address); err == nil {
			b.bound, _ = listener.Addr().(*net.TCPAddr)
			break
		}
	}
	return listener, err
}

func (b *BuiltIn) notify(m message) { b.notices = append(b.notices, m.encode()) }

// SendRelay takes a message from the screen.
func (b *BuiltIn) SendRelay(data []byte) {
	if m, ok := parse(data, screenTalk); ok && b.room != nil {
		b.room.fromScreen(b.screen, m)
	}
}

// ReceiveRelay returns the messages that have come for the screen.
func (b *BuiltIn) ReceiveRelay() [][]byte {
	if b.room != nil {
		b.listAddresses()
		for range len(b.screen.queue) {
			b.notices = append(b.notices, <-b.screen.queue)
		}
		if b.screen.hasEnded() {
			b.notify(message{Type: "refused", Reason: b.screen.why})
			b.stop()
		}
	}
	received := b.notices
	b.notices = nil
	return received
}

// listAddresses looks again every few seconds, since the presenter may start a hotspot later.
func (b *BuiltIn) listAddresses() {
	if time.Since(b.listed) < 3*time.Second {
		return
	}
	b.listed = time.Now()
	var addresses []string
	for _, base := range URLs(b.bound) {
		addresses = append(addresses, base+b.room.code)
	}
	if !slices.Equal(addresses, b.addresses) {
		b.addresses = addresses
		b.notify(message{Type: "addresses", Addresses: addresses})
	}
}

// HangUpRelay closes the room and stops listening.
func (b *BuiltIn) HangUpRelay() {
	b.stop()
	b.notices = nil
}

func (b *BuiltIn) stop() {
	if b.room != nil {
		_ = b.server.Close()
		_ = b.listener.Close() // the server's goroutine may not have taken it up yet
		b.relay.Close()
		b.room, b.addresses, b.listed = nil, nil, time.Time{}
	}
}
