package codectest_test

// These test package codec's side of a Mind. They are here because registering a protocol there
// would add it to every test that goes through codec.Protocols.

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/game/village"
)

// diarist is a sound mind that keeps all that it is told.
type diarist struct {
	*sound
	setup     codec.Setup
	sightings []codec.Sighting
	forgotten int
}

func (d *diarist) Learn(s codec.Sighting) {
	d.sound.Learn(s)
	d.sightings = append(d.sightings, s)
}

func (d *diarist) Forget() { d.forgotten++ }

// diarists registers a protocol, and lists its minds as they are born.
func diarists(t *testing.T) (codec.Protocol, *[]*diarist) {
	t.Helper()
	var born []*diarist
	return register(t, 3, func(s codec.Setup) codec.Mind {
		born = append(born, &diarist{sound: newSound(), setup: s})
		return born[len(born)-1]
	}), &born
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestAMindIsToldWhatHappens(t *testing.T) {
	p, born := diarists(t)
	lang := must(codec.New(codec.Config{Protocol: p, Epsilon: 0.25, Delta: 3, Seed: 7, HalfLife: 16}))
	ann, bob := lang.NewVillager(0), lang.NewVillager(1)
	a, b := (*born)[0], (*born)[1]
	if x, y := a.setup, b.setup; x.Epsilon != 0.25 || x.Delta != 3 || y.ID != 1 || x.SharedSeed != y.SharedSeed || x.PrivateSeed == y.PrivateSeed {
		t.Errorf("they are born with %+v and %+v", x, y)
	}
	spelled := bitstring.Concat(bitstring.FromUint(0, 3), must(a.setup.Prior.Spell("fox")))
	short, fox := bitstring.FromUint(hash("fox"), 32), must(lang.Meaning("fox"))
	if _, err := bob.Decode(short, 0); !errors.Is(err, codec.ErrLost) {
		t.Errorf("an unknown word gives %v", err)
	}
	must(bob.Decode(must(ann.Encode("fox", 1)), 0))
	learned := ann.LearnAll([]codec.Tally{{Meaning: "fox", Count: 12}})
	must(bob.Decode(must(ann.Encode("fox", 1)), 0))
	repaired := ann.Repair(bob, must(ann.Encode("fox", 1)), "fox")
	word, _, said := ann.SayPiece(fox, "fox")
	if err := errors.Join(learned, repaired, said, bob.HearAs(short, 0, fox), bob.HearAs(word, 0, fox)); err != nil {
		t.Fatal(err)
	}

	saw := func(kind codec.SightingKind, word bitstring.Bits) []codec.Sighting {
		return []codec.Sighting{{Kind: kind, Meaning: "fox", Word: word}}
	}
	want := slices.Concat(saw(codec.Said, spelled), slices.Repeat(saw(codec.Told, bitstring.Bits{}), 12),
		saw(codec.Said, short), saw(codec.Said, short), saw(codec.Failed, short), saw(codec.Said, spelled))
	if !slices.Equal(a.sightings, want) || a.forgotten != 1 || ann.Count("fox") != 8 {
		t.Errorf("the speaker saw %v, forgot %d times and counts %d", a.sightings, a.forgotten, ann.Count("fox"))
	}
	want = slices.Concat(saw(codec.Spelled, spelled), saw(codec.Guessed, short), saw(codec.Told, short), saw(codec.Guessed, short), saw(codec.Spelled, spelled))
	if !slices.Equal(b.sightings, want) {
		t.Errorf("the listener saw %v", b.sightings)
	}
	x := bob.Explain(short, 0)
	if !x.Short || len(x.Candidates) != 1 || x.Candidates[0].Count != 5 || !ann.Progress().Switched || len(ann.Accepts("fox", 9)) != 2 {
		t.Errorf("the views give %+v, %+v and %v", x, ann.Progress(), ann.Accepts("fox", 9))
	}
}

func TestBadDefinitionsAreRefused(t *testing.T) {
	newMind := func(codec.Setup) codec.Mind { return newSound() }
	before := len(codec.Protocols())
	for _, d := range []codec.Definition{
		{Name: "", Escape: 1, NewMind: newMind},
		{Name: "a,b", Escape: 1, NewMind: newMind},
		{Name: "-a", Escape: 1, NewMind: newMind},
		{Name: codec.Protocol(strings.Repeat("a", 41)), Escape: 1, NewMind: newMind},
		{Name: "all", Escape: 1, NewMind: newMind},
		{Name: codec.Nickname, Escape: 1, NewMind: newMind},
		{Name: "a", Escape: 0, NewMind: newMind},
		{Name: "a", Escape: 33, NewMind: newMind},
		{Name: "a", Escape: 1},
	} {
		if err := codec.Register(d); !errors.Is(err, codec.ErrConfig) || len(codec.Protocols()) != before {
			t.Errorf("%+v gives %v", d, err)
		}
	}
}

func TestAMindInAVillage(t *testing.T) {
	p, born := diarists(t)
	v := must(village.New(village.Config{Protocol: p, Players: 4, Repair: true}))
	first := *born
	v.Run(400)
	if err := v.Apply(village.Event{Kind: village.EventStrangers}); err != nil {
		t.Fatal(err)
	}
	m := v.Next()
	must(v.Say(m, m.Meant))
	must(v.Hear(v.Next(), ""))
	v.Run(400)
	if !slices.ContainsFunc(first[0].sightings, func(s codec.Sighting) bool { return s.Kind == codec.Failed }) {
		t.Error("a founder never learned that a stranger was lost")
	}

	record := must(village.ParseLink(must(v.Record().Link())))
	replayed, restored := must(village.NewReplay(record)), must(village.NewReplay(record))
	must(replayed.Advance(math.MaxInt64))
	if err := restored.Restore(must(v.Snapshot(math.MaxInt))); err != nil {
		t.Fatal(err)
	}
	for range 500 {
		want := v.Step()
		for _, twin := range []*village.Village{replayed.Village(), restored.Village()} {
			if got := twin.Step(); got.Bits != want.Bits || got.Heard != want.Heard {
				t.Fatalf("the round is %+v, not %+v", got, want)
			}
		}
	}
}

// herald says 1, the spelling and 1 again: a word of its own that is not short.
type herald struct {
	*sound
	prior codec.Prior
}

func (h herald) Word(meaning string) (bitstring.Bits, bool) {
	spelling, _ := h.prior.Spell(meaning)
	return bitstring.Concat(bitstring.FromUint(1, 1), spelling, bitstring.FromUint(1, 1)), false
}

func (h herald) Read(r *bitstring.Reader) (string, bool, error) {
	first := r.Skip(1)
	meaning, err := h.prior.Read(r)
	return meaning, false, errors.Join(first, err, r.Skip(1))
}

type explainingHerald struct{ herald }

func (explainingHerald) Explain(word bitstring.Bits) ([]codec.Field, []codec.Candidate) {
	return []codec.Field{{Kind: codec.KindFlag, End: 1, Value: 1}, {Kind: codec.KindSpelling, Start: 1, End: word.Len()}}, nil
}

func TestAMindsOwnWordCanSpell(t *testing.T) {
	for fields, newMind := range map[int]func(codec.Setup) codec.Mind{
		1: func(s codec.Setup) codec.Mind { return herald{newSound(), s.Prior} },
		2: func(s codec.Setup) codec.Mind { return explainingHerald{herald{newSound(), s.Prior}} },
	} {
		config := codec.Config{Protocol: register(t, 1, newMind), Epsilon: 0.1}
		word, listener := must(must(codec.New(config)).NewVillager(0).Encode("fox", 1)), must(codec.New(config)).NewVillager(1)
		if x := listener.Explain(word, 0); x.Short || x.Letters != "fox" || len(x.Fields) != fields {
			t.Errorf("it is explained as %+v", x)
		}
		if must(listener.Decode(word, 0)) != "fox" || listener.Count("fox") != 1 {
			t.Errorf("the listener has %v", listener.Tallies())
		}
	}
}

func TestProgressAsksALargeMindForFewWords(t *testing.T) {
	asked := 0
	p := register(t, 1, func(codec.Setup) codec.Mind {
		return flawed{sound: newSound(), word: func(s *sound, m string) (bitstring.Bits, bool) {
			asked++
			return s.Word(m)
		}}
	})
	v := must(codec.New(codec.Config{Protocol: p, Epsilon: 0.1})).NewVillager(0)
	tallies := []codec.Tally{{Meaning: "common", Count: 6000}}
	for i := range 2000 {
		tallies = append(tallies, codec.Tally{Meaning: fmt.Sprint("rare ", i), Count: 1})
	}
	if err := v.LearnAll(tallies); err != nil {
		t.Fatal(err)
	}
	if covered := v.Progress().Covered; asked > 256 || math.Abs(covered-0.75) > 0.01 {
		t.Errorf("after %d words, it finds %v covered", asked, covered)
	}
}
