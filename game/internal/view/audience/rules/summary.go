package rules

import "slices"

// Summary is what the finished rounds come to. Once any person has spoken, only people's words count.
type Summary struct {
	OfPeople   bool
	Curve      []Reading // for each round that has a word that counts
	Dictionary [ThingCount]Entry
	Scores     map[int]int // by seat, for people
	Ranking    []int       // those seats, best first
	Trends     []Trend     // of the last round, the newest word first
}

// Reading is the means over one round.
type Reading struct {
	Round                     int
	Bits, Spelled, Understood float64
	// These are the simulated village's, on the same chats.
	TwinBits, TwinUnderstood float64
}

// Entry is a thing's line in the room's dictionary. The goat's round does not count for it.
type Entry struct {
	// Word is the place in Thing.Words of the word that was understood most, with each round
	// counting twice the one before. It is -1 if none has been.
	Word int
	Said int     // how often the thing came up
	Bits float64 // the mean length of those times
}

// Summary returns the results so far. They must not be changed.
func (g *Game) Summary() *Summary {
	if g.summary != nil {
		return g.summary
	}
	chats := g.finished()
	s := &Summary{OfPeople: slices.ContainsFunc(chats, func(c Chat) bool { return c.Spoke })}
	s.score(g, chats)
	chats = slices.DeleteFunc(slices.Clone(chats), func(c Chat) bool { return s.OfPeople && !c.Spoke })
	only := func(keep func(Chat) bool) []Chat {
		return slices.DeleteFunc(slices.Clone(chats), func(c Chat) bool { return !keep(c) })
	}
	for round := 1; round <= g.Round; round++ {
		if some := only(func(c Chat) bool { return c.Round == round }); len(some) > 0 {
			s.Curve = append(s.Curve, g.read(some))
		}
	}
	chats = only(func(c Chat) bool { return g.TwistOf(c.Round) != Goat })
	for thing := range s.Dictionary {
		s.Dictionary[thing] = g.entry(only(func(c Chat) bool { return c.Thing == thing }))
	}
	g.summary = s
	return s
}

func (g *Game) finished() []Chat {
	if g.Phase == Playing {
		return g.Chats[:g.first]
	}
	return g.Chats
}

func (g *Game) read(chats []Chat) Reading {
	var bits, spelled, understood, twinBits, twinUnderstood int
	for _, c := range chats {
		bits, spelled, twinBits = bits+g.WordOf(c).Bits.Len(), spelled+g.Things[c.Thing].Spelled(), twinBits+c.twin.bits
		understood, twinUnderstood = understood+oneIf(c.Understood()), twinUnderstood+oneIf(c.twin.understood)
	}
	mean := func(sum int) float64 { return float64(sum) / float64(len(chats)) }
	return Reading{chats[0].Round, mean(bits), mean(spelled), mean(understood), mean(twinBits), mean(twinUnderstood)}
}

func (g *Game) entry(chats []Chat) Entry {
	e := Entry{Word: -1, Said: len(chats)}
	if len(chats) == 0 {
		return e
	}
	e.Bits = g.read(chats).Bits
	t, votes := &g.Things[chats[0].Thing], map[string]int{}
	for _, c := range chats {
		votes[c.Word] += oneIf(c.Understood()) << c.Round
	}
	most := 0
	for i, w := range t.Words {
		if n := votes[w.Letters]; n > most || n > 0 && n == most && w.Bits.Len() < t.Words[e.Word].Bits.Len() {
			e.Word, most = i, n
		}
	}
	return e
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
