package village

import (
	"bytes"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/game/world"
)

const rhyme = "the cat sat on the mat and the dog sat on the café cat"

func newText(t *testing.T, words string) *Text {
	t.Helper()
	text, err := NewText("rhyme.txt", strings.Fields(words))
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func star(players int) *Graph {
	g := &Graph{}
	for leaf := 1; leaf < players; leaf++ {
		g.Edges = append(g.Edges, [2]int{0, leaf})
	}
	return g
}

func TestThePriorSetsTheCostOfSpelling(t *testing.T) {
	cost := func(c Config) float64 {
		c.Protocol = codec.Static
		v, bits := newVillage(t, c), 0.0
		if r := v.Run(500); r.ErrorRate != 0 {
			t.Errorf("%v of spellings fail", r.ErrorRate)
		}
		for _, e := range v.Dictionary(100) {
			bits += e.Probability * float64(e.StaticBits)
		}
		return bits
	}
	home := builtin(t, world.Default)
	exact, flat, steep := cost(Config{Prior: home}), cost(Config{Prior: home, PriorSkew: new(0.0)}), cost(Config{Prior: home, PriorSkew: new(4.0)})
	if h := home.Entropy(); exact < h || exact > h+0.05 || flat < 5 || flat > 6 || steep < flat {
		t.Errorf("spelling takes %.2f bits under Q, %.2f under a flat prior and %.2f under a steep one", exact, flat, steep)
	}
	if letters, foreign := cost(Config{}), cost(Config{Prior: builtin(t, "space")}); foreign < letters || foreign > letters+12 {
		t.Errorf("spelling takes %.2f bits in the old tongue, and %.2f under a prior that lacks the phrases", letters, foreign)
	}
}

func TestAPriorHasOneSpellingOfEachText(t *testing.T) {
	prior, err := Config{Prior: newText(t, rhyme).World()}.prior()
	if err != nil {
		t.Fatal(err)
	}
	p := prior.(*worldPrior)
	for _, text := range []string{"cat", "Zoë", p.escape} {
		word, err := p.Spell(text)
		if got, _ := p.Read(bitstring.NewReader(word)); err != nil || got != text {
			t.Errorf("%.20q is read as %.20q: %v", text, got, err)
		}
	}
	escape, _ := p.table.Spell(p.escape)
	letters, _ := p.letters.Spell("cat")
	if _, err := p.Read(bitstring.NewReader(bitstring.Concat(escape, letters))); err == nil {
		t.Error("a listed word can also be spelled out")
	}
}

func TestDeltaReachesTheProtocol(t *testing.T) {
	bits := func(delta int) float64 {
		v := newVillage(t, Config{Protocol: codec.SharedDictionary, Players: 2, Rule: codec.Fixed, SwitchAfter: 500, Delta: delta})
		v.Run(2000)
		return v.Run(1000).MeanBits
	}
	if usual, one, three := bits(0), bits(1), bits(3); usual != one || three < one+1 {
		t.Errorf("words take %.2f bits by default, %.2f at Δ = 1 and %.2f at Δ = 3", usual, one, three)
	}
}

// pairsMet plays some rounds, and returns the pairs of seats that met.
func pairsMet(v *Village) map[[2]int]bool {
	met := map[[2]int]bool{}
	v.RunUntil(200*int64(len(v.people)), func(speaker, listener int) bool {
		met[[2]int{v.indexOf(speaker), v.indexOf(listener)}] = true
		return false
	})
	return met
}

func TestARingStaysARing(t *testing.T) {
	v := newVillage(t, Config{Protocol: codec.Static, Players: 4, Graph: &Graph{Reach: 2}})
	for _, kind := range []EventKind{EventRepair, EventStrangers, EventChiefLeaves, EventGrowth, EventChildren, EventStrangers} {
		apply(t, v, Event{Kind: kind})
		met, n := pairsMet(v), len(v.people)
		for a := range n {
			for b := range n {
				if apart := min((a-b+n)%n, (b-a+n)%n); met[[2]int{a, b}] != (apart == 1 || apart == 2) {
					t.Fatalf("after %s, seats %d and %d of %d meet: %v", kind, a, b, n, met[[2]int{a, b}])
				}
			}
		}
	}
}

func TestASmallWorldKeepsItsShortcuts(t *testing.T) {
	shortcuts := func(seed uint64, seats int) (edges [][2]int) {
		for a, near := range (Config{Players: 200, Seed: seed, Graph: &Graph{Reach: 2, Rewire: 20}}).layOut(seats) {
			if len(near) == 0 || slices.Contains(near, int32(a)) || len(slices.Compact(slices.Sorted(slices.Values(near)))) != len(near) {
				t.Fatalf("seat %d has the neighbours %v", a, near)
			}
			for _, b := range near {
				if apart := int(b) - a; apart > 2 && apart < 198 && b < 200 {
					edges = append(edges, [2]int{a, int(b)})
				}
			}
		}
		return edges
	}
	edges := shortcuts(1, 200)
	if len(edges) < 55 || len(edges) > 105 || !slices.Equal(edges, shortcuts(1, 230)) || slices.Equal(edges, shortcuts(2, 200)) {
		t.Errorf("of 400 edges, the shortcuts are %v, and with newcomers %v", edges, shortcuts(1, 230))
	}
}

func TestOnlyListedPairsMeet(t *testing.T) {
	g := star(6)
	v := newVillage(t, Config{Players: 6, Graph: g})
	g.Edges[0] = [2]int{4, 99} // the village has its own list
	apply(t, v, Event{Kind: EventChiefLeaves}, Event{Kind: EventGenerations, Period: 300})
	met := pairsMet(v)
	for leaf := 1; leaf < 6; leaf++ {
		if len(met) != 10 || !met[[2]int{0, leaf}] || !met[[2]int{leaf, 0}] {
			t.Fatalf("these seats met: %v", met)
		}
	}
	if _, err := v.Hear(Meeting{v.people[1].id, v.people[2].id, "dragon"}, ""); err != nil {
		t.Errorf("a turn between any two: %v", err)
	}
	if err := v.Apply(Event{Kind: EventStrangers}); !errors.Is(err, errNoSeats) {
		t.Errorf("strangers: %v", err)
	}
}

func TestATextIsSaidInItsOrder(t *testing.T) {
	words := strings.Fields(rhyme)
	v := newVillage(t, Config{Text: newText(t, rhyme)})
	due := func() string { return words[v.Rounds()%int64(len(words))] }
	for range 100 {
		if want, next := due(), v.Next(); next.Meant != want || v.Step().Meant != want {
			t.Fatalf("round %d is not about %q", v.Rounds(), want)
		}
		v.Run(v.Rounds() % 3)
	}
	apply(t, v, Event{Kind: EventCoin, Meaning: "Ada", Percent: 20}, Event{Kind: EventCraze, Meaning: "dog", Percent: 40})
	said := map[string]float64{}
	for range 5000 {
		want, meant := due(), v.Step().Meant
		if said[meant] += 1.0 / 5000; meant != want && meant != "Ada" && meant != "dog" {
			t.Fatalf("round %d is about %q, not %q", v.Rounds(), meant, want)
		}
	}
	for _, topic := range v.Topics() {
		if math.Abs(said[topic.Text]-topic.Probability) > 0.025 {
			t.Errorf("%q takes %.3f of the rounds, and is shown at %.3f", topic.Text, said[topic.Text], topic.Probability)
		}
	}
	for _, kind := range []EventKind{EventSeasons, EventDrift} {
		if err := v.Apply(Event{Kind: kind}); !errors.Is(err, errTextFixesTopics) {
			t.Errorf("%s: %v", kind, err)
		}
	}
}

func TestImpossibleModelsAreRefused(t *testing.T) {
	text, home := newText(t, rhyme), builtin(t, world.Default)
	edges := func(list ...[2]int) Config { return Config{Players: 3, Graph: &Graph{Edges: list}} }
	for cause, c := range map[string]Config{
		"needs a prior":      {PriorSkew: new(1.0)},
		"the prior:":         {Prior: home, PriorSkew: new(math.NaN())},
		"delta is 17":        {Delta: 17},
		"needs edges":        {Graph: &Graph{}},
		"not 51":             {Graph: &Graph{Reach: 51}},
		"not 101":            {Graph: &Graph{Reach: 1, Rewire: 101}},
		"not both":           {Players: 2, Graph: &Graph{Reach: 1, Edges: [][2]int{{0, 1}}}},
		"hamlets or a graph": {Hamlets: 2, Graph: &Graph{Reach: 1}},
		"from 0 to 2":        edges([2]int{0, 3}),
		"nobody else":        edges([2]int{1, 1}),
		"again":              edges([2]int{0, 1}, [2]int{1, 0}),
		"villager 2 of":      edges([2]int{0, 1}),
		"another world":      {Text: text, World: home},
		"have a skew":        {Text: text, Skew: new(1.0)},
		"have hamlets":       {Text: text, Hamlets: 2},
		"NewText":            {Text: &Text{}},
	} {
		if _, err := New(c); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
	for _, words := range [][]string{nil, {"a", ""}, {"\xff"}} {
		if _, err := NewText("", words); err == nil {
			t.Errorf("%q makes a text", words)
		}
	}
}

// linkedModel has all of version 3 that fits in a link, and filedModel the rest.
func linkedModel(t *testing.T, p codec.Protocol) Record {
	c := Config{
		Protocol: p, Players: 9, Seed: 5, Rule: codec.Fixed, SwitchAfter: 60, HalfLife: 300,
		Prior: builtin(t, world.Default), PriorSkew: new(3.0), Delta: 2, Graph: &Graph{Reach: 2, Rewire: 30},
	}
	events := slices.DeleteFunc(everyEvent(), func(e Event) bool { return e.Kind == EventBridge })
	for i := range events {
		events[i].Hamlet = 0
	}
	return Record{c, events, 3000}
}

func filedModel(t *testing.T, p codec.Protocol) Record {
	c := Config{Protocol: p, Players: 5, Seed: 5, Prior: newText(t, "a cat a hat").World(), Graph: star(5), Text: newText(t, rhyme)}
	return Record{c, []Event{
		{Round: 100, Kind: EventChiefLeaves},
		{Round: 150, Kind: EventSay, Speaker: 5, Listener: 1, Meaning: "cat", Piece: "cat"},
		{Round: 200, Kind: EventCoin, Meaning: "Ada", Percent: 10},
	}, 1000}
}

// If these change, villages that people have saved play differently: that needs a new version.
func TestVersionThreeFixtures(t *testing.T) {
	link, err := linkedModel(t, codec.SharedDictionary).Link()
	if err != nil {
		t.Fatal(err)
	}
	golden(t, "v3.link", link+"\n")
	file, err := filedModel(t, codec.Nickname).File()
	if err != nil {
		t.Fatal(err)
	}
	golden(t, "v3.village.json", string(file))

	linked, err := ParseLink(fixture(t, "v3.link"))
	if err != nil {
		t.Fatal(err)
	}
	golden(t, "v3.link.next", nextRounds(replayed(t, linked, 500)))
	filed, err := ReadFile(strings.NewReader(fixture(t, "v3.village.json")))
	if err != nil {
		t.Fatal(err)
	}
	golden(t, "v3.village.next", nextRounds(replayed(t, filed, 500)))
}

func TestEveryModelIsSavedAndRestored(t *testing.T) {
	for _, p := range codec.Protocols() {
		for _, r := range []Record{linkedModel(t, p), filedModel(t, p)} {
			r = replayed(t, r, 700).Record()
			half := newReplay(t, r)
			if _, err := half.Advance(r.Rounds * 2 / 3); err != nil {
				t.Fatal(err)
			}
			checkSame(t, restored(t, throughFile(t, r), snapshotOf(t, half.Village())), replayed(t, r, 333))
		}
	}
}

func TestEachNewSettingNeedsVersionThree(t *testing.T) {
	home := builtin(t, world.Default)
	keys := map[uint64]bool{newVillage(t, Config{}).config.snapshotKey(): true}
	for i, c := range []Config{
		{Delta: 2}, {Prior: home}, {Prior: home, PriorSkew: new(0.0)}, {Prior: builtin(t, "fair")},
		{Graph: &Graph{Reach: 1}}, {Graph: &Graph{Reach: 1, Rewire: 5}}, {Graph: star(DefaultPlayers)},
		{Text: newText(t, "a b b")}, {Text: newText(t, "b a b")},
	} {
		r, key := Record{Config: c}, newVillage(t, c).config.snapshotKey()
		if keys[key] {
			t.Errorf("settings %d would take the snapshot of others", i)
		}
		keys[key] = true
		if file, _ := r.File(); !bytes.Contains(file, []byte(`"version": 3`)) || throughFile(t, r).Config.snapshotKey() != key {
			t.Errorf("settings %d give the file\n%s", i, file)
		}
		link, err := r.Link()
		if c.Text != nil && errors.Is(err, ErrOwnWorld) {
			continue
		}
		if back, err := ParseLink(link); err != nil || link[0] != '3' || back.Config.snapshotKey() != key {
			t.Errorf("settings %d give the link %q: %v", i, link, err)
		}
	}
	if link, _ := (Record{Config: Config{Delta: 1}}).Link(); link[0] != '1' {
		t.Errorf("the default Δ gives the link %q", link)
	}
	if _, err := (Record{Config: Config{Prior: newText(t, rhyme).World()}}).Link(); !errors.Is(err, ErrOwnWorld) {
		t.Errorf("a link with a prior of one's own: %v", err)
	}
}

func TestBadFilesOfVersionThree(t *testing.T) {
	for _, test := range []struct{ old, changed, cause string }{
		{`[0,2]`, `[2]`, "edge 2"},
		{`[0,2]`, `[0,2,1]`, "edge 2"},
		{`[0,2]`, `[0,7]`, "edge 2"},
		{`"players": 5`, `"players": 5, "reach": 1`, "not both"},
		{`"players": 5`, `"players": 5, "skew": 1`, "skew"},
		{`"text": [`, `"meanings": [], "text": [`, "either"},
		{`"mat"`, `7`, "word 6"},
		{`"mat"`, `""`, "empty"},
		{`"weight":2`, `"weight":0`, "the prior"},
		{`"chief-leaves"`, `"growth"`, "no seats"},
	} {
		_, err := ReadFile(strings.NewReader(strings.Replace(fixture(t, "v3.village.json"), test.old, test.changed, 1)))
		if !errors.Is(err, ErrDamaged) || !strings.Contains(err.Error(), test.cause) {
			t.Errorf("%s: got %v, want %q", test.changed, err, test.cause)
		}
	}
}
