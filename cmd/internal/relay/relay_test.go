package relay

import (
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"
)

func TestMessagesReachOnlyWhomTheyAreFor(t *testing.T) {
	url := serve(t, nil)
	screen, elsewhere := openRoom(t, url, code), openRoom(t, url, "54321")
	a, b := screen.admit(url, 1), screen.admit(url, 2)
	elsewhere.send(`{"type":"tell","phone":%q,"body":{"from":"elsewhere"}}`, a.id)
	elsewhere.send(`{"type":"remove","phone":%q,"reason":"removed"}`, a.id)
	elsewhere.send(`{}`)
	elsewhere.expectRefusal(malformed) // so the relay has dealt with the two before
	screen.send(`{"type":"tell","phone":%q,"body":{"for":"b"}}`, b.id)
	screen.send(`{"type":"tell","phone":%q,"body":{"for":"a"}}`, a.id)
	if got := string(a.expect("state").Body) + string(b.expect("state").Body); got != `{"for":"a"}{"for":"b"}` {
		t.Errorf("the phones got %s", got)
	}
	b.send(`{"type":"move","turn":4,"choice":2}`)
	if m := screen.expect("move"); m.Phone != b.id || m.Turn != 4 || m.Choice != 2 {
		t.Errorf("the screen got %s", m.encode())
	}
	screen.send(`{"type":"remove","phone":%q,"reason":"removed"}`, b.id)
	b.expectRefusal(removed)
}

func TestOnlyTheScreenThatOpenedARoomRunsIt(t *testing.T) {
	url := serve(t, nil)
	first := openRoom(t, url, code)
	phone := first.admit(url, 1)
	dialScreen(t, url, code, 2).expectRefusal(taken)
	second := dialScreen(t, url, code, 1)
	if m := second.expect("opened"); !slices.Equal(m.Phones, []string{phone.id}) {
		t.Errorf("it came back to %v", m.Phones)
	}
	first.expectRefusal(replaced)
	_ = second.conn.CloseNow()
	phone.expect("screen-away")
	dialScreen(t, url, code, 2).expectRefusal(taken)
}

func TestAPhoneThatComesBackIsTheSamePhone(t *testing.T) {
	url := serve(t, func(l *Limits) { l.Phones = 1 })
	screen := openRoom(t, url, code)
	hanging := screen.admit(url, 1)
	again := screen.admit(url, 1)
	hanging.expectRefusal(replaced)
	again.send(`{"type":"move","turn":1}`)
	screen.expect("move")
	_ = again.conn.CloseNow()
	screen.expect("left")
}

func TestAPhoneCanSendOnlyItsOwnMoves(t *testing.T) {
	url := serve(t, nil)
	screen := openRoom(t, url, code)
	other := screen.admit(url, 1)
	for _, bad := range []string{
		`{"type":"move","turn":1,"phone":"` + other.id + `"}`, `{"type":"remove","phone":"` + other.id + `","reason":"removed"}`,
		`{"type":"tell","phone":"` + other.id + `","body":{}}`, `{"type":"open","key":"` + secret(1) + `","lang":"en"}`,
		`{"type":"move","turn":1,"note":"hello"}`, `{"type":"move","turn":1,"choice":"x"}`, `{"type":"move","turn":1,"choice":-1}`,
		`{"type":"move","turn":1e30}`, `{"type":"move"}`, `{"type":"move","turn":1}}`, `null`, ``,
	} {
		phone := screen.admit(url, 2)
		phone.send("%s", bad)
		phone.expectRefusal(malformed)
		screen.expect("left")
	}
}

func TestEachLimitHasItsRefusal(t *testing.T) {
	url := serve(t, func(l *Limits) { l.Rooms, l.PhoneRate.PerSecond = 1, 0 })
	dialPhone(t, url, code, 1).expectRefusal(noRoom)
	screen := openRoom(t, url, code)
	dialScreen(t, url, "54321", 1).expectRefusal(tooManyRooms)
	var phones []*client
	for i := range 200 {
		phones = append(phones, screen.admit(url, i))
	}
	dialPhone(t, url, code, 200).expectRefusal(full)
	phones[0].send(`{"type":"move","turn":1%s}`, strings.Repeat(" ", 256))
	phones[0].expectRefusal(tooLarge)
	for range 31 {
		phones[1].send(`{"type":"pong"}`)
	}
	phones[1].expectRefusal(tooFast)
	screen.expect("left")
	screen.expect("left")
	screen.send(`{"type":"tell","phone":%q,"body":{"a":"%s"}}`, phones[2].id, strings.Repeat("a", 16<<10))
	screen.expectRefusal(tooLarge)

	url = serve(t, func(l *Limits) { l.JoinRate = Rate{0, 1} })
	openRoom(t, url, code).admit(url, 1)
	dialPhone(t, url, code, 2).expectRefusal(tooFast)
}

func TestWhatIsIdleIsLetGo(t *testing.T) {
	const soon = 50 * time.Millisecond
	dial(t, serve(t, func(l *Limits) { l.Greeting = soon })+"/"+code+"/phone").expect("closed")
	gone := func(c *client) {
		t.Helper()
		m := c.next()
		if m.Type == "opened" {
			m = c.next()
		}
		if m.Type != "closed" && m.Reason != idle {
			t.Errorf("got %s", m.encode())
		}
	}
	gone(dialScreen(t, serve(t, func(l *Limits) { l.Silence, l.Heartbeat = soon, time.Hour }), code, 1))
	gone(dialScreen(t, serve(t, func(l *Limits) { l.Idle = soon }), code, 1))

	url := serve(t, func(l *Limits) { l.Deserted = soon })
	screen := openRoom(t, url, code)
	phone := screen.admit(url, 1)
	_ = screen.conn.CloseNow()
	if m := phone.next(); m.Reason != idle { // it may first hear that the screen is away
		phone.expectRefusal(idle)
	}
	dialScreen(t, url, code, 2).expect("opened")
}

func TestOtherSitesAndCrowdsOfStrangersAreRefused(t *testing.T) {
	status := func(url, origin string) int {
		conn, response, _ := websocket.Dial(t.Context(), url, &websocket.DialOptions{HTTPHeader: http.Header{"Origin": {origin}}}) //nolint:bodyclose // the library closes it
		if conn != nil {
			t.Cleanup(func() { _ = conn.CloseNow() })
		}
		return response.StatusCode
	}
	url := serve(t, nil)
	for _, role := range []string{"phone", "screen"} {
		for _, origin := range []string{"https://example.org", "null", url + "0"} {
			if got := status(url+"/"+code+"/"+role, origin); got != http.StatusForbidden {
				t.Errorf("a %s from %s got %d", role, origin, got)
			}
		}
	}
	url = serve(t, func(l *Limits) { l.Strangers, l.Greeting = 1, time.Hour })
	if first, second := status(url+"/"+code+"/phone", url), status(url+"/"+code+"/phone", url); first != http.StatusSwitchingProtocols || second != http.StatusServiceUnavailable {
		t.Errorf("two strangers got %d and %d", first, second)
	}
}

func TestASlowPhoneHoldsUpNobody(t *testing.T) {
	// With no time limits, only not waiting can get the quick phone its messages.
	url := serve(t, func(l *Limits) { l.Greeting, l.Silence, l.ScreenRate.Burst = time.Hour, time.Hour, 1e6 })
	screen := openRoom(t, url, code)
	slow, quick := screen.admit(url, 1), screen.admit(url, 2)
	const sent = 2000 // 30 MB, far more than a socket's buffers hold
	for range sent {
		screen.send(`{"type":"tell","phone":%q,"body":{"a":"%s"}}`, slow.id, strings.Repeat("a", 15_000))
		screen.send(`{"type":"tell","phone":%q,"body":{}}`, quick.id)
		quick.expect("state")
	}
	received := 0
	for slow.next().Type == "state" {
		received++
	}
	if screen.expect("left"); received >= sent {
		t.Error("the relay kept every message for the slow phone")
	}
}
