package village

import (
	"fmt"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/babblebrook/babblebrook/game/world"
)

// topicWeights is everything that decides how often each meaning comes up. Meanings are
// numbered as in the world, with coined ones after them.
type topicWeights struct {
	world  *world.World `snapshot:"-"`
	coined []string
	index  map[string]int `snapshot:"-"` // by text; nil until needed
	// order lists the world's meanings by present rank. Drift shuffles it.
	order       []int32
	driftRandom randomStream
	driftDraws  int64 // draws from driftRandom so far
	season      Season
	coins       []boost
	craze       boost
}

// boost gives a meaning a share of the rounds on top of what it had.
type boost struct{ meaning, percent int }

// weightUnit is what the world's weights are scaled to add up to. It leaves room in 64
// bits for a season, MaxCoined coins and a craze, all at their strongest.
const weightUnit = 1 << 45

func newTopicWeights(w *world.World, seed uint64) topicWeights {
	order := make([]int32, w.Len())
	for i := range order {
		order[i] = int32(i)
	}
	return topicWeights{world: w, order: order, driftRandom: newRandomStream(seed, forDrift)}
}

func (t *topicWeights) len() int { return t.world.Len() + len(t.coined) }

func (t *topicWeights) meaning(i int) world.Meaning {
	if i < t.world.Len() {
		return t.world.Meaning(i)
	}
	text := t.coined[i-t.world.Len()]
	return world.Meaning{Text: text, Label: text}
}

func (t *topicWeights) find(text string) (int, bool) {
	if t.index == nil {
		t.index = make(map[string]int, t.len())
		for i := range t.len() {
			t.index[t.meaning(i).Text] = i
		}
	}
	i, ok := t.index[text]
	return i, ok
}

// resolve turns the name of a topic into its text. The name may be that text, the same
// with its accents stored apart from their letters, or a label.
func (t *topicWeights) resolve(name *string) error {
	for _, text := range []string{*name, norm.NFC.String(*name)} {
		if _, ok := t.find(text); ok {
			*name = text
			return nil
		}
	}
	for i := range t.world.Len() {
		if m := t.world.Meaning(i); m.Label == *name {
			*name = m.Text
			return nil
		}
	}
	return fmt.Errorf("nobody here talks about %.60q: coin it first", *name)
}

// coinIndex finds a text in t.coins, or returns -1.
func (t *topicWeights) coinIndex(text string) int {
	i, known := t.find(text)
	return slices.IndexFunc(t.coins, func(b boost) bool { return known && b.meaning == i })
}

// coin gives a text a lasting share of the rounds, adding it to the meanings if it is new.
func (t *topicWeights) coin(text string, percent int) {
	if at := t.coinIndex(text); at >= 0 {
		t.coins[at].percent = percent
		return
	}
	i, known := t.find(text)
	if !known {
		i = t.len()
		t.index[text], t.coined = i, append(t.coined, text)
	}
	t.coins = append(t.coins, boost{i, percent})
}

// driftRanks swaps about half of the neighbours in rank, so that each meaning's rank takes
// a random walk.
func (t *topicWeights) driftRanks() {
	flip := func() int {
		t.driftDraws++
		return int(t.driftRandom.at(t.driftDraws) >> 63)
	}
	for rank := flip(); rank+1 < len(t.order); rank += 2 {
		if flip() == 1 {
			t.order[rank], t.order[rank+1] = t.order[rank+1], t.order[rank]
		}
	}
}

// circleWeights returns the weights in a circle that has headcount[h] people from hamlet
// h: the mean of their hamlets' weights. Every hamlet has the world's weights, rotated
// along the list of meanings, so that one hamlet's favourite is rare in another.
func (t *topicWeights) circleWeights(headcount []uint64) (weights []uint64, total uint64) {
	weights = make([]uint64, t.len())
	var people uint64
	for _, count := range headcount {
		people += count
	}
	n := t.world.Len()
	for rank := range n {
		w := scale(t.world.Meaning(rank).Weight, weightUnit, t.world.TotalWeight())
		for h, count := range headcount {
			weights[t.order[(rank+h*n/len(headcount))%n]] += w * count / people
		}
	}
	for i := range n {
		weights[i] = max(weights[i], 1)
		if t.season != NoSeason && t.season == seasonOf(t.world.Meaning(i).Picture, i) {
			weights[i] *= seasonBoost
		}
		total += weights[i]
	}
	return weights, t.addBoosts(weights, total)
}

// addBoosts adds the coined words and the craze to weights of a total, and returns the new total.
func (t *topicWeights) addBoosts(weights []uint64, total uint64) uint64 {
	raise := func(b boost, rest uint64) {
		extra := scale(rest, uint64(b.percent), uint64(100-b.percent))
		weights[b.meaning] += extra
		total += extra
	}
	plain := total
	for _, coin := range t.coins {
		raise(coin, plain)
	}
	raise(t.craze, total)
	return total
}
