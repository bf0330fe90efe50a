package talk_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
	"github.com/babblebrook/babblebrook/game/internal/testkit/roomtest"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/slide"
)

func TestTheTalkFitsEveryScreen(t *testing.T) {
	playtest.Everywhere(t, "scene=talk", func(t *testing.T, p *playtest.Player) {
		p.DT = 0.25
		p.App.UI.Overtime = func() bool { return p.Has("talk-chats") && !p.Has("option-0") } // the paper's village is slow, so it is left unfinished
		for i := 0; !p.Has("talk-play"); i++ {
			p.Wait(1.5)
			p.Shot(fmt.Sprintf("%02d", i))
			if p.Press(host.ActionPageOn); i > 40 {
				t.Fatalf("the clicker does not reach the end:\n%s", p)
			}
		}
	})
}

// walk presses a key until the screen stops changing, and returns the headlines on the way. It sits through time-lapses.
func walk(p *playtest.Player, key host.Action, last func() bool) (headlines []string) {
	for {
		if p.Wait(15); p.Has("option-0") && !p.Has("talk-call") {
			p.Await("talk-answer")
		}
		if headlines = append(headlines, p.Text("hint")); last() {
			return headlines
		}
		p.Press(key)
	}
}

func TestAClickerGoesForwardAndBackThroughTheSameScreens(t *testing.T) {
	for name, keys := range map[string][2]host.Action{"pages": {host.ActionPageOn, host.ActionPageBack}, "arrows": {host.ActionRight, host.ActionLeft}} {
		t.Run(name, func(t *testing.T) {
			p := playtest.New(t, playtest.Wide(), "scene=talk")
			p.DT = 0.25
			forward := walk(p, keys[0], func() bool { return p.Has("talk-play") })
			if p.Press(keys[0]); p.Scene() != "talk" {
				t.Error("one click too many left the talk")
			}
			back := walk(p, keys[1], func() bool { return p.Has("talk-phones") })
			if slices.Reverse(back); !slices.Equal(forward, back) || len(forward) != 17 {
				t.Errorf("forward: %q\nback: %q", forward, back)
			}
		})
	}
}

func TestEveryVoteStopsBeforeItsAnswerOnAnySeed(t *testing.T) {
	tags := lang.Tags()
	for seed := range 10 {
		p := playtest.New(t, playtest.Wide(), fmt.Sprintf("scene=talk&seed=%d&lang=%s", 100+seed, tags[seed%len(tags)]))
		p.DT = 0.25
		for range 6 {
			for !p.Has("talk-call") {
				p.Press(host.ActionPageOn)
			}
			question := p.Text("hint")
			if p.Wait(20); p.Text("hint") != question || p.Has("talk-answer") || p.Has("talk-chats") || !p.Has("option-1") {
				t.Fatalf("seed %d: a vote does not wait, or has no choice:\n%s", seed, p)
			}
			p.Press(host.ActionPageOn)
			p.Await("talk-answer")
		}
	}
}

func TestHeadlinesCanBeReadFromTheBackRow(t *testing.T) {
	for _, tag := range lang.Tags() {
		p := playtest.New(t, playtest.Wide(), "scene=talk&lang="+tag)
		p.DT = 0.25
		walk(p, host.ActionPageOn, func() bool {
			u := p.App.UI
			for _, op := range u.Ops {
				if op.Kind == paint.KindText && op.Box.Y < slide.HeadlineHeight(u) && op.Clip == u.Bounds && op.Size < u.Em(ui.Huge) {
					t.Errorf("%s: %q is set at %v", tag, p.Text("hint"), op.Size)
					break
				}
			}
			return p.Has("talk-play")
		})
	}
}

func TestPhonesVoteAndPlayAndOutlastAReload(t *testing.T) {
	p, relay := roomtest.Start(t, playtest.Wide(), "scene=talk&seed=2")
	if p.Wait(2); relay.Code != "" {
		t.Error("a room was opened unasked")
	}
	p.DT = 0.25
	p.Press(host.ActionPageBack)
	p.Await("room-address")
	first := relay.Join(3)
	p.Wait(3)
	p.Shot("join")
	for first.Show != "vote" {
		p.Press(host.ActionPageOn)
	}
	for _, choice := range []int{0, 1, 7} { // a change of mind counts once, and no such option not at all
		first.Move(choice)
	}
	relay.Phones[1].Move(1)
	if p.Wait(0.5); !strings.Contains(p.Text("talk-call"), "2 votes") || first.Vote != 1 || first.Answer != -1 {
		t.Errorf("the screen says %q, and a phone has %s", p.Text("talk-call"), first.Raw)
	}
	p.Shot("vote")
	p.Press(host.ActionPageOn)
	relay.Phones[2].Move(0)
	p = p.Reload()
	p.DT = 0.25
	if p.Wait(2); !strings.HasSuffix(p.Text("option-0"), ": 0 votes") || !strings.HasSuffix(p.Text("option-1"), ": 2 votes") || first.Answer < 0 {
		t.Errorf("after a reload a phone has %s, and the screen:\n%s", first.Raw, p)
	}
	p.Shot("answer")
	shown := map[string]bool{}
	for presses := 0; !p.Has("talk-play"); presses++ {
		relay.Play()
		p.Wait(1)
		shown[first.Show] = true
		if p.Press(host.ActionPageOn); presses > 100 {
			t.Fatalf("the clicker does not reach the end:\n%s", p)
		}
	}
	if !shown["lobby"] || !shown["reveal"] || !shown["over"] || first.Show != "look" {
		t.Errorf("a phone showed %v, and now %s", shown, first.Show)
	}
	for presses := 0; !p.Has("room-address") || p.Has("room-start"); presses++ {
		if p.Press(host.ActionPageBack); presses > 100 {
			t.Fatalf("the clicker does not get back:\n%s", p)
		}
	}
}

func TestATalkOfVersion1Opens(t *testing.T) {
	data, err := os.ReadFile("testdata/talk-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	p, _ := roomtest.Start(t, playtest.Wide(), "scene=talk")
	p.Frame()
	p.Platform.Stored["talk.json"] = data
	if p = p.Reload(); !strings.HasSuffix(p.Text("option-2"), ": 2 votes") || !strings.Contains(p.Text("hint"), "commonest") {
		t.Errorf("the screen is:\n%s", p)
	}
}
