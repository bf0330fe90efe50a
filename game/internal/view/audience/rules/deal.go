package rules

import (
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/art/cutout"
)

// deal starts the next round. People who are paying attention meet each other, so that
// nobody waits for one who is not. Someone who has gone and missed a round sits out.
func (g *Game) deal() {
	partners := map[int]int{}
	for _, c := range g.Now() {
		partners[c.Speaker] = c.Listener
	}
	g.Phase, g.Round, g.first = Playing, g.Round+1, len(g.Chats)
	var awake, dozing, standIns []int
	for i, s := range g.Seats {
		switch {
		case !s.IsPerson():
		case s.Online && !s.Missed:
			awake = append(awake, i)
		case s.Online || !s.Missed:
			dozing = append(dozing, i)
		}
	}
	for i := range max(simulated-len(awake)-len(dozing), len(awake)%2+len(dozing)%2) {
		standIns = append(standIns, i)
	}
	dice := g.dice(g.Round)
	cutout.Shuffle(&dice, standIns)
	var order []int
	for _, group := range [][]int{awake, dozing} {
		shuffleUntil(&dice, group, func(i int) bool { return i%2 == 0 || partners[group[i]] != group[i-1] })
		if order = append(order, group...); len(group)%2 == 1 {
			order, standIns = append(order, standIns[0]), standIns[1:]
		}
	}
	order = append(order, standIns...)
	for i, seat := range order {
		g.Chats = append(g.Chats, Chat{
			Round: g.Round, Speaker: seat, Listener: order[i^1], Thing: g.deck(seat)[g.Round-1], Heard: Unheard,
			Awaited: slices.Contains(awake, seat),
		})
	}
}

// deck returns what a seat is to say, round by round. Everyone gets each thing as often as its weight, so scores compare.
func (g *Game) deck(seat int) (things []int) {
	for i, t := range g.Things {
		things = append(things, slices.Repeat([]int{i}, int(t.Weight))...)
	}
	dice := g.dice(Rounds + 1 + seat)
	shuffleUntil(&dice, things, func(i int) bool { return i == 0 || things[i] != things[i-1] })
	return things
}

func (g *Game) dice(use int) cutout.Dice { return cutout.NewDice(g.Seed+1+uint64(g.Played), use) }

// shuffleUntil shuffles until every place is fresh, or else gives up: two people can only have each other.
func shuffleUntil(dice *cutout.Dice, items []int, fresh func(i int) bool) {
	for range 100 {
		cutout.Shuffle(dice, items)
		i := 0
		for i < len(items) && fresh(i) {
			i++
		}
		if i == len(items) {
			return
		}
	}
}
