package inspect_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
)

// openNextWord plays one more round, and opens its word.
func openNextWord(p *playtest.Player) {
	if p.Has("close") {
		p.Tap("close")
	}
	p.Type("n")
	p.Wait(4)
	var id string
	p.Until("a bubble", 10, func() bool {
		items := p.App.View().Items
		if i := slices.IndexFunc(items, func(item host.Item) bool { return strings.HasPrefix(item.ID, "bubble-") }); i >= 0 {
			id = items[i].ID
		}
		return id != ""
	})
	p.Tap(id)
}

// A raffle's winner need not be the commonest thing that fits, and its shortest words have no tag.
func TestARaffledWordIsExplainedByItsTickets(t *testing.T) {
	for name, screen := range map[string]playtest.Screen{"wide": playtest.Wide(), "phone": playtest.Phone()} {
		p := playtest.New(t, screen, "protocol=raffle")
		p.DT = 0.25
		p.Wait(25)
		p.Shot(name + "-village")
		for _, tagged := range []bool{true, false} {
			for tries := 0; !p.Has("candidate-1") || p.Has("field-1") != tagged; tries++ {
				if tries > 100 {
					t.Fatalf("%s: no word fits two things with tagged = %v", name, tagged)
				}
				openNextWord(p)
			}
			p.Shot(name + map[bool]string{true: "-tagged", false: "-untagged"}[tagged])
			if why := p.Text("why"); !strings.Contains(why, "tickets") {
				t.Errorf("%s: %s", name, why)
			}
			if strings.Contains(p.String(), "needs no tag") == tagged {
				t.Errorf("%s, tagged = %v:\n%s", name, tagged, p)
			}
		}
	}
}
