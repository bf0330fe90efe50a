package raffle

import (
	"cmp"
	"slices"
	"sort"
	"strings"
)

// An outcome is how the draw for one word goes, by one villager's tallies.
type outcome struct {
	winner *entry // nil if nothing is entered
	score  score  // the winner's
	clear  bool   // the winner beats every rival beyond doubt
	drawn  bool   // false for a free place in the cache
}

// An entrant is an entry's place in an index. The key is repeated here so that a search reads no entries.
type entrant struct {
	key uint64
	*entry
}

// index files a new entry under each of its keys.
func (m *mind) index(e *entry) {
	for k, list := range m.byKey {
		added := entrant{e.keyOf(k), e}
		at, _ := slices.BinarySearchFunc(list, added, func(a, b entrant) int {
			return cmp.Or(cmp.Compare(a.key, b.key), strings.Compare(a.text, b.text))
		})
		m.byKey[k] = slices.Insert(list, at, added)
	}
}

// entrants returns the entries that have a tag in a tier, in the order that breaks ties.
func (m *mind) entrants(t *tier, tag int) []entrant {
	list, shift := m.byKey[t.key], 64-t.tagBits
	list = list[sort.Search(len(list), func(i int) bool { return int(list[i].key>>shift) >= tag }):]
	n := 0
	for n < len(list) && int(list[n].key>>shift) == tag {
		n++
	}
	return list[:n]
}

// draw returns the outcome for a word. Those of the shortest words, which have the most entrants,
// are cached: up to three for each meaning known.
func (m *mind) draw(t *tier, tag int) outcome {
	end := t.first + 1<<t.tagBits
	if end > len(m.cache) {
		if end > 3*len(m.entries) {
			return m.drawAfresh(t, tag)
		}
		m.cache = append(m.cache, make([]outcome, end-len(m.cache))...)
	}
	o := &m.cache[t.first+tag]
	if !o.drawn {
		*o = m.drawAfresh(t, tag)
	}
	return *o
}

func (m *mind) drawAfresh(t *tier, tag int) outcome {
	o, entrants := outcome{drawn: true}, m.entrants(t, tag)
	for _, e := range entrants {
		if points := m.yardstick.points(e.entry, t); o.winner == nil || points > o.score.points {
			o.winner, o.score.points = e.entry, points
		}
	}
	if o.winner != nil {
		o.score = m.yardstick.score(o.winner, t)
		o.clear = !slices.ContainsFunc(entrants, func(e entrant) bool {
			return e.entry != o.winner && !o.score.beats(m.yardstick.score(e.entry, t))
		})
	}
	return o
}

// uncache drops the outcomes that an entry has a say in. Call it before and after its level changes.
func (m *mind) uncache(e *entry) {
	for i := 0; i < len(tiers) && tiers[i].first < len(m.cache); i++ {
		t := &tiers[i]
		if o := &m.cache[t.first+t.tag(e)]; o.drawn {
			o.drawn = o.winner != nil && o.winner != e && o.score.beats(m.yardstick.score(e, t))
		}
	}
}
