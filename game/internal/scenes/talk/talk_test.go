package talk_test

import (
	"fmt"
	"testing"

	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
)

func TestTheTalkFitsEveryScreen(t *testing.T) {
	playtest.Everywhere(t, "scene=talk", func(t *testing.T, p *playtest.Player) {
		p.DT = 0.25
		for i := 0; ; i++ {
			p.Wait(3)
			if p.Has("option-0") && !p.Has("talk-call") && !p.Has("talk-answer") {
				p.Shot(fmt.Sprintf("%02d-lapse", i))
				p.Press(host.ActionPageOn)
				p.Await("talk-answer")
				p.Wait(2)
			}
			if p.Shot(fmt.Sprintf("%02d", i)); p.Has("talk-play") {
				break
			}
			p.Press(host.ActionPageOn)
		}
	})
}
