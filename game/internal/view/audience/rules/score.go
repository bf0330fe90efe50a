package rules

import (
	"cmp"
	"slices"
)

// Points returns what a finished chat wins for its speaker and its listener. A move left to a villager wins nothing.
func (g *Game) Points(c Chat) (speaker, listener int) {
	if c.Understood() && c.Spoke {
		speaker = g.doubled(c.Round, g.WordOf(c).Points)
	}
	if c.Understood() && c.Picked {
		listener = g.doubled(c.Round, g.WordOf(c).Points)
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
	s.rewardCoiners(g, chats)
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

// trendPoints is what coining a word would win in a round in which everybody copied it.
const trendPoints = 150

// Trend is a word that others have copied from the one who coined it.
type Trend struct {
	Coiner, Thing   int
	Word            string
	Coined          int // the round in which it was first understood
	Copiers, Points int
}

// rewardCoiners pays whoever first got a piece understood, in each later round in which others do.
// The pay goes by the share of the room, so that it weighs the same in a room of any size.
func (s *Summary) rewardCoiners(g *Game, chats []Chat) {
	var coined []Trend
	for round := 1; len(chats) > 0; round++ {
		end := slices.IndexFunc(chats, func(c Chat) bool { return c.Round > round })
		if end < 0 {
			end = len(chats)
		}
		people, got := 0, []Chat(nil)
		for _, c := range chats[:end] {
			if people += oneIf(c.Spoke); c.Spoke && c.Understood() && c.Word != g.Things[c.Thing].Text {
				got = append(got, c)
			}
		}
		chats, s.Trends = chats[end:], nil
		earlier := coined
		for _, t := range earlier {
			for _, c := range got {
				t.Copiers += oneIf(c.Thing == t.Thing && c.Word == t.Word && c.Speaker != t.Coiner)
			}
			if t.Copiers > 0 && g.Seats[t.Coiner].IsPerson() {
				t.Points = max(1, trendPoints*t.Copiers/max(people, simulated))
				s.Scores[t.Coiner] += t.Points
				s.Trends = append(s.Trends, t)
			}
		}
		for _, c := range got {
			if !slices.ContainsFunc(earlier, func(t Trend) bool { return t.Thing == c.Thing && t.Word == c.Word }) {
				coined = append(coined, Trend{Coiner: c.Speaker, Thing: c.Thing, Word: c.Word, Coined: round})
			}
		}
	}
	slices.SortStableFunc(s.Trends, func(a, b Trend) int { return cmp.Or(b.Coined-a.Coined, b.Copiers-a.Copiers) })
}
