package room_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"regexp"
	"testing"

	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
	"github.com/babblebrook/babblebrook/game/internal/testkit/roomtest"
)

var update = flag.Bool("update", false, "write testdata/views.json anew")

// TestViewsAreAsRecorded keeps true what cmd/internal/platforms shows the phone's page in WebKit.
func TestViewsAreAsRecorded(t *testing.T) {
	p, relay := roomtest.Start(t, playtest.Wide(), "scene=room&seed=7")
	phone, views := relay.Join(2), map[string]json.RawMessage{}
	record := func(show string) {
		p.Until(show, 10, func() bool { return phone.Show == show })
		var m struct{ Body json.RawMessage }
		if err := json.Unmarshal([]byte(phone.Raw), &m); err != nil {
			t.Fatal(err)
		}
		views[show] = m.Body
	}
	record("lobby")
	p.Tap("room-start")
	p.Tap("room-pause")
	record("speak")
	relay.Play()
	record("listen")
	relay.Play()
	p.Tap("room-skip")
	record("reveal")
	got, _ := json.Marshal(views)
	// Faces may differ in their last digit from one processor to another.
	faces := regexp.MustCompile(`"face":\[\[.*?\]\]`)
	if *update {
		if err := os.WriteFile("testdata/views.json", got, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile("testdata/views.json"); err != nil || !bytes.Equal(faces.ReplaceAll(got, nil), faces.ReplaceAll(want, nil)) {
		t.Errorf("the views have changed (%v): pass -update, and mend the phone's page to match", err)
	}
}
