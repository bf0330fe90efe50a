package importexport_test

import (
	"bytes"
	"regexp"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// specialFile has every setting that only the lab can give a village.
func specialFile(t *testing.T) []byte {
	t.Helper()
	text, err := village.NewText("tale.txt", strings.Fields("the cat saw the dog and the dog saw the moon"))
	if err != nil {
		t.Fatal(err)
	}
	file, err := village.Record{Rounds: 200, Config: village.Config{
		Protocol: codec.SharedDictionary, Players: 4, Delta: 3, Prior: text.World(), Text: text,
		Graph: &village.Graph{Edges: [][2]int{{0, 1}, {1, 2}, {2, 3}}},
	}}.File()
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestSpecialSettingsAreTold(t *testing.T) {
	file := specialFile(t)
	playtest.Everywhere(t, "", func(t *testing.T, p *playtest.Player) {
		p.Drop("a.village.json", file)
		for _, id := range []string{"special.prior", "special.graph", "special.text", "special.delta"} {
			await(t, p, id)
		}
		p.Wait(0.5)
		p.Shot("specials")
	})
}

func TestASpecialVillagePlaysOn(t *testing.T) {
	p := playtest.New(t, playtest.Wide(), "")
	p.Drop("a.village.json", specialFile(t))
	await(t, p, "special.text")
	p.Tap("close")
	p.Wait(2)
	p.Shot("special-village")
	for action, refusal := range map[string]string{"seasons": "in its own order", "strangers": "no place"} {
		p.Tap("tray")
		p.Tap(action)
		holds(t, p.String(), refusal)
	}
	p.Tap("step")
	p.Wait(3)
	p.Tap(regexp.MustCompile(`bubble-\d+`).FindString(p.String()))
	p.Wait(0.5)
	holds(t, p.String(), "born with")
	p.Shot("special-word")
	p.Tap("close")

	p.Tap("restart")
	if file := take(t, p, "save-village").Data; !bytes.Contains(file, []byte(`"edges"`)) || !bytes.Contains(file, []byte(`"text": [`)) {
		t.Errorf("started again, it is\n%s", file)
	}
	p.Tap("tray")
	p.Tap("set-up")
	p.Wait(0.5)
	p.Shot("special-set-up")
	p.Tap("world-0")
	p.Tap("start")
	holds(t, p.String(), "did not fit")
	p.Tap("special")
	if p.Has("special.text") || p.Has("special.prior") || !p.Has("special.graph") {
		t.Errorf("on another world, it says\n%s", p)
	}
	p.Tap("close")
	p.Tap("tray")
	p.Tap("race")
	if p.Wait(1); p.Scene() != "race" {
		t.Errorf("the race does not open:\n%s", p)
	}
}

func TestALinkWithAPriorAndARing(t *testing.T) {
	home, err := world.Builtin(world.Default)
	if err != nil {
		t.Fatal(err)
	}
	c := village.Config{Protocol: codec.Nickname, Prior: home, PriorSkew: new(4.0), Graph: &village.Graph{Reach: 1}}
	p := playtest.New(t, playtest.Phone(), "village="+link(t, village.Record{Config: c, Rounds: 2000}))
	await(t, p, "special.graph")
	p.Tap("close")
	p.Until("neighbours talk", 20, func() bool { return strings.Contains(p.String(), "[bubble-") })
	p.Shot("ring")
	p.Tap("details")
	p.Tap("special")
	await(t, p, "special.prior")
}

func TestAnUnknownProtocolIsNotCalledDamage(t *testing.T) {
	p := playtest.New(t, playtest.Phone(), "")
	p.Drop("a.village.json", bytes.Replace(specialFile(t), []byte("shared-dictionary"), []byte("their.own"), 1))
	holds(t, await(t, p, "problem"), "a rule that this game")
	holds(t, p.String(), "their.own")
	p.Wait(0.5)
	p.Shot("unknown-protocol")
}
