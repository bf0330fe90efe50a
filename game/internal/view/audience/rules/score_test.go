package rules

import "testing"

// say has a person say a piece, and reports whether it was taken.
func say(g *Game, seat int, piece func(*Thing) int) bool {
	speak, _ := g.Turns()
	says, _ := g.ChatsOf(seat)
	return g.Move(seat, speak, piece(&g.Things[says.Thing]))
}

func lastWord(t *Thing) int { return len(t.Words) - 1 }

func TestTheGoatTakesTheRoomsWordForOneRound(t *testing.T) {
	g := newGame(t, 6, 40)
	for g.Skip(); g.Phase != Over; g.Skip() {
		goat, before := g.TwistOf(g.Round) == Goat, g.Summary().Dictionary
		for _, seat := range g.People() {
			if say(g, seat, lastWord) == goat || goat && !say(g, seat, func(*Thing) int { return 0 }) {
				t.Fatalf("round %d: the room's word is not barred just when the goat has it", g.Round)
			}
		}
		play(g, dice(), g.People()...)
		if g.Skip(); goat != (g.Round == 5) || goat && g.Summary().Dictionary != before {
			t.Errorf("round %d: the goat is there is %v, and the dictionary is %v", g.Round, goat, g.Summary().Dictionary)
		}
	}
	c := g.Now()[0]
	if points, _ := g.Points(c); points != 2*g.WordOf(c).Points {
		t.Errorf("in the last round a word of %d points won %d", g.WordOf(c).Points, points)
	}
}

func TestWhoeverCoinsAWordIsPaidWhenOthersCopyIt(t *testing.T) {
	g := newGame(t, 7, 40)
	g.Skip()
	coiner := g.Now()[0]
	for round := 1; round <= 2; round++ {
		copiers := 0
		for _, c := range g.Now() {
			piece := func(t *Thing) int { return t.Whole }
			if c.Thing == coiner.Thing && (round == 2 || c.Speaker == coiner.Speaker) {
				piece, copiers = lastWord, copiers+oneIf(c.Speaker != coiner.Speaker)
			}
			say(g, c.Speaker, piece)
		}
		play(g, dice(), g.People()...)
		g.Skip()
		trends := g.Summary().Trends
		if len(trends) != round-1 || round == 2 && (trends[0].Coiner != coiner.Speaker || trends[0].Points != trendPoints*copiers/40) {
			t.Errorf("round %d, with %d copiers: %+v", round, copiers, trends)
		}
		g.Skip()
	}
}

func TestPointsGrowAsWordsShrinkAndNeedUnderstanding(t *testing.T) {
	g := newGame(t, 1, 0)
	for i, thing := range g.Things {
		for _, a := range thing.Words {
			for _, b := range thing.Words {
				if a.Bits.Len() < b.Bits.Len() && a.Points < b.Points {
					t.Fatalf("%q wins less than the longer %q", a.Letters, b.Letters)
				}
			}
		}
		c := Chat{Thing: i, Heard: i, Word: thing.Words[0].Letters, Spoke: true, Picked: true}
		if speaker, listener := g.Points(c); speaker != listener || speaker <= thing.Words[thing.Whole].Points {
			t.Errorf("%q wins %d and %d", c.Word, speaker, listener)
		}
		c.Heard = (i + 1) % ThingCount
		if speaker, listener := g.Points(c); speaker+listener != 0 {
			t.Errorf("a mix-up wins %d and %d", speaker, listener)
		}
	}
}
