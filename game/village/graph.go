package village

import (
	"errors"
	"fmt"
	"slices"
)

// Limits of a [Graph].
const (
	maxReach = 50
	// MaxEdges bounds [Graph.Edges].
	MaxEdges = 100_000
)

// Graph says who can meet whom. It is a ring, a small world or a list of edges, between seats:
// founder i has seat i, and a child takes the seat of whoever it replaces. Newcomers get further seats
// at the end of a ring or a small world, and a list of edges has no room for them.
//
// The speaker is drawn evenly from the village, and the listener evenly from the speaker's
// neighbours. A crier and a person's turn may still address anyone.
type Graph struct {
	// Reach makes a ring, in which each seat is joined to so many on either side, from 1 to 50.
	Reach int
	// Rewire makes that ring a small world, after Watts and Strogatz: about this percentage of its
	// edges lead to a founder's seat that is drawn by the seed instead.
	Rewire int
	// Edges, in place of those two, lists the pairs who meet, in both directions. Every founder needs one.
	// [Village.Config] returns the village's own list, which must not be changed.
	Edges [][2]int
}

var errNoSeats = errors.New("a list of edges has no seats for newcomers")

func (g *Graph) listsEdges() bool { return g != nil && len(g.Edges) > 0 }

func (g *Graph) check(players int) error {
	switch {
	case g.listsEdges() && (g.Reach != 0 || g.Rewire != 0):
		return errors.New("a graph has either a reach or a list of edges, not both")
	case g.listsEdges():
		return checkEdges(g.Edges, players)
	case g.Reach < 1 || g.Reach > maxReach:
		return fmt.Errorf("a graph needs edges, or a reach of 1 to %d neighbours on either side, not %d", maxReach, g.Reach)
	case g.Rewire < 0 || g.Rewire > 100:
		return fmt.Errorf("a small world rewires 0 to 100 percent of its edges, not %d", g.Rewire)
	}
	return nil
}

func checkEdges(edges [][2]int, players int) error {
	if len(edges) > MaxEdges {
		return fmt.Errorf("a graph has at most %d edges, not %d", MaxEdges, len(edges))
	}
	joined, seen := make([]bool, players), make(map[int]bool, len(edges))
	for i, e := range edges {
		low, high := min(e[0], e[1]), max(e[0], e[1])
		switch {
		case low < 0 || high >= players:
			return fmt.Errorf("edge %d joins %d and %d, but the %d players are numbered from 0 to %d", i+1, e[0], e[1], players, players-1)
		case low == high:
			return fmt.Errorf("edge %d joins villager %d to nobody else", i+1, low)
		case seen[low*players+high]:
			return fmt.Errorf("edge %d joins %d and %d again: each edge already runs both ways", i+1, e[0], e[1])
		}
		joined[low], joined[high], seen[low*players+high] = true, true, true
	}
	if alone := slices.Index(joined, false); alone >= 0 {
		return fmt.Errorf("villager %d of the %d players is on no edge, and would have nobody to talk to", alone, players)
	}
	return nil
}

// neighbours lists, for each seat, those that it is joined to. The order decides the draws.
type neighbours [][]int32

func (n neighbours) join(a, b int) { n[a], n[b] = append(n[a], int32(b)), append(n[b], int32(a)) }

// joinNew joins two seats, unless they are one or are joined already.
func (n neighbours) joinNew(a, b int) bool {
	if a == b || slices.Contains(n[a], int32(b)) {
		return false
	}
	n.join(a, b)
	return true
}

// layOut returns the neighbours among so many seats. An edge's draw does not depend on their number,
// so that newcomers leave the founders' shortcuts where they are.
func (c Config) layOut(seats int) neighbours {
	n, g, random := make(neighbours, seats), c.Graph, newRandomStream(c.Seed, forGraph)
	for _, e := range g.Edges {
		n.join(e[0], e[1])
	}
	for seat := range seats {
		for step := 1; step <= g.Reach; step++ {
			x := random.at(int64(seat*maxReach + step))
			if rewired := below(uint32(x>>32), 100) < g.Rewire; !rewired || !n.joinNew(seat, below(uint32(x), c.Players)) {
				n.joinNew(seat, (seat+step)%seats)
			}
		}
	}
	return n
}

// drawNeighbour draws a listener for the speaker in a seat.
func (v *Village) drawNeighbour(seat int, x uint32) *person {
	if len(v.neighbours) != len(v.people) { // seats are only ever added
		v.neighbours = v.config.layOut(len(v.people))
	}
	near := v.neighbours[seat]
	return &v.people[near[below(x, len(near))]]
}
