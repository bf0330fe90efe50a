package rules

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

func newGame(t testing.TB, seed uint64, people int) *Game {
	t.Helper()
	g, err := New(seed, "en")
	if err != nil {
		t.Fatal(err)
	}
	for i := range people {
		g.Join(fmt.Sprint("phone", i))
	}
	return g
}

// play has some people say a random piece, and pick what was meant.
func play(g *Game, random *rand.Rand, seats ...int) {
	speak, listen := g.Turns()
	for _, seat := range seats {
		if says, _ := g.ChatsOf(seat); says != nil {
			g.Move(seat, speak, random.IntN(len(g.Things[says.Thing].Words)))
		}
	}
	for _, seat := range seats {
		if _, hears := g.ChatsOf(seat); hears != nil {
			g.Move(seat, listen, hears.Thing)
		}
	}
}

func dice() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// roundTakes has some people play at once, and returns the seconds until the reveal.
func roundTakes(g *Game, seats ...int) (seconds float32) {
	for ; g.Phase == Playing; seconds += 0.25 {
		play(g, dice(), seats...)
		g.Advance(0.25)
	}
	return seconds
}

func TestEverybodySpeaksAndListensOnceARoundAndPeopleMeetPeople(t *testing.T) {
	for _, people := range []int{0, 1, 2, 7, 10, 11, 200} {
		g := newGame(t, uint64(people), people)
		said := map[[2]int]uint64{}
		for g.Skip(); g.Phase != Over; g.Skip() {
			speakers, listeners, mixed := map[int]bool{}, map[int]bool{}, 0
			for _, c := range g.Now() {
				speakers[c.Speaker], listeners[c.Listener] = true, true
				said[[2]int{c.Speaker, c.Thing}]++
				mixed += oneIf(g.Seats[c.Speaker].IsPerson() && !g.Seats[c.Listener].IsPerson())
			}
			if want := max(simulated, people+people%2); len(g.Now()) != want || len(speakers) != want || len(listeners) != want || mixed != people%2 {
				t.Fatalf("%d people: %d chats, %d speakers, %d listeners, %d with a simulated partner", people, len(g.Now()), len(speakers), len(listeners), mixed)
			}
			g.Skip()
		}
		for _, seat := range g.People() {
			for i, thing := range g.Things {
				if got := said[[2]int{seat, i}]; got != thing.Weight {
					t.Errorf("seat %d had %s %d times, want %d", seat, thing.Picture, got, thing.Weight)
				}
			}
		}
	}
}

func TestOnlyAnOpenTurnOfOnesOwnCounts(t *testing.T) {
	g := newGame(t, 1, 2)
	me, partner := g.People()[0], g.People()[1]
	if g.Move(me, 0, 0) {
		t.Error("a move counted in the lobby")
	}
	g.Skip()
	late := g.Join("late")
	speak, listen := g.Turns()
	for i, c := range []struct {
		seat, turn, choice int
		want               bool
	}{
		{0, speak, 0, false}, {late, speak, 0, false}, {me, speak - 2, 0, false}, {me, speak + 2, 0, false},
		{me, speak, -1, false}, {me, speak, 5000, false}, {partner, speak, 3, true}, {me, listen, 0, false},
		{partner, listen, 0, false}, {me, speak, 1, true}, {me, speak, 2, false},
		{me, listen, ThingCount, false}, {me, listen, 4, true}, {me, listen, 5, false},
	} {
		before := slices.Clone(g.Chats)
		if got := g.Move(c.seat, c.turn, c.choice); got != c.want || got == slices.Equal(before, g.Chats) {
			t.Errorf("move %d, %v: it counted is %v", i, c, got)
		}
	}
	if says, hears := g.ChatsOf(me); says.Word != g.Things[says.Thing].Words[1].Letters || hears.Heard != 4 {
		t.Errorf("the first moves did not stand: %+v, %+v", says, hears)
	}
	if g.SetRemoved(partner, true); g.Move(partner, listen, 0) {
		t.Error("someone who was removed could move")
	}
}

func TestNobodyWaitsTwiceForSomeoneSilent(t *testing.T) {
	g := newGame(t, 2, 4)
	active, silent := g.People()[:3], g.People()[3]
	g.Skip()
	if _, end := g.Deadlines(); roundTakes(g, active...) < end {
		t.Error("the first round did not wait for everybody")
	}
	if says, hears := g.ChatsOf(silent); !says.Said() || says.Spoke || hears.Picked || g.Summary().Scores[silent] != 0 {
		t.Errorf("their villager should stand in, and win nothing: %+v, %+v", says, hears)
	}
	g.Skip()
	if says, _ := g.ChatsOf(silent); g.Seats[says.Listener].IsPerson() {
		t.Error("a person was paired with the silent one again")
	}
	if took := roundTakes(g, active...); took > shortestRound+1 {
		t.Errorf("the second round took %v seconds", took)
	}
	g.Leave(silent)
	if g.Skip(); slices.Contains(g.Present(), silent) {
		t.Error("someone who has gone was dealt in")
	}
	g.Join(g.Seats[silent].Phone)
	g.Skip()
	g.Skip()
	if says, _ := g.ChatsOf(silent); says == nil || !says.Awaited {
		t.Error("someone who came back was not dealt in")
	}
}

func TestPauseStopsTheClock(t *testing.T) {
	g := newGame(t, 1, 2)
	g.Skip()
	g.SetPaused(true)
	if g.Advance(1000); g.Phase != Playing || g.Clock != 0 {
		t.Errorf("it went on to %s, at %v", g.Phase, g.Clock)
	}
}

func TestWithNoPhonesTheRoomIsItsOwnTwinAndItsWordsShrink(t *testing.T) {
	for seed := range uint64(35) {
		g, err := Restore(State{Seed: seed, Language: []string{"en", "de", "es", "fr", "pt"}[seed%5], Played: int(seed % 7), Phase: Lobby, Seats: make([]Seat, simulated)})
		if err != nil {
			t.Fatal(err)
		}
		for g.Skip(); g.Phase != Over; {
			g.Advance(0.25)
		}
		curve := g.Summary().Curve
		for _, r := range curve {
			if r.Bits != r.TwinBits || r.Understood != r.TwinUnderstood {
				t.Errorf("seed %d: %+v", seed, r)
			}
		}
		if first, last := curve[0], curve[Rounds-1]; first.Bits != first.Spelled || last.Bits >= last.Spelled {
			t.Errorf("seed %d: from %+v to %+v", seed, first, last)
		}
	}
}

func TestARestoredGameGoesOnAsTheSameGame(t *testing.T) {
	g, random := newGame(t, 3, 5), dice()
	for g.Skip(); g.Phase != Over; g.Skip() {
		play(g, random, g.People()[:4]...)
		var s State
		data, err := json.Marshal(g.State)
		if err = errors.Join(err, json.Unmarshal(data, &s)); err != nil {
			t.Fatal(err)
		}
		restored, err := Restore(s)
		if err != nil {
			t.Fatal(err)
		}
		restored.Skip()
		if g.Skip(); !reflect.DeepEqual(restored.Summary(), g.Summary()) || !bytes.Equal(restored.CSV(false), g.CSV(false)) {
			t.Fatalf("they differ after round %d", g.Round)
		}
	}
}

func TestTheCSVHasEveryChatAndNobodysName(t *testing.T) {
	g := newGame(t, 4, 12)
	for g.Skip(); g.Phase != Over; g.Skip() {
		play(g, dice(), g.People()...)
		g.Skip()
	}
	for semicolons, comma := range map[bool]rune{false: ',', true: ';'} {
		data := g.CSV(semicolons)
		reader := csv.NewReader(bytes.NewReader(data))
		reader.Comma = comma
		rows, err := reader.ReadAll()
		if err != nil || len(rows) != 1+12*Rounds || bytes.Contains(data, []byte("phone")) {
			t.Fatalf("%d rows, %v:\n%.300s", len(rows), err, data)
		}
		c := g.Chats[0]
		want := fmt.Sprint([]any{1, 1, 2, 1, 1, g.Things[c.Thing].Picture, g.Things[c.Thing].Weight, g.Things[c.Thing].Text, g.Things[c.Thing].Spelled(), c.Word, g.WordOf(c).Bits.Len()})
		if got := fmt.Sprint(rows[1][:11]); got != want {
			t.Errorf("the first row is %s, want %s", got, want)
		}
	}
}

// FuzzRestore checks that a damaged save is refused, or else can be played to the end.
func FuzzRestore(f *testing.F) {
	g := newGame(f, 5, 3)
	for range 4 {
		g.Skip()
		play(g, dice(), g.People()...)
		data, _ := json.Marshal(g.State)
		f.Add(data)
		f.Add(bytes.Replace(data, []byte(`"listener":1`), []byte(`"listener":91`), 1))
		f.Add(bytes.Replace(data, []byte(`"word":"`), []byte(`"word":"x`), 1))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var s State
		if json.Unmarshal(data, &s) != nil {
			return
		}
		g, err := Restore(s)
		for steps := 0; err == nil && g.Phase != Over; steps++ {
			g.Advance(1)
			g.Present()
			g.Summary()
			if g.Skip(); steps > 2*Rounds+1 || len(g.CSV(false)) == 0 {
				t.Fatal("the game does not end")
			}
		}
	})
}

func TestPartnersAndThingsChangeFromRoundToRound(t *testing.T) {
	for seed := range uint64(10) {
		g, last := newGame(t, seed, 4+2*int(seed)), map[int]Chat{}
		for g.Skip(); g.Phase != Over; g.Skip() {
			for _, seat := range g.People() {
				says, _ := g.ChatsOf(seat)
				if before, ok := last[seat]; ok && (before.Listener == says.Listener || before.Thing == says.Thing) {
					t.Errorf("seed %d: %+v follows %+v", seed, says, before)
				}
				last[seat] = *says
			}
			g.Skip()
		}
	}
}
