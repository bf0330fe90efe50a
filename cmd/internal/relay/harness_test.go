package relay

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/coder/websocket"
)

// waitLimit bounds every wait. It is only ever used up by a test that fails.
const waitLimit = time.Minute

const code = "12345"

func secret(n int) string { return fmt.Sprintf("%032x", n) }

// serve starts a relay on loopback, with the default limits but for some changes.
func serve(t testing.TB, change func(*Limits)) string {
	limits := DefaultLimits()
	if change != nil {
		change(&limits)
	}
	r := New(limits)
	server := httptest.NewServer(r.Handler(nil))
	t.Cleanup(server.Close)
	t.Cleanup(r.Close)
	return server.URL
}

type client struct {
	t    testing.TB
	conn *websocket.Conn
	id   string // a phone's
}

func dial(t testing.TB, url string) *client {
	t.Helper()
	conn, _, err := websocket.Dial(t.Context(), url, nil) //nolint:bodyclose // the library closes it
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.CloseNow() })
	return &client{t: t, conn: conn}
}

func dialScreen(t testing.TB, url, code string, key int) *client {
	t.Helper()
	c := dial(t, url+"/"+code+"/screen")
	c.send(`{"type":"open","key":%q,"lang":"de"}`, secret(key))
	return c
}

func openRoom(t testing.TB, url, code string) *client {
	t.Helper()
	c := dialScreen(t, url, code, 1)
	c.expect("opened")
	return c
}

func dialPhone(t testing.TB, url, code string, token int) *client {
	t.Helper()
	c := dial(t, url+"/"+code+"/phone")
	c.id = phoneID(code, secret(token))
	c.send(`{"type":"join","token":%q}`, secret(token))
	return c
}

// admit joins a phone to the room of a screen.
func (c *client) admit(url string, token int) *client {
	c.t.Helper()
	phone := dialPhone(c.t, url, code, token)
	if m := c.expect("joined"); m.Phone != phone.id {
		c.t.Fatalf("%s joined, want %s", m.Phone, phone.id)
	}
	return phone
}

// send ignores errors, since the relay may have hung up. What is read next tells.
func (c *client) send(format string, args ...any) {
	_ = c.conn.Write(c.t.Context(), websocket.MessageText, fmt.Appendf(nil, format, args...))
}

// next returns the next message that is no ping. Its type is "closed" if the connection has ended.
func (c *client) next() (m message) {
	ctx, cancel := context.WithTimeout(c.t.Context(), waitLimit)
	defer cancel()
	for m.Type = "ping"; m.Type == "ping"; {
		_, data, err := c.conn.Read(ctx)
		if ctx.Err() != nil {
			return message{Type: "nothing"}
		}
		if err != nil || json.Unmarshal(data, &m) != nil {
			return message{Type: "closed"}
		}
		if m.Type == "ping" {
			c.send(`{"type":"pong"}`)
		}
	}
	return m
}

func (c *client) expect(kind string) message {
	c.t.Helper()
	m := c.next()
	if m.Type != kind {
		c.t.Fatalf("got %s, want %s", m.encode(), kind)
	}
	return m
}

func (c *client) expectRefusal(why refusal) {
	c.t.Helper()
	if m := c.expect("refused"); m.Reason != why {
		c.t.Errorf("refused as %s, want %s", m.Reason, why)
	}
	c.expect("closed")
}
