package relay

import (
	"bytes"
	"context"
	"io"
	"math/rand/v2"
	"net/http"
	"time"

	"github.com/coder/websocket"
)

// socket is a peer at the other end of a WebSocket.
type socket struct {
	*peer
	conn     *websocket.Conn
	limits   *Limits
	maxBytes int64
	rate     bucket
	buffer   bytes.Buffer // holds the last message
	watchdog *time.Timer  // ends the peer if no message comes
	finished chan struct{}
}

// accept upgrades a request, unless it comes from a page of another origin, and reads its
// first message. It returns nil if that is not a sound one of the type hello.
func (r *Relay) accept(w http.ResponseWriter, request *http.Request, hello string) (*socket, message) {
	select {
	case r.strangers <- struct{}{}:
		defer func() { <-r.strangers }()
	default:
		http.Error(w, "Too many are connecting at once. Try again in a moment.", http.StatusServiceUnavailable)
		return nil, message{}
	}
	conn, err := websocket.Accept(w, request, nil)
	if err != nil {
		return nil, message{} // Accept has answered
	}
	conn.SetReadLimit(-1) // read has the limit, so that it can say why
	l := &r.limits
	s := &socket{conn: conn, limits: l, finished: make(chan struct{})}
	if hello == screenHello {
		s.peer, s.maxBytes, s.rate = newPeer(l.ScreenQueue), l.ScreenBytes, newBucket(l.ScreenRate)
	} else {
		s.peer, s.maxBytes, s.rate = newPeer(l.PhoneQueue), l.PhoneBytes, newBucket(l.PhoneRate)
	}
	s.watchdog = time.AfterFunc(l.Greeting, func() { s.end("") })
	go s.write()
	m, ok := s.read(hello)
	if !ok {
		s.finish()
		return nil, message{}
	}
	return s, m
}

// read waits for a message of one of some types. Anything else ends the peer. Its Body lasts until the next read.
func (s *socket) read(types string) (message, bool) {
	kind, reader, err := s.conn.Reader(context.Background())
	if s.buffer.Reset(); err == nil {
		_, err = s.buffer.ReadFrom(io.LimitReader(reader, s.maxBytes+1))
	}
	data := s.buffer.Bytes()
	m, sound := parse(data, types)
	switch {
	case err != nil:
		s.end("")
	case int64(len(data)) > s.maxBytes:
		s.end(tooLarge)
	case !s.rate.take():
		s.end(tooFast)
	case !sound || kind != websocket.MessageText:
		s.end(malformed)
	}
	s.watchdog.Reset(s.limits.Silence)
	return m, !s.hasEnded()
}

// write sends what is queued, and pings. Browsers show a page no protocol pings, so these are messages.
func (s *socket) write() {
	defer close(s.finished)
	put := func(data []byte) {
		ctx, cancel := context.WithTimeout(context.Background(), s.limits.Greeting)
		defer cancel()
		if s.conn.Write(ctx, websocket.MessageText, data) != nil {
			s.end("")
		}
	}
	// Peers that came together, as they do after a restart, are not pinged together.
	heartbeat := time.NewTimer(rand.N(s.limits.Heartbeat))
	defer heartbeat.Stop()
	for !s.hasEnded() {
		select {
		case data := <-s.queue:
			put(data)
		case <-heartbeat.C:
			heartbeat.Reset(s.limits.Heartbeat)
			put([]byte(`{"type":"ping"}`))
		case <-s.ended:
		}
	}
	if s.why != "" {
		put(message{Type: "refused", Reason: s.why}.encode())
		_ = s.conn.Close(websocket.StatusPolicyViolation, string(s.why))
	}
	_ = s.conn.CloseNow()
}

func (s *socket) finish() {
	s.watchdog.Stop()
	s.end("")
	<-s.finished
}

func (r *Relay) serveScreen(w http.ResponseWriter, request *http.Request, code string) {
	s, hello := r.accept(w, request, screenHello)
	if s == nil {
		return
	}
	defer s.finish()
	room, why := r.open(code, hello, s.peer)
	if why != "" {
		s.end(why)
		return
	}
	defer room.detach(s.peer)
	for m, ok := s.read(screenTalk); ok; m, ok = s.read(screenTalk) {
		room.fromScreen(s.peer, m)
	}
}

func (r *Relay) servePhone(w http.ResponseWriter, request *http.Request, code string) {
	s, hello := r.accept(w, request, phoneHello)
	if s == nil {
		return
	}
	defer s.finish()
	room, id, why := r.find(code), phoneID(code, hello.Token), noRoom
	if room != nil {
		why = room.join(id, s.peer)
	}
	if why != "" {
		s.end(why)
		return
	}
	defer room.leave(id, s.peer)
	for m, ok := s.read(phoneTalk); ok; m, ok = s.read(phoneTalk) {
		room.fromPhone(id, s.peer, m)
	}
}
