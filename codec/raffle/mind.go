package raffle

import (
	"math"
	"math/bits"
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/isolate"
)

const (
	// A meaning that was only guessed from a word weighs little, or a mishearing would feed itself.
	sureWeight  = 32
	guessWeight = 1
	// minSightings is the fewest that can earn a short word, however large ε is.
	minSightings = 2
	// certain is a probability of 1 in the fixed point that risks are added in.
	certain = 1 << 32
	// A stranger is a meaning that a speaker has never met. It may have four sure sightings in a listener.
	strangerLevel = 7 * doubling
	// oneStranger is the fixed point in which they are counted.
	oneStranger = 1 << 16
	// keys is how many unrelated tags a meaning has. The tiers take them in turn, so that the
	// rivals in one draw are seldom those of the next.
	keys = 3
)

// An entry is what a villager has of one meaning.
type entry struct {
	text          string
	label         uint64
	count, weight uint64
	level, noise  int64 // of the rounded weight
	spelling      int   // its length in bits
}

func (e *entry) keyOf(k int) uint64 { return bits.RotateLeft64(e.label, k*(64/keys)) }

// A mind is one villager. All that it says and understands follows from its entries' counts and weights.
type mind struct {
	prior   codec.Prior
	epsilon int64 // as a fraction of certain
	entries map[string]*entry
	byKey   [keys][]entrant // sorted
	total   uint64          // of the weights
	// strangers estimates how many meanings others know and this villager does not, in units of 1/oneStranger.
	strangers int64
	yardstick yardstick
	cache     []outcome `snapshot:"-"` // by the word's number
}

func newMind(s codec.Setup) codec.Mind {
	return &mind{prior: s.Prior, epsilon: int64(math.Ceil(s.Epsilon * certain)), entries: map[string]*entry{}}
}

// Word returns the shortest word that the meaning wins clearly and at a risk within ε.
func (m *mind) Word(meaning string) (word bitstring.Bits, short bool) {
	e := m.entries[meaning]
	if e == nil || e.count < minSightings {
		return bitstring.Bits{}, false
	}
	// The listener may never have met the meaning.
	budget := m.epsilon - certain/2>>e.count
	for i := 0; i < len(tiers) && budget >= 0; i++ {
		t := &tiers[i]
		if t.wordBits() >= escape+e.spelling {
			break
		}
		tag := t.tag(e)
		if o := m.draw(t, tag); o.winner == e && o.clear && m.isStrangerProof(t, o, budget) {
			return t.word(tag), true
		}
	}
	return bitstring.Bits{}, false
}

// isStrangerProof reports whether a word is unlikely enough to go to a meaning that this villager has
// never met, and a listener has met a few times.
//
// Tickets are the same for all, so that bad luck strikes many pairs at once, and in a common meaning it
// would spoil a whole stretch of rounds. The chance therefore counts 1 + (32 × share)³ times.
func (m *mind) isStrangerProof(t *tier, o outcome, budget int64) bool {
	toBeat := o.score.points - o.score.worse + t.penalty(strangerLevel-m.yardstick.total)
	chance := m.strangers * min(max(tickets-toBeat, 0), tickets) * (certain / tickets / oneStranger) >> t.tagBits
	if chance == 0 {
		return true
	}
	eighths := int64(8 * 32 * o.winner.weight / m.total)
	return chance <= budget/(1+eighths*eighths*eighths/(8*8*8))
}

// Read gives a word to the winner of its draw, however narrowly that wins.
func (m *mind) Read(r *bitstring.Reader) (meaning string, short bool, err error) {
	t, tag, err := parse(r.Peek())
	if err == nil {
		err = r.Skip(t.wordBits())
	}
	if err != nil {
		return "", false, err
	}
	if winner := m.draw(t, tag).winner; winner != nil {
		return winner.text, true, nil
	}
	return "", true, codec.ErrLost
}

// Learn tallies a sighting.
func (m *mind) Learn(s codec.Sighting) {
	switch s.Kind {
	case codec.Said, codec.Spelled, codec.Told:
		m.tally(s.Meaning, sureWeight)
	case codec.Guessed:
		m.tally(s.Meaning, guessWeight)
	default:
	}
}

func (m *mind) tally(meaning string, weight uint64) {
	e := m.entries[meaning]
	if e == nil {
		spelling, _ := m.prior.Spell(meaning) // The language has already spelled it.
		e = &entry{text: meaning, label: isolate.Key(0, meaning), spelling: spelling.Len()}
		m.entries[meaning] = e
		m.index(e)
	}
	e.count++
	m.reweigh(e, e.weight+weight)
}

// Forget halves the tallies, and drops the meanings whose counts reach zero.
func (m *mind) Forget() {
	m.cache = m.cache[:0]
	for _, e := range m.byKey[0] {
		if e.count /= 2; e.count > 0 {
			m.reweigh(e.entry, max(e.weight/2, guessWeight))
		} else {
			m.reweigh(e.entry, 0)
			delete(m.entries, e.text)
		}
	}
	for k, list := range m.byKey {
		m.byKey[k] = slices.DeleteFunc(list, func(e entrant) bool { return e.count == 0 })
	}
}

// reweigh gives an entry a weight, and brings up to date all that follows from it.
func (m *mind) reweigh(e *entry, weight uint64) {
	was, totalWas := e.weight, m.total
	e.weight, m.total = weight, m.total-was+weight
	m.strangers += strangersBeside(weight) - strangersBeside(was)
	if total := rounded(m.total); total != rounded(totalWas) && total > 0 {
		m.yardstick = newYardstick(total, m.epsilon)
		clear(m.cache)
	}
	if weight = rounded(weight); weight != rounded(was) && weight > 0 {
		if was > 0 {
			m.uncache(e)
		}
		e.level, e.noise = levelOf(weight), noiseOf(weight)
		m.uncache(e)
	}
}

// strangersBeside returns how many unmet meanings a known one suggests: 1½ if it was met once, and a
// quarter as many for each further sighting.
func strangersBeside(weight uint64) int64 {
	if weight == 0 {
		return 0
	}
	return 6 * oneStranger >> (2 * max(weight/sureWeight, 1))
}
