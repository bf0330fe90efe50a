//go:build platforms && linux

package platforms

import (
	"context"
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/coder/websocket"

	"github.com/babblebrook/babblebrook/cmd/internal/relay"
)

// TestPhoneInWebKit plays a round on the phone's page. The test is the room's screen, and says what the real one was recorded saying.
func TestPhoneInWebKit(t *testing.T) {
	var recorded map[string]json.RawMessage
	if err := json.Unmarshal(readFile(t, filepath.Join(root, "game/internal/scenes/room/testdata/views.json")), &recorded); err != nil {
		t.Fatal(err)
	}
	rooms := relay.New(relay.DefaultLimits())
	defer rooms.Close()
	b := openBrowser(t, webKit, rooms.Handler(nil))
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	conn, _, err := websocket.Dial(ctx, b.address+"/12345/screen", nil) //nolint:bodyclose // the library closes it
	if err != nil {
		t.Fatal(err)
	}
	send := func(format string, args ...any) {
		_ = conn.Write(ctx, websocket.MessageText, fmt.Appendf(nil, format, args...))
	}
	send(`{"type":"open","key":"%032d","lang":"en"}`, 1)
	received := make(chan string, 1000)
	go func() {
		for _, data, err := conn.Read(ctx); err == nil; _, data, err = conn.Read(ctx) {
			if received <- string(data); strings.Contains(string(data), "ping") {
				send(`{"type":"pong"}`)
			}
		}
	}()
	await := func(kind string) (message string) {
		b.eventually("the message "+kind, func() bool {
			for len(received) > 0 && !strings.Contains(message, `"`+kind+`"`) {
				message = <-received
			}
			return strings.Contains(message, `"`+kind+`"`)
		})
		return message
	}
	joined := func() string { return regexp.MustCompile(`[0-9a-f]{24}`).FindString(await("joined")) }
	var phone string
	show := func(view, state string) {
		send(`{"type":"tell","phone":%q,"body":%s}`, phone, recorded[view])
		b.eventually("the page to be "+state, func() bool { return b.report().Body["state"] == state })
	}
	await("opened")

	b.step("join", func() {
		b.visit("/12345")
		phone = joined()
		show("lobby", "waiting")
		b.waitText("things", "the cloud that eats grass")
		b.waitDrawn()
	})
	b.step("speak", func() {
		show("speak", "speaking")
		b.tap("word-1")
		b.waitText("say", "“")
		b.tap("say")
		if move := await("move"); !strings.Contains(move, `"turn":2,"choice":`) {
			b.t.Errorf("the screen got %s", move)
		}
	})
	b.step("reload and listen", func() {
		b.reload()
		if again := joined(); again != phone {
			b.t.Fatalf("phone %s came back as %s", phone, again)
		}
		show("listen", "listening")
		b.tap("pick-4")
		if move := await("move"); !strings.Contains(move, `"turn":3,"choice":4`) {
			b.t.Errorf("the screen got %s", move)
		}
		show("reveal", "waiting")
		b.waitText("says", "You said")
	})
	b.step("the screen goes", func() {
		_ = conn.CloseNow()
		b.waitText("notice", "Your place is kept")
	})
}
