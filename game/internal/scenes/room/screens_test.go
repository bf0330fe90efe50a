package room_test

import (
	"fmt"
	"testing"

	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
	"github.com/babblebrook/babblebrook/game/internal/testkit/roomtest"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
)

// playRound has every phone play, up to the reveal.
func playRound(p *playtest.Player, relay *roomtest.Relay) {
	p.Until("the round to begin", 20, func() bool { return relay.Phones[0].Show != "reveal" })
	p.Until("the reveal", 60, func() bool {
		relay.Play()
		return relay.Phones[0].Show == "reveal"
	})
}

func playThrough(t *testing.T, p *playtest.Player, relay *roomtest.Relay, phones int) {
	p.DT = 0.25
	p.Await("room-address")
	p.Wait(45)
	p.Shot("0-empty")
	relay.Join(phones)
	p.Wait(2.5)
	p.Shot("1-lobby")
	p.Tap("room-manage")
	p.Reach("room-remove-10")
	p.Shot("2-people")
	p.Tap("close")
	p.Tap("room-start")
	for round := 1; round <= rules.Rounds; round++ {
		p.Until("the round", 20, func() bool { return relay.Phones[0].Round == round })
		if relay.Play(); round == 2 || round == 5 {
			p.Wait(4)
			p.Shot(fmt.Sprint("3-playing-", round))
		}
		if playRound(p, relay); round == 2 || round == 6 {
			p.Wait(3)
			p.Shot(fmt.Sprint("4-reveal-", round))
			p.Wait(2)
		}
		p.Tap("room-skip")
	}
	for _, page := range []string{"dictionary", "lengths", "curves"} {
		p.Await("next")
		p.Shot("5-" + page)
		p.Tap("next")
	}
	p.Await("room-rank-0")
	p.Shot("6-scores")
	p.Tap("room-again")
	if p.Await("room-start"); relay.Phones[0].Show != "lobby" {
		t.Errorf("after Play again a phone shows %q", relay.Phones[0].Show)
	}
}

func TestARoomFitsEveryScreen(t *testing.T) {
	playtest.Everywhere(t, "scene=story&seed=3", func(t *testing.T, p *playtest.Player) {
		relay := roomtest.Attach(p.Platform)
		p.Tap("menu")
		p.Reach("go-room")
		p.Tap("go-room")
		playThrough(t, p, relay, 5)
	})
}

func TestACrowdFitsTheBigScreen(t *testing.T) {
	for phones, lang := range map[int]string{1: "es", 30: "en", 60: "de", 200: "fr"} {
		t.Run(fmt.Sprint(phones), func(t *testing.T) {
			t.Parallel()
			p, relay := roomtest.Start(t, playtest.Wide(), "scene=room&seed=4&lang="+lang)
			playThrough(t, p, relay, phones)
		})
	}
}

func TestWithNoRelayItSaysSoAndRunsOnSimulatedVillagers(t *testing.T) {
	playtest.Everywhere(t, "scene=room&seed=5", func(t *testing.T, p *playtest.Player) {
		p.DT = 0.25
		p.Await("room-trouble")
		p.Shot("lobby")
		if p.Has("room-address") {
			t.Error("there is an address with no relay")
		}
		p.Tap("room-start")
		p.Wait(3.5)
		p.Shot("playing")
		p.Until("the end", 180, func() bool { return p.Has("room-word-0") })
		p.Shot("dictionary")
		p.Tap("next")
		p.Tap("next")
		p.Await("room-again")
	})
}
