package villagescreen_test

import (
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
)

// Guesses weigh little under these two, so the winner need not be the thing met most often.
func TestAListenerWhoWeighsIsNotSaidToCount(t *testing.T) {
	for _, protocol := range []string{"nickname", "clipping"} {
		p := playtest.New(t, playtest.Phone(), "protocol="+protocol)
		p.DT = 0.25
		p.Wait(25)
		why := ""
		for tries := 0; !strings.HasPrefix(why, "Several"); tries++ {
			if tries > 100 {
				t.Fatalf("%s: no word fits two things", protocol)
			}
			if p.Has("close") {
				p.Tap("close")
			}
			p.Type("n")
			p.Wait(4)
			p.Tap(bubble(p).ID)
			why = p.Text("why")
		}
		if p.Shot(protocol); !strings.Contains(why, "comes to mind first") {
			t.Errorf("%s: %s", protocol, why)
		}
	}
}
