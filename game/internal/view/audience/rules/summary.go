package rules

import (
	"cmp"
	"slices"
)

// Summary is what the finished rounds come to. Once any person has spoken, only people's words count.
type Summary struct {
	OfPeople   bool
	Curve      []Reading // for each round that has a word that counts
	Dictionary [ThingCount]Entry
	Scores     map[int]int // by seat, for people
	Ranking    []int       // those seats, best first
}

// Reading is the means over one round.
type Reading struct {
	Round                     int
	Bits, Spelled, Understood float64
	// These are the simulated village's, on the same chats.
	TwinBits, TwinUnderstood float64
}

// Entry is a thing's line in the room's dictionary.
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

// Points returns what a finished chat wins for its speaker and its listener. A move left to a villager wins nothing.
func (g *Game) Points(c Chat) (speaker, listener int) {
	if c.Understood() && c.Spoke {
		speaker = g.WordOf(c).Points
	}
	if c.Understood() && c.Picked {
		listener = g.WordOf(c).Points
	}
	return speaker, listener
}

func (s *Summary) score(g *Game, chats []Chat) {
	s.Scores = map[int]int{}
	for _, c := range chats {
		speaker, listener := g.Points(c)
		s.Scores[c.Speaker] += speaker
		s.Scores[c.Listener] += listener
	}
	for seat := range s.Scores {
		if g.Seats[seat].IsPerson() {
			s.Ranking = append(s.Ranking, seat)
		}
	}
	slices.SortFunc(s.Ranking, func(a, b int) int { return cmp.Or(s.Scores[b]-s.Scores[a], a-b) })
}

// Rank returns a seat's place from 1, which equal scores share.
func (s *Summary) Rank(seat int) int {
	ahead := 0
	for ahead < len(s.Ranking) && s.Scores[s.Ranking[ahead]] > s.Scores[seat] {
		ahead++
	}
	return ahead + 1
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
