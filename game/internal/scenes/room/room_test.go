package room_test

import (
	"fmt"
	"image"
	"image/draw"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	qr "github.com/piglig/go-qr"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
	"github.com/babblebrook/babblebrook/game/internal/testkit/roomtest"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
)

func start(t *testing.T, phones int) (*playtest.Player, *roomtest.Relay) {
	p, relay := roomtest.Start(t, playtest.Wide(), "scene=room&seed=7")
	p.DT = 0.25
	p.Await("room-address")
	relay.Join(phones)
	p.Frame()
	p.Tap("room-start")
	return p, relay
}

func TestTheCodeOnTheScreenScansAsTheAddress(t *testing.T) {
	p, relay := roomtest.Start(t, playtest.Wide(), "scene=room")
	address := p.Text("room-address")
	if address != relay.Addresses[0]+relay.Code {
		t.Errorf("the address is %s, and the room %s", address, relay.Code)
	}
	picture := image.NewGray(image.Rect(2*880, 0, 2*1280, 2*400))
	draw.Draw(picture, picture.Rect, image.White, image.Point{}, draw.Src)
	for _, op := range p.App.UI.Ops {
		if b := op.Box; op.Kind == paint.KindRect && op.Color == paint.Ink && op.Size == 0 {
			draw.Draw(picture, image.Rect(int(2*b.X), int(2*b.Y), int(2*b.Right()), int(2*b.Bottom())), image.Black, image.Point{}, draw.Src)
		}
	}
	picture.Rect = picture.Rect.Sub(picture.Rect.Min)
	if got, err := qr.Decode(picture); got != address {
		t.Errorf("the code says %q (%v), want %s", got, err, address)
	}
}

func TestAListenerIsNotToldWhatWasMeant(t *testing.T) {
	p, relay := start(t, 2)
	a, b := relay.Phones[0], relay.Phones[1]
	a.Move(4)
	word := a.Piece(4)
	if p.Frame(); a.Show != "said" || b.Show != "speak" {
		t.Fatalf("they show %s and %s", a.Show, b.Show)
	}
	b.Move(0)
	if p.Frame(); b.Show != "listen" || b.Hears.Word != word || b.Hears.Thing != -1 {
		t.Fatalf("the listener has %s", b.Raw)
	}
	b.Move(a.Says.Thing)
	a.Move((b.Says.Thing + 1) % rules.ThingCount)
	p.Until("the reveal", 6, func() bool { return a.Show == "reveal" })
	if a.Score == 0 || a.Score != b.Score || a.Says.Points != a.Score || a.Hears.Points != 0 || a.Hears.Thing != b.Says.Thing {
		t.Errorf("the reveal is %s", a.Raw)
	}
	if hint := p.Text("hint"); !strings.Contains(hint, b.Me.Name+" meant") {
		t.Errorf("the screen tells of %q, and not of the mix-up", hint)
	}
}

func TestTheScreenReloadsAndCarriesOn(t *testing.T) {
	p, relay := start(t, 3)
	playRound(p, relay)
	p.Tap("room-skip")
	first := relay.Phones[0]
	first.Move(0)
	p.Wait(3)
	was, code := first.View, relay.Code
	first.View = roomtest.View{}
	p.Hide()
	p = p.Reload()
	p.Await("room-round")
	if first.Me != was.Me || first.Turn != was.Turn || first.Score != was.Score || first.Says != was.Says || relay.Code != code {
		t.Errorf("room %s was %s, and a phone that had %+v has %+v", relay.Code, code, was, first.View)
	}
}

func TestTheClockWaitsWhileTheRelayIsAway(t *testing.T) {
	p, relay := start(t, 2)
	for range 400 {
		relay.Down = true
		relay.Push(map[string]any{"type": "refused"})
		p.Frame()
	}
	relay.Down = false
	p.Await("room-address")
	if first := relay.Phones[0]; first.Round != 1 || first.Show != "speak" {
		t.Errorf("a phone is at %s in round %d", first.Show, first.Round)
	}
}

func TestThePresenterPausesAndRemoves(t *testing.T) {
	p, relay := start(t, 3)
	first := relay.Phones[0]
	p.Press(host.ActionPageBack)
	if p.Wait(100); !first.Paused || first.Round != 1 {
		t.Fatalf("a clicker's back did not pause: %s", first.Raw)
	}
	if p.Press(host.ActionPageOn); first.Paused || first.Show != "speak" {
		t.Fatalf("a clicker's forward did not go on: %s", first.Raw)
	}
	p.Press(host.ActionPageBack)
	if p.Type(" "); first.Paused || first.Show != "speak" {
		t.Fatalf("the space bar did not go on: %s", first.Raw)
	}
	p.Tap("room-manage")
	p.Reach("room-remove-10")
	p.Tap("room-remove-10")
	first.Refused = ""
	first.SetOnline(true)
	if p.Frame(); first.Refused != "removed" {
		t.Error("a removed phone got in again")
	}
	p.Tap("room-allow-10")
	first.SetOnline(true)
	if p.Frame(); first.Refused != "" {
		t.Error("a phone that was allowed again is refused")
	}
	p.Reach("room-finish")
	p.Tap("room-finish")
	p.Tap("room-csv")
	if file := p.Platform.Requests[len(p.Platform.Requests)-1]; file.Name != "babblebrook-room.csv" || strings.Count(string(file.Data), "\n") != 11 {
		t.Errorf("the export is %s:\n%s", file.Name, file.Data)
	}
}

func TestRefusalsAreExplained(t *testing.T) {
	p, relay := roomtest.Start(t, playtest.Phone(), "scene=room")
	p.Await("room-address")
	code := relay.Code
	relay.Push(map[string]any{"type": "refused", "reason": "taken"})
	p.Until("another code", 5, func() bool { return relay.Code != "" && relay.Code != code })
	for reason, want := range map[string]string{"replaced": "another screen", "too-many-rooms": "as many rooms", "cannot-listen": "in use", "odd": "(odd)"} {
		code = relay.Code
		relay.Push(map[string]any{"type": "refused", "reason": reason, "detail": "address in use"})
		if p.Wait(5); !strings.Contains(p.Text("room-trouble"), want) || relay.Code != "" {
			t.Errorf("%s: the screen says %q, and is in room %q", reason, p.Text("room-trouble"), relay.Code)
		}
		p.Tap("room-retry")
		if p.Await("room-address"); relay.Code != code {
			t.Errorf("%s: it went from room %s to %s", reason, code, relay.Code)
		}
	}
}

func TestARoomIsOpenOnlyWhileItIsWanted(t *testing.T) {
	p, relay := start(t, 1)
	if next := p.NewTab(""); next.Scene() == "room" {
		t.Error("the next start opened a room unasked")
	}
	p.Tap("menu")
	if p.Tap("go-year"); relay.Code != "" {
		t.Error("the room stayed open in another scene")
	}
	p, relay = roomtest.Start(t, playtest.Wide(), "scene=room&kiosk=1")
	if p.Wait(3); relay.Code != "" {
		t.Error("a kiosk opened a room")
	}
}

func TestARoomOfVersion1Opens(t *testing.T) {
	data, err := os.ReadFile("testdata/room-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	for age, kept := range map[time.Duration]bool{time.Hour: true, 13 * time.Hour: false} {
		platform := playtest.NewPlatform()
		platform.Stored["room.json"] = regexp.MustCompile(`"saved": ?\d+`).ReplaceAll(data, fmt.Append(nil, `"saved":`, time.Now().Add(-age).Unix()))
		relay := roomtest.Attach(platform)
		phone := relay.Join(3)
		p := playtest.On(t, platform, playtest.Wide(), playtest.Options(t, "scene=room"))
		if p.Await("room-address"); kept != (phone.Round == 2 && phone.Score > 0 && strings.Contains(string(data), `"`+relay.Code+`"`)) {
			t.Errorf("after %v, room %s has a phone with %s", age, relay.Code, phone.Raw)
		}
	}
}

// FuzzMessages checks that nothing from a relay can crash the screen, or stop it from finishing the game.
func FuzzMessages(f *testing.F) {
	for _, seed := range []string{
		`{"type":"move","phone":"phone0","turn":2,"choice":9999}`, `{"type":"move","phone":"nobody","turn":3,"choice":-1}`,
		`{"type":"opened","phones":["","a","a"]}`, `{"type":"left"}`, `{"type":"joined","phone":"b"}`, `{"type":"addresses","addresses":["","x"]}`, `[]`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		p, relay := start(t, 2)
		p.Lenient = true
		relay.PushRaw(data)
		for range 2 * rules.Rounds {
			p.Send(host.Event{Kind: host.EventActivate, ID: "room-skip"})
		}
		p.Await("room-word-0")
	})
}

func TestARelayThatDoesNotAnswerIsNamed(t *testing.T) {
	p, relay := roomtest.Start(t, playtest.Wide(), "scene=room")
	p.Await("room-address")
	relay.Down = true
	p.Until("the advice", 20, func() bool {
		relay.Push(map[string]any{"type": "refused"})
		trouble, _ := p.Find("room-trouble")
		return strings.Contains(trouble.Label, "does not answer")
	})
}

func TestClosingAnOldTabDoesNotUndoTheNewOne(t *testing.T) {
	old, relay := start(t, 2)
	old.Hide()
	platform := playtest.NewPlatform()
	platform.Stored, platform.Relay = old.Platform.Stored, relay
	p := playtest.On(t, platform, playtest.Wide(), playtest.Options(t, "scene=room"))
	playRound(p, relay)
	p.Hide()
	saved := string(p.Platform.Stored["room.json"])
	if old.Hide(); string(p.Platform.Stored["room.json"]) != saved || !strings.Contains(saved, `"reveal"`) {
		t.Errorf("the room went from %s to %s", saved, p.Platform.Stored["room.json"])
	}
}
